using Heider.Analyses;
using Heider.Core;

namespace Heider.Output;

/// <summary>
/// The answer about camps in plain words, for the terminal and the report alike. It holds no logarithm.
/// </summary>
internal static class CampWords
{
    private const int MostSizesNamed = 6;
    private static readonly string[] Numbers = ["one", "two", "three", "four", "five", "six", "seven", "eight", "nine"];

    /// <summary>The answer, how well it predicts, and what else a reader needs first: a sentence each.</summary>
    public static string[] Opening(CampsResult result)
    {
        var reading = result.Leading;
        if (result.Network.HasDependentTies)
            return [Description(result), CorrelationWords.Noise, CorrelationWords.Remedy];
        if (result.End != SearchEnd.Completed)
            return [NotWeighed(result), SoFar(reading)];
        return result.Answer switch
        {
            CampAnswer.Camps => [Camps(reading), CheckWords.OfGroups(result.Check!), EvidenceAndMisfits(result)],
            CampAnswer.Negativity => [.. NegativityWords.Answer(result), CheckWords.OfNegativity(result.Check!)],
            CampAnswer.Undecided => Undecided(result),
            CampAnswer.Leanings => [Leanings(reading), CheckWords.OfGroups(result.Check!), Exception(reading)],
            CampAnswer.OtherGroups => [OtherGroups(reading), CheckWords.OfGroups(result.Check!), WorstCell(reading)],
            _ => NoCamps(result),
        };
    }

    /// <summary>"camp", or "group" where the reading does not follow the camp rule.</summary>
    public static string Noun(CampReading reading) => IsCamps(reading) ? "camp" : "group";

    /// <summary>Such as "three camps", or "two camps and a splinter".</summary>
    public static string Name(CampReading reading)
    {
        int k = reading.Partition.BlockCount;
        if (!IsCamps(reading))
            return Count(k, "group") + (k > 1 && !reading.IsLeanings ? " with any mix of signs" : "");
        int camps = Counted(reading);
        return Count(camps, "camp") + (camps < k ? $" and {Count(k - camps, "splinter")}" : "");
    }

    /// <summary>With the number in words below ten.</summary>
    public static string Count(int number, string noun) =>
        number - 1 < Numbers.Length
            ? $"{Numbers[number - 1]} {noun}{(number == 1 ? "" : "s")}"
            : Wording.Count(number, noun);

    public static string Capital(string noun) => char.ToUpperInvariant(noun[0]) + noun[1..];

    /// <summary>Why the paper's block model may give another verdict than the camps.</summary>
    public static string BlockModel(BlockFit fit, SignedNetwork network)
    {
        const string Lead =
            "The block model of Gallo, Garlaschelli and Squartini (\"the paper\") "
            + "is the finer description: it also weighs who is linked at all.";
        int k = fit.Partition.BlockCount;
        if (k == 1)
            return $"{Lead} It finds a single block.";
        if (network.HasDependentTies)
            return Invariant($"{Lead} It finds {k} blocks. It finds blocks in correlations of noise too.");
        string found = Invariant($"{Lead} It finds {k} blocks, and its strict rule reads '{fit.Verdict.Name()}'");
        return fit.Verdict == Verdict.Relaxed
            ? $"{found}, as it does whenever one cell is empty, tied or leans the other way, even among clear camps."
            : $"{found}.";
    }

