using Heider.Analyses;
using Heider.Reading;

namespace Heider;

/// <summary>The ties that were built from observations, each with its test.</summary>
public sealed class TiesResult : AnalysisResult
{
    internal TiesResult(SignedNetwork network, TieTests tests)
        : base(network)
    {
        // Options such as that for the largest component may have dropped nodes since the tests.
        var finder = NodeFinder.In(network);
        string?[] labels =
        [
            .. tests.Labels.Select(label => finder.TryFind(label, out int node) ? network.Labels[node] : null),
        ];
        var left = tests.Kept.Where(pair => labels[pair.Source] is not null && labels[pair.Target] is not null);
        Ties = [.. left.Select(pair => (labels[pair.Source]!, labels[pair.Target]!, pair.Strength, pair.P))];
    }

    /// <summary>The pairs that passed. The strength has the tie's sign, and p is two-sided.</summary>
    public IReadOnlyList<(string Source, string Target, double Strength, double P)> Ties { get; }

    internal override T Accept<T>(IResultVisitor<T> visitor) => visitor.Visit(this);
}
