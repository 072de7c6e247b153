using Heider.Core;

namespace Heider.Reading;

/// <summary>Reports a stored graph as the parser of a graph format would. Its nodes' ids count from 1.</summary>
internal static class StoredGraphs
{
    public static void Read(StoredGraph stored, InputFile file, LinkRows rows)
    {
        rows.CheckNodes(stored.NodeCount);
        rows.CheckLinks(stored.Sources.Count);
        int described = stored.NodeAttributes.Count > 0 ? stored.NodeCount : 0;
        rows.CheckBacked(stored.NodeCount, listed: described + 2L * stored.Sources.Count);
        rows.Report.Notes.AddRange(stored.Notes);
        stored.LinkAttributes.ForEach(column => column.Report(rows));
        AttributedGraph.Reader((_, graph) => Report(stored, graph))(file, rows);
    }

    private static void Report(StoredGraph stored, AttributedGraph graph)
    {
        foreach (var (name, cells) in stored.NodeAttributes)
            graph.NodeAttributes.Declare(name, cells.IsNumeric ? null : AttributeType.Text);
        for (int node = 0; node < stored.NodeCount; node++)
        {
            Fill(graph, stored.NodeAttributes, node);
            graph.Node(Id(node), stored.Names?.Text(node));
        }
        for (int link = 0; link < stored.Sources.Count; link++)
        {
            Fill(graph, stored.LinkAttributes, link);
            graph.Link(Id(stored.Sources.Index(link)), Id(stored.Targets.Index(link)), stored.IsDirected);
        }
    }

    private static void Fill(AttributedGraph graph, List<StoredColumn> attributes, int index)
    {
        foreach (var (name, cells) in attributes)
            graph.Attributes[name] = cells.Text(index);
    }

    private static string Id(int node) => Invariant($"{node + 1}");
}
