namespace Heider.Reading;

/// <summary>
/// Weighs which columns of an edge list hold the nodes. See <see cref="IWeighed.Doubt"/> for the scale.
/// </summary>
internal sealed class ColumnDoubts(TableTop top, SettledColumns settled)
{
    private const int MostColumns = 40;

    private const double NoNodes = 12;
    private const double FractionalNodes = 8;
    private const double RowNumbers = 8;
    private const double NoSharedLabel = 5;
    private const double TextBesideNumbers = 3;
    private const double GradesBesideNames = 5;
    private const double NoSigns = 10;
    private const double NoNegative = 3;
    private const double AgainstCustom = 3;
    private const double NodeAfterSign = 4;

    // Up to this many rows, small ids count up by chance as often as an index does.
    private const int FewRows = 3;

    /// <summary>Beside the nodes and the signs there is a column that no heading rules out.</summary>
    private readonly bool hasSpareColumn =
        Enumerable.Range(0, Math.Min(top.Width, MostColumns))
            .Count(column => !top.IsHeadedOtherwise(column) || SignColumn.IsKnownName(top.Name(column))) > 3;

    /// <summary>Each pair of columns, with the sign column that suits it best; that is -1 if none is left.</summary>
    public List<LinkColumns> All()
    {
        var free = new List<int>();
        for (int column = 0; column < top.Width && free.Count < MostColumns; column++)
        {
            if (!settled.Holds(column))
                free.Add(column);
        }
        var signs = settled.Sign >= 0 ? [settled.Sign] : new List<int>(free);
        for (int column = MostColumns; column < top.Width && settled.Sign < 0 && top.Header is not null; column++)
        {
            if (signs.Count < 2 * MostColumns && SignColumn.IsKnownName(top.Header[column]))
                signs.Add(column);
        }

        var all = new List<LinkColumns>();
        foreach (int source in settled.Source >= 0 ? [settled.Source] : free)
        {
            foreach (int target in settled.Target >= 0 ? [settled.Target] : free)
            {
                if (source < target || (source > target && (settled.Source >= 0 || settled.Target >= 0)))
                    all.Add(WithBestSign(source, target, signs));
            }
        }
        return all;
    }

    private LinkColumns WithBestSign(int source, int target, List<int> signs)
    {
        double nodes = AsNodes(source) + AsNodes(target) + AsPair(source, target);
        var best = new LinkColumns(source, target, -1) { Doubt = nodes + NoSigns };
        foreach (int sign in signs)
        {
            if (sign == source || sign == target)
                continue;
            double doubt = nodes + AsSigns(sign) + Order(source, target, sign);
            if (best.Sign < 0 || doubt < best.Doubt)
                best = new(source, target, sign) { Doubt = doubt };
        }
        return best with { IsCustomary = IsCustomary(best) };
    }

    // The nodes come first and the sign next, and neither an index nor other negative values suggest anything else.
    private bool IsCustomary(LinkColumns columns)
    {
        var (source, target, sign) = columns;
        if (target != source + 1 || sign != target + 1 || NodeColumnsBefore(source) > 0 || !IsCandidate(source))
            return false;
        if (top.Profile(source).IsNumeric != top.Profile(target).IsNumeric)
            return false;
        var signs = top.Profile(sign);
        bool countsByChance = top.Data.Count <= FewRows && top.Profile(target).Distinct.All(id => id.Length == 1);
        bool mayBeIndexed = top.Profile(source).CountsRows && signs.Negatives == 0 && !countsByChance;
        var later = Enumerable.Range(0, Math.Min(top.Width, MostColumns)).Skip(sign + 1);
        return signs.HoldsSigns && !mayBeIndexed && later.All(column => top.Profile(column).Negatives == 0);
    }

