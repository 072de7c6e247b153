using Heider.Core;

namespace Heider.Reading;

/// <summary>
/// What the first lines of some edge lists declare: KONECT's "% sym signed" and its counts, the "nodes links" of a
/// ".G" file, the "rows columns links" of a sparse matrix, or FlashWeave's list of nodes.
/// </summary>
internal sealed record EdgeListPreamble
{
    // Among fewer rows, a first link may well hold the greatest ids and the number of the others.
    private const int FewestCountedRows = 5;

    // How many times any other value a number must be to pass for a count that the sample cannot confirm.
    private const int FarAbove = 10;

    /// <summary>The line that gives the number of nodes, or of rows and of columns, and then that of links.</summary>
    public SampleRow? Counts { get; private init; }

    public bool IsKonect => Konect is not null;

    /// <summary>The file says that it is an edge list, whatever its rows look like.</summary>
    public bool DeclaresEdgeList => IsKonect || Listed is not null || CountsSides;

    public bool Undirected => Konect == "sym" || (Counts is not null && !CountsSides) || Listed is not null;

    public bool Directed => Konect == "asym";

    /// <summary>The two columns number different kinds of node, each from 1.</summary>
    public bool TwoMode => Konect == "bip";

    private bool CountsSides => Counts is { Width: 3 };

    private string? Konect { get; init; }

    /// <summary>What KONECT's third column holds: signed, positive, dynamic and so on.</summary>
    private string? KonectValues { get; init; }

    /// <summary>The numbers of links, of first nodes and of second nodes; the last two are optional.</summary>
    private SampleRow? KonectCounts { get; init; }

    private SampleRow? Listed { get; init; }

    public static EdgeListPreamble Of(List<SampleRow> sample, ReadOptions options)
    {
        if (sample is [{ IsComment: true } first, ..])
        {
            if (Words(first) is ["%", var kind and ("sym" or "asym" or "bip"), .. var rest])
            {
                return new()
                {
                    Konect = kind,
                    KonectValues = rest.FirstOrDefault(),
                    KonectCounts = CountsBelow(sample),
                };
            }
            if (ListedLabels(first) is { } labels)
                return new() { Listed = first with { Cells = labels } };
        }
        var content = sample.FindAll(row => !row.IsComment);
        if (options.Header is null && StartsWithSides(content))
            return new() { Counts = content[0] with { Cells = content[0].Cells[..3] } };
        return
            content is [var top, { Width: 3 } next, ..]
            && Words(top) is [var nodes, var links]
            && LabelOrder.IsNumber(nodes)
            && LabelOrder.IsNumber(links)
            && LabelOrder.IsNumber(next[0])
            && !content.Skip(1).Select(row => row[0]).SequenceEqual([nodes, links])
            ? new() { Counts = top with { Cells = [nodes, links] } }
            : new();
    }

    /// <summary>Refuses values that look like signs and are not, unless the user has said what they mean.</summary>
    public void RefuseEvents(LinkRows rows)
    {
        if (KonectValues != "dynamic" || rows.Options.Sign is not null || rows.Signs.AnyNamed)
            return;
        throw Refusal.In(
            rows.File,
            $"the links have no signs: in a KONECT file marked 'dynamic', +1 adds a link and -1 removes it.",
            $"If these values are signs all the same, give {ReadOption.Sign.With("3")}."
        );
    }

    /// <summary>Checks the declared counts against the rows of the whole table, and adds the listed nodes.</summary>
    public void Check(long rowCount, LinkRows rows)
    {
        if (Counts is not null)
            CheckCounts(Counts, rowCount, rows);
        if (KonectCounts is not null)
            CheckKonect(KonectCounts, rowCount, rows);
        if (Listed is not null && rows.Options.Groups is null)
            AddListed(Listed, rows);
    }

    /// <summary>Adds the numbered nodes that have no link.</summary>
    public void Settle(LinkRows rows)
    {
        if (Counts is null || CountsSides || rows.Options.TwoMode)
            return;
        rows.Line = Counts.Line;
        int nodes = rows.ClaimedNodes(Counts[0]);
        int first = !rows.HasNode("0") && rows.HasNode(Counts[0]) ? 1 : 0;
        if (rows.Labels.Find(label => LabelOrder.Key(label) >= (ulong)(first + nodes)) is { } stray)
        {
            throw rows.Error(
                $"this line promises {nodes} numbered nodes, and the file has a node {Wording.Quote(stray)}."
            );
        }
        rows.CheckBacked(nodes, listed: 0);
        for (int number = first; number < first + nodes; number++)
            rows.Node(Invariant($"{number}"));
        rows.Report.Facts["counts"] = Invariant($"line {Counts.Line} gives the numbers of nodes and links");
    }

