using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Heider.Search;

/// <summary>Work across the lanes of vectors.</summary>
internal static class Lanes
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<float> Greatest(Vector256<float> x)
    {
        x = Vector256.MaxNative(x, Vector256.Shuffle(x, Vector256.Create(4, 5, 6, 7, 0, 1, 2, 3)));
        x = Vector256.MaxNative(x, Vector256.Shuffle(x, Vector256.Create(2, 3, 0, 1, 6, 7, 4, 5)));
        return Vector256.MaxNative(x, Vector256.Shuffle(x, Vector256.Create(1, 0, 3, 2, 5, 4, 7, 6)));
    }

    /// <summary>Writes the rows of a square of eight floats a side as the columns of another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Transpose(ref float square, ref float other)
    {
        if (!Avx.IsSupported)
        {
            for (nuint row = 0; row < 8; row++)
            {
                for (nuint column = 0; column <= row; column++)
                {
                    float below = Unsafe.Add(ref square, row * 8 + column);
                    Unsafe.Add(ref other, row * 8 + column) = Unsafe.Add(ref square, column * 8 + row);
                    Unsafe.Add(ref other, column * 8 + row) = below;
                }
            }
            return;
        }
        var (a, b, c, d) = FourColumns(ref square);
        var (e, f, g, h) = FourColumns(ref Unsafe.Add(ref square, 4));
        a.StoreUnsafe(ref other);
        b.StoreUnsafe(ref other, 8);
        c.StoreUnsafe(ref other, 16);
        d.StoreUnsafe(ref other, 24);
        e.StoreUnsafe(ref other, 32);
        f.StoreUnsafe(ref other, 40);
        g.StoreUnsafe(ref other, 48);
        h.StoreUnsafe(ref other, 56);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Least(Vector256<uint> x)
    {
        var half = Vector128.Min(x.GetLower(), x.GetUpper());
        half = Vector128.Min(half, Vector128.Shuffle(half, Vector128.Create(2u, 3, 0, 1)));
        return Vector128.Min(half, Vector128.Shuffle(half, Vector128.Create(1u, 0, 3, 2))).ToScalar();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Vector256<float>, Vector256<float>, Vector256<float>, Vector256<float>) FourColumns(ref float first)
    {
        // Rows 0 to 3 go into the lower halves and rows 4 to 7 into the upper, and each half is then transposed.
        var w = Vector256.Create(Vector128.LoadUnsafe(ref first), Vector128.LoadUnsafe(ref first, 32));
        var x = Vector256.Create(Vector128.LoadUnsafe(ref first, 8), Vector128.LoadUnsafe(ref first, 40));
        var y = Vector256.Create(Vector128.LoadUnsafe(ref first, 16), Vector128.LoadUnsafe(ref first, 48));
        var z = Vector256.Create(Vector128.LoadUnsafe(ref first, 24), Vector128.LoadUnsafe(ref first, 56));
        (w, y) = (Avx.UnpackLow(w, y), Avx.UnpackHigh(w, y));
        (x, z) = (Avx.UnpackLow(x, z), Avx.UnpackHigh(x, z));
        return (Avx.UnpackLow(w, x), Avx.UnpackHigh(w, x), Avx.UnpackLow(y, z), Avx.UnpackHigh(y, z));
    }
}
