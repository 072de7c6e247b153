using Heider.Analyses;

namespace Heider;

/// <summary>Whether a network is more balanced than random networks from a null model.</summary>
public sealed class TestResult : AnalysisResult
{
    /// <summary>The level at which the text calls a test significant.</summary>
    internal const double Level = 0.05;

    internal TestResult(SignedNetwork network, TestOptions options, NullComparison comparison, double? residual)
        : base(network)
    {
        Options = options;
        Samples = comparison.Samples;
        Frustration = comparison.Frustration;
        StrongTriangles = comparison.StrongTriangles;
        WeakTriangles = comparison.WeakTriangles;
        Census = comparison.Census;
        Residual = residual;
        Note(TestAnalysis.Warning(residual));
    }

    /// <summary>The least F that the search found.</summary>
    public NullStatistic Frustration { get; }

    /// <summary>The share of triangles with no negative link or with two.</summary>
    public NullStatistic StrongTriangles { get; }

    /// <summary>The share of triangles that do not have exactly one negative link.</summary>
    public NullStatistic WeakTriangles { get; }

    /// <summary>The samples that were finished.</summary>
    public int Samples { get; }

    /// <summary>For a fitted null model, the largest gap between an expected degree and the observed one.</summary>
    public double? Residual { get; }

    /// <summary>Whether all samples were drawn.</summary>
    public SearchEnd End { get; internal init; }

    internal TestOptions Options { get; }

    /// <summary>
    /// The test is significant, but under a null model that nodes of unequal negativity beat by themselves.
    /// </summary>
    internal bool NegativityIsClear { get; init; }

    internal NullStatistic[] Census { get; }

    internal override T Accept<T>(IResultVisitor<T> visitor) => visitor.Visit(this);
}
