using Heider.Analyses;
using Heider.Models;
using Heider.Search;

namespace Heider.Tests;

public class SearchTests : Workspace
{
    private static readonly AssessOptions Icl = new() { Criterion = Criterion.Icl };

    public static TheoryData<string> Settings => [.. PaperSetting.All.Select(setting => setting.Name)];

    [Theory]
    [InlineData(Criterion.Icl)]
    [InlineData(Criterion.Bic)]
    public void Small_networks_agree_with_enumeration(Criterion criterion)
    {
        for (int seed = 0; seed < 80; seed++)
        {
            var network = Oracle.Network(seed, 2, 9);
            var signs = Oracle.Matrix(network);
            var least = Oracle
                .Partitions(network.NodeCount)
                .GroupBy(blocks => blocks.Max() + 1)
                .ToDictionary(group => group.Key, group => group.Min(blocks => Oracle.Score(signs, blocks, criterion)));
            Assert.Equal(least.Values.Min(), Fit(network, new() { Criterion = criterion }).Score(criterion), 1e-6);

            int k = 1 + seed % network.NodeCount;
            var fit = Fit(network, new() { Criterion = criterion, Blocks = k });
            Assert.Equal(k, fit.Partition.BlockCount);
            Assert.Equal(least[k], fit.Score(criterion), 1e-6);
        }
    }

    [Theory]
    [MemberData(nameof(Settings))]
    public void Icl_recovers_the_papers_settings(string name)
    {
        var (network, planted) = PaperSetting.Named(name).Draw(1);
        Assert.Equal(planted.Index, Fit(network, Icl).Partition.Index);
    }

    // Eight blocks at mean degree 12, with two links in five placed at random. No single split pays here.
    [Fact]
    public void Icl_mostly_finds_faint_blocks_that_pay_only_together()
    {
        int found = 0;
        for (int seed = 1; seed <= 10; seed++)
        {
            var (network, _) = PlantedNetwork.Blocks([.. Enumerable.Repeat(250, 8)], (0.0156, 0.0012), (0.0012, 0.00326), seed);
            found += Fit(network, Icl).Partition.BlockCount > 2 ? 1 : 0;
        }
        Assert.InRange(found, 6, 10);
    }

    [Fact]
    public void Icl_recovers_negative_cliques_and_bipartite_structure()
    {
        foreach (
            var (network, planted) in new[]
            {
                PlantedNetwork.Ring(4, 10, negativeCliques: true),
                PlantedNetwork.Blocks([60, 40], (0, 0), (0.2, 0.1), 1),
            }
        )
        {
            var fit = Fit(network, Icl);
            Assert.Equal(planted.Index, fit.Partition.Index);
            Assert.Equal(Verdict.Relaxed, fit.Verdict);
        }
    }

    [Fact]
    public void Icl_finds_blocks_in_at_most_2_percent_of_random_graphs()
    {
        int withBlocks = Enumerable
            .Range(0, 200)
            .Count(seed =>
            {
                var random = new Random(seed);
                int nodes = (int)(20 * Math.Pow(30, random.NextDouble()));
                double density = seed % 2 == 0 ? (2 + 6 * random.NextDouble()) / nodes : 0.1 + 0.8 * random.NextDouble(),
                    negative = 0.1 + 0.8 * random.NextDouble();
                var network = PlantedNetwork.Random(nodes, density * (1 - negative), density * negative, seed).Network;
                return Fit(network, Icl with { Threads = 1 }).Verdict != Verdict.NoBlocks;
            });
        TestContext.Current.TestOutputHelper!.WriteLine(Invariant($"Blocks in {withBlocks} of 200."));
        Assert.InRange(withBlocks, 0, 4);
    }

