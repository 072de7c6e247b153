using Heider.Analyses;
using Heider.Models;
using Heider.Search;

namespace Heider;

/// <summary>
/// How well hidden signs are predicted by guessing, by each node's negativity alone, and with camps. A tenth of the
/// linked pairs is hidden at a time.
/// </summary>
public sealed class CampCheck
{
    private const int MostSurprising = 10;
    private readonly Predictions? ofHeadline;
    private readonly int[] nodeInWhole;

    internal CampCheck(CheckedModels tried, Predictor? headline)
    {
        var (signs, camps) = (tried.Signs, tried.Rule.Camps);
        ofHeadline = headline?.Hidden;
        nodeInWhole = tried.Linked.NodeInWhole;
        var (guessing, alone) = (signs.Guessing, signs.NegativityAlone.Hidden);
        Passed = tried.Rule.Passed;
        (Gain, Error) = camps.Hidden.Over(alone);
        Loss = (guessing.Loss, alone.Loss, camps.Loss);
        Accuracy = (guessing.Accuracy, alone.Accuracy, camps.Hidden.Accuracy);
        (Explained, ExplainedError) = headline?.Hidden.ShareExplained(guessing) ?? default;
        HeadlineAccuracy = (headline?.Hidden ?? guessing).Accuracy;
        NegativityIsRival = signs.NegativityIsRival;
        NegativityIsClear = signs.NegativityIsClear;
        HiddenShare = signs.HeldOut.HiddenShare;
    }

    /// <summary>Whether groups that keep to the camp rule survived it, or had no rival and beat chance.</summary>
    public bool Passed { get; }

    /// <summary>The loss of negativity alone less that with camps.</summary>
    public double Gain { get; }

    /// <summary>The standard error of <see cref="Gain"/>.</summary>
    public double Error { get; }

    /// <summary>−Σ ln P(sign) over all ties, for each of the three.</summary>
    public (double Base, double Negativity, double Camps) Loss { get; }

    /// <summary>The share of hidden signs that each of the three gets right.</summary>
    public (double Base, double Negativity, double Camps) Accuracy { get; }

    /// <summary>1 − the loss of the headline's model over that of guessing; 0 if nothing was found.</summary>
    public double Explained { get; }

    /// <summary>The standard error of <see cref="Explained"/>.</summary>
    public double ExplainedError { get; }

    internal double HeadlineAccuracy { get; }

    /// <summary>Negativity alone predicts better than guessing, however slightly.</summary>
    internal bool NegativityIsRival { get; }

    internal bool NegativityIsClear { get; }

    /// <summary>Negativity alone gives three quarters of the headline's fall in loss.</summary>
    internal bool IsMostlyNegativity => NegativityIsRival && Loss.Base - Loss.Negativity > 0.75 * Explained * Loss.Base;

    /// <summary>The share of the ties that were hidden at some time; below 1 on a large network.</summary>
    internal double HiddenShare { get; }

    /// <summary>
    /// The hidden ties that the headline's model least expected, and its chance that each is negative.
    /// </summary>
    internal List<(SignedTie Tie, double Negative)> Surprising =>
        field ??= ofHeadline?.MostSurprising(MostSurprising, nodeInWhole) ?? [];
}
