using Heider.Analyses;
using Heider.Core;

namespace Heider.Output;

/// <summary>A comparison as tables and their legends.</summary>
internal static class ComparisonWords
{
    public const string AgreementLegend =
        "How far the partitions agree (adjusted Rand index: 1 is the same, 0 is chance):";

    public static string ScoreLegend(NullModel model) =>
        "Each row is the best partition found by one method, scored by every measure. "
        + "Its verdict is by the paper's strict rule, in the row of the camps too. "
        + $"Lower is better, except for Q (null model: {model.Name()}). * marks a proved minimum.";

    public static string[][] ScoreTable(Comparison result) =>
        [["Method", "k", "Verdict", .. Comparison.Measures], .. result.Methods.Select(ScoreRow)];

    public static string[][] AgreementTable(Comparison result) =>
        [["", .. Comparison.MethodNames], .. result.Agreement().Select(AgreementRow)];

    private static string[] ScoreRow(MethodResult method, int row)
    {
        string Score(double score, int column) =>
            Invariant($"{score:0.#}") + (method.Proved && column == row ? "*" : "");
        string blocks = Invariant($"{method.Fit.Partition.BlockCount}");
        return [method.Method, blocks, method.Fit.Verdict.Name(), .. method.Scores.Select(Score)];
    }

    private static string[] AgreementRow(double[] indices, int row)
    {
        // Adding zero turns -0 into 0.
        static string Index(double index) => Invariant($"{Math.Round(index, 2) + 0.0:F2}");
        return [Comparison.MethodNames[row], .. indices.Select(Index)];
    }
}
