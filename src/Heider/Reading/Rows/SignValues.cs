using System.Globalization;
using Heider.Core;

namespace Heider.Reading;

/// <summary>
/// Reads a value as people write signs, and remembers enough to tell whether a file's values were ambiguous.
/// </summary>
internal sealed class SignValues
{
    private readonly Dictionary<string, double>.AlternateLookup<ReadOnlySpan<char>> words;
    private readonly List<(double Number, double Sign)> namedNumbers = [];
    private readonly List<string> unmet;
    private readonly ReadOptions options;
    private readonly bool bothNamed;
    private readonly SortedSet<string> unnamed = new(StringComparer.Ordinal);
    private readonly SortedSet<string> unknown = new(StringComparer.OrdinalIgnoreCase);
    private readonly SeenValues seen = new();
    private bool sawDual;
    private bool sawStars;

    public SignValues(ReadOptions options)
    {
        InputException.ThrowIf(
            !(options.Threshold >= 0),
            $"{ReadOption.Threshold} must be 0 or more, not {options.Threshold}."
        );
        this.options = options;

        // Correlations are all tested first, and meet the threshold afterwards.
        Threshold = new(options.Observations is null ? options.Threshold : 0);
        unmet = [.. options.Positive, .. options.Negative];
        bothNamed = options.Positive.Count > 0 && options.Negative.Count > 0;
        var signOfWord = new Dictionary<string, double>(StringComparer.OrdinalIgnoreCase);
        words = signOfWord.GetAlternateLookup<ReadOnlySpan<char>>();
        Learn(SignWords.Missing, 0);
        Learn(SignWords.Unknown, 0);
        if (!bothNamed)
        {
            Learn(SignWords.Positive, 1);
            Learn(SignWords.Negative, -1);
            Learn(SignWords.Dual, -1);
        }
        Learn(options.Positive, 1);
        foreach (string value in options.Negative)
        {
            bool twice =
                options.Positive.Contains(value, StringComparer.OrdinalIgnoreCase)
                || (TryNumber(value, out double number) && NamedSign(number) > 0);
            InputException.ThrowIf(
                twice,
                $"{Wording.Quote(value)} is given to both {ReadOption.Positive} and {ReadOption.Negative}."
            );
        }
        Learn(options.Negative, -1);
    }

    public Threshold Threshold { get; }

    public bool AnyNamed => options.Positive.Count + options.Negative.Count > 0;

    public bool NamesDash => options.Positive.Concat(options.Negative).Any(value => SignWords.IsDash(value));

    /// <summary>
    /// The values named as positive and negative are layers here, so no value is expected to match them.
    /// </summary>
    public bool NamesAreLayers { get; set; }

    // Otherwise, as with 1 for friend and 2 for foe, the named numbers are codes and have no magnitude.
    private bool NamesKeepTheirSigns => namedNumbers.TrueForAll(named => named.Number * named.Sign > 0);

    /// <summary>Whether the user has named this number as positive or negative.</summary>
    public bool Names(double number) => NamedSign(number) is not null;

    public string WhyNoLink()
    {
        string reasons = "zero or empty";
        if (options.Threshold > 0)
            reasons += Invariant($", or below the threshold of {options.Threshold}");
        if (unknown.Count > 0)
            reasons += $", or of unknown sign: {Wording.List(unknown)}";
        if (unnamed.Count > 0)
            reasons += $", or in neither {ReadOption.Positive} nor {ReadOption.Negative}: {Wording.List(unnamed)}";
        return reasons;
    }

    /// <summary>Reads a number, which may bear the stars that mark a correlation's significance.</summary>
    public static bool TryNumber(ReadOnlySpan<char> text, out double number) =>
        NumberText.TryRead(text, out number)
        || (HasStars(text) && text.ContainsAny('.', ',') && NumberText.TryRead(text.TrimEnd("*†‡ "), out number));

    /// <summary>
    /// The sign that this text spells, 0 for no link, or null if it spells none. Nothing is remembered.
    /// </summary>
    public int? Peek(ReadOnlySpan<char> text)
    {
        if (TryNumber(text, out double number))
            return Math.Sign(NamedSign(number) ?? number);
        return TryWord(text, out double sign) ? (int)sign : null;
    }

    /// <summary>Whether a text that was just read as a negative link stands for a positive one as well.</summary>
    public bool IsDual(ReadOnlySpan<char> text) => sawDual && SpellsBothSigns(text);

