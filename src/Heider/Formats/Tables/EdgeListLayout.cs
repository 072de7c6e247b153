using System.Globalization;

namespace Heider;

/// <summary>Where an edge list's data start and which columns matter. Columns count from 0.</summary>
internal sealed record EdgeListLayout(long FirstLine, int Source, int Target, int Sign, int Group, int Width, SampleRow? Header, List<SampleRow> Skipped)
{
    private static readonly string[] SourceNames =
        ["source", "from", "src", "sender", "ego", "node1", "nodea", "fromnodeid", "sourceid", "fromid", "sourcenode", "fromnode", "rater", "actor1", "id1", "vertex1"];

    private static readonly string[] TargetNames =
        ["target", "to", "dst", "dest", "tgt", "receiver", "alter", "node2", "nodeb", "tonodeid", "targetid", "toid", "targetnode", "tonode", "ratee", "actor2", "id2", "vertex2"];

    /// <summary>Could this be a link: three fields or more, with a sign after the first?</summary>
    public static bool LooksLikeLink(Fields fields, SignValues signs)
    {
        for (int i = 0; i < fields.Count && fields.Count >= 3; i++)
        {
            if (!fields[i].IsEmpty && signs.Peek(fields[i]) is not null)
                return true;
        }
        return false;
    }

    /// <summary>The row near the top that names the columns of an edge list, if there is one.</summary>
    public static SampleRow? NamedHeader(List<SampleRow> sample, ReadOptions options)
    {
        string[] asked = [.. new[] { options.Source, options.Target, options.Sign, options.Groups?.Column }.OfType<string>().Where(name => !int.TryParse(name, out _))];
        bool Names(SampleRow row) => (row.Find(SourceNames) >= 0 && row.Find(TargetNames) >= 0)
            || (asked.Length > 0 && row.Filled > 1 && asked.All(name => Find(row, name) >= 0));

        var top = sample.Where(row => !row.IsComment).Take(20).ToList();
        var header = top.Find(row => Names(row) && !row.Cells.Any(cell => cell is "1" or "-1"));
        if (header is null && top.Count > 0 && sample.IndexOf(top[0]) is var first and > 0)
        {
            // SNAP and NumPy put the header in a comment.
            var comment = sample[first - 1];
            comment = comment with { Cells = comment[0] is "#" or "%" ? comment.Cells[1..] : [comment[0].TrimStart('#', '%', ' '), .. comment.Cells[1..]] };
            return comment.Width == top[0].Width && Names(comment) ? comment : null;
        }
        return header;
    }

    public static EdgeListLayout Find(List<SampleRow> sample, LinkRows rows)
    {
        var options = rows.Options;
        var content = sample.Exists(row => !row.IsComment) ? sample.FindAll(row => !row.IsComment) : sample.FindAll(row => IsData(row, rows.Signs) && row[0].Length > 1);
        if (content.Count == 0)
            throw rows.Error($"the file is empty: it holds no links.");

        var header = NamedHeader(sample, options);
        int start = header is not null ? content.Count(row => row.Line <= header.Line) : content.FindIndex(row => IsData(row, rows.Signs));
        if (header is null && start < 0)
            start = content.Count > 1 && content[0].Cells.Any(SignColumn.IsKnownName) ? 1 : 0;
        if (header is null && start > 0 && content[start - 1].Width >= content[start].Width - 1 && content[start - 1].Filled >= 3)
            header = content[start - 1];
        var data = content[start..];
        rows.Line = header?.Line ?? data[0].Line;
        if (data.Count == 0)
            throw rows.Error($"the file has a header and no links below it.");

        // R writes row names without a heading for them.
        if (header is { Width: >= 3 } && header[0].Length > 0 && data.Select((row, i) => row.Width == header.Width + 1 && (i > 0 || row[0] == "1") && LabelOrder.Key(row[0]) < int.MaxValue).All(numbered => numbered)
            && data.DistinctBy(row => row[0]).Count() == data.Count && data.Count > 1 && data[1][0] == "2")
        {
            header = header with { Cells = ["", .. header.Cells] };
        }

        int width = header?.Width ?? data.CountBy(row => row.Width).MaxBy(count => count.Value).Key;
        if (header is null && data.TrueForAll(row => row.Cells.Length > width))
            width = data.Max(row => row.Width);
        width = header is null && data.Exists(row => row.Width >= 3) ? Math.Max(width, 3) : width;
        int group = options.Groups is null ? -1 : Column(options.Groups.Column, "--by", header, width, rows);
        var (source, target, sign) = FindColumns(header, data, width, group, rows);
        long firstLine = header is not null ? header.Line + 1 : start > 0 ? content[start - 1].Line + 1 : 1;
        return new(firstLine, source, target, sign, group, width, header, content[..start]);
    }

