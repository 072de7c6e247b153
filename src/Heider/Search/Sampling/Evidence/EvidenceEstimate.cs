namespace Heider.Search;

/// <summary>The logarithm of a Bayes factor against one chance for all signs.</summary>
/// <param name="Value">The estimate itself.</param>
/// <param name="Error">Its standard error; 0 if it was enumerated.</param>
internal sealed record EvidenceEstimate(double Value, double Error)
{
    /// <summary>The sweeps that it took.</summary>
    public int Sweeps { get; init; }

    /// <summary>The modes that were summed over, each with its share of the evidence, from the greatest down.</summary>
    public List<Weighted<Mode>> Modes { get; init; } = [];
}
