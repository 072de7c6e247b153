using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Heider.Reading;

/// <summary>Sums of products of long rows. Every processor adds the same numbers in the same order.</summary>
internal static class Products
{
    public const int Lanes = 8;

    /// <summary>Σ xy and Σ x²y².</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (double Sum, double Squares) Of(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        var sums = Vector256<double>.Zero;
        var squares = Vector256<double>.Zero;
        int at = 0;
        for (; at + 4 <= x.Length; at += 4)
        {
            var product = Vector256.Create(x.Slice(at, 4)) * Vector256.Create(y.Slice(at, 4));
            sums += product;
            squares += product * product;
        }
        double sum = sums[0] + sums[1] + (sums[2] + sums[3]);
        double square = squares[0] + squares[1] + (squares[2] + squares[3]);
        for (; at < x.Length; at++)
        {
            sum += x[at] * y[at];
            square += x[at] * y[at] * x[at] * y[at];
        }
        return (sum, square);
    }

    /// <summary>Σ xy of four rows with two others, in that order. Six loads so serve eight products.</summary>
    /// <param name="four">The start of the first of four rows that follow each other.</param>
    /// <param name="two">The same for the two.</param>
    /// <param name="length">Of a row, in whole vectors.</param>
    /// <param name="sums">Is given the eight sums.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void OfBlock(ref float four, ref float two, nuint length, Span<float> sums)
    {
        Vector256<float> a0 = default, a1 = default, b0 = default, b1 = default;
        Vector256<float> c0 = default, c1 = default, d0 = default, d1 = default;
        for (nuint at = 0; at < length; at += Lanes)
        {
            var first = Vector256.LoadUnsafe(ref two, at);
            var second = Vector256.LoadUnsafe(ref two, length + at);
            Add(ref a0, ref a1, Vector256.LoadUnsafe(ref four, at), first, second);
            Add(ref b0, ref b1, Vector256.LoadUnsafe(ref four, length + at), first, second);
            Add(ref c0, ref c1, Vector256.LoadUnsafe(ref four, 2 * length + at), first, second);
            Add(ref d0, ref d1, Vector256.LoadUnsafe(ref four, 3 * length + at), first, second);
        }
        (sums[0], sums[1], sums[2], sums[3]) = (Total(a0), Total(a1), Total(b0), Total(b1));
        (sums[4], sums[5], sums[6], sums[7]) = (Total(c0), Total(c1), Total(d0), Total(d1));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Add(
        ref Vector256<float> withFirst,
        ref Vector256<float> withSecond,
        Vector256<float> row,
        Vector256<float> first,
        Vector256<float> second
    )
    {
        withFirst += row * first;
        withSecond += row * second;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Total(Vector256<float> lanes)
    {
        var half = lanes.GetLower() + lanes.GetUpper();
        return half[0] + half[1] + (half[2] + half[3]);
    }
}
