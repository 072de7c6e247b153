namespace Heider.Reading;

/// <summary>The words and marks that stand for signs, in any case.</summary>
internal static class SignWords
{
    public static readonly string[] Positive = Words(
        "+ pos positive friend friends ally trust like likes",
        "-> --> → activation activates activate activator activating stimulation stimulates induces promotes",
        "up-regulates upregulates up-regulation upregulation excitation excitatory"
    );

    public static readonly string[] Negative = Words(
        "- − – — neg negative enemy enemies foe distrust dislike dislikes",
        "-| --| ⊣ inhibition inhibits inhibit inhibitor inhibiting inhibitory repression represses repress repressor",
        "suppression suppresses down-regulates downregulates down-regulation downregulation"
    );

    /// <summary>A regulator that both activates and represses its target.</summary>
    public static readonly string[] Dual = Words("dual +- -+ +/-");

    public static readonly string[] Missing = ["", .. Words("na <na> n/a #n/a nan null none neutral .")];

    /// <summary>There is a tie, but nobody knows its sign.</summary>
    public static readonly string[] Unknown = Words("unknown ? -?");

    public static bool IsMissing(ReadOnlySpan<char> text) => IsAmong(text, Missing);

    public static bool IsUnknown(ReadOnlySpan<char> text) => IsAmong(text, Unknown);

    public static bool IsDual(ReadOnlySpan<char> text) => IsAmong(text, Dual);

    /// <summary>Printed tables also put a dash in a cell that holds nothing.</summary>
    public static bool IsDash(ReadOnlySpan<char> text) => text is "-" or "–" or "—";

    /// <summary>No letter, digit or emoji, as in an arrow of any make.</summary>
    public static bool IsSymbols(ReadOnlySpan<char> text)
    {
        foreach (char letter in text)
        {
            if (char.IsLetterOrDigit(letter) || char.IsSurrogate(letter))
                return false;
        }
        return true;
    }

    public static bool IsArrow(ReadOnlySpan<char> text) => text is "->" or "-->" or "→" or "-|" or "--|" or "⊣";

    /// <summary>The verb of SIGNOR's "down-regulates quantity by destabilization"; any other text as it is.</summary>
    public static ReadOnlySpan<char> WithoutMechanism(ReadOnlySpan<char> text)
    {
        int blank = text.IndexOf(' ');
        return blank > 0 && text[..blank].EndsWith("regulates", StringComparison.OrdinalIgnoreCase)
            ? text[..blank]
            : text;
    }

    private static bool IsAmong(ReadOnlySpan<char> text, string[] words)
    {
        text = text.Trim();
        foreach (string word in words)
        {
            if (text.Equals(word, StringComparison.OrdinalIgnoreCase))
                return true;
        }
        return false;
    }

    /// <summary>A vocabulary, from lines of words with spaces between.</summary>
    public static string[] Words(params string[] lines) => string.Join(' ', lines).Split(' ');
}
