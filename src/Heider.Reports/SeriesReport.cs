using Heider.Batches;
using Heider.Core;

namespace Heider.Reports;

/// <summary>The report of a batch: camps, blocks and frustration along the series.</summary>
internal static class SeriesReport
{
    private const double PanelHeight = 170;
    private const double LegendHeight = 40;
    private const double NamesHeight = 120;
    private const string Caption =
        "Along the series, from the top: how much of the pattern in the signs is explained by camps, with a gap "
        + "where chance explains the signs or the search was cut short; what the signs show; the number of those groups and of the block model's "
        + "blocks; the block model's verdict; and the least frustration found.";
    private const string IndexCaption =
        "Below those are three indices that are 1 in a balanced network, and the algebraic conflict, which is 0 there.";

    // In the order of CampVerdict.
    private static readonly string[] Readings = ["no camps", "two camps", "more camps", "other groups"];

    public static ReportBuilder Build(BatchResult result, OptionSpelling spelling)
    {
        string caption = result.HasMeasures ? $"{Caption} {IndexCaption}" : Caption;
        var words = new SeriesWords(result.Series);
        var table = new BatchTable(result.Series);
        var report = new ReportBuilder(result.Subject, words.Headline())
            .Say(words.Details())
            .Say(result.WarningsIn(spelling))
            .Show(new Figure("timeline", Timeline(result.Rows, result.HasMeasures), caption))
            .Section("The table")
            .Add(Html.Table(table.Main(result.HasTest, result.HasKnown)))
            .Say(table.Legend(result.HasKnown));
        if (result.HasMeasures)
            report.Add(Html.Table(table.Indices())).Say(BatchTable.IndexLegend);
        return report
            .Say(result.ErrorsIn(spelling))
            .Section("How the input was read")
            .Say(result.NotesIn(spelling).DefaultIfEmpty("Reading changed nothing."));
    }

    private static XElement Timeline(List<BatchRow> rows, bool withMeasures)
    {
        string[] verdicts = [.. Enum.GetValues<Verdict>().Select(verdict => verdict.Name())];
        double? VerdictLevel(BatchRow row) =>
            Array.IndexOf(verdicts, (string?)row.Cells["verdict"]) is var at and >= 0 ? at : null;

        Line Along(string name, Func<BatchRow, double?> value) =>
            new(name, rows.Select((row, at) => ((double)at, value(row) ?? double.NaN)));

        var anyCamps = Along("Camps", row => 100 * row.FinishedCamps?.Share);
        var twoCamps = Along("Two camps", row => 100 * row.FinishedCamps?.TwoCampShare);
        var reading = Along("Reading", row => (int?)row.FinishedCamps?.Leading) with { PointsOnly = true };
        var groups = Along("Groups", row => row.FinishedCamps?.LeadingCount);
        var blocks = Along("Blocks", row => (int?)row.Cells["k"]);
        var verdict = Along("Verdict", VerdictLevel) with { PointsOnly = true };
        var frustration = Along("Least F", row => 100 * (double?)row.Cells["frustrationShare"]);
        List<LineChart> panels =
        [
            Panel(rows, "Share explained, %", anyCamps, twoCamps) with { Height = 1.5 * PanelHeight + LegendHeight },
            Panel(rows, "", reading) with { YNames = Readings },
            Panel(rows, "Number, k", groups, blocks) with { WholeY = true },
            Panel(rows, "Blocks", verdict) with { YNames = verdicts },
            Panel(rows, "Least F, % of links", frustration),
        ];
        if (withMeasures)
        {
            Line Index(string name, string column) => Along(name, row => (double?)row.Cells[column]);
            Line[] indices =
                [Index("Triangles", "triangles"), Index("Walks", "walks"), Index("Frustration", "frustrationIndex")];
            panels.Add(Panel(rows, "Index of balance", indices) with { Height = 1.5 * PanelHeight + LegendHeight });
            panels.Add(Panel(rows, "Algebraic conflict", Index("Conflict", "algebraicConflict")));
        }
        panels[^1] = panels[^1] with
        {
            XNames = [.. rows.Select(row => row.Name)],
            Height = PanelHeight + NamesHeight,
            Margins = new(130, 0, 24, 12 + NamesHeight),
        };
        return Stack(panels);
    }

    private static LineChart Panel(List<BatchRow> rows, string title, params Line[] lines)
    {
        double legend = lines.Length > 1 ? LegendHeight : 0;
        return new("", title, lines)
        {
            Height = PanelHeight + legend,
            XNames = [.. rows.Select(_ => "")],
            Margins = new(130, 0, 24, 12),
        };
    }

    private static XElement Stack(List<LineChart> panels)
    {
        var placed = new List<XElement>();
        double top = 0;
        foreach (var panel in panels)
        {
            placed.Add(Svg.Element("g", ("transform", Invariant($"translate(0 {top})"))).With(panel.Draw().Elements()));
            top += panel.Height;
        }
        return Svg.Canvas(top).With(placed);
    }
}
