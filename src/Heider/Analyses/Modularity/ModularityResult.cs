using Heider.Analyses;
using Heider.Models;

namespace Heider;

/// <summary>A partition's signed modularity, and its frustration beside what chance would give.</summary>
public sealed class ModularityResult : AnalysisResult
{
    internal ModularityResult(SignedNetwork network, ModularityOptions options, Partition partition, PairModel model)
        : base(network)
    {
        Options = options;
        Partition = partition;
        Residual = model.Residual;
        Note(model.Warning);
        Misplaced = Misplaced.In(network, partition.Index);
        Frustration = Misplaced.Count;
        MisplacedWeight = Misplaced.F;

        double positive = network.TotalWeight(0);
        double total = positive + network.TotalWeight(1);
        var (positiveInside, negativeInside) = model.ExpectedInside(partition);
        double gamma = options.Resolution;
        ExpectedFrustration = Tidy(negativeInside + model.ExpectedPositive - positiveInside);
        Value = Tidy(positive - Misplaced.F - gamma * positiveInside + gamma * negativeInside);
        Normalised = total == 0 ? 0 : Math.Round((Value - gamma * model.ExpectedOfLoops) / total, 12) + 0.0;
    }

    /// <summary>
    /// Q, the sum over pairs inside blocks of (a⁺ − p⁺) − (a⁻ − p⁻); not normalised. A greater one may exist.
    /// </summary>
    public double Value { get; }

    /// <summary>The best partition found.</summary>
    public Partition Partition { get; }

    /// <summary>
    /// Q as papers print it, from −1 to 1: over the total weight of both signs, and under chung-lu less what the null
    /// expects between each node and itself (Gómez, Jensen and Arenas 2009).
    /// </summary>
    public double Normalised { get; }

    /// <summary>The number of links that this partition misplaces, which without weights is F.</summary>
    public int Frustration { get; }

    /// <summary>F at this partition: the weight of the links that it misplaces.</summary>
    public double MisplacedWeight { get; }

    /// <summary>⟨F⟩, the frustration that the null model expects at this partition.</summary>
    public double ExpectedFrustration { get; }

    /// <summary>
    /// For the signed configuration model, the largest gap between an expected degree and the observed one.
    /// </summary>
    public double? Residual { get; }

    /// <summary>Why the null model is doubtful for this network, if it is.</summary>
    public string? Warning => NotesIn(OptionSpelling.CSharp) is [var warning] ? warning : null;

    /// <summary>Whether the search did all its work.</summary>
    public SearchEnd End { get; internal init; }

    internal ModularityOptions Options { get; }

    internal Misplaced Misplaced { get; }

    /// <summary>The paper's test F &lt; ⟨F⟩, with a margin for the solver's rounding.</summary>
    internal bool BelowExpectation =>
        MisplacedWeight < ExpectedFrustration - (Network.IsWeighted ? 1e-9 * ExpectedFrustration : 1e-6);

    internal override T Accept<T>(IResultVisitor<T> visitor) => visitor.Visit(this);

    // Counts are rid of their rounding error. Weights may be of any size, so no number of decimals would suit them.
    private double Tidy(double value) => (Network.IsWeighted ? value : Math.Round(value, 9)) + 0.0;
}
