using Heider.Batches;
using Heider.Core;
using Heider.Output;

namespace Heider.Reports;

/// <summary>The report of a batch: the answer, its figures, who moved, the networks, and then the doubts.</summary>
internal static class SeriesReport
{
    private const double NarrowestMargin = 64;
    private const int MostMembersNamed = 200;

    public static ReportBuilder Build(BatchResult result, OptionSpelling spelling)
    {
        var series = result.Series;
        var words = new SeriesWords(series);
        var report = new ReportBuilder(result.Subject, words.Headline()).Say(words.Details());

        // One figure lies under the other, so that a network has the same place in both.
        var extras = new ExtraPanels(result);
        var axis = new SeriesAxis(series, Math.Max(NarrowestMargin, extras.Margin));
        report.Show(new TimelineFigure(series, axis, extras).Draw());
        if (FlowFigure.Of(series, axis) is { } flow)
            report.Show(flow);

        AddSteps(report, series, words);
        AddConsensus(report, series, words);
        AddNetworks(report, result);
        if (result.ErrorsIn(spelling).Concat(result.WarningsIn(spelling)).ToList() is { Count: > 0 } doubts)
            report.Section("Errors and warnings").Say(doubts);
        return report
            .Section("How the input was read")
            .Say(result.NotesIn(spelling).DefaultIfEmpty("Reading changed nothing."));
    }

    private static void AddSteps(ReportBuilder report, CampSeries series, SeriesWords words)
    {
        var steps = series.Weighed.FindAll(step => step.Changed || step.Switched.Count > 0);
        if (steps.Count == 0)
            return;
        string[] Cells(Step step) =>
        [
            words.Describe(step),
            step.Changed ? "yes" : "not clearly",
            Invariant($"{step.Evidence:F1}"),
            KnownWords.Index(step.Agreement),
        ];
        string[] headings = ["Step", "Changed", "Evidence", "Agreement"];
        report
            .Section("Who moved")
            .Add(Html.Table(steps.Select(Cells).Prepend(headings)).Class("scroll steps"))
            .Say(
                "Evidence is the logarithm of the Bayes factor for change. "
                    + $"Agreement is the adjusted Rand index of the two networks' {words.Noun}s, on their shared nodes."
            );
    }

    private static void AddConsensus(ReportBuilder report, CampSeries series, SeriesWords words)
    {
        if (series.IsOrdered || series.Consensus.Count == 0)
            return;
        string[] Cells(IGrouping<int, (string Node, int Camp, double Support)> camp)
        {
            var members = camp.OrderBy(member => member.Support)
                .Select(member => Invariant($"{Wording.Printable(member.Node, 60)} ({member.Support:F2})"));
            return
            [
                words.CampName(camp.Key),
                Invariant($"{camp.Count()}"),
                Invariant($"{camp.Average(member => member.Support):F2}"),
                Wording.List(members, MostMembersNamed),
            ];
        }

        string group = words.Noun;
        string[] headings = ["Name", "Nodes", "Mean support", "Members, the least supported first"];
        var camps = series.Consensus.GroupBy(member => member.Camp).OrderBy(camp => camp.Key);
        report
            .Section("The consensus")
            .Add(Html.Table(camps.Select(Cells).Prepend(headings)).Class("scroll consensus"))
            .Say(
                $"Each node is in its commonest {group}. Its support is its mean probability of that {group}, "
                    + $"over the networks with {group}s that hold it."
            );
    }

    private static void AddNetworks(ReportBuilder report, BatchResult result)
    {
        var table = new BatchTable(result.Series);
        report
            .Section("The networks")
            .Add(Html.Table(table.Main(result.HasTest, result.HasKnown)))
            .Say(table.Legend(result.HasKnown));
        if (result.HasMeasures)
            report.Add(Html.Table(table.Indices())).Say(BatchTable.IndexLegend);
    }
}
