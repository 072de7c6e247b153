using Heider.Core;
using Heider.Models;
using Heider.Search;

namespace Heider.Analyses;

/// <summary>Weighs strong, weak and relaxed balance against each other and against chance.</summary>
internal static class CampsAnalysis
{
    public static CampsResult Run(SignedNetwork network, CampsOptions options, SearchRun run)
    {
        var linked = new LinkedNetwork(network);
        int nodes = linked.Network.NodeCount;
        Check(options, nodes);
        if (nodes == 0)
            return new(network, options, [], default) { Unplaced = network.NodeCount };

        // Some time is kept for the members of the groups.
        var models = Array.ConvertAll(Hypothesis.All, hypothesis => hypothesis.Model);
        var search = new ModelSearch(linked, models, options, run.Share(0.85));
        var fits = Weigh(search, options.Blocks);

        var small = options.Blocks is null ? SmallCamps.Find(search, fits, Rng.ForTask(options.Seed, -1), run) : null;

        run.Report("Placing the nodes in their camps", 0);
        var readings = new CampReading[fits.Count];
        run.For(fits.Count, at =>
        {
            var weighing = Weighing.Of(fits[at]);
            var (modes, clusters) = weighing.Kind == CampVerdict.Weak && small is not null
                ? ([(small.On(linked.Network), 1)], [])
                : (search.AtModes(fits[at]), search.Clusters);
            int sweeps = search.Schedule.MembershipSweeps(modes[0].Model.K);
            var members = new Membership(linked, modes, clusters, sweeps, Rng.ForTask(options.Seed, at), run);
            readings[at] = CampReading.Of(network, linked, weighing, members);
        });
        var choice = VerdictRule.Choose(fits.ConvertAll(Weighing.Of), small?.Supersedes ?? []);
        return new(network, options, [.. readings], choice, run.End)
        {
            Weighings = search.Fits.ConvertAll(Weighing.Of),
            Capped = search.Capped,
            WeighedEveryK = search.WeighedEveryK,
            Unplaced = network.NodeCount - nodes,
            Components = linked.Components.BlockCount,
        };
    }

    /// <returns>The best fit of each reading that was tried, from the simplest on.</returns>
    private static List<ModelFit> Weigh(ModelSearch search, int? blocks)
    {
        if (blocks is { } k)
            search.WeighOnly(k);
        else
            search.WeighUpward();
        var sets = search.Fits.GroupBy(fit => Weighing.Of(fit).Kind).OrderBy(set => set.Key).ToList();
        var best = sets.ConvertAll(set => Weighing.Of(set.MaxBy(fit => fit.Evidence)!));
        var leading = VerdictRule.Choose(best, []).Leading;
        var fits = sets.ConvertAll(set => search.Choose([.. set], leads: set.Key == leading));
        search.Refine(fits, fit => VerdictRule.Distance(Weighing.Of(fit), fits.ConvertAll(Weighing.Of)));
        return fits;
    }

    private static void Check(CampsOptions options, int linkedNodes)
    {
        int most = Math.Min(linkedNodes, GroupState.MostGroups);
        InputException.ThrowIf(
            options.Blocks is not null && linkedNodes == 0,
            $"The network has no links, so it has no groups to weigh. Leave out {AnalysisOption.Blocks}."
        );
        InputException.ThrowIf(
            options.Blocks < 2 || options.Blocks > most,
            $"{AnalysisOption.Blocks} must be from 2 to {most} for this network, not {options.Blocks}."
        );
    }
}
