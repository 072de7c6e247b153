namespace Heider;

/// <summary>Which signs to predict.</summary>
public sealed record PredictOptions : SearchOptions
{
    /// <summary>
    /// Pairs of labels; in a directed network, from the first to the second. A label that the network lacks stands for
    /// a typical node.
    /// </summary>
    public IReadOnlyList<(string Source, string Target)>? Pairs { get; init; }
}
