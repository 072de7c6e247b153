using Heider.Core;
using Heider.Models;
using Heider.Search;

namespace Heider.Analyses;

/// <summary>Measures a network and its random twins.</summary>
internal static class TestAnalysis
{
    public static TestResult Run(SignedNetwork network, TestOptions options, SearchRun run)
    {
        InputException.ThrowIf(
            options.Samples < 1,
            $"{AnalysisOption.Samples} must be at least 1, not {options.Samples}."
        );
        var sampler = NullSampler.Fit(network, options.Null, run);
        var observed = BalanceMeasures.Of(network, options.Seed, options.Effort, run);

        // If the search on the data was cut short, samples searched in full could not be compared with it.
        bool comparable = run.End == SearchEnd.Completed;
        var samples = comparable ? BalanceMeasures.OfSamples(sampler, options, 0, options.Samples, run) : [];
        var comparison = new NullComparison(observed, samples);
        bool isSignificant =
            comparison.Frustration.P <= TestResult.Level || comparison.StrongTriangles.P <= TestResult.Level;
        bool ignoresNegativity = options.Null is NullModel.Shuffle or NullModel.Srgm;
        bool hasRival =
            isSignificant
            && ignoresNegativity
            && run.End == SearchEnd.Completed
            && NegativityIsClear(network, options, run);
        return new(network, options, comparison, sampler.Residual) { End = run.End, NegativityIsClear = hasRival };
    }

    /// <summary>The warning of a null model that did not converge, if it did not.</summary>
    public static string? Warning(double? residual) =>
        residual > 1e-5
            ? Invariant($"The null model is not fully fitted: an expected degree is off by {residual:G2}.")
            : null;

    private static bool NegativityIsClear(SignedNetwork network, TestOptions options, SearchRun run)
    {
        var linked = new LinkedNetwork(network).Network;
        return new HiddenSigns(
            linked,
            null,
            new(linked, options.Effort),
            Rng.ForTask(options.Seed, -1),
            run
        ).NegativityIsClear;
    }
}
