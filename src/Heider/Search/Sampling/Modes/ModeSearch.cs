using Heider.Core;

namespace Heider.Search;

/// <summary>Decides which starts each model gets, and passes what one model finds to the others.</summary>
internal sealed class ModeSearch(
    SignedNetwork network,
    FrustrationStarts starts,
    Schedule schedule,
    Rng rng,
    SearchRun run
)
{
    // A partition that scores this far below a model's own mode will not catch up by settling.
    private const double FarBehind = 100;
    private const int ExploringRounds = 2;
    private const int ConfirmingRounds = 6;

    // The best of many short chains is often just the luckiest, so the highest few get longer ones.
    private const int Finalists = 3;

    /// <summary>
    /// The models' modes at k, from the least frustration and by splitting the groups of their modes below.
    /// </summary>
    /// <param name="below">At the last k; empty at first.</param>
    /// <param name="models">Those with a greater least k are left out.</param>
    /// <param name="k">The number of groups.</param>
    /// <param name="searches">Whether a model gets starts of its own, and not only the others' modes.</param>
    public ModelFit[] Grow(ModelFit[] below, WeighedModel[] models, int k, Func<WeighedModel, bool> searches)
    {
        var fits = NewFits(models, k);
        var searching = Array.FindAll(fits, fit => searches(fit.Model)) is { Length: > 0 } some ? some : fits;
        if (schedule.IsLarge && k <= Math.Max(2, starts.LargeClusters) && FromClearClusters(below, fits))
            return Exchange(fits);

        var attempts = new List<Attempt>();
        foreach (var fit in searching)
        {
            var from = Counterpart(below, fit)?.Modes.Best;
            if (k <= Math.Max(2, starts.LargeClusters) || !schedule.IsLarge)
                attempts.Add(new(fit, random => fit.Finder.FromLargestBlocks(k, random)));

            // Where starts are few, the models share out the kinds of split among them.
            int first = Array.IndexOf(fits, fit) * schedule.Starts;
            for (int turn = first; turn < first + schedule.Starts; turn++)
            {
                int kind = turn;
                int splits = k - (from?.K ?? 1) + (turn == 0 ? 0 : rng.Next(3));
                attempts.Add(new(fit, random => fit.Finder.Regroup(from, k, splits, kind, random)));
            }
        }
        Try(attempts);
        return Exchange(fits);
    }

    /// <summary>The models' modes at k, from the largest clusters of the least frustration alone.</summary>
    public ModelFit[] FromLeastFrustration(WeighedModel[] models, int k)
    {
        var fits = NewFits(models, k);
        var searching = schedule.IsLarge ? fits[..1] : fits;
        Try([.. searching.Select(fit => new Attempt(fit, random => fit.Finder.FromLargestBlocks(k, random)))]);
        return Exchange(fits);
    }

    /// <summary>The models' modes at k, by splitting or merging the groups of their modes at another.</summary>
    public ModelFit[] Regroup(ModelFit[] other, WeighedModel[] models, int k)
    {
        var fits = NewFits(models, k);
        Try([.. fits.Select(fit => From(Counterpart(other, fit)!, fit, splits: 0))]);
        return Exchange(fits);
    }

    /// <summary>A mode with more groups often holds a better one with fewer than the way up found.</summary>
    public void ReviseDownward(List<ModelFit> fits)
    {
        var byK = fits.FindAll(fit => fit.Model == fits[0].Model).ConvertAll(first => AtSameK(first, fits));
        for (int at = byK.Count - 2; at >= 0 && !schedule.IsLarge && !run.ShouldStop(); at--)
        {
            var above = byK[at + 1];
            if (above[0].K > schedule.NextK(byK[at][0].K))
                continue;
            Try([.. byK[at].Select(fit => From(Counterpart(above, fit)!, fit, splits: 0))]);
            if (Array.Exists(byK[at], fit => fit.IsStale))
                Exchange(byK[at]);
        }
    }

    /// <summary>Gives some fits further starts of all kinds, and more if those find a new highest mode.</summary>
    /// <param name="chosen">Those that could be reported.</param>
    /// <param name="all">Every fit, among which are their neighbours.</param>
    public void Explore(List<ModelFit> chosen, List<ModelFit> all)
    {
        var open = chosen.FindAll(fit => !fit.IsExplored && schedule.FurtherStarts(fit.K) > 0);
        open.ForEach(fit => fit.IsExplored = true);
        for (int round = 0; round < ExploringRounds && open.Count > 0 && !run.ShouldStop(); round++)
        {
            var before = open.ToDictionary(fit => fit, fit => fit.Modes.Best);
            Try([.. open.SelectMany(fit => FurtherAttempts(fit, all))]);
            open = open.FindAll(fit => !fit.Modes.Best.IsSameAs(before[fit]));
        }
        PassOn(chosen, all);
    }

    /// <summary>
    /// Gives the fit of the headline independent starts until many of them agree on its highest mode. The best mode
    /// at k need not grow from the best below it.
    /// </summary>
    public void Confirm(ModelFit fit, List<ModelFit> all)
    {
        int starts = fit.K > schedule.MostGroups / 4 ? 0 : schedule.FurtherStarts(fit.K);
        for (int round = 0; round < ConfirmingRounds && starts > 0 && !run.ShouldStop(); round++)
        {
            var attempts = new List<Attempt>();
            for (int turn = 0; turn < starts; turn++)
                attempts.Add(Afresh(fit, turn));
            var found = Try(attempts);
            if (3 * found.Count(mode => mode is not null && mode.IsSameAs(fit.Modes.Best)) > starts)
                break;
            if (round % 2 == 1)
                Lengthen(fit);
        }
        PassOn([fit], all);
    }

    /// <summary>The same model's fit among some, or else the first.</summary>
    private static ModelFit? Counterpart(ModelFit[] fits, ModelFit fit) =>
        Array.Find(fits, other => other.Model == fit.Model) ?? fits.FirstOrDefault();

    private static ModelFit[] AtSameK(ModelFit fit, List<ModelFit> fits) =>
        [.. fits.FindAll(other => other.K == fit.K)];

    private static Attempt From(ModelFit source, ModelFit fit, int splits, int kind = (int)GroupSplit.Spectral)
    {
        var mode = source.Modes.Best;
        return new(fit, random => fit.Finder.Regroup(mode, fit.K, splits, kind, random));
    }

    private static Attempt Afresh(ModelFit fit, int turn) =>
        new(fit, random => fit.Finder.Regroup(null, fit.K, splits: fit.K - turn % 2, turn % 3, random));

    /// <summary>
    /// The splits that find faint camps cost as much as dozens of sweeps. They are not needed where the least
    /// frustration's groups beat chance as they stand. Models without the camp rule then only look for unequal nodes.
    /// </summary>
    /// <returns>False if the groups are not so clear, and nothing was tried.</returns>
    private bool FromClearClusters(ModelFit[] below, ModelFit[] fits)
    {
        var camps = Array.Find(fits, fit => fit.Model.IsCamps);
        if (camps?.Finder.LargestBlocks(camps.K) is not { } start || start.LogJoint() <= 0)
            return false;
        List<Attempt> attempts = [new(camps, random => camps.Finder.Settle(start.State, random))];
        foreach (var fit in fits.Where(fit => !fit.Model.IsCamps))
        {
            var from = Counterpart(below, fit)?.Modes.Best;
            attempts.Add(new(fit, random => fit.Finder.Regroup(from, fit.K, 0, (int)GroupSplit.Negativity, random)));
        }
        Try(attempts);
        return true;
    }

    // By turns: come from a neighbouring k, shake the best mode, and start from nothing.
    private IEnumerable<Attempt> FurtherAttempts(ModelFit fit, List<ModelFit> all)
    {
        var neighbours = all.FindAll(other => other.Model == fit.Model && Math.Abs(other.K - fit.K) is 1 or 2);
        for (int turn = 0; turn < schedule.FurtherStarts(fit.K); turn++)
        {
            int kind = rng.Next(1 << 16);
            yield return (turn % 3) switch
            {
                0 when neighbours.Count > 0 => From(
                    neighbours[^(1 + turn / 3 % neighbours.Count)],
                    fit,
                    turn % 2,
                    kind
                ),
                2 when fit.K <= schedule.MostGroups / 4 => Afresh(fit, kind),
                _ => From(fit, fit, 1 + rng.Next(3), kind),
            };
        }
    }

    private void Lengthen(ModelFit fit)
    {
        int length = schedule.FinalistLength(fit.K);
        Attempt Longer(Mode mode) => new(fit, random => fit.Finder.Settle(mode, random, length));
        if (length > 1)
            Try(fit.Modes.Highest(Finalists).ConvertAll(Longer));
    }

    private void PassOn(List<ModelFit> fits, List<ModelFit> all)
    {
        var stale = fits.FindAll(fit => fit.IsStale);
        foreach (var fit in stale.FindAll(fit => fit == AtSameK(fit, stale)[0]))
            Exchange(AtSameK(fit, all));
    }

    /// <summary>
    /// Each model also starts from the others' modes, or a miss by its search would look like a verdict.
    /// </summary>
    private ModelFit[] Exchange(ModelFit[] fits)
    {
        var attempts = new List<Attempt>();
        foreach (var fit in fits)
        {
            var others = fits.Where(other => other != fit && !other.Modes.IsEmpty).Select(other => other.Modes.Best);
            if (others.MaxBy(fit.Finder.RoughEvidence) is not { } mode || !IsWorthTrying(mode, fit))
                continue;

            // Where sweeps are dear, those of the estimate that follows are enough to settle it.
            var adopted = schedule.IsLarge ? fit.Finder.Adopt(mode) : null;
            attempts.Add(new(fit, random => adopted ?? fit.Finder.Settle(mode, random)));
        }
        Try(attempts);
        return fits;
    }

    private static bool IsWorthTrying(Mode mode, ModelFit fit)
    {
        if (fit.Modes.IsEmpty)
            return true;
        double lead = fit.Finder.RoughEvidence(mode) - fit.Modes.Best.RoughEvidence;
        return lead > 0 || (lead > -FarBehind && !mode.IsSameAs(fit.Modes.Best));
    }

    private ModelFit[] NewFits(WeighedModel[] models, int k) =>
        Array.ConvertAll(Array.FindAll(models, model => model.LeastK <= k), model => new ModelFit(
            model,
            k,
            new(network, model.Factory, starts, schedule, run)
        ));

    // The modes are offered in a fixed order, so the threads cannot change the result. A cut still leaves each fit one.
    private Mode?[] Try(List<Attempt> attempts)
    {
        var found = new Mode?[attempts.Count];
        var rngs = rng.Fork(attempts.Count);
        run.For(attempts.Count, at =>
        {
            var fit = attempts[at].Fit;
            bool isLastChance = fit.Modes.IsEmpty && attempts.FindLastIndex(other => other.Fit == fit) == at;
            if (isLastChance || !run.ShouldStop())
                found[at] = attempts[at].Find(rngs[at]);
        });
        for (int at = 0; at < found.Length; at++)
            attempts[at].Fit.Offer(found[at]);
        return found;
    }

    private sealed record Attempt(ModelFit Fit, Func<Rng, Mode?> Find);
}
