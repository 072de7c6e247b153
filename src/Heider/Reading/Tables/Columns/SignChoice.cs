using Heider.Core;

namespace Heider.Reading;

/// <summary>Which of the columns beside an edge list's nodes holds the signs.</summary>
internal static class SignChoice
{
    /// <exception cref="InputException">None does, or several could.</exception>
    public static int Find(TableTop top, LinkColumns pair, SettledColumns settled)
    {
        var free = (pair with { Sign = -1 }).Others(top, settled);
        var candidates = free.ConvertAll(column => new SignColumn(top.Name(column)));
        for (int i = 0; i < free.Count; i++)
            top.Data.ForEach(row => candidates[i].See(row[free[i]], top.Rows.Signs));
        int Place(SignColumn column) => free[candidates.IndexOf(column)];
        if (SignColumn.BesideStrengths(candidates, hasNames: top.Header is not null) is { } signed)
            return Place(signed);

        // Without a header, the first spare column after the source is the sign by custom.
        int usual = free.FirstOrDefault(column => column > pair.Source, -1);
        bool byCustom =
            top.Header is null && free.Count > 1 && usual >= 0 && 2 * top.Profile(usual).Texts <= top.Data.Count;
        int sign = byCustom ? WithoutRival(top, usual, free) : Place(SignColumn.Choose(candidates, "column", top.Rows));
        RefuseUnknownWords(top, sign, free);
        return sign;
    }

    public static bool IsCalledSign(TableTop top, int column) =>
        SignColumn.IsKnownName(top.Name(column)) && !SignColumn.IsValueName(top.Name(column));

    private static int WithoutRival(TableTop top, int usual, List<int> free)
    {
        var rivals = free.FindAll(column => column == usual || top.Profile(column).Negatives > 0);
        return rivals.Count == 1
            ? usual
            : throw top.Rows.Error(
                $"columns {Wording.List(rivals.Select(top.Name))} could each hold the signs.",
                $"Choose one with {ReadOption.Sign}."
            );
    }

    // Values that are all positive are more likely strengths, when a column of a few words stands beside them.
    private static void RefuseUnknownWords(TableTop top, int sign, List<int> free)
    {
        if (top.Profile(sign).Negatives > 0 || IsCalledSign(top, sign))
            return;
        foreach (int column in free.Where(column => column != sign))
            RefuseUnknownWords("column", top.Name(sign), top.Name(column), top.Profile(column), top.Rows);
    }

    /// <summary>For a column or attribute without negative values, and another beside it.</summary>
    public static void RefuseUnknownWords(string noun, string chosen, string other, ColumnProfile words, LinkRows rows)
    {
        if (rows.Signs.AnyNamed || words is not { HoldsFewWords: true, Distinct.Count: > 1 })
            return;
        string values = Wording.Printable(chosen, 60);
        throw rows.Error(
            $"the {noun} {Wording.Quote(values)} has no negative value, so the signs may be the words in",
            $"{Wording.Quote(other)}: {words.Examples}. If so, give",
            $"{ReadOption.Sign.With(Wording.Printable(other, 60))} and name the words with",
            $"{ReadOption.Positive} and {ReadOption.Negative}. If all links are positive, give",
            $"{ReadOption.Sign.With(values)}."
        );
    }
}
