using Heider.Core;

namespace Heider.Reading;

/// <summary>A graph in JSON: the node-link form of NetworkX and d3, Cytoscape's elements, and the like.</summary>
internal sealed class JsonGraph
{
    private readonly JsonFile json;
    private readonly JsonGraphShape shape;
    private readonly LinkRows rows;
    private readonly List<JsonItem> nodes = [];
    private readonly List<string> ids;
    private string? sourceName;
    private string? targetName;

    public JsonGraph(JsonFile json, JsonGraphShape shape)
    {
        this.json = json;
        this.shape = shape;
        rows = json.Rows;
        foreach (var node in Nodes())
        {
            rows.CheckNodes(nodes.Count + 1);
            nodes.Add(node);
        }

        var finder = new JsonNodeIds(nodes, rows);
        foreach (var (source, target, _) in nodes.Count == 0 ? [] : Links())
        {
            finder.SeeEnd(source);
            finder.SeeEnd(target);
        }

        ReportUnread();

        // R calls the ends from and to, and counts from 1.
        rows.Line = 0;
        ids = finder.Find(usualStart: sourceName == "from" ? 1 : 0);
    }

    public void Parse(InputFile _, AttributedGraph graph)
    {
        if (shape.FromNetworkX)
            graph.AssumeUnitWeights();
        rows.Line = 0;
        foreach (var (node, id) in nodes.Zip(ids))
        {
            foreach (var (name, value) in node.Parts)
                TakeAttribute(graph, name, value, id);
            if (JsonNodeIds.IdName(node) is { } idName && node[idName].Text != id)
                graph.Attributes.TryAdd("name", node[idName].Text);
            graph.Node(id);
        }
        foreach (var (source, target, link) in Links())
        {
            foreach (var (name, value) in link.Parts)
            {
                if (name != sourceName && name != targetName && !IsBookkeeping(name))
                    graph.Attributes[name] = value.Text;
            }
            graph.Link(source.Text, target.Text, IsDirected(link));
        }
    }

    private static void TakeAttribute(AttributedGraph graph, string name, JsonItem value, string id)
    {
        if (name == "id" && value.Text == id)
            return;
        graph.Attributes[name] = value.Text;
        if (!value.IsNumber && value.Text is not ("" or "true" or "false" or "NA" or "NaN"))
            graph.NodeAttributes.Declare(name, AttributeType.Text);
    }

    private static bool IsBookkeeping(string name) =>
        name is "id" or "SUID" or "selected" or "position" or "_row" or "directed" or "undirected";

    private static JsonItem Record(string name, JsonItem value) => new(JsonKind.Record) { Parts = [(name, value)] };

    private static JsonItem Text(string text) => new(JsonKind.Text, text);

    // Cytoscape's own names are tried first, since there may be millions of elements.
    private static bool IsLink(JsonItem element) =>
        (element["source"].Kind != JsonKind.Missing && element["target"].Kind != JsonKind.Missing)
        || JsonGraphShape.IsLink(element);

    private void ReportUnread()
    {
        if (shape.Unread.Count == 0)
            return;
        string unread = Choices.List(shape.Unread);
        if (!rows.Options.NodesOnly && !Links().Any())
        {
            throw Refusal.In(
                rows.File,
                $"{Wording.Quote(shape.LinksPath[^1])} holds no links. If they are in {unread},",
                $"make that the only list called 'links'."
            );
        }
        rows.Report.Notes.Add($"The links were taken from {Wording.Quote(shape.LinksPath[^1])}, not from {unread}.");
    }

    private bool IsDirected(JsonItem link) =>
        link["directed"].Text switch
        {
            "true" => true,
            "false" => false,
            _ when link["direction"].Text is "undirected" or "mutual" => false,
            _ => shape.Directed && link["undirected"].Text != "true",
        };

    private IEnumerable<JsonItem> Nodes()
    {
        if (shape.Links == JsonLinks.Nested)
            return json.Parts([]).Select(source => Record("id", Text(source.Name)));
        if (shape.NodesPath is null)
            return [];
        var listed = json.Parts(shape.NodesPath).Select(part => Node(part.Name, part.Value));
        return shape.Links == JsonLinks.AmongNodes ? listed.Where(element => !IsLink(element)) : listed;
    }

