namespace Heider.Reading;

/// <summary>
/// The best reading of a table as an edge list, weighed as a rival to matrices. Only what tells the two apart counts:
/// any numbers can be read as links, but those of a matrix make odd ones.
/// </summary>
internal sealed class EdgeListShape : TableReading
{
    private const double NoLinks = 12;
    private const double ValuesAsNodes = 10;
    private const double NegativeNodes = 8;
    private const double TwoTargets = 8;
    private const double UnusualColumns = 10;
    private const double RowNames = 5;
    private const double FurtherSigns = 4;
    private const double SameLabelsOnBothSides = 6;
    private const double TextBesideNumbers = 4;
    private const double SelfLoop = 3;
    private const double RepeatedPair = 1;
    private const double MostForPairs = 10;
    private const double ColumnOfNumbers = 2;
    private const double UnlikelyMatrix = 10;
    private const int UsualWidth = 5;
    private const double OtherScale = 100;

    private readonly TableTop top;
    private readonly LinkColumns? linkColumns;

    public EdgeListShape(EdgeListReading reading)
    {
        top = reading.Top;
        linkColumns = reading.Columns?.Leader;
        Doubt = top.Header is not null && LinkColumns.AreNamedIn(top.Header) ? 0
            : reading.Columns?.Leader is { Sign: >= 0 } columns ? Rows(reading) + Columns(columns) + Pairs(columns)
            : 2 * NoLinks;
    }

    public override string Description => "an edge list";

    public override ReadOptions Settings => new() { Format = FileFormat.EdgeList };

    public override bool GivesSameAs(TableReading other) => false;

    /// <summary>
    /// The matrices that cannot be ruled in or out. Three links between numbered nodes make a square, and nine numbers
    /// are too few to trust a pattern.
    /// </summary>
    public List<TableReading> TooSmallToTell(List<TableReading> readings) => readings.FindAll(IsTooSmallToTellFrom);

    private bool IsTooSmallToTellFrom(TableReading other)
    {
        if (other is not MatrixLayout { IsFaulty: false, Grid: { Shape: MatrixShape.Full } grid })
            return false;
        if (grid.Frame.Body.Count != 3 || grid.Rows.Count != 3 || grid.Columns.Count != 3 || grid.TextColumns.Count > 0)
            return false;
        if (grid.Frame.HasHeader || grid.Frame.HasRowLabels)
        {
            static bool IsIndexed(OutlineRow row) => Numbering.IsId(row[0]);
            bool mayBeLinks = Doubt < other.Doubt
                ? !SignsAreUnlikeNodes() && !(grid.Frame.HasRowLabels && IsPlainList())
                : !grid.Frame.HasHeader && grid.RowsCouldBeLinks && grid.Rows.TrueForAll(IsIndexed);
            return mayBeLinks && other.Doubt < UnlikelyMatrix && !top.Rows.Options.TwoMode;
        }

        static bool IsWhole(string cell) => SignValues.TryNumber(cell, out double number) && double.IsInteger(number);
        return grid.Rows.TrueForAll(row => IsWhole(row[0]) && IsWhole(row[1])) || (other.Doubt > 0 && Doubt < NoLinks);
    }

    private bool IsPlainList() =>
        linkColumns is { IsCustomary: true, Source: 0 } && top.Data.TrueForAll(row => row[0] != row[1]);

    // The cells of a matrix are all words or all numbers, and of one scale.
    private bool SignsAreUnlikeNodes()
    {
        if (linkColumns is not { Sign: >= 0 } columns || !top.Profile(columns.Target).IsNumeric)
            return false;
        static double Size(string cell) => SignValues.TryNumber(cell, out double number) ? Math.Abs(number) : 0;
        double leastTarget = top.Data.Min(row => Size(row[columns.Target]));
        return top.Profile(columns.Sign).IsOnlyMarks
            || leastTarget > OtherScale * top.Data.Max(row => Size(row[columns.Sign]));
    }

    // The rows of a triangle all differ in length, and its short ones would be skipped as titles.
    private double Rows(EdgeListReading reading)
    {
        bool IsValues(SampleRow row) =>
            row != top.Header && row.Cells.All(cell => top.Rows.Signs.Peek(cell) is not null);
        bool isRagged = top.Data.DistinctBy(row => row.Cells.Length).Count() > 2
            || top.Data.Exists(row => row.Cells.Length < 3)
            || reading.Skipped.Exists(IsValues);
        return isRagged ? NoLinks : 0;
    }

    private double Columns(LinkColumns columns)
    {
        var (sources, targets) = (top.Profile(columns.Source), top.Profile(columns.Target));
        double doubt = AsNodes(sources) + AsNodes(targets) + (top.Profile(columns.Sign).HoldsSigns ? 0 : NoLinks);
        int signed = Enumerable.Range(0, Math.Min(top.Width, TableOutline.Border))
            .Count(column => top.Profile(column).Negatives > 0);

        // Text in the second column is no cell of a matrix, whatever else is odd.
        if (!targets.IsNumeric)
            return doubt + (signed > 1 ? FurtherSigns : 0);
        return doubt
            + Places(columns)
            + (sources.IsNumeric ? 0 : TextBesideNumbers)
            + (FirstRowNamesFirstColumn() ? SameLabelsOnBothSides : 0)
            + Math.Clamp(FurtherSigns * (signed - 1), 0, NoLinks)
            + Math.Clamp(ColumnOfNumbers * (top.Width - UsualWidth), 0, NoLinks);
    }

    // Among many columns of numbers, some two may look like nodes by chance. Real ones come first, or after an index.
    private double Places(LinkColumns columns)
    {
        bool isIndexed = top.IsHeadedOtherwise(0) || (columns.Source > 0 && top.Profile(0).CountsRows);
        bool hasRowNames = !isIndexed && columns.Source > 0 && top.Profile(0).Repeats == 0;
        int first = isIndexed || hasRowNames ? 1 : 0;
        bool isUsual = columns.Source == first && (columns.Target == first + 1 || top.Profile(first + 1).IsOnlyMarks);
        return !isUsual ? UnusualColumns
            : hasRowNames ? RowNames
            : 0;
    }

    private bool FirstRowNamesFirstColumn()
    {
        var labels = top.Data.Skip(top.Header is null ? 1 : 0).Select(row => row[0]).ToList();
        return labels.Count > 2
            && Numbering.AreDistinct(labels)
            && labels.Except((top.Header ?? top.Data[0]).Cells).Count() <= (MatrixTotals.IsName(labels[^1]) ? 1 : 0);
    }

    private static double AsNodes(ColumnProfile cells) =>
        cells.IsOnlyMarks || (cells.Texts == 0 && cells.Fractions + cells.Blanks + cells.Marks > 0) ? ValuesAsNodes
        : cells.NegativeNumbers > 0 ? NegativeNodes
        : 0;

    private double Pairs(LinkColumns columns)
    {
        var targets = top.Profile(columns.Target);
        if (!targets.IsNumeric)
            return 0;
        int loops = top.Rows.Options.TwoMode ? 0 : top.Data.Count(row => row[columns.Source] == row[columns.Target]);
        int pairs = top.Data.DistinctBy(row => $"{row[columns.Source]}\n{row[columns.Target]}").Count();
        int repeats = top.Data.Count - pairs;

        // Long lists do repeat a few pairs, so only their share counts there.
        double scale = Math.Min(1, MostForPairs / top.Data.Count);
        return Math.Min(MostForPairs, scale * (SelfLoop * loops + RepeatedPair * repeats))
            + (targets.HoldsBareSigns && top.Data.Count > 2 ? TwoTargets : 0);
    }
}
