using Heider.Analyses;

namespace Heider;

/// <summary>
/// The standard indices of balance and centrality. A is the signed adjacency matrix, P and M are its positive and
/// negative parts as 0 and 1, and D is the diagonal of degrees.
/// </summary>
public sealed class MeasuresResult : AnalysisResult
{
    internal MeasuresResult(SignedNetwork network, MeasuresOptions options)
        : base(network) => Options = options;

    /// <summary>The share of triangles with no negative link or with two.</summary>
    public Measure Triangles { get; internal init; } = null!;

    /// <summary>tr exp(A) / tr exp(P + M).</summary>
    public Measure Walks { get; internal init; } = null!;

    /// <summary>The natural logarithm of <see cref="Walks"/>, which holds a value too small for a double.</summary>
    public double? LogWalks { get; internal init; }

    /// <summary>1 − 2F/L, with F the least frustration found for two blocks.</summary>
    public Measure FrustrationIndex { get; internal init; } = null!;

    /// <summary>The least eigenvalue of D − A on the largest component.</summary>
    public Measure AlgebraicConflict { get; internal init; } = null!;

    /// <summary>
    /// The ordered triples with arcs a→b, b→c and a→c, and those whose signs have a positive product. Null unless the
    /// network is directed and the count was finished.
    /// </summary>
    public (long Total, long Balanced)? TransitiveTriples { get; internal init; }

    /// <summary>exp(A)ᵢᵢ / exp(P + M)ᵢᵢ.</summary>
    public NodeMeasure LocalBalance { get; internal init; } = null!;

    /// <summary>PN centrality: (I − (P − 2M) / (2N − 2))⁻¹ 1.</summary>
    public NodeMeasure Pn { get; internal init; } = null!;

    /// <summary>
    /// The eigenvector of A's greatest eigenvalue, with its entry of greatest magnitude scaled to +1.
    /// </summary>
    public NodeMeasure Eigenvector { get; internal init; } = null!;

    /// <summary>Whether all the work was done.</summary>
    public SearchEnd End { get; internal init; }

    internal MeasuresOptions Options { get; }

    internal ArcDegrees? ArcDegrees { get; init; }

    internal override T Accept<T>(IResultVisitor<T> visitor) => visitor.Visit(this);
}
