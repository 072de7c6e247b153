namespace Heider.Reading;

/// <summary>A table's column or an attribute of a graph's links, as an <see cref="ExactFile"/> declares it.</summary>
/// <param name="Name">Null in a table without a header.</param>
/// <param name="Words">If there are any, a cell is a place among them.</param>
/// <param name="Labels">What stands for the words if the column holds nodes, since two objects may read alike.</param>
/// <param name="Lacking">The links that do not have the attribute at all.</param>
internal sealed record ExactColumn(string? Name, string[]? Words, string[]? Labels, HashSet<int> Lacking)
{
    private static readonly NumberType Real = new(NumberKind.Real, sizeof(double), IsBigEndian: false);

    public ExactCells Read(ByteReader reader, int count, BinarySource source)
    {
        var numbers = reader.Numbers(count, Real);
        for (int row = 0; row < count && Words is not null; row++)
        {
            double place = numbers.Number(row);
            if (!double.IsNaN(place) && (uint)numbers.Index(row) >= Words.Length)
                throw source.Damaged($"row {row + 1} names word {place}, and there are {Words.Length} words");
        }
        return new(this, numbers);
    }
}

internal sealed class ExactCells(ExactColumn column, Cells numbers) : Cells(numbers.Count)
{
    public ExactColumn Column => column;

    public override bool IsNumeric => column.Words is null;

    public override double Number(int index) => IsNumeric ? numbers.Number(index) : double.NaN;

    public override string Text(int index) => Text(index, column.Words);

    public string Label(int index) => Text(index, column.Labels ?? column.Words);

    /// <summary>The cell's place among the words; -1 if it is missing.</summary>
    public int Place(int index) => numbers.Index(index);

    public bool IsEmpty(int index) => IsNumeric ? double.IsNaN(Number(index)) : Label(index).Length == 0;

    /// <summary>Fisher's transform gives a self-loop such a value, which is then no fault.</summary>
    public bool IsInfinite(int index) => double.IsInfinity(Number(index));

    // Python and R write an exponent in lower case, and have to recognise their numbers among the labels.
    private string Text(int index, string[]? words) =>
        words is null ? Spell(numbers.Number(index)).Replace('E', 'e')
        : Place(index) is >= 0 and var place ? words[place]
        : "";
}
