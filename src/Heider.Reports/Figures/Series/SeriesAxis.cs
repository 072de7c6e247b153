using System.Globalization;
using Heider.Batches;

namespace Heider.Reports;

/// <summary>The horizontal axis that the figures of a series share, with an equal slot for each network.</summary>
internal sealed class SeriesAxis
{
    public const double Right = Svg.Width - 24;
    public const double LabelSize = 13;
    private const double LongestLabel = 8.5;
    private const double LabelGap = 8;

    // Some fonts have digits wider than the guess at a text's width.
    private const double WidestFont = 1.15;

    private readonly CampSeries series;
    private readonly string[] labels;
    private readonly double widestLabel;
    private readonly bool isUpright;

    public SeriesAxis(CampSeries series, double left)
    {
        this.series = series;
        Left = left;
        Slot = (Right - left) / Math.Max(1, Count);
        labels = Array.ConvertAll(series.ShortNames, name => Ending(Svg.Clean(name)));
        widestLabel = WidestFont * LabelSize * labels.Select(Svg.Ems).DefaultIfEmpty().Max();

        // A year can be told from its neighbours and a subject cannot, so subjects keep as many names as fit.
        isUpright = !series.IsOrdered && widestLabel + LabelGap > Slot;
    }

    public double Left { get; }

    /// <summary>The width that each network has.</summary>
    public double Slot { get; }

    public int Count => series.Rows.Count;

    /// <summary>Of the ticks with their labels.</summary>
    public double Height => 12 + (isUpright ? widestLabel : LabelSize);

    /// <summary>1, 2, 5, 10, 20 and so on.</summary>
    public static IEnumerable<int> RoundNumbers =>
        Enumerable.Range(0, 9).SelectMany(_ => (int[])[1, 2, 5], (power, digit) => digit * (int)Math.Pow(10, power));

    public double X(int place) => Left + (place + 0.5) * Slot;

    public string Name(int place) => Svg.Shorten(series.ShortNames[place], 24);

    /// <summary>A path over the slots of the networks that meet a condition, with one box for each stretch.</summary>
    public string Stretches(Func<BatchRow, bool> holds, double top, double height)
    {
        // Along a stretch, a place less its position in the list stays the same.
        var places = Enumerable.Range(0, Count).Where(place => holds(series.Rows[place]));
        var stretches = places.Index().GroupBy(one => one.Item - one.Index, one => one.Item);
        var boxes = stretches.Select(run => Svg.Box(Left + run.First() * Slot, top, run.Count() * Slot, height));
        return string.Concat(boxes);
    }

    /// <summary>The title of a panel, along the left edge.</summary>
    public XElement Title(string text, double middle) =>
        Svg.Text(Left - 50, middle, text, "middle")
            .Set("transform", Invariant($"rotate(-90 {Left - 50} {middle:0.##})"));

    public XElement RowLabel(string text, double y) => Svg.Text(Left - 8, y, text, "end", LabelSize);

    public XElement Draw(double top)
    {
        int[] places = [.. Labelled()];
        string ticks = string.Concat(places.Select(place => Invariant($"M{X(place):0.##} {top:0.##}v5")));
        return Svg.Element("g", ("class", "ticks"))
            .With(Svg.Stroke(Invariant($"M{Left} {top:0.##}H{Right}{ticks}"), Palette.Ink, 1))
            .With(places.Select(place => Label(place, top + 9)));
    }

    // The names in a series tend to differ at their ends, so a long one loses its start.
    private static string Ending(string name) => Backwards(Svg.Shorten(Backwards(name), LongestLabel));

    private static string Backwards(string text) => string.Concat(text.EnumerateRunes().Reverse());

    private XElement Label(int place, double top) =>
        isUpright
            ? Svg.Text(X(place), top, labels[place], "end", LabelSize)
                .Set("transform", Invariant($"rotate(-90 {X(place):0.##} {top:0.##})"))
            : Svg.Text(X(place), top + LabelSize / 2, labels[place], "middle", LabelSize);

    private IEnumerable<int> Labelled()
    {
        double width = isUpright ? LabelSize : widestLabel;
        double room = width + (isUpright ? 1 : LabelGap);
        int stride = Enumerable.Range(1, 4).Concat(RoundNumbers).First(stride => stride * Slot >= room);

        // Years read best at round numbers.
        bool IsRound(string label) =>
            long.TryParse(label, CultureInfo.InvariantCulture, out long number) && number % stride == 0;
        int first = Math.Max(0, Array.FindIndex(labels, 0, Math.Min(stride, Count), IsRound));
        return Enumerable.Range(0, Count).Where(place => place % stride == first && X(place) + width / 2 <= Svg.Width);
    }
}
