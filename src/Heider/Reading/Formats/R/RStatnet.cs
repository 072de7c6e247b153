using Heider.Core;

namespace Heider.Reading;

/// <summary>
/// A network of statnet is a list: its own attributes in gal, a list for each node in val, and one for each link in
/// mel. With layers, as in ergm.multi and ergm.sign, it holds every node once for each layer.
/// </summary>
internal sealed class RStatnet(RObject network, RValues values)
{
    private const string LayerId = ".LayerID";
    private const string LayerName = ".LayerName";
    private const string NodeName = "vertex.names";

    private readonly List<RObject> nodes = [.. network.Named("val").Items.Select(item => item.Value)];

    public StoredValue Convert()
    {
        if (network.Named("gal").Named("n").Cells is not { Count: 1 } count || network.Named("mel").Type != RType.List)
            return Unreadable("of an unknown layout", "Save a data frame of its links and their signs.");
        if (IsTrue(network.Named("gal").Named("hyper")))
            return Unreadable("with hyperedges", "A signed link joins two nodes. Save a data frame of such pairs.");
        if (count.Index(0) != nodes.Count)
            throw Misfit();
        var attributes = Columns(nodes);
        if (nodes.Exists(node => node.Named(".NetworkID").Cells is { Count: > 0 } id && id.Number(0) > 1))
            return Unreadable("that joins several networks", "Save a list of the separate networks.");

        // A deleted link leaves NULL in its place, and 'na' marks a pair that was not observed.
        var listed = network.Named("mel").Items.Select(item => item.Value).Where(link => link.Type != RType.Null);
        var isMissing = listed.ToLookup(link => IsTrue(link.Named("atl").Named("na")));
        List<RObject> links = [.. isMissing[false]];
        bool isDirected = IsTrue(network.Named("gal").Named("directed"));
        var names = Take(attributes, NodeName);
        var graph = new StoredGraph(nodes.Count, isDirected, Ends(links, "outl"), Ends(links, "inl"))
        {
            Names = names is null || IsNumbering(names) ? null : names,
            NodeAttributes = attributes,
            LinkAttributes = Columns(links.ConvertAll(link => link.Named("atl"))),
        };
        if (isMissing[true].Count() is > 0 and var missing)
            graph.Notes.Add($"{Wording.Count(missing, "link")} marked as missing gave no link.");
        if (network.Inherits("networkDynamic"))
            graph.Notes.Add(ReadReport.TimesNote);
        return Take(attributes, LayerId) is { } layers ? Folded(graph, layers) : graph;
    }

    private static StoredOther Unreadable(string kind, string remedy) =>
        new($"a network object of statnet {kind}", remedy) { IsNetwork = true };

    private static bool IsTrue(RObject flag) => flag.Cells is { Count: 1 } cells && cells.Number(0) > 0;

    private static bool IsNumbering(Cells names) =>
        Enumerable.Range(0, names.Count).All(node => names.Text(node) == Cells.Spell(node + 1));

    private static Cells? Take(List<StoredColumn> columns, string name)
    {
        var column = columns.Find(column => column.Name == name);
        columns.RemoveAll(column => column.Name == name);
        return column?.Cells;
    }

    private InputException Misfit() => values.Source.Damaged($"the links of a graph do not fit its nodes");

    private ComputedCells Ends(List<RObject> links, string side)
    {
        int End(RObject link) =>
            link.Named(side).Cells is { Count: 1 } end && end.Index(0) is > 0 and var node && node <= nodes.Count
                ? node - 1
                : throw Misfit();
        var ends = links.ConvertAll(End);
        return new(ends.Count, link => ends[link]);
    }

    /// <summary>From a list of attributes for each node or link, a column for each that holds single values.</summary>
    private List<StoredColumn> Columns(List<RObject> records)
    {
        var columns = new OrderedDictionary<string, Dictionary<int, Cells>>();
        foreach (var (place, record) in records.Index())
        {
            foreach (var (name, value) in record.NamedItems())
            {
                if (name == "na" || values.Vector(value) is not { Count: 1 } single)
                    continue;
                if (columns.Count < AttributedGraph.MostAttributes && !columns.ContainsKey(name))
                    columns[name] = [];
                columns.GetValueOrDefault(name)?[place] = single;
            }
        }
        return [.. columns.Select(one => new StoredColumn(one.Key, Cells.Gather(records.Count, one.Value)))];
    }

    /// <summary>The nodes of the first layer, and every link with the name of its layer as its value.</summary>
    private StoredGraph Folded(StoredGraph graph, Cells layers)
    {
        var layerNames = Take(graph.NodeAttributes, LayerName) ?? layers;
        var copies = Enumerable.Range(0, nodes.Count).GroupBy(layers.Text).Select(layer => layer.ToList()).ToList();
        if (copies.Exists(layer => layer.Count != copies[0].Count))
            throw Misfit();
        var places = new int[nodes.Count];
        foreach (var (place, copy) in copies.SelectMany(layer => layer.Index()))
            places[copy] = place;

        // ergm.sign repeats the layer's name as the nodes' attribute 'sign'.
        graph.NodeAttributes.RemoveAll(column => column.Cells.Texts().SequenceEqual(layerNames.Texts()));
        Cells OfNodes(Cells cells) => cells.At(copies[0]);
        ComputedCells Ends(Cells ends) => new(ends.Count, link => places[ends.Index(link)]);
        var layerOfLink = new TextCells(graph.Sources.Count, link => layerNames.Text(graph.Sources.Index(link)));
        var strengths = graph.LinkAttributes.Where(column => StrengthColumn.IsCalledSo(column.Name));
        string listed = Choices.List(copies.ConvertAll(layer => layerNames.Text(layer[0])));
        graph.Notes.Add($"The network has the layers {listed}. Each link has the name of its layer as 'sign'.");
        return graph with
        {
            NodeCount = copies[0].Count,
            Sources = Ends(graph.Sources),
            Targets = Ends(graph.Targets),
            Names = graph.Names is { } names ? OfNodes(names) : null,
            NodeAttributes = graph.NodeAttributes.ConvertAll(column => column with { Cells = OfNodes(column.Cells) }),
            LinkAttributes = [new("sign", layerOfLink), .. strengths],
        };
    }
}
