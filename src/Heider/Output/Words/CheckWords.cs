using Heider.Analyses;

namespace Heider.Output;

/// <summary>The check on hidden signs, in words and as a table.</summary>
internal static class CheckWords
{
    /// <summary>What the table and the figure call the three ways to predict.</summary>
    public static readonly string[] Ways = ["guessing", "negativity alone", "with camps"];

    public static string OfGroups(CampCheck check)
    {
        var (own, guessing, alone) = Percents(check.HeadlineAccuracy, check.Accuracy.Base, check.Accuracy.Negativity);
        string sentence =
            $"They predict {own} of hidden signs, against {guessing} by guessing and {alone} by each node's negativity";
        return check.IsMostlyNegativity ? $"{sentence}, which does most of the work." : $"{sentence} alone.";
    }

    public static string OfNegativity(CampCheck check)
    {
        var (alone, guessing, camps) = Percents(check.Accuracy.Negativity, check.Accuracy.Base, check.Accuracy.Camps);
        return $"Each node's negativity predicts {alone} of hidden signs, against {guessing} by guessing "
            + $"and {camps} with camps added.";
    }

    public static string OfUndecided(CampCheck check)
    {
        var (camps, guessing, alone) = Percents(check.Accuracy.Camps, check.Accuracy.Base, check.Accuracy.Negativity);
        return $"They predict {camps} of hidden signs, against {guessing} by guessing and {alone} by each node's "
            + "negativity alone, which is too close to call.";
    }

    public static string[][] Table(CampCheck check)
    {
        static string[] Row(string way, double accuracy, double loss) =>
            [way, Accuracy(accuracy), Invariant($"{loss:F1}")];
        return
        [
            ["Hidden signs by", "Right", "Loss"],
            Row(Ways[0], check.Accuracy.Base, check.Loss.Base),
            Row(Ways[1], check.Accuracy.Negativity, check.Loss.Negativity),
            Row(Ways[2], check.Accuracy.Camps, check.Loss.Camps),
        ];
    }

    public static string Legend(CampCheck check, SignedNetwork network)
    {
        string hidden =
            check.HiddenShare < 1
                ? Invariant($"{100 * check.HiddenShare:F0}% of the ties were hidden, a tenth at a time; ")
                    + "losses are scaled to all."
                : "Each tenth of the ties was hidden in turn, and predicted from the rest.";
        if (network.HasDependentTies)
            return $"{hidden} {CorrelationWords.Predictable}";
        string gain = $"Camps gain {Gain(check)} over negativity alone";
        string rule = check.NegativityIsRival
            ? Invariant($"; to lead, they need at least {NeededGain(check):F1}.")
            : ", which does no better than guessing, and so is no rival.";
        return $"{hidden} The loss sums −ln of the chance given to the true sign. {gain}{rule}";
    }

    public static string Gain(CampCheck check) => Invariant($"{Math.Round(check.Gain, 1) + 0.0:F1} ± {check.Error:F1}");

    /// <summary>The greatest of the three bars that <see cref="HeadlineRule"/> sets for the gain.</summary>
    public static double NeededGain(CampCheck check)
    {
        double refinement = HeadlineRule.LeastShareOfNegativity * (check.Loss.Base - check.Loss.Negativity);
        return Math.Max(Math.Max(VerdictRule.Decisive, 2 * check.Error), refinement);
    }

    /// <summary>A share of right signs, in tenths of a percent.</summary>
    public static string Accuracy(double share) => Invariant($"{Rounded(share, 1000):F1}%");

    /// <summary>In percent, to the nearest of so many parts. Only all is 100.</summary>
    private static double Rounded(double share, int parts) =>
        Math.Min(Math.Round(share * parts), share > 1 - 1e-9 ? parts : parts - 1) * 100 / parts;

    /// <summary>Whole percents, or tenths where those would hide the first one's lead.</summary>
    private static (string, string, string) Percents(double first, double second, double third)
    {
        int parts =
            Rounded(first, 100) == Rounded(second, 100) || Rounded(first, 100) == Rounded(third, 100) ? 1000 : 100;
        string Percent(double share) => Invariant($"{Rounded(share, parts):0.#}%");
        return (Percent(first), Percent(second), Percent(third));
    }
}
