using Heider.Core;
using Heider.Models;

namespace Heider.Search;

/// <summary>
/// Sets of nodes that may change camp only all at once. They follow from the links, not from any model.
/// </summary>
internal static class Communities
{
    // Smaller sets move by single steps.
    private const int LeastMembers = 3;

    // From small communities to large ones.
    private static readonly double[] Resolutions = [4, 2, 1, 1, 0.5, 0.2];

    /// <summary>The components but the largest, and then the communities of so many searches.</summary>
    public static List<int[]> Of(LinkedNetwork linked, int searches, Rng rng, SearchRun run)
    {
        var network = linked.Network;
        List<int[]> found = [.. linked.Components.Members().AsSpan(1)];
        for (int search = 0; search < searches && !run.ShouldStop(); search++)
        {
            // A circle may move alone, or take with it those who are placed only by their hostility to it.
            var graph = WeightedGraph.Of(network, new LinkCosts(network, null));
            if (search % 2 == 1)
                graph.Weights.AsSpan(0, network.Adjacent.Length).Fill(Math.Abs(graph.Weights[0]));
            AddLevels(found, graph, rng, run);
        }

        var seen = new HashSet<ulong>();
        return found.FindAll(members => 2 * members.Length <= network.NodeCount && seen.Add(Fingerprint(members)));
    }

    /// <summary>Louvain's method, keeping the communities of every level.</summary>
    private static void AddLevels(List<int[]> found, WeightedGraph graph, Rng rng, SearchRun run)
    {
        int[] communityOf = DisjointSets.Identity(graph.Count);
        foreach (double resolution in Resolutions)
        {
            int[] joined = DisjointSets.Identity(graph.Count);
            new LocalMoves(graph.WithDegreeNull(resolution), joined, graph.Count, rng).Descend(run);
            int communities = WeightedGraph.Compact(joined);
            if (communities == graph.Count)
                continue;
            foreach (ref int community in communityOf.AsSpan())
                community = joined[community];
            found.AddRange(Array.FindAll(new Partition(communityOf).Members(), set => set.Length >= LeastMembers));
            graph = graph.Contract(joined, communities);
        }
    }

    private static ulong Fingerprint(int[] members)
    {
        ulong sum = 0;
        foreach (int node in members)
            sum += Rng.At(0, node + 1);
        return sum;
    }
}