    [Theory]
    [InlineData(30, 0.2)]
    [InlineData(200, 0.02)]
    [InlineData(900, 0.008)]
    [InlineData(12_000, 0.0004)]
    public void The_answer_depends_on_neither_threads_nor_row_order(int size, double density)
    {
        var network = PlantedNetwork.Blocks([size, size, size], (density, density / 8), (density / 8, density / 3), 5).Network;
        var rows = network.Links.Select(link => (network.Labels[link.Target], network.Labels[link.Source], (double)link.Sign)).ToArray();
        new Random(1).Shuffle(rows);
        var options = new AssessOptions
        {
            Criterion = size > 1000 ? Criterion.Icl : Criterion.Bic,
            Effort = size > 1000 ? Effort.Quick : Effort.Normal,
            Threads = 1,
        };

        // The small networks share chains among threads, and the large one shares each sweep.
        Assert.True(size > 1000 || SearchPlan.For(network, options.Effort).Chains > 1);
        var first = Fit(network, options);
        var second = Fit(SignedNetwork.FromLinks(rows, network.Labels.Reverse()), options with { Threads = 4 });
        Assert.True(first.Partition.BlockCount > 1);
        Assert.Equal(first.Partition.Index, second.Partition.Index);
        Assert.Equal(first.ScoreByBlockCount, second.ScoreByBlockCount);
    }

    [Theory]
    [InlineData(null)]
    [InlineData(5)]
    public void A_cancelled_search_still_gives_a_whole_partition(int? blocks)
    {
        var network = Oracle.Network(1, 50, 50);
        var result = network.Assess(new() { Blocks = blocks }, null, new CancellationToken(canceled: true));
        Assert.Equal(SearchEnd.Cancelled, result.End);
        Assert.Equal(blocks ?? 1, result.Fit.Partition.BlockCount);
        Assert.Equal(Oracle.Score(Oracle.Matrix(network), result.Fit.Partition.Index, Criterion.Icl), result.Fit.Icl, 1e-6);
    }

    [Theory]
    [InlineData("fraternity", 200.880, 222.264)]
    [InlineData("tribes", 210.522, 239.246)]
    [InlineData("slovenian-parliament", 32.848, 49.014)]
    [InlineData("monastery", 242.239, 256.496)]
    [InlineData("cow-1946-49", 745.535, 924.967)]
    [InlineData("cow-1950-53", 1054.604, 1302.761)]
    [InlineData("cow-1954-57", 1288.422, 1576.326)]
    [InlineData("cow-1958-61", 1756.099, 2130.032)]
    [InlineData("cow-1962-65", 1810.777, 2208.305)]
    [InlineData("cow-1966-69", 1789.811, 2181.681)]
    [InlineData("spanish-school-1", 13630.304, 15191.848)]
    [InlineData("egfr", 7168.159, 8326.864)]
    [InlineData("macrophage", 14265.737, 16854.808)]
    [InlineData("us-house-108", 46500.437, 49033.963)]
    [InlineData("bitcoin-alpha", 138530.394, 153734.831)]
    [InlineData("bitcoin-otc", 214816.159, 241811.091)]
    [InlineData("wiki-elections", 836514.551, 876095.907)]
    public void Real_networks_reach_the_reference_values(string name, double bic, double icl)
    {
        var network = Real(name);
        var options = new AssessOptions();
        var (fit, alternative) = AssessAnalysis.Fits(network, options, new(options, null, Token));
        double slack = network.NodeCount <= 150 ? 1 : 1.003;
        Assert.InRange(fit.Icl, 0, slack * icl + 0.001);
        Assert.InRange(alternative!.Bic, 0, slack * bic + 0.001);
        Assert.Equal(Oracle.Score(Oracle.Matrix(network), fit.Partition.Index, Criterion.Icl), fit.Icl, 0.001);
    }

    [Theory]
    [InlineData("egfr")]
    [InlineData("macrophage")]
    public void The_papers_search_finds_one_block_as_published(string name) =>
        Assert.Equal(1, Fit(Real(name), new() { Search = SearchMethod.Paper }).Partition.BlockCount);

    [Fact]
    public void The_papers_search_keeps_separate_cliques_apart()
    {
        var (network, planted) = PlantedNetwork.Blocks([8, 7, 6], (1, 0), (0, 0), 1);
        Assert.Equal(planted.Index, Fit(network, new() { Search = SearchMethod.Paper }).Partition.Index);
    }

    private static BlockFit Fit(SignedNetwork network, AssessOptions options) => network.Assess(options, null, Token).Fit;
}
