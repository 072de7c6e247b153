using Heider.Core;

namespace Heider.Output;

/// <summary>
/// The answer about camps in plain words, for the terminal and the report alike. It holds no logarithm.
/// </summary>
internal static class CampWords
{
    private const int MostSizesNamed = 6;
    private static readonly string[] Numbers = ["two", "three", "four", "five", "six", "seven", "eight", "nine"];

    /// <summary>Whether there are camps, how strong the evidence is, and what does not fit: a sentence each.</summary>
    public static string[] Opening(CampsResult result) =>
        result.Leading.Kind switch
        {
            _ when result.End != SearchEnd.Completed => [NotWeighed(result), SoFar(result.Leading)],
            CampVerdict.None => NoCamps(result),
            CampVerdict.Relaxed => [OtherGroups(result.Leading), EvidenceForGroups(result), WorstCell(result.Leading)],
            _ => [Camps(result.Leading), EvidenceForCamps(result), Misfits(result)],
        };

    /// <summary>"camp", or "group" where the reading does not follow the camp rule.</summary>
    public static string Noun(CampReading reading) =>
        reading.Kind is CampVerdict.Strong or CampVerdict.Weak ? "camp" : "group";

    /// <summary>Such as "three camps".</summary>
    public static string Name(CampReading reading)
    {
        int k = reading.Partition.BlockCount;
        if (k == 1)
            return "one group";
        string number = k - 2 < Numbers.Length ? Numbers[k - 2] : Invariant($"{k}");
        return reading.Kind == CampVerdict.Relaxed ? $"{number} groups with any mix of signs" : $"{number} camps";
    }

    /// <summary>Why the paper's block model may give another verdict than the camps.</summary>
    public static string BlockModel(BlockFit fit)
    {
        const string Lead = "The block model of Gallo, Garlaschelli and Squartini (\"the paper\") "
            + "is the finer description: it also weighs who is linked at all.";
        int k = fit.Partition.BlockCount;
        if (k == 1)
            return $"{Lead} It finds a single block.";
        string found = Invariant($"{Lead} It finds {k} blocks, and its strict rule reads '{fit.Verdict.Name()}'");
        return fit.Verdict == Verdict.Relaxed
            ? $"{found}, as it does whenever one cell is empty, tied or leans the other way, even among clear camps."
            : $"{found}.";
    }

    private static string NotWeighed(CampsResult result)
    {
        const string Cut = "No answer yet: the search was cut short before";
        if (result.WeighedEveryK)
            return $"{Cut} it had weighed rival splits and checked its estimates.";
        int most = result.EvidenceByK[^1].K;
        return most == 2
            ? $"{Cut} it had weighed three or more camps."
            : Invariant($"{Cut} it had weighed every number of camps; it reached {most}.");
    }

    private static string SoFar(CampReading reading) =>
        reading.Kind == CampVerdict.None
            ? "Nothing that it did weigh is clearly better than chance."
            : $"The best of what it did weigh is {Name(reading)}, {Sizes(reading)}.";

    private static string[] NoCamps(CampsResult result)
    {
        var network = result.Network;
        if (network.LinkCount == 0)
            return ["No camps: the network has no links."];
        if (network.PositiveCount == 0 || network.NegativeCount == 0)
        {
            string links = network.LinkCount == 1
                ? "the only link is"
                : Invariant($"all {network.LinkCount} links are");
            string sign = network.NegativeCount == 0 ? "positive" : "negative";
            return [$"No camps: {links} {sign}, so the signs cannot tell groups apart."];
        }

        string[] sentences = TooLittleEvidence(result);
        if (!network.IsBalanced())
            return sentences;

        // A search that was held to one number of groups may not have weighed the balanced split.
        if (result.Options.Blocks is not null)
            return [.. sentences, "Yet the network is perfectly balanced: some split fits every link."];
        return ["No clear camps: the network is perfectly balanced, but chance could give that too.", sentences[1]];
    }

