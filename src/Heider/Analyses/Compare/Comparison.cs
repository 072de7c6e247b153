using Heider.Analyses;
using Heider.Models;

namespace Heider;

/// <summary>
/// Camps, the block model and the classical tests on one network, each one's partition scored by every measure.
/// </summary>
public sealed class Comparison : AnalysisResult
{
    internal Comparison(CompareOptions options, Assessment assessment, List<MethodResult> methods, string? warning)
        : base(assessment.Network)
    {
        Options = options;
        Assessment = assessment;
        Methods = methods;
        Note(warning);
    }

    /// <summary>
    /// The measures' names. Each method minimises the measure of its name, except that Q is maximised.
    /// </summary>
    internal static string[] Measures { get; } = ["ICL", "BIC", "F", "G(0.2)", "G(0.8)", "Q"];

    /// <summary>A method for each measure, and last the leading camps, which optimise none of them.</summary>
    internal static string[] MethodNames { get; } = [.. Measures, "camps"];

    /// <summary>The camps, and the block model's partition for each criterion.</summary>
    public Assessment Assessment { get; }

    /// <summary>
    /// The best partition that each method found, by its name: ICL, BIC, F, G(0.2), G(0.8), Q and camps.
    /// </summary>
    public IReadOnlyDictionary<string, BlockFit> Fits =>
        Methods.ToDictionary(method => method.Method, method => method.Fit);

    /// <summary>Whether the searches did all their work.</summary>
    public SearchEnd End { get; internal init; }

    internal CompareOptions Options { get; }

    internal IReadOnlyList<MethodResult> Methods { get; }

    /// <summary>The adjusted Rand index of every two methods.</summary>
    internal double[][] Agreement() =>
        [.. Methods.Select(a => Methods.Select(b => AdjustedRand.Of(a.Fit.Partition, b.Fit.Partition)).ToArray())];

    internal override T Accept<T>(IResultVisitor<T> visitor) => visitor.Visit(this);
}
