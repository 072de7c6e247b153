namespace Heider.Reports;

/// <summary>The adjacency matrix, ordered by group and then by block, and coloured by sign.</summary>
internal sealed class MatrixFigure
{
    private const int MostNodesDrawn = 700;
    private const int MostLinksDrawn = 25_000;
    private const int MostNodesNamed = 36;
    private const double NumberSize = 13;

    private readonly SignedNetwork network;
    private readonly Grouping groups;
    private readonly MatrixAxis axis;
    private readonly WeightShades shades;
    private readonly bool everyLink;
    private readonly double nameSize;
    private readonly double nameEms;
    private readonly double left;
    private readonly double side;

    private MatrixFigure(SignedNetwork network, Grouping groups)
    {
        this.network = network;
        this.groups = groups;
        shades = new(network);
        everyLink = network.NodeCount <= MostNodesDrawn && network.LinkCount <= MostLinksDrawn;
        nameSize = Math.Min(14, 370.0 / network.NodeCount);
        nameEms = Named ? Math.Min(network.Labels.Max(Svg.Ems), 125 / nameSize) : 0;
        left = Math.Round(nameEms * nameSize) + 12 + Strip;
        side = Svg.Width - left - RightMargin;
        axis = new(network, groups, side, everyLink);
    }

    private bool Named => network.NodeCount <= MostNodesNamed;

    private double Strip => groups.Known is null ? 0 : KnownStrips.Room;

    private double Top => 44 + Strip;

    private double RightMargin => groups.Blocks is null ? 30 : 46;

    private double Step => side / network.NodeCount;

    public static Figure Draw(SignedNetwork network, Partition blocks, string name = "matrix") =>
        Draw(network, new Grouping(blocks, "block") { IsColoured = false }, name);

    public static Figure Draw(SignedNetwork network, Grouping groups, string name = "matrix") =>
        new MatrixFigure(network, groups).Draw(name);

    private Figure Draw(string name)
    {
        var plot = Svg.Element("g", ("transform", Invariant($"translate({left} {Top})")), ("class", "plot"));
        var keys = new List<LegendKey>();
        if (groups.Rule != LinkRule.None)
            plot.Add(Tints());
        if (everyLink)
        {
            var kinds = groups.LinkKinds();
            var marks = new MatrixMarks(network, groups, axis, shades, Step);
            plot.Add(kinds.Select(marks.Links));
            keys.AddRange(kinds.Select(marks.Key));
        }
        else
        {
            var density = new DensityPicture(network, axis, (int)side, groups.Signs);
            plot.Add(density.Image());
            keys.AddRange(density.Keys());
        }
        if (groups.Rule != LinkRule.None)
        {
            keys.Add(new(Svg.Swatch(groups.Signs.Positive.Tint), "cell where + leads"));
            keys.Add(new(Svg.Swatch(groups.Signs.Negative.Tint), "cell where − leads"));
        }
        plot.Add(Rules(), GroupLabels(), BandLabels(), Names());
        if (groups.KnownColours is { } known)
        {
            plot.Add(KnownStrips.Draw(known, axis));
            keys.AddRange(known.Keys(Svg.Swatch));
        }

        double bottom = Top + side + 6;
        var picture = Svg.Canvas(bottom + Svg.LegendHeight(keys)).With(plot, Svg.Legend(bottom, keys));
        return new(name, picture, Caption()) { Hover = MatrixHover.Of(axis, network.IsDirected, everyLink) };
    }

    private string Caption()
    {
        string noun = groups.Noun;
        string order = (groups.Rule, groups.Blocks) switch
        {
            _ when groups.ShowsNegativity => "negativity, from the most negative at the top left",
            (LinkRule.None, null) => "its number of links",
            (LinkRule.None, _) => "block",
            (_, null) => noun,
            _ => $"{noun} (heavy lines), then by block (thin lines)",
        };
        string caption = $"Each node is a row and a column, ordered by {order}. ";
        if (groups.KnownColours is { } known)
            caption += $"The strips along the edges show {known.Name}. ";
        caption += everyLink
            ? $"Each mark is {(network.IsDirected ? "an arc" : "a link")}.{shades.Caption}"
            : "Nodes are binned: a bin has the colour of its leading sign, paler where links are "
                + $"{(network.IsWeighted ? "lighter" : "sparser")}. Small bands are widened so that they can be seen.";
        if (network.IsDirected)
            caption += " Arcs run from row to column.";
        if (groups.ShowsNegativity)
            caption += " Unequal nodes put the negative ties toward the top and left edges.";
        if (groups.Rule == LinkRule.Traditional)
        {
            var (inside, between) = (groups.Signs.Positive.Name, groups.Signs.Negative.Name);
            caption +=
                $" Under perfect balance, all inside the outlined {noun}s would be {inside}, and all else {between}.";
        }
        if (axis.WholeGroups < groups.Partition.BlockCount)
            caption += $" The small {axis.Groups[^1].Name} share the last band.";
        return caption;
    }

