using Heider.Core;
using Heider.Models;

namespace Heider.Search;

/// <summary>
/// Finds the modes of several models at 2, 3 and more groups, and estimates their evidence, until it falls. Every model
/// is weighed at every k that any is.
/// </summary>
internal sealed class ModelSearch
{
    // A smaller rise is no reason to go on: half a unit, and a thousandth of the evidence.
    private const double LeastRise = 0.5;
    private const double LeastShareOfRise = 0.001;

    // A k whose evidence is this near the best may yet win, by a mode that has not been found.
    private const double WithinReach = 2;

    // One whose rough evidence is this far behind will not, and needs only a rough estimate.
    private const double OutOfReach = 6;

    // A chain holds a probability for each node and group. These many take 256 MB.
    private const long MostMarginals = 1 << 26;
    private const int StepsToCatchUp = 4;
    private const int MostContenders = 3;
    private readonly SignedNetwork network;
    private readonly WeighedModel[] models;
    private readonly ModeSearch modes;
    private readonly SearchRun run;
    private readonly Rng rng;

    public ModelSearch(LinkedNetwork linked, WeighedModel[] models, SearchOptions options, SearchRun run)
    {
        network = linked.Network;
        this.models = models;
        this.run = run;
        rng = new(options.Seed);
        Schedule = new(network, options.Effort);
        run.Report("Looking for camps", 0);
        Starts = FrustrationStarts.Find(network, options, run.Share(0.3));
        Clusters = Communities.Of(linked, Schedule.CommunitySearches, rng, run);
        modes = new(network, Starts, Schedule, rng, run);
    }

    public SignedNetwork Network => network;

    public Schedule Schedule { get; }

    public FrustrationStarts Starts { get; }

    /// <summary>The sets of nodes that may move as one.</summary>
    public List<int[]> Clusters { get; }

    /// <summary>All that were weighed, by rising k.</summary>
    public List<ModelFit> Fits { get; } = [];

    /// <summary>The evidence was still rising at the largest k allowed.</summary>
    public bool Capped =>
        (Fits[^1].K == Schedule.MostGroups || Fits[^1].K == GroupState.MostGroups)
        && Fits[^1].K < network.NodeCount
        && Fits[0].K < Fits[^1].K
        && Array.Exists(models, model => Best(model)?.K == Fits[^1].K);

    /// <summary>The evidence was followed up until it fell, or to the largest k allowed.</summary>
    public bool WeighedEveryK { get; private set; }

    /// <summary>Small sums are enumerated. Tests switch that off, to hold the sampler against it.</summary>
    public bool Enumerates { get; init; } = true;

    /// <summary>The number of groups to which the least frustration points.</summary>
    private int LikelyK => Math.Min(Starts.LargeClusters, GroupState.MostGroups);

    public void WeighOnly(int wanted)
    {
        ModelFit[] fits = [];
        for (int k = 2; fits is [] || fits[0].K < wanted; k = run.ShouldStop() ? wanted : Schedule.NextK(k))
        {
            // Beyond the usual reach, growing one k from another is too slow.
            int next = k > Schedule.MostGroups ? wanted : Math.Min(k, wanted);
            fits = modes.Grow(fits, models, next, _ => true);
        }
        Weigh(fits, evenIfCut: true);
        WeighedEveryK = true;
    }

    public void WeighUpward()
    {
        Weigh(modes.Grow([], models, 2, _ => true), evenIfCut: true);
        Climb();

        // Many small camps pay only once nearly all are apart, so the evidence falls before it rises.
        if (LikelyK > Fits[^1].K && (long)LikelyK * network.NodeCount <= MostMarginals && !run.ShouldStop())
            TryLikely();
        foreach (var model in models)
            FillInAround(model);
        WeighedEveryK = !run.ShouldStop();

        // Higher modes may show that the evidence had not fallen after all.
        run.Report("Looking for rival splits", 0);
        modes.ReviseDownward(Fits);
        EstimateStale();
        for (int top = 0; top < Fits[^1].K && !run.ShouldStop(); Climb())
        {
            top = Fits[^1].K;
            modes.Explore([.. models.Select(Leader).Distinct().Where(fit => fit.Evidence > 0)], Fits);
            EstimateStale();
        }
    }

    /// <summary>
    /// Chooses the best of a set of fits. The greatest of several noisy estimates is too high, so a fit that had rivals
    /// is then estimated afresh.
    /// </summary>
    /// <param name="set">At least one.</param>
    /// <param name="leads">The answer will open with it, so its modes and its k are worth more work.</param>
    public ModelFit Choose(List<ModelFit> set, bool leads)
    {
        var contenders = Contenders(set, leads);
        if (leads)
            modes.Confirm(contenders.MinBy(fit => fit.K)!, Fits);
        if (leads && contenders[0].K > contenders.Min(fit => fit.K))
            modes.Confirm(contenders[0], Fits);
        modes.Explore(leads ? contenders : contenders[..1], Fits);
        Estimate(set.FindAll(fit => fit.IsStale), fit => Schedule.FirstSweeps(fit.K));

        contenders = Contenders(set, leads);
        if (contenders is [var only])
            return only;
        if (leads)
            Estimate(contenders, fit => Schedule.NextSweeps(fit.Estimate!, fit.K, double.PositiveInfinity));
        var chosen = Fewest(contenders);
        int? better = Schedule.NextSweeps(chosen.Estimate!, chosen.K, double.PositiveInfinity);
        Estimate([chosen], fit => better ?? fit.Estimate!.Sweeps);
        return chosen;
    }

