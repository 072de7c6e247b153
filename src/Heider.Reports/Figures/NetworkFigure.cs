using Heider.Core;
using Heider.Output;

namespace Heider.Reports;

/// <summary>The network with friends near and enemies far.</summary>
internal sealed class NetworkFigure
{
    private const int MostNodes = 1000;
    private const int MostLinks = 4000;
    private const int MostLinksDashed = 250;
    private const int MostNodesAllNamed = 40;
    private const int MostNames = 20;
    private const int MostNamesTried = 150;
    private const double Height = 490;

    private readonly SignedNetwork network;
    private readonly Grouping groups;
    private readonly NodeMarks marks;
    private readonly HashSet<int> elsewhere;
    private readonly int[] shown;
    private readonly Point[] places;
    private readonly double radius;
    private readonly WeightShades shades;
    private readonly List<Tie> links;
    private readonly int linksAmongShown;

    private NetworkFigure(SignedNetwork network, Grouping groups)
    {
        this.network = network;
        this.groups = groups;
        shades = new(network);
        marks = new(network, groups);
        elsewhere = [.. groups.Known?.Elsewhere ?? []];
        shown = ShownNodes();
        radius = Math.Clamp(60 / Math.Sqrt(shown.Length + 1), 2.6, 9);

        double margin = AllNamed ? 44 : 20;
        var frame = new Area(margin, 28, Svg.Width - 2 * margin, Height - 56);
        places = PageLayout.Of(network, shown, frame, gap: (AllNamed ? 5 : 2.4) * radius);
        PutFirstGroupLeft();

        var isShown = shown.ToHashSet();
        links = [.. network.EachTie.Where(link => isShown.Contains(link.Source) && isShown.Contains(link.Target))];
        linksAmongShown = links.Count;
        if (links.Count <= MostLinks)
            return;
        var shuffled = new Rng(1).Permutation(links.Count).Select(at => links[at]);
        links = [.. shuffled.OrderByDescending(link => link.Magnitude).Take(MostLinks)];
    }

    private bool AllNamed => shown.Length <= MostNodesAllNamed;

    public static Figure Draw(SignedNetwork network, Grouping groups) => new NetworkFigure(network, groups).Draw();

    private Figure Draw()
    {
        var kinds = groups.LinkKinds();
        List<LegendKey> keys = [.. kinds.Select(LinkKey), .. marks.GroupKeys(), .. marks.KnownKeys()];
        keys.AddRange(marks.NegativityKeys());
        var nodes = shown.Reverse().Select(node => marks.Draw(node, places[node], radius));
        var picture = Svg.Canvas(Height + Svg.LegendHeight(keys))
            .With(kinds.Select(Lines), nodes, Names(), Svg.Legend(Height, keys));
        return new("network", picture, Caption());
    }

    /// <summary>The best-connected nodes, of which each group gets its share.</summary>
    private int[] ShownNodes()
    {
        var standing = new double[network.NodeCount];
        foreach (int[] members in groups.Partition.Members())
        {
            foreach (var (rank, node) in network.BestConnectedFirst(members).Index())
                standing[node] = (rank + 0.5) / members.Length;
        }
        var chosen = Enumerable.Range(0, network.NodeCount).OrderBy(node => standing[node]).Take(MostNodes);
        return network.BestConnectedFirst([.. chosen]);
    }

    private void PutFirstGroupLeft()
    {
        // Readers expect the Democrats on the left, whatever their number.
        bool IsFirst(int node) =>
            groups.KnownColours is { Democrats: { } left } known
                ? known.Groups.Index[node] == left
                : groups.Partition.Index[node] == 0;
        double lean = shown.Where(IsFirst).Sum(node => places[node].X - Svg.Width / 2);
        if (lean <= 0)
            return;
        foreach (int node in shown)
            places[node] = places[node] with { X = Svg.Width - places[node].X };
    }

    private IEnumerable<XElement> Lines(LinkKind kind)
    {
        string Segment(Point from, Point to) => Invariant($"M{from.X:0} {from.Y:0}L{to.X:0} {to.Y:0}");
        var ofKind = links.Where(link => groups.IsOfKind(link, kind)).ToList();
        string Path(List<Tie> some) =>
            string.Concat(some.Select(link => Segment(places[link.Source], places[link.Target])));

        // The more links, the fainter each, so that the nodes stay in front.
        double crowding = Math.Sqrt(links.Count + 1);
        double width = Math.Clamp(13 / crowding, 0.3, 1.6);
        double opacity = Math.Clamp(12 / crowding, 0.22, 0.7);
        if (kind.Misfit)
        {
            width = Math.Max(width, Math.Min(0.8, 8 / Math.Sqrt(ofKind.Count + 1)));
            opacity += 0.25;
        }
        opacity = Math.Round(opacity, 2);
        return shades.Draw(ofKind, some => [Line(Path(some), kind, width).Set("stroke-opacity", opacity)]);
    }

