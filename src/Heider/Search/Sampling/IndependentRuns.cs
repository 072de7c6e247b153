using System.Runtime.CompilerServices;

namespace Heider.Search;

/// <summary>
/// Runs of neighbouring numbers whose nodes share no link. Their labels can be drawn all at once, which keeps the
/// processor from waiting for one draw before it starts the next.
/// </summary>
internal static class IndependentRuns
{
    public const int Longest = 16;

    // How far down the order a run looks for more nodes.
    private const int Reach = 8 * Longest;
    private static readonly ConditionalWeakTable<SignedNetwork, int[]> Known = [];

    /// <summary>The first node of each run, and then the number of nodes.</summary>
    public static int[] Of(SignedNetwork network) => Known.GetValue(network, Find);

    /// <summary>Brings nodes forward in an order, as far as it takes to make long runs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Arrange(SignedNetwork network, int[] order)
    {
        // Among so many nodes, near ones are seldom linked.
        if (order.Length > 4L * Longest * Longest * Math.Max(1, network.LinkCount / Math.Max(order.Length, 1)))
            return;
        var barredFrom = new int[network.NodeCount];
        for (int first = 0, run = 1; first < order.Length; run++)
        {
            int end = first;
            for (int at = first; at < Math.Min(first + Reach, order.Length) && end - first < Longest; at++)
            {
                int node = order[at];
                if (barredFrom[node] == run)
                    continue;
                foreach (int other in network.Neighbours(node))
                    barredFrom[other] = run;
                Array.Copy(order, end, order, end + 1, at - end);
                order[end++] = node;
            }
            first = end;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] Find(SignedNetwork network)
    {
        List<int> starts = [0];
        for (int node = 1; node < network.NodeCount; node++)
        {
            int first = starts[^1];
            if (node - first == Longest || network.Neighbours(node).ContainsAnyInRange(first, node - 1))
                starts.Add(node);
        }
        return [.. starts, network.NodeCount];
    }
}
