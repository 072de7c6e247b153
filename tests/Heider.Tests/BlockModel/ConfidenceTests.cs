using Heider.Models;
using Heider.Search;

namespace Heider.Tests;

public class ConfidenceTests : Workspace
{
    [Theory]
    [InlineData(1, 0, 3 / 4.0)]
    [InlineData(1, 3, 26 / 32.0)]
    [InlineData(0, 9, 1023 / 1024.0)]
    [InlineData(4, 4, 0.5)]
    [InlineData(2_001_000, 1_999_000, 0.84134)]
    public void A_cells_confidence_is_the_beta_tail(int positive, int negative, double expected) =>
        Assert.Equal(expected, new Cell(1, 2, 10_000_000, positive, negative).Confidence, 1e-4);

    [Theory]
    [InlineData(BlockModel.Plain)]
    [InlineData(BlockModel.DegreeCorrected)]
    public void Firmness_is_the_posterior_of_one_node_given_the_rest(BlockModel model)
    {
        var (network, planted) = PlantedNetwork.Blocks([9, 8, 7], (0.4, 0.1), (0.1, 0.2), 1);
        var (signs, firmness) = (Oracle.Matrix(network), network.Score(planted, model).Firmness);
        for (int node = 0; node < network.NodeCount; node++)
        {
            double ScoreIn(int block) =>
                Oracle.Score(signs, [.. planted.Index.Select((own, other) => other == node ? block : own)], Criterion.Icl, model);
            Assert.Equal(
                1 / Enumerable.Range(0, 3).Sum(block => Math.Exp((ScoreIn(planted.Index[node]) - ScoreIn(block)) / 2)),
                firmness[node],
                1e-5
            );
        }
    }

    [Fact]
    public void On_a_large_network_the_fast_firmness_is_close_to_the_exact_one()
    {
        var (network, planted) = PlantedNetwork.Blocks([.. Enumerable.Repeat(1000, 18)], (0.005, 0), (0.0002, 0.0002), 1);
        var (state, firmness) = (
            new BlockState<PlainLikelihood>(((BlockFitter<PlainLikelihood>)BlockFitter.For(network, BlockModel.Plain)).Objective(Criterion.Icl), Array.ConvertAll(planted.Index, block => (ushort)block)),
            network.Score(planted).Firmness
        );
        double gap = Enumerable
            .Range(0, 500)
            .Average(node =>
            {
                var links = new int[36];
                state.Tally(node, links);
                return Math.Abs(
                    firmness[node] - 1 / (1 + Enumerable.Range(1, 17).Sum(block => Math.Exp(-state.MoveChange(node, links, block) / 2)))
                );
            });
        Assert.InRange(gap, 1e-9, 0.01);
    }

    [Fact]
    public void Stability_tells_a_clear_verdict_from_a_close_call()
    {
        string[] options = ["--criterion", "icl", "--stability", "10", "--json"];
        var clear = Run(["assess", Example("three-guilds.csv"), .. options]).Json["stability"]!;
        Assert.Equal((10, 10), ((int)clear["refits"]!, (int)clear["sameVerdict"]!));

        var icl = new AssessOptions { Criterion = Criterion.Icl };
        var faint = Enumerable
            .Range(0, 100)
            .Select(seed => PlantedNetwork.Blocks([10, 10], (0.45, 0.05), (0.05, 0.35), seed).Network)
            .First(network =>
                network.Assess(icl, null, Token).Fit is { Verdict: Verdict.Strong } fit
                && fit.ScoreByBlockCount[1] - fit.Icl < 3
            );
        int SameBlockCount(int threads) =>
            faint.Assess(icl with { Stability = 40, Threads = threads }, null, Token).Stability!.SameBlockCount;
        int same = SameBlockCount(threads: 1);
        Assert.InRange(same, 0, 39);
        Assert.Equal(same, SameBlockCount(threads: 4));
    }
}
