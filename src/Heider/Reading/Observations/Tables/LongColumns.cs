namespace Heider.Reading;

/// <summary>The columns of a table with one observation in each row.</summary>
/// <param name="Node">The voter, member or series.</param>
/// <param name="Occasion">Together they name the motion, event or time.</param>
/// <param name="Value">Null where each row is a membership.</param>
internal sealed record LongColumns(int Node, int[] Occasion, int? Value)
{
    /// <returns>Null if the table is wide.</returns>
    public static LongColumns? Find(GridColumns columns, LinkRows rows)
    {
        var (grid, options) = (columns.Grid, rows.Options);
        bool isAskedFor = (columns.Target ?? columns.Sign) is not null || options.Format == FileFormat.EdgeList;
        if (!isAskedFor && (options.Format == FileFormat.Matrix || grid.Observed is not null || Codebook.IsPolis(grid)))
            return null;
        if (Codebook.IsVoteview(grid) && options.From == ObservationKind.Votes)
            return OfVoteview(columns);

        bool isSeries = options.From == ObservationKind.Series;
        bool needsValue = options.From != ObservationKind.Memberships;
        int? value = columns.Sign ?? columns.Find(Headings.Values, columns.Source, columns.Target);
        int? node = columns.Source ?? columns.Find(Headings.Nodes, columns.Target, value);
        int? occasion = columns.Target ?? columns.Find(isSeries ? Headings.Times : Headings.Occasions, node, value);
        var observed = columns.Observed.FindAll(column => column != node && column != occasion);
        bool isNamed = node is { } first && occasion is { } second && columns.Repeats(first) && columns.Repeats(second)
            && (value is not null || (isSeries && columns.Content[first].IsText));
        bool isBare = IsBareList(columns, isSeries, needsValue);
        if (!isAskedFor && !isNamed && !isBare && observed.Count > 1)
            return null;

        if (isBare && grid.Width == 3 && node != 2 && occasion != 2)
            value ??= 2;
        else if (!isBare && observed is [var only])
            value ??= only;
        var keys = Enumerable.Range(0, grid.Width)
            .Except([node ?? -1, occasion ?? -1, value ?? -1, grid.NamesColumn ?? -1, .. columns.Skipped])
            .Where(column => !columns.Selecting.Contains(column) || (isSeries && columns.HoldsTimes(column)))
            .Where(column => grid.Width <= 3 || columns.Repeats(column))
            .OrderBy(column => columns.HoldsTimes(column) || (isSeries && !columns.Content[column].IsText))
            .ToList();

        // A column is taken for its place only if no other could be meant.
        if (keys.Count == (node is null ? 1 : 0) + (occasion is null ? 1 : 0))
        {
            node ??= keys[0];
            occasion ??= keys[^1];
        }
        if (node is { } nodes && occasion is { } occasions && (value is not null || !needsValue))
        {
            if (nodes == occasions || nodes == value || occasions == value)
            {
                throw rows.Error(
                    $"{ReadOption.Source}, {ReadOption.Target} and {ReadOption.Sign} must be different columns."
                );
            }
            if (isAskedFor || value is null || columns.Repeats(nodes))
                return new(nodes, [occasions], value);
        }
        if (!isAskedFor && !isNamed && (observed.Count == 0 || keys.Count < 2))
            return null;
        throw rows.Error(
            $"the table seems to have one {columns.Values.Noun} in each row, but its columns are not clear.",
            $"Name that of the nodes with {ReadOption.Source}, that of the motions, events or times with",
            $"{ReadOption.Target}, and that of the values with {ReadOption.Sign}."
        );
    }

    // Roll calls are numbered afresh in each chamber and congress.
    private static LongColumns OfVoteview(GridColumns columns)
    {
        var grid = columns.Grid;
        int[] motion = [grid.Find("congress"), grid.Find("chamber"), columns.Target ?? grid.Find("rollnumber")];
        return new(
            columns.Source ?? grid.Find("icpsr"),
            [.. motion.Where(column => column >= 0).Distinct()],
            columns.Sign ?? grid.Find("castcode")
        );
    }

    /// <summary>Ids that are numbers look like observations, but each pair of them comes once.</summary>
    private static bool IsBareList(GridColumns columns, bool isSeries, bool needsValue)
    {
        var grid = columns.Grid;
        if (grid.Width != 3 && (grid.Width != 2 || needsValue))
            return false;
        if (grid.NamesColumn is not null || !columns.Repeats(0) || !columns.Repeats(1))
            return false;
        if (!isSeries)
            return columns.Content[0].Others > 0 && columns.Content[1].Others > columns.Content[1].Values;
        var pairs = columns.Rows.Select(row => (CellGrid.Key(grid[row, 0]), CellGrid.Key(grid[row, 1])));
        long possible = (long)columns.Distinct(0) * columns.Distinct(1);
        return 4L * grid.Height >= 3 * possible && pairs.Distinct().Count() == columns.Rows.Count;
    }
}
