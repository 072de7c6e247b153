using Heider.Core;
using Heider.Models;
using Heider.Search;

namespace Heider.Analyses;

/// <summary>Camps among unequal nodes, at one number of camps.</summary>
/// <param name="modes">The distinct modes that the starts led to, from the one that predicts best.</param>
internal sealed class UnequalCamps(List<Predictor> modes)
{
    // The logistic curve that is nearest to the normal one has this slope.
    private const double NormalSlope = 1.7;

    public List<Predictor> Modes => modes;

    /// <summary>The first mode, as it was last measured.</summary>
    public Predictor Best { get; set; } = modes[0];

    public bool IsConfirmed => !ReferenceEquals(Best, modes[0]);

    /// <summary>These, and then the same without the best mode, and so on.</summary>
    public IEnumerable<UnequalCamps> AndRunnersUp() =>
        modes.Select((_, at) => at == 0 ? this : new UnequalCamps(modes[at..]));

    /// <summary>
    /// A mode's weight is its odds of truly predicting better than the best, given the error of the gap.
    /// </summary>
    public double WeightOf(Predictor mode)
    {
        var lead = modes[0].Over(mode);
        return Math.Exp(-lead.Value / Math.Max(1, lead.Error / NormalSlope));
    }
}

/// <summary>Raises the number of camps among unequal nodes for as long as that predicts hidden signs better.</summary>
internal sealed class UnequalCampsSearch(ModelSearch search, HiddenSigns signs)
{
    private const double SlightErrors = 3;

    /// <param name="only">The one number of camps to try, if it is fixed.</param>
    /// <param name="likely">A number that the model without negativity points to.</param>
    /// <returns>By rising number, up to the fewest camps whose loss is within two errors of the best.</returns>
    public List<UnequalCamps> Run(int? only, int likely)
    {
        List<UnequalCamps> found = [At(only ?? 2)!];
        if (only is not null)
            return found;
        bool gains = found[0].Best.Over(signs.NegativityAlone).IsClear || likely > 2;
        while (gains && !signs.Run.ShouldStop() && At(NextK(found[^1].Best.K)) is { } more)
        {
            // One lucky or unlucky chain must not add a camp, so a slight lead has to show twice.
            if (more.Best.Over(found[^1].Best) is { IsClear: true } lead && lead.Value < SlightErrors * lead.Error)
                (found[^1], more) = (TriedAgain(found[^1]), TriedAgain(more));
            gains = !IsAsGood(found[^1], more);
            found.Add(more);
        }
        if (likely > found[^1].Best.K && !signs.Run.ShouldStop() && At(likely) is { } many)
            found.Add(many);

        var best = found.MinBy(camps => camps.Best.Loss)!;
        return found[..(found.FindIndex(camps => IsAsGood(camps, best)) + 1)];
    }

    private static bool IsAsGood(UnequalCamps fewer, UnequalCamps more) => !more.Best.Over(fewer.Best).IsClear;

    private UnequalCamps TriedAgain(UnequalCamps camps) =>
        new([signs.Try(camps.Best.K, camps.Best.On, signs.Fork()), .. camps.Modes[1..]]);

    private int NextK(int k) => search.Fits.Find(fit => fit.K > k)?.K ?? k + 1;

    /// <returns>Null if there is no start for so many.</returns>
    private UnequalCamps? At(int k)
    {
        var starts = Starts(k);
        var firm = new FirmGroups[starts.Count];
        var rngs = signs.Fork().Fork(starts.Count);
        signs.Run.For(starts.Count, at =>
        {
            using var marginals = new Marginals(signs.Network.NodeCount, k);
            signs.Settle(starts[at], marginals, signs.Schedule.ComparingSweeps, rngs[at]);
            firm[at] = new(marginals, starts[at].GroupOf);
        });

        // A chain that left few nodes firm agrees with any other, so the firmest go first.
        var kept = new List<FirmGroups>();
        var modes = new List<Predictor>();
        foreach (var groups in firm.SortedBy(groups => groups.Wavering))
        {
            if (kept.Exists(groups.IsSameAs))
                continue;
            int at = Array.IndexOf(firm, groups);
            kept.Add(groups);
            modes.Add(signs.Try(k, starts[at].On, rngs[at]));
        }
        return modes.Count == 0 ? null : new(modes.SortedBy(mode => mode.Loss));
    }

    // The model without negativity may have spent a camp on the outcasts, and the least frustration ignores odds.
    private List<Negativity> Starts(int k)
    {
        Negativity From(byte[] campOf) => new(signs.Network, signs.Arcs, [.. campOf], k);
        var starts = new List<Negativity>();
        if (search.Fits.Where(fit => fit.K == k && fit.Model.IsCamps).MaxBy(fit => fit.Evidence) is { } plain)
        {
            foreach (var (mode, _) in plain.Estimate!.Modes.Take(k == 2 ? Math.Min(signs.Schedule.Starts, 2) : 1))
                starts.Add(From(mode.GroupOf));
        }

        var least = search.Starts;
        if (k > 2 && k == least.EvenClusters)
            starts.Add(new(signs.Network, signs.Arcs, least.DealtOut(k), k) { KeepsShares = true });
        else if (k <= least.For(k).BlockCount && (k == 2 || k <= least.LargeClusters))
            starts.Add(From(least.DealtOut(k)));

        // Those starts may all put a third party on the same side. These set each large cluster against all others.
        int loneClusters = k == 2 && least.LargeClusters > 2 ? Math.Min(signs.Schedule.Starts - 1, 3) : 0;
        for (int cluster = 0; cluster < loneClusters; cluster++)
            starts.Add(From(least.AgainstAll(cluster)));
        return starts;
    }
}
