using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Heider.Models;

namespace Heider.Search;

/// <summary>
/// Draws labels from rows of log-odds, without a branch that depends on them. Each step goes over all the rows before
/// the next begins, so that the processor has several to work on.
/// </summary>
internal static class LabelDraw
{
    private const int Lanes8 = SignModel.Lanes;

    /// <summary>For eight nodes in a row, numbers that are uniform strictly between 0 and 1.</summary>
    /// <remarks>Two rounds of MurmurHash3's finaliser, each after half of the stream's name is mixed in.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<float> Uniforms(ulong stream, int first)
    {
        var bits =
            (Vector256<uint>.Indices + Vector256.Create((uint)first)) * 0x9E3779B9 + Vector256.Create((uint)stream);
        bits = (bits ^ bits >> 16) * 0x85EBCA6B ^ Vector256.Create((uint)(stream >> 32));
        bits = (bits ^ bits >> 13) * 0xC2B2AE35;
        bits = (bits ^ bits >> 16) * 0x85EBCA6B;
        return (Vector256.ConvertToSingle((bits >> 9).AsInt32()) + Vector256.Create(0.5f)) * (1f / (1 << 23));
    }

    /// <param name="rows">A padded row of log-odds for each label to draw. They are replaced by chances.</param>
    /// <param name="width">The length of a row.</param>
    /// <param name="stream">With the node's number, names its random number.</param>
    /// <param name="first">The node of the first row.</param>
    /// <param name="labels">Is given up to 16 labels. Rounding may rarely give one from a row's padding.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Draw(ref float rows, int width, ulong stream, int first, Span<int> labels)
    {
        Span<float> shares = stackalloc float[IndependentRuns.Longest];
        for (int at = 0; at < labels.Length; at += Lanes8)
            Uniforms(stream, first + at).StoreUnsafe(ref shares[at]);

        // Most rows are one or two vectors, and knowing that spares the loops over a row.
        if (width == Lanes8)
            DrawRows(ref rows, Lanes8, shares, labels);
        else if (width == 2 * Lanes8)
            DrawRows(ref rows, 2 * Lanes8, shares, labels);
        else
            DrawRows(ref rows, (uint)width, shares, labels);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void DrawRows(ref float rows, uint width, Span<float> shares, Span<int> labels)
    {
        uint end = (uint)labels.Length * width;
        for (uint row = 0; row < end; row += width)
            SubtractGreatest(ref Unsafe.Add(ref rows, row), width);
        for (uint at = 0; at < end; at += Lanes8)
            PortableExp.Of(Vector256.LoadUnsafe(ref rows, at)).StoreUnsafe(ref rows, at);
        for (int at = 0; at < labels.Length; at++)
            labels[at] = Choose(ref Unsafe.Add(ref rows, (uint)at * width), width, shares[at]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SubtractGreatest(ref float row, uint width)
    {
        var head = Vector256.LoadUnsafe(ref row);
        var top = head;
        for (uint at = Lanes8; at < width; at += Lanes8)
            top = Vector256.MaxNative(top, Vector256.LoadUnsafe(ref row, at));
        top = Lanes.Greatest(top);
        (head - top).StoreUnsafe(ref row);
        for (uint at = Lanes8; at < width; at += Lanes8)
            (Vector256.LoadUnsafe(ref row, at) - top).StoreUnsafe(ref row, at);
    }

    /// <summary>
    /// The label that lies a given share of the way through the odds, which are then made to sum to 1.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Choose(ref float row, uint width, float share)
    {
        var head = Vector256.LoadUnsafe(ref row);
        var reached = head;
        for (uint at = Lanes8; at < width; at += Lanes8)
            reached += Vector256.LoadUnsafe(ref row, at);

        // The odds are laid end to end lane by lane, so lane i holds the labels i, i + 8 and so on. Index 8 gives 0.
        reached += Vector256.Shuffle(reached, Vector256.Create(8, 0, 1, 2, 8, 4, 5, 6));
        reached += Vector256.Shuffle(reached, Vector256.Create(8, 8, 0, 1, 8, 8, 4, 5));
        reached += Vector256.Shuffle(reached, Vector256.Create(8, 8, 8, 8, 3, 3, 3, 3));
        var total = Vector256.Shuffle(reached, Vector256.Create(7));
        var point = total * share;
        var factor = Vector256<float>.One / total;
        (head * factor).StoreUnsafe(ref row);
        uint passed = Passed(reached, point);
        if (width == Lanes8)
            return (int)passed;
        for (uint at = width - Lanes8; at > 0; at -= Lanes8)
        {
            var odds = Vector256.LoadUnsafe(ref row, at);
            (odds * factor).StoreUnsafe(ref row, at);
            reached -= odds;
            passed += Passed(reached, point);
        }
        var (lane, vector) = Math.DivRem(passed, width / Lanes8);
        return (int)(vector * Lanes8 + lane);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Passed(Vector256<float> reached, Vector256<float> point) =>
        (uint)BitOperations.PopCount(Vector256.LessThan(reached, point).ExtractMostSignificantBits());
}
