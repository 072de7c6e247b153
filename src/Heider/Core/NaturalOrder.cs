using System.Text.RegularExpressions;

namespace Heider.Core;

/// <summary>The order of names that hold numbers: S99 before S100, and 2024-1-9 before 2024-1-10.</summary>
internal static partial class NaturalOrder
{
    private const int WidestNumber = 20;

    /// <summary>Compared by character code, the keys give that order.</summary>
    public static string Key(string name) => Digits().Replace(name, digits => Padded(digits.Value));

    // One point is a decimal mark, whose digits keep their order. More points part the numbers of a date.
    private static string Padded(string digits)
    {
        string[] parts = digits.Split('.');
        for (int at = 0; at < (parts.Length == 2 ? 1 : parts.Length); at++)
            parts[at] = parts[at].PadLeft(WidestNumber, '0');
        return string.Join('.', parts);
    }

    [GeneratedRegex(@"[0-9]+(\.[0-9]+)*")]
    private static partial Regex Digits();
}
