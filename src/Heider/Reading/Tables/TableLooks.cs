namespace Heider.Reading;

/// <summary>
/// Tells the tables of a series from the notes and tables of nodes beside them, by the top of each. It asks what a
/// table is meant to be and not whether it can be read, so that a faulty network is still one.
/// </summary>
internal sealed class TableLooks
{
    // A table of nodes has a few numbers for each, such as three coordinates and a size.
    private const int MostMeasures = 4;

    // The ends of links may follow a row number, a date or the like.
    private const int LeadingColumns = 4;

    private readonly List<SampleRow> sample;
    private readonly ReadOptions options;
    private readonly SignValues signs;

    /// <summary>The rows of more than one cell, which titles and plain notes are not.</summary>
    private readonly List<SampleRow> table;
    private readonly int width;

    private TableLooks(List<SampleRow> sample, ReadOptions options)
    {
        (this.sample, this.options) = (sample, options);
        signs = new(options);
        table = sample.FindAll(row => !row.IsComment && row.Filled > 1);
        width = table.Count == 0 ? 0 : table.Max(row => row.Width);
    }

    private IEnumerable<int> Columns => Enumerable.Range(0, width);

    /// <summary>The first column names each row, as in a table of nodes.</summary>
    private bool IsKeyed => Cells(0).Distinct().Count() == Cells(0).Count();

    private bool IsHeadedAsNodes =>
        IsKeyed && Headings.Nodes.Append("id").Contains(SignColumn.Bare(table[0][0]));

    /// <summary>Could the table hold links or, under <see cref="ReadOptions.From"/>, observations?</summary>
    public static bool IsMember(List<SampleRow> sample, ReadOptions options)
    {
        var looks = new TableLooks(sample, options);
        return looks.table.Count > 0 && (options.From is null ? looks.IsNetwork() : looks.IsObservations());
    }

    private bool IsNetwork()
    {
        if (NamesLinkColumns() || NamesRowsAndColumnsAlike())
            return true;
        int[] valued = [.. Columns.Where(HoldsValues)];
        if (options.TwoMode && valued.Length >= Math.Max(2, width - 1))
            return true;
        if (IsHeadedAsNodes)
            return !HoldsValues(0) && AreEnds(0);
        bool listsPairs = width > 2 && valued.Any(column => column > 1 && (!IsKeyed || HoldsBareSigns(column)));
        return listsPairs || IsAboutSquare(valued.Length) || Columns.Take(LeadingColumns).Any(AreEnds);
    }

    private bool IsObservations()
    {
        bool hasLabels = Mostly(0, cell => !SignValues.TryNumber(cell, out _) && !Headings.IsTime(cell));
        if (!IsHeadedAsNodes && !(IsKeyed && hasLabels))
            return true;

        // Votes may be words, which then recur from column to column.
        bool IsObserved(int column) => HoldsValues(column) || SharedWithNext(column - 1) + SharedWithNext(column) > 0;
        return Columns.Skip(1).Count(IsObserved) > MostMeasures;
    }

    private bool NamesLinkColumns() =>
        EdgeListLayout.NamedHeader(sample, options) is not null
        || options.PositiveColumns.Concat(options.NegativeColumns).Any(name => table[0].Find(name) >= 0);

    private bool NamesRowsAndColumnsAlike() => table[0].Cells.Intersect(Cells(0)).Count() > 1;

    // Labels may add a row or a column, and the sample holds only the top of a large matrix.
    private bool IsAboutSquare(int valued) => valued > 1 && table.Count <= valued + 2 && width <= 2 * valued;

    /// <summary>This column and the next name the same nodes, and one is not a copy of the other.</summary>
    private bool AreEnds(int column)
    {
        // Two numbers in common may be just 0 and 1.
        int least = HoldsValues(column) ? 3 : 1;
        return SharedWithNext(column) >= least && !Cells(column).SequenceEqual(Cells(column + 1));
    }

    private bool HoldsValues(int column) => Mostly(column, cell => signs.Peek(cell) is not null);

    private bool HoldsBareSigns(int column) =>
        Cells(column).All(cell => !SignValues.TryNumber(cell, out double number) || Math.Abs(number) == 1);

    private bool Mostly(int column, Func<string, bool> holds) => 2 * Cells(column).Count(holds) > Cells(column).Count();

    private int SharedWithNext(int column) => Cells(column).Intersect(Cells(column + 1)).Count();

    /// <summary>The filled cells below the first row, which may be a header, unless it is the only one.</summary>
    private IEnumerable<string> Cells(int column) =>
        table.Skip(table.Count > 1 ? 1 : 0).Select(row => row[column]).Where(cell => cell.Length > 0);
}
