namespace Heider;

/// <summary>The score that chooses the blocks and their number. Lower is better.</summary>
public enum Criterion
{
    /// <summary>BIC + 2 Σ N_r ln(N/N_r) + (k−1) ln N. It also charges for the partition, so it rarely finds blocks in noise.</summary>
    Icl,

    /// <summary>k(k+1) ln n − 2 ln 𝓛, the criterion of Gallo, Garlaschelli and Squartini.</summary>
    Bic,
}

/// <summary>Which signed block model to fit.</summary>
public enum BlockModel
{
    /// <summary>All pairs in a cell have the same chances.</summary>
    Plain,

    /// <summary>Chances grow with each node's positive and negative degree, so hubs need no blocks of their own. Its scores cannot be compared with the plain model's.</summary>
    DegreeCorrected,
}

/// <summary>How to look for the best partition.</summary>
public enum SearchMethod
{
    /// <summary>Annealed moves with merges and splits.</summary>
    Default,

    /// <summary>The greedy search of Gallo, Garlaschelli and Squartini, for replication. It minimises BIC and stops early.</summary>
    Paper,
}

/// <summary>How to fit the signed block model.</summary>
public sealed record AssessOptions : SearchOptions
{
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
