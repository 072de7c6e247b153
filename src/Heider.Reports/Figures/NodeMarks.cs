using Heider.Core;
using Heider.Output;

namespace Heider.Reports;

/// <summary>
/// How the picture of the network draws a node. Its colour is its group, and its fill is its firmness. Where groups
/// are known beforehand they take the colour, and the group that was found becomes the shape. Where negativity
/// is the answer, that is the fill.
/// </summary>
internal sealed class NodeMarks(SignedNetwork network, Grouping groups)
{
    // After the disc: a square, a triangle, a diamond and an upturned triangle, all of about the disc's area.
    private static readonly (int Corners, double Turn, double Reach)[] Polygons =
        [(4, 0.125, 1.25), (3, 0, 1.45), (4, 0, 1.3), (3, 0.5, 1.45)];

    private static readonly (int Corners, double Turn, double Reach) SmallGroups = (5, 0, 0.9);

    private readonly int[] degrees = network.TieDegrees();

    private readonly double mostNegative = groups.Negativity.DefaultIfEmpty().Max();

    private bool Grouped => groups.Rule != LinkRule.None;

    public XElement Draw(int node, Point centre, double radius)
    {
        string title = $"{network.Labels[node]}: ";
        if (groups.Known?.Groups.GroupOf(node) is { } known)
            title += $"{known}, ";
        if (Grouped)
            title += $"{groups.NameOf(groups.Partition.Index[node])}, ";
        double firmness = groups.Firmness.Count == 0 ? 1 : groups.Firmness[node];
        if (groups.Firmness.Count > 0)
            title += $"{ConfidenceWords.Percent(firmness)} firm, ";
        if (groups.ShowsNegativity && network.Degree(node) > 0)
            title += $"{NegativityName(groups.Negativity[node])}, ";
        title += Invariant($"{degrees[2 * node]} positive and {degrees[2 * node + 1]} negative {network.TieNoun}s");

        int group = groups.Partition.Index[node];
        var mark = groups.KnownColours is { } colours
            ? Mark(centre, radius, colours.Of(node), firmness, shape: group)
            : Mark(centre, radius, Grouped ? Palette.Group(group) : Palette.Rule, firmness);
        if (groups.ShowsNegativity)
            Shade(mark, groups.KnownColours?.Of(node) ?? Palette.Ink, groups.Negativity[node]);
        return mark.Titled(title);
    }

    /// <summary>In a crowd, an outline says which node a name belongs to.</summary>
    public XElement Ring(int node, Point centre, double radius) =>
        Mark(centre, radius, Palette.Ink, 1, groups.Known is null ? 0 : groups.Partition.Index[node])
            .Set("fill", "none");

    public IEnumerable<LegendKey> GroupKeys()
    {
        if (!Grouped)
            yield break;
        bool byShape = groups.Known is not null;
        LegendKey GroupKey(int group, string text) =>
            byShape ? Key(Palette.Rule, 1, text, shape: group) : Key(Palette.Group(group), 1, text);
        int[] sizes = groups.Shape?.Sizes ?? groups.Partition.Sizes;
        int own = byShape ? Polygons.Length + 1 : Palette.GroupCount;
        foreach (var (group, size) in sizes.Take(own).Index())
            yield return GroupKey(group, $"{groups.NameOf(group)}: {Wording.Count(size, "node")}");
        string noun = groups.IsSplinter(own) ? "splinter" : groups.Noun;
        string others = $"{(groups.Rule == LinkRule.Pattern ? "more" : "smaller")} {noun}";
        if (sizes.Length > own)
            yield return GroupKey(own, Wording.Count(sizes.Length - own, others));

        // The shapes and colours make the legend long, so it leaves out what cannot be seen.
        if (groups.Firmness.Count == 0 || (byShape && groups.Firmness.All(firmness => firmness > 0.95)))
            yield break;
        yield return Key(Palette.Ink, 0.75, $"pale: {groups.Noun} 75% certain");
        yield return Key(Palette.Ink, 0.5, "hollow: 50% or less");
    }

    public IEnumerable<LegendKey> KnownKeys() =>
        groups.KnownColours?.Keys(colour => (x, y) => Svg.Rectangle(x - 11, y - 5, 22, 10, colour)) ?? [];

    public IEnumerable<LegendKey> NegativityKeys()
    {
        if (!groups.ShowsNegativity)
            yield break;
        static XElement Disc(double x, double y) => Mark(new(x, y), 7, Palette.Rule, 1);
        LegendKey Shaded(double negativity) =>
            new((x, y) => Shade(Disc(x, y), Palette.Ink, negativity), NegativityName(negativity));
        yield return Shaded(mostNegative) with { StartsRow = true };
        yield return Shaded(groups.Negativity.Min());
    }

    private static string NegativityName(double negativity) =>
        Invariant($"negativity {NegativitySection.Percent(negativity)}%");

    private XElement Shade(XElement mark, string colour, double negativity) =>
        mark.Set("fill", Palette.Paled(colour, negativity / mostNegative));

    private static LegendKey Key(string colour, double firmness, string text, int shape = 0) =>
        new((x, y) => Mark(new(x, y), 7, colour, firmness, shape), text);

    private static XElement Mark(Point centre, double radius, string colour, double firmness, int shape = 0)
    {
        var mark = shape == 0
            ? Svg.Element("circle", ("cx", centre.X), ("cy", centre.Y), ("r", radius))
            : Polygon(centre, radius, shape <= Polygons.Length ? Polygons[shape - 1] : SmallGroups);
        return mark.Set("fill", Palette.Paled(colour, Math.Clamp(2 * firmness - 1, 0, 1))).Set("stroke", colour);
    }

    private static XElement Polygon(Point centre, double radius, (int Corners, double Turn, double Reach) shape)
    {
        string Corner(int corner)
        {
            var (sine, cosine) = Math.SinCos(Math.Tau * (shape.Turn + (double)corner / shape.Corners));
            var at = centre + shape.Reach * radius * new Point(sine, -cosine);
            return Invariant($"{at.X:0.#},{at.Y:0.#}");
        }
        return Svg.Element("polygon", ("points", string.Join(' ', Enumerable.Range(0, shape.Corners).Select(Corner))));
    }
}
