using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Heider.Models;

/// <summary>e^x for x up to 0. The library's vector Exp differs between processors in its last bits.</summary>
internal static class PortableExp
{
    private const float LogTwoOfE = 1.442695f;
    private const float LeastExponent = -90;

    // 2^f for f from −½ to ½, by Taylor's series.
    private const float C1 = 0.6931472f;
    private const float C2 = 0.2402265f;
    private const float C3 = 0.05550411f;
    private const float C4 = 0.009618129f;
    private const float C5 = 0.001333356f;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<float> Of(Vector256<float> x)
    {
        var exponent = Vector256.MaxNative(x * LogTwoOfE, Vector256.Create(LeastExponent));
        var whole = Vector256.Floor(exponent + Vector256.Create(0.5f));
        var f = exponent - whole;
        var square = f * f;
        var low = Vector256<float>.One + f * C1;
        var middle = Vector256.Create(C2) + f * C3;
        var high = Vector256.Create(C4) + f * C5;
        var power = (Vector256.ConvertToInt32Native(whole) + Vector256.Create(127)) << 23;
        return (low + square * (middle + square * high)) * power.AsSingle();
    }

    public static float Of(float x)
    {
        float exponent = Math.Max(x * LogTwoOfE, LeastExponent);
        float whole = MathF.Floor(exponent + 0.5f);
        float f = exponent - whole;
        float square = f * f;
        float low = 1 + f * C1;
        float middle = C2 + f * C3;
        float high = C4 + f * C5;
        return (low + square * (middle + square * high)) * BitConverter.Int32BitsToSingle(((int)whole + 127) << 23);
    }
}
