namespace Heider;

/// <summary>
/// How often the headline and the block model survived refits of the network with a tenth of its links removed at
/// random.
/// </summary>
public sealed class Stability
{
    internal Stability(int refits, int? sameHeadline, int sameVerdict, int sameBlockCount) =>
        (Refits, SameHeadline, SameVerdict, SameBlockCount) = (refits, sameHeadline, sameVerdict, sameBlockCount);

    /// <summary>The refits that were finished.</summary>
    public int Refits { get; }

    /// <summary>
    /// How many of them gave the same <see cref="CampsResult.Answer"/>, and led with as many groups.
    /// Null if the assessment has no <see cref="Assessment.Camps"/>.
    /// </summary>
    public int? SameHeadline { get; }

    /// <summary>How many of them gave the block model the same verdict.</summary>
    public int SameVerdict { get; }

    /// <summary>How many of them gave the block model the same k.</summary>
    public int SameBlockCount { get; }
}
