using Heider.Models;
using Heider.Search;

namespace Heider.Tests;

/// <summary>What the search and the bound leave out to save time on a large network must cost little.</summary>
public class LargeSearchTests : Workspace
{
    private const int Side = 10;

    [Fact]
    public void Many_lattices_with_random_signs_end_near_the_sum_of_their_proved_optima()
    {
        const int Copies = 100;
        var links = new List<(string, string, double)>();
        double least = 0;
        for (int seed = 0; seed < 8; seed++)
        {
            var alone = SignedNetwork.FromLinks(Lattice(seed, "alone")).ProveFrustration(null, null, Token);
            Assert.True(alone.Proved);
            least += Copies * alone.Value;
            for (int copy = 0; copy < Copies; copy++)
                links.AddRange(Lattice(seed, $"{seed}.{copy}"));
        }

        var found = SignedNetwork.FromLinks(links).Frustration(null, null, Token);

        Assert.InRange(found.Value, least, 1.01 * least);
    }

    [Fact]
    public void A_tight_budget_still_packs_two_triangles_before_the_square_that_would_block_both()
    {
        var network = SignedNetwork.FromLinks([
            ("a", "d", -1), ("a", "b", 1), ("b", "c", 1), ("c", "d", 1),
            ("a", "x", 1), ("x", "b", -1), ("c", "y", 1), ("y", "d", -1),
        ]);
        using var packing = new CyclePacking(WeightedGraph.Of(network, new LinkCosts(network, null)), twoBlocks: false);

        Assert.Equal(2, packing.Bound(budget: 1000, new(new FrustrationOptions(), null, Token)));
    }

    private static IEnumerable<(string, string, double)> Lattice(int seed, string name)
    {
        var random = new Random(seed);
        for (int node = 0; node < Side * Side; node++)
        {
            if (node % Side > 0)
                yield return ($"{name}.{node}", $"{name}.{node - 1}", 2 * random.Next(2) - 1);
            if (node >= Side)
                yield return ($"{name}.{node}", $"{name}.{node - Side}", 2 * random.Next(2) - 1);
        }
    }
}
