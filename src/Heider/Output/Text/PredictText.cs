using Heider.Analyses;
using Heider.Core;

namespace Heider.Output;

internal static class PredictText
{
    private const int MostShown = 20;

    public static void Write(Page page, PredictResult result)
    {
        string auc = result.Auc is { } value ? Invariant($"; the AUC is {value:F3}") : "";
        page.Paragraph(
            $"{CheckWords.Accuracy(result.Accuracy)} of hidden signs are predicted rightly, "
                + $"against {CheckWords.Accuracy(result.GuessingAccuracy)} by guessing{auc}."
        );
        if (result.Network.HasDependentTies)
            page.Paragraph($"{CorrelationWords.Predictable} {CorrelationWords.Remedy}");
        page.Paragraph(Model(result));
        page.Paragraph(Explanation.Cautions(result.End));
        page.Blank();
        page.Paragraph(NetworkWords.Heading(result.Network));
        if (result.Options.Pairs is null)
            Surprising(page, result);
        else
            Predictions(page, result);
    }

    public static string[][] SurpriseTable(
        IEnumerable<(string Source, string Target, int Sign, double Negative)> ties
    ) =>
        [
            ["Source", "Target", "Sign", "Chance of that sign"],
            .. ties.Select(tie =>
                (string[])
                    [
                        Label(tie.Source),
                        Label(tie.Target),
                        tie.Sign < 0 ? "negative" : "positive",
                        Chance(tie.Sign < 0 ? tie.Negative : 1 - tie.Negative),
                    ]
            ),
        ];

    private static string Model(PredictResult result)
    {
        string by = result.Model switch
        {
            PredictingModel.Negativity => "each node's negativity",
            PredictingModel.Camps => "camps, or leanings",
            _ => "groups with any mix of signs",
        };
        return result.Network.IsDirected
            ? $"The chances come from {by}, and from the arc that goes back, where there is one."
            : $"The chances come from {by}.";
    }

    private static void Surprising(Page page, PredictResult result)
    {
        string ties = $"{result.Network.TieNoun}s";
        if (result.Surprising.Count == 0)
        {
            page.Line($"None of the hidden {ties} was predicted wrongly.");
            return;
        }
        string among =
            result.HiddenShare < 1 ? Invariant($", among the {100 * result.HiddenShare:F0}% that were hidden") : "";
        page.Line($"The most surprising {ties}{among}:");
        page.Table(SurpriseTable(result.Surprising));
    }

    private static void Predictions(Page page, PredictResult result)
    {
        var shown = result.Predictions.Take(MostShown);
        page.Table([
            ["Source", "Target", "Chance of a negative tie"],
            .. shown.Select(pair => (string[])[Label(pair.Source), Label(pair.Target), Chance(pair.Negative)]),
        ]);
        if (result.Predictions.Count > MostShown)
            page.Line(Invariant($"  and {result.Predictions.Count - MostShown} more; {FitText.JsonListsAll}"));
    }

    private static string Label(string label) => Wording.Printable(label, 30);

    private static string Chance(double chance) =>
        chance < 0.001 ? "under 0.1%"
        : chance > 0.999 ? "over 99.9%"
        : Invariant($"{100 * chance:F1}%");
}
