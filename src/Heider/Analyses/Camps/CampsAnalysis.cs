using Heider.Core;
using Heider.Models;
using Heider.Search;

namespace Heider.Analyses;

/// <summary>
/// Weighs strong, weak and relaxed balance against chance, and checks the camps against unequal nodes.
/// </summary>
internal static class CampsAnalysis
{
    /// <param name="network">
    /// If it is directed, the check heeds that. The evidence takes one sign for each pair.
    /// </param>
    /// <param name="options">What to weigh.</param>
    /// <param name="run">The clock and the threads.</param>
    public static CampsResult Run(SignedNetwork network, CampsOptions options, SearchRun run) =>
        RunKeepingModels(network, options, run).Result;

    /// <returns>The result, and the check behind it unless that was not made.</returns>
    public static (CampsResult Result, CheckedModels? Models) RunKeepingModels(
        SignedNetwork network,
        CampsOptions options,
        SearchRun run
    )
    {
        var linked = new LinkedNetwork(network);
        int nodes = linked.Network.NodeCount;
        Check(options, nodes);
        if (nodes == 0)
            return (new(network, options, [], Headline.ByEvidence(default)) { Unplaced = network.NodeCount }, null);

        // Some time is kept for the check, and for the members of the groups.
        var models = Array.ConvertAll(Hypothesis.All, hypothesis => hypothesis.Model);
        var search = new ModelSearch(linked, models, options, run.Share(0.7));
        var fits = Weigh(search, options.Blocks);
        var placement = new Placement(network, linked, search, fits, options, run);

        Headline? headline = null;
        CheckedModels? tried = null;
        if (run.End == SearchEnd.Completed)
        {
            run.Report("Checking the camps on hidden signs", 0);
            var rng = Rng.ForTask(options.Seed, -1);
            var signs = new HiddenSigns(linked.Network, linked.ArcsOf(network), search.Schedule, rng, run.Share(0.85));
            var rule = new HeadlineRule(search, fits, signs, placement);
            var chosen = rule.Choose(options.Blocks);
            if (run.End == SearchEnd.Completed)
                (headline, tried) = (chosen, new(linked, signs, rule));
        }

        headline ??= Headline.ByEvidence(VerdictRule.Choose(fits.ConvertAll(Weighing.Of), []));
        run.Report("Placing the nodes in their camps", 0);
        var readings = new CampReading[fits.Count];
        run.For(fits.Count, at =>
        {
            var kind = Weighing.Of(fits[at]).Kind;
            bool isAside = kind != headline.Verdict && kind != headline.Leading;
            readings[at] = headline.Groups.Find(groups => groups.Kind == kind) ?? placement.Of(fits[at], isAside);

            // The evidence may have been refined since the headline's groups were placed.
            readings[at].Weighing = Weighing.Of(fits[at]);
        });
        var result = new CampsResult(network, options, [.. readings], headline, run.End)
        {
            Weighings = search.Fits.ConvertAll(Weighing.Of),
            Capped = search.Capped,
            WeighedEveryK = search.WeighedEveryK,
            Unplaced = network.NodeCount - nodes,
            Components = linked.Components.BlockCount,
            Check = tried is null ? null : new(tried, headline.Model),
            Gives = tried is null ? [] : linked.InWhole(tried.Signs.Negativity.Gives),
            Draws = tried is null ? [] : linked.InWhole(tried.Signs.Negativity.Draws),
        };
        if (network.IsDirected && network.Ties!.Length - tried?.Signs.Arcs!.All.Length is > 0 and var lost)
        {
            result.Notes.Add(
                $"Left out: {Wording.Count(lost, "arc")} of pairs that were given no sign for having both."
            );
        }
        return (result, tried);
    }

    /// <returns>The best fit of each reading that was tried, from the simplest on.</returns>
    private static List<ModelFit> Weigh(ModelSearch search, int? blocks)
    {
        if (blocks is { } k)
            search.WeighOnly(k);
        else
            search.WeighUpward();
        List<ModelFit> Of(CampVerdict kind) => search.Fits.FindAll(fit => Weighing.Of(fit).Kind == kind);
        List<List<ModelFit>> sets = [Of(CampVerdict.Strong), Of(CampVerdict.Weak), Of(CampVerdict.Relaxed)];
        sets.RemoveAll(set => set.Count == 0);
        var best = sets.ConvertAll(set => Weighing.Of(set.MaxBy(fit => fit.Evidence)!));
        var leading = VerdictRule.Choose(best, []).Leading;
        var fits = sets.ConvertAll(set => search.Choose(set, leads: Weighing.Of(set[0]).Kind == leading));
        search.Refine(fits, _ => double.PositiveInfinity);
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

/// <summary>The models that the check tried, which can predict other signs too.</summary>
internal sealed record CheckedModels(LinkedNetwork Linked, HiddenSigns Signs, HeadlineRule Rule);
