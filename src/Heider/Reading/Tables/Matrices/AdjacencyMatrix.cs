namespace Heider.Reading;

/// <summary>A table with a row and a column for each node, or with rows for one kind and columns for another.</summary>
internal static class AdjacencyMatrix
{
    public static void Read(Func<TableRows> open, MatrixLayout layout, LinkRows rows)
    {
        if (layout.IsFaulty)
            throw MatrixRemarks.Fault(layout, rows);
        string[] names = layout.Labels.Names;
        rows.Line = layout.Grid.Rows[0].Line;
        if (rows.Options.TwoMode && rows.Options.Format != FileFormat.Matrix)
            RowSummaries.Refuse(layout.Grid, rows);
        rows.DeclareNumbered(names.Length, listed: names.Length);
        MatrixRemarks.Note(layout, rows.Report);

        var symmetry = new SymmetryCheck(layout);
        int dashed = rows.Options.TwoMode || rows.Signs.NamesDash ? 0 : DashedSide(layout.Grid);
        if (dashed != 0)
        {
            string side = dashed > 0 ? "above" : "below";
            rows.Report.Notes.Add($"The dashes that fill the matrix {side} its diagonal were read as empty cells.");
        }
        long marks = 0;
        using (var table = open())
        {
            foreach (int row in RowsOf(table, layout.Grid))
            {
                rows.Line = table.Line;
                marks += ReadRow(table.Fields, row, layout, dashed, symmetry, rows) ? 1 : 0;
            }
        }
        rows.Rename(node => FormulaGuard.Remove(names[node]).ToString());
        rows.Report.Note(marks, "cell", "on the diagonal skipped for holding no number.");
        if (rows.Options.TwoMode)
            rows.Report.Notes.Add(ReadReport.TwoModeNote);
        else if (layout.Grid.Shape == MatrixShape.Full && !rows.Options.Directed)
            symmetry.Note(open, rows);
    }

    /// <summary>Moves the table to each row of the grid that holds anything, and gives its index.</summary>
    public static IEnumerable<int> RowsOf(TableRows table, MatrixGrid grid)
    {
        int row = 0;
        while (row < grid.Rows.Count && table.Next())
        {
            while (row < grid.Rows.Count && grid.Rows[row].Line < table.Line)
                row++;
            if (row < grid.Rows.Count && grid.Rows[row].Line == table.Line)
                yield return row++;
        }
    }

    /// <returns>1 if dashes fill the upper triangle and numbers the lower, -1 for the reverse, and else 0.</returns>
    private static int DashedSide(MatrixGrid grid)
    {
        int known = Math.Min(Math.Min(grid.Rows.Count, grid.Columns.Count), TableOutline.Border / 2);
        if (grid.Shape != MatrixShape.Full || known < 3)
            return 0;
        IEnumerable<string> Cells(int side) =>
            from row in Enumerable.Range(0, known)
            from column in Enumerable.Range(0, known)
            where Math.Sign(column - row) == side
            select grid.Rows[row][grid.Columns[column]];
        bool IsDashed(int side) =>
            Cells(side).All(cell => SignWords.IsDash(cell))
            && !Cells(-side).Contains("+")
            && Cells(-side).Any(cell => SignValues.TryNumber(cell, out _));
        return IsDashed(1) ? 1
            : IsDashed(-1) ? -1
            : 0;
    }

    /// <returns>Whether the cell on the diagonal held a mark: people fill it with a dash or a cross.</returns>
    private static bool ReadRow(
        Fields fields,
        int row,
        MatrixLayout layout,
        int dashedSide,
        SymmetryCheck symmetry,
        LinkRows rows
    )
    {
        var grid = layout.Grid;
        var (first, count) = grid.Extent(row);
        int source = layout.Labels.RowNodes[row];
        bool bothWays = grid.Shape != MatrixShape.Full || rows.Options.TwoMode;
        bool hasMark = false;
        for (int i = 0; i < count; i++)
        {
            var cell = fields[grid.Columns[i]];
            int target = layout.Labels.ColumnNodes[first + i];
            if (target == source && !SignValues.TryNumber(cell, out _))
            {
                hasMark = rows.Signs.Peek(cell) != 0;
                continue;
            }
            if (dashedSide != 0 && Math.Sign(i - row) == dashedSide && SignWords.IsDash(cell))
                continue;

            double value = rows.AddCell(source, target, cell, bothWays);
            if (target != source && !cell.IsEmpty)
                symmetry.See(source, target, value);
        }
        return hasMark;
    }
}
