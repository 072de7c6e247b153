using System.Globalization;
using System.Text;

namespace Heider.Reading;

/// <summary>The numbers and strings of R's serialisation, in one of its spellings.</summary>
internal abstract class RInput
{
    public abstract int Int32();

    /// <summary>The bytes of a string, which are valid until more is read.</summary>
    public abstract ReadOnlySpan<byte> String(int length);

    public abstract Cells Integers(int count);

    public abstract Cells Reals(int count);

    public abstract void SkipRaw(int count);
}

/// <summary>XDR, which is big-endian and the default, or a machine's own bytes.</summary>
internal sealed class RBinaryInput : RInput
{
    private readonly ByteReader bytes;

    public RBinaryInput(ByteReader bytes, bool isBigEndian)
    {
        this.bytes = bytes;
        bytes.IsBigEndian = isBigEndian;
    }

    public override int Int32() => bytes.Int32();

    public override ReadOnlySpan<byte> String(int length) => bytes.Bytes(length);

    public override Cells Integers(int count) =>
        bytes.Numbers(count, new(NumberKind.Signed, 4, bytes.IsBigEndian) { LeastIsMissing = true });

    public override Cells Reals(int count) => bytes.Numbers(count, new(NumberKind.Real, 8, bytes.IsBigEndian));

    public override void SkipRaw(int count) => bytes.Skip(count);
}

/// <summary>What R writes with ascii = TRUE: a word on each line, and strings with C's escapes.</summary>
internal sealed class RTextInput(ByteReader bytes, BinarySource source) : RInput
{
    private const int LongestWord = 64;

    public override int Int32()
    {
        double number = Number();
        if (!double.IsInteger(number) || Math.Abs(number) > int.MaxValue)
            throw source.Damaged($"a whole number is malformed");
        return (int)number;
    }

    public override ReadOnlySpan<byte> String(int length)
    {
        if (length > 0)
            SkipBlanks();
        var text = new List<byte>();
        while (text.Count < length)
        {
            byte next = bytes.Bytes(1)[0];
            text.Add(next == '\\' ? Escaped() : next);
        }
        return text.ToArray();
    }

    public override Cells Integers(int count) => Reals(count);

    public override Cells Reals(int count)
    {
        var numbers = new List<double>();
        while (numbers.Count < count)
            numbers.Add(Number());
        return new ComputedCells(count, index => numbers[index]);
    }

    public override void SkipRaw(int count)
    {
        for (int i = 0; i < count; i++)
            Word();
    }

    private byte Escaped()
    {
        int octal = 0,
            digits = 0;
        for (; digits < 3 && bytes.Peek(1) is [>= (byte)'0' and <= (byte)'7']; digits++)
            octal = 8 * octal + bytes.Bytes(1)[0] - '0';
        if (digits > 0)
            return (byte)octal;
        byte letter = bytes.Bytes(1)[0];
        int control = "abtnvfr"u8.IndexOf(letter);
        return control < 0 ? letter : (byte)('\a' + control);
    }

    private double Number() =>
        Word() switch
        {
            "NA" or "NaN" => double.NaN,
            "Inf" => double.PositiveInfinity,
            "-Inf" => double.NegativeInfinity,
            var word when double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) =>
                number,

            // That is how ascii = NA spells reals.
            var word when NumberText.TryHexadecimal(word, out double number) => number,
            _ => throw source.Damaged($"a number is malformed"),
        };

    private string Word()
    {
        SkipBlanks();
        int length = bytes.Peek(LongestWord).IndexOfAnyInRange((byte)0, (byte)' ');

        // R ends every word with a line break, so a word without one is cut short.
        return Encoding.Latin1.GetString(bytes.Bytes(length < 0 ? LongestWord : length));
    }

    private void SkipBlanks()
    {
        while (bytes.Peek(1) is [<= (byte)' '])
            bytes.Bytes(1);
    }
}
