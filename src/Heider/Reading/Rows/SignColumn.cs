using Heider.Core;

namespace Heider.Reading;

/// <summary>A column or link attribute that might hold the signs, and what has been seen in it.</summary>
internal sealed class SignColumn(string name)
{
    private const int FewWords = 3;

    private static readonly string[] SignNames = ["sign", "signs", "polarity", "valence", "edgesign", "linksign"];
    private static readonly string[] ValueNames =
    [
        "weight",
        "weights",
        "value",
        "rating",
        "score",
        "vote",
        "w",
        "edgeweight",
        "correlation",
    ];
    private static readonly string[] SignedMeasures =
        ["cor", "corr", "correlation", "pcor", "r", "rho", "tau", "pearson", "spearman", "coefficient", "beta"];
    private static readonly string[] KindNames =
        ["type", "kind", "effect", "interaction", "regulation", "relation", "relationship", "mode", "direction"];

    private readonly HashSet<string> words = [];
    private readonly ValueRange numbers = new();
    private int signs,
        negatives,
        codes,
        others;

    // Checksums of the signs and of the magnitudes, in their order.
    private long signPattern;
    private long magnitudes;
    private bool hasNumbers;
    private bool hasSignWords;
    private bool hasPositive;

    // Gephi gives every link a weight of 1, which competes with nothing.
    private bool varies;

    public string Name => name;

    public bool IsStrength => varies && others == 0 && StrengthColumn.IsCalledSo(name);

    /// <summary>It holds a number other than 1, -1, 0 and those that the user has named.</summary>
    public bool HasMagnitudes { get; private set; }

    private static string FlagsHint =>
        $" If each column flags a kind of tie, give {ReadOption.PositiveColumn} and {ReadOption.NegativeColumn}.";

    private bool HoldsSigns => signs > others;

    private bool LooksLikeValues => (HoldsSigns && negatives > codes) || ValueNames.Contains(Bare(name));

    private bool IsNegativeOnlyByCodes => codes > 0 && codes == negatives && !IsKnownName(name);

    // -1 is a common code too, but a far more common sign.
    private bool IsCountWithMinusOne =>
        numbers is { Lowest: -1, LeastMagnitude: 1, Highest: > 2 } && !IsKnownName(name);

    private bool HoldsFewWords => words.Count is > 1 and <= FewWords && others > words.Count;

    private bool HoldsFlags => negatives == 0 && (HoldsSigns ? numbers.Highest == 1 : HoldsTruthWords);

    private bool HoldsTruthWords => words.Count > 0 && words.All(word => FlagCells.Truth(word) is not null);

