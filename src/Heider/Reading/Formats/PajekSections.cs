using Heider.Core;

namespace Heider.Reading;

/// <summary>The outline of a Pajek file: its title, its sections, and the networks that they make up.</summary>
internal static class PajekSections
{
    public static readonly string[] LinkSections = ["*arcs", "*edges", "*arcslist", "*edgeslist", "*matrix"];
    private static readonly string[] OtherSections =
    [
        "*network",
        "*vertices",
        "*partition",
        "*vector",
        "*permutation",
        "*cluster",
        "*hierarchy",
    ];

    public static bool StartsWith(List<string[]> lines) =>
        Keyword(lines[0][0]) is "*network" or "*vertices" or "*partition" || lines.Exists(DeclaresVertices);

    private static bool DeclaresVertices(string[] words) =>
        words is [['*', ..], _] or [['*', ..], _, _]
        && Keyword(words[0]) == "*vertices"
        && LabelOrder.IsNumber(words[1]);

    /// <returns>The line of the first section.</returns>
    private static long SkipTitle(InputFile file, LinkRows rows)
    {
        using var lines = file.OpenLines();
        long titles = 0;
        string first = "";
        while (lines.Next())
        {
            var line = lines.Line.Trim();
            string keyword = Keyword(line.IndexOfAny(' ', '\t') is var end and >= 0 ? line[..end] : line);
            if (LinkSections.Contains(keyword) || OtherSections.Contains(keyword))
                break;
            if (line is not ([] or ['%' or '#', ..]) && titles++ == 0)
                first = Wording.Quote(line);
        }
        rows.Report.Note(titles, "line", $"above the network skipped as a title: {first}.");
        return lines.Number;
    }

    public static string Keyword(ReadOnlySpan<char> word) => word.ToString().ToLowerInvariant().Split(':')[0];

    /// <summary>The number and name in a line such as *Arcs :2 "dislikes".</summary>
    public static (string Number, string Name) Relation(Fields fields)
    {
        if (string.Join(' ', fields.ToArray()).Split(':', 2) is not [_, var afterColon])
            return ("", "unnamed");
        string[] numberAndName = afterColon.Trim().Split(' ', 2);
        return (numberAndName[0], numberAndName[^1]);
    }

    /// <summary>
    /// Finds the lines and the relations of each network in the file, its partitions and vectors, and the headings of
    /// all parts that are no networks.
    /// </summary>
    public static List<Network> Survey(
        InputFile file,
        LinkRows rows,
        PajekAttributes attributes,
        List<string> otherParts
    )
    {
        var networks = new List<Network>();
        using var lines = new WordLines(file, new(file.Name, new()), '%');
        lines.SkipTo(SkipTitle(file, rows));
        var fields = lines.Fields;
        Network? open = null;
        (string Number, string Name) relation = ("", "");
        string section = "";
        bool holdsLinks = false;
        while (lines.Next())
        {
            attributes.Take(fields);
            if (fields[0] is ['*', ..])
            {
                bool mayStartNetwork = section.Length == 0 || holdsLinks;
                section = Section(fields[0], file, lines.Number);
                holdsLinks = LinkSections.Contains(section);
                relation = Relation(fields);
                if (section == "*network" || (section == "*vertices" && mayStartNetwork))
                {
                    bool named = section == "*network" && fields.Count > 1;
                    string name = named ? string.Join(' ', fields.ToArray()[1..]) : Invariant($"{networks.Count + 1}");
                    open = new(name, lines.Number, 0, []);
                    networks.Add(open);
                }
                else if (section != "*vertices" && !holdsLinks)
                {
                    open = null;
                    otherParts.Add(Wording.Quote(string.Join(' ', fields.ToArray())));
                }

                if (holdsLinks && relation.Number.Length > 0)
                    open?.Relations.TryAdd(relation.Number, relation.Name);
            }
            else if (holdsLinks && fields[0] is [.. var ownRelation, ':'])
            {
                open?.Relations.TryAdd(ownRelation.ToString(), ownRelation.ToString());
            }
            else if (holdsLinks)
            {
                open?.Relations.TryAdd(relation.Number, relation.Name);
            }
            open?.LastLine = lines.Number;
        }
        return networks;
    }

    private static string Section(ReadOnlySpan<char> word, InputFile file, long line)
    {
        string section = Keyword(word);
        if (LinkSections.Contains(section) || OtherSections.Contains(section))
            return section;
        throw Refusal.At(
            file.Name,
            line,
            $"{Wording.Quote(word)} is not a section that Heider reads.",
            $"Links go under *Edges, *Arcs, their lists, or *Matrix."
        );
    }

    public sealed record Network(
        string Name,
        long FirstLine,
        long LastLine,
        OrderedDictionary<string, string> Relations
    )
    {
        public long LastLine { get; set; } = LastLine;
    }
}
