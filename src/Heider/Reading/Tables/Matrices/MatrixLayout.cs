using Heider.Core;

namespace Heider.Reading;

/// <summary>One reading of a table as an adjacency matrix: where its cells are, and whose they are.</summary>
internal sealed class MatrixLayout : TableReading
{
    /// <summary>A layout with more doubt than this is no reading at all.</summary>
    private const double MostDoubt = 16;

    private readonly int[] columnOfNode;
    private readonly bool isOneMode;

    private MatrixLayout(MatrixGrid grid, MatrixLabels labels, LinkRows rows)
    {
        Grid = grid;
        Labels = labels;
        columnOfNode = new int[labels.Names.Length];
        Array.Fill(columnOfNode, -1);
        for (int column = 0; column < labels.ColumnNodes.Length; column++)
            columnOfNode[labels.ColumnNodes[column]] = column;

        // A list of nodes says which of the labels on one side only are nodes.
        IsFaulty = grid.ShortRow is not null
            || labels.Headings?.Contains("") == true
            || labels.Match == LabelMatch.Unrelated
            || (labels.Match == LabelMatch.Partial && rows.Options.Nodes is null);
        DiagonalIsOpen = grid.Frame is { HasHeader: false, HasRowLabels: false }
            && (grid.Shape != MatrixShape.Full || IsPaddedTriangle(rows.Options));
        isOneMode = !rows.Options.TwoMode;
        Doubt = new MatrixDoubts(this, rows).Total();
    }

    public MatrixGrid Grid { get; }

    public MatrixLabels Labels { get; }

    /// <summary>A triangle without labels, whose size depends on whether it has its diagonal.</summary>
    public bool DiagonalIsOpen { get; }

    /// <summary>The same labels stand on both sides of a corner that is no cell of the diagonal.</summary>
    public bool IsFramedByLabels =>
        Labels.Match == LabelMatch.Same
        && Grid.Frame is { HasMarkedCorner: true, Header.Count: 1, LabelColumns: 1 }
        && (Grid.Frame.LacksCorner || Grid.Frame.Header[0][0] != Grid.Rows[0][Grid.Columns[0]]);

    /// <summary>The matrix fills the table, and has labels that links would hardly give.</summary>
    public override bool IsCustomary
    {
        get
        {
            if (IsFaulty || !isOneMode || !FillsTable)
                return false;
            if (Labels is { Headings: null, RowLabels: { } names } && !Array.Exists(names, Numbering.IsId))
                return Grid.Shape != MatrixShape.Full || Labels.Names.Length > 2;

            // pandas frames three links with 0, 1, 2 on both sides too.
            if (Grid.Frame is { HasHeader: true, HasRowLabels: true })
                return IsFramedByLabels && !(Grid.RowsCouldBeLinks && Grid.Frame.Header[0].Cells is ["", "0", ..]);
            if (Grid.Shape != MatrixShape.Full || Grid.RowsCouldBeLinks)
                return false;
            if (Labels.RowLabels is { } ids)
                return ids.Length > 3 && Numbering.CountsUp(ids);
            return Labels.Names.Length > 3;
        }
    }

    public string[] FirstRow => [.. Grid.Columns.Select(column => Grid.Rows[0][column])];

    public string[] FirstColumn => [.. Grid.Rows.Select(row => row[Grid.Columns[0]])];

    public override string Description
    {
        get
        {
            string kind = Grid.Shape == MatrixShape.Full ? "matrix" : "triangle";
            string labels = (Grid.Frame.HasHeader, Grid.Frame.HasRowLabels) switch
            {
                (true, true) => "with a header and row names",
                (true, false) => "with a header",
                (false, true) => "with row names",
                _ when DiagonalIsOpen => Grid.IsStrict ? "without its diagonal" : "with its diagonal",
                _ => "without labels",
            };
            return $"a {kind} of {Wording.Count(Labels.Names.Length, "node")} {labels}";
        }
    }

    public override ReadOptions Settings =>
        new()
        {
            Format = FileFormat.Matrix,
            Header = PresenceOf(Grid.Frame.HasHeader),
            RowNames = PresenceOf(Grid.Frame.HasRowLabels),
            Diagonal = PresenceOf(!Grid.IsStrict),
        };

    private bool FillsTable =>
        Grid is { TextColumns: [], EmptyColumns: [], Totals: { Row: null, Column: < 0 } }
        && Grid.Frame is { Titles: [], Footnotes: 0, Header.Count: <= 1, LabelColumns: <= 1 };

    /// <summary>A row that starts with # or %, and is no row label such as a hashtag.</summary>
    public static bool IsComment(TableRows table) =>
        table.IsComment && table.Fields[0] is [_] or [_, ' ' or '#' or '%', ..] or ['s', ..];

    /// <summary>Every reading of the table as a matrix that the options allow.</summary>
    public static List<MatrixLayout> All(TableOutline outline, LinkRows rows)
    {
        var options = rows.Options;
        var layouts = new List<MatrixLayout>();
        foreach (var frame in MatrixFrame.All(outline, options))
        {
            foreach (var grid in MatrixGrid.All(frame, options))
            {
                if (options.Diagonal == PresenceOf(grid.IsStrict))
                    continue;
                foreach (var labels in MatrixLabels.All(grid, options.TwoMode))
                    layouts.Add(new(grid, labels, rows));
            }
        }

        bool isVouchedFor = options.Format == FileFormat.Matrix || (options.Header ?? options.RowNames) is not null;
        layouts.RemoveAll(layout => isVouchedFor ? double.IsPositiveInfinity(layout.Doubt) : layout.Doubt > MostDoubt);

        // Empty rows that complete a square are nodes, so no smaller matrix competes.
        if (layouts.Exists(layout => layout.Grid.Frame.HasEmptyRows))
            layouts.RemoveAll(layout => !layout.Grid.Frame.HasEmptyRows && !layout.Grid.Frame.HasRowLabels);

        // Where named columns describe the rows, the first is no node either.
        if (layouts.Exists(layout => layout.Grid.SummaryColumns.Count > 0))
            layouts.RemoveAll(layout => layout.Grid.Frame is { HasHeader: true, HasRowLabels: false });
        return layouts;
    }

    /// <returns>-1 if the node has no column.</returns>
    public int ColumnOf(int node) => columnOfNode[node];

    /// <returns>-1 if the row has no cell on the diagonal.</returns>
    public int DiagonalField(int row) =>
        ColumnOf(Labels.RowNodes[row]) is var column and >= 0 ? Grid.FieldOf(row, column) : -1;

    public override bool GivesSameAs(TableReading other) =>
        other is MatrixLayout matrix
        && Grid.Rows[0].Line == matrix.Grid.Rows[0].Line
        && Grid.Columns.SequenceEqual(matrix.Grid.Columns)
        && Labels.Names.SequenceEqual(matrix.Labels.Names)
        && Labels.ColumnNodes.SequenceEqual(matrix.Labels.ColumnNodes);

    private bool IsPaddedTriangle(ReadOptions options) =>
        !options.TwoMode
        && !Grid.Frame.HasEmptyRows
        && Grid.Rows.Count > 2
        && Enumerable.Range(0, Grid.Rows.Count).All(row => Grid.Rows[row].Width <= row + 1)
        && Grid.Rows.TrueForAll(row => row.Count > Grid.Rows.Count);
}
