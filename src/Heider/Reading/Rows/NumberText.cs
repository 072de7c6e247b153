using System.Globalization;
using Heider.Core;

namespace Heider.Reading;

/// <summary>Numbers as people and programs write them.</summary>
internal static class NumberText
{
    /// <summary>Reads a number in any locale's spelling: 1.5, 1,5, +1, −1, 1e-3, np.float64(1.5), 0x1.8p+0.</summary>
    public static bool TryRead(ReadOnlySpan<char> text, out double number)
    {
        // Nearly all values are small whole numbers, which need no general parser.
        var digits = text is ['-', ..] ? text[1..] : text;
        if (digits.Length <= 9 && LabelOrder.Key(digits) is var whole and <= int.MaxValue)
        {
            number = digits.Length < text.Length ? -(int)whole : (int)whole;
            return true;
        }
        if (TryShortDecimal(digits, out number))
        {
            number = digits.Length < text.Length ? -number : number;
            return true;
        }
        if (text.Length is 0 or > 400 || !text.ContainsAnyInRange('0', '9'))
            return false;

        text = Unwrapped(text);
        if (TryHexadecimal(text, out number))
            return double.IsFinite(number);
        char grouping = GroupingMark(text);
        Span<char> plain = stackalloc char[text.Length];
        int length = 0;
        foreach (char letter in text)
        {
            if (letter != grouping)
            {
                plain[length++] = letter switch
                {
                    ',' => '.',
                    '−' or '–' => '-',
                    _ => letter,
                };
            }
        }
        return double.TryParse(plain[..length], NumberStyles.Float, CultureInfo.InvariantCulture, out number)
            && double.IsFinite(number);
    }

    /// <summary>A value without the spellings that only one program knows. Any other text stays as it is.</summary>
    public static string Plain(string text) =>
        TryHexadecimal(text.AsSpan().Trim(), out double number) ? Invariant($"{number}")
        : Unwrapped(text) is var inner && inner.Length < text.Length ? inner.ToString()
        : text;

    /// <summary>A real as C spells it with %a. It needs its exponent, so that 0x1F stays a label.</summary>
    public static bool TryHexadecimal(ReadOnlySpan<char> text, out double number)
    {
        number = 0;
        if ((text is ['-' or '+', ..] ? text[1..] : text) is not ['0', 'x' or 'X', .. var rest])
            return false;
        int power = rest.IndexOfAny('p', 'P');
        if (power < 1 || !short.TryParse(rest[(power + 1)..], CultureInfo.InvariantCulture, out short exponent))
            return false;
        int point = rest[..power].IndexOf('.');
        string digits = point < 0 ? rest[..power].ToString() : string.Concat(rest[..point], rest[(point + 1)..power]);
        if (!UInt128.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var mantissa))
            return false;
        int decimals = point < 0 ? 0 : power - point - 1;
        number = Math.ScaleB((double)mantissa, exponent - 4 * decimals) * (text[0] == '-' ? -1 : 1);
        return true;
    }

    // NumPy 2 prints a number inside the name of its type, and NetworkX puts that in capitals for GML.
    private static ReadOnlySpan<char> Unwrapped(ReadOnlySpan<char> text) =>
        text is ['n' or 'N', 'p' or 'P', '.', .., ')'] && text.IndexOf('(') is var open and > 0
            ? text[(open + 1)..^1].Trim('\'')
            : text;

    // Whole numbers up to 2⁵³ and powers of ten up to 10²² are exact, so their quotient is rounded as a parser would.
    private static bool TryShortDecimal(ReadOnlySpan<char> text, out double number)
    {
        number = 0;
        if (text.Length is < 2 or > 19)
            return false;
        ulong whole = 0;
        double scale = 0;
        foreach (char letter in text)
        {
            if (char.IsAsciiDigit(letter))
                (whole, scale) = (10 * whole + (uint)(letter - '0'), 10 * scale);
            else if (letter == '.' && scale == 0)
                scale = 1;
            else
                return false;
        }
        if (scale == 0 || whole > 1UL << 53)
            return false;
        number = (long)whole / scale;
        return true;
    }

    // With both a point and a comma, the later one is the decimal mark.
    private static char GroupingMark(ReadOnlySpan<char> text)
    {
        int point = text.LastIndexOf('.');
        int comma = text.LastIndexOf(',');
        if (point < 0 || comma < 0)
            return '\u00A0';
        return point < comma ? '.' : ',';
    }
}
