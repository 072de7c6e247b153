using Heider.Batches;

namespace Heider.Reports;

/// <summary>A network's value in a panel.</summary>
/// <param name="Value">Where its point lies.</param>
/// <param name="Margin">Half the length of its interval.</param>
/// <param name="Text">The value in words, shown under the pointer.</param>
internal sealed record Estimate(double Value, double Margin, string Text);

/// <summary>A panel with a point and an interval for each network, drawn by whether it has camps.</summary>
internal sealed class PointPanel(CampSeries series, SeriesAxis axis, Func<BatchRow, Estimate?> estimateOf)
{
    // A narrower slot cannot be pointed at.
    private const double NarrowestHover = 2;
    private const int MostGridLines = 6;

    private readonly Estimate?[] estimates =
    [
        .. series.Rows.Select(row => Finding.Of(row) is null ? null : estimateOf(row)),
    ];

    public required string Title { get; init; }

    public required double Height { get; init; }

    /// <summary>The most that the value can be. The axis spans at least a tenth of this.</summary>
    public required double Ceiling { get; init; }

    public bool IsEmpty => Array.TrueForAll(estimates, estimate => estimate is null);

    public static double Radius(SeriesAxis axis) => Math.Clamp(0.36 * axis.Slot, 1, 4);

    public XElement Draw(double top)
    {
        var (low, high, step) = Range();
        double Y(double value) => top + 8 + (Height - 16) * (high - Math.Min(value, Ceiling)) / (high - low);

        string withoutCamps = axis.Stretches(row => Finding.Of(row) is { IsShaded: true }, top, Height);
        var panel = Svg.Element("g", ("class", "panel"))
            .With(Svg.Fill(withoutCamps, Finding.Shade), axis.Title(Title, top + Height / 2));
        for (int line = 0; line <= Math.Round((high - low) / step); line++)
        {
            double value = Math.Round(low + line * step, 6) + 0.0;
            panel.Add(Svg.Stroke(Invariant($"M{axis.Left} {Y(value):0.##}H{SeriesAxis.Right}"), "#d0d5db", 0.6));
            panel.Add(axis.RowLabel(Invariant($"{value:0.##}"), Y(value)));
        }
        panel.Add(Svg.Stroke(Invariant($"M{axis.Left} {top}v{Height}H{SeriesAxis.Right}"), Palette.Ink, 1));
        if (series.IsOrdered)
            panel.Add(Svg.Stroke(Joins(Y), Palette.Ink, Radius(axis) / 3).Set("class", "joins"));

        // All the intervals lie under all the points, and the camps come last.
        return panel.With(
            Finding.All.Reverse().Select(finding => Intervals(finding, Y)),
            Finding.All.Reverse().Select(finding => Points(finding, Y))
        );
    }

    private (double Low, double High, double Step) Range()
    {
        var known = estimates.OfType<Estimate>().ToList();
        double high = Math.Min(Ceiling, known.Max(estimate => estimate.Value + estimate.Margin));
        double low = Math.Min(high - Ceiling / 10, known.Min(estimate => estimate.Value - estimate.Margin));
        double step = SeriesAxis
            .RoundNumbers.Select(percent => percent * Ceiling / 100)
            .First(step => (high - low) / step < MostGridLines);
        return (step * Math.Floor(low / step), step * Math.Ceiling(high / step), step);
    }

    private IEnumerable<(int Place, Estimate Estimate)> With(Finding finding) =>
        estimates
            .Index()
            .Where(one => one.Item is not null && Finding.Of(series.Rows[one.Index]) == finding)
            .Select(one => (one.Index, one.Item!));

    // Only neighbours that both have camps are joined, since without camps the value measures something else.
    private string Joins(Func<double, double> y)
    {
        var points = With(Finding.Camps).ToList();
        char Pen(int at) => at > 0 && points[at - 1].Place == points[at].Place - 1 ? 'L' : 'M';
        var ends = points.Select(point => Invariant($"{axis.X(point.Place):0.##} {y(point.Estimate.Value):0.##}"));
        return string.Concat(ends.Select((end, at) => Pen(at) + end));
    }

    private XElement? Intervals(Finding finding, Func<double, double> y)
    {
        string Interval(int place, Estimate at) =>
            Invariant($"M{axis.X(place):0.##} {y(at.Value - at.Margin):0.#}V{y(at.Value + at.Margin):0.#}");
        var points = With(finding).Where(point => point.Estimate.Margin > 0);
        string path = string.Concat(points.Select(point => Interval(point.Place, point.Estimate)));

        // Crowded intervals merge into a band, which must not hide the points.
        bool isCrowded = axis.Slot < NarrowestHover;
        string colour = isCrowded ? Palette.Paled(finding.Colour, 0.4) : finding.Colour;
        return path.Length == 0 ? null : Svg.Stroke(path, colour, Math.Min(1.2, axis.Slot)).Set("class", "intervals");
    }

    private XElement Points(Finding finding, Func<double, double> y)
    {
        var points = finding.Paint(Radius(axis)).Set("class", finding.Name);
        foreach (var (place, estimate) in With(finding))
        {
            var mark = finding.Mark(axis.X(place), y(estimate.Value), Radius(axis));
            string title = $"{axis.Name(place)}: {estimate.Text}, {finding.Text}";
            points.Add(axis.Slot < NarrowestHover ? mark : mark.Titled(title));
        }
        return points;
    }
}