    /// <summary>The value of a row: above 0 for a positive link, below 0 for a negative one, 0 for none.</summary>
    /// <param name="text">The sign as it is written.</param>
    /// <param name="value">The value, after the threshold.</param>
    /// <param name="strength">The row's magnitude, where it is written apart from the sign.</param>
    public bool TryRead(ReadOnlySpan<char> text, out double value, double? strength = null)
    {
        if (TryNumber(text, out value))
        {
            sawStars |= HasStars(text);
            if (AnyNamed && NamedSign(value) is { } sign)
            {
                Meet(text);
                bool isWeight = options.Weighted && strength is null && NamesKeepTheirSigns;
                value = isWeight ? Threshold.Apply(value) : Threshold.Apply(sign, strength);
                return true;
            }
            seen.Number(value);
            if (bothNamed && value != 0)
                Unnamed(text);
            value = bothNamed ? 0 : Threshold.Apply(value * (strength ?? 1));
            return true;
        }
        if (TryWord(text, out value))
        {
            Meet(text);
            if (value == 0 && SignWords.IsUnknown(text))
                unknown.Add(Wording.Quote(text.Trim()));
            sawDual |= value < 0 && SpellsBothSigns(text);
            seen.Word(text, value);
            value = Threshold.Apply(value, strength);
            return true;
        }
        if (bothNamed)
            Unnamed(text);
        return bothNamed;
    }

    /// <summary>Takes a number that needs no spelling, unless an option looks at more than its sign.</summary>
    public bool TryTakeAsItIs(double number)
    {
        if (AnyNamed || options.Threshold > 0 || options.Weighted || options.Conflict == ConflictRule.Sum)
            return false;
        seen.Number(number);
        return true;
    }

    /// <summary>Like <see cref="TryRead"/>, for a value that is a finite number already.</summary>
    public double Read(double number)
    {
        if (!AnyNamed)
        {
            seen.Number(number);
            return Threshold.Apply(number);
        }

        // Named values are matched and reported as text.
        Span<char> text = stackalloc char[32];
        number.TryFormat(text, out int length, provider: CultureInfo.InvariantCulture);
        TryRead(text[..length], out double value);
        return value;
    }

    /// <summary>Refuses a file whose values were ambiguous, and notes what was doubtful.</summary>
    public void Judge(LinkRows rows)
    {
        if (!NamesAreLayers)
        {
            Threshold.Judge(rows);
            MissingCodes.Judge(rows);
        }
        if (sawDual)
            rows.Report.Notes.Add("A dual effect was read as two rows, one of each sign.");
        if (sawStars)
            rows.Report.Notes.Add("Marks of significance were ignored: a value is a link with or without stars.");

        if (!AnyNamed)
        {
            seen.Judge(rows);
        }
        else if (unmet.Count == options.Positive.Count + options.Negative.Count && unnamed.Count > 0 && !NamesAreLayers)
        {
            throw rows.Error(
                $"no link is left: no value is one of those given to {ReadOption.Positive} and {ReadOption.Negative}.",
                $"The values include {Wording.List(unnamed)}. Name those, or another column with {ReadOption.Sign}."
            );
        }
        else if (unmet.Count > 0 && !NamesAreLayers)
        {
            rows.Report.Notes.Add(
                $"No link has the value {Wording.List(unmet.Select(value => Wording.Quote(value)))}. "
                    + $"Repeat {ReadOption.Positive} or {ReadOption.Negative} for each value, "
                    + $"and name their column with {ReadOption.Sign}."
            );
        }
    }

    private static bool HasStars(ReadOnlySpan<char> text) => text is [.., '*' or '†' or '‡'];

    private bool TryWord(ReadOnlySpan<char> text, out double sign)
    {
        text = text.Trim();
        return words.TryGetValue(text, out sign) || words.TryGetValue(SignWords.WithoutMechanism(text), out sign);
    }

    private bool SpellsBothSigns(ReadOnlySpan<char> text)
    {
        if (!SignWords.IsDual(text))
            return false;
        string word = text.Trim().ToString();
        return !options.Positive.Concat(options.Negative).Contains(word, StringComparer.OrdinalIgnoreCase);
    }

    private static bool IsSameValue(ReadOnlySpan<char> text, string named)
    {
        if (TryNumber(named, out double namedNumber))
            return TryNumber(text, out double number) && number == namedNumber;
        return text.Trim().Equals(named.Trim(), StringComparison.OrdinalIgnoreCase);
    }

    private void Meet(ReadOnlySpan<char> text)
    {
        for (int at = unmet.Count - 1; at >= 0; at--)
        {
            if (IsSameValue(text, unmet[at]))
                unmet.RemoveAt(at);
        }
    }

    private void Unnamed(ReadOnlySpan<char> text)
    {
        if (unnamed.Count < 8)
            unnamed.Add(Wording.Quote(text));
    }

    private double? NamedSign(double number)
    {
        foreach (var named in namedNumbers)
        {
            if (named.Number == number)
                return named.Sign;
        }
        return null;
    }

    private void Learn(IEnumerable<string> values, double sign)
    {
        foreach (string value in values)
        {
            if (TryNumber(value, out double number))
                namedNumbers.Add((number, sign));
            else
                words[value.Trim()] = sign;
        }
    }
}
