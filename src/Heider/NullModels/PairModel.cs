namespace Heider;

/// <summary>What a network would look like by chance.</summary>
public enum NullModel
{
    /// <summary>The signed random graph model: every pair has the network's overall p⁺ and p⁻.</summary>
    Srgm,

    /// <summary>p± = kᵢ± kⱼ± / 2L±, which can exceed 1 between hubs. For modularity only.</summary>
    ChungLu,

    /// <summary>The signed configuration model: every node keeps its positive and its negative degree on average.</summary>
    Scm,

    /// <summary>The same links with their signs permuted. For tests only.</summary>
    Shuffle,

    /// <summary>The same links, with signs drawn so that every node keeps its negative degree on average. For tests only.</summary>
    SignedDegrees,
}

/// <summary>A null model that gives every pair of nodes a chance of a positive link and of a negative one.</summary>
internal abstract class PairModel
{
    public virtual double? Residual => null;

    public virtual string? Warning => null;

    /// <summary>The sum of p⁺ over all pairs.</summary>
    public abstract double ExpectedPositive { get; }

    public static PairModel Fit(SignedNetwork network, NullModel model, SearchRun run) =>
        model switch
        {
            NullModel.Srgm => new RandomGraphModel(network),
            NullModel.ChungLu => new ChungLuModel(network),
            NullModel.Scm => new ConfigurationModel(network, run),
            _ => throw new InputException($"Modularity needs --null srgm, chung-lu or scm, not {model.Name()}."),
        };

    /// <summary>The sums of p⁺ and p⁻ over the pairs inside blocks.</summary>
    public abstract (double Positive, double Negative) ExpectedInside(Partition partition);

    /// <summary>p⁺ − p⁻ in the form that the search needs.</summary>
    public abstract NullTerm NullTerm();
}