    /// <summary>Estimates these fits again, with more sweeps each time, until the schedule is content.</summary>
    /// <param name="fits">Those that are reported.</param>
    /// <param name="distance">How far a fit's evidence is from a value at which the answer would change.</param>
    public void Refine(List<ModelFit> fits, Func<ModelFit, double> distance)
    {
        run.Report("Refining the evidence", 0);
        EstimateStale();
        int? Sweeps(ModelFit fit) => Schedule.NextSweeps(fit.Estimate!, fit.K, distance(fit));
        bool goesOn = true;
        while (goesOn)
            goesOn = Estimate(fits, Sweeps) && !run.ShouldStop();
    }

    /// <summary>The model at each of a fit's modes, with the mode's weight.</summary>
    public List<Weighted<SignModel>> AtModes(ModelFit fit) =>
        fit.Estimate!.Modes.ConvertAll(one => new Weighted<SignModel>(Start(fit, one.Mode), one.Weight));

    /// <summary>The fit with the fewest groups among those that cannot be told from the best.</summary>
    private static ModelFit Fewest(List<ModelFit> fits)
    {
        var best = fits.MaxBy(fit => fit.Evidence - fit.Estimate!.Error)!;

        // More groups must be ahead by twice the error. The first unit of that is waived, as little hangs on it.
        double Needed(ModelFit fit) =>
            Math.Max(LeastRise, 2 * double.Hypot(fit.Estimate!.Error, best.Estimate!.Error) - 1);
        var asGood = fits.Where(fit => fit.K < best.K && best.Evidence - fit.Evidence < Needed(fit));
        return asGood.SortedBy(fit => -fit.Evidence).SortedBy(fit => fit.K).FirstOrDefault(best);
    }

    /// <summary>
    /// The fit with the most evidence, and those with the fewest groups that could yet prove as good.
    /// </summary>
    private static List<ModelFit> Contenders(List<ModelFit> fits, bool widely)
    {
        var ranked = fits.SortedBy(fit => -fit.Evidence);
        var best = ranked[0];
        double Reach(ModelFit fit) =>
            (widely ? 2 : 1) * (WithinReach + double.Hypot(fit.Estimate!.Error, best.Estimate!.Error));
        var near = ranked.Skip(1).Where(fit => fit.Evidence + Reach(fit) >= best.Evidence);
        return [best, .. near.SortedBy(fit => fit.K).Take(MostContenders - 1)];
    }

    private static bool Surpasses(ModelFit fit, double evidence) =>
        fit.Evidence - evidence > Math.Max(LeastRise + LeastShareOfRise * Math.Abs(fit.Evidence), fit.Estimate!.Error);

    /// <summary>The last k at which a model's evidence clearly rose.</summary>
    private ModelFit? Best(WeighedModel model)
    {
        ModelFit? best = null;
        foreach (var fit in Fits.FindAll(fit => fit.Model == model))
            best = best is null || Surpasses(fit, best.Evidence) ? fit : best;
        return best;
    }

    private GroupModel Start(ModelFit fit, Mode mode) => fit.Model.Factory(mode.State(network));

    private ModelFit[] At(int k) => [.. Fits.FindAll(fit => fit.K == k)];

    /// <summary>
    /// A model only takes the others' modes once its evidence has fallen for long enough, or rises too slowly to catch
    /// up with chance or with a model of its kind.
    /// </summary>
    private bool IsStillRising(WeighedModel model)
    {
        var own = Fits.FindAll(fit => fit.Model == model);
        if (Best(model) is not { } best)
            return true;
        int at = own.IndexOf(best);
        double rise = at == 0 ? double.PositiveInfinity : best.Evidence - own[at - 1].Evidence;
        double ahead = Math.Max(0, Leader(model).Evidence);
        return own.Count - 1 - at < Schedule.Patience && best.Evidence + StepsToCatchUp * rise >= ahead;
    }

    // Where starts are few, they go to the best model of each kind.
    private bool GetsStarts(WeighedModel model) =>
        IsStillRising(model) && (!Schedule.IsLarge || Leader(model).Model == model);

    private ModelFit Leader(WeighedModel model) =>
        Fits.Where(fit => fit.Model.IsCamps == model.IsCamps).MaxBy(fit => fit.Evidence)!;

    private void Climb()
    {
        int most = Math.Min(Schedule.MostGroups, network.NodeCount);
        while (Fits[^1].K < most && Array.Exists(models, IsStillRising) && !run.ShouldStop())
        {
            // A stride passes over neither the likely k nor the last.
            int top = Fits[^1].K;
            int k = Math.Min(Schedule.NextK(top), top < LikelyK ? Math.Min(LikelyK, most) : most);
            run.Report(Invariant($"Looking for camps: {k} groups"), 1 - 2.0 / (k + 1));
            Weigh(modes.Grow(At(top), models, k, GetsStarts));
        }
    }

