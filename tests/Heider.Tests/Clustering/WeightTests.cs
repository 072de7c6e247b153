using Heider.Core;
using Heider.Models;
using Heider.Search;

namespace Heider.Tests;

public class WeightTests : Workspace
{
    private static readonly string[] Marks = ["+", "-", "*"];

    public static MatrixTheoryData<bool, int?, double?> Variants => new([false, true], [null, 2, 3], [null, 0.2, 1e-9]);

    [Theory]
    [MemberData(nameof(Variants))]
    public void Values_bounds_and_proofs_equal_enumeration(bool directed, int? blocks, double? alpha)
    {
        for (int seed = 0; seed < 24; seed++)
        {
            var network = TieOracle.Network(seed, 5 + seed / 8, directed);
            var values = Oracle
                .Partitions(network.NodeCount)
                .Where(partition => partition.Max() < (blocks ?? 99))
                .Select(partition => TieOracle.Frustration(network, partition, alpha))
                .ToList();
            double least = values.Min();
            var options = new FrustrationOptions { Alpha = alpha, Blocks = blocks };
            void Check(FrustrationResult result, bool mustProve)
            {
                double counted = TieOracle.Frustration(network, result.Partition.Index, alpha);
                Assert.Equal(counted, result.Value, 1e-12 * result.Value);
                Assert.InRange(result.LowerBound, 0, least * (1 + 1e-10));
                Assert.True(result.Proved || !mustProve);
            }
            Check(network.Frustration(options, null, Token), mustProve: false);
            Check(network.ProveFrustration(options, null, Token), mustProve: true);
            Check(ProofTests.BySolversAlone(network, options), mustProve: true);
            var all = network.Frustration(options with { AllOptima = true }, null, Token);
            Check(all, mustProve: true);

            // The listing leaves out where isolated nodes go, which the enumeration counts.
            if (seed % 6 < 3 && alpha != 1e-9 && network.LinkedNodeCount() == network.NodeCount)
                Assert.Equal(values.Count(value => value <= least * (1 + 1e-12)), all.Optima.Count);

            // The solver starts from nothing here, so that it cannot lean on the search or the packing.
            var costs = new LinkCosts(network, alpha, least > 0 ? 2 * least : 1);
            var bare = new FrustrationProblem(network, options, new(options, null, Token), costs, blocks);
            new Proof(bare).Run();
            Assert.True(bare.Proved);
            Assert.Equal(least, bare.Value, least > 0 ? 1e-10 * least : 1e-10);
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Patterns_equal_enumeration(bool directed)
    {
        for (int seed = 0; seed < 60; seed++)
        {
            var random = new Random(seed);
            var network = TieOracle.Network(seed, 6, directed);
            int k = 2 + seed / 6 % 2;
            bool relaxed = seed % 5 == 0;
            double? alpha = seed % 7 == 0 ? 0.3 : null;
            string[][] table = [.. Enumerable.Range(0, k).Select(_ => random.GetItems(relaxed ? ["*"] : Marks, k))];
            for (int cell = 0; cell < k * k && !directed; cell++)
                table[cell / k][cell % k] = table[cell % k][cell / k];
            int[] Assignment(int code) => [.. Enumerable.Range(0, 6).Select(node => code / (int)Math.Pow(k, node) % k)];
            double least = Enumerable.Range(0, (int)Math.Pow(k, 6))
                .Min(code => TieOracle.Frustration(network, Assignment(code), alpha, table));

            string pattern = relaxed ? "relaxed" : string.Join(';', table.Select(row => string.Join(',', row)));
            var options = new FrustrationOptions
            {
                Pattern = pattern,
                Blocks = k,
                Alpha = alpha,
                Effort = Effort.Quick,
                AllOptima = seed % 2 == 0,
            };
            var result = network.ProveFrustration(options, null, Token);
            Assert.True(result.Proved);
            Assert.Equal(least, result.Value, 1e-10 * least);
            foreach (var partition in result.Optima.Append(result.Partition))
            {
                int[] rows = [.. Enumerable.Range(0, 6).Select(node => partition.BlockOf(node) - 1)];
                Assert.Equal(least, TieOracle.Frustration(network, rows, alpha, table), 1e-10 * least);
            }

            // Branch and bound starts from nothing here.
            var costs = new LinkCosts(network, alpha, least > 0 ? 2 * least : 1);
            var bare = new PatternProblem(network, BlockPattern.Parse(pattern, k, directed), costs);
            new PatternProof(bare, long.MaxValue, new(options)).Prove();
            double reached = TieOracle.Frustration(network, bare.Best, alpha, table);
            Assert.Equal(least, reached, least > 0 ? 1e-10 * least : 1e-10);
        }
    }

    [Theory]
    [InlineData(false, 1)]
    [InlineData(false, 1.7)]
    [InlineData(true, 1)]
    [InlineData(true, 0.4)]
    public void Modularity_equals_enumeration(bool directed, double resolution)
    {
        for (int seed = 0; seed < 18; seed++)
        {
            var network = TieOracle.Network(seed, 6, directed);
            double slack = 1e-8 * network.WeightedLinks.Sum(link => Math.Abs(link.Weight));
            var result = network.Modularity(new() { Resolution = resolution }, null, Token);
            var (raw, normalised) = TieOracle.Modularity(network, result.Partition.Index, resolution);
            Assert.Equal(raw, result.Value, slack);
            Assert.Equal(normalised, result.Normalised, 1e-9);
            double greatest = Oracle.Partitions(6).Max(blocks => TieOracle.Modularity(network, blocks, resolution).Raw);
            Assert.Equal(greatest, result.Value, slack);
        }
    }

    [Theory]
    [InlineData(1e-9)]
    [InlineData(3.7)]
    [InlineData(1e12)]
    public void Scaling_all_weights_changes_no_partition(double scale)
    {
        for (int seed = 0; seed < 6; seed++)
        {
            var network = TieOracle.Network(seed, 30, directed: seed % 2 == 1);
            var scaled = TieOracle.Network(seed, 30, directed: seed % 2 == 1, scale);
            var options = new FrustrationOptions { Effort = Effort.Quick };
            Assert.Equal(
                network.Frustration(options, null, Token).Partition.Index,
                scaled.Frustration(options, null, Token).Partition.Index
            );
            var modular = new ModularityOptions { Effort = Effort.Quick };
            Assert.Equal(
                network.Modularity(modular, null, Token).Partition.Index,
                scaled.Modularity(modular, null, Token).Partition.Index
            );
        }
    }

    [Theory]
    [InlineData(null)]
    [InlineData(0.8)]
    public void Unit_weights_give_the_unweighted_answer(double? alpha)
    {
        var weighted = TieOracle.Network(0, 40, directed: false);
        var first = weighted.Frustration(new() { Alpha = alpha }, null, Token);
        var second = weighted.SignsOnly.Frustration(new() { Alpha = alpha }, null, Token);
        Assert.Equal((second.Value, second.LowerBound), (first.Value, first.LowerBound));
        Assert.Equal(second.Partition.Index, first.Partition.Index);
        var options = new ModularityOptions { Null = NullModel.ChungLu };
        Assert.Equal(
            weighted.SignsOnly.Modularity(options, null, Token).Partition.Index,
            weighted.Modularity(options, null, Token).Partition.Index
        );
    }

    [Fact]
    public void The_dense_search_does_not_depend_on_threads()
    {
        var network = TieOracle.Network(3, 90, directed: false);
        Assert.Equal(
            network.Frustration(new() { Threads = 1, Effort = Effort.Quick }, null, Token).Partition.Index,
            network.Frustration(new() { Threads = 4, Effort = Effort.Quick }, null, Token).Partition.Index
        );
    }

    [Theory]
    [InlineData(null)]
    [InlineData(3)]
    public void Clear_groups_of_a_dense_network_are_joined_in_the_best_way(int? blocks)
    {
        const int Groups = 7;
        const int Nodes = 30 * Groups;
        for (int seed = 0; seed < 3; seed++)
        {
            var rng = new Rng(seed);
            double[] means = [.. Enumerable.Range(0, Groups * Groups).Select(_ => rng.NextDouble() - 0.55)];
            double Mean(int r, int s) => r == s ? 1 : means[Math.Min(r, s) * Groups + Math.Max(r, s)];
            var links =
                from i in Enumerable.Range(0, Nodes)
                from j in Enumerable.Range(0, i)
                select (Invariant($"{i}"), Invariant($"{j}"), Mean(i % Groups, j % Groups) + rng.NextDouble() - 0.5);
            var network = SignedNetwork.FromWeightedLinks(links);

            int[] Lifted(int[] joining) => [.. Enumerable.Range(0, Nodes).Select(node => joining[node % Groups])];
            double least = Oracle.Partitions(Groups)
                .Where(joining => joining.Max() < (blocks ?? Groups))
                .Min(joining => TieOracle.Frustration(network, Lifted(joining), null));
            var result = network.Frustration(new() { Blocks = blocks, Effort = Effort.Quick }, null, Token);
            Assert.InRange(result.Value, result.LowerBound, least * (1 + 1e-12));
            Assert.InRange(result.Partition.BlockCount, 1, blocks ?? Nodes);
        }
    }

    [Theory]
    [InlineData("tribes", 2, 7)]
    [InlineData("tribes", 3, 2)]
    [InlineData("fraternity", 2, 1)]
    [InlineData("monastery", 2, 5)]
    public void The_relaxed_optima_of_real_networks_are_proved(string name, int blocks, int least)
    {
        var result = Real(name).Frustration(new() { Pattern = "relaxed", Blocks = blocks }, null, Token);
        Assert.Equal((least, true), (result.Value, result.Proved));
    }
}
