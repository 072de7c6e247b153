using Heider.Core;

namespace Heider.Reading;

/// <summary>A column of magnitudes beside a column of bare signs, such as + and -, words, or 1 and -1.</summary>
internal sealed class StrengthColumn(int column, string name, LinkRows rows)
{
    private static readonly string[] Names = ["strength", "magnitude", "intensity", "absweight", "abs"];

    /// <summary>Whether a column or attribute is called as strengths are.</summary>
    public static bool IsCalledSo(string name) =>
        Names.Contains(SignColumn.Bare(name)) || SignColumn.IsValueName(name);

    /// <summary>Notes where the weights come from, and gives that name. Several could each be meant.</summary>
    public static string ForWeights(List<string> names, LinkRows rows)
    {
        if (names.Count > 1)
        {
            throw Refusal.In(
                rows.File,
                $"the signs have no magnitudes, and {ReadOption.Weighted} could take them from any of",
                $"{Choices.List(names)}. Keep one of them, or name one that holds signed values with {ReadOption.Sign}."
            );
        }
        rows.Report.Notes.Add($"The signs have no magnitudes, so the weights are those in {Wording.Quote(names[0])}.");
        return names[0];
    }

    /// <summary>Notes what the threshold acts on, and gives that name.</summary>
    public static string ForThreshold(string name, LinkRows rows)
    {
        rows.Report.Notes.Add(
            $"The signs have no magnitudes, so {ReadOption.Threshold} was applied to {Wording.Quote(name)}."
        );
        return name;
    }

    /// <summary>A magnitude as it is written. An empty one is 0, which is no link.</summary>
    public static double Magnitude(ReadOnlySpan<char> text, string name, LinkRows rows)
    {
        if (SignValues.TryNumber(text, out double strength) || SignWords.IsMissing(text))
            return Math.Abs(strength);
        throw rows.Error(
            $"{Wording.Quote(text)} in {Wording.Quote(name)} is not a number,",
            $"which {OptionInNeed(rows)} needs."
        );
    }

    /// <summary>The column whose magnitudes are to be read; null if there is none, or if nothing needs them.</summary>
    public static StrengthColumn? Beside(EdgeListLayout layout, TableTop top, LinkRows rows) =>
        top.Width > 3 ? Find(layout, top, rows) : null;

    /// <summary>The magnitude of a row.</summary>
    public double Of(Fields fields, ReadOnlySpan<char> sign)
    {
        if (SignValues.TryNumber(sign, out double own) && Math.Abs(own) is not (0 or 1) && !rows.Signs.Names(own))
        {
            throw rows.Error(
                $"the sign {Wording.Quote(sign)} has a magnitude, and {Wording.Quote(name)} gives another,",
                $"so {OptionInNeed(rows)} could mean either. Keep one of them."
            );
        }
        return Magnitude(fields[column], name, rows);
    }

    private static OptionName OptionInNeed(LinkRows rows) =>
        rows.Options.Weighted ? ReadOption.Weighted : ReadOption.Threshold;

    private static StrengthColumn? Find(EdgeListLayout layout, TableTop top, LinkRows rows)
    {
        bool IsBare(string sign) =>
            !SignValues.TryNumber(sign, out double number) || Math.Abs(number) is 0 or 1 || rows.Signs.Names(number);
        if (!top.Data.TrueForAll(row => IsBare(row[layout.Sign])))
            return null;

        int[] taken = [layout.Source, layout.Target, layout.Sign, layout.Group];
        var others = Enumerable.Range(0, top.Width).Except(taken).ToList();
        var numeric = others.FindAll(other => HoldsMagnitudes(top, other));
        var named = numeric.FindAll(other => IsCalledSo(top.Name(other)));

        // Weights that are all 1 at the top of a long table may vary further down.
        if (rows.Options.Weighted && named.Count == 0)
            named = [.. others.Where(other => IsCalledSo(top.Name(other)) && HoldsNumbers(top, other))];

        if (rows.Options.Weighted && named.Count > 0)
        {
            rows.Report.Facts["strength"] = layout.Describe(named[0]);
            return new(named[0], ForWeights(named.ConvertAll(top.Name), rows), rows);
        }

        // A threshold is all else that needs magnitudes.
        if (rows.Options.Threshold == 0)
        {
            rows.UnusedStrength = named.Count > 0 ? top.Name(named[0]) : null;
            return null;
        }
        if (named is not [var only])
        {
            var likely = named.Count > 0 ? named : numeric.FindAll(other => HoldsFractions(top, other));
            return likely.Count == 0 ? null : throw Unsure(likely.ConvertAll(top.Name), rows);
        }

        rows.Report.Facts["strength"] = layout.Describe(only);
        return new(only, ForThreshold(top.Name(only), rows), rows);
    }

    private static bool HoldsNumbers(TableTop top, int column) =>
        top.Data.TrueForAll(row => SignValues.TryNumber(row[column], out _) || SignWords.IsMissing(row[column]))
        && top.Data.Exists(row => SignValues.TryNumber(row[column], out _));

    private static bool HoldsMagnitudes(TableTop top, int column) =>
        HoldsNumbers(top, column)
        && top.Data.Exists(row => SignValues.TryNumber(row[column], out double number) && Math.Abs(number) != 1);

    private static bool HoldsFractions(TableTop top, int column) =>
        top.Data.Exists(row => SignValues.TryNumber(row[column], out double number) && !double.IsInteger(number));

    private static InputException Unsure(List<string> columns, LinkRows rows) =>
        Refusal.In(
            rows.File,
            $"{ReadOption.Threshold} has nothing to act on: the signs have no magnitudes.",
            $"To choose rows by a column such as {Choices.List(columns)}, give",
            $"{ReadOption.Where.With(Invariant($"'{Wording.Printable(columns[0], 40)}>={rows.Options.Threshold}'"))}",
            $"in its place."
        );
}
