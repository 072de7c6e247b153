namespace Heider.Analyses;

/// <summary>The end at which a node is counted as having a tie.</summary>
internal enum TieEnd
{
    Either,
    Source,
    Target,
}

/// <summary>
/// The most negative nodes, taken down the ranks for as long as their share of the negative ties draws further ahead of
/// their share of the positive ones.
/// </summary>
internal sealed class NegativeNodes
{
    // By layer, each node's ties at the end that counts.
    private readonly int[][] ties;

    public NegativeNodes(SignedNetwork network, IReadOnlyList<double> negativity, TieEnd end)
    {
        End = end;
        int[] ranked = [.. Enumerable.Range(0, network.NodeCount)];
        Array.Sort(Array.ConvertAll(ranked, node => -negativity[node]), ranked);
        var rankOf = new int[ranked.Length];
        for (int rank = 0; rank < ranked.Length; rank++)
            rankOf[ranked[rank]] = rank;

        // A tie is counted once, at the first node in the ranks that has it.
        ties = [new int[ranked.Length], new int[ranked.Length]];
        int[][] firstAt = [new int[ranked.Length], new int[ranked.Length]];
        foreach (var tie in network.EachTie)
        {
            int source = end == TieEnd.Target ? tie.Target : tie.Source;
            int target = end == TieEnd.Source ? tie.Source : tie.Target;
            ties[tie.Layer][source]++;
            ties[tie.Layer][target] += source == target ? 0 : 1;
            firstAt[tie.Layer][Math.Min(rankOf[source], rankOf[target])]++;
        }

        double[] totals = Array.ConvertAll(firstAt, counts => Math.Max(1.0, counts.Sum()));
        long positive = 0;
        long negative = 0;
        int taken = 0;
        for (int rank = 0; rank < ranked.Length; rank++)
        {
            positive += firstAt[0][rank];
            negative += firstAt[1][rank];
            if (negative / totals[1] - positive / totals[0] > Excess)
                (taken, PositiveShare, NegativeShare) = (rank + 1, positive / totals[0], negative / totals[1]);
        }
        Nodes = [.. ranked[..taken].OrderByDescending(node => ties[1][node] * negativity[node])];
    }

    public TieEnd End { get; }

    /// <summary>From the one whose negativity bears on the most negative ties.</summary>
    public int[] Nodes { get; }

    /// <summary>The share of all negative ties that these nodes have.</summary>
    public double NegativeShare { get; }

    public double PositiveShare { get; }

    public double Excess => NegativeShare - PositiveShare;

    public int Ties(int node, int layer) => ties[layer][node];
}
