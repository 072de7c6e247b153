using Heider.Core;
using Heider.Search;

namespace Heider.Analyses;

/// <summary>Weighs the camps and fits the block model.</summary>
internal static class AssessAnalysis
{
    public static Assessment Run(SignedNetwork network, AssessOptions options, SearchRun run)
    {
        Check(network, options);
        CampsResult? camps = null;
        if (options.Criterion is null && options.Search != SearchMethod.Paper)
            camps = CampsAnalysis.Run(network, CampsOptions.Like(options), run.Share(0.4));

        // Some time is kept for the firmness, and half for any refits.
        var (fit, alternative) = Fits(network, options, run.Share(options.Stability > 0 ? 0.5 : 0.9));
        fit.SettleFirmness(run.Finishing());
        alternative?.SettleFirmness(run.Finishing());
        return new(network, options, fit)
        {
            Camps = camps,
            Alternative = alternative,
            Stability = options.Stability > 0 ? Refits.Measure(network, camps, fit, options, run) : null,
            End = run.End,
        };
    }

    /// <summary>The fits alone, for analyses that need no firmness.</summary>
    public static (BlockFit Fit, BlockFit? Alternative) Fits(
        SignedNetwork network,
        AssessOptions options,
        SearchRun run
    )
    {
        Check(network, options);
        if (options.Search == SearchMethod.Paper)
            return (new(network, PaperSearch.Run(network, options, run)) { Criterion = Criterion.Bic }, null);

        var fitter = BlockFitter.For(network, options.Model);
        BlockFit Describe(FoundBlocks found) =>
            new(network, found.Partition, options.Model, fitter)
            {
                Criterion = found.Criterion,
                ScoreByBlockCount = found.ScoreByBlockCount,
            };
        if (options.Criterion is { } only)
            return (Describe(fitter.Search(only, options.Blocks, options, run)), null);
        var (icl, bic) = fitter.SearchBoth(options.Blocks, options, run);
        return (Describe(icl), Describe(bic));
    }

    private static void Check(SignedNetwork network, AssessOptions options)
    {
        int most = Math.Min(network.NodeCount, BlockFitter.MostBlocks);
        InputException.ThrowIf(
            options.Blocks < 1 || options.Blocks > most,
            $"{AnalysisOption.Blocks} must be from 1 to {most} for this network, not {options.Blocks}."
        );
        InputException.ThrowIf(
            options.Stability < 0,
            $"{AnalysisOption.Stability} must be 0 or more, not {options.Stability}."
        );
        if (options.Search != SearchMethod.Paper)
            return;

        string paper = AnalysisOption.Search.With(SearchMethod.Paper);
        InputException.ThrowIf(
            options.Model != BlockModel.Plain,
            $"{paper} knows only the plain model. Leave out {AnalysisOption.Model}."
        );
        InputException.ThrowIf(
            options.Criterion == Criterion.Icl,
            $"{paper} minimises BIC only. Leave out {AnalysisOption.Criterion.With(Criterion.Icl)}."
        );
        InputException.ThrowIf(
            options.Blocks is not null,
            $"{paper} chooses the number of blocks itself. Leave out {AnalysisOption.Blocks}."
        );
    }
}
