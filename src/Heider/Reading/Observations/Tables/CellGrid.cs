using Heider.Core;

namespace Heider.Reading;

/// <summary>
/// A whole table, before its layout is known. A cell is a number, a gap, or a NaN whose spare bits number a word, so
/// that millions of cells need no strings.
/// </summary>
internal sealed class CellGrid(string[]? header, int width)
{
    private const long WordMark = 0x7FFC_0000_0000_0000;
    private const int BlockBits = 14;
    private const int BlockSize = 1 << BlockBits;
    private const int ExactDigits = 15;

    private readonly List<double[]> blocks = [];
    private readonly List<long> lines = [];
    private readonly Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> wordOf =
        new Dictionary<string, int>().GetAlternateLookup<ReadOnlySpan<char>>();
    private double[] lastBlock = [];
    private int count;

    public SampleRow? Header { get; } = header is null ? null : new(0, header, false);

    public int Width => width;

    public int Height => lines.Count;

    public List<string> Words { get; } = [];

    /// <summary>The column that the format itself sets apart for the names of the rows.</summary>
    public int? NamesColumn { get; init; }

    /// <summary>Where the format itself says that each row is a node: the columns that hold its observations.</summary>
    public (int Start, int End)? Observed { get; init; }

    /// <summary>The votes' codes, where the format gives them.</summary>
    public Codebook? Codebook { get; init; }

    /// <summary>Motions 1.1 and 1.10 differ. A series has too many such numbers to keep their spelling.</summary>
    public bool KeepsTrailingZeros { get; init; }

    /// <summary>The first number in which a comma was taken for the decimal mark.</summary>
    public string? DecimalComma { get; private set; }

    public double this[int row, int column]
    {
        get => At(row * width + column);
        set => At(row * width + column) = value;
    }

    /// <summary>The cell's place in <see cref="Words"/>; -1 for a number or a gap.</summary>
    public static int WordOf(double cell) =>
        BitConverter.DoubleToInt64Bits(cell) is var bits && bits >= WordMark ? (int)(bits - WordMark) : -1;

    public static bool IsGap(double cell) => double.IsNaN(cell) && WordOf(cell) < 0;

    /// <summary>Equal for equal cells, which NaNs themselves never are.</summary>
    public static long Key(double cell) => BitConverter.DoubleToInt64Bits(cell);

    public long Line(int row) => lines[row];

    public string Text(double cell) => WordOf(cell) is var word and >= 0 ? Words[word] : Cells.Spell(cell);

    public string Text(int row, int column) => Text(this[row, column]);

    public string Heading(int column) => Header?[column] ?? "";

    /// <summary>The column as sentences call it.</summary>
    public string Mention(int column) =>
        Heading(column) is "" ? Invariant($"number {column + 1}") : Wording.Quote(Heading(column));

    public string Mention(IEnumerable<int> columns) => Wording.List(columns.Select(Mention));

    /// <summary>The column with the earliest of these bare names; -1 if there is none.</summary>
    public int Find(params string[] names) =>
        names.Select(name => Array.IndexOf(BareHeadings, name)).FirstOrDefault(column => column >= 0, -1);

    public string[] BareHeadings =>
        field ??= [.. Enumerable.Range(0, width).Select(column => SignColumn.Bare(Heading(column)))];

    /// <summary>Exactly <see cref="Width"/> cells must follow.</summary>
    public void StartRow(long line) => lines.Add(line);

    public void Add(double number)
    {
        if (double.IsInfinity(number))
            Add(Invariant($"{number}"));
        else
            Append(double.IsNaN(number) ? double.NaN : number + 0.0);
    }

    public void Add(ReadOnlySpan<char> text)
    {
        if (text.IsEmpty)
            Append(double.NaN);
        else if (text is [>= '0' and <= '9' and var digit])
            Append(digit - '0');
        else if (char.IsAsciiLetter(text[0]) && wordOf.TryGetValue(text, out int known))
            Append(WordCell(known));
        else if (NumberText.TryRead(text, out double number) && !NeedsSpelling(text, number))
            AddNumber(text, number);
        else
            Append(WordCell(Learn(FormulaGuard.Remove(text))));
    }

    private static double WordCell(int word) => BitConverter.Int64BitsToDouble(WordMark + word);

    // 007, 1E10 and ids of many digits are labels that a number would change.
    private bool NeedsSpelling(ReadOnlySpan<char> text, double number)
    {
        if (text.IndexOfAny('e', 'E') is > 0 and var mark && LabelOrder.IsNumber(text[..mark]))
            return char.IsAsciiDigit(text[mark + 1]);
        if (!double.IsInteger(number))
            return KeepsTrailingZeros && text[^1] == '0';
        return text is ['0', >= '0' and <= '9', ..] || (text.Length > ExactDigits && LabelOrder.IsNumber(text));
    }

    private void AddNumber(ReadOnlySpan<char> text, double number)
    {
        if (DecimalComma is null && text.Contains(',') && !text.Contains('.'))
            DecimalComma = text.ToString();
        Append(number + 0.0);
    }

    private int Learn(ReadOnlySpan<char> text)
    {
        if (wordOf.TryGetValue(text, out int word))
            return word;
        Words.Add(text.ToString());
        return wordOf.Dictionary[Words[^1]] = Words.Count - 1;
    }

    private ref double At(int place) => ref blocks[place >> BlockBits][place & (BlockSize - 1)];

    private void Append(double cell)
    {
        int place = count++ & (BlockSize - 1);
        if (place == 0)
            blocks.Add(lastBlock = new double[BlockSize]);
        lastBlock[place] = cell;
    }
}
