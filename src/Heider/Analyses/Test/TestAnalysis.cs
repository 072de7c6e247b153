using Heider.Core;
using Heider.Models;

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
        return new(network, options, new(observed, samples), sampler.Residual) { End = run.End };
    }

    /// <summary>The warning of a null model that did not converge, if it did not.</summary>
    public static string? Warning(double? residual) =>
        residual > 1e-5
            ? Invariant($"The null model is not fully fitted: an expected degree is off by {residual:G2}.")
            : null;
}
