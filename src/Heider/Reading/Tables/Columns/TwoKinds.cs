using Heider.Core;

namespace Heider.Reading;

/// <summary>Keeps two kinds of thing, each with its own numbers, from being read as one set of nodes.</summary>
internal static class TwoKinds
{
    /// <summary>What people vote on or rate.</summary>
    private static readonly string[] Things =
    [
        "item", "statement", "comment", "question", "proposal", "motion", "bill", "rollcall", "resolution", "issue",
        "topic", "post", "product", "movie", "film", "book", "song",
    ];

    /// <summary>Refuses or doubts columns of nodes that neither the options nor the header have settled.</summary>
    public static void Check(TableTop top, LinkColumns columns)
    {
        var (source, target, _) = columns;
        if (top.Header is null || top.Rows.Options.TwoMode || !top.ShareLabels(source, target))
            return;
        if (!top.Profile(source).IsNumeric || !top.Profile(target).IsNumeric)
            return;
        var (first, second) = (KindOf(top.Name(source)), KindOf(top.Name(target)));
        if (!MayDiffer(first, second) || !MayDiffer(second, first))
            return;

        string pair = $"{Wording.Quote(top.Name(source))} and {Wording.Quote(top.Name(target))}";
        if (Things.Contains(first) || Things.Contains(second) || MeetByChance(top, columns))
        {
            throw top.Rows.Error(
                $"{pair} seem to number two kinds of node, so that equal numbers are not one node.",
                $"If so, give {ReadOption.TwoMode}. If they are one kind, give",
                $"{ReadOption.Source.With(Invariant($"{source + 1}"))}",
                $"{ReadOption.Target.With(Invariant($"{target + 1}"))}."
            );
        }
        top.Rows.Report.Notes.Add(
            $"Equal numbers in {pair} were read as one node. If they are two kinds, give {ReadOption.TwoMode}."
        );
    }

    private static string KindOf(string heading)
    {
        string letters = string.Concat(SignColumn.Bare(heading).Where(char.IsLetter));
        return letters.EndsWith("id", StringComparison.Ordinal) ? letters[..^2] : letters;
    }

    // Headings such as i and j, gene_a and gene_b, or user and other_user name one kind.
    private static bool MayDiffer(string kind, string other) =>
        kind.Length > 2
        && !other.Contains(kind[..^1], StringComparison.Ordinal)
        && !HeaderDoubts.IsUsualHeading(kind)
        && !LinkColumns.NamesEnd(kind);

    // Nodes of one kind hardly link to themselves, but for the even diagonal of a stacked matrix.
    private static bool MeetByChance(TableTop top, LinkColumns columns)
    {
        var (source, target, sign) = columns;
        var loops = top.Data.FindAll(row => row[source] == row[target]);
        var uses = top.Data.CountBy(row => row[source]).ToDictionary();
        double expected = top.Data.Average(row => uses.GetValueOrDefault(row[target]));
        bool isDiagonal = top.Profile(source).Distinct.IsSubsetOf(loops.Select(row => row[source]))
            && top.Profile(source).Distinct.SetEquals(top.Profile(target).Distinct)
            && loops.DistinctBy(row => top.Rows.Signs.Peek(row[sign])).Count() == 1;
        return loops.Count >= Math.Max(2, expected / 2) && !isDiagonal;
    }
}
