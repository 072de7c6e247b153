using System.Runtime.CompilerServices;

namespace Heider.Models;

/// <summary>A block's number of nodes, and the positive and negative link ends that they hold.</summary>
internal readonly record struct BlockTotals(int Size, long PositiveEnds, long NegativeEnds)
{
    public long InnerPairs => (long)Size * (Size - 1) / 2;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BlockTotals operator +(BlockTotals a, BlockTotals b) =>
        new(a.Size + b.Size, a.PositiveEnds + b.PositiveEnds, a.NegativeEnds + b.NegativeEnds);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BlockTotals operator -(BlockTotals a, BlockTotals b) =>
        new(a.Size - b.Size, a.PositiveEnds - b.PositiveEnds, a.NegativeEnds - b.NegativeEnds);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BlockTotals Of(SignedNetwork network, int node) =>
        new(1, network.Degree(node, 0), network.Degree(node, 1));
}
