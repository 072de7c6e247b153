using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Heider.Core;

namespace Heider.Models;

/// <summary>
/// The logarithm of each sign's chance in each cell, laid out so that a node's odds for all groups are a sum of rows,
/// one for each of its links. Every processor adds the same floats in the same order.
/// </summary>
internal sealed class CellChances
{
    private const int Lanes = SignModel.Lanes;

    // Up to here, adding a whole row for a link is quicker than adding one number to it.
    private const int WidestSummed = 4 * Lanes;
    private readonly int[] offsets;
    private readonly int[] adjacent;
    private readonly byte[] groupOf;
    private readonly int k;
    private readonly int width;

    // k rows for a positive link to a member of s, and then k for a negative one.
    private readonly float[] table;
    private readonly int first;

    // All cells inside groups have one chance, and all between another.
    private bool isPooled;

    public CellChances(GroupState state)
    {
        offsets = state.Network.Offsets;
        adjacent = state.Network.Adjacent;
        groupOf = state.GroupOf;
        k = state.K;
        width = SignModel.Padded(k);
        (table, first) = CacheLines.Allocate<float>(2 * k * width);
    }

    public float Log(int r, int s, int layer) => table[first + (layer * k + r) * width + s];

    public float Negative(int r, int s) => PortableExp.Of(Log(r, s, 1));

    /// <summary>Sets the chance that a link in one cell is negative.</summary>
    public void Set(int r, int s, double negative)
    {
        table[first + r * width + s] = table[first + s * width + r] = (float)InlineLog.Of(1 - negative);
        table[first + (k + r) * width + s] = table[first + (k + s) * width + r] = (float)InlineLog.Of(negative);
    }

    /// <summary>Sets one chance for all cells inside groups, and one for all between.</summary>
    public void SetPooled(double negativeInside, double negativeBetween)
    {
        isPooled = true;
        for (int layer = 0; layer < 2; layer++)
        {
            float inside = (float)InlineLog.Of(layer == 0 ? 1 - negativeInside : negativeInside);
            float between = (float)InlineLog.Of(layer == 0 ? 1 - negativeBetween : negativeBetween);
            var rows = table.AsSpan(first + layer * k * width, k * width);
            rows.Fill(between);
            for (int r = 0; r < k; r++)
                rows[r * width + r] = inside;
        }
    }

    /// <summary>For some nodes and each group, a start plus ln P(the node's signs) there, up to a constant.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SumOverLinks(int firstNode, int count, ref float start, ref float sums)
    {
        for (int at = 0; at < count; at++)
        {
            if (width == Lanes)
                SumRows<OneVector>(firstNode + at, 0, Lanes, ref start, ref Unsafe.Add(ref sums, at * Lanes));
            else
                SumWide(firstNode + at, ref start, ref Unsafe.Add(ref sums, at * width));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SumWide(int node, ref float start, ref float sums)
    {
        if (isPooled && width > WidestSummed)
        {
            SumPooled(node, ref start, ref sums);
            return;
        }
        uint column = 0;
        for (; column + 3 * Lanes <= width; column += 3 * Lanes)
            SumRows<ThreeVectors>(node, column, (uint)width, ref start, ref sums);
        if (column + 2 * Lanes == width)
            SumRows<TwoVectors>(node, column, (uint)width, ref start, ref sums);
        else if (column < width)
            SumRows<OneVector>(node, column, (uint)width, ref start, ref sums);
    }

    // A link then bears only on the group of its other end, so its cost does not grow with k.
    private void SumPooled(int node, ref float start, ref float sums)
    {
        var row = MemoryMarshal.CreateSpan(ref sums, width);
        MemoryMarshal.CreateSpan(ref start, width).CopyTo(row);
        for (int layer = 0; layer < 2; layer++)
        {
            float gain = Log(0, 0, layer) - Log(0, 1, layer);
            for (int at = offsets[2 * node + layer]; at < offsets[2 * node + layer + 1]; at++)
                row[groupOf[adjacent[at]]] += gain;
        }
    }

    // Groups are below k and neighbours below N, so these reads stay inside their arrays.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SumRows<TSize>(int node, uint column, nuint stride, ref float start, ref float sums)
        where TSize : struct, ITileSize
    {
        ref byte groups = ref MemoryMarshal.GetArrayDataReference(groupOf);
        ref int neighbours = ref MemoryMarshal.GetArrayDataReference(adjacent);
        ref float rows = ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(table), (uint)first + column);
        nuint negativeRows = (uint)k * stride;
        var a = Vector256.LoadUnsafe(ref start, column);
        var b = TSize.Vectors > 1 ? Vector256.LoadUnsafe(ref start, column + Lanes) : default;
        var c = TSize.Vectors > 2 ? Vector256.LoadUnsafe(ref start, column + 2 * Lanes) : default;
        nint lastPositive = offsets[2 * node + 1] - 1;
        nint stop = offsets[2 * node + 2];
        for (nint at = offsets[2 * node]; at < stop; at++)
        {
            nuint group = Unsafe.Add(ref groups, (uint)Unsafe.Add(ref neighbours, at));
            nuint row = group * stride + (negativeRows & (nuint)((lastPositive - at) >> 63));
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
