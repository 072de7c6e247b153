namespace Heider.Reading;

/// <summary>A program's data frame or array, which is understood as the same table in a file would be.</summary>
internal static class ExactTable
{
    // No news to one who named a frame's columns.
    private static readonly string[] NeedlessNotes =
        ["Line 1 taken as the header", "The signs were taken from the column 'sign',"];

    public static void Read(ExactHeader header, List<ExactCells> columns, InputFile file, LinkRows rows)
    {
        if (columns.Count == (header.HasRowNames ? 1 : 0))
            throw rows.Error($"the table has no columns.");
        if (header.IsArray)
            new Candidate("", Matrix(header, columns, rows)).Read(file, rows);
        else
            ReadFrame(header, columns, rows);

        bool isNumbered = columns.TrueForAll(cells => cells is { Column.Name: null, IsNumeric: true });
        if (header.CountsFromZero && isNumbered && !header.HasRowNames && rows.Report.Ends is null)
            rows.Rename(node => OneLess(rows.Labels[node]));
    }

    private static void ReadFrame(ExactHeader header, List<ExactCells> columns, LinkRows rows)
    {
        // The row names of an edge list say nothing, and would shift the numbers of its columns.
        var options = rows.Options;
        bool namesColumns = (options.Source ?? options.Target ?? options.Sign) is not null;
        bool isList = namesColumns || StoredTables.NamesEnds(Headings(columns) ?? []);
        int skipped = header.HasRowNames && isList ? 1 : 0;
        Table.Read(() => new FrameRows(Headings(columns[skipped..]), columns[skipped..], rows), rows);

        // A column that holds both ends is read as two, which the program does not have.
        if (rows.Report.Ends is var (source, target))
        {
            (source, target) = (source + skipped, target + skipped);
            rows.Report.Ends = Math.Max(source, target) < columns.Count ? (source, target) : null;
        }
        foreach (string opening in Headings(columns) is null ? [] : NeedlessNotes)
            rows.Report.Notes.RemoveAll(note => note.StartsWith(opening, StringComparison.Ordinal));
    }

    private static DenseMatrix Matrix(ExactHeader header, List<ExactCells> all, LinkRows rows)
    {
        var columns = header.HasRowNames ? all[1..] : all;
        int height = columns[0].Count;
        if ((long)height * columns.Count > int.MaxValue || !columns.TrueForAll(cells => cells.IsNumeric))
            throw rows.Error($"an array must hold numbers alone, and at most {int.MaxValue} of them.");
        var values = new ComputedCells(height * columns.Count, place => columns[place / height].Number(place % height));
        return new(height, columns.Count, values, 0, 1, height)
        {
            RowNames = header.HasRowNames ? all[0] : null,
            ColumnNames = Headings(columns) is { } headings ? new TextCells(headings) : null,
        };
    }

    private static string[]? Headings(List<ExactCells> columns) =>
        columns[^1].Column.Name is null ? null : [.. columns.Select(cells => cells.Column.Name ?? "")];

    // The label is a number, which in a two-mode network follows a word.
    private static string OneLess(string label)
    {
        int start = label.LastIndexOf(' ') + 1;
        return int.TryParse(label[start..], out int number) ? Invariant($"{label[..start]}{number - 1}") : label;
    }
}
