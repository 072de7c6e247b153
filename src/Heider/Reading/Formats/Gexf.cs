using System.Xml;

namespace Heider.Reading;

/// <summary>GEXF 1.1 to 1.3. Nested nodes are flattened, and times ignored.</summary>
internal static class Gexf
{
    private static readonly string[] TimeNames =
        ["start", "end", "startopen", "endopen", "timestamp", "timestamps", "intervals"];

    public static void Parse(InputFile file, AttributedGraph graph)
    {
        var titles = new Dictionary<(bool OfLinks, string Id), string>();
        (string? Source, string? Target, bool Directed)? link = null;
        string? node = null;
        string title = "";
        bool directed = false,
            ofLinks = false,
            hasPeriods = false,
            nodeOpen = false;
        void ReportNode()
        {
            if (nodeOpen)
                graph.Node(node);
            nodeOpen = false;
        }

        // Gephi leaves out a weight of 1.
        graph.LinkDefaults["weight"] = "1";
        SafeXml.Walk(
            file,
            graph.Rows,
            "gexf",
            reader =>
            {
                bool isTimed = IsTimed(reader);
                if (isTimed)
                    graph.SawTime();
                switch (reader.LocalName)
                {
                    case "graph":
                        directed = reader["defaultedgetype"] == "directed";
                        break;
                    case "attributes":
                        ofLinks = reader["class"] == "edge";
                        break;
                    case "attribute":
                        title = reader["title"] ?? reader["id"] ?? "";
                        titles[(ofLinks, reader["id"] ?? "")] = title;
                        if (!ofLinks)
                            graph.NodeAttributes.Declare(title, reader["type"]);
                        break;
                    case "node":
                        ReportNode();
                        node = reader["id"];
                        nodeOpen = true;
                        Take(reader, graph, "label");
                        break;
                    case "edge":
                        link = (reader["source"], reader["target"], IsDirected(reader["type"]) ?? directed);
                        hasPeriods = false;
                        Take(reader, graph, "weight", "label", "kind");
                        break;
                    case "attvalue":
                        string id = reader["for"] ?? reader["id"] ?? "";
                        string name = titles.GetValueOrDefault((link is not null, id), id);
                        hasPeriods |= isTimed;
                        if (link is not null && hasPeriods && graph.Attributes.TryGetValue(name, out string? earlier))
                            graph.OtherPeriods.Add((name, earlier));
                        graph.Rows.CheckLinks(graph.OtherPeriods.Count);
                        graph.Attributes[name] = reader["value"] ?? "";
                        break;
                    case var other when graph.StrayLink is null && SafeXml.JoinsNodes(reader):
                        graph.StrayLink = other;
                        break;
                }
            },
            (element, text) =>
            {
                if (element == "default" && ofLinks)
                    graph.Default(title, text);
                if (element == "default" && !ofLinks)
                    graph.NodeAttributes.Default(title, text);
                if (element == "node")
                    ReportNode();
                if (element == "edge" && link is { } ended)
                    graph.Link(ended.Source, ended.Target, ended.Directed);
                if (element == "edge")
                    link = null;
            }
        );
    }

    private static bool IsTimed(XmlReader reader)
    {
        foreach (string name in TimeNames)
        {
            if (reader[name] is not null)
                return true;
        }
        return false;
    }

    private static void Take(XmlReader reader, AttributedGraph graph, params ReadOnlySpan<string> names)
    {
        foreach (string name in names)
        {
            if (reader[name] is { } value)
                graph.Attributes[name] = value;
        }
    }

    private static bool? IsDirected(string? type) =>
        type switch
        {
            "directed" => true,
            "undirected" or "mutual" => false,
            _ => null,
        };
}
