using Heider.Search;

namespace Heider.Tests;

public class FrustrationTests : Workspace
{
    public static TheoryData<double?, int?> Variants =>
        new()
        {
            { null, null },
            { 0.2, null },
            { 0.8, null },
            { null, 2 },
            { 0.3, 3 },
            { Math.PI / 10, null },
            { 0, null },
            { 1, 2 },
            { null, 1 },
        };

    [Theory]
    [MemberData(nameof(Variants))]
    public void Small_networks_agree_with_enumeration(double? alpha, int? blocks)
    {
        for (int seed = 0; seed < 40; seed++)
        {
            var network = SignedNetwork.FromLinks(Labelled(Oracle.Network(seed, 5, 8)).Append(("0", "1", -1)));
            var links = network.Links.ToList();
            var values = Oracle
                .Partitions(network.NodeCount)
                .Where(partition => partition.Max() < (blocks ?? 99))
                .Select(partition => (Partition: new Partition(partition), Value: Value(links, partition, alpha)))
                .ToList();
            double least = values.Min(pair => pair.Value);
            var optima = values.Where(pair => pair.Value < least + 1e-9).Select(pair => string.Concat(pair.Partition.Index)).ToHashSet();
            var options = new FrustrationOptions { Alpha = alpha, Blocks = blocks };

            var found = network.Frustration(options, null, Token);
            Assert.Equal(least, Value(links, found.Partition.Index, alpha), 1e-9);
            Assert.InRange(found.LowerBound, 0, least + 1e-9);
            Assert.InRange(found.Partition.BlockCount, 1, blocks ?? 99);

            // The solver starts from nothing here, so that it cannot lean on the heuristic or the packing.
            var problem =
                new FrustrationProblem(network, options, new(options, null, Token), new(network, alpha), blocks);
            new Proof(problem).Run();
            Assert.True(problem.Proved);
            Assert.Equal(least, Value(links, problem.BestPartition().Index, alpha), 1e-9);

            var all = network.Frustration(options with { AllOptima = true }, null, Token);
            Assert.Equal((Math.Min(optima.Count, 1000), optima.Count <= 1000, true), (all.Optima.Count, all.OptimaComplete, all.Proved));
            Assert.Subset(optima, all.Optima.Select(optimum => string.Concat(optimum.Index)).ToHashSet());
            Assert.Distinct(all.Optima.Select(optimum => string.Concat(optimum.Index)));
        }
    }

    [Theory]
    [InlineData(null)]
    [InlineData(2)]
    [InlineData(3)]
    public void The_solver_and_branch_and_bound_agree_where_the_relaxation_is_weak(int? blocks)
    {
        for (int seed = 0; seed < 5; seed++)
        {
            var network = PlantedNetwork.Random(14, 0.45, 0.35, seed).Network;
            var proof = ProofTests.BySolversAlone(network, new() { Blocks = blocks });
            Assert.True(proof.Proved);
            Assert.Equal(network.Frustration(new() { Blocks = blocks, AllOptima = true }, null, Token).Value, proof.Value);
        }
    }

    [Theory]
    [InlineData("fraternity", 1, 0.2, 0.2)]
    [InlineData("tribes", 2, 1.4, 0.4)]
    [InlineData("slovenian-parliament", 2, 0.4, 0.4)]
    [InlineData("monastery", 5, 1.8, 1.4)]
    [InlineData("spanish-school-1", 153, 31, 81.8)]
    [InlineData("cow-1946-49", 12, 3, 5.8)]
    [InlineData("cow-1950-53", 11, 3.4, 5.4)]
    [InlineData("cow-1954-57", 27, 7, 11.2)]
    [InlineData("cow-1958-61", 25, 6.4, 13.8)]
    [InlineData("cow-1962-65", 32, 7, 16.4)]
    [InlineData("cow-1966-69", 24, 6, 13.0)]
    [InlineData("egfr", 181, 51.2, 38.4)]
    [InlineData("macrophage", 309, 91.2, 69.6)]
    [InlineData("bitcoin-alpha", 887, 215.8, null)]
    [InlineData("bitcoin-otc", 1266, 334.4, null)]
    public void Real_optima_are_proved_and_nearly_reached_without_proof(string name, double f, double g02, double? g08)
    {
        var network = Real(name);
        foreach (
            var (alpha, optimum) in new (double?, double?)[] { (null, f), (0.2, g02), (0.8, g08) }.Where(pair => pair.Item2 is not null)
        )
        {
            var proof = ProofTests.BySolversAlone(network, new() { Alpha = alpha });
            Assert.Equal((optimum, optimum), (proof.Value, proof.LowerBound));
        }
        var found = network.Frustration(cancellationToken: Token);
        Assert.InRange(found.Value, f, network.NodeCount <= 150 ? f : 1.005 * f);
        Assert.InRange(found.LowerBound, 1, f);
    }

