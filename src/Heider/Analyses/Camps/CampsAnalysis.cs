using Heider.Core;
using Heider.Models;
using Heider.Search;

namespace Heider.Analyses;

/// <summary>Weighs strong, weak and relaxed balance against each other and against chance.</summary>
internal static class CampsAnalysis
{
    public static CampsResult Run(SignedNetwork network, CampsOptions options, SearchRun run)
    {
        var camps = new CampNetwork(network);
        int linked = camps.Network.NodeCount;
        int most = Math.Min(linked, GroupState.MostGroups);
        InputException.ThrowIf(
            options.Blocks is not null && linked == 0,
            $"The network has no links, so it has no groups to weigh. Leave out {AnalysisOption.Blocks}."
        );
        InputException.ThrowIf(
            options.Blocks < 2 || options.Blocks > most,
            $"{AnalysisOption.Blocks} must be from 2 to {most} for this network, not {options.Blocks}."
        );
        if (linked == 0)
            return new(network, options, []) { Unplaced = network.NodeCount, IsExact = true };

        // Some time is kept for the members of the groups.
        var search = new CampSearch(camps, options, run.Share(0.85));
        if (options.Blocks is { } k)
            search.WeighOnly(k);
        else
            search.WeighUpward();

        var fits = search.Fits;
        var byK = new (int, double, double)[fits.Count];
        for (int at = 0; at < byK.Length; at++)
        {
            var byRule = fits[at];
            byK[at] = (byRule[0].Peak.K, byRule[(int)CellRule.Camps].Evidence, byRule[(int)CellRule.Free].Evidence);
        }
        return new(network, options, Readings(network, camps, search, options.Seed, run))
        {
            EvidenceByK = byK,
            Capped = search.Capped,
            IsExact = fits.TrueForAll(pair => pair[0].IsExact),
            Unplaced = network.NodeCount - linked,
            Components = 1 + camps.SmallerComponents.Length,
            End = run.End,
        };
    }

    private static List<CampReading> Readings(
        SignedNetwork network,
        CampNetwork camps,
        CampSearch search,
        long seed,
        SearchRun run
    )
    {
        var fits = search.ReadingFits;
        var readings = new CampReading?[fits.Length];
        run.Report("Placing the nodes in their camps", 0);
        run.For(fits.Length, at =>
        {
            if (fits[at] is not { } fit)
                return;
            int sweeps = search.Plan.Sweeps(fit.Peak.K) * (search.Plan.IsLarge ? 1 : 2);
            var members = CampMembers.Of(network, camps, fit, sweeps, Rng.ForTask(seed, at), run);
            readings[at] = new(network, CampVerdict.Strong + at, fit.Evidence, members.Partition, members.Firmness);
        });
        return [.. readings.OfType<CampReading>()];
    }
}
