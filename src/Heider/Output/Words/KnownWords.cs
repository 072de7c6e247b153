using Heider.Core;

namespace Heider.Output;

/// <summary>How the groups found compare with the known ones, for the terminal and the report alike.</summary>
internal static class KnownWords
{
    private const int MostRows = 12;
    private const int MostColumns = 8;

    public static string Name(KnownGroups known) => Wording.Printable(known.Name, 40);

    public static string Group(KnownGroups known, int group) => Wording.Printable(known.Names[group], 24);

    public static string Noun(KnownAgreement known) => known.Reading is { } reading ? CampWords.Noun(reading) : "block";

    public static string Agreement(KnownAgreement known)
    {
        string name = Name(known.Groups);
        if (known.Partition.BlockCount == 1)
            return $"The nodes were not divided, so there are no {Noun(known)}s to set against {name}.";
        return $"Agreement of the {Found(known)} with {name}: {Index(known.Agreement)} "
            + "(adjusted Rand index: 1 is the same groups, 0 is chance).";
    }

    /// <summary>How many nodes sit in the other camp, without a full stop; null if there is only one.</summary>
    public static string? Elsewhere(KnownAgreement known)
    {
        if (known.Partition.BlockCount == 1)
            return null;
        int count = known.Elsewhere.Count;
        string who = count == 0 ? "No node" : Invariant($"{count} of {known.Compared} nodes");
        var (sits, its) = count > 1 ? ("sit", "their") : ("sits", "its");
        string away = known.Partition.BlockCount == 2 ? "" : $" away from most of {its} own,";
        return $"{who} {sits}{away} in {OtherGroup(known)}";
    }

    public static string OtherGroup(KnownAgreement known) =>
        known.Partition.BlockCount == 2 ? $"the other {Noun(known)}" : $"a {Noun(known)} led by others";

    public static string? LeftOut(KnownAgreement known)
    {
        var sentences = new List<string>();
        if (known.Groups.Missing is > 0 and var missing)
            sentences.Add($"Left out for having no {Name(known.Groups)}: {Wording.Count(missing, "node")}.");
        if (known.Unlinked > 0 && known.Partition.BlockCount > 1)
        {
            string nodes = Wording.Count(known.Unlinked, "node");
            sentences.Add($"The agreement counts {nodes} without links, whose {Noun(known)} says nothing.");
        }
        return sentences.Count == 0 ? null : string.Join(' ', sentences);
    }

    /// <summary>The agreement of the result's other partitions; null if it has none.</summary>
    public static string? Others(KnownAgreement known)
    {
        var methods = known.Methods.Select(one => $"{one.Method} {Index(one.Agreement)}");
        if (known.Methods.Count > 0)
            return $"By method: {string.Join(", ", methods)}.";
        if (known.Blocks is not { Partition.BlockCount: > 1 } blocks || blocks.Partition.SameAs(known.Partition))
            return null;
        string owner = blocks.Reading is null ? "block model" : "verdict";
        string sentence = $"Agreement of the {owner}'s {Found(blocks)}: {Index(blocks.Agreement)}.";
        return blocks.Partition.BlockCount > known.Groups.Names.Count && blocks.Agreement < known.Agreement
            ? $"{sentence} Finer groups score lower even where each lies within one known group."
            : sentence;
    }

    /// <summary>
    /// A row for each known group and a column for each found one. The smallest share the last of each.
    /// </summary>
    public static List<string[]> CrossTable(KnownAgreement known)
    {
        int groups = known.Groups.Names.Count;
        int found = known.Partition.BlockCount;
        int rows = Math.Min(groups, MostRows);
        int columns = Math.Min(found, MostColumns);
        int[][] counts = [.. Enumerable.Range(0, rows).Select(_ => new int[columns])];
        foreach (var (cell, count) in known.Counts)
            counts[Math.Min(cell.Known, rows - 1)][Math.Min(cell.Found, columns - 1)] += count;

        string Heading(int column) =>
            column == columns - 1 && found > columns
                ? Invariant($"{found - column} others")
                : Invariant($"{Noun(known)} {known.Partition.NumberOf(column)}");
        string Label(int row) =>
            row == rows - 1 && groups > rows ? Invariant($"{groups - row} others") : Group(known.Groups, row);
        string[] Row(int[] cells, int row) =>
            [Label(row), .. cells.Append(cells.Sum()).Select(count => Invariant($"{count}"))];
        return [[Name(known.Groups), .. Enumerable.Range(0, columns).Select(Heading), "all"], .. counts.Select(Row)];
    }

    /// <summary>An adjusted Rand index, if any. Only the same groups read 1.00, and nothing reads -0.00.</summary>
    public static string Index(double? agreement) =>
        agreement is { } index
            ? Invariant($"{(index < 1 ? Math.Min(Math.Round(index, 2), 0.99) + 0.0 : 1):0.00}")
            : "";

    private static string Found(KnownAgreement known) =>
        known.Reading is { } reading ? CampWords.Name(reading) : Wording.Count(known.Partition.BlockCount, "block");
}
