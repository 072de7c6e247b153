using Heider.Core;

namespace Heider.Reading;

/// <summary>What the cells of one column of an edge list are like.</summary>
internal sealed class ColumnProfile
{
    private const int MostWords = 4;
    private const int MostGrades = 6;

    private readonly int rows;
    private readonly int magnitudes;

    public ColumnProfile(List<SampleRow> data, int column, SignValues signs)
    {
        rows = data.Count;
        double previous = double.NegativeInfinity;
        int steps = 0;
        foreach (var row in data)
        {
            string cell = row[column];
            if (cell.Length > 0)
                Distinct.Add(cell);
            int? sign;
            if (SignValues.TryNumber(cell, out double number))
            {
                sign = signs.AnyNamed ? signs.Peek(cell) : Math.Sign(number);
                Numbers++;
                NegativeNumbers += number < 0 ? 1 : 0;
                Fractions += double.IsInteger(number) ? 0 : 1;
                magnitudes += Math.Abs(number) is 0 or 1 ? 0 : 1;
                steps += (Numbers == 1 ? number is 0 or 1 : number == previous + 1) ? 1 : 0;
                previous = number;
            }
            else
            {
                sign = signs.Peek(FormulaGuard.Remove(cell));
                Texts += sign is null ? 1 : 0;
                Marks += sign is 1 or -1 ? 1 : 0;
                Blanks += sign == 0 ? 1 : 0;
            }
            Positives += sign > 0 ? 1 : 0;
            Negatives += sign < 0 ? 1 : 0;
        }
        CountsRows = rows > 1 && steps == rows;
        HoldsSigns = Numbers + Marks > Texts || (signs.AnyNamed && Marks > 0);
    }

    public HashSet<string> Distinct { get; } = [];

    public int Numbers { get; }

    public int NegativeNumbers { get; }

    public int Fractions { get; }

    /// <summary>Cells such as + or enemy.</summary>
    public int Marks { get; }

    /// <summary>Cells that are empty, or say that they are.</summary>
    public int Blanks { get; }

    public int Texts { get; }

    public int Positives { get; }

    public int Negatives { get; }

    /// <summary>The cells that repeat an earlier one. Row names have none.</summary>
    public int Repeats => rows - Distinct.Count;

    /// <summary>It counts from 0 or 1, as an index does.</summary>
    public bool CountsRows { get; }

    public bool HoldsSigns { get; }

    /// <summary>Nothing but signs without a magnitude: marks, words, 1 and -1.</summary>
    public bool HoldsBareSigns => HoldsSigns && magnitudes == 0;

    public bool IsNumeric => Numbers > Texts + Marks;

    public bool IsOnlyMarks => Marks > 0 && Marks + Blanks == rows;

    /// <summary>A few marks without a letter or digit, such as arrows that Heider does not know.</summary>
    public bool IsOnlySymbols =>
        Distinct.Count is > 0 and <= MostWords && Distinct.All(cell => SignWords.IsSymbols(cell));

    /// <summary>A few letters that recur often, such as the grades A to E.</summary>
    public bool HoldsGrades =>
        Distinct.Count <= MostGrades
        && rows >= 3 * Distinct.Count
        && Distinct.All(cell => cell is [var letter] && char.IsLetter(letter));

    public bool IsMostlyBlank => 2 * Blanks > rows;

    /// <summary>
    /// A few recurring words, which may be signs that Heider does not know. Gephi's Type is no such column.
    /// </summary>
    public bool HoldsFewWords =>
        Numbers == 0
        && Texts > 0
        && Distinct.Count <= MostWords
        && Distinct.Count < rows - Blanks
        && !Distinct.Any(word => SignColumn.Bare(word) is "directed" or "undirected" or "mutual");

    /// <summary>The first words in order, for a message.</summary>
    public string Examples => Wording.List(Distinct.Order(StringComparer.Ordinal).Select(word => Wording.Quote(word)));
}
