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

    // With so many links, a loop for each sign and two sums that need not wait for each other pay for their branches.
    private const int ManyLinks = 12;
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static nuint LabelAt(ref byte labelOf, ref int adjacent, nint at) =>
        Unsafe.Add(ref labelOf, (uint)Unsafe.Add(ref adjacent, at));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Add<TSize>(
        ref float row,
        ref Vector256<float> a,
        ref Vector256<float> b,
        ref Vector256<float> c
    )
        where TSize : struct, ITileSize
    {
        a += Vector256.LoadUnsafe(ref row);
        if (TSize.Vectors > 1)
            b += Vector256.LoadUnsafe(ref row, Lanes);
        if (TSize.Vectors > 2)
            c += Vector256.LoadUnsafe(ref row, 2 * Lanes);
    }

    /// <summary>Adds the rows of a range of links of one sign.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddMany<TSize>(
        ref float rows,
        nuint stride,
        nint at,
        nint end,
        ref Vector256<float> a,
        ref Vector256<float> b,
        ref Vector256<float> c
    )
        where TSize : struct, ITileSize
    {
        ref byte far = ref MemoryMarshal.GetArrayDataReference(labelOf);
        ref int ends = ref MemoryMarshal.GetArrayDataReference(adjacent);
        var (d, e, f) = (Vector256<float>.Zero, Vector256<float>.Zero, Vector256<float>.Zero);
        for (; at + 1 < end; at += 2)
        {
            Add<TSize>(ref Unsafe.Add(ref rows, LabelAt(ref far, ref ends, at) * stride), ref a, ref b, ref c);
            Add<TSize>(ref Unsafe.Add(ref rows, LabelAt(ref far, ref ends, at + 1) * stride), ref d, ref e, ref f);
        }
        if (at < end)
            Add<TSize>(ref Unsafe.Add(ref rows, LabelAt(ref far, ref ends, at) * stride), ref a, ref b, ref c);
        (a, b, c) = (a + d, b + e, c + f);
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
        nint at = offsets[2 * node];
        nint middle = offsets[2 * node + 1];
        nint stop = offsets[2 * node + 2];
        if (stop - at >= ManyLinks)
        {
            AddMany<TSize>(ref rows, stride, at, middle, ref a, ref b, ref c);
            AddMany<TSize>(ref Unsafe.Add(ref rows, negativeRows), stride, middle, stop, ref a, ref b, ref c);
            at = stop;
        }
        for (nint lastPositive = middle - 1; at < stop; at++)
        {
            nuint layer = negativeRows & (nuint)((lastPositive - at) >> 63);
            ref float row = ref Unsafe.Add(ref rows, LabelAt(ref farLabels, ref neighbours, at) * stride + layer);
            Add<TSize>(ref row, ref a, ref b, ref c);
        }
        a.StoreUnsafe(ref sums, column);
        if (TSize.Vectors > 1)
            b.StoreUnsafe(ref sums, column + Lanes);
        if (TSize.Vectors > 2)
            c.StoreUnsafe(ref sums, column + 2 * Lanes);
    }
}