    private IEnumerable<XElement> Tints()
    {
        double[,] balance = axis.Sum(tie => tie.Weight, axis.Groups.Count, axis.GroupOf);
        IEnumerable<string> CellsLedBy(int sign) =>
            from row in axis.Groups.Index()
            from column in axis.Groups.Index()
            where Math.Sign(balance[row.Index, column.Index]) == sign
            select Svg.Box(column.Item.Start, row.Item.Start, column.Item.Length, row.Item.Length);
        yield return Svg.Fill(string.Concat(CellsLedBy(1)), groups.Signs.Positive.Tint);
        yield return Svg.Fill(string.Concat(CellsLedBy(-1)), groups.Signs.Negative.Tint);
    }

    private IEnumerable<XElement> Rules()
    {
        string Cross(Band band) => Invariant($"M{band.Start:0.##} 0v{side}M0 {band.Start:0.##}h{side}");
        string Grid(List<Band> bands) => string.Concat(bands.Skip(1).Select(Cross));
        bool nested = groups.Blocks is not null;
        string grid = Grid(axis.Bands) + Svg.Box(0, 0, side, side);
        yield return Svg.Stroke(grid, Palette.Ink, 0.6).Set("stroke-opacity", nested ? 0.3 : 0.45);

        var outlines = axis.Groups.Take(axis.WholeGroups)
            .Select(group => Svg.Box(group.Start, group.Start, group.Length, group.Length));
        string heavy = string.Concat(outlines) + (nested ? Grid(axis.Groups) : "");
        yield return Svg.Stroke(heavy, Palette.Ink, nested ? 1.8 : 1.4);
    }

    /// <summary>Along the top, over a bar in the colour that the group has in the picture of the network.</summary>
    private IEnumerable<XElement> GroupLabels()
    {
        if (groups.ShowsNegativity)
        {
            yield return Svg.Text(0, -12 - Strip, "← more negative");
            yield return Svg.Text(side, -12 - Strip, "less negative →", "end");
        }
        if (groups.Rule == LinkRule.None)
            yield break;
        yield return Svg.Text(side / 2, -34 - Strip, groups.Title, "middle");
        foreach (var (index, group) in groups.IsColoured ? axis.Groups.Index() : [])
            yield return Svg.Rectangle(group.Start, -8, group.Length, 5, Palette.Group(index));
        foreach (var group in WithRoom(axis.Groups, HalfWidth))
        {
            double middle = Math.Min(group.Middle, side + RightMargin - HalfWidth(group));
            yield return Svg.Text(middle, groups.IsColoured ? -17 : -11 - Strip, group.Number, "middle", NumberSize);
        }

        static double HalfWidth(Band band) => Svg.Ems(band.Number) * NumberSize / 2 + 1.5;
    }

    /// <summary>Down the right side: the blocks, or without them the groups again.</summary>
    private IEnumerable<XElement> BandLabels()
    {
        if (groups.Blocks is null && groups.Rule == LinkRule.None)
            yield break;
        var bands = groups.Blocks is null ? axis.Groups.Take(axis.WholeGroups) : axis.Bands;
        foreach (var band in WithRoom(bands, _ => NumberSize / 2))
            yield return Svg.Text(side + 5, band.Middle, band.Number, size: NumberSize);
        string upright = Invariant($"translate({side + 35} {side / 2}) rotate(90)");
        if (groups.Blocks is not null)
            yield return Svg.Text(0, 0, "Block", "middle").Set("transform", upright);
    }

    /// <summary>The bands whose labels do not collide, the wider ones first.</summary>
    private static List<Band> WithRoom(IEnumerable<Band> bands, Func<Band, double> reach)
    {
        var labelled = new List<Band>();
        foreach (var band in bands.OrderByDescending(band => band.Length))
        {
            if (labelled.TrueForAll(other => Math.Abs(other.Middle - band.Middle) >= reach(other) + reach(band)))
                labelled.Add(band);
        }
        return labelled;
    }

    private IEnumerable<XElement> Names()
    {
        foreach (int node in Named ? axis.Order : [])
        {
            string name = Svg.Shorten(network.Labels[node], nameEms);
            yield return Svg.Text(-6 - Strip, axis.At(node) + Step / 2, name, "end", nameSize);
        }
    }
}