    /// <summary>A node is a record, a record under its id, a pair of an id and a record, or an id alone.</summary>
    private static JsonItem Node(string key, JsonItem node)
    {
        static JsonItem WithId(JsonItem id, JsonItem record) =>
            new(JsonKind.Record) { Parts = [.. record.Unwrapped().Parts, ("id", id)] };
        if (node.Kind == JsonKind.Record)
            return key.Length > 0 ? WithId(Text(key), node) : node.Unwrapped();
        return node[1].Kind == JsonKind.Record ? WithId(node.First, node[1]) : Record("id", node);
    }

    private IEnumerable<(JsonItem Source, JsonItem Target, JsonItem Link)> Links()
    {
        var parts = json.Parts(shape.LinksPath);
        return shape.Links switch
        {
            JsonLinks.Listed => parts.Select(part => Link(part.Value.Unwrapped())),
            JsonLinks.AmongNodes => parts.Select(part => part.Value.Unwrapped()).Where(IsLink).Select(Link),
            JsonLinks.Adjacency => AdjacentLinks(parts.Select(part => part.Value)),
            _ => parts.SelectMany(part => NestedLinks(part.Name, part.Value)),
        };
    }

    private (JsonItem, JsonItem, JsonItem) Link(JsonItem link)
    {
        if (link.Kind == JsonKind.List)
        {
            // A multigraph's key stands before the attributes.
            var last = link[Math.Max(link.Parts.Count - 1, 2)];
            if (last.Kind != JsonKind.Record && link.Parts.Count > 3)
                throw rows.Error($"a link that is a list must hold a source, a target and one value.");
            var attributes = last.Kind == JsonKind.Record || link.Parts.Count < 3 ? last : Record("value", last);
            return (End(link[0]), End(link[1]), attributes);
        }

        sourceName ??= EndName(link, rows.Options.Source, LinkColumns.SourceNames, "source", ReadOption.Source);
        targetName ??= EndName(link, rows.Options.Target, LinkColumns.TargetNames, "target", ReadOption.Target);
        return (End(link[sourceName]), End(link[targetName]), link);
    }

    private string EndName(JsonItem link, string? asked, string[] usual, string end, OptionName option)
    {
        string name =
            link.NameAmong(asked is null ? usual : [SignColumn.Bare(asked)])
            ?? throw rows.Error(
                $"the first link has no {Wording.Quote(asked ?? end)}.",
                $"It has {Choices.List([.. link.Parts.Select(part => part.Name)])}; choose one with {option}."
            );
        rows.Report.Facts[end] = $"attribute {Wording.Printable(name, 40)}";
        return name;
    }

    private JsonItem End(JsonItem end)
    {
        // A d3 simulation replaces each end by the whole node.
        if (end.Kind == JsonKind.Record)
            end = end[JsonNodeIds.IdName(end) ?? "index"];
        return end.Kind == JsonKind.Missing ? throw rows.Error($"a link has no source or no target.") : end;
    }

    private IEnumerable<(JsonItem, JsonItem, JsonItem)> AdjacentLinks(IEnumerable<JsonItem> lists)
    {
        // An undirected link is listed at both its ends.
        var done = new HashSet<string>();
        int place = 0;
        foreach (var neighbours in lists)
        {
            if (place == nodes.Count)
                throw rows.Error($"'adjacency' has more lists than there are nodes.");
            var source = End(nodes[place++]);
            foreach (var (_, link) in neighbours.Parts)
            {
                var target = End(link["id"]);
                if (shape.Directed || !done.Contains(target.Text))
                    yield return (source, target, link);
            }
            done.Add(source.Text);
        }
    }

    private IEnumerable<(JsonItem, JsonItem, JsonItem)> NestedLinks(string source, JsonItem targets)
    {
        foreach (var (target, link) in targets.Parts)
        {
            if (targets.Kind != JsonKind.Record || link.Kind != JsonKind.Record)
                throw rows.Error($"the links of {Wording.Quote(source)} are not records, as the others are.");

            // A multigraph has one more level, of keys.
            bool parallel = link.Parts.Count > 0 && link.Parts.All(part => part.Value.Kind == JsonKind.Record);
            foreach (var one in parallel ? link.Parts.Select(part => part.Value) : [link])
                yield return (Text(source), Text(target), one);
        }
    }
}
