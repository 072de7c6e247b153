using System.Text.RegularExpressions;

namespace Heider.Reading;

/// <summary>Graphviz's DOT language. Subgraphs are flattened.</summary>
internal static partial class Dot
{
    /// <summary>Numbers that say how a link is drawn, which would pass for positive signs.</summary>
    private static readonly string[] DrawingNumbers =
    [
        "arrowsize",
        "fontsize",
        "head_lp",
        "labelangle",
        "labeldistance",
        "labelfontsize",
        "len",
        "lp",
        "minlen",
        "penwidth",
        "pos",
        "tail_lp",
        "xlp",
    ];

    public static bool StartsWith(ReadOnlySpan<char> head) => head.Contains('{') && Opening().IsMatch(head);

    public static void Read(InputFile file, LinkRows rows)
    {
        var graphs = Parse(file, rows);
        var names = graphs.Select((graph, at) => graph.Name.Length > 0 ? graph.Name : Invariant($"{at + 1}"));
        Read(graphs[Choices.Network([.. names], rows)], file, rows);
    }

    public static FileMembers Members(InputFile file, Func<LinkRows> newRows)
    {
        if (!TextSearch.MayRepeat(file, GraphKeyword()))
            return FileMembers.None;
        FileMember Member(DotParser graph) => new(graph.Name, () => Read(graph, file, newRows()));
        return new(Parse(file, newRows()).ConvertAll(Member), []);
    }

    private static List<DotParser> Parse(InputFile file, LinkRows rows)
    {
        var graphs = new List<DotParser>();
        using (var tokens = new DotTokens(file, rows))
        {
            long links = 0;
            do
            {
                graphs.Add(new(tokens, rows));
                links += graphs[^1].Links.Count;
                rows.CheckLinks(links);
                rows.CheckNodes(graphs.Count);
                tokens.Take(";");
            } while (!tokens.AtEnd);
        }
        return graphs;
    }

    private static LinkRows Read(DotParser chosen, InputFile file, LinkRows rows)
    {
        rows.Report.Note(chosen.Restated, "link", "named again in a strict graph, where the later attributes hold.");
        AttributedGraph.Reader((_, graph) => Report(chosen, graph), chosen: 0)(file, rows);
        return rows;
    }

    private static void Report(DotParser dot, AttributedGraph graph)
    {
        graph.AssumeUnitWeights();
        graph.Rows.Line = 0;
        foreach (var (id, attributes) in dot.Nodes)
        {
            foreach (var (name, value) in attributes)
                graph.Attributes[name] = name == "label" ? Label(value, id) : value;
            graph.Node(id);
        }
        foreach (var (source, target, attributes, line) in dot.Links)
        {
            foreach (var (name, value) in attributes)
            {
                if (name == graph.Rows.Options.Sign || !DrawingNumbers.Contains(name))
                    graph.Attributes[name] = value;
            }
            string? arrows = attributes.GetValueOrDefault("dir");
            bool directed = arrows is "forward" or "back" || (dot.Directed && arrows is not ("both" or "none"));
            var (from, to) = arrows == "back" ? (target, source) : (source, target);
            graph.Rows.Line = line;
            graph.Link(dot.Nodes.GetAt(from).Key, dot.Nodes.GetAt(to).Key, directed);
        }
    }

    // \N stands for the id. An HTML label is a drawing, not a name.
    private static string Label(string label, string id) =>
        label is ['<', .., '>'] ? "" : label.Replace("\\N", id, StringComparison.Ordinal);

    // Before a bracket, the word gives attributes and starts no graph.
    [GeneratedRegex(@"(?<!sub)graph\b(?!\s*\[)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex GraphKeyword();

    // Comments, then the graph's heading. In a NetworkX edge list, a quote or a brace follows the opening brace.
    [GeneratedRegex(
        """
        \A (?> \s+ | (\#|//)[^\r\n]* | /\*.*?\*/ )*
        (strict\s+)? (di)?graph \b \s* (?> "(?>\\.|[^"\\])*" | [-\w.]+ )?
        (?> \s+ | //[^\r\n]* | /\*.*?\*/ )* \{ [^'}]
        """,
        RegexOptions.ExplicitCapture
            | RegexOptions.IgnoreCase
            | RegexOptions.CultureInvariant
            | RegexOptions.IgnorePatternWhitespace
            | RegexOptions.Singleline
    )]
    private static partial Regex Opening();
}
