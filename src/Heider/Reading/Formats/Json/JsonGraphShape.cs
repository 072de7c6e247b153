namespace Heider.Reading;

/// <summary>How JSON lists the links of a graph.</summary>
internal enum JsonLinks
{
    /// <summary>A list of links, each with its two ends.</summary>
    Listed,

    /// <summary>Cytoscape's one list of nodes and links.</summary>
    AmongNodes,

    /// <summary>NetworkX's adjacency_data: for each node in turn, a list of its neighbours.</summary>
    Adjacency,

    /// <summary>NetworkX's to_dict_of_dicts: source, then target, then attributes.</summary>
    Nested,
}

/// <summary>Where JSON keeps a graph's nodes and links, each as the names that lead there from the top.</summary>
internal sealed record JsonGraphShape(string[]? NodesPath, string[] LinksPath, JsonLinks Links)
{
    private static readonly string[] NodeLists = ["nodes", "vertices", "elements"];
    private static readonly string[] LinkLists = ["links", "edges"];

    /// <summary>What holds for links that do not say. Like the rows of an edge list, they have a direction.</summary>
    public bool Directed { get; private init; } = true;

    public bool FromNetworkX { get; private init; }

    /// <summary>The other lists of records beside the nodes and the links.</summary>
    public List<string> Unread { get; private init; } = [];

    /// <returns>Null if the file can only be a table.</returns>
    public static JsonGraphShape? Find(JsonFile json)
    {
        var top = json.Outline;
        var shape = Within(json, top, []) ?? Within(json, top["elements"], ["elements"]);
        shape ??= Within(json, top["graph"], ["graph"]);
        if (json.HasLines && shape is not null)
            throw json.Rows.Error($"more follows the end of the graph. Save each graph in a file of its own.");
        if (json.HasLines)
            return null;

        shape ??= WithoutLinkList(top);
        if (shape is null)
            return null;
        bool undirected =
            top["directed"].Text == "false"
            || top["graph"]["directed"].Text == "false"
            || top["options"]["type"].Text == "undirected";
        bool fromNetworkX = top["multigraph"].Kind == JsonKind.Text || shape.Links == JsonLinks.Nested;
        return shape with { Directed = !undirected, FromNetworkX = fromNetworkX };
    }

    /// <summary>Whether a record has two ends, under any of the usual names.</summary>
    public static bool IsLink(JsonItem record) =>
        record.NameAmong(LinkColumns.SourceNames) is not null && record.NameAmong(LinkColumns.TargetNames) is not null;

    private static JsonGraphShape? Within(JsonFile json, JsonItem graph, string[] path)
    {
        if (graph.Kind != JsonKind.Record)
            return null;
        string? nodes = graph.NameAmong(NodeLists);
        if (nodes is not null && SignColumn.Bare(nodes) == "elements" && graph[nodes].Kind != JsonKind.List)
            nodes = null;
        string[]? nodesPath = nodes is null ? null : [.. path, nodes];
        List<string> lists = [.. graph.Parts.Where(part => HoldsRecords(part.Value)).Select(part => part.Name)];

        // A list that stands alone is a table, unless it is called as a graph's links are.
        var others = lists.FindAll(name => name != nodes);
        var joining = others.FindAll(name => lists.Count > 1 && IsLink(graph[name].First.Unwrapped()));
        string? usual = graph.NameAmong(LinkLists) is { } name && IsListOfItems(graph[name]) ? name : null;
        bool isUsual = usual is not null && (graph[usual].Parts.Count > 0 || joining.Count == 0);
        if (!isUsual && joining.Count > 1)
        {
            throw json.Rows.Error(
                $"the lists {Choices.List(joining)} all hold links.",
                $"Join those that you want in one list called 'links', and give each link its sign."
            );
        }
        if ((isUsual ? usual : joining.FirstOrDefault()) is { } links)
            return new(nodesPath, [.. path, links], JsonLinks.Listed) { Unread = [.. others.Except([links])] };
        if (nodesPath is not null && IsListOfItems(graph["adjacency"]))
            return new(nodesPath, [.. path, "adjacency"], JsonLinks.Adjacency);
        return null;
    }

    private static JsonGraphShape? WithoutLinkList(JsonItem top)
    {
        if (IsListOfItems(top["elements"]))
        {
            var lists = top.Parts.Where(part => part is { Name: not "elements", Value.Kind: JsonKind.List });
            var filled = lists.Where(list => list.Value.First.Kind is JsonKind.List or JsonKind.Record);
            List<string> unread = [.. filled.Select(list => list.Name)];
            return new(["elements"], ["elements"], JsonLinks.AmongNodes) { Unread = unread };
        }
        if (top.Kind == JsonKind.List && top.First.NameAmong(LinkColumns.SourceNames) is null && HasData(top.First))
            return new([], [], JsonLinks.AmongNodes);
        if (top.Kind == JsonKind.List && top.First.Kind == JsonKind.List && top.First[2].Kind == JsonKind.Record)
            return new(null, [], JsonLinks.Listed);

        bool nested =
            top.Kind == JsonKind.Record
            && top.Parts.All(source => HoldsOnlyRecords(source.Value))
            && top.Parts.Any(source => source.Value.Parts.Count > 0);
        return nested ? new(null, [], JsonLinks.Nested) : null;
    }

    // A table's column may be called "links" too, and is a list of plain values.
    private static bool IsListOfItems(JsonItem list) =>
        list.Kind == JsonKind.List && list.First.Kind is not (JsonKind.Number or JsonKind.Text);

    public static bool HoldsRecords(JsonItem list) => list is { Kind: JsonKind.List, First.Kind: JsonKind.Record };

    private static bool HasData(JsonItem element) => element["data"].Kind == JsonKind.Record;

    private static bool HoldsOnlyRecords(JsonItem item) =>
        item.Kind == JsonKind.Record && item.Parts.All(part => part.Value.Kind == JsonKind.Record);
}
