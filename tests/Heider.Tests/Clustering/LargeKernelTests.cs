using Heider.Search;

namespace Heider.Tests;

/// <summary>A large kernel is renumbered and loses its settled nodes. Neither may change the optimum.</summary>
public class LargeKernelTests : Workspace
{
    [Theory]
    [InlineData(null)]
    [InlineData(2)]
    [InlineData(3)]
    public void Small_parts_beside_many_balanced_ones_cost_what_enumeration_says(int? blocks)
    {
        var links = BalancedBulk();
        int least = 0;
        for (int seed = 0; seed < 12; seed++)
        {
            var part = Oracle.Network(seed, 6, 8);
            least += Oracle
                .Partitions(part.NodeCount)
                .Where(partition => partition.Max() < (blocks ?? 99))
                .Min(partition => Misplaced(part, partition));
            links.AddRange(part.Links.Select(link => ($"{seed}.{link.Source}", $"{seed}.{link.Target}", (double)link.Sign)));
        }
        var network = SignedNetwork.FromLinks(links);
        var options = new FrustrationOptions { Blocks = blocks };

        var found = network.Frustration(options, null, Token);
        Assert.Equal(Misplaced(network, found.Partition.Index), found.Value);
        Assert.InRange(least, Math.Max(found.LowerBound, 1), found.Value);
        if (blocks == 3)
            return;

        var problem = new FrustrationProblem(network, options, new(options, null, Token), null, blocks).Search();
        Assert.Equal(blocks is null, problem.Kernel.NodeOf.Max() >= problem.Kernel.Graph.Count);
        new Proof(problem).Run();
        Assert.True(problem.Proved);
        Assert.Equal(least, Misplaced(network, problem.BestPartition().Index));
    }

    // Cliques of twelve, in which even and odd nodes are enemies. A loner has one enemy, so nothing holds it in a block.
    private static List<(string, string, double)> BalancedBulk()
    {
        var links = new List<(string, string, double)>();
        for (int source = 0; source < Kernel.LeastNodesReordered; source++)
        {
            for (int target = source + 1; target % 12 != 0; target++)
                links.Add(($"{source}", $"{target}", source % 2 == target % 2 ? 1 : -1));
            if (source % 41 == 0)
                links.Add(($"loner {source}", $"{source}", -1));
        }
        return links;
    }

    private static int Misplaced(SignedNetwork network, int[] blockOf) =>
        network.Links.Count(link => blockOf[link.Source] == blockOf[link.Target] ? link.Sign < 0 : link.Sign > 0);
}
