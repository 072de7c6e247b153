using Heider.Search;

namespace Heider;

/// <summary>How to look for the best partition.</summary>
public enum SearchMethod
{
    /// <summary>Annealed moves with merges and splits.</summary>
    Default,

    /// <summary>
    /// The greedy search of Gallo, Garlaschelli and Squartini, for replication. It minimises BIC and stops early.
    /// </summary>
    Paper,
}

/// <summary>How to fit the signed block model.</summary>
public sealed record AssessOptions : SearchOptions
{
    /// <summary>The most blocks that a fit can have.</summary>
    public static int MostBlocks => BlockFitter.MostBlocks;

    /// <summary>Fit by this criterion only. When null, ICL gives the headline and BIC the alternative.</summary>
    public Criterion? Criterion { get; init; }

    /// <summary>How to look for the best partition.</summary>
    public SearchMethod Search { get; init; }

    /// <summary>Exactly this many blocks; chosen by the criterion when null.</summary>
    public int? Blocks { get; init; }

    /// <summary>Which block model to fit.</summary>
    public BlockModel Model { get; init; }

    /// <summary>How many times to refit with a tenth of the links removed.</summary>
    public int Stability { get; init; }
}