    /// <summary>The groups among bare correlations, with no claim that they are more than noise.</summary>
    private static string Description(CampsResult result)
    {
        if (result.End != SearchEnd.Completed)
            return NotWeighed(result);
        if (result.Verdict == CampVerdict.None)
            return "The signs of the correlations fall into no clear groups.";
        string groups = $"The correlations fall into {WithSizes(result.Leading, "group")}";
        return result.Answer == CampAnswer.Camps
            ? $"{groups}, with ties mostly positive inside and negative between."
            : $"{groups}, which are not camps.";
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
            : $"The best of what it did weigh is {WithSizes(reading, Noun(reading))}.";

    private static string[] NoCamps(CampsResult result)
    {
        var network = result.Network;
        if (network.LinkCount == 0)
            return TieWords.NoTies(network) ?? ["No camps: the network has no links."];
        if (network.PositiveCount == 0 || network.NegativeCount == 0)
        {
            string links =
                network.LinkCount == 1 ? "the only link is" : Invariant($"all {network.LinkCount} links are");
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
        var best = result.Readings.MaxBy(reading => reading.Evidence)!;
        if (best.Evidence < Math.Log(3))
        {
            return
            [
                $"No camps: chance explains the signs about as well as any {tried} found.",
                "No reading has odds of even 3 to 1 over chance, and a verdict needs 100 to 1.",
            ];
        }
        string margin = best.Evidence < VerdictRule.Decisive ? "" : " with twice the estimate's error to spare";
        return
        [
            "No clear camps: the signs hint at groups, but chance could explain them.",
            $"The best reading, {Name(best)}, has odds of {Odds(best.Evidence)} over chance; "
                + $"a verdict needs 100 to 1{margin}.",
        ];
    }

    private static bool IsCamps(CampReading reading) => reading.Kind is CampVerdict.Strong or CampVerdict.Weak;

    // Groups that are not even two camps by their size are all counted alike.
    private static int Counted(CampReading reading) =>
        reading.Shape.Camps >= 2 && (IsCamps(reading) || reading.IsLeanings)
            ? reading.Shape.Camps
            : reading.Partition.BlockCount;

    private static string Camps(CampReading reading) =>
        $"{Capital(WithSizes(reading, "camp"))}: "
        + $"{reading.Kind.Name()} balance, with ties mostly positive inside and negative between.";

    private static string Leanings(CampReading reading) => $"Not camps, but {WithSizes(reading, "leaning")}.";

    private static string OtherGroups(CampReading reading) =>
        $"Not camps, but not chance either: the signs follow {WithSizes(reading, "group")}.";

    private static string[] Undecided(CampsResult result) =>
        [
            "Camps, or only nodes that differ in how negative their ties are? The data cannot tell.",
            $"There would be {WithSizes(result.WouldBe!, "camp")}.",
            CheckWords.OfUndecided(result.Check!),
        ];

    private static string EvidenceAndMisfits(CampsResult result)
    {
        var reading = result.Leading;
        int misfits = reading.Frustration;
        string links =
            misfits == 0
                ? "every link fits"
                : $"{Explanation.Links(misfits, result.Network)} {(misfits == 1 ? "does" : "do")} not fit";
        if (result.Network.IsDirected)
            links = $"with one sign for each pair, {links}";
        if (!VerdictRule.BeatsChance(reading.Weighing!))
            return $"The camps show only once unequal nodes are allowed for, and {links}.";
        string strength = reading.Evidence >= Math.Log(1e6) ? "overwhelming" : $"clear ({Odds(reading.Evidence)})";
        return $"The evidence against chance is {strength}, and {links}.";
    }

    private static string Exception(CampReading reading)
    {
        var (group, other, positive, negative) = reading.Shape.Exception!;
        if (other == group)
        {
            return Invariant(
                $"Unlike in camps, group {group} has {positive} positive ties inside and {negative} negative."
            );
        }
        string place = other is null
            ? Invariant($"group {group} and the rest")
            : Invariant($"groups {Math.Min(group, other.Value)} and {Math.Max(group, other.Value)}");
        return Invariant($"Unlike in camps, {positive} ties between {place} are positive and {negative} negative.");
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

    /// <summary>
    /// Such as "two camps, of 53 and 44 nodes, and 3 nodes in one splinter". Nodes without links are left out.
    /// </summary>
    private static string WithSizes(CampReading reading, string noun)
    {
        int[] all = [.. reading.Shape.Sizes.OrderDescending()];
        int[] sizes = all[..Counted(reading)];
        string least = Wording.Count(sizes[^1], "node");
        string each =
            sizes[0] == sizes[^1] && sizes.Length > 2 ? $"{least} each"
            : sizes.Length > MostSizesNamed ? Invariant($"{sizes[^1]} to {sizes[0]} nodes")
            : $"{string.Join(", ", sizes[..^1].Select(size => Invariant($"{size}")))} and {least}";
        string groups = $"{Count(sizes.Length, noun)}, of {each}";
        int[] splinters = all[sizes.Length..];
        return splinters.Length == 0
            ? groups
            : $"{groups}, and {Wording.Count(splinters.Sum(), "node")} in {Count(splinters.Length, "splinter")}";
    }

    /// <summary>Rounded down to two digits.</summary>
    private static string Odds(double evidence)
    {
        double odds = Math.Exp(evidence);
        double unit = Math.Max(1, Math.Pow(10, Math.Floor(Math.Log10(odds)) - 1));
        return Invariant($"{Math.Floor(odds / unit) * unit:#,0} to 1");
    }
}
