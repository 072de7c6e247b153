using Heider.Core;

namespace Heider.Reading;

/// <summary>Fills a grid from delimited text or a sheet, below its titles and its header.</summary>
internal static class TextGrid
{
    public static CellGrid Read(Func<TableRows> open, LinkRows rows)
    {
        List<SampleRow> sample;
        using (var top = open())
            sample = top.Sample();
        using var table = open();

        // A sheet does not store the empty cells at the end of a row.
        bool isText = table is DelimitedRows;
        var body = Body(sample, rows);
        bool hasHeader = rows.Options.Header is { } given ? given == Presence.Present : IsHeader(body, rows.Options);
        var header = hasHeader ? body[0] : CommentedHeader(sample, body, rows.Options);
        string[]? headings = header is null ? null : Aligned(header, body, isText);
        int width = body.Max(row => row.Width);
        if (headings is not null && isText)
            width = Math.Min(width, headings.Length);
        rows.Report.Facts["header"] = header is null ? "none" : Invariant($"line {header.Line}");

        var grid = new CellGrid(headings, width) { KeepsTrailingZeros = rows.Options.From != ObservationKind.Series };
        long firstLine = body[0].Line + (hasHeader ? 1 : 0);
        var fields = table.Fields;
        var marked = new List<string>();
        while (table.Next())
        {
            if (table.Line < firstLine)
                continue;
            if (table.IsComment && IsRemark(fields[0], fields.Count, width))
            {
                // A label such as "% in work" looks like a comment.
                if (fields.Count == width)
                    marked.Add(Wording.Quote(fields[0]));
                continue;
            }
            rows.Line = table.Line;
            if (fields.Width > width || (isText && fields.Count < width))
            {
                throw rows.Error(
                    $"the row has {Wording.Count(fields.Count, "field")} where the table has {width}.",
                    $"Give each row a field for each column, with quotes around any that holds the delimiter."
                );
            }
            CheckSize(grid.Height + 1, width, rows);
            grid.StartRow(table.Line);
            for (int column = 0; column < width; column++)
                grid.Add(fields[column]);
        }
        rows.Line = 0;
        rows.Report.Note(marked.Count, "full row", $"skipped as a comment: {Wording.List(marked, 5)}.");
        return grid;
    }

    /// <summary>It is not yet known which way round the table lies, so only its cells are counted.</summary>
    public static void CheckSize(long height, long width, LinkRows rows)
    {
        if (height * width > ObservedTies.MostCells)
            throw rows.Error($"the table is past the limit of {ObservedTies.MostCells} cells. Take a part of it.");
    }

    // #N/A and #hashtag may start a row of the table.
    private static bool IsRemark(ReadOnlySpan<char> first, int count, int width) =>
        count < width || first.Length < 2 || char.IsWhiteSpace(first[1]);

    private static List<SampleRow> Body(List<SampleRow> sample, LinkRows rows)
    {
        int width = sample.Where(row => !row.IsComment).Select(row => row.Width).DefaultIfEmpty().Max();
        var body = sample.FindAll(row => !row.IsComment || !IsRemark(row[0], row.Cells.Length, width));
        if (width == 0)
            throw rows.Error($"the table is empty.");

        bool IsTitle(SampleRow row) =>
            !NumberText.TryRead(row[0], out _)
            && (row.Width == 1 ? width > 2 || row.Cells.Length < width : 2 * row.Cells.Length < width);
        int titles = rows.Options.Header == Presence.Absent ? 0 : body.TakeWhile(IsTitle).Count();
        rows.Report.Note(titles, "line", $"above the table skipped as a title: {Wording.Quote(body[0][0])}.");
        return body[titles..];
    }

    // NumPy's savetxt writes the header as a comment.
    private static SampleRow? CommentedHeader(List<SampleRow> sample, List<SampleRow> body, ReadOptions options)
    {
        var last = sample.FindLast(row => row.Line < body[0].Line);
        if (options.Header is not null || last is not { IsComment: true })
            return null;
        string first = last[0][1..].Trim();
        bool markStandsAlone = first is "" && last.Cells.Length > body[0].Cells.Length;
        string[] cells = markStandsAlone ? last.Cells[1..] : [first, .. last.Cells[1..]];
        return cells.Length == body[0].Cells.Length ? last with { Cells = cells } : null;
    }

    // R's write.table gives the column of row names no heading.
    private static string[] Aligned(SampleRow header, List<SampleRow> body, bool isText)
    {
        var data = body.FindAll(row => row.Line > header.Line);
        bool isShort = data.TrueForAll(row => row.Cells.Length == header.Cells.Length + 1)
            && data.Exists(row => row.Width > header.Cells.Length);
        return isText && isShort ? ["", .. header.Cells] : header.Cells;
    }

    private static bool IsHeader(List<SampleRow> body, ReadOptions options)
    {
        var (top, data) = (body[0], body[1..]);
        var codes = new CellCodes(options);
        static bool IsNumber(string cell) => NumberText.TryRead(cell, out _);
        bool IsValue(string cell) => IsNumber(cell) || codes.Of(cell) != Code.Unknown;
        bool IsNew(int column) => !data.Exists(row => row[column] == top[column]);
        bool HeadsValues(int column) =>
            !IsValue(top[column]) && IsNew(column) && 2 * data.Count(row => IsValue(row[column])) > data.Count;

        var columns = Enumerable.Range(0, top.Width).ToList();
        string[] known = [.. Headings.Descriptions, .. Headings.Occasions];
        if (known.Contains(SignColumn.Bare(top[0])) && IsNew(0))
            return true;
        int headed = columns.Count(HeadsValues);
        if (headed > 0 && 2 * headed >= columns.Count(column => data.Exists(row => IsValue(row[column]))))
            return true;
        if (columns.TrueForAll(column => !IsValue(top[column]) && IsNew(column)))
            return true;

        // Headings may be numbers too: years, ids, or the 0, 1, 2 of pandas.
        string[] rest = top.Cells[1..Math.Max(1, top.Width)];
        if (rest.Length < 2 || rest.Distinct().Count() < rest.Length || !rest.All(cell => LabelOrder.IsNumber(cell)))
            return false;
        bool counts = rest.Zip(rest[1..]).All(pair => LabelOrder.Key(pair.Second) == LabelOrder.Key(pair.First) + 1);
        if (top[0] is "" || (counts && rest.Length > 2))
            return true;
        return options.From == ObservationKind.Series
            ? data.TrueForAll(row => row.Cells.Skip(1).Any(cell => cell.Contains('.') && IsNumber(cell)))
            : rest.Length > 2 && columns.Skip(2).Count(IsNew) > rest.Length / 2;
    }
}
