using Heider.Models;

namespace Heider.Tests;

public class ModularityTests : Workspace
{
    public static TheoryData<NullModel> Nulls => [NullModel.Srgm, NullModel.ChungLu, NullModel.Scm];

    [Theory]
    [MemberData(nameof(Nulls))]
    public void Small_networks_agree_with_enumeration_of_the_formula(NullModel model)
    {
        for (int seed = 0; seed < 40; seed++)
        {
            // Every other network has two or three isolated nodes.
            var linked = Oracle.Network(seed, 3, seed % 2 == 0 ? 8 : 5);
            var network = MeasureNetworks.Of(linked.NodeCount + seed % 2 * (2 + seed / 2 % 2), linked.Links);
            var (signs, chances) = (Oracle.Matrix(network), Chances(network, model));
            double Q(int[] blocks) =>
                Enumerable
                    .Range(0, blocks.Length)
                    .Sum(i =>
                        Enumerable
                            .Range(0, i)
                            .Where(j => blocks[i] == blocks[j])
                            .Sum(j => signs[i, j] - chances(i, j).Positive + chances(i, j).Negative)
                    );
            var result = network.Modularity(new() { Null = model }, null, Token);
            Assert.Equal(Q(result.Partition.Index), result.Value, 1e-6);
            Assert.Equal(Oracle.Partitions(network.NodeCount).Max(Q), result.Value, 1e-6);
            if (model != NullModel.ChungLu)
                Assert.Equal(result.ExpectedFrustration - result.Frustration, result.Value, 1e-6);
        }
    }

    [Theory]
    [InlineData(10)]
    [InlineData(20)]
    [InlineData(30)]
    public void Q_keeps_the_cliques_of_a_ring_apart(int cliques)
    {
        var (network, planted) = PlantedNetwork.Ring(cliques, 5);
        Assert.All([NullModel.Srgm, NullModel.ChungLu, NullModel.Scm], model =>
            Assert.Equal(planted.Index, network.Modularity(new() { Null = model }, null, Token).Partition.Index)
        );
    }

    [Fact]
    public void F_and_Q_shatter_negative_cliques_that_the_block_model_keeps_whole()
    {
        var (network, planted) = PlantedNetwork.Blocks(
            [20, 8, 7],
            [
                [1, 0, 0],
                [0, 0, 0],
                [0, 0, 0],
            ],
            [
                [0, 0, 0],
                [0, 1, 0],
                [0, 0, 1],
            ],
            1
        );
        int[] shattered = [20, .. Enumerable.Repeat(1, 15)];
        Assert.Equal(shattered, network.Frustration(cancellationToken: Token).Partition.Sizes);
        Assert.Equal(shattered, network.Modularity(new() { Null = NullModel.Srgm }, null, Token).Partition.Sizes);
        var fit = network.Assess(new() { Criterion = Criterion.Icl }, null, Token).Fit;
        Assert.Equal(planted.Index, fit.Partition.Index);
    }

    [Fact]
    public void The_configuration_model_copes_with_zero_degrees_hubs_and_complete_graphs()
    {
        for (int seed = 0; seed < 200; seed++)
            AssertDegreesMatch(Oracle.Network(seed, 2, 25));
        AssertDegreesMatch(
            SignedNetwork.FromLinks(Enumerable.Range(0, 300).Select(i => ("hub", Invariant($"{i}"), i % 9 == 0 ? -1.0 : 1)), ["alone"])
        );
    }

    [Fact]
    public void The_configuration_model_fits_the_papers_networks()
    {
        string[] names =
        [
            "fraternity",
            "tribes",
            "slovenian-parliament",
            "monastery",
            "spanish-school-1",
            "egfr",
            "macrophage",
            "bitcoin-alpha",
            "bitcoin-otc",
            "cow-1946-49",
            "cow-1950-53",
            "cow-1954-57",
            "cow-1958-61",
            "cow-1962-65",
            "cow-1966-69",
        ];
        foreach (string name in names)
            AssertDegreesMatch(Real(name));
    }

    [Fact]
    public void Chung_lu_warns_of_probabilities_above_one() =>
        Assert.Contains(
            "above 1",
            Run(
                "modularity",
                Save("n.csv", "x,y,1\n" + string.Concat(Enumerable.Range(0, 6).Select(i => $"x,{i},1\ny,{i},1\n"))),
                "--null",
                "chung-lu"
            ).Error
        );

    [Fact]
    public void In_a_comparison_each_method_is_best_by_its_own_measure()
    {
        var methods = Run("compare", Example("rivals-and-brokers.csv"), "--json").Json["methods"]!.AsArray();
        foreach (var (row, key) in "icl bic frustration g02 g08 modularity".Split(' ').Index())
        {
            var scores = methods.Select(method => (key == "modularity" ? -1 : 1) * (double)method![key]!).ToList();
            Assert.Equal(scores.Min(), scores[row]);
            Assert.True(scores.Max() > scores[row]);
        }
    }

    [Fact]
    public void The_adjusted_rand_index_matches_a_worked_example() =>
        Assert.Equal(8.0 / 33, AdjustedRand.Of(Partition.FromGroups("aaabbb"), Partition.FromGroups("xxyyzz")), 1e-12);

    private static void AssertDegreesMatch(SignedNetwork network)
    {
        var chances = Chances(network, NullModel.Scm);
        for (int i = 0; i < network.NodeCount; i++)
        {
            double positive = 0,
                negative = 0;
            for (int j = 0; j < network.NodeCount; j++)
            {
                var pair = i == j ? default : chances(i, j);
                (positive, negative) = (positive + pair.Positive, negative + pair.Negative);
            }
            Assert.Equal(network.Degree(i, 0), positive, 1e-6);
            Assert.Equal(network.Degree(i, 1), negative, 1e-6);
        }
    }

    private static Func<int, int, (double Positive, double Negative)> Chances(SignedNetwork network, NullModel model)
    {
        double pairs = network.NodeCount * (network.NodeCount - 1) / 2.0;
        double ChungLu(int i, int j, int layer, int links) =>
            links == 0 ? 0 : network.Degree(i, layer) * network.Degree(j, layer) / (2.0 * links);
        var fitted = new ConfigurationEquations(network, new(new ModularityOptions()));
        return model switch
        {
            NullModel.Srgm => (_, _) => (network.PositiveCount / pairs, network.NegativeCount / pairs),
            NullModel.ChungLu => (i, j) => (ChungLu(i, j, 0, network.PositiveCount), ChungLu(i, j, 1, network.NegativeCount)),
            _ => (i, j) => fitted.Chances(fitted.Classes.Index[i], fitted.Classes.Index[j]),
        };
    }
}
