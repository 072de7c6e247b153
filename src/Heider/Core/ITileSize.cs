namespace Heider.Core;

/// <summary>
/// How many vectors hold a node's row. As a type it is known to the compiler, which keeps the row in registers.
/// </summary>
internal interface ITileSize
{
    static abstract int Vectors { get; }
}

/// <summary>Asks for the plain code.</summary>
internal readonly struct NoVectors : ITileSize
{
    public static int Vectors => 0;
}

internal readonly struct OneVector : ITileSize
{
    public static int Vectors => 1;
}

internal readonly struct TwoVectors : ITileSize
{
    public static int Vectors => 2;
}

internal readonly struct ThreeVectors : ITileSize
{
    public static int Vectors => 3;
}

internal readonly struct FourVectors : ITileSize
{
    public static int Vectors => 4;
}

internal readonly struct SixVectors : ITileSize
{
    public static int Vectors => 6;
}

internal readonly struct EightVectors : ITileSize
{
    public static int Vectors => 8;
}
