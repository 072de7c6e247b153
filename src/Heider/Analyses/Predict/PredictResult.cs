using Heider.Analyses;

namespace Heider;

/// <summary>The chances that some ties are negative, and how well the same model predicts hidden signs.</summary>
public sealed class PredictResult : AnalysisResult
{
    internal PredictResult(SignedNetwork network, PredictOptions options)
        : base(network) => Options = options;

    /// <summary>For each of <see cref="PredictOptions.Pairs"/>, the chance that a tie there is negative.</summary>
    public IReadOnlyList<(string Source, string Target, double Negative)> Predictions { get; internal init; } = [];

    /// <summary>
    /// How often a hidden negative tie got a higher chance than a hidden positive one; null without both signs.
    /// </summary>
    public double? Auc { get; internal init; }

    /// <summary>The share of hidden signs that were predicted rightly.</summary>
    public double Accuracy { get; internal init; }

    /// <summary>
    /// The ties whose signs were least expected while hidden, with the chance given to a negative sign.
    /// </summary>
    public IReadOnlyList<(string Source, string Target, int Sign, double Negative)> Surprising { get; internal init; } =
    [];

    /// <summary>Whether the search did all its work.</summary>
    public SearchEnd End { get; internal init; }

    internal PredictOptions Options { get; }

    internal PredictingModel Model { get; init; }

    internal double GuessingAccuracy { get; init; }

    internal double HiddenShare { get; init; }

    internal override T Accept<T>(IResultVisitor<T> visitor) => visitor.Visit(this);
}