    /// <summary>The column that an option names, by heading or by number.</summary>
    public static int Column(string name, string option, SampleRow? header, int width, LinkRows rows)
    {
        if (header is not null && Find(header, name) is var named and >= 0)
            return named;
        if (int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out int number) && number >= 1 && number <= width)
            return number - 1;
        string headings = header is null ? "The file has no header" : $"The columns are {Wording.List(header.Cells.Select(cell => Wording.Quote(cell)), 20)}";
        throw rows.Error($"{option} {Wording.Quote(name)} is not a column. {headings}; a number from 1 to {width} also works.");
    }

    public string Describe(int column) => Header is null ? Invariant($"column {column + 1}") : Invariant($"column {column + 1} ({Wording.Printable(Header[column], 40)})");

    private static (int Source, int Target, int Sign) FindColumns(SampleRow? header, List<SampleRow> data, int width, int group, LinkRows rows)
    {
        var options = rows.Options;
        int Settled(string? asked, string option, string[] names) =>
            asked is not null ? Column(asked, option, header, width, rows) : header is null ? -1 : header.Find(names);
        int source = Settled(options.Source, "--source", SourceNames), target = Settled(options.Target, "--target", TargetNames), sign = Settled(options.Sign, "--sign", []);

        if (width < 2)
            throw rows.Error($"a link needs three fields (source, target, sign), separated by commas, semicolons, tabs or spaces, and this line has one.");
        bool AllSigns(int column) => data.TrueForAll(row => row.Width < 3 || rows.Signs.Peek(row[column]) is not null);
        bool MostlyText(int column) => 2 * data.Count(row => rows.Signs.Peek(row[column]) is null) > data.Count;
        if (sign < 0 && source < 0 && target < 0 && width == 3 && MostlyText(2) && MostlyText(0) && AllSigns(1))
            sign = 1;

        var free = Enumerable.Range(0, width).Where(column => column != source && column != target && column != sign && column != group).ToList();
        int NextNodeColumn()
        {
            int column = free.FirstOrDefault(column => header is null || !(SignColumn.IsKnownName(header[column]) || SignColumn.Bare(header[column]) is "" or "id"), free.FirstOrDefault(-1));
            return free.Remove(column) ? column : throw rows.Error($"there are too few columns for a source, a target and a sign.");
        }
        source = source >= 0 ? source : NextNodeColumn();
        target = target >= 0 ? target : NextNodeColumn();
        if (source == target || source == sign || target == sign)
            throw rows.Error($"--source, --target and --sign must be three different columns.");
        if (sign >= 0)
            return (source, target, sign);

        // Without a header the third column is the sign by custom, so it is always a candidate.
        var columns = free.ConvertAll(column => new SignColumn(header?[column] ?? Invariant($"{column + 1}")));
        for (int i = 0; i < free.Count; i++)
            data.ForEach(row => columns[i].See(row[free[i]], rows.Signs));
        bool HasNegative(int column) => data.Exists(row => rows.Signs.Peek(row[column]) < 0);
        if (header is null && free.Count > 1 && !MostlyText(free[0]))
        {
            return !free.Skip(1).Any(HasNegative)
                ? (source, target, free[0])
                : throw rows.Error($"columns {Wording.List(free.Where(column => column == free[0] || HasNegative(column)).Select(column => Invariant($"{column + 1}")))} could each hold the signs. Choose one with --sign.");
        }
        return (source, target, free[columns.IndexOf(SignColumn.Choose(columns, "column", rows))]);
    }

    private static bool IsData(SampleRow row, SignValues signs) => row.Cells.Length >= 3 && row.Filled >= 2
        && (row.Cells.Skip(2).Any(cell => cell.Length > 0 && signs.Peek(cell) is not null)
            || (row.Cells.Length == 3 && (row[2].Length == 0 || (row[1].Length > 0 && signs.Peek(row[1]) is not null))));

    private static int Find(SampleRow row, string name) => Array.IndexOf(row.Cells, name) is var exact and >= 0
        ? exact
        : Array.FindIndex(row.Cells, cell => cell.Trim().Equals(name.Trim(), StringComparison.OrdinalIgnoreCase));
}
