using Heider.Batches;
using Heider.Core;

namespace Heider.Reports;

/// <summary>The panels of a timeline that come on request. One that is constant or empty is left out.</summary>
internal sealed class ExtraPanels
{
    private const double PanelHeight = 160;
    private const double LegendHeight = 40;

    private readonly CampSeries series;
    private readonly List<LineChart> charts = [];

    public ExtraPanels(BatchResult result)
    {
        series = result.Series;
        if (result.HasAllPanels)
            AddFits();
        if (result.HasMeasures)
            AddIndices();
    }

    /// <summary>What the panels show, from the top.</summary>
    public List<string> Shown { get; } = [];

    /// <summary>What was asked for, but does not vary.</summary>
    public List<string> LeftOut { get; } = [];

    /// <summary>The room that titles and labels need on the left.</summary>
    public double Margin =>
        charts.Exists(chart => chart.YNames is not null) ? 130
        : charts.Count > 0 ? 92
        : 0;

    public double Height => charts.Sum(chart => chart.Height);

    public IEnumerable<XElement> Draw(SeriesAxis axis, double top)
    {
        foreach (var chart in charts)
        {
            var picture = (chart with { Places = axis.Count, Margins = new(axis.Left, 0, 0, 0) }).Draw();
            yield return Svg.Element("g", ("transform", Invariant($"translate(0 {top})"))).With(picture.Elements());
            top += chart.Height;
        }
    }

    private void AddFits()
    {
        string[] verdicts = [.. Enum.GetValues<Verdict>().Select(verdict => verdict.Name())];
        double? Level(BatchRow row) =>
            Array.IndexOf(verdicts, (string?)row.Cells["verdict"]) is >= 0 and var at ? at : null;

        var groups = Along("Groups", row => row.FinishedCamps?.LeadingCount);
        var blocks = Along("Blocks", row => (int?)row.Cells["k"]) with { IsHollow = true };
        var verdict = Along("Verdict", Level) with { PointsOnly = true };
        var frustration = Along("Least F", row => 100 * (double?)row.Cells["frustrationShare"]);
        Add("the number of groups and of blocks", new("", "Number, k", groups, blocks) { WholeY = true });
        Add("the block model's verdict", new("", "Blocks", verdict) { YNames = verdicts });
        Add("the least frustration found", new("", "Least F, % of links", frustration));
    }

    private void AddIndices()
    {
        Line Index(string name, string column) => Along(name, row => (double?)row.Cells[column]);
        Line[] indices =
            [Index("Triangles", "triangles"), Index("Walks", "walks"), Index("Frustration", "frustrationIndex")];
        var conflict = Index("Conflict", "algebraicConflict");
        Add("indices that are 1 in a balanced network", new("", "Index of balance", indices));
        Add("the algebraic conflict (0 if balanced)", new("", "Algebraic conflict", conflict));
    }

    private Line Along(string name, Func<BatchRow, double?> value)
    {
        double Y(BatchRow row) => (row.HasNumbers && !row.WasCut ? value(row) : null) ?? double.NaN;
        var points = series.Rows.Select((row, place) => ((double)place, Y(row)));
        return new(name, points) { PointsOnly = !series.IsOrdered };
    }

    private void Add(string subject, LineChart chart)
    {
        // Rounding errors are no variation.
        static bool Varies(Line line) =>
            line.Points.Select(point => Math.Round(point.Y, 9)).Where(double.IsFinite).Distinct().Count() > 1;
        if (!chart.Lines.Any(Varies))
        {
            LeftOut.Add(subject);
            return;
        }
        Shown.Add(subject);
        charts.Add(chart with { Height = PanelHeight + (chart.Lines.Count > 1 ? LegendHeight : 0) });
    }
}
