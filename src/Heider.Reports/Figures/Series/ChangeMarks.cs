using Heider.Batches;

namespace Heider.Reports;

/// <summary>A bracket over each step at which the camps changed. Steps that overlap go in rows of their own.</summary>
internal sealed class ChangeMarks
{
    private const int MostRows = 5;
    private const int MostTitled = 200;
    private const double RowHeight = 12;
    private const string Colour = "#b3261e";

    private readonly List<(Step Step, int Row)> marks = [];

    // For each row, the place where its last step ends.
    private readonly List<int> ends = [];

    public ChangeMarks(CampSeries series)
    {
        foreach (var step in series.Weighed.Where(step => step.Changed))
        {
            if (ends.Count < MostRows && ends.TrueForAll(end => end > step.From))
                ends.Add(0);
            int free = ends.FindIndex(end => end <= step.From);
            int row = free >= 0 ? free : ends.IndexOf(ends.Min());
            ends[row] = step.To;
            marks.Add((step, row));
        }
    }

    public bool IsEmpty => marks.Count == 0;

    public double Height => IsEmpty ? 0 : ends.Count * RowHeight + 6;

    public static LegendKey Key(string noun) => new((x, y) => Bracket(x - 9, x + 9, y), $"the {noun}s changed");

    public XElement? Draw(SeriesAxis axis, SeriesWords words, double top)
    {
        double Y(int row) => top + (ends.Count - row - 0.5) * RowHeight;
        XElement Mark(Step step, int row)
        {
            var bracket = Bracket(axis.X(step.From), axis.X(step.To), Y(row));
            return marks.Count > MostTitled ? bracket : bracket.Titled(words.Describe(step, briefly: true));
        }

        var brackets = Svg.Element("g", ("class", "changes")).With(marks.Select(mark => Mark(mark.Step, mark.Row)));
        return IsEmpty ? null : Svg.Element("g").With(axis.RowLabel("Change", Y(0)), brackets);
    }

    private static XElement Bracket(double from, double to, double y)
    {
        string span = Invariant($"M{from:0.##} {y:0.##}v-4v1H{to:0.##}v-1v4v-3H{from:0.##}");
        string pointer = Invariant($"M{(from + to) / 2 - 3:0.##} {y - 3:0.##}h6l-3 7z");
        return Svg.Fill(span + pointer, Colour).Set("stroke", Colour);
    }
}
