namespace Heider.Models;

/// <summary>A link, or an arc from its source to its target.</summary>
internal readonly record struct SignedTie(int Source, int Target, bool IsNegative);

/// <summary>Arcs, listed from each end. Each list is laid out as a network's neighbours are.</summary>
internal sealed class Arcs
{
    public Arcs(int nodes, SignedTie[] all)
    {
        All = all;
        Given = List(nodes, all, byTarget: false);
        Drawn = List(nodes, all, byTarget: true);
    }

    public SignedTie[] All { get; }

    /// <summary>Each node's targets.</summary>
    public SignedNetwork Given { get; }

    /// <summary>Each node's sources.</summary>
    public SignedNetwork Drawn { get; }

    private static SignedNetwork List(int nodes, SignedTie[] arcs, bool byTarget)
    {
        int Row(SignedTie arc) => 2 * (byTarget ? arc.Target : arc.Source) + (arc.IsNegative ? 1 : 0);
        var offsets = new int[2 * nodes + 1];
        foreach (var arc in arcs)
            offsets[Row(arc)]++;
        for (int row = 1; row < offsets.Length; row++)
            offsets[row] += offsets[row - 1];

        // Each list is filled from its end, which leaves its offset at its start.
        var ends = new int[arcs.Length];
        foreach (var arc in arcs)
            ends[--offsets[Row(arc)]] = byTarget ? arc.Source : arc.Target;
        return new(offsets, ends, negativeCount: 0);
    }
}