    private static string[] TooLittleEvidence(CampsResult result)
    {
        string tried = result.Options.Blocks is { } k ? Invariant($"{k} groups") : "groups";
        string first = $"No camps: chance explains the signs about as well as any {tried} found.";
        var best = result.Readings.MaxBy(reading => reading.Evidence)!;
        if (best.Evidence < Math.Log(3))
            return [first, "No reading has odds of even 3 to 1 over chance, and a verdict needs 100 to 1."];
        first = "No clear camps: the signs hint at groups, but chance could explain them.";
        string odds = Odds(best.Evidence);
        return [first, $"The best reading, {Name(best)}, has odds of {odds} over chance; a verdict needs 100 to 1."];
    }

    private static string Camps(CampReading reading)
    {
        string name = Name(reading);
        return $"{char.ToUpperInvariant(name[0])}{name[1..]}, {Sizes(reading)}: "
            + $"{reading.Kind.Name()} balance, with ties mostly positive inside and negative between.";
    }

    private static string OtherGroups(CampReading reading) =>
        "Not camps, but not chance either: "
        + Invariant($"the signs follow {reading.Partition.BlockCount} groups, {Sizes(reading)}.");

    private static string EvidenceForCamps(CampsResult result)
    {
        double? share = result.Leading.Kind == CampVerdict.Strong ? result.TwoCampShare : result.Share;
        string strength = Strength(result.Leading);
        return $"{strength}, and these camps explain {Portion(share)} of {Pattern(result)}.";
    }

    private static string EvidenceForGroups(CampsResult result) =>
        $"{Strength(result.Leading)}, and camps explain {Portion(result.Share)} of {Pattern(result)}.";

    private static string Pattern(CampsResult result) =>
        result.Options.Blocks is { } k
            ? Invariant($"the pattern found with exactly {k} groups")
            : "the pattern found in the signs";

    private static string Strength(CampReading reading) =>
        reading.Evidence >= Math.Log(1e6)
            ? "The evidence against chance is overwhelming"
            : $"The evidence against chance is clear ({Odds(reading.Evidence)})";

    private static string Misfits(CampsResult result)
    {
        int misfits = result.Leading.Frustration;
        string links = misfits == 0
            ? "Every link fits"
            : $"{Explanation.Links(misfits, result.Network)} {(misfits == 1 ? "does" : "do")} not fit";
        if (result.Reading == result.Leading)
            return $"{links}.";
        return $"{links}; {Name(result.Reading)} explain the rest of the pattern.";
    }

    private static string WorstCell(CampReading reading)
    {
        static int Excess(Cell cell) =>
            cell.Row == cell.Column ? cell.Negative - cell.Positive : cell.Positive - cell.Negative;
        var worst = reading.Cells.MaxBy(Excess)!;
        if (Excess(worst) <= 0)
            return "The groups differ in their mix of signs, more than by being friends or enemies.";
        return worst.Row == worst.Column
            ? Invariant($"Unlike in camps, negative ties lead inside group {worst.Row}, ")
                + Invariant($"by {worst.Negative} to {worst.Positive}.")
            : Invariant($"Unlike in camps, positive ties lead between groups {worst.Row} and {worst.Column}, ")
                + Invariant($"by {worst.Positive} to {worst.Negative}.");
    }

    private static string Sizes(CampReading reading)
    {
        int[] sizes = reading.Partition.Sizes;
        if (sizes.Length > MostSizesNamed)
            return Invariant($"of {sizes[0]} down to {Wording.Count(sizes[^1], "node")}");
        string larger = string.Join(", ", Array.ConvertAll(sizes[..^1], size => Invariant($"{size}")));
        return $"of {larger} and {Wording.Count(sizes[^1], "node")}";
    }

    private static string Portion(double? share) =>
        share switch
        {
            >= 1 => "all",
            > 0.99 => "over 99%",
            >= 0.005 => Invariant($"{100 * share:F0}%"),
            _ => "next to none",
        };

    /// <summary>Rounded down to two digits.</summary>
    private static string Odds(double evidence)
    {
        double odds = Math.Exp(evidence);
        double unit = Math.Max(1, Math.Pow(10, Math.Floor(Math.Log10(odds)) - 1));
        return Invariant($"{Math.Floor(odds / unit) * unit:#,0} to 1");
    }
}
