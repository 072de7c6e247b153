using System.Text.RegularExpressions;

namespace Heider.Reading;

/// <summary>GraphML. Nested graphs are flattened.</summary>
internal static partial class GraphMl
{
    public static FileMembers Members(InputFile file, Func<LinkRows> newRows)
    {
        if (!TextSearch.MayRepeat(file, GraphTag()))
            return FileMembers.None;
        var survey = new AttributedGraph(newRows());
        Parse(file, survey);
        LinkRows Read(int place)
        {
            var rows = newRows();
            AttributedGraph.Reader(Parse, place)(file, rows);
            return rows;
        }
        return new([.. survey.Graphs.Select((name, place) => new FileMember(name, () => Read(place)))], []);
    }

    public static void Parse(InputFile file, AttributedGraph graph)
    {
        var keys = new Dictionary<string, (string Name, string? Owner)>();
        var reals = new HashSet<string>();
        var open = new Stack<(string? First, string? Second, bool Directed, bool Reported)>();
        string key = "";
        bool directed = true;
        bool Chosen() => graph.ChosenGraph is not { } chosen || chosen == graph.Graphs.Count - 1;
        void ReportNode()
        {
            if (open.TryPop(out var node) && Chosen() && !node.Reported)
                graph.Node(node.First);
            graph.Attributes.Clear();
        }

        SafeXml.Walk(
            file,
            graph.Rows,
            "graphml",
            reader =>
            {
                switch (reader.LocalName)
                {
                    case "key":
                        key = reader["id"] ?? "";

                        // yEd's keys hold drawings, not attributes.
                        bool isDrawing = reader["yfiles.type"] is not null;
                        keys[key] = (reader["attr.name"] ?? (isDrawing ? "" : key), reader["for"]);
                        if (reader["attr.type"] is "float" or "double")
                            reals.Add(key);
                        if (keys[key] is ({ Length: > 0 } title, "node" or "all" or null))
                            graph.NodeAttributes.Declare(title, reader["attr.type"]);
                        break;
                    case "data":
                        key = reader["key"] ?? "";
                        break;
                    case "graph" when open.Count == 0:
                        graph.Graphs.Add(reader["id"] ?? Invariant($"{graph.Graphs.Count + 1}"));
                        directed = reader["edgedefault"] != "undirected";
                        break;
                    case "graph":
                        ReportNode();
                        open.Push((null, null, false, true));
                        break;
                    case "node" or "edge":
                        graph.Attributes.Clear();
                        string? first = reader[reader.LocalName == "node" ? "id" : "source"];
                        bool isDirected = reader["directed"] is { } own ? own is "true" or "1" : directed;
                        open.Push((first, reader["target"], isDirected, Reported: false));
                        break;
                    case "hyperedge":
                        throw graph.Rows.Error($"a hyperedge joins more than two nodes, and cannot be a signed link.");
                    case var other when graph.StrayLink is null && SafeXml.JoinsNodes(reader):
                        graph.StrayLink = other;
                        break;
                }
            },
            (element, text) =>
            {
                var (name, owner) = keys.GetValueOrDefault(key, (key, null));
                if (element is "data" or "default" && reals.Contains(key))
                    text = NumberText.Plain(text);
                if (element == "default" && owner is "node" or "all" or null && name.Length > 0)
                    graph.NodeAttributes.Default(name, text);
                switch (element)
                {
                    case "default" when owner is "edge" or "all" or null && name.Length > 0:
                        graph.Default(name, text);
                        break;
                    case "data" when name.Length > 0:
                        graph.Attributes[name] = text;
                        break;
                    case "NodeLabel" or "EdgeLabel" when !string.IsNullOrWhiteSpace(text):
                        graph.Attributes.TryAdd("label", text.Trim());
                        break;
                    case "node":
                        ReportNode();
                        break;
                    case "edge" when open.TryPop(out var link) && Chosen():
                        graph.Link(link.First, link.Second, link.Directed);
                        break;
                }
            }
        );
    }

    [GeneratedRegex(@"[<:]graph[\s/>]")]
    private static partial Regex GraphTag();
}
