using Heider.Analyses;
using Heider.Core;

namespace Heider.Output;

internal static class MeasuresText
{
    private const int NodesShown = 3;
    private const int LongestLabel = 24;

    public static void Write(Page page, MeasuresResult result)
    {
        page.Paragraph(NetworkWords.Heading(result.Network));
        page.Paragraph(Explanation.Cautions(result.End));
        List<(MeasureWords Words, Measure Measure)> indices = [.. MeasureWords.Indices(result)];
        if (result.Network.IsDirected)
            indices.Add((MeasureWords.TransitiveTriples, MeasureWords.TripleShare(result)));
        foreach (var (words, index) in indices)
        {
            string value = index.Value is { } number ? Number(number) : "no value";
            Entry(page, words, value, index.Error, index.Remark);
        }

        var ofNodes = MeasureWords.OfNodes(result);
        foreach (var (words, measure) in ofNodes)
        {
            int[] ranked = Ranked(measure);
            string Value(int node) => Number(measure.Values[node]!.Value);
            string Named(int node) => $"{Wording.Printable(result.Network.Labels[node], LongestLabel)} ({Value(node)})";

            // The range of a few nodes would pass for that of the network.
            if (2 * ranked.Length <= measure.Values.Count)
            {
                string few = ranked.Length == 0 ? "no value" : $"only for {Wording.Count(ranked.Length, "node")}";
                Entry(page, words, few, measure.Error, measure.Remark);
                continue;
            }
            string range = $"{Value(ranked[^1])} to {Value(ranked[0])}";
            Entry(page, words, range, measure.Error, measure.Remark);
            if (Value(ranked[0]) == Value(ranked[^1]))
                continue;
            int shown = Math.Min(NodesShown, ranked.Length / 2);
            page.Table([
                ["Highest", .. ranked.Take(shown).Select(Named)],
                ["Lowest", .. ranked.TakeLast(shown).Reverse().Select(Named)],
            ]);
        }

        if (result.ArcDegrees is { } degrees)
            NegativeArcs(page, result.Network, degrees);

        bool rough = indices.Exists(index => index.Measure.Error is not null)
            || Array.Exists(ofNodes, index => index.Measure.Error is not null || HasGaps(index.Measure));
        if (rough && result.End == SearchEnd.Completed && result.Options.Effort != Effort.Thorough)
        {
            string thorough = AnalysisOption.Effort.With(Effort.Thorough);
            page.Blank();
            page.Paragraph($"{thorough} works longer on what is estimated or left out.");
        }
        if (result.FrustrationIndex.Error is not null)
        {
            string inTwo = AnalysisOption.Blocks.With("2");
            page.Paragraph($"'frustration' with {inTwo} and {AnalysisOption.Exact} tries to prove the least F.");
        }
    }

    private static void NegativeArcs(Page page, SignedNetwork network, ArcDegrees degrees)
    {
        if (!Array.Exists(degrees.NegativeOut, count => count > 0))
            return;
        string Named(int node) =>
            Wording.Printable(network.Labels[node], LongestLabel)
            + Invariant($" ({degrees.NegativeOut[node]} given, {degrees.NegativeIn[node]} received)");
        string Most(int[] counts)
        {
            var nodes = Enumerable.Range(0, counts.Length).Where(node => counts[node] > 0);
            return string.Join(", ", nodes.OrderByDescending(node => counts[node]).Take(NodesShown).Select(Named));
        }

        page.Blank();
        page.Paragraph($"Most negative ties given: {Most(degrees.NegativeOut)}.");
        page.Paragraph($"Most negative ties received: {Most(degrees.NegativeIn)}.");
    }

    private static void Entry(Page page, MeasureWords words, string value, double? error, string? remark)
    {
        string estimate = error is null ? "" : Invariant($" (estimate, error {error:G2})");
        page.Blank();
        page.Paragraph($"{words.Name} ({words.Source}): {value}{estimate}");
        page.Paragraph(words.Reading);
        page.Paragraph(remark);
    }

    private static bool HasGaps(NodeMeasure measure) =>
        measure.Remark?.StartsWith(MeasuresPlan.LeftOut, StringComparison.Ordinal) == true;

    /// <summary>The nodes that have a value, from the highest down.</summary>
    private static int[] Ranked(NodeMeasure measure)
    {
        var nodes = Enumerable.Range(0, measure.Values.Count).Where(node => measure.Values[node] is not null);
        return [.. nodes.OrderByDescending(node => measure.Values[node])];
    }

    private static string Number(double value) => Invariant($"{value:G4}");
}
