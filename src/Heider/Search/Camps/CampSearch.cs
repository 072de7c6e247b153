using Heider.Core;
using Heider.Models;

namespace Heider.Search;

/// <summary>The best peak found at one k under one rule, and the evidence at that k.</summary>
internal sealed record CampFit(CellRule Rule, Peak Peak, double Evidence, bool IsExact, int Care);

/// <summary>Weighs the evidence for 2, 3 and more groups under both rules, until it falls.</summary>
internal sealed class CampSearch
{
    // A rise within the error of an estimate is no reason to go on, or to estimate again.
    private const double LeastRise = 0.5;
    private const double LeastBetterPromise = 2;
    private const double LargeRivalry = 10;
    private const double FarAhead = 1000;
    private const int MostConfirmations = 4;
    private const int Finalists = 4;
    private static readonly CellRule[] Rules = [CellRule.Camps, CellRule.Free];
    private readonly CampNetwork camps;
    private readonly SearchRun run;
    private readonly Rng rng;
    private readonly CampSeeds seeds;
    private readonly CampStarts[] starts;

    // By k, and then by rule.
    private readonly CampFit[]?[] fits = new CampFit[]?[GroupState.MostGroups + 1];

    public CampSearch(CampNetwork camps, SearchOptions options, SearchRun run)
    {
        this.camps = camps;
        this.run = run;
        rng = new(options.Seed);
        Plan = new(camps.Network, options.Effort);
        run.Report("Looking for camps", 0);
        seeds = CampSeeds.Find(camps.Network, Plan, options, run.Share(0.3));
        starts = Array.ConvertAll(Rules, rule => new CampStarts(camps, rule, seeds.Clusters, Plan, run));
    }

    public CampPlan Plan { get; }

    /// <summary>The evidence was still rising at the largest k allowed.</summary>
    public bool Capped { get; private set; }

    /// <summary>Small sums are enumerated. Tests switch that off, to hold the sampler against it.</summary>
    public bool Enumerates { get; init; } = true;

    /// <summary>For each k that was weighed, in rising order, the fit under each rule.</summary>
    public List<CampFit[]> Fits => [.. fits.OfType<CampFit[]>()];

    /// <summary>The best fit of the strong, the weak and the relaxed reading; null where none was tried.</summary>
    public CampFit?[] ReadingFits => [fits[2]?[(int)CellRule.Camps], Best(CellRule.Camps, leastK: 3), Best(CellRule.Free)];

    private Peak[] OneGroup => Array.ConvertAll(Rules, _ => new Peak(new byte[camps.Network.NodeCount], 1, 0));

    public void WeighOnly(int wanted)
    {
        var peaks = OneGroup;
        for (int k = 2; peaks[0].K < wanted; k = Math.Min(Plan.NextK(k, wanted), wanted))
            peaks = FindPeaks(peaks, run.ShouldStop() ? wanted : k);

        // A k that is weighed alone gets the time that the others would have taken.
        Weigh(peaks, Plan.IsLarge ? Plan.Care : 2 * Plan.Care);
    }

    public void WeighUpward()
    {
        int most = Math.Min(Plan.MostGroups, camps.Network.NodeCount);
        var peaks = OneGroup;
        int misses = 0;
        int likely = seeds.LargeClusters;
        for (int k = 2; peaks[0].K < most && misses < Plan.Patience; k = Math.Min(Plan.NextK(k, likely), most))
        {
            if (k > 2 && run.ShouldStop())
                return;
            double[] before = Array.ConvertAll(Rules, rule => Best(rule)?.Evidence ?? double.NegativeInfinity);
            peaks = FindPeaks(peaks, k);
            Weigh(peaks);
            bool rose = Array.Exists(Rules, rule => Best(rule)!.Evidence > before[(int)rule] + LeastRise);
            misses = rose ? 0 : misses + 1;
        }
        Capped = misses == 0 && most < camps.Network.NodeCount;
        if (Plan.IsLarge)
            FillInAroundBest();
        else
            ReviseDownward();
        ConfirmReadings();
    }

    /// <summary>The fit with the most evidence under a rule, among those with at least so many groups.</summary>
    private CampFit? Best(CellRule rule, int leastK = 2)
    {
        CampFit? best = null;
        foreach (var pair in fits.AsSpan(leastK))
        {
            if (pair?[(int)rule] is { } fit && !(best?.Evidence >= fit.Evidence))
                best = fit;
        }
        return best;
    }

