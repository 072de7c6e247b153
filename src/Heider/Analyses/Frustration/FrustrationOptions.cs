using Heider.Search;

namespace Heider;

/// <summary>How to look for the least frustration.</summary>
public sealed record FrustrationOptions : SearchOptions
{
    /// <summary>The most optimal partitions that are listed.</summary>
    public static int MostOptima => OptimaListing.MostOptima;

    /// <summary>
    /// Minimise G(α) = α × negative links inside + (1−α) × positive links between, in place of F. From 0 to 1.
    /// </summary>
    public double? Alpha { get; init; }

    /// <summary>At most this many blocks; any number when null. 2 gives the classical frustration index.</summary>
    public int? Blocks { get; init; }

    /// <summary>
    /// The wanted sign of each cell, in place of the traditional rule: rows such as "+,-;-,*", where * is either sign.
    /// "relaxed" is all *, and needs <see cref="Blocks"/>.
    /// </summary>
    public string? Pattern { get; init; }

    /// <summary>
    /// List every optimal partition, up to 1000. For networks of up to 200 linked nodes; the listing stops after a
    /// minute unless a time limit is set.
    /// </summary>
    public bool AllOptima { get; init; }
}
