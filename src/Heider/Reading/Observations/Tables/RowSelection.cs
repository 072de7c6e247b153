namespace Heider.Reading;

/// <summary>The rows of a grid that meet the user's conditions, and their groups.</summary>
internal sealed class RowSelection
{
    private readonly CellGrid grid;

    public RowSelection(CellGrid grid, LinkRows rows)
    {
        this.grid = grid;
        var top = new TableTop(grid.Header, [], grid.Width, rows);
        Filled = WithoutTotals(rows);
        Kept = rows.Options.Where.Count > 0 ? Meeting(new(top, rows)) : Filled;
        if (rows.Options.Groups is { } groups)
            Split(groups, top.Column(groups.Column, ReadOption.By), rows);
    }

    /// <summary>All rows but those of totals.</summary>
    public List<int> Filled { get; }

    public List<int> Kept { get; }

    public Dictionary<string, List<int>> Groups { get; } = [];

    /// <summary>The columns by which rows were chosen or split.</summary>
    public HashSet<int> Columns { get; } = [];

    private List<int> WithoutTotals(LinkRows rows)
    {
        int column = grid.NamesColumn ?? 0;
        bool IsTotal(int row) => Headings.IsTotal(grid.Text(row, column));
        int end = grid.Height;
        while (end > 0 && IsTotal(end - 1))
            end--;
        int start = end > 1 && IsTotal(0) && !IsTotal(1) ? 1 : 0;
        if (start == end)
            throw rows.Error($"the table has no rows of observations.");
        rows.Report.Note(grid.Height - end + start, "row", "of totals or means left out.");
        return [.. Enumerable.Range(start, end - start)];
    }

    private List<int> Meeting(RowFilter filter)
    {
        Columns.UnionWith(filter.Columns);
        bool[] isNeeded = [.. Enumerable.Range(0, Columns.Max() + 1).Select(Columns.Contains)];
        var fields = new Fields();
        bool Meets(int row)
        {
            fields.Clear();
            for (int column = 0; column < isNeeded.Length; column++)
                fields.Add(isNeeded[column] ? grid.Text(row, column) : "");
            return filter.Keeps(fields);
        }
        var kept = Filled.FindAll(Meets);
        filter.Finish();
        return kept;
    }

    private void Split(RowGroups groups, int column, LinkRows rows)
    {
        Columns.Add(column);
        rows.Report.Facts["by"] = grid.Header?[column] ?? groups.Column;
        var groupOfCell = new Dictionary<long, List<int>>();
        foreach (int row in Kept)
        {
            long key = CellGrid.Key(grid[row, column]);
            if (!groupOfCell.TryGetValue(key, out var group))
            {
                rows.Line = grid.Line(row);
                string name = groups.GroupOf(grid.Text(row, column), rows);
                Groups.TryAdd(name, []);
                groupOfCell[key] = group = Groups[name];
            }
            group.Add(row);
        }
        rows.Line = 0;
    }
}
