namespace Heider.Reading;

/// <summary>
/// Weighs a first row that could be a link or a header, such as pandas' "level_0,level_1,0" and "0,1,2". See
/// <see cref="IWeighed.Doubt"/> for the scale.
/// </summary>
/// <param name="first">The row.</param>
/// <param name="below">The table with that row as its header.</param>
/// <param name="columns">The columns that suit the rows below.</param>
internal sealed class HeaderDoubts(SampleRow first, TableTop below, LinkColumns columns)
{
    private const double NumberAsHeading = 5;
    private const double YearAsHeading = 7;
    private const double NoLink = 12;
    private const double OtherKindOfLabel = 4;
    private const double OutsideFullTable = 5;
    private const double HeadedIndex = 12;
    private const double RepeatedPair = 3;
    private const double MostSurprise = 8;

    private static readonly string[] UsualHeadings =
        ["level0", "level1", "index", "variable", "row", "rows", "col", "column", "columns", "var1", "var2"];

    private readonly string source = first[columns.Source];
    private readonly string target = first[columns.Target];
    private readonly string value = first[columns.Sign];

    /// <summary>pandas heads nameless columns 0, 1, 2, after the empty heading of its index.</summary>
    private bool CountsColumns =>
        first.Cells is ["", "0", "1", "2", ..]
        || (first.Cells is ["0", "1", "2", ..] && (first[3] == "3" || !SignValues.TryNumber(first[3], out _)));

    /// <summary>The first column is an index, and this row holds its 0. pandas would leave its heading empty.</summary>
    private bool StartsIndex =>
        first[0] == "0"
        && below.Profile(0).CountsRows
        && below.Data[0][0] == "1"
        && Math.Min(columns.Source, columns.Target) > 0;

    /// <summary>pandas or R gives it to a column of a stacked matrix.</summary>
    public static bool IsUsualHeading(string heading) => UsualHeadings.Contains(SignColumn.Bare(heading));

    public double AsHeader()
    {
        if (CountsColumns)
            return StartsIndex ? HeadedIndex : NumberAsHeading;
        if (IsNode(source) || IsNode(target) || Numbering.IsId(source) || Numbering.IsId(target))
            return double.PositiveInfinity;
        if (below.Rows.Signs.Peek(value) is null)
            return 0;

        // pandas heads a nameless series 0, and wide tables have a column for each year.
        return value == "0" ? NumberAsHeading
            : value is ['1' or '2', _, _, _] && Numbering.IsId(value) ? YearAsHeading
            : double.PositiveInfinity;
    }

    public double AsLink()
    {
        if (source.Length == 0 || target.Length == 0 || (first[0].Length == 0 && below.Profile(0).Blanks == 0))
            return NoLink;
        if (below.Rows.Signs.Peek(value) is null || IsUsualHeading(target))
            return NoLink;
        double doubt = OtherKind(source, columns.Source) + OtherKind(target, columns.Target);
        doubt += Surprise(row => KindOf(row[columns.Sign]) == KindOf(value));
        int newNodes = (IsNode(source) ? 0 : 1) + (IsNode(target) ? 0 : 1);
        if (newNodes > 0)
            doubt += Loneliness(newNodes);
        return doubt + (CountsColumns && !StartsIndex ? Coincidence() : 0);
    }

    /// <summary>Values of one kind are spelled alike, and are of like size.</summary>
    private static string KindOf(string cell) =>
        !SignValues.TryNumber(cell, out double number) ? "word"
        : cell.AsSpan().ContainsAny('.', ',') ? "decimal"
        : Math.Abs(number) switch
        {
            0 => "zero",
            1 => "unit",
            < 1000 => "whole",
            _ => "large",
        };

    private bool IsNode(string label) =>
        below.Profile(columns.Source).Distinct.Contains(label)
        || below.Profile(columns.Target).Distinct.Contains(label);

    private double OtherKind(string label, int column)
    {
        int alike = SignValues.TryNumber(label, out _) ? below.Profile(column).Numbers : below.Profile(column).Texts;
        return alike == 0 ? OtherKindOfLabel : 0;
    }

    /// <summary>The bits of surprise at one more row of a kind, by Laplace's rule of succession.</summary>
    private double Surprise(Func<SampleRow, bool> isAlike) =>
        Math.Min(MostSurprise, Math.Log2((below.Data.Count + 2.0) / (below.Data.Count(isAlike) + 1)));

    // How odd is a link with nodes that have no other? Very, above a stacked matrix, which has a row for every pair.
    private double Loneliness(int newNodes)
    {
        var links = new Dictionary<string, int>();
        foreach (string label in below.Data.SelectMany(row => new[] { row[columns.Source], row[columns.Target] }))
            links[label] = links.GetValueOrDefault(label) + 1;
        bool isFull = links.Count > 2 && 2L * below.Data.Count >= (long)links.Count * (links.Count - 1);
        int Lone(string label) => links[label] == 1 ? 1 : 0;
        return Surprise(row => Lone(row[columns.Source]) + Lone(row[columns.Target]) >= newNodes)
            + (isFull && newNodes == 2 ? OutsideFullTable : 0);
    }

    // A list that is sorted by source may well begin with the pair 0, 1. Any other does so only by chance.
    private double Coincidence()
    {
        var sources = below.Data.ConvertAll(row => SignValues.TryNumber(row[columns.Source], out double id) ? id : 0);
        bool isSorted = sources.Zip(sources.Skip(1), (before, after) => before <= after).All(holds => holds);
        bool repeats = below.Data.Exists(row => row[columns.Source] == source && row[columns.Target] == target);
        double chance = Math.Min(MostSurprise, Math.Log2(below.Profile(columns.Source).Distinct.Count + 1));
        bool countsOn = first.Width > 3 && Numbering.CountsUp(first.Cells[..first.Width]);
        return (isSorted ? 0 : chance) + (repeats ? RepeatedPair : 0) + (countsOn ? MostSurprise : 0);
    }
}
