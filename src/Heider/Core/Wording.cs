using System.Text;

namespace Heider.Core;

/// <summary>Small pieces of English that messages share.</summary>
internal static class Wording
{
    public static string Count(long number, string noun) => Invariant($"{number} {noun}{(number == 1 ? "" : "s")}");

    /// <summary>A weight or a sum of weights: six decimals, or six digits where it is very small or large.</summary>
    public static string Amount(double value) =>
        Math.Abs(value) is (> 0 and < 1e-3) or > 1e15 ? Invariant($"{value:G6}") : Invariant($"{value:0.######}");

    /// <summary>The first few items, and how many were left out.</summary>
    public static string List(IEnumerable<string> items, int most = 8)
    {
        var all = items.ToList();
        return string.Join(", ", all.Take(most)) + (all.Count > most ? Invariant($" and {all.Count - most} more") : "");
    }

    /// <summary>Nodes' labels in a sentence: "a, b and c", and how many were left out.</summary>
    public static string Names(IEnumerable<string> labels, int most = 8)
    {
        var all = labels.ToList();
        var names = all.Take(most).Select(label => Printable(label, 30)).ToList();
        if (all.Count > most)
            names.Add(Invariant($"{all.Count - most} more"));

        // Names such as "Smith, J." hold commas.
        string separator = names.Exists(name => name.Contains(',', StringComparison.Ordinal)) ? "; " : ", ";
        return names.Count < 2 ? string.Concat(names) : $"{string.Join(separator, names[..^1])} and {names[^1]}";
    }

    /// <summary>Ends a sentence, unless an initial has done so.</summary>
    public static string Stop(string sentence) => sentence.EndsWith('.') ? sentence : $"{sentence}.";

    public static string Quote(ReadOnlySpan<char> text) => $"'{Printable(text, 60)}'";

    /// <summary>A user's text, cut to length and with nothing in it that a terminal would obey.</summary>
    public static string Printable(ReadOnlySpan<char> text, int longest = int.MaxValue)
    {
        var result = new StringBuilder();
        foreach (var rune in text.EnumerateRunes())
        {
            if (result.Length >= longest)
                return result + "…";
            result.Append(Rune.IsControl(rune) ? "\uFFFD" : rune.ToString());
        }
        return result.ToString();
    }

    /// <summary>The spelling of a choice in options and JSON: NoBlocks is no-blocks.</summary>
    public static string Name(this Enum choice)
    {
        var name = new StringBuilder();
        foreach (char letter in choice.ToString())
            name.Append(char.IsUpper(letter) && name.Length > 0 ? "-" : "").Append(char.ToLowerInvariant(letter));
        return name.ToString();
    }
}