    /// <summary>A name without case, blanks or punctuation.</summary>
    public static string Bare(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToLowerInvariant();

    public static bool IsKnownName(string name) => SignNames.Contains(Bare(name)) || ValueNames.Contains(Bare(name));

    public static bool IsSignName(string name) => SignNames.Contains(Bare(name));

    public static bool IsValueName(string name) => ValueNames.Contains(Bare(name));

    /// <summary>It names the kind of a link, which may or may not be a sign.</summary>
    public static bool IsKindName(string name) => KindNames.Contains(Bare(name));

    public static bool IsSignedMeasure(string name) => SignedMeasures.Contains(Bare(name));

    /// <summary>
    /// The column with negative values, if it is plainly the signs and the others are strengths; otherwise null.
    /// </summary>
    public static SignColumn? BesideStrengths(IReadOnlyList<SignColumn> columns, bool hasNames = true)
    {
        if (columns.Count < 2 || columns.Any(column => SignNames.Contains(Bare(column.Name))))
            return null;
        var signed = columns.Where(column => column.HoldsSigns && column.negatives > 0).ToList();
        if (signed is not [var only])
            return AmongAgreeing(signed);
        if (!only.hasNumbers)
            return only.hasSignWords ? only : null;

        // A column of 1 and -1 might be a second measure. Its name must not say so.
        bool isUnit = !only.HasMagnitudes && only.hasPositive && hasNames && !IsValueName(only.Name);
        bool IsItsMagnitude(SignColumn other) => other != only && other.varies && other.magnitudes == only.magnitudes;
        bool isMeasure = IsSignedMeasure(only.Name) && only.negatives > only.codes;
        return isUnit || isMeasure || columns.Any(IsItsMagnitude) ? only : null;
    }

    /// <summary>The one column that must hold the signs. Where several could, the user has to say.</summary>
    public static SignColumn Choose(IReadOnlyList<SignColumn> columns, string noun, LinkRows rows)
    {
        if (BesideStrengths(columns) is { } signed)
            return signed;
        List<SignColumn> likely = [.. columns.Where(column => SignNames.Contains(Bare(column.Name)))];
        if (likely.Count == 0)
            likely = [.. columns.Where(column => column.LooksLikeValues)];
        if (likely.Count > 1 && likely.Exists(column => column.varies))
            likely.RemoveAll(column => !column.varies);
        if (likely.Count == 0)
            likely = [.. columns.Where(column => column.HoldsSigns && !IsBookkeeping(column.Name))];
        if (likely.Count == 0 && columns is [var only] && !only.HoldsSigns)
            return only;

        if (likely is [var coded] && coded.SeemsCoded(columns))
        {
            throw rows.Error(
                $"the only negative values in {Wording.Quote(coded.Name)} look like codes for a missing value.",
                $"Choose the {noun} of signs among {Names(columns)} with {ReadOption.Sign}."
            );
        }
        if (likely is [var chosen])
            return chosen;
        if (likely.Count > 1)
        {
            bool couldBeMatrix = noun == "column" && columns.Count > 2;
            string hint = couldBeMatrix
                ? " If this is a matrix, it must be square, with no further rows or columns."
                : "";
            if (noun == "column" && likely.TrueForAll(column => column.HoldsFlags))
                hint = FlagsHint;
            throw rows.Error(
                $"several {noun}s could hold the signs: {Names(likely)}. Choose one with {ReadOption.Sign}.{hint}"
            );
        }
        if (columns.Count == 0)
        {
            throw rows.Error(
                $"the links have no signs: there is no sign {noun}. Add one that holds 1 or -1 for each link."
            );
        }
        bool hasFlags = noun == "column" && columns.Count(column => column.HoldsFlags) > 1;
        throw rows.Error(
            $"the links have no signs: no {noun} among {Names(columns)} looks like a sign {noun}.",
            $"Choose one with {ReadOption.Sign}, and name its values with {ReadOption.Positive} and",
            $"{ReadOption.Negative}.{(hasFlags ? FlagsHint : "")}"
        );
    }

    public static string Names(IEnumerable<SignColumn> columns) =>
        Wording.List(columns.Select(column => Wording.Quote(column.Name)), 20);

    public void See(ReadOnlySpan<char> value, SignValues values)
    {
        int? sign = values.Peek(value);
        others += sign is null ? 1 : 0;
        signs += sign is 1 or -1 || (sign is 0 && SignValues.TryNumber(value, out _)) ? 1 : 0;
        varies |= !(value.IsEmpty || (SignValues.TryNumber(value, out double number) && number == 1));
        negatives += sign < 0 ? 1 : 0;
        if (sign is null && words.Count <= FewWords)
            words.Add(value.ToString());
        hasPositive |= sign > 0;
        if (sign is 1 or -1)
            signPattern = unchecked(31 * signPattern + sign.Value + 2);
        bool isNumber = SignValues.TryNumber(value, out number);
        hasNumbers |= isNumber;

        // A dash alone may stand for an empty cell.
        hasSignWords |= !isNumber && sign is 1 or -1 && (!SignWords.IsDash(value) || values.AnyNamed);
        if (sign is not (null or 0) && isNumber)
        {
            magnitudes = unchecked(31 * magnitudes + BitConverter.SingleToInt32Bits((float)Math.Abs(number)));
            numbers.Add(number);
            HasMagnitudes |= Math.Abs(number) != 1 && !values.Names(number);
            codes += sign < 0 && MissingCodes.IsCode(number) ? 1 : 0;
        }
    }

    // Words may repeat the signs of other words, or of numbers, which then have the magnitudes too.
    private static SignColumn? AmongAgreeing(List<SignColumn> signed)
    {
        var numeric = signed.FindAll(column => column.hasNumbers);
        bool agree = signed.Exists(column => column.hasSignWords)
            && signed.TrueForAll(column => column.signPattern == signed[0].signPattern);
        return agree && numeric.Count <= 1 ? numeric.FirstOrDefault(signed[0]) : null;
    }

    private bool SeemsCoded(IReadOnlyList<SignColumn> columns) =>
        IsNegativeOnlyByCodes ? columns.Count > 1 : IsCountWithMinusOne && columns.Any(column => column.HoldsFewWords);

    private static bool IsBookkeeping(string name) =>
        Bare(name)
            is "" or "id" or "suid" or "key" or "year" or "time" or "timestamp" or "date" or "index" or "networkxkey";
}
