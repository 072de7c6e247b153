using System.Net;
using System.Text.RegularExpressions;
using Heider.Core;

namespace Heider.Reading;

/// <summary>The Graph Modelling Language: lists of keys and values, where a value may be a list in brackets.</summary>
internal static partial class Gml
{
    private const int MostLinesInQuotes = 100;

    /// <summary>Line breaks mean nothing in GML, so the graph may open anywhere in a line.</summary>
    public static bool StartsWith(ReadOnlySpan<char> head) => head.Contains('[') && Opening().IsMatch(head);

    /// <summary>Whatever stands above, a line may open the graph.</summary>
    public static bool StartsWith(List<string[]> lines)
    {
        int at = lines.FindIndex(line => line is ["graph[", ..] or ["graph", ['[', ..], ..] or ["graph"]);
        if (at < 0)
            return false;
        bool bracketOnSameLine = lines[at] is not ["graph"];
        return bracketOnSameLine || lines.ElementAtOrDefault(at + 1) is [['[', ..], ..];
    }

    public static void Parse(InputFile file, AttributedGraph graph)
    {
        var parser = new Parser(graph);
        foreach (var (text, quoted) in Tokens(file, graph.Rows))
            parser.Take(text, quoted);
        parser.Finish();
    }

    // Comments and keys with plain values, then the graph and its first key.
    [GeneratedRegex(
        """\A(?>\s+|#[^\r\n]*|[A-Za-z_]\w*(\s*"[^"]*"|\s+[-+.\d]\S*))*graph\s*\[\s*[A-Za-z_]\w*[\s\["]""",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Opening();

    [GeneratedRegex("""\A\s*\w+ ".*"\z""")]
    private static partial Regex OneString();

    private static IEnumerable<(string Text, bool Quoted)> Tokens(InputFile file, LinkRows rows)
    {
        using var lines = file.OpenLines();
        bool isFromIgraph = false;
        while (lines.Next())
        {
            rows.Line = lines.Number;
            string line = lines.Line.ToString();

            // igraph gives each value a line, and before version 0.10 left the quotes inside a string as they were.
            isFromIgraph |= line.StartsWith("Creator \"igraph", StringComparison.Ordinal);
            bool holdsOneString = isFromIgraph && OneString().IsMatch(line) && !line.Contains('[');
            for (int at = 0, end; at < line.Length && line[at] != '#'; at = end)
            {
                end = at + 1;
                if (line[at] == '"')
                {
                    line = WithClosingQuote(line, at, lines, rows);
                    end = holdsOneString ? line.Length : line.IndexOf('"', at + 1) + 1;
                    yield return (WebUtility.HtmlDecode(line[(at + 1)..(end - 1)]), true);
                }
                else if (!char.IsWhiteSpace(line[at]))
                {
                    end = EndOfWord(line, at);
                    yield return (line[at..end], false);
                }
            }
        }
    }

    /// <summary>The line, with as many further lines as it takes to close the quote that opens here.</summary>
    private static string WithClosingQuote(string line, int opening, LineReader lines, LinkRows rows)
    {
        for (int added = 0; line.IndexOf('"', opening + 1) < 0; added++)
        {
            if (added == MostLinesInQuotes || line.Length >= lines.Longest || !lines.Next())
                throw rows.Error($"a quotation mark is opened and never closed.");
            line += $"\n{lines.Line}";
        }
        return line;
    }

    private static int EndOfWord(string line, int start)
    {
        int end = start + 1;
        if (line[start] is '[' or ']')
            return end;
        while (end < line.Length && !char.IsWhiteSpace(line[end]) && line[end] is not ('[' or ']' or '"'))
            end++;
        return end;
    }

    private sealed class Parser(AttributedGraph graph)
    {
        /// <summary>The keys of the lists that are open, outermost first.</summary>
        private readonly List<string> path = [];

        /// <summary>The key that waits for its value.</summary>
        private string? key;
        private bool directed;
        private bool seenGraph;

        public void Take(string text, bool quoted)
        {
            if (!quoted && text == "]")
            {
                CloseList();
                return;
            }
            if (key is null)
            {
                if (quoted || !(char.IsLetter(text[0]) || text[0] == '_'))
                {
                    throw graph.Rows.Error(
                        $"{Wording.Quote(text)} stands where a key should. Put quotes around text with spaces."
                    );
                }
                key = text;
                return;
            }

            if (quoted && text.Length > 0 && path is ["graph", "node"])
                graph.NodeAttributes.Declare(key, AttributeType.Text);
            if (!quoted && text == "[")
                OpenList(key);
            else if (path is ["graph", "node" or "edge"])
                graph.Attributes[key] = quoted ? text : NumberText.Plain(text);
            else if (path is ["graph", ..] and not [_, "node" or "edge", ..] and [_, .., var list] && key == "target")
                graph.StrayLink ??= list;
            else if (path is ["graph"] && key == "directed")
                directed = text == "1";
            key = null;
        }

        public void Finish()
        {
            if (path.Count > 0 || !seenGraph)
                throw graph.Rows.Error($"the file ends before 'graph [ ... ]' is complete. It may be cut short.");
        }

        private void OpenList(string name)
        {
            path.Add(name);
            graph.Rows.CheckNesting(path.Count);
            if (path is not ["graph"])
                return;
            if (seenGraph)
                throw graph.Rows.Error($"the file holds a second graph. Save each in a file of its own.");
            seenGraph = true;
        }

        private void CloseList()
        {
            if (key is not null)
                throw graph.Rows.Error($"a ']' comes where {Wording.Quote(key)} needs a value.");
            if (path.Count == 0)
                throw graph.Rows.Error($"a ']' comes where no list is open.");
            if (path is ["graph", "node"])
                graph.Node(Remove("id"));
            if (path is ["graph", "edge"])
                graph.Link(Remove("source"), Remove("target"), directed);
            path.RemoveAt(path.Count - 1);
        }

        private string? Remove(string name) => graph.Attributes.Remove(name, out string? value) ? value : null;
    }
}
