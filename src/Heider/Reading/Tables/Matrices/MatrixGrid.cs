using Heider.Core;

namespace Heider.Reading;

internal enum MatrixShape
{
    Full,
    Lower,
    Upper,
    StrictLower,
    StrictUpper,
}

/// <summary>The cells of a matrix within a frame.</summary>
/// <param name="Frame">What stands around the cells.</param>
/// <param name="Shape">Whole, or a triangle with short rows. A triangle padded with empty cells is whole.</param>
/// <param name="Rows">The rows of cells.</param>
/// <param name="Columns">The field of each column, in a row of full length.</param>
internal sealed record MatrixGrid(MatrixFrame Frame, MatrixShape Shape, List<OutlineRow> Rows, List<int> Columns)
{
    public List<int> TextColumns { get; init; } = [];

    public List<int> EmptyColumns { get; init; } = [];

    /// <summary>See <see cref="RowSummaries"/>.</summary>
    public List<int> SummaryColumns { get; init; } = [];

    public MatrixTotals Totals { get; init; } = MatrixTotals.None;

    public bool IsStrict => Shape is MatrixShape.StrictLower or MatrixShape.StrictUpper;

    /// <summary>Without labels, the one row of a strict triangle that has no cells is not in the file.</summary>
    public int AbsentRows => IsStrict && !Frame.HasRowLabels ? 1 : 0;

    /// <summary>The first row that ends before its last cell.</summary>
    public OutlineRow? ShortRow => Shape == MatrixShape.Full ? Rows.Find(row => row.Count <= Columns[^1]) : null;

    /// <summary>Each row starts with two different ids, and has room for a sign.</summary>
    public bool RowsCouldBeLinks =>
        Columns is [var source, var target, _, ..]
        && Rows.TrueForAll(row =>
            Numbering.IsId(row[source]) && Numbering.IsId(row[target]) && row[source] != row[target]
        );

    /// <summary>Every grid that the frame allows. Whole ones need not be square.</summary>
    public static IEnumerable<MatrixGrid> All(MatrixFrame frame, ReadOptions options)
    {
        var whole = Whole(frame, options);
        bool isPadded = whole is { ShortRow: null } && whole.Columns.Count == whole.Rows.Count;
        bool maySummarise = options.TwoMode && options.Format != FileFormat.Matrix;
        foreach (var grid in whole is null ? [] : MatrixTotals.Variants(whole, options.TwoMode))
            yield return maySummarise ? RowSummaries.Without(grid) : grid;
        if (options.TwoMode || frame.HasEmptyRows)
            yield break;

        // Rows padded beyond a square leave room for the diagonal that a strict triangle lacks.
        bool hasRoom = frame.Body.TrueForAll(row => row.Count > frame.Body.Count) || options.Diagonal is not null;
        for (var shape = MatrixShape.Lower; shape <= MatrixShape.StrictUpper; shape++)
        {
            if (Triangle(frame, shape) is { } triangle && (!isPadded || (triangle.AbsentRows > 0 && hasRoom)))
                yield return triangle;
        }
    }

    /// <summary>The place in the matrix of a row of the file.</summary>
    public int PlaceOf(int row) => row + (Shape == MatrixShape.StrictLower ? AbsentRows : 0);

    /// <summary>The first column and the number of cells in a row.</summary>
    public (int First, int Count) Extent(int row)
    {
        int place = PlaceOf(row);
        return Shape switch
        {
            MatrixShape.Lower => (0, place + 1),
            MatrixShape.StrictLower => (0, place),
            MatrixShape.Upper => (place, Columns.Count - place),
            MatrixShape.StrictUpper => (place + 1, Columns.Count - place - 1),
            _ => (0, Columns.Count),
        };
    }

    /// <summary>The field that holds a cell; -1 outside a triangle.</summary>
    public int FieldOf(int row, int column)
    {
        var (first, count) = Extent(row);
        return column >= first && column < first + count ? Columns[column - first] : -1;
    }

    public string Heading(int field) => Frame.HasHeader ? Frame.Heading(Frame.Header[^1], field) : "";

    /// <summary>A column as a note names it.</summary>
    public string NameOf(int field) =>
        Heading(field) is { Length: > 0 } heading ? Wording.Quote(heading) : Invariant($"{field + 1}");

    private static MatrixGrid? Triangle(MatrixFrame frame, MatrixShape shape)
    {
        var grid = new MatrixGrid(frame, shape, frame.Body, []);
        int size = frame.Body.Count + grid.AbsentRows;
        if (frame.HasHeader ? frame.HeaderEnd != frame.LabelColumns + size : frame.Body.Count + frame.LabelColumns < 3)
            return null;
        grid.Columns.AddRange(Enumerable.Range(frame.LabelColumns, size));
        for (int row = 0; row < frame.Body.Count; row++)
        {
            int end = frame.LabelColumns + grid.Extent(row).Count;
            if (frame.Body[row].Width > end || frame.Body[row].Count < end)
                return null;
        }
        return grid;
    }

    private static MatrixGrid? Whole(MatrixFrame frame, ReadOptions options)
    {
        var body = frame.Body;
        var grid = new MatrixGrid(frame, MatrixShape.Full, body, []);
        int end = Math.Max(body.Max(row => row.Width), frame.HasHeader ? frame.HeaderEnd : 0);
        var texts = new int[end];
        body.ForEach(row => row.TextFields.ForEach(field => texts[field]++));
        var labels = body.SelectMany(row => row.Cells.Take(frame.LabelColumns)).ToHashSet();
        bool NamesNode(int field) => grid.Heading(field).Length > 0 && labels.Contains(grid.Heading(field));
        bool IsEmpty(int field) => frame.Outline.IsEmptyFrom(body[0].Line, field);

        // A column of remarks may be mostly empty, where a column of cells with a slip in it is mostly numbers.
        bool IsText(int field) =>
            2 * texts[field] > body.Count
            || (
                texts[field] > 0
                && end - frame.LabelColumns > body.Count
                && body.TrueForAll(row => row[field].Length == 0 || double.IsNaN(row.Value(field)))
            );
        for (int field = frame.LabelColumns; field < end; field++)
            (IsText(field) && !NamesNode(field) ? grid.TextColumns : grid.Columns).Add(field);
        if (grid.TextColumns is [0, ..] && options.RowNames != Presence.Absent)
            return null;

        // An empty column is a node without links if the matrix needs it, and otherwise a gap.
        bool hasSurplus = grid.Columns.Count > body.Count && !options.TwoMode;
        bool IsGap(int field) =>
            IsEmpty(field) && (frame.HasHeader && grid.Heading(field).Length == 0 || (hasSurplus && !NamesNode(field)));
        grid.EmptyColumns.AddRange(grid.Columns.FindAll(IsGap));
        grid.Columns.RemoveAll(IsGap);
        if (!frame.HasHeader && !options.TwoMode)
        {
            int padding = Math.Min(body.Count - grid.Columns.Count, body.Min(row => row.Count) - end);
            grid.Columns.AddRange(Enumerable.Range(end, Math.Max(padding, 0)));
        }
        return grid.Columns.Count < 2 ? null : grid;
    }
}
