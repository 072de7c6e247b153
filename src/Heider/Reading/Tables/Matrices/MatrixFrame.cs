namespace Heider.Reading;

/// <summary>One way to part a table into the rows of a matrix and what stands around them.</summary>
/// <param name="Outline">The table.</param>
/// <param name="Titles">The rows skipped above.</param>
/// <param name="Header">The rows of column labels: pandas writes one for each level of an index.</param>
/// <param name="LabelColumns">The number of columns of row labels.</param>
/// <param name="Body">The rows of cells.</param>
internal sealed record MatrixFrame(
    TableOutline Outline,
    List<OutlineRow> Titles,
    List<OutlineRow> Header,
    int LabelColumns,
    List<OutlineRow> Body
)
{
    private const int MostTitles = 4;
    private const int MostLevels = 3;
    private const int MostFootnotes = 3;

    /// <summary>The header has no cell above the row labels, as R writes it.</summary>
    public bool LacksCorner { get; init; }

    /// <summary>Below the header, pandas names the levels of the row labels.</summary>
    public bool HasLevelNames { get; init; }

    public int Footnotes { get; init; }

    public bool HasHeader => Header.Count > 0;

    public bool HasRowLabels => LabelColumns > 0;

    public bool HeaderIsComment => HasHeader && ReferenceEquals(Header[0], Outline.Comment);

    public bool HasEmptyRows => Body.Exists(row => row.Width == 0);

    /// <summary>The corner is missing, empty or text, which a cell of a matrix seldom is.</summary>
    public bool HasMarkedCorner =>
        HasHeader && HasRowLabels && (LacksCorner || Header[0][0].Length == 0 || double.IsNaN(Header[0].Value(0)));

    /// <summary>The field after the last heading.</summary>
    public int HeaderEnd => Header.Max(row => row.Width) + (LacksCorner ? LabelColumns : 0);

    /// <summary>Every frame that the table and the options allow.</summary>
    public static IEnumerable<MatrixFrame> All(TableOutline outline, ReadOptions options)
    {
        var filled = outline.Rows.FindAll(row => row.Width > 0);
        var frames = Of(outline, filled, options);

        // pandas writes a node whose cells are all missing as a row of nothing but delimiters.
        if (filled.Count < outline.Rows.Count)
            frames = Of(outline, outline.Rows, options).Where(frame => frame.EmptyRowsAreNodes()).Concat(frames);
        return frames.Where(frame =>
            options.Header != (frame.HasHeader ? Presence.Absent : Presence.Present)
            && options.RowNames != (frame.HasRowLabels ? Presence.Absent : Presence.Present)
        );
    }

    public string Heading(OutlineRow level, int field) => level[field - (LacksCorner ? LabelColumns : 0)];

    private static IEnumerable<MatrixFrame> Of(TableOutline outline, List<OutlineRow> rows, ReadOptions options)
    {
        int width = rows.Count == 0 ? 0 : rows.Max(row => row.Width);
        for (int titles = 0; titles <= MostTitles && titles + 2 <= rows.Count; titles++)
        {
            for (int levels = 0; levels <= MostLevels && titles + levels + 2 <= rows.Count; levels++)
            {
                var header = rows.GetRange(titles, levels);
                var body = rows[(titles + levels)..];
                for (int labelColumns = 0; labelColumns <= Math.Min(MostLevels, width - 1); labelColumns++)
                {
                    var frame = new MatrixFrame(outline, rows[..titles], header, labelColumns, body);
                    foreach (var variant in frame.HeaderVariants().SelectMany(headed => headed.FootnoteVariants()))
                        yield return variant;
                }
            }
            if (!CouldBeTitle(rows[titles], width, options))
                break;
        }
    }

    // A title is text. It is no row of values, and no row of labels as wide as the table.
    private static bool CouldBeTitle(OutlineRow row, int width, ReadOptions options) =>
        row.TextFields.Count > 0
        && (row.Width == 1 || row.TextFields[^1] > 0 || row.Width < width - 1)
        && (row.Width < width || options.Header == Presence.Absent);

    private IEnumerable<MatrixFrame> HeaderVariants()
    {
        if (!HasPlausibleLevels())
            yield break;
        yield return this;
        if (Header.Count == 0 && Titles.Count == 0 && Outline.Comment is { Width: > 1 } comment)
        {
            yield return this with { Header = [comment] };
            if (HasRowLabels)
                yield return this with { Header = [comment], LacksCorner = true };
        }
        if (Header.Count == 1 && HasRowLabels && Header[0][0].Length > 0 && MayLackCorner())
            yield return this with { LacksCorner = true };
        if (HasHeader && HasRowLabels && Body.Count > 2 && CouldNameLevels(Body[0]))
            yield return this with { HasLevelNames = true, Body = Body[1..] };
    }

    private IEnumerable<MatrixFrame> FootnoteVariants()
    {
        yield return this;
        for (int count = 1; count <= MostFootnotes && Body.Count - count >= 2; count++)
        {
            var row = Body[^count];
            if (row.TextFields is not [0, ..] || 2 * row.TextFields.Count <= row.Width || IsHeaded(row))
                break;
            yield return this with { Footnotes = count, Body = Body[..^count] };
        }
    }

    // The first row of a triangle holds only its label too, but is not padded.
    private bool CouldNameLevels(OutlineRow row) =>
        row.Width <= LabelColumns && !IsHeaded(row) && (row.Count > 1 || row[0] != Header[0][0]);

    // No row of a triangle without its diagonal is longer than the header.
    private bool MayLackCorner() =>
        Body.Exists(row => row.Count >= Header[0].Width + LabelColumns)
        || (
            LabelColumns == 1
            && Math.Min(Body[0].Count, Body[^1].Count) == 1
            && Body.Select(row => row[0]).SequenceEqual(Header[0].Cells)
        );

    /// <summary>The row's label heads a column, so it is a node's row, however little it holds.</summary>
    private bool IsHeaded(OutlineRow row) =>
        HasHeader
        && HasRowLabels
        && Header[^1].Cells.Skip(LacksCorner ? 0 : LabelColumns).Contains(row[LabelColumns - 1]);

    // A further level of labels must not swallow a row or a column of cells.
    private bool HasPlausibleLevels()
    {
        if (Header.Count <= 1 && LabelColumns <= 1)
            return true;
        if (!HasHeader || !HasRowLabels)
            return false;

        // Under several rows of headings, pandas fills at most one cell of each row's corner.
        bool hasBareCorner = Header.TrueForAll(row => row.Cells.Take(LabelColumns).Count(cell => cell.Length > 0) < 2);
        bool isIndexed = Header.Count > 1 && hasBareCorner
            && (Body[0].Width <= LabelColumns || (LabelColumns > 1 && Header[0][1].Length == 0));
        bool IsLabelRow(OutlineRow row) =>
            row.TextFields.Exists(field => field >= LabelColumns)
            && Enumerable.Range(LabelColumns, Math.Max(row.Cells.Length - LabelColumns, 0))
                .Count(field => SignValues.TryNumber(row[field], out _)) <= (row.Width - LabelColumns) / 8;
        bool IsLabelColumn(int field) =>
            Header[^1][field].Length == 0
            || double.IsNaN(Body[^1].Value(field))
            || Numbering.CountsUp(Body.ConvertAll(row => row[field]));
        return (isIndexed && Header.TrueForAll(HoldsOnlyLabels))
            || (
                (Header.Count == 1 || Header.TrueForAll(IsLabelRow))
                && Enumerable.Range(1, LabelColumns - 1).All(IsLabelColumn)
            );
    }

    // An outer label may be a merged cell, and so empty but for its first.
    private bool HoldsOnlyLabels(OutlineRow level) =>
        level[LabelColumns].Length > 0
        && level.Values.Skip(LabelColumns).All(value => double.IsNaN(value) || (value >= 0 && double.IsInteger(value)))
        && (!ReferenceEquals(level, Header[^1]) || !level.Cells.Skip(LabelColumns).Contains(""));

    // A spreadsheet also writes empty rows and columns, but around its table.
    private bool EmptyRowsAreNodes()
    {
        if (HasRowLabels || !HasEmptyRows || !Body.TrueForAll(row => row.Count == Body.Count))
            return false;
        bool IsEmptyColumn(int field) => Outline.IsEmptyFrom(Body[0].Line, field);
        bool HasEmptyCell(OutlineRow row) =>
            row.Width > 0
            && Enumerable.Range(0, Math.Min(Body.Count, TableOutline.Border))
                .Any(field => row[field].Length == 0 && !IsEmptyColumn(field));
        int first = Body.FindIndex(row => row.Width > 0);
        int gap = first < 0 ? -1 : Body.FindIndex(first, row => row.Width == 0);
        bool hasInnerGap = gap >= 0 && gap < Body.FindLastIndex(row => row.Width > 0) && IsEmptyColumn(gap);
        return HasHeader || hasInnerGap || Body.Exists(HasEmptyCell);
    }
}
