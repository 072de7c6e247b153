using Heider.Core;

namespace Heider.Search;

/// <summary>
/// A smaller graph with the same optimum, and its node for each original one. Weights are whole numbers, so sums are
/// exact. A node numbered beyond the graph is settled: it is a block of its own, whatever the others do.
/// </summary>
internal sealed record Kernel(WeightedGraph Graph, int[] NodeOf)
{
    /// <summary>From this size on, searches gain by having the hubs side by side in memory.</summary>
    public const int LeastNodesReordered = 20_000;

    public static Kernel Of(WeightedGraph whole, bool blocksAreFree)
    {
        var graph = whole;

        // Parts that no positive link joins can always be kept apart, so a negative link between them is never
        // misplaced.
        var (partOf, parts) = blocksAreFree ? graph.PositiveParts() : (new int[graph.Count], 1);
        bool isLarge = graph.Count >= LeastNodesReordered;
        bool mustRebuild = parts > 1 || isLarge;
        int[] nodeOf = DisjointSets.Identity(graph.Count);
        while (true)
        {
            int[] groupOf = JoinDominantLinks(graph, partOf);
            int groups = WeightedGraph.Compact(groupOf);
            if (!mustRebuild && graph.Count - groups <= graph.Count / 8)
                return new(graph, nodeOf);
            if (isLarge)
                PutHubsFirst(graph, groupOf, groups, partOf);

            var partOfGroup = new int[groups];
            for (int node = 0; node < groupOf.Length; node++)
                partOfGroup[groupOf[node]] = partOf[node];
            for (int node = 0; node < nodeOf.Length; node++)
                nodeOf[node] = groupOf[nodeOf[node]];
            var smaller = graph.Contract(groupOf, groups, partOfGroup);
            if (graph != whole)
                graph.Recycle();

            // Where nodes have many links, another round would cost more than the few that it removes.
            if (isLarge && smaller.Offsets[^1] > 4L * groups)
                return new(blocksAreFree ? smaller.WithoutLastUnlinked() : smaller, nodeOf);
            graph = smaller;
            partOf = partOfGroup;
            mustRebuild = false;
        }
    }

    /// <summary>A partition of the original nodes, from one whose block numbers are below the graph's size.</summary>
    public int[] Lift(int[] blockOf)
    {
        var lifted = new int[NodeOf.Length];
        for (int node = 0; node < lifted.Length; node++)
            lifted[node] = NodeOf[node] < blockOf.Length ? blockOf[NodeOf[node]] : NodeOf[node];
        return lifted;
    }

    /// <summary>A partition of the graph, from one of the original nodes, with its blocks numbered from 0.</summary>
    public int[] Project(int[] blockOf)
    {
        var projected = new int[Graph.Count];
        for (int node = 0; node < blockOf.Length; node++)
        {
            if (NodeOf[node] < projected.Length)
                projected[NodeOf[node]] = blockOf[node];
        }
        return new Partition(projected).Index;
    }

    // If one positive link weighs as much as all a node's other links, moving the node to its far end never costs
    // anything.
    private static int[] JoinDominantLinks(WeightedGraph graph, int[] partOf)
    {
        var sets = new DisjointSets(graph.Count);
        double[] weights = graph.Weights;
        for (int node = 0; node < graph.Count; node++)
        {
            double total = 0;
            double heaviest = 0;
            int partner = node;
            for (int at = graph.Offsets[node]; at < graph.Offsets[node + 1]; at++)
            {
                if (weights[at] < 0 && partOf[graph.Adjacent[at]] != partOf[node])
                    continue;
                total += Math.Abs(weights[at]);
                if (weights[at] > heaviest)
                    (heaviest, partner) = (weights[at], graph.Adjacent[at]);
            }
            if (2 * heaviest >= total)
                sets.Join(node, partner);
        }
        return sets.ToArray();
    }

    private static void PutHubsFirst(WeightedGraph graph, int[] groupOf, int groups, int[] partOf)
    {
        // A group's links to the outside, if those that joined it are all that lie inside.
        var degrees = new int[groups];
        for (int node = 0; node < groupOf.Length; node++)
            degrees[groupOf[node]] += graph.Offsets[node + 1] - graph.Offsets[node] - 2;
        for (int group = 0; group < groups; group++)
            degrees[group] = Math.Min(Math.Max(degrees[group] + 2, 1), groups - 1);

        // A group that is a whole part keeps no links, and goes last.
        var nodesInPart = new int[groupOf.Length];
        var nodesInGroup = new int[groups];
        for (int node = 0; node < groupOf.Length; node++)
        {
            nodesInPart[partOf[node]]++;
            nodesInGroup[groupOf[node]]++;
        }
        for (int node = 0; node < groupOf.Length; node++)
        {
            if (nodesInGroup[groupOf[node]] == nodesInPart[partOf[node]])
                degrees[groupOf[node]] = 0;
        }

        int[] ranked = SweepOrder.SortFalling(DisjointSets.Identity(groups), degrees);
        var rankOf = new int[groups];
        for (int rank = 0; rank < groups; rank++)
            rankOf[ranked[rank]] = rank;
        for (int node = 0; node < groupOf.Length; node++)
            groupOf[node] = rankOf[groupOf[node]];
    }
}
