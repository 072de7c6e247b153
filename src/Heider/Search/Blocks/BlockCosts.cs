using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Heider.Core;

namespace Heider.Search;

/// <summary>
/// <see cref="BlockOdds"/> in 16 bits: how far each block falls short of a row's best. A vector then holds twice as
/// many blocks, the rows fit the fastest cache, and sums are the same on every processor.
/// </summary>
internal sealed class BlockCosts
{
    public const int UnitsPerNat = 64;

    /// <summary>The most that one link costs. It is 24 nats, beyond the log-odds of any cell.</summary>
    public const int MostPerLink = 1535;

    private const int MostWide = 1 << 29;
    private ushort[] narrow = [];
    private int first;
    private int[] wide = [];

    public int K { get; private set; }

    public int Width { get; private set; }

    /// <summary>The rows of <see cref="BlockOdds"/>.</summary>
    public Span<ushort> Rows => narrow.AsSpan(first, 3 * K * Width);

    /// <summary>The rest of a node in this block, without the limit of 16 bits.</summary>
    public ReadOnlySpan<int> WideRest(int own) => wide.AsSpan(own * Width, Width);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Refresh(BlockOdds odds)
    {
        Resize(odds.K, odds.Width);
        var rows = Rows;
        Span<int> units = stackalloc int[Width];
        for (int row = 0; row < 2 * K; row++)
        {
            Round(odds.Row(row), units, 0);
            Narrow(units, MostPerLink, rows.Slice(row * Width, Width));
        }
        for (int own = 0; own < K; own++)
        {
            // Every other block costs one unit more, so that a tie moves nobody.
            var rest = wide.AsSpan(own * Width, Width);
            Round(odds.Row(2 * K + own), rest, 1);
            rest[own]--;
            Narrow(rest, ushort.MaxValue, rows.Slice((2 * K + own) * Width, Width));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Narrow(ReadOnlySpan<int> units, int most, Span<ushort> costs)
    {
        for (int at = 0; at < units.Length; at += Vector256<ushort>.Count)
        {
            var low = Vector256.Min(Vector256.Create(units[at..]), Vector256.Create(most));
            var high = Vector256.Min(Vector256.Create(units[(at + Vector256<int>.Count)..]), Vector256.Create(most));
            Vector256.Narrow(low, high).AsUInt16().CopyTo(costs[at..]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Round(ReadOnlySpan<float> odds, Span<int> units, int extra)
    {
        var best = Vector256.Create(odds);
        for (int at = Vector256<float>.Count; at < odds.Length; at += Vector256<float>.Count)
            best = Vector256.MaxNative(best, Vector256.Create(odds[at..]));
        best = Lanes.Greatest(best);
        for (int at = 0; at < odds.Length; at += Vector256<float>.Count)
        {
            var shortfall = (best - Vector256.Create(odds[at..])) * UnitsPerNat + Vector256.Create(extra + 0.5f);
            var capped = Vector256.MinNative(shortfall, Vector256.Create((float)MostWide));
            Vector256.ConvertToInt32Native(capped).CopyTo(units[at..]);
        }
    }

    private void Resize(int k, int width)
    {
        K = k;
        Width = width;
        if (wide.Length >= width * width)
            return;
        wide = new int[width * width];
        (narrow, first) = CacheLines.Allocate<ushort>(3 * width * width);
    }
}
