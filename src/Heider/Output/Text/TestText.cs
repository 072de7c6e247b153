using System.Globalization;
using Heider.Core;
using Heider.Models;

namespace Heider.Output;

internal static class TestText
{
    public static void Write(Page page, TestResult result)
    {
        page.Paragraph(Conclusion(result));
        if (result.Network.HasDependentTies)
        {
            page.Paragraph(CorrelationWords.Remedy);
        }
        else if (result.NegativityIsClear)
        {
            page.Paragraph(
                "But the nodes differ in negativity, and that alone can beat this null model, with no camps at all. "
                    + $"To allow for it, give {AnalysisOption.Null.With(NullModel.SignedDegrees)}."
            );
        }
        page.Paragraph(Explanation.Cautions(result.End));
        page.Blank();
        page.Paragraph(NetworkWords.Heading(result.Network));
        double leastP = 1.0 / (1 + result.Samples);
        page.Paragraph(
            $"Null model: {result.Options.Null.Name()}, which keeps {Kept(result.Options.Null)}. "
                + Invariant($"With {Wording.Count(result.Samples, "sample")}, p cannot be below {leastP:G2}.")
        );
        page.Blank();
        page.Table([
            ["", "Observed", "Null mean", "z", "p"],
            TestedRow("Least frustration F found", result.Frustration),
            TestedRow("Share of strongly balanced triangles", result.StrongTriangles),
            TestedRow("Share of weakly balanced triangles", result.WeakTriangles),
            .. Triangles.Kinds.Zip(result.Census, CensusRow),
        ]);
        page.Paragraph(CorrelationWords.Figures(result.Network));
    }

    private static string Conclusion(TestResult result) =>
        (result.Frustration.P <= TestResult.Level, result.StrongTriangles.P <= TestResult.Level) switch
        {
            _ when result.Network.HasDependentTies => CorrelationWords.Untested,
            _ when result.Samples < 19 => "Too few samples to tell: the 5% level needs at least 19.",
            (true, true) => "More balanced than chance, by frustration and by triangles (p at most 0.05).",
            (true, false) =>
                "More balanced than chance by frustration, but not by strongly balanced triangles (5% level).",
            (false, true) =>
                "More balanced than chance by strongly balanced triangles, but not by frustration (5% level).",
            _ => "Not shown to be more balanced than chance, "
                + "by frustration or by strongly balanced triangles (5% level).",
        };

    private static string Kept(NullModel model) =>
        model switch
        {
            NullModel.Srgm => "the numbers of positive and negative links on average",
            NullModel.Scm => "every node's two degrees on average",
            NullModel.Shuffle => "the links, and permutes their signs",
            _ => "the links, and every node's negative degree on average",
        };

    private static string[] TestedRow(string name, NullStatistic tested) =>
        [name, Number(tested.Observed), Number(tested.Mean), Number(tested.Z, "0.0"), Number(tested.P, "G2")];

    private static string[] CensusRow(string kind, NullStatistic count) =>
        [$"Triangles {kind}", Number(count.Observed), Number(count.Mean, "0.#"), Number(count.Z, "0.0")];

    private static string Number(double? value, string form = "0.###") =>
        value?.ToString(form, CultureInfo.InvariantCulture) ?? "-";
}