    private static Peak Better(Peak first, Peak? second) => second?.Promise > first.Promise ? second : first;

    private T[] ForBothRules<T>(Func<int, Rng, T> find)
    {
        var peaks = new T[Rules.Length];
        var rngs = rng.Fork(Rules.Length);
        run.For(Rules.Length, rule => peaks[rule] = find(rule, rngs[rule]));
        return peaks;
    }

    private Peak[] FindPeaks(Peak[] below, int k)
    {
        run.Report(Invariant($"Looking for camps: {k} groups"), 1 - 2.0 / (k + 1));
        return Exchange(ForBothRules((rule, random) => FindPeak(rule, below[rule], k, random)));
    }

    // On a large network, a rule whose evidence has fallen takes the other's peaks.
    private bool OnlyKeepsPace(int rule, int belowK) =>
        Plan.IsLarge && Best((CellRule)rule)?.Peak.K < belowK && Best((CellRule)(1 - rule))!.Peak.K >= belowK;

    /// <summary>
    /// Each rule also starts from the other's peak, or a miss by its search would look like a verdict.
    /// </summary>
    private Peak[] Exchange(Peak?[] peaks) =>
        ForBothRules((rule, random) =>
        {
            var own = peaks[rule];
            var other = peaks[1 - rule];
            bool farAhead = Plan.IsLarge && own?.Promise > other?.Promise + FarAhead;
            if (own is not null && (other is null || farAhead || run.ShouldStop()))
                return own;
            return Better(starts[rule].Settle(other!.GroupOf, other.K, random), own);
        });

    private Peak? FindPeak(int rule, Peak below, int k, Rng random)
    {
        if (OnlyKeepsPace(rule, below.K))
            return null;

        // One start is the least frustration, and the first turns grow the peak below. Later turns shake the best so
        // far. With a single turn, each rule takes the kind of split that suits it.
        var maker = starts[rule];
        int Splits(Rng draw) => Plan.IsLarge ? Math.Min(below.K, k - below.K + 3) : 1 + draw.Next(3);
        int growing = Math.Min(Plan.Starts, Math.Max(3, Plan.Starts / 2));
        var found = new Peak?[growing + 1];
        var rngs = random.Fork(found.Length);
        run.For(found.Length, turn =>
        {
            if (turn == growing)
                found[turn] = maker.FromLargestBlocks(k == 2 ? seeds.TwoClusters : seeds.Clusters, k, rngs[turn]);
            else if (turn == 0 || !run.ShouldStop())
                found[turn] = maker.Regroup(below, k, Splits(rngs[turn]), Plan.IsHuge ? rule : turn, rngs[turn]);
        }, worthSharing: Plan.IsLarge);

        var best = found.Aggregate(found[0]!, Better);
        for (int turn = growing; turn < Plan.Starts && !run.ShouldStop(); turn++)
            best = Better(maker.Regroup(best, k, Splits(random), turn, random), best);
        return best;
    }

    /// <summary>A peak with more groups often holds a better one with fewer than the way up found.</summary>
    private void ReviseDownward()
    {
        for (int k = Fits[^1][0].Peak.K - 1; k >= 2 && !run.ShouldStop(); k--)
        {
            var known = fits[k]!;
            var merged = MergedDown(fits[k + 1]!, k);
            if (Array.Exists(known, fit => merged[(int)fit.Rule].Promise > fit.Peak.Promise + LeastBetterPromise))
                Weigh(Exchange(Array.ConvertAll(known, fit => Better(fit.Peak, merged[(int)fit.Rule]))));
        }
    }

    /// <summary>Strides may have passed the best k. Merging the groups that add nothing shows where it lies.</summary>
    private void FillInAroundBest()
    {
        var best = Rules.Select(rule => Best(rule)!).MaxBy(fit => fit.Evidence)!;
        foreach (var pair in Fits.FindAll(pair => pair[0].Peak.K >= best.Peak.K).Take(2))
        {
            if (run.ShouldStop())
                return;
            int k = starts[(int)best.Rule].GroupsWorthKeeping(pair[(int)best.Rule].Peak, rng);
            if (k == pair[0].Peak.K || (fits[k] is not null && (k == 2 || k >= best.Peak.K)))
                continue;
            Weigh(Exchange(MergedDown(pair, k)));
            if (Best(best.Rule)!.Peak.K == k)
                return;
        }
    }

