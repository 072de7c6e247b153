using Heider.Core;
using Heider.Models;
using Heider.Search;

namespace Heider.Analyses;

/// <summary>Searches for the least frustration and bounds it.</summary>
internal static class FrustrationAnalysis
{
    /// <param name="network">The links.</param>
    /// <param name="options">What to minimise.</param>
    /// <param name="run">The clock and the threads.</param>
    /// <param name="prove">Closes the gap that the search and the bound leave, if a proof is asked for.</param>
    public static FrustrationResult Run(
        SignedNetwork network,
        FrustrationOptions options,
        SearchRun run,
        Action<FrustrationProblem>? prove = null
    )
    {
        CheckAlpha(options.Alpha);
        InputException.ThrowIf(
            options.Blocks < 1,
            $"{AnalysisOption.Blocks} must be at least 1, not {options.Blocks}."
        );
        if (options.AllOptima)
            OptimaListing.CheckSize(network);
        if (options.Pattern is not null)
            return PatternAnalysis.Run(network, options, run, exact: prove is not null);

        var problem = new FrustrationProblem(network, options, run, new(network, options.Alpha), options.Blocks);
        var (optima, complete) = Solve(problem, options, prove);

        // Where the least frustration is far below the heaviest links, the light ones need more digits.
        while (problem.Costs.IsRounded && problem.Costs.RefinedFor(problem.Value) is { } finer)
        {
            int[] best = problem.Best;
            problem = new(network, options, run, finer, options.Blocks);
            problem.Offer(best);
            (optima, complete) = Solve(problem, options, prove);
        }

        var partition = problem.BestPartition();
        var misplaced = Misplaced.In(network, partition.Index);
        return new(network, options, partition, misplaced, problem.Proved, problem.LowerBound)
        {
            Optima = optima,
            OptimaComplete = complete,
            Exact = prove is not null,
            End = run.End,
        };
    }

    public static void CheckAlpha(double? alpha) =>
        InputException.ThrowIf(
            alpha is not (null or (>= 0 and <= 1)),
            $"{AnalysisOption.Alpha} must be from 0 to 1, not {alpha}."
        );

    private static (List<Partition>, bool) Solve(
        FrustrationProblem problem,
        FrustrationOptions options,
        Action<FrustrationProblem>? prove
    )
    {
        problem.Solve();

        // Costs that are about to be refined are not worth a proof.
        if (problem.Costs.IsRounded && problem.Costs.RefinedFor(problem.Value) is not null)
            return ([], false);
        if (!problem.Proved)
            prove?.Invoke(problem);
        return options.AllOptima ? OptimaListing.List(problem) : ([], false);
    }
}
