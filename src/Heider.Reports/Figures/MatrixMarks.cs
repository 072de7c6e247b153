using Heider.Core;

namespace Heider.Reports;

/// <summary>How a matrix that is small enough draws each of its links. The step is the side of one cell.</summary>
internal sealed class MatrixMarks(
    SignedNetwork network,
    Grouping groups,
    MatrixAxis axis,
    WeightShades shades,
    double step
)
{
    public IEnumerable<XElement> Links(LinkKind kind) =>
        shades.Draw([.. network.EachTie.Where(link => groups.IsOfKind(link, kind))], links => Place(links, kind));

    public LegendKey Key(LinkKind kind) =>
        new((x, y) => Svg.Element("g").With(Marks([new(x, y)], 18, kind)), kind.Name);

    private IEnumerable<XElement> Place(List<Tie> links, LinkKind kind)
    {
        var centres = new List<Point>();
        foreach (var link in links)
        {
            double row = axis.At(link.Source) + step / 2;
            double column = axis.At(link.Target) + step / 2;
            if (!network.IsDirected)
                centres.Add(new(row, column));
            centres.Add(new(column, row));
        }

        // A mark much under two units would fade away.
        return Marks(centres, Math.Max(step, 1.8), kind);
    }

    // Where there is room, shape repeats what colour says: squares are positive, discs negative, and a misfit has a
    // hole.
    private IEnumerable<XElement> Marks(List<Point> centres, double size, LinkKind kind)
    {
        if (step < 6)
        {
            yield return Squares(centres, size, kind.Colour);
            yield break;
        }
        yield return kind.Positive
            ? Squares(centres, 0.82 * size, kind.Colour)
            : Discs(centres, 0.88 * size, kind.Colour);
        if (kind.Misfit)
            yield return Discs(centres, 0.3 * size, "#fff");
    }

    private static XElement Squares(List<Point> centres, double size, string colour) =>
        Dots(centres, size, colour, "square");

    private static XElement Discs(List<Point> centres, double size, string colour) =>
        Dots(centres, size, colour, "round");

    // The caps of a very short stroke take fewer bytes than any outline.
    private static XElement Dots(List<Point> centres, double size, string colour, string cap)
    {
        var dots = centres.Select(at => Invariant($"M{at.X:0.##} {at.Y:0.##}h.01"));
        return Svg.Stroke(string.Concat(dots), colour, size).Set("stroke-linecap", cap);
    }
}
