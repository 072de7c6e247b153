using Heider.Core;

namespace Heider.Reading;

/// <summary>The columns of an edge list whose role the options or the header state; -1 where they do not.</summary>
internal sealed record SettledColumns(int Source, int Target, int Sign, int Group, int RowNames)
{
    public bool HasNodes => Source >= 0 && Target >= 0;

    public static SettledColumns Of(TableTop top)
    {
        var options = top.Rows.Options;
        int Find(string? asked, string[] names) => asked is not null ? top.Find(asked) : top.Header?.Find(names) ?? -1;
        var settled = new SettledColumns(
            Find(options.Source, LinkColumns.SourceNames),
            Find(options.Target, LinkColumns.TargetNames),
            Find(options.Sign, []),
            Find(options.Groups?.Column, []),
            options.RowNames == Presence.Present ? 0 : -1
        );
        return options.Source is null && settled.SourceMayBeProvenance(top) ? settled with { Source = -1 } : settled;
    }

    /// <exception cref="InputException">An option names no column, or one that has another role.</exception>
    public static SettledColumns Checked(TableTop top)
    {
        var options = top.Rows.Options;
        void Check(string? asked, OptionName option) => _ = asked is null ? -1 : top.Column(asked, option);
        Check(options.Groups?.Column, ReadOption.By);
        Check(options.Source, ReadOption.Source);
        Check(options.Target, ReadOption.Target);
        Check(options.Sign, ReadOption.Sign);

        var settled = Of(top);
        var (source, target, sign, _, _) = settled;
        if ((source >= 0 && (source == target || source == sign)) || (target >= 0 && target == sign))
        {
            throw top.Rows.Error(
                $"{ReadOption.Source}, {ReadOption.Target} and {ReadOption.Sign} must be three different columns."
            );
        }
        return settled;
    }

    public bool Holds(int column) =>
        column == Source || column == Target || column == Sign || column == Group || column == RowNames;

    // A column headed 'source' may say where each row came from. It then shares no label with the nodes, and an earlier
    // column is better placed. The columns are weighed in that case.
    private bool SourceMayBeProvenance(TableTop top)
    {
        bool MayHoldNodes(int column) =>
            column >= 0
            && column < top.Width
            && !Holds(column)
            && !top.IsHeadedOtherwise(column)
            && top.Profile(column) is { IsOnlyMarks: false, IsMostlyBlank: false, NegativeNumbers: 0, Fractions: 0 };
        if (Source < 0 || top.Width <= 3 || (Target >= 0 && top.ShareLabels(Source, Target)))
            return false;
        var earlier = Enumerable.Range(0, Target >= 0 ? Target : Source).Where(MayHoldNodes).ToList();
        if (Target < 0)
        {
            bool hasPair = earlier.Exists(column => earlier.Contains(column + 1) && AreEnds(top, column, column + 1));
            return earlier.Count > 1
                && !Enumerable.Range(0, top.Width).Any(column => column != Source && AreEnds(top, column, Source))
                && (hasPair || !MayHoldNodes(Source + 1));
        }

        // Numbers meet by chance, so they count only where the source is out of its usual place.
        bool IsOtherEnd(int column) =>
            AreEnds(top, column, Target) && (Source > Target || !top.Profile(column).IsNumeric);
        bool followsPair = Source > Target && MayHoldNodes(Target - 1);
        return earlier.Exists(IsOtherEnd)
            || (followsPair && (Source > Target + 1 || LinkColumns.NamesEnd(top.Name(Target - 1))));
    }

    // The two ends share labels, and neither is a copy of the other.
    private static bool AreEnds(TableTop top, int first, int second) =>
        top.ShareLabels(first, second) && 2 * top.Data.Count(row => row[first] == row[second]) < top.Data.Count;
}