    private XElement Line(string path, LinkKind kind, double width)
    {
        var line = Svg.Stroke(path, kind.Colour, width);
        return kind.Positive || links.Count > MostLinksDashed ? line : line.Set("stroke-dasharray", "6 3");
    }

    private LegendKey LinkKey(LinkKind kind) => new((x, y) => Line(Invariant($"M{x - 12} {y}h24"), kind, 2), kind.Name);

    /// <summary>
    /// Names go first to the nodes in the other camp, then to those with most misfits or to the most negative, then to
    /// the best connected.
    /// </summary>
    private IEnumerable<XElement> Names()
    {
        double size = AllNamed ? 13 : 11;
        int[] misfits = groups.MisfitCounts(network);
        var placer = new LabelPlacer(new(0, 0, Svg.Width, Height), shown.Select(node => places[node]), radius);
        var names = new List<XElement>();
        double Interest(int node) =>
            groups.ShowsNegativity ? groups.Negativity[node] * network.Degree(node, 1) : misfits[node];
        var byInterest = shown.OrderByDescending(node => (elsewhere.Contains(node), Interest(node)));
        foreach (int node in byInterest.Take(MostNamesTried))
        {
            string name = Svg.Shorten(network.Labels[node], 11);
            bool isBold = elsewhere.Contains(node);
            if (placer.Place(places[node], Svg.Ems(name) * size * (isBold ? 1.1 : 1), size + 1) is not { } area)
                continue;
            var text = Name(name, area, places[node], size);
            names.Add(isBold ? text.Set("font-weight", "bold") : text);
            if (!AllNamed)
                yield return marks.Ring(node, places[node], radius + 1.2);
            if (!AllNamed && names.Count == MostNames)
                break;
        }

        // A white copy underneath keeps the links from striking the names out.
        yield return Svg.Element("g", ("stroke", "#fff"), ("stroke-width", 3), ("stroke-linejoin", "round"))
            .With(names.Select(name => new XElement(name)));
        yield return Svg.Element("g", ("class", "names")).With(names);
    }

    // The width is a generous guess, so the text starts from the side that touches its node.
    private static XElement Name(string name, Area area, Point node, double size)
    {
        if (area.Left > node.X)
            return Svg.Text(area.Left, area.Centre.Y, name, "start", size);
        if (area.Right < node.X)
            return Svg.Text(area.Right, area.Centre.Y, name, "end", size);
        return Svg.Text(area.Centre.X, area.Centre.Y, name, "middle", size);
    }

    private string Caption()
    {
        string caption = "Friends are drawn near each other and enemies far apart, from the links alone.";
        if (groups.ShowsNegativity)
            caption += " The darker a node, the higher its negativity.";
        if (groups.IsTentative)
            caption += " The groups are what the camps would be, if there are any.";
        if (groups.Rule == LinkRule.None)
            caption += " Such a layout finds some order even in random signs.";
        if (groups.KnownColours is { } known)
        {
            string shape = groups.Rule == LinkRule.None ? "" : $", and shape is {groups.Noun}";
            caption += $" Colour is {known.Name}{shape}.";
        }
        if (shown.Length < network.NodeCount)
        {
            string which = groups.Rule == LinkRule.None ? "" : $" of each {groups.Noun}";
            caption += Invariant($" It shows {shown.Length} of {network.NodeCount} nodes: the best connected{which}.");
        }
        if (links.Count < linksAmongShown)
        {
            string which = network.IsWeighted ? "The heaviest" : "A random";
            caption += Invariant($" {which} {links.Count} of their {linksAmongShown} {network.TieNoun}s are drawn.");
        }
        caption += shades.Caption;
        if (network.IsDirected)
            caption += " The direction of the arcs is shown in the matrix.";
        if (!AllNamed)
            caption += groups.Known is null ? " The ringed nodes are named." : " The outlined nodes are named.";
        if (groups.Known is { } agreement && elsewhere.Count > 0)
            caption += $" Those in bold sit in {KnownWords.OtherGroup(agreement)}.";
        return caption;
    }
}
