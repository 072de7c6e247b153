namespace Heider.Reading;

/// <summary>
/// What tables of links share, whichever columns give their signs: which rows are read, and each row's group and
/// direction.
/// </summary>
internal sealed class TableLinks
{
    private readonly LinkRows rows;
    private readonly EdgeListPreamble preamble;
    private readonly RowFilter? filter;
    private readonly int width;
    private readonly int groupColumn;
    private readonly int directionColumn;
    private readonly bool undirected;
    private long rowCount;

    public TableLinks(TableTop top, EdgeListPreamble preamble, LinkRows rows)
    {
        var options = rows.Options;
        this.rows = rows;
        this.preamble = preamble;
        width = top.Width;
        filter = options.Where.Count > 0 ? new(top, rows) : null;
        groupColumn = options.Groups is null ? -1 : top.Column(options.Groups.Column, ReadOption.By);
        directionColumn = DirectionColumn(top);
        undirected = preamble.Undirected || preamble.TwoMode || options.TwoMode;
        Current = new(null, undirected);
        rows.MarksDirection = preamble.Directed || directionColumn >= 0;
        if (options.Groups is { Only: null })
            rows.Grouped = new(preamble);
    }

    /// <summary>The marks of the row that is being read, which its links are given.</summary>
    public RowMarks Current { get; set; }

    /// <summary>Every row is read, and has the same marks.</summary>
    public bool RowsAreAlike => filter is null && groupColumn < 0 && directionColumn < 0;

    public void CheckWidth(Fields fields)
    {
        if (fields.Count > width && fields.Width > width && fields[width] is not ['#' or '%', ..])
        {
            string remedy = rows.Report.Facts.ContainsKey("delimiter")
                ? "Put quotes around a label or number that holds the delimiter"
                : "Delete any stray cells";
            throw rows.Error(
                $"the row has {fields.Width} fields where the table has {width}.",
                $"{remedy}, or give every column a heading, in a header of one row."
            );
        }
    }

    /// <summary>Counts a row of the table, and tells whether it meets the user's conditions.</summary>
    public bool Selects(Fields fields)
    {
        rowCount++;
        return filter?.Keeps(fields) ?? true;
    }

    /// <summary>Makes a row the current one, and tells whether its group is to be read.</summary>
    public bool IsInGroup(Fields fields)
    {
        if (directionColumn >= 0)
            Current = Current with { BothWays = IsDirected(fields[directionColumn]) is { } arc ? !arc : undirected };
        if (groupColumn < 0)
            return true;
        var groups = rows.Options.Groups!;
        string group = groups.GroupOf(fields[groupColumn], rows);
        rows.Report.Groups.Add(group);
        Current = Current with { Group = group };
        return groups.Only is null || group == groups.Only;
    }

    public void Add(int source, int target, double value)
    {
        double dropped = value == 0 ? rows.Signs.Threshold.Dropped : 0;
        rows.Add(source, target, value, Current.BothWays);
        rows.Grouped?.Add(Current.Group!, source, target, value, dropped, Current.BothWays);
    }

    /// <summary>Counts a row and adds its link, where <see cref="RowsAreAlike"/>.</summary>
    public void AddCounted(int source, int target, double value)
    {
        rowCount++;
        rows.Add(source, target, value, undirected);
    }

    /// <summary>Adds a link, and for a dual effect another of the opposite sign.</summary>
    public void Add(int source, int target, double value, bool isDual)
    {
        Add(source, target, value);
        if (isDual)
            Add(source, target, -value);
    }

    public void Finish()
    {
        if (directionColumn >= 0)
            rows.Report.Facts["direction"] = Invariant($"column {directionColumn + 1}");
        if (preamble.TwoMode || rows.Options.TwoMode)
            rows.Report.Notes.Add(ReadReport.TwoModeNote);
        filter?.Finish();
        preamble.Check(rowCount, rows);
        preamble.Settle(rows);
    }

    // Gephi heads it Type, and writes Directed or Undirected. Cytoscape and OmniPath write a flag.
    private static int DirectionColumn(TableTop top)
    {
        for (int column = 0; column < top.Width && top.Header is not null; column++)
        {
            string heading = SignColumn.Bare(top.Header[column]);
            bool isFlag = heading is "directed" or "isdirected";
            if (!isFlag && heading is not ("type" or "edgetype" or "direction"))
                continue;
            if (top.Data.Exists(row => (isFlag ? IsDirected(row[column]) : DirectionWord(row[column])) is not null))
                return column;
        }
        return -1;
    }

    private static bool? IsDirected(ReadOnlySpan<char> cell) => DirectionWord(cell) ?? FlagCells.Truth(cell);

    private static bool? DirectionWord(ReadOnlySpan<char> cell)
    {
        const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;
        if (cell.Equals("directed", AnyCase))
            return true;
        return cell.Equals("undirected", AnyCase) || cell.Equals("mutual", AnyCase) ? false : null;
    }
}

/// <summary>A row's group, if rows are split, and whether the file marks it as undirected.</summary>
internal readonly record struct RowMarks(string? Group, bool BothWays);
