using System.Runtime.CompilerServices;
using Heider.Models;

namespace Heider.Search;

/// <summary>
/// What the moves of a whole sweep change in the counts of the cells. Whole numbers add up in any order, so each
/// thread keeps one of these for the nodes that it happens to take.
/// </summary>
internal sealed class Recount(SignedNetwork network)
{
    private int[] halves = [];
    private BlockTotals[] totals = [];
    private int k;

    public int Moves { get; private set; }

    public void Clear(int blocks)
    {
        k = blocks;
        Moves = 0;
        if (totals.Length < k)
        {
            totals = new BlockTotals[k + 8];
            halves = new int[2 * totals.Length * totals.Length];
        }
        Array.Clear(totals);
        Array.Clear(halves, 0, 2 * k * k);
    }

    /// <summary>Counts the moves of a range of nodes, given every node's block before and after the sweep.</summary>
    public void Add(int first, int end, ushort[] before, ushort[] after)
    {
        Span<int> movers = stackalloc int[Movers.NodesAtOnce];
        for (int start = first; start < end; start += Movers.NodesAtOnce)
        {
            var listed = Movers.List(before, after, start, movers[..Math.Min(Movers.NodesAtOnce, end - start)]);
            foreach (int node in listed)
                AddMover(node, before, after);
            Moves += listed.Length;
        }
    }

    /// <summary>Takes over what another thread has counted.</summary>
    public void Absorb(Recount other)
    {
        Moves += other.Moves;
        for (int r = 0; r < k; r++)
            totals[r] += other.totals[r];
        for (int at = 0; at < 2 * k * k; at++)
            halves[at] += other.halves[at];
    }

    public BlockTotals TotalsChange(int r) => totals[r];

    /// <summary>Adds the change to a block's row of link ends.</summary>
    public void ApplyTo(int r, Span<int> row)
    {
        for (int at = 0; at < row.Length; at++)
            row[at] += (halves[2 * k * r + at] + halves[k * (at & ~1) + 2 * r + (at & 1)]) >> 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddMover(int node, ushort[] before, ushort[] after)
    {
        Movers.Recount(network, node, before, after, halves, k);
        var mover = new BlockTotals(1, network.Degree(node, 0), network.Degree(node, 1));
        totals[before[node]] -= mover;
        totals[after[node]] += mover;
    }
}