    private void TryLikely()
    {
        // Rough evidence is too high where the groups are faint.
        static double Surely(EvidenceEstimate rough) => rough.Value - rough.Error;
        var fits = modes.FromLeastFrustration(models, LikelyK);
        if (Array.Exists(fits, fit => Surely(FromModeAlone(fit.Modes.Best)) > (Best(fit.Model)?.Evidence ?? 0)))
            Weigh(fits);
    }

    /// <summary>Strides may have passed the best k of a model, which matters unless another is far ahead.</summary>
    private void FillInAround(WeighedModel model)
    {
        for (int turn = 0; turn < Schedule.FillIns && !run.ShouldStop() && Best(model) is { } best; turn++)
        {
            bool matters = Leader(model).Model == model && best.Evidence > Fits.Max(fit => fit.Evidence) / 2;
            if (!matters || Unweighed(best) is not var (k, from))
                return;
            Weigh(modes.Regroup(At(from), models, k));
        }
    }

    /// <summary>
    /// A k near the best that may be better, and the k to reach it from. Merging idle groups shows it.
    /// </summary>
    private (int K, int From)? Unweighed(ModelFit best)
    {
        var above = Fits.Find(fit => fit.K > best.K && fit.Model == best.Model);
        foreach (var fit in (ModelFit?[])[best, above])
        {
            if (fit is null || At(fit.K - 1) is not [] || fit.K == 2)
                continue;
            int k = fit.Finder.GroupsWorthKeeping(fit.Modes.Best, rng);
            if (At(k) is [])
                return (k, fit.K);
        }

        // Beyond the usual reach, the least frustration may have left two camps as one.
        bool mayRise = above is null && best.K >= LikelyK && LikelyK > Schedule.MostGroups;
        return mayRise && best.K < Math.Min(network.NodeCount, GroupState.MostGroups) ? (best.K + 1, best.K) : null;
    }

    private void Weigh(ModelFit[] fits, bool evenIfCut = false)
    {
        List<ModelFit> all = [.. Fits, .. fits];
        Estimate([.. fits], fit => FirstSweeps(fit, all));
        if (!evenIfCut && Array.Exists(fits, fit => fit.Estimate is null))
            return;
        foreach (var fit in fits)
            fit.Record(fit.Estimate ?? FromModeAlone(fit.Modes.Best));
        Fits.InsertRange(Fits.FindLastIndex(fit => fit.K < fits[0].K) + 1, fits);
    }

    // All that a cut run knows. One partition's term is a floor under the sum, and the rest is in doubt.
    private static EvidenceEstimate FromModeAlone(Mode mode)
    {
        double floor = mode.LogJoint + LogMath.Factorial(mode.K);
        return new(mode.RoughEvidence, Math.Max(1, Math.Abs(mode.RoughEvidence - floor) / 2)) { Modes = [new(mode, 1)] };
    }

    private void EstimateStale() => Estimate(Fits.FindAll(fit => fit.IsStale), fit => FirstSweeps(fit, Fits));

    // The best at two groups is reported whatever more groups show.
    private int FirstSweeps(ModelFit fit, List<ModelFit> all)
    {
        bool isTwo = fit.K == 2;
        var rivals = all.Where(other => other.Model.IsCamps == fit.Model.IsCamps && (other.K == 2) == isTwo);
        double behind = rivals.Max(other => other.Modes.Best.RoughEvidence) - fit.Modes.Best.RoughEvidence;
        return Schedule.FirstSweeps(fit.K, isOutOfReach: behind > OutOfReach);
    }

    /// <returns>Whether any of the fits wanted sweeps.</returns>
    private bool Estimate(List<ModelFit> fits, Func<ModelFit, int?> sweepsFor)
    {
        var sweeps = fits.ConvertAll(fit => fit.Estimate?.Error == 0 && !fit.IsStale ? 0 : sweepsFor(fit) ?? 0);
        var rngs = rng.Fork(fits.Count);
        run.For(fits.Count, at =>
        {
            if (sweeps[at] > 0 && !run.ShouldStop())
                fits[at].Record(Estimate(fits[at], sweeps[at], rngs[at]));
        });
        return sweeps.Exists(count => count > 0);
    }

    private EvidenceEstimate? Estimate(ModelFit fit, int sweeps, Rng random)
    {
        var factory = fit.Model.Factory;
        if (Enumerates && Enumeration.IsCheap(network.NodeCount, fit.K))
        {
            // A chain on so few nodes passes between the modes by itself.
            double exact = fit.Estimate?.Value ?? Enumeration.Evidence(network, factory, fit.K);
            return new(exact, 0) { Modes = [new(fit.Modes.Best, 1)] };
        }
        var highest = fit.Highest(Schedule.MostModes);
        return new EvidenceEstimator(network, factory, Clusters, run).Estimate(highest, sweeps, random);
    }
}
