namespace Heider;

/// <summary>
/// How often the headline survived refits of the network with a tenth of its links removed at random.
/// </summary>
public sealed class Stability
{
    internal Stability(int refits, int sameVerdict, int sameBlockCount) =>
        (Refits, SameVerdict, SameBlockCount) = (refits, sameVerdict, sameBlockCount);

    /// <summary>The refits that were finished.</summary>
    public int Refits { get; }

    /// <summary>How many of them gave the same verdict.</summary>
    public int SameVerdict { get; }

    /// <summary>How many of them gave the same k.</summary>
    public int SameBlockCount { get; }
}
