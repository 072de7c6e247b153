namespace Heider.Reading;

/// <summary>Data frames, and matrices that are tables. Each is understood as it would be in text.</summary>
internal static class StoredTables
{
    // A wider matrix of numbers can be an edge list only if it has more rows than columns.
    public const int WidestDoubt = 4;

    public static void Read(StoredTable table, LinkRows rows)
    {
        StoredSizes.CheckRows(table.RowCount, rows);
        ReportLosses(table, rows);
        if (!AsksForEdgeList(rows.Options) && AsMatrix(table, rows.Options.TwoMode) is { } matrix)
        {
            StoredMatrices.Read(matrix, rows);
            return;
        }

        // The row names of an edge list say nothing, and would shift the numbers of its columns.
        var columns = table.Columns;
        string[] header = [.. columns.Select(column => column.Name)];
        bool isSurvey = rows.Options.PositiveColumns.Count + rows.Options.NegativeColumns.Count > 0;
        if (table.RowNames is { IsNumeric: false } names && !NamesEnds(header))
        {
            if (isSurvey || names.Texts().Intersect(header).Any())
                columns = [new("", names), .. columns];
        }
        Read([.. columns.Select(column => column.Name)], columns.ConvertAll(column => column.Cells), rows);
    }

    public static void Read(DenseMatrix matrix, LinkRows rows)
    {
        var columns = Enumerable.Range(0, matrix.Columns).Select(matrix.Column).ToList();
        string[]? header = matrix.ColumnNames?.Texts();
        if (matrix is { Values.IsNumeric: false, RowNames: { } names } && matrix.Rows == matrix.Columns)
        {
            columns.Insert(0, names);
            header = ["", .. header ?? names.Texts()];
        }
        Read(header, columns, rows);
        if (header is null && matrix.Values.IsNumeric && !AsksForEdgeList(rows.Options))
        {
            rows.Report.Notes.Add(
                $"The array is {matrix.Description}, and was read as a table with a link in each row. "
                    + $"If its rows and columns are two kinds of node, give {ReadOption.TwoMode}."
            );
        }
    }

    /// <summary>Is this a table to be understood, and not simply a matrix with a cell for each pair?</summary>
    public static bool IsTable(DenseMatrix matrix, LinkRows rows)
    {
        var options = rows.Options;
        StoredSizes.CheckRows(matrix.Rows, rows);
        if (!matrix.Values.IsNumeric || AsksForEdgeList(options))
            return true;
        if (options.Format == FileFormat.Matrix)
            return false;
        if (matrix.ColumnNames is { } names && NamesEnds(names.Texts()))
            return true;
        if (options.TwoMode || !CouldListLinks(matrix))
            return false;
        if (matrix.Rows != matrix.Columns)
            return true;
        if (matrix.RowNames is not null || matrix.IsSymmetric || HasEmptyDiagonal(matrix))
            return false;
        throw rows.Error(
            $"this small array could be an edge list or a matrix.",
            $"Say which with {ReadOption.Format.With(FileFormat.EdgeList)} or",
            $"{ReadOption.Format.With(FileFormat.Matrix)}."
        );
    }

    /// <summary>The first two columns could number nodes, and there is a column for their signs.</summary>
    public static bool CouldListLinks(DenseMatrix matrix)
    {
        if (matrix.Columns < 3)
            return false;
        if (!matrix.Values.IsNumeric)
            return true;
        return (matrix.Columns <= WidestDoubt || matrix.Rows > matrix.Columns) && StartsWithNodes(matrix);
    }

    public static bool StartsWithNodes(DenseMatrix matrix)
    {
        var ends = matrix.Column(0).Numbers().Concat(matrix.Column(1).Numbers());
        return ends.All(node => node >= 0 && double.IsInteger(node)) && ends.Any(node => node > 1);
    }

    public static bool NamesEnds(string[] header)
    {
        var row = new SampleRow(0, header, false);
        return row.Find(LinkColumns.SourceNames) >= 0 && row.Find(LinkColumns.TargetNames) >= 0;
    }

    /// <summary>A data frame of numbers whose rows are named like its columns, or are another kind of node.</summary>
    public static DenseMatrix? AsMatrix(StoredTable table, bool twoMode)
    {
        var (height, width) = (table.RowCount, table.Columns.Count);
        string[] header = [.. table.Columns.Select(column => column.Name)];
        if (NamesEnds(header) || (long)height * width > int.MaxValue)
            return null;
        if (!table.Columns.TrueForAll(column => column.Cells.IsNumeric))
            return null;

        double Number(int place) => table.Columns[place / height].Cells.Number(place % height);
        var matrix = new DenseMatrix(height, width, new ComputedCells(height * width, Number), 0, 1, height)
        {
            RowNames = table.RowNames,
            ColumnNames = new TextCells(header),
        };
        if (twoMode)
            return table.RowNames is { IsNumeric: false } || !CouldListLinks(matrix) ? matrix : null;
        if (height != width)
            return null;
        return table.RowNames is { IsNumeric: false } || !CouldListLinks(matrix) || matrix.IsSymmetric ? matrix : null;
    }

    /// <summary>Tells of the columns that were left out, and of what the file has not kept of the others.</summary>
    public static void ReportLosses(StoredTable table, LinkRows rows)
    {
        string leftOut = Choices.List(table.LeftOut);
        rows.Report.Note(table.LeftOut.Count, "column", $"of neither numbers nor text left out: {leftOut}.");
        table.Columns.ForEach(column => column.Report(rows));
    }

    /// <summary>The top of the table as it would be in text.</summary>
    public static List<SampleRow> Sample(StoredTable table)
    {
        var columns = table.Columns;
        using var top = new ColumnRows([.. columns.Select(one => one.Name)], columns.ConvertAll(one => one.Cells));
        return top.Sample();
    }

    public static List<SampleRow> Sample(DenseMatrix matrix)
    {
        var columns = Enumerable.Range(0, matrix.Columns).Select(matrix.Column);
        using var top = new ColumnRows(matrix.ColumnNames?.Texts(), [.. columns]);
        return top.Sample();
    }

    private static bool HasEmptyDiagonal(DenseMatrix matrix) =>
        Enumerable.Range(0, matrix.Rows).All(node => matrix.At(node, node) is 0 or double.NaN);

    private static bool AsksForEdgeList(ReadOptions options) =>
        options.Format == FileFormat.EdgeList
        || (options.Source ?? options.Target ?? options.Sign ?? options.Groups?.Column) is not null
        || options.PositiveColumns.Count + options.NegativeColumns.Count + options.Where.Count > 0;

    private static void Read(string[]? header, List<Cells> columns, LinkRows rows) =>
        Table.Read(() => new ColumnRows(header, columns), rows);

    /// <summary>Its lines are those of the table as text, where the header is the first.</summary>
    private sealed class ColumnRows(string[]? header, List<Cells> columns) : TableRows
    {
        public override bool Next()
        {
            do
            {
                long row = Line++ - (header is null ? 0 : 1);
                if (row >= columns[0].Count)
                    return false;
                Fields.Clear();
                for (int column = 0; column < columns.Count; column++)
                    Fields.Add(row < 0 ? header![column] : columns[column].Text((int)row));
            } while (Fields.Width == 0);
            return true;
        }

        public override void Dispose() { }
    }
}
