using Heider.Analyses;

namespace Heider;

/// <summary>The answer to whether a network is balanced, and into which groups.</summary>
public sealed class Assessment : AnalysisResult
{
    internal Assessment(SignedNetwork network, AssessOptions options, BlockFit fit)
        : base(network)
    {
        Options = options;
        Fit = fit;
    }

    /// <summary>
    /// The evidence for camps, which is the answer to lead with. Null if a criterion or the paper's search was chosen.
    /// </summary>
    public CampsResult? Camps { get; internal init; }

    /// <summary>The block model's verdict, by the paper's strict rule.</summary>
    public Verdict Verdict => Fit.Verdict;

    /// <summary>The block model: the best that the search found, which need not be the best that exists.</summary>
    public BlockFit Fit { get; }

    /// <summary>The BIC fit, when both criteria ran.</summary>
    public BlockFit? Alternative { get; internal init; }

    /// <summary>How often the headline and the block model survived refits, when they were asked for.</summary>
    public Stability? Stability { get; internal init; }

    /// <summary>Whether the search did all its work.</summary>
    public SearchEnd End { get; internal init; }

    internal AssessOptions Options { get; }

    internal override T Accept<T>(IResultVisitor<T> visitor) => visitor.Visit(this);
}
