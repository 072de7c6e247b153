using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Heider.Core;

namespace Heider.Models;

/// <summary>
/// A table with a row for each sign and each label at the far end of a link. A node's log-odds for all labels are the
/// sum of its links' rows. Every processor adds the same floats in the same order.
/// </summary>
internal readonly struct RowSums
{
    private const int Lanes = SignModel.Lanes;
    private readonly int[] offsets;
    private readonly int[] adjacent;
    private readonly byte[] labelOf;
    private readonly int labels;
    private readonly int width;
    private readonly float[] table;
    private readonly int first;

    public RowSums(SignedNetwork network, byte[] labelOf, int labels)
    {
        offsets = network.Offsets;
        adjacent = network.Adjacent;
        this.labelOf = labelOf;
        this.labels = labels;
        width = SignModel.Padded(labels);
        (table, first) = CacheLines.Allocate<float>(2 * labels * width);
    }

    /// <summary>ln P(sign) of a link from a node with one label to a node with another.</summary>
    public ref float At(int layer, int far, int own) => ref table[first + (layer * labels + far) * width + own];

    public Span<float> Rows(int layer) => table.AsSpan(first + layer * labels * width, labels * width);

    /// <summary>For each of some nodes in a row, a start plus the rows of its links.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Sum(int firstNode, int count, ref float start, ref float sums)
    {
        if (width == Lanes)
        {
            for (int at = 0; at < count; at++)
                SumColumns<OneVector>(firstNode + at, 0, Lanes, ref start, ref Unsafe.Add(ref sums, at * Lanes));
            return;
        }
        for (int at = 0; at < count; at++)
        {
            ref float row = ref Unsafe.Add(ref sums, at * width);
            uint column = 0;
            for (; column + 3 * Lanes <= width; column += 3 * Lanes)
                SumColumns<ThreeVectors>(firstNode + at, column, (uint)width, ref start, ref row);
            if (column + 2 * Lanes == width)
                SumColumns<TwoVectors>(firstNode + at, column, (uint)width, ref start, ref row);
            else if (column < width)
                SumColumns<OneVector>(firstNode + at, column, (uint)width, ref start, ref row);
        }
    }

    // Labels are below their number and neighbours below N, so these reads stay inside their arrays.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SumColumns<TSize>(int node, uint column, nuint stride, ref float start, ref float sums)
        where TSize : struct, ITileSize
    {
        ref byte farLabels = ref MemoryMarshal.GetArrayDataReference(labelOf);
        ref int neighbours = ref MemoryMarshal.GetArrayDataReference(adjacent);
        ref float rows = ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(table), (uint)first + column);
        nuint negativeRows = (uint)labels * stride;
        var a = Vector256.LoadUnsafe(ref start, column);
        var b = TSize.Vectors > 1 ? Vector256.LoadUnsafe(ref start, column + Lanes) : default;
        var c = TSize.Vectors > 2 ? Vector256.LoadUnsafe(ref start, column + 2 * Lanes) : default;
        nint lastPositive = offsets[2 * node + 1] - 1;
        nint stop = offsets[2 * node + 2];
        for (nint at = offsets[2 * node]; at < stop; at++)
        {
            nuint far = Unsafe.Add(ref farLabels, (uint)Unsafe.Add(ref neighbours, at));
            nuint row = far * stride + (negativeRows & (nuint)((lastPositive - at) >> 63));
            a += Vector256.LoadUnsafe(ref rows, row);
            if (TSize.Vectors > 1)
                b += Vector256.LoadUnsafe(ref rows, row + Lanes);
            if (TSize.Vectors > 2)
                c += Vector256.LoadUnsafe(ref rows, row + 2 * Lanes);
        }
        a.StoreUnsafe(ref sums, column);
        if (TSize.Vectors > 1)
            b.StoreUnsafe(ref sums, column + Lanes);
        if (TSize.Vectors > 2)
            c.StoreUnsafe(ref sums, column + 2 * Lanes);
    }
}