    private static string[] Words(SampleRow row) =>
        string.Join(' ', row.Cells).Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);

    // No id exceeds the first two numbers, and the third is unlike the values below it.
    private static bool StartsWithSides(List<SampleRow> content)
    {
        if (content.Count <= FewestCountedRows || content[0].Width != 3)
            return false;
        ulong[] counts = Array.ConvertAll(content[0].Cells[..3], cell => LabelOrder.Key(cell));
        if (counts.Max() > int.MaxValue)
            return false;
        double greatest = 0;
        foreach (var row in content.Skip(1))
        {
            if (row.Width > 3 || LabelOrder.Key(row[0]) > counts[0] || LabelOrder.Key(row[1]) > counts[1])
                return false;
            greatest = Math.Max(greatest, SignValues.TryNumber(row[2], out double value) ? Math.Abs(value) : 0);
        }
        long surplus = (long)counts[2] - (content.Count - 1);
        return surplus >= 0 && counts[2] > (surplus == 0 ? 1 : FarAbove) * greatest;
    }

    private static SampleRow? CountsBelow(List<SampleRow> sample) =>
        sample is [_, { IsComment: true } second, ..]
        && Words(second) is ["%", .. { Length: 1 or 3 } counts]
        && Array.TrueForAll(counts, count => LabelOrder.IsNumber(count))
            ? second with { Cells = counts }
            : null;

    private static string[]? ListedLabels(SampleRow row) =>
        row.Cells is ["# header", var list] && list.Contains(',')
            ? list.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            : null;

    private static void AddListed(SampleRow listed, LinkRows rows)
    {
        var known = listed.Cells.Select(NodeFinder.Key).ToHashSet();
        if (rows.Labels.Find(label => !known.Contains(NodeFinder.Key(label))) is { } stray)
        {
            rows.Report.Notes.Add(
                Invariant($"Line {listed.Line} was not taken as the list of nodes, as it lacks {Wording.Quote(stray)}.")
            );
            return;
        }

        rows.Line = listed.Line;
        int linked = rows.Labels.Count;
        foreach (string label in listed.Cells)
            rows.Node(label);
        int added = rows.Labels.Count - linked;
        rows.Report.Note(added, "node", Invariant($"from line {listed.Line} added without links."));
    }

    private void CheckCounts(SampleRow counts, long rowCount, LinkRows rows)
    {
        string links = counts.Cells[^1];
        string asLink = $"If it is a link, give {ReadOption.Header.With(Presence.Absent)}.";
        InputException Fault(params FormattableString[] parts) => Refusal.At(rows.File, counts.Line, parts);
        if (LabelOrder.Key(links) != (ulong)rowCount)
        {
            throw Fault(
                $"this line {(CountsSides ? "is unlike the others" : "has no sign")}.",
                $"If it gives the numbers of nodes and links, it promises {links} links,",
                $"and the file has {rowCount}.{(CountsSides ? $" {asLink}" : "")}"
            );
        }
        if (!CountsSides)
            return;
        if (counts[0] != counts[1] && !rows.Options.TwoMode)
        {
            throw Fault(
                $"this line counts {counts[0]} nodes of one kind, {counts[1]} of another and {links} links,",
                $"so give {ReadOption.TwoMode}. {asLink}"
            );
        }
        rows.Report.Notes.Add(
            Invariant($"Line {counts.Line} was skipped as the numbers of rows, columns and links. {asLink}")
        );
        NoteUnnamed(counts, LabelOrder.Key(counts[0]) + (rows.Options.TwoMode ? LabelOrder.Key(counts[1]) : 0), rows);
    }

    private void CheckKonect(SampleRow counts, long rowCount, LinkRows rows)
    {
        ulong links = LabelOrder.Key(counts[0]);

        // A row of a 'positive' file may stand for several links.
        if (links > (ulong)rowCount && KonectValues != "positive")
        {
            throw Refusal.At(
                rows.File,
                counts.Line,
                $"this line promises {links} links, and the file has {rowCount}, so it seems cut short.",
                $"Fetch it again, or remove the line if rows were left out on purpose."
            );
        }
        if (links < (ulong)rowCount)
            rows.Report.Notes.Add(Invariant($"Line {counts.Line} promises {links} links; all {rowCount} were read."));

        if (counts.Cells.Length == 3)
            NoteUnnamed(counts, LabelOrder.Key(counts[1]) + (TwoMode ? LabelOrder.Key(counts[2]) : 0), rows);
    }

    private static void NoteUnnamed(SampleRow counts, ulong nodes, LinkRows rows)
    {
        if (nodes > (ulong)rows.Labels.Count && rows.Options is { Groups: null, Where.Count: 0, Nodes: null })
        {
            rows.Report.Notes.Add(
                Invariant($"Line {counts.Line} counts {nodes} nodes, and the rows name {rows.Labels.Count}. ")
                    + $"To keep the others, list all with {ReadOption.Nodes}."
            );
        }
    }
}
