using Heider.Analyses;
using Heider.Models;

namespace Heider.Batches;

/// <summary>Two networks of a series, and whether their camps differ.</summary>
internal sealed class Step
{
    /// <summary>A node has switched if it is in another camp with more than this probability.</summary>
    public const double SureOfSwitch = 0.9;

    /// <summary>
    /// No camp is ruled out for a node more firmly than this, which is about what the sampler can resolve.
    /// </summary>
    public const double LeastChance = 1e-7;

    // A faction is part of a camp that holds this much of it.
    private const double MostOfFaction = 2.0 / 3;

    public Step(List<BatchRow> rows, int from, int to)
    {
        From = from;
        To = to;
        if (rows[from].Followed is not { } earlier || rows[to].Followed is not { } later)
        {
            Shared = rows[from].LinkedNodes.Intersect(rows[to].LinkedNodes).Count();
            return;
        }

        var shared = earlier.SharedWith(later);
        Shared = shared.Count;
        if (shared.Count < 2)
            return;
        Agreement = AdjustedRand.Of(
            new([.. shared.Select(node => node.Before.Camp)]),
            new([.. shared.Select(node => node.After.Camp)])
        );
        int[] continued = later.Continued(earlier);
        var risen = Factions(shared.Where(node => continued[node.After.Camp] < 0), shared);
        var reversed = shared.ConvertAll(node => (node.After, node.Before));
        var sunk = Factions(reversed.Where(node => !continued.Contains(node.Before.Camp)), reversed);
        shared.RemoveAll(node => risen.Contains(node.After.Camp) || sunk.Contains(node.Before.Camp));
        shared.RemoveAll(node => node.Before.IsUnattached || node.After.IsUnattached);
        if (earlier.IsUntested || later.IsUntested || shared.Count < 2)
            return;

        var change = Weigh(shared, continued);
        Evidence = change.Evidence;
        Switched =
        [
            .. shared
                .Where((_, at) => change.Switching[at] > SureOfSwitch)
                .Select(node => (node.After.Node, earlier.NumberOf(node.Before), later.NumberOf(node.After))),
        ];
    }

    /// <summary>The place of the earlier network among the rows.</summary>
    public int From { get; }

    public int To { get; }

    /// <summary>The nodes that have links in both.</summary>
    public int Shared { get; }

    /// <summary>The adjusted Rand index on the shared nodes; null unless both have camps or leanings.</summary>
    public double? Agreement { get; }

    /// <summary>The logarithm of the Bayes factor for change; also null for bare correlations.</summary>
    public double? Evidence { get; }

    public bool Changed => Evidence >= VerdictRule.Decisive;

    /// <summary>The nodes that switched, with the numbers of their old and new camps.</summary>
    public List<(string Node, int Left, int Joined)> Switched { get; } = [];

    /// <summary>
    /// The camps that one network has and the other shows only as factions, in a finer reading. Which of two such
    /// readings leads can turn on a few ties, so their members are no evidence of change.
    /// </summary>
    /// <param name="unmatched">The members of the camps that the other network lacks.</param>
    /// <param name="shared">All nodes, in that other network and in this one.</param>
    private static HashSet<int> Factions(
        IEnumerable<(Member Other, Member Own)> unmatched,
        List<(Member Other, Member Own)> shared
    )
    {
        var sizes = shared.CountBy(node => node.Other.Faction ?? 0).ToDictionary();
        bool IsFaction(IGrouping<int, int?> camp)
        {
            var parts = camp.OfType<int>().CountBy(faction => faction);
            return 2 * parts.Where(part => part.Value >= MostOfFaction * sizes[part.Key]).Sum(part => part.Value)
                >= camp.Count();
        }
        return
        [
            .. unmatched
                .GroupBy(node => node.Own.Camp, node => node.Other.Faction)
                .Where(IsFaction)
                .Select(camp => camp.Key),
        ];
    }

    /// <param name="shared">The nodes.</param>
    /// <param name="continued">For each later camp, the earlier one that it continues, or -1.</param>
    private static CampChange Weigh(List<(Member Before, Member After)> shared, int[] continued)
    {
        // The earlier camps keep their places, and new ones follow them.
        int camps = shared[0].Before.Chances.Length;
        int[] placeOf = Array.ConvertAll(continued, camp => camp < 0 ? camps++ : camp);
        int[] samePlace = [.. Enumerable.Range(0, camps)];
        var before = shared.ConvertAll(node => Spread(node.Before.Chances, samePlace, camps));
        var after = shared.ConvertAll(node => Spread(node.After.Chances, placeOf, camps));
        double[] shares = Array.ConvertAll(samePlace, camp => before.Concat(after).Average(chances => chances[camp]));

        var matches = new double[shared.Count];
        var together = new double[shared.Count];
        for (int node = 0; node < shared.Count; node++)
        {
            for (int camp = 0; camp < camps; camp++)
            {
                double both = before[node][camp] * after[node][camp];
                together[node] += both;
                matches[node] += both / shares[camp];
            }
        }
        return new(matches, together);
    }

    private static double[] Spread(double[] chances, int[] placeOf, int camps)
    {
        var spread = new double[camps];
        Array.Fill(spread, LeastChance);
        for (int camp = 0; camp < chances.Length; camp++)
            spread[placeOf[camp]] = Math.Max(LeastChance, chances[camp]);
        return spread;
    }
}