    private Peak[] MergedDown(CampFit[] above, int k) =>
        ForBothRules((rule, random) => starts[rule].Regroup(above[rule].Peak, k, 0, 0, random));

    // The peaks were chosen by their promise. Estimating afresh keeps the luck of that choice out of the evidence.
    private void Weigh(Peak[] peaks, int care = 1)
    {
        int k = peaks[0].K;
        bool exact = Enumerates && Enumeration.IsCheap(camps.Network.NodeCount, k);
        double[] evidence = exact
            ? Enumeration.Evidence(camps.Network, k)
            : new EvidenceEstimator(camps, Plan, run).Estimate(peaks, care, rng);
        var known = fits[k];
        if (known is not null && run.ShouldStop())
            return;
        fits[k] = Array.ConvertAll(Rules, rule =>
        {
            var fit = new CampFit(rule, peaks[(int)rule], evidence[(int)rule], exact, care);
            return care == 1 && known?[(int)rule].Evidence > fit.Evidence ? known[(int)rule] : fit;
        });
    }

    /// <summary>
    /// The greatest of many noisy estimates is too high, so each reading's best k is estimated again, with care.
    /// </summary>
    private void ConfirmReadings()
    {
        for (int confirmed = 0; confirmed < MostConfirmations && !run.ShouldStop(); confirmed++)
        {
            List<CampFit> readings = [.. ReadingFits.OfType<CampFit>()];
            var doubtful = readings.Find(fit => fit is { IsExact: false, Care: 1 } && (!Plan.IsLarge || HasRival(fit, readings)));
            if (doubtful is null)
                return;
            var peaks = Array.ConvertAll(fits[doubtful.Peak.K]!, fit => fit.Peak);
            Peak Reconsidered(int rule, Rng random) => Reconsider((CellRule)rule, peaks[rule], random);
            Weigh(Plan.IsLarge ? peaks : ForBothRules(Reconsidered), Plan.Care);
        }
    }

    /// <summary>
    /// On a sparse network a short sample says little of a peak, so the rivals of the chosen one get longer ones.
    /// </summary>
    private Peak Reconsider(CellRule rule, Peak peak, Rng random)
    {
        var maker = new CampStarts(camps, rule, seeds.Clusters, Plan, run, Plan.Care / 2);
        var best = maker.Settle(peak.GroupOf, peak.K, random);
        for (int k = peak.K - 1; k <= peak.K + 2 && !run.ShouldStop(); k++)
        {
            if (fits.ElementAtOrDefault(k)?[(int)rule].Peak is { } neighbour)
                best = Better(best, maker.Regroup(neighbour, peak.K, k == peak.K ? 1 : 0, (int)GroupSplit.Spectral, random));
        }

        // Both rules are confirmed at once, so this is the free cells' only turn at this k, whichever reading asked.
        bool mayLead = fits[peak.K]![(int)rule].Evidence > Best(rule)!.Evidence - LargeRivalry;
        return rule == CellRule.Free && mayLead ? StartAfresh(best, maker, random) : best;
    }

    /// <summary>The best peak of free cells at k need not grow from the best below it.</summary>
    private Peak StartAfresh(Peak known, CampStarts maker, Rng random)
    {
        List<Peak> peaks = [known];
        int freshStarts = Plan.IsSparse ? 2 * Plan.Starts : Plan.Starts;
        for (int turn = 0; turn < freshStarts && !run.ShouldStop(); turn++)
            peaks.Add(maker.Regroup(OneGroup[0], known.K, known.K - turn % 2, turn % 3, random));
        if (!Plan.IsSparse || run.ShouldStop())
            return peaks.Aggregate(Better);

        // The best of many short samples is often just the luckiest.
        var patient = new CampStarts(camps, CellRule.Free, seeds.Clusters, Plan, run, 3 * Plan.Care);
        var finalists = peaks.OrderByDescending(peak => peak.Promise).Take(Finalists);
        return finalists.Select(peak => patient.Settle(peak.GroupOf, peak.K, random)).Aggregate(Better);
    }

    private static bool HasRival(CampFit fit, List<CampFit> readings) =>
        readings.Exists(other => other.Peak.K != fit.Peak.K && Math.Abs(other.Evidence - fit.Evidence) < LargeRivalry);
}
