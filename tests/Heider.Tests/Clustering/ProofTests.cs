using System.Numerics;
using Heider.Search;

namespace Heider.Tests;

/// <summary>"Proved" against enumeration in exact arithmetic, at values of α that defeat any fixed tolerance.</summary>
public class ProofTests : Workspace
{
    public static TheoryData<double> AwkwardAlphas =>
        [1e-7, 1e-13, 1e-40, 1e-300, 1 - 1e-7, 1 - 1e-15, 0.5 + 1e-9, 0.5 - 1e-13, 1 / 3.0 + 1e-12, 0.0009991, Math.E / 10];

    [Fact]
    public void Three_colours_are_found_however_little_a_negative_link_weighs()
    {
        string file = Path.Combine(Repository, "tests", "cases", "claims", "three-colours.csv");
        var json = Run("frustration", file, "--blocks", "3", "--alpha", "0.0000001", "--exact", "--json").Json;
        Assert.Equal((0, true), ((int)json["negativeInside"]!, (bool)json["proved"]!));
    }

    [Theory]
    [MemberData(nameof(AwkwardAlphas))]
    public void Proofs_and_bounds_hold_at_any_alpha(double alpha)
    {
        for (int seed = 0; seed < 24; seed++)
        {
            var network = PlantedNetwork.Random(6 + seed % 3, 0.35, 0.5, seed).Network;
            int? blocks = seed % 4 < 2 ? 2 + seed % 4 : null;
            var partitions = Oracle.Partitions(network.NodeCount).Where(partition => partition.Max() < (blocks ?? 99)).ToList();
            var values = partitions.ConvertAll(partition => ExactG(network, partition, alpha));
            var least = values.Min();
            var options = new FrustrationOptions { Alpha = alpha, Blocks = blocks };

            // The bound and the solver start from nothing here, so that a good search cannot cover for them.
            var bounded =
                new FrustrationProblem(network, options, new(options, null, Token), new(network, alpha), blocks);
            using var packing = new CyclePacking(bounded.Kernel.Graph, blocks == 2);
            bounded.RaiseFromKernel(packing.Bound(100_000, bounded.Run));
            Assert.True(bounded.Proved ? ExactG(network, bounded.Best, alpha) == least : Scaled(bounded.LowerBound) <= least);
            new Proof(bounded) { MostNodesBranched = 0 }.Run();
            Assert.True(bounded.Proved);
            Assert.Equal(least, ExactG(network, bounded.BestPartition().Index, alpha));

            var all = network.Frustration(options with { AllOptima = true }, null, Token);
            Assert.Equal(values.Count(value => value == least), all.Optima.Count);
            Assert.Equal(least.IsZero, all.Value == 0);
        }
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(null)]
    public void Weights_of_four_decimals_are_proved(int? blocks)
    {
        string file = Path.Combine(Repository, "tests", "cases", "proofs", "four-decimals.csv");
        var network = SignedNetwork.Read(file, new() { Weighted = true });
        var result = network.ProveFrustration(new() { Blocks = blocks }, null, Token);
        Assert.True(result.Proved);
        var links = network.WeightedLinks.ToList();
        double F(int sides) =>
            links.Sum(link => ((sides >> link.Source ^ sides >> link.Target) & 1) == 0 == link.Weight < 0 ? Math.Abs(link.Weight) : 0);
        if (blocks == 2)
            Assert.Equal(Enumerable.Range(0, 1 << 17).Min(F), result.Value, 1e-9);
    }

    [Fact]
    public void Twenty_four_enemies_are_split_in_two_without_a_solver()
    {
        // Every even split is best, so the bound prunes least here.
        var network = MeasureNetworks.Of(24, PlantedCamps.AllPairs(24).Select(pair => (pair.First, pair.Second, -1)));
        var options = new FrustrationOptions();
        var problem = new FrustrationProblem(network, options, new(options, null, Token), mostBlocks: 2);
        OptimaListing.TryToProve(problem, Proof.ShortTurn);
        Assert.Equal((true, 2 * 66), (problem.Proved, problem.Value));
    }

    /// <summary>Networks small enough to enumerate would otherwise never reach the solvers.</summary>
    internal static FrustrationResult BySolversAlone(SignedNetwork network, FrustrationOptions options) =>
        Analyses.FrustrationAnalysis.Run(network, options, new(options, null, Token), problem =>
            new Proof(problem) { MostNodesBranched = 0 }.Run()
        );

    /// <summary>A double times 2¹²⁰⁰, which is a whole number.</summary>
    private static BigInteger Scaled(double number)
    {
        if (number == 0)
            return 0;
        int exponent = Math.ILogB(number) - 52;
        return new BigInteger(Math.ScaleB(number, -exponent)) << (1200 + exponent);
    }

    private static BigInteger ExactG(SignedNetwork network, int[] blocks, double alpha)
    {
        int inside = network.Links.Count(link => link.Sign < 0 && blocks[link.Source] == blocks[link.Target]);
        int between = network.Links.Count(link => link.Sign > 0 && blocks[link.Source] != blocks[link.Target]);
        return Scaled(alpha) * inside + (Scaled(1) - Scaled(alpha)) * between;
    }
}
