using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Heider.Models;

namespace Heider.Search;

/// <summary>
/// Draws the groups of eight nodes at once, one in each lane, as if none of them moved. Where one does, those that
/// depend on it are drawn again with the same random numbers. So the result is that of drawing them in turn.
/// </summary>
internal sealed class LaneDraw(GroupModel model)
{
    // A node costs k² here, whatever its links, and 2 k floats.
    private const int MostGroups = 8;
    private const int MostTallies = 1 << 23;
    private readonly int[] sizes = model.Sizes;
    private readonly int width = model.Width;
    private readonly Vector256<float>[] odds = new Vector256<float>[model.K];
    private readonly Vector256<float>[] pulls = new Vector256<float>[model.Width];
    private readonly Vector256<float>[] chances = new Vector256<float>[model.Width];

    public LinkTallies Tallies { get; } = new(model.State);

    public static bool Suits(GroupModel model) =>
        model.K <= MostGroups && 2L * model.K * model.GroupOf.Length <= MostTallies;

    /// <param name="first">The first node, which is a multiple of eight.</param>
    /// <param name="labels">Is given the groups of up to eight nodes.</param>
    /// <param name="sweep">What to draw from.</param>
    /// <param name="rows">Is given a padded row of chances for each node, if the sweep keeps them.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Draw(int first, Span<int> labels, in Sweep sweep, ref float rows)
    {
        if (sweep.LogReference is { } reference)
            ToColumns(reference.AsSpan(first * width, labels.Length * width));
        var shares = LabelDraw.Uniforms(sweep.Stream, first);
        for (uint open = (1u << labels.Length) - 1; open != 0;)
        {
            var own = Tallies.Groups(first);
            LogOdds(first, own, sweep);
            var drawn = Choose(shares, sweep.KeepsChances ? open : 0);
            uint movers = ~Vector256.Equals(drawn, own).ExtractMostSignificantBits() & open;
            open = movers == 0 ? 0 : Move(first, movers, drawn, sweep.Backwards) & open;
        }
        Tallies.Groups(first).StoreUnsafe(ref labels[0]);
        if (sweep.KeepsChances)
            ToRows(ref rows);
    }

    /// <summary>Makes the moves in turn, up to the first node whose draw an earlier move has spoilt.</summary>
    /// <returns>A bit for that node's lane and for each that comes later.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private uint Move(int first, uint movers, Vector256<int> drawn, bool backwards)
    {
        uint spoilt = 0;
        while ((movers & ~spoilt) != 0)
        {
            int lane = Earliest(movers, backwards);
            int node = first + lane;
            int to = drawn[lane];
            bool changesWhoIsAlone = sizes[model.GroupOf[node]] == 2 || sizes[to] == 1;
            Tallies.Move(node, to);
            movers ^= 1u << lane;
            uint later = From(lane, backwards) & ~(1u << lane);
            uint reached = later & (changesWhoIsAlone ? 0xFF : Tallies.LinkedLanes(node));
            spoilt |= reached == 0 ? 0 : From(Earliest(reached, backwards), backwards);
        }
        return spoilt;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Earliest(uint lanes, bool backwards) =>
        backwards ? BitOperations.Log2(lanes) : BitOperations.TrailingZeroCount(lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint From(int lane, bool backwards) => backwards ? (2u << lane) - 1 : ~0u << lane;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void LogOdds(int first, Vector256<int> own, in Sweep sweep)
    {
        var columns = odds;
        ref var tallies = ref Tallies.Of(first);
        ref float positives = ref model.Chances.Rows(0)[0];
        ref float negatives = ref model.Chances.Rows(1)[0];
        var isAlone = Vector256<int>.Zero;
        for (int r = 0; r < columns.Length; r++)
        {
            var positive = Vector256.Create(model.LogShare(r));
            var negative = Vector256<float>.Zero;
            for (nuint s = 0, cell = (uint)(r * width); s < (uint)columns.Length; s++, cell++)
            {
                positive += Unsafe.Add(ref tallies, 2 * s) * Unsafe.Add(ref positives, cell);
                negative += Unsafe.Add(ref tallies, 2 * s + 1) * Unsafe.Add(ref negatives, cell);
            }
            columns[r] = (positive + negative) * sweep.Beta + pulls[r] * (1 - sweep.Beta);
            if (sizes[r] == 1)
                isAlone |= Vector256.Equals(own, Vector256.Create(r));
        }

        // The last member of a group stays.
        for (int r = 0; isAlone != default && r < columns.Length; r++)
        {
            var isBarred = Vector256.AndNot(isAlone, Vector256.Equals(own, Vector256.Create(r))).AsSingle();
            columns[r] = Vector256.ConditionalSelect(isBarred, Vector256.Create(SignModel.Never), columns[r]);
        }
    }

    /// <param name="shares">For each node, a uniform random number.</param>
    /// <param name="kept">A bit for each lane whose chances are to be kept.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<int> Choose(Vector256<float> shares, uint kept)
    {
        var columns = odds;
        var top = columns[0];
        foreach (var column in columns)
            top = Vector256.MaxNative(top, column);
        var total = Vector256<float>.Zero;
        foreach (ref var column in columns.AsSpan())
        {
            column = PortableExp.Of(column - top);
            total += column;
        }

        // A comparison that holds gives −1.
        var point = total * shares;
        var reached = Vector256<float>.Zero;
        var drawn = Vector256<int>.Zero;
        for (int r = 0; r < columns.Length - 1; r++)
        {
            reached += columns[r];
            drawn -= Vector256.LessThan(reached, point).AsInt32();
        }
        if (kept == 0)
            return drawn;

        var bits = Vector256.Create(1u, 2, 4, 8, 16, 32, 64, 128);
        var isKept = Vector256.Equals(Vector256.Create(kept) & bits, bits).AsSingle();
        var factor = Vector256<float>.One / total;
        for (int r = 0; r < columns.Length; r++)
            chances[r] = Vector256.ConditionalSelect(isKept, columns[r] * factor, chances[r]);
        return drawn;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ToColumns(ReadOnlySpan<float> rows)
    {
        var square = MemoryMarshal.Cast<Vector256<float>, float>(pulls.AsSpan());
        rows.CopyTo(square);
        square[rows.Length..].Clear();
        Lanes.Transpose(ref square[0], ref square[0]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ToRows(ref float rows) =>
        Lanes.Transpose(ref Unsafe.As<Vector256<float>, float>(ref chances[0]), ref rows);
}
