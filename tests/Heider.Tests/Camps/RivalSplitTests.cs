using Heider.Models;

namespace Heider.Tests;

public class RivalSplitTests : Workspace
{
    private static readonly string[] Circle = [.. Enumerable.Range(40, 10).Select(node => $"n{node}")];

    [Fact]
    public void A_circle_with_even_odds_is_not_firm_and_is_named()
    {
        string file = CampCase("undecided-circle.csv");
        var strong = Run("camps", file, "--json").Json["strong"]!;
        foreach (var (label, firmness) in strong["firmness"]!.AsObject())
            Assert.InRange((double)firmness!, Circle.Contains(label) ? 0.45 : 0.95, Circle.Contains(label) ? 0.62 : 1);
        var rival = Assert.Single(strong["rivals"]!.AsArray())!;
        Assert.InRange((double)rival["weight"]!, 0.38, 0.55);
        Assert.Equal(Circle, rival["moves"]!.AsArray().Select(label => (string?)label).Order());

        string text = Run("camps", file, "--report", PathOf("report.html")).Prose;
        Assert.Matches(@"moves 10 nodes together: (n4\d, ){8}n4\d and n4\d\.", text);
        Assert.Matches(@"moves 10 nodes together: (n4\d, ){8}n4\d and n4\d\.", File.ReadAllText(PathOf("report.html")));
    }

    [Theory]
    [InlineData(0.02)]
    [InlineData(0.25)]
    public void Nodes_that_waver_one_by_one_are_no_rival_split(double flipped)
    {
        var network = PlantedCamps.Sparse(300, 14, 2, flipped, 1).Network;
        for (int seed = 1; seed <= 4; seed++)
            Assert.Empty(network.Camps(new() { Seed = seed, Blocks = 2 }, null, Token).Strong!.Rivals);
    }

    [Fact]
    public void No_state_is_firm_in_two_camps_in_the_cold_war()
    {
        var (same, firm) = FirmUnderTwoSeeds(Real("cow-1962-65"), 8);
        Assert.InRange(firm, 28 * 25, 28 * 109);
        Assert.Equal(firm, same);
    }

    [Fact(Explicit = true)]
    public void Firm_states_keep_their_camp_in_every_window_of_the_cold_war()
    {
        string file = Data("series/cowList.rda");
        var counts = new List<(int Same, int Firm)>();
        for (int window = 1; window <= 51; window++)
            counts.Add(FirmUnderTwoSeeds(SignedNetwork.Read(file, new() { Network = Invariant($"{window}") }), 6));
        var (same, firm) = (counts.Sum(count => count.Same), counts.Sum(count => count.Firm));
        TestContext.Current.TestOutputHelper!.WriteLine($"{same} of {firm}: {string.Join(' ', counts.Select(count => $"{count.Firm - count.Same}/{count.Firm}"))}");
        Assert.InRange((double)same / firm, 0.98, 1);
    }

    /// <summary>Over all pairs of seeds, the nodes that are firm in the headline under both, and those in one group.</summary>
    private static (int Same, int Firm) FirmUnderTwoSeeds(SignedNetwork network, int seeds)
    {
        var readings = Enumerable.Range(1, seeds).Select(seed => network.Camps(new() { Seed = seed }, null, Token).Leading).ToList();
        var (same, firm) = (0, 0);
        foreach (var (first, second) in readings.SelectMany((first, at) => readings.Take(at).Select(second => (first, second))))
        {
            int k = Math.Max(first.Partition.BlockCount, second.Partition.BlockCount);
            var overlap = new float[k * k];
            foreach (int node in Enumerable.Range(0, network.NodeCount).Where(node => Math.Min(first.Firmness[node], second.Firmness[node]) > 0.95))
                overlap[first.Partition.Index[node] * k + second.Partition.Index[node]]++;
            var names = new int[k];
            GroupMatching.Match(overlap, k, names);
            same += (int)names.Select((name, r) => overlap[r * k + name]).Sum();
            firm += (int)overlap.Sum();
        }
        return (same, firm);
    }
}