    private double AsNodes(int column)
    {
        var cells = top.Profile(column);
        double doubt =
            cells.IsOnlyMarks || cells.IsOnlySymbols || cells.IsMostlyBlank ? NoNodes
            : cells.NegativeNumbers > 0 && cells.HoldsSigns ? NoNodes
            : cells.Fractions > 0 && cells.IsNumeric ? FractionalNodes
            : !hasSpareColumn ? 0
            : cells.CountsRows ? Math.Min(RowNumbers, top.Data.Count + 2)
            : column == 0 && cells.Repeats == 0 ? AsRowNames()
            : 0;
        return doubt + (!settled.Holds(column) && top.IsHeadedOtherwise(column) ? NoNodes : 0);
    }

    // R keeps its old row numbers after sorting. They never repeat, where two like columns of nodes beside them do.
    private double AsRowNames()
    {
        var (second, third) = (top.Profile(1), top.Profile(2));
        int fewer = Math.Min(second.Distinct.Count, third.Distinct.Count);
        bool areAlike = 2 * fewer >= Math.Max(second.Distinct.Count, third.Distinct.Count) && top.ShareLabels(1, 2);
        bool areNodes = areAlike && second.Negatives + third.Negatives == 0;
        return areNodes ? Math.Min(RowNumbers, Math.Min(second.Repeats, third.Repeats) + 1) : 0;
    }

    // Nodes of two kinds have nothing in common, so this only decides where there are columns to spare, or where none
    // shows itself as the signs. The two ends of a single link never share a label.
    private double AsPair(int source, int target)
    {
        bool HoldsSigns(int column) => top.Profile(column).HoldsSigns;
        if ((!hasSpareColumn && Enumerable.Range(0, top.Width).Any(HoldsSigns)) || top.Rows.Options.TwoMode)
            return 0;
        var (sources, targets) = (top.Profile(source), top.Profile(target));
        bool share = top.Data.Count == 1 || top.ShareLabels(source, target);
        return (share ? 0 : NoSharedLabel)
            + (!share && sources.HoldsGrades != targets.HoldsGrades ? GradesBesideNames : 0)
            + (sources.IsNumeric == targets.IsNumeric ? 0 : TextBesideNumbers);
    }

    private double AsSigns(int column)
    {
        var cells = top.Profile(column);
        bool isNamed = column == settled.Sign || (top.Header is not null && SignColumn.IsKnownName(top.Name(column)));
        return !cells.HoldsSigns ? NoSigns
            : cells.Negatives > 0 || isNamed ? 0
            : NoNegative;
    }

    private double Order(int source, int target, int sign)
    {
        if (settled.Source >= 0 && settled.Target >= 0)
            return 0;
        double doubt = 0;

        // Without a header, custom has the nodes first and a number in the third column as the sign.
        bool isCustomary = source + target == 1;
        if (!isCustomary && top.Header is null && settled.Sign < 0 && top.Profile(2).HoldsSigns)
        {
            doubt += top.Profile(0).CountsRows && sign > 2 ? 0 : AgainstCustom;
            doubt += top.Profile(sign).Negatives == 0 && sign > 2 ? 2 * AgainstCustom : 0;
        }

        int last = Math.Max(source, target);
        if (last < sign)
            return doubt;
        int before = NodeColumnsBefore(sign);
        if (before < 2)
        {
            bool skipsColumn = NodeColumnsBefore(last) - (IsCandidate(sign) ? 1 : 0) > 1;
            return doubt + NodeAfterSign + (skipsColumn ? AgainstCustom : 0);
        }

        // Two columns before the sign could hold the nodes, so a later one needs good reasons.
        bool sharesNames = !top.Profile(last).IsNumeric && top.ShareLabels(source, target);
        bool followsNumber = Math.Min(source, target) is var first and > 0 && top.Profile(first - 1).IsNumeric;
        if (sharesNames && followsNumber && top.Profile(sign).IsOnlyMarks)
            return doubt + NodeAfterSign;
        return doubt + (sharesNames || top.Profile(sign).IsOnlyMarks ? 2 : 3) * NodeAfterSign;
    }

    private bool IsCandidate(int column) => column != settled.Group && !top.IsHeadedOtherwise(column);

    private int NodeColumnsBefore(int end)
    {
        int count = 0;
        for (int column = 0; column < end && count < 3; column++)
            count += IsCandidate(column) ? 1 : 0;
        return count;
    }
}
