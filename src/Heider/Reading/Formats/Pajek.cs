using System.Net;
using System.Text.RegularExpressions;
using Heider.Core;
using static Heider.Reading.PajekSections;

namespace Heider.Reading;

/// <summary>Pajek networks (.net) and projects (.paj).</summary>
internal sealed partial class Pajek(LinkRows rows, List<string> relations, Layers layers)
{
    private static readonly string[] DrawingKeys =
    [
        "c",
        "w",
        "p",
        "s",
        "a",
        "ap",
        "l",
        "lp",
        "lr",
        "lphi",
        "lc",
        "la",
        "fos",
        "font",
        "h1",
        "h2",
        "a1",
        "a2",
        "k1",
        "k2",
    ];
    private readonly Dictionary<int, string> labels = [];
    private string section = "";
    private int vertices = -1,
        firstMode,
        layer;
    private long cell;
    private bool sawValue,
        sawMatrix,
        sawTime;

    private int MatrixColumns => vertices - firstMode;

    private long MatrixCells => (long)(firstMode > 0 ? firstMode : vertices) * MatrixColumns;

    public static void Read(InputFile file, LinkRows rows)
    {
        var attributes = new PajekAttributes();
        var networks = Survey(file, rows, attributes, otherParts: []);
        if (networks.Count == 0)
            throw rows.Error($"there is no *Vertices line, so this is not a Pajek network.");
        int chosen = Choices.Network(networks.ConvertAll(network => network.Name), rows);
        Read(file, networks[chosen], attributes, rows);
    }

    public static FileMembers Members(InputFile file, Func<LinkRows> newRows)
    {
        var members = FileMembers.None;
        if (!TextSearch.MayRepeat(file, VerticesKeyword()))
            return members;
        var (whole, attributes) = (newRows(), new PajekAttributes());
        LinkRows Parse(Network network)
        {
            var rows = newRows();
            rows.Report.Notes.AddRange(whole.Report.Notes);
            Read(file, network, attributes, rows);
            return rows;
        }
        foreach (var network in Survey(file, whole, attributes, members.LeftOut))
            members.Networks.Add(new(network.Name, () => Parse(network)));
        return members;
    }

