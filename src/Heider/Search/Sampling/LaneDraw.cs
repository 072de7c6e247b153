using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Heider.Models;

namespace Heider.Search;

/// <summary>
/// Draws the labels of eight nodes at once, one in each lane. Nothing is then summed across a vector, and no work goes
/// to the padding of a row, which pays where there are few labels.
/// </summary>
internal static class LaneDraw
{
    /// <param name="rows">Eight rows of log-odds, each of one vector.</param>
    /// <param name="count">The number of labels.</param>
    /// <param name="shares">For each node, a uniform random number.</param>
    /// <param name="keepsChances">Whether the rows are to be replaced by chances. If not, they are spoilt.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<int> Draw(ref float rows, int count, Vector256<float> shares, bool keepsChances)
    {
        Lanes.Transpose(ref rows);
        var byLabel = MemoryMarshal.CreateSpan(ref Unsafe.As<float, Vector256<float>>(ref rows), SignModel.Lanes);
        var columns = byLabel[..count];
        var top = columns[0];
        foreach (var column in columns)
            top = Vector256.MaxNative(top, column);
        var total = Vector256<float>.Zero;
        foreach (ref var odds in columns)
        {
            odds = PortableExp.Of(odds - top);
            total += odds;
        }

        // A comparison that holds gives −1.
        var left = total * shares;
        var drawn = Vector256<int>.Zero;
        foreach (var odds in columns[..^1])
        {
            left -= odds;
            drawn -= Vector256.GreaterThan(left, Vector256<float>.Zero).AsInt32();
        }
        if (!keepsChances)
            return drawn;

        var factor = Vector256<float>.One / total;
        for (int label = 0; label < byLabel.Length; label++)
            byLabel[label] = label < count ? byLabel[label] * factor : default;
        Lanes.Transpose(ref rows);
        return drawn;
    }
}
