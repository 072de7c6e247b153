using Heider.Core;

namespace Heider.Reading;

/// <summary>The header and the first rows of an edge list, from which its columns are told apart.</summary>
internal sealed record TableTop(SampleRow? Header, List<SampleRow> Data, int Width, LinkRows Rows)
{
    /// <summary>The headings of an index, a time, or what is known about a link.</summary>
    private static readonly string[] OtherHeadings =
    [
        "", "id", "unnamed0", "year", "date", "time", "timestamp", "datetime",
        "confidence", "evidence", "grade", "method", "database", "reference", "references", "pmid", "pvalue",
    ];

    private readonly ColumnProfile?[] profiles = new ColumnProfile?[Math.Max(Width, 3)];
    private readonly bool?[] headedOtherwise = new bool?[Math.Max(Width, 3)];

    /// <summary>The column with this heading, or this number from 1; -1 if there is none.</summary>
    public int Find(string name)
    {
        if (Header?.Find(name) is { } named and >= 0)
            return named;
        return LabelOrder.Key(name) is var number && number >= 1 && number <= (ulong)Width ? (int)number - 1 : -1;
    }

    /// <summary>The column that an option names, by heading or by number from 1.</summary>
    public int Column(string name, OptionName option)
    {
        if (Find(name) is var column and >= 0)
            return column;
        string headings = Header is null
            ? "The file has no header"
            : $"The columns are {Choices.List([.. Header.Cells])}";
        throw Rows.Error(
            $"{option} {Wording.Quote(name)} is not a column. {headings}; a number from 1 to {Width} also works."
        );
    }

    public string Name(int column) => Header?[column] ?? Invariant($"{column + 1}");

    /// <summary>A column as an option could name it: by its number if its heading is empty or shared.</summary>
    public string Quote(int column) =>
        Wording.Quote(
            Name(column) is { Length: > 0 } name && Header?.Cells.Count(cell => cell == name) == 1
                ? name
                : Invariant($"{column + 1}")
        );

    public ColumnProfile Profile(int column) => profiles[column] ??= new(Data, column, Rows.Signs);

    public bool ShareLabels(int first, int second) => Profile(first).Distinct.Overlaps(Profile(second).Distinct);

    /// <summary>The column is headed as those are that hold an index, a time or values.</summary>
    public bool IsHeadedOtherwise(int column) => headedOtherwise[column] ??= HasOtherHeading(column);

    private bool HasOtherHeading(int column)
    {
        if (Header is null)
            return false;

        // pandas leaves both columns of nodes in a stacked matrix without a heading.
        if (Width == 3 && column < 2 && Header.Cells is ["", "", ..])
            return false;

        // Below headings of groups, each end of a link may have its id.
        static bool IsId(string heading) => SignColumn.Bare(heading) == "id";
        if (IsId(Header[column]) && Header.Cells.Count(IsId) == 2)
            return false;
        return SignColumn.IsKnownName(Header[column]) || OtherHeadings.Contains(SignColumn.Bare(Header[column]));
    }
}
