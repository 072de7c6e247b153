using Heider.Core;

namespace Heider.Reading;

/// <summary>Tells the columns that hold observations from those that describe the rows.</summary>
internal sealed class GridColumns
{
    // Fewer whole numbers may rise by chance.
    private const int FewestRising = 10;

    private readonly bool isSeries;
    private readonly bool isPolis;
    private readonly HashSet<int> kept;

    public GridColumns(CellGrid grid, List<int> filled, IEnumerable<int> selecting, LinkRows rows)
    {
        var options = rows.Options;
        var top = new TableTop(grid.Header, [], grid.Width, rows);
        int? Named(string? name, OptionName option) => name is null ? null : top.Column(name, option);
        (Grid, Rows) = (grid, filled);
        isSeries = options.From == ObservationKind.Series;
        isPolis = Codebook.IsPolis(grid);
        Values = new(grid, options);
        Content = Values.Survey(filled);
        Source = Named(options.Source, ReadOption.Source);
        Target = Named(options.Target, ReadOption.Target);
        Sign = Named(options.Sign, ReadOption.Sign);
        Selecting = [.. selecting];
        Skipped = [.. options.SkipColumns.Select(name => top.Column(name, ReadOption.SkipColumn))];
        kept = [.. options.KeepColumns.Select(name => top.Column(name, ReadOption.KeepColumn))];
        if (kept.Intersect(Skipped).ToList() is [_, ..] both)
        {
            throw rows.Error(
                $"{grid.Mention(both)} is given to both {ReadOption.SkipColumn} and {ReadOption.KeepColumn}."
            );
        }

        NamesColumn = options.RowNames == Presence.Absent ? null : grid.NamesColumn;
        if (options.RowNames == Presence.Present)
            NamesColumn ??= 0;
        var all = Enumerable.Range(0, grid.Width).Where(column => !IsBlank(column)).ToList();
        Observed = all.FindAll(HoldsObservations);

        if (!isSeries && grid.Observed is null && options.Positive.Count + options.Negative.Count == 0)
            LeaveOutUnlike();
        Others = [.. all.Except(Observed)];
    }

    public CellGrid Grid { get; }

    /// <summary>All rows but those of totals.</summary>
    public List<int> Rows { get; }

    public CellValues Values { get; }

    public ColumnContent[] Content { get; }

    public int? Source { get; }

    public int? Target { get; }

    public int? Sign { get; }

    public int? NamesColumn { get; }

    /// <summary>The columns by which rows are chosen or split.</summary>
    public HashSet<int> Selecting { get; }

    public HashSet<int> Skipped { get; }

    public List<int> Observed { get; }

    public List<int> Others { get; }

    /// <summary>The column with the earliest of these names that the user has not left out.</summary>
    public int? Find(string[] names, params int?[] taken) =>
        names
            .Select(name => (int?)Grid.Find(name))
            .FirstOrDefault(column => column >= 0 && !Skipped.Contains(column.Value) && !taken.Contains(column));

    public int Distinct(int column) => Rows.Select(row => CellGrid.Key(Grid[row, column])).Distinct().Count();

    public bool Repeats(int column)
    {
        var seen = new HashSet<long>();
        return Rows.Exists(row => !seen.Add(CellGrid.Key(Grid[row, column])));
    }

    public List<string> Top(int column) => [.. Rows.Take(50).Select(row => Grid.Text(row, column))];

    public bool HoldsTimes(int column) =>
        Headings.Times.Contains(Grid.BareHeadings[column])
        || (Content[column].IsText && Top(column).TrueForAll(Headings.IsTime));

    // Among votes in words, a column of 1 and 0 is a fact about the voter. So is one of yes and no among numbers.
    private void LeaveOutUnlike()
    {
        var inWords = Observed.FindAll(column => Content[column].Spelled > 0);
        var inNumbers = Observed.FindAll(column =>
            Content[column] is { Spelled: 0 } content && content.Yeses + content.Noes + content.Zeros > 0
        );
        var unlike = (inWords.Count > inNumbers.Count ? inNumbers : inWords).Except(kept).ToHashSet();
        Observed.RemoveAll(unlike.Contains);
    }

    // A delimiter at the end of each line makes such a column. In an array it is a node or motion like any other.
    private bool IsBlank(int column) =>
        Grid is { Header: not null, Observed: null } && Grid.Heading(column) is "" && Content[column].IsEmpty;

    private bool HoldsObservations(int column)
    {
        if (kept.Contains(column))
            return true;
        if (Skipped.Contains(column) || Selecting.Contains(column) || column == Source || column == NamesColumn)
            return false;
        if (Grid.Observed is var (start, end))
            return column >= start && column < end;
        if (isPolis)
            return LabelOrder.IsNumber(Grid.Heading(column));
        if (IsHeadedOtherwise(column) || (column == 0 && Counts(column)))
            return false;

        // A few strange cells among observations are faults to be told, and no reason to leave the column out.
        var content = Content[column];
        if (isSeries || content.Others == 0)
            return !content.IsText;
        if (content.Values == 0)
            return false;
        return content.Values > content.Others || !(content.IsVaried || (column == 0 && content.IsText));
    }

    private bool IsHeadedOtherwise(int column)
    {
        string heading = Grid.Heading(column);
        string bare = Grid.BareHeadings[column];
        if (Headings.IsTotal(heading) || (column == 0 && heading is "" && Grid.Heading(1) is not ""))
            return true;
        if (!isSeries)
            return Headings.Descriptions.Contains(bare);

        // DAY and TIME are also tickers.
        return Headings.Indices.Contains(bare) && (column == 0 || heading.Any(char.IsLower));
    }

    /// <summary>The column is an index: it rises in equal steps, or in whole numbers such as 202401.</summary>
    private bool Counts(int column)
    {
        if (Rows.Count < 3)
            return false;
        double At(int place) => Values.Number(Grid[Rows[place], column]);
        var places = Enumerable.Range(1, Rows.Count - 1);
        double step = At(1) - At(0);
        bool IsStep(int place) => Math.Abs(At(place) - At(place - 1) - step) < 1e-6 * step;
        bool IsLater(int place) => At(place) > At(place - 1) && double.IsInteger(At(place));
        bool isTelling = Rows.Count >= FewestRising || (At(0) > 1e7 && At(Rows.Count - 1) < 3e7);
        return (places.All(IsStep) && (isSeries || At(Rows.Count - 1) > 1)) || (isTelling && places.All(IsLater));
    }
}