    [GeneratedRegex(@"\*vertices", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex VerticesKeyword();

    private static void Read(InputFile file, Network network, PajekAttributes attributes, LinkRows rows)
    {
        var (_, firstLine, lastLine, relations) = network;
        var reader = new Pajek(rows, [.. relations.Keys], new([.. relations.Values], rows));
        using var lines = new WordLines(file, rows, '%');
        lines.SkipTo(firstLine);
        while (lines.Next() && rows.Line <= lastLine)
            reader.Take(lines.Fields);
        reader.Finish();
        attributes.AddTo(rows.Report.Attributes, reader.vertices);
    }

    // Pajek writes &#233; for é. Named entities are not its way, so "R&D;" stays.
    private static string Decode(string label)
    {
        string[] parts = label.Split("&#");
        for (int i = 1; i < parts.Length; i++)
        {
            int length = parts[i].IndexOf(';', StringComparison.Ordinal) + 1;
            string entity = "&#" + parts[i][..length];
            parts[i] = WebUtility.HtmlDecode(entity) + parts[i][length..];
        }
        return string.Concat(parts);
    }

    private void Take(Fields fields)
    {
        if (fields[0] is ['*', ..])
        {
            StartSection(fields);
        }
        else if (section == "*vertices")
        {
            if (!labels.TryAdd(rows.Numbered(fields[0], vertices), Decode(fields[1].ToString())))
            {
                throw rows.Error(
                    $"vertex {fields[0].ToString()} is listed twice. Is an *Edges or *Arcs line missing above?"
                );
            }
        }
        else if (section == "*matrix")
        {
            TakeCells(fields);
        }
        else if (LinkSections.Contains(section))
        {
            TakeLinks(fields);
        }
    }

    private void StartSection(Fields fields)
    {
        EndMatrix();
        section = Keyword(fields[0]);
        layer = relations.IndexOf(Relation(fields).Number);
        cell = 0;
        if (section == "*vertices" && vertices < 0)
        {
            vertices = rows.ClaimedNodes(fields[1]);
            ulong secondCount = LabelOrder.Key(fields[2]);
            firstMode = secondCount < (ulong)vertices ? (int)secondCount : 0;
        }
        else if (section == "*vertices" || (section != "*network" && vertices < 0))
        {
            throw rows.Error($"a network needs exactly one *Vertices line, before its links.");
        }
    }

    private void TakeCells(Fields fields)
    {
        for (int i = 0; i < fields.Count; i++, cell++)
        {
            if (cell == MatrixCells)
                throw rows.Error($"the matrix has more than its {MatrixCells} cells.");
            int source = (int)(cell / MatrixColumns);
            int target = firstMode + (int)(cell % MatrixColumns);
            layers.Add(layer, source, target, fields[i], bothWays: firstMode > 0, isCell: true);
        }
        sawValue = true;
        sawMatrix = true;
    }

    private void TakeLinks(Fields fields)
    {
        // A line may name its own relation first, as in "2: 1 3 -1".
        bool namesRelation = fields[0] is [.., ':'];
        int relation = namesRelation ? relations.IndexOf(fields[0][..^1].ToString()) : layer;
        int first = namesRelation ? 1 : 0;
        int source = rows.Numbered(fields[first], vertices);
        bool bothWays = section.StartsWith("*edges", StringComparison.Ordinal);
        rows.MarksDirection |= !bothWays;
        if (!section.EndsWith("list", StringComparison.Ordinal))
        {
            var value = ValueOfLink(fields, first + 2);
            layers.Add(relation, source, rows.Numbered(fields[first + 1], vertices), value, bothWays);
            return;
        }

        // In a list, a minus before a vertex makes the link negative.
        for (int at = first + 1; at < fields.Count; at++)
        {
            bool negative = fields[at] is ['-', ..];
            sawValue |= negative;
            int target = rows.Numbered(fields[at].TrimStart('-'), vertices);
            layers.Add(relation, source, target, negative ? "-1" : "1", bothWays);
        }
    }

    private ReadOnlySpan<char> ValueOfLink(Fields fields, int afterVertices)
    {
        var value = fields[afterVertices];
        if (value is [] or ['[', ..] || (char.IsLetter(value[0]) && DrawingKeys.Contains(Keyword(value))))
            value = "1";
        else
            sawValue = true;

        // NetworkX writes a weight of 1 and puts other attributes after it, by name.
        string signName = rows.Options.Sign ?? "sign";
        for (int at = afterVertices; at < fields.Count; at++)
        {
            sawTime |= fields[at] is ['[', ..];
            bool isName = (at - afterVertices) % 2 == 1 && at + 1 < fields.Count;
            if (isName && fields[at].Equals(signName, StringComparison.OrdinalIgnoreCase))
            {
                value = fields[at + 1];
                rows.Report.Facts["sign"] = $"attribute {fields[at]}";
            }
        }
        return value;
    }

    private void EndMatrix()
    {
        if (section == "*matrix" && cell < MatrixCells)
            throw rows.Error($"the matrix ends after {cell} of its {MatrixCells} cells.");
    }

    private void Finish()
    {
        EndMatrix();
        if (!sawValue)
            rows.RefuseUnsigned();
        if (sawTime)
            rows.Report.Notes.Add(ReadReport.TimesNote);
        if (firstMode > 0)
            rows.Report.Notes.Add(ReadReport.TwoModeNote);
        rows.DeclareNumbered(Math.Max(vertices, 0), listed: sawMatrix ? vertices : labels.Count);
        rows.Rename(labels.GetValueOrDefault);
    }
}