    [Theory]
    [InlineData("fraternity", 4)]
    [InlineData("tribes", 7)]
    [InlineData("slovenian-parliament", 2)]
    [InlineData("monastery", 5)]
    public void The_classical_index_is_proved(string name, int index)
    {
        var json = Run("frustration", Data($"clean/{name}.csv"), "--exact", "--blocks", "2", "--json").Json;
        Assert.Equal((index, true, 2), ((int)json["frustration"]!, (bool)json["proved"]!, (int)json["k"]!));
    }

    [Theory]
    [InlineData("wiki-elections", 14487)]
    [InlineData("slashdot", 68453)]
    [InlineData("epinions", 49074)]
    public void Large_networks_match_the_best_known(string name, int known) =>
        Assert.InRange(Real(name).Frustration(cancellationToken: Token).Value, 1, known);

    [Fact]
    public void The_slovenian_parliament_has_two_optima() =>
        Assert.Equal(
            2,
            Run("frustration", Data("clean/slovenian-parliament.csv"), "--all-optima", "--json").Json["optima"]!.AsArray().Count
        );

    [Fact]
    public void Isolated_nodes_do_not_multiply_optima_and_the_cap_is_named()
    {
        Assert.Contains(
            "Exactly 3 optimal partitions",
            Run("frustration", Save("n.csv", "a,b,1\nb,c,1\na,c,-1\nx,y,0"), "--all-optima").Out
        );
        Assert.Contains(
            "stops at that cap",
            Run("frustration", Save("n.csv", string.Concat(Enumerable.Range(0, 9).Select(i => $"hub,{i},-1\n"))), "--all-optima").Out
        );
    }

    [Fact]
    public void A_time_limit_never_gives_a_false_proof()
    {
        var json = Run(
            "frustration",
            Save("n.csv", PlantedNetwork.Random(150, 0.2, 0.2, 1).Network),
            "--exact",
            "--time-limit",
            "1",
            "--json"
        ).Json;
        Assert.Equal((false, "time-limit"), ((bool)json["proved"]!, (string?)json["end"]));
        Assert.True((double)json["lowerBound"]! < (double)json["frustration"]!);
    }

    [Fact]
    public void The_answer_does_not_depend_on_threads()
    {
        var network = PlantedNetwork.Random(300, 0.03, 0.02, 1).Network;
        Assert.Equal(
            network.Frustration(new() { Threads = 1 }, null, Token).Partition.Index,
            network.Frustration(new() { Threads = 4 }, null, Token).Partition.Index
        );
    }

    [Fact]
    public void Misplaced_links_are_saved_and_score_gives_the_same_value()
    {
        string file = Save("n.csv", "a,b,1\nb,c,1\na,c,-1\nc,d,1\nb,d,1\na,d,1\nd,e,-1");
        Assert.StartsWith(
            "Least frustration G(0.2): 0.2, proved.",
            Run("frustration", file, "--alpha", "0.2", "--misplaced", PathOf("m.csv"), "--partition", PathOf("p.csv")).Out
        );
        Assert.Equal("source,target,sign,sourceBlock,targetBlock\na,c,-1,1,1\n", File.ReadAllText(PathOf("m.csv")));
        Assert.Equal(0.2, (double)Run("score", file, PathOf("p.csv"), "--alpha", "0.2", "--json").Json["frustration"]!);
    }

    [Fact]
    public void The_solver_is_silent_and_its_absence_costs_only_the_proof()
    {
        string file = Save("n.csv", PlantedNetwork.Random(16, 0.45, 0.35, 1).Network);
        var proof = Execute("dotnet", ToolPath, "frustration", file, "--exact", "--json");
        Assert.Equal((true, ""), ((bool)proof.Json["proved"]!, proof.Error));

        foreach (
            string part in Directory
                .GetFiles(AppContext.BaseDirectory)
                .Where(part => !part.EndsWith(".deps.json", StringComparison.Ordinal))
        )
        {
            File.Copy(part, PathOf(Path.GetFileName(part)));
        }

        Execute("dotnet", "Heider.Cli.dll", "frustration", file, "--exact").AssertRefused("OR-Tools");
        Assert.Equal(0, Execute("dotnet", "Heider.Cli.dll", "frustration", file).Code);
    }

    private static IEnumerable<(string, string, double)> Labelled(SignedNetwork network) =>
        network.Links.Select(link => (network.Labels[link.Source], network.Labels[link.Target], (double)link.Sign));

    private static double Value(List<(int Source, int Target, int Sign)> links, int[] blocks, double? alpha) =>
        links.Sum(link =>
            blocks[link.Source] == blocks[link.Target] ? (link.Sign < 0 ? alpha ?? 1 : 0) : (link.Sign > 0 ? 1 - alpha ?? 1 : 0)
        );
}
