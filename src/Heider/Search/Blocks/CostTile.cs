using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Heider.Core;

namespace Heider.Search;

/// <summary>
/// The costs of up to 128 blocks for one node, held in registers. Sums stop at the largest 16-bit number.
/// </summary>
internal struct CostTile<TSize>
    where TSize : struct, ITileSize
{
    private const int Lanes16 = 16;
    private Vector256<ushort> a;
    private Vector256<ushort> b;
    private Vector256<ushort> c;
    private Vector256<ushort> d;
    private Vector256<ushort> e;
    private Vector256<ushort> f;
    private Vector256<ushort> g;
    private Vector256<ushort> h;

    public static int Blocks => TSize.Vectors * Lanes16;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(ref ushort row)
    {
        Add(ref a, 0, ref row);
        Add(ref b, 1, ref row);
        Add(ref c, 2, ref row);
        Add(ref d, 3, ref row);
        Add(ref e, 4, ref row);
        Add(ref f, 5, ref row);
        Add(ref g, 6, ref row);
        Add(ref h, 7, ref row);
    }

    /// <summary>Adds row × factor / 16.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddScaled(ref ushort row, Vector256<ushort> factor)
    {
        AddScaled(ref a, 0, ref row, factor);
        AddScaled(ref b, 1, ref row, factor);
        AddScaled(ref c, 2, ref row, factor);
        AddScaled(ref d, 3, ref row, factor);
        AddScaled(ref e, 4, ref row, factor);
        AddScaled(ref f, 5, ref row, factor);
        AddScaled(ref g, 6, ref row, factor);
        AddScaled(ref h, 7, ref row, factor);
    }

    /// <summary>Adds the costs to sums of 32 bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void AddTo(ref int sums)
    {
        AddTo(a, 0, ref sums);
        AddTo(b, 1, ref sums);
        AddTo(c, 2, ref sums);
        AddTo(d, 3, ref sums);
        AddTo(e, 4, ref sums);
        AddTo(f, 5, ref sums);
        AddTo(g, 6, ref sums);
        AddTo(h, 7, ref sums);
    }

    /// <summary>The least cost in the upper 16 bits, and its first place in the lower.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly uint Cheapest()
    {
        var least = a;
        var places = Vector256<ushort>.Zero;
        Compare(b, 1, ref least, ref places);
        Compare(c, 2, ref least, ref places);
        Compare(d, 3, ref least, ref places);
        Compare(e, 4, ref least, ref places);
        Compare(f, 5, ref least, ref places);
        Compare(g, 6, ref least, ref places);
        Compare(h, 7, ref least, ref places);
        var pairs = least.AsUInt32();
        var placePairs = (places + Vector256<ushort>.Indices).AsUInt32();
        var even = (pairs << 16) | (placePairs & Vector256.Create(0xFFFFu));
        var odd = (pairs & Vector256.Create(0xFFFF0000u)) | (placePairs >> 16);
        return Lanes.Least(Vector256.Min(even, odd));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Add(ref Vector256<ushort> costs, uint part, ref ushort row)
    {
        if (part < TSize.Vectors)
            costs = Vector256.AddSaturate(costs, Vector256.LoadUnsafe(ref row, part * Lanes16));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddScaled(ref Vector256<ushort> costs, uint part, ref ushort row, Vector256<ushort> factor)
    {
        if (part < TSize.Vectors)
            costs = Vector256.AddSaturate(costs, (Vector256.LoadUnsafe(ref row, part * Lanes16) * factor) >> 4);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddTo(Vector256<ushort> costs, uint part, ref int sums)
    {
        if (part >= TSize.Vectors)
            return;
        nuint low = part * Lanes16;
        nuint high = low + Lanes16 / 2;
        (Vector256.LoadUnsafe(ref sums, low) + Vector256.WidenLower(costs).AsInt32()).StoreUnsafe(ref sums, low);
        (Vector256.LoadUnsafe(ref sums, high) + Vector256.WidenUpper(costs).AsInt32()).StoreUnsafe(ref sums, high);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Compare(
        Vector256<ushort> costs,
        uint part,
        ref Vector256<ushort> least,
        ref Vector256<ushort> places
    )
    {
        if (part >= TSize.Vectors)
            return;
        var place = Vector256.Create((ushort)(part * Lanes16));
        places = Vector256.ConditionalSelect(Vector256.LessThan(costs, least), place, places);
        least = Vector256.Min(least, costs);
    }
}
