using Heider.Core;

namespace Heider.Reading;

/// <summary>Where an edge list's data start and which columns matter. Columns count from 0.</summary>
internal sealed record EdgeListLayout(
    long FirstLine,
    int Source,
    int Target,
    int Sign,
    int Group,
    int Width,
    SampleRow? Header,
    List<SampleRow> Skipped
)
{
    /// <summary>The header could pass for a link, and was taken after weighing or on the user's word.</summary>
    public bool HeaderWasWeighed { get; init; }

    /// <summary>Could this be a link: three fields or more, with a sign after the first, or an arrow?</summary>
    public static bool LooksLikeLink(Fields fields, SignValues signs)
    {
        for (int i = 0; i < fields.Count && fields.Count >= 3; i++)
        {
            if (!fields[i].IsEmpty && signs.Peek(fields[i]) is not null)
                return true;
        }
        return fields.Count == 3 && fields[1].Length > 1 && SignWords.IsSymbols(fields[1]);
    }

    /// <summary>The row near the top that names the columns of an edge list, if there is one.</summary>
    public static SampleRow? NamedHeader(List<SampleRow> sample, ReadOptions options)
    {
        var asked = new List<string>();
        foreach (string? name in new[] { options.Source, options.Target, options.Sign, options.Groups?.Column })
        {
            if (name is not null && !int.TryParse(name, out _))
                asked.Add(name);
        }
        bool Names(SampleRow row) =>
            LinkColumns.AreNamedIn(row)
            || (asked.Count > 0 && row.Filled > 1 && asked.TrueForAll(name => row.Find(name) >= 0));

        var top = sample.FindAll(row => !row.IsComment);
        top = top[..Math.Min(top.Count, 20)];
        var header = top.Find(row => Names(row) && !Array.Exists(row.Cells, cell => cell is "1" or "-1"));
        if (header is null && top.Count > 0 && sample.IndexOf(top[0]) is var first and > 0)
        {
            // SNAP and NumPy put the header in a comment.
            var comment = sample[first - 1];
            comment = comment with
            {
                Cells = comment[0] is "#" or "%"
                    ? comment.Cells[1..]
                    : [comment[0].TrimStart('#', '%', ' '), .. comment.Cells[1..]],
            };
            return comment.Width == top[0].Width && Names(comment) ? comment : null;
        }
        return header is not null && HeadsGroups(top[top.IndexOf(header)..], options) ? null : header;
    }

    /// <summary>The layout that clearly wins.</summary>
    /// <exception cref="InputException">None does, or there are no links.</exception>
    public static EdgeListLayout Find(List<SampleRow> sample, LinkRows rows)
    {
        var readings = EdgeListReading.All(sample, rows);
        if (readings.Count == 0)
            throw rows.Error($"the file is empty: it holds no links.");
        rows.Line = ((EdgeListReading)readings[0]).TopLine;
        var reading = (EdgeListReading)TableReading.Choose(readings, rows);
        var (top, skipped) = (reading.Top, reading.Skipped);
        rows.Line = reading.TopLine;
        if (top.Data.Count == 0)
            throw rows.Error($"the file has a header and no links below it.");

        if (reading.HasUnheadedRowNames)
            rows.Report.Notes.Add($"The unheaded first column was skipped as row names (see {ReadOption.RowNames}).");
        var (source, target, sign) = LinkColumns.Choose(top, reading.Columns);
        long firstLine = (top.Header?.Line ?? skipped.LastOrDefault()?.Line ?? 0) + 1;
        return new(firstLine, source, target, sign, SettledColumns.Of(top).Group, top.Width, top.Header, skipped)
        {
            HeaderWasWeighed = reading.HeaderWasWeighed,
        };
    }

    public string Describe(int column) =>
        Header is null
            ? Invariant($"column {column + 1}")
            : Invariant($"column {column + 1} ({Wording.Printable(Header[column], 40)})");

    // Merged cells such as Sender and Receiver leave gaps, and the header below them has no sign, unlike a link.
    private static bool HeadsGroups(List<SampleRow> top, ReadOptions options)
    {
        if (top is not [var groups, var header, var link, ..])
            return false;
        var signs = new SignValues(options);
        bool HasSign(SampleRow row) => Array.Exists(row.Cells, cell => cell.Length > 0 && signs.Peek(cell) is not null);
        bool hasGap = Enumerable.Range(1, groups.Width - 1).Any(column => groups[column] == "" && header[column] != "");
        return hasGap && !HasSign(header) && HasSign(link);
    }
}
