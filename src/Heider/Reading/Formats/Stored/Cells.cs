using System.Globalization;

namespace Heider.Reading;

/// <summary>The numbers or strings of an array or a column, counted from 0.</summary>
internal abstract class Cells(int count)
{
    public int Count => count;

    public virtual bool IsNumeric => true;

    /// <summary>What the user must be told if these are read, as the end of a sentence about them.</summary>
    public string? Caveat { get; init; }

    /// <summary>The file has kept only the signs of some numbers.</summary>
    public bool LostMagnitudes { get; init; }

    /// <summary>NaN where the cell is missing or is no number.</summary>
    public abstract double Number(int index);

    /// <summary>The cell as a text file would spell it; empty where it is missing.</summary>
    public virtual string Text(int index) => Spell(Number(index));

    public IEnumerable<double> Numbers() => Enumerable.Range(0, Count).Select(Number);

    public bool Any(Func<double, bool> test) => CountWhere(test, 0, Count, enough: 1) > 0;

    /// <summary>The number of cells that pass a test. Counting may stop once there are enough.</summary>
    public virtual int CountWhere(Func<double, bool> test, int start, int length, int enough)
    {
        int found = 0;
        for (int index = start; index < start + length && found < enough; index++)
            found += test(Number(index)) ? 1 : 0;
        return found;
    }

    public string[] Texts() => [.. Enumerable.Range(0, Count).Select(Text)];

    /// <summary>Whole numbers may be labels, so they get no exponent.</summary>
    public static string Spell(double number)
    {
        if (double.IsNaN(number))
            return "";
        return double.IsInteger(number) && Math.Abs(number) < 1e18
            ? ((long)number).ToString(CultureInfo.InvariantCulture)
            : number.ToString(CultureInfo.InvariantCulture);
    }

    /// <summary>A size or a place; -1 if the cell holds no whole number from 0 up.</summary>
    public int Index(int index) =>
        Number(index) is >= 0 and <= int.MaxValue and var number && double.IsInteger(number) ? (int)number : -1;

    public Cells Slice(int start, int length, int stride = 1) => new SlicedCells(this, start, length, stride);

    /// <summary>The cells at these places.</summary>
    public Cells At(List<int> places) =>
        IsNumeric
            ? new ComputedCells(places.Count, index => Number(places[index]), index => Text(places[index]))
            : new TextCells(places.Count, index => Text(places[index]));

    /// <summary>Single numbers and strings as one column, which is empty at the places that have none.</summary>
    public static Cells Gather(int count, Dictionary<int, Cells> singles)
    {
        double Number(int index) => singles.GetValueOrDefault(index)?.Number(0) ?? double.NaN;
        string Text(int index) => singles.GetValueOrDefault(index)?.Text(0) ?? "";
        return singles.Values.All(single => single.IsNumeric)
            ? new ComputedCells(count, Number, Text)
            : new TextCells(count, Text);
    }

    private sealed class SlicedCells(Cells whole, int start, int length, int stride) : Cells(length)
    {
        public override bool IsNumeric => whole.IsNumeric;

        public override double Number(int index) => whole.Number(start + index * stride);

        public override string Text(int index) => whole.Text(start + index * stride);
    }
}

/// <summary>Strings, or values that a reader has spelled as strings.</summary>
internal sealed class TextCells(int count, Func<int, string> text) : Cells(count)
{
    public TextCells(IReadOnlyList<string> texts)
        : this(texts.Count, index => texts[index]) { }

    public override bool IsNumeric => false;

    public override double Number(int index) => double.NaN;

    public override string Text(int index) => text(index);
}

/// <summary>Numbers that follow from a rule or from other cells.</summary>
internal sealed class ComputedCells(int count, Func<int, double> number, Func<int, string>? text = null) : Cells(count)
{
    public override double Number(int index) => number(index);

    public override string Text(int index) => text?.Invoke(index) ?? base.Text(index);
}

/// <summary>True and false, which are 1 and 0 in a matrix and words in a table.</summary>
internal sealed class LogicalCells(Cells numbers) : Cells(numbers.Count)
{
    public override double Number(int index) => numbers.Number(index);

    public override int CountWhere(Func<double, bool> test, int start, int length, int enough) =>
        numbers.CountWhere(test, start, length, enough);

    public override string Text(int index) =>
        Number(index) switch
        {
            double.NaN => "",
            0 => "FALSE",
            _ => "TRUE",
        };
}
