using Heider.Core;

namespace Heider.Reading;

/// <summary>Fills a grid from a matrix, a data frame, a rollcall object of pscl or a two-mode graph.</summary>
internal static class StoredGrid
{
    public static CellGrid Read(Candidate chosen, BinarySource source, LinkRows rows)
    {
        var (name, value) = chosen;
        if (chosen.Note is not null)
            rows.Report.Notes.Add(chosen.Note);
        if (name is not "")
            rows.Report.Facts["network"] = Wording.Printable(name);
        rows.Report.Facts["object"] = value is StoredList ? "a rollcall object" : value.Description;
        return value switch
        {
            StoredList rollCall => OfRollCall(rollCall, rows),
            StoredGraph graph => OfGraph(graph, rows),
            StoredTable table => OfTable(table, rows),
            _ => OfMatrix((StoredMatrix)value, source, rows),
        };
    }

    private static StoredValue? Item(StoredList list, string name) => list.Items.Find(item => item.Name == name).Value;

    public static bool IsRollCall(StoredList list) =>
        Item(list, "votes") is StoredArray { Shape.Length: 2 } && Item(list, "codes") is StoredList;

    private static CellGrid OfTable(StoredTable table, LinkRows rows)
    {
        StoredTables.ReportLosses(table, rows);
        var names = table.RowNames is { IsNumeric: false } ? table.RowNames : null;
        return Filled(table.Columns, names, table.RowCount, rows);
    }

    private static CellGrid OfMatrix(StoredMatrix matrix, BinarySource source, LinkRows rows)
    {
        TextGrid.CheckSize(matrix.Rows, matrix.Columns, rows);
        var zeros = new ComputedCells(matrix.Rows, _ => 0);
        var columns = Columns(matrix, column => (matrix as DenseMatrix)?.Column(column) ?? zeros);
        var grid = Filled(columns, matrix.RowNames, matrix.Rows, rows);
        if (matrix is not SparseMatrix sparse)
            return grid;
        foreach (var (row, column, place) in sparse.Entries)
        {
            bool isOutside = (uint)row >= matrix.Rows || (uint)column >= matrix.Columns;
            if (isOutside || (sparse.IsMirrored && matrix.Rows != matrix.Columns))
                throw SparseMatrix.Misfit(source);
            double sum = sparse.IsPattern ? 1 : grid[row, column] + sparse.Values.Number(place);
            if (double.IsInfinity(sum))
                throw rows.Error($"the value in row {row + 1} and column {column + 1} is infinite. Replace it by NaN.");
            grid[row, column] = double.IsNaN(sum) ? double.NaN : sum;
            if (sparse.IsMirrored)
                grid[column, row] = grid[row, column];
        }
        return grid;
    }

    private static CellGrid OfRollCall(StoredList rollCall, LinkRows rows)
    {
        RequireKind(ObservationKind.Votes, "a rollcall object", rows);
        var votes = ((StoredArray)Item(rollCall, "votes")!).Matrix(0, 1);
        var codes = (StoredList)Item(rollCall, "codes")!;
        double[] Codes(string name) => Item(codes, name) is StoredArray array ? [.. array.Cells.Numbers()] : [];
        var codebook = new Codebook("pscl", Codes("yea"), Codes("nay"), [.. Codes("missing"), .. Codes("notInLegis")]);
        var members = Item(rollCall, "legis.data") is StoredTable table && table.RowCount == votes.Rows ? table : null;
        List<StoredColumn> columns = [.. Columns(votes, votes.Column), .. members?.Columns ?? []];
        return Filled(columns, votes.RowNames ?? members?.RowNames, votes.Rows, rows, votes.Columns, codebook);
    }

    // As in igraph's own biadjacency matrix, the rows are the nodes whose type is false.
    private static CellGrid OfGraph(StoredGraph graph, LinkRows rows)
    {
        RequireKind(ObservationKind.Memberships, "a graph", rows);
        if (graph.NodeAttributes.Find(column => column.Name == "type")?.Cells is not { IsNumeric: true } types)
            throw rows.Error($"the graph is not two-mode: its nodes have no attribute 'type' of true and false.");
        bool IsEvent(int node) => types.Number(node) != 0;
        int[] members = [.. Enumerable.Range(0, graph.NodeCount).Where(node => !IsEvent(node))];
        int[] events = [.. Enumerable.Range(0, graph.NodeCount).Where(IsEvent)];
        TextGrid.CheckSize(members.Length, events.Length, rows);

        var names = graph.NodeAttributes.Find(column => column.Name == "name")?.Cells;
        string Name(int node) => names?.Text(node) ?? Invariant($"{node + 1}");
        var zeros = new ComputedCells(members.Length, _ => 0);
        var attributes = graph.NodeAttributes
            .Where(column => column.Name is not ("name" or "type"))
            .Select(column => column with { Cells = new TextCells([.. members.Select(column.Cells.Text)]) })
            .Where(column => column.Cells.Texts().Any(text => text is not ""));
        List<StoredColumn> columns = [.. events.Select(node => new StoredColumn(Name(node), zeros)), .. attributes];
        var grid = Filled(columns, new TextCells([.. members.Select(Name)]), members.Length, rows, events.Length);
        for (int link = 0; link < graph.Sources.Count; link++)
        {
            var (source, target) = (graph.Sources.Index(link), graph.Targets.Index(link));
            if (IsEvent(source) == IsEvent(target))
            {
                throw rows.Error(
                    $"the graph is not two-mode: {Wording.Quote(Name(source))} has a link to its own type."
                );
            }
            var (member, occasion) = IsEvent(source) ? (target, source) : (source, target);
            grid[Array.BinarySearch(members, member), Array.BinarySearch(events, occasion)] = 1;
        }
        return grid;
    }

    private static void RequireKind(ObservationKind kind, string what, LinkRows rows)
    {
        if (rows.Options.From != kind)
            throw rows.Error($"the file holds {what}, whose ties can be built only with {ReadOption.From.With(kind)}.");
    }

    private static List<StoredColumn> Columns(StoredMatrix matrix, Func<int, Cells> cells) =>
        [
            .. Enumerable.Range(0, matrix.Columns)
                .Select(column => new StoredColumn(matrix.ColumnNames?.Text(column) ?? "", cells(column))),
        ];

    // The names of the rows come last, so that the columns keep their numbers.
    private static CellGrid Filled(
        List<StoredColumn> columns,
        Cells? names,
        int height,
        LinkRows rows,
        int? observed = null,
        Codebook? codebook = null
    )
    {
        if (names is not null)
            columns = [.. columns, new("", names)];
        TextGrid.CheckSize(height, columns.Count, rows);
        bool hasHeader = columns.Exists(column => column.Name is not "");
        var grid = new CellGrid(hasHeader ? [.. columns.Select(column => column.Name)] : null, columns.Count)
        {
            NamesColumn = names is null ? null : columns.Count - 1,
            Observed = observed is { } end ? (0, end) : null,
            Codebook = codebook,
            KeepsTrailingZeros = rows.Options.From != ObservationKind.Series,
        };
        for (int row = 0; row < height; row++)
        {
            // The lines are those of the table as text, where the header is the first.
            grid.StartRow(row + (hasHeader ? 2 : 1));
            foreach (var (_, cells) in columns)
            {
                double number = cells.Number(row);

                // Long ids have digits that a double does not hold.
                if (cells.IsNumeric && !(Math.Abs(number) > 1e15))
                    grid.Add(number);
                else
                    grid.Add(cells.Text(row));
            }
        }
        return grid;
    }
}
