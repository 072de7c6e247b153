using Heider.Core;
using Heider.Models;
using Heider.Search;

namespace Heider.Analyses;

/// <summary>The least F found on one network, and its triangles.</summary>
/// <param name="Frustration">The least F found.</param>
/// <param name="Census">
/// The number of each of the <see cref="Triangles.Kinds"/>; empty if the count was cut short.
/// </param>
internal sealed record BalanceMeasures(int Frustration, long[] Census)
{
    public double? StrongShare => Share(Count(0) + Count(2));

    public double? WeakShare => Share(Count(0) + Count(2) + Count(3));

    public long? Count(int kind) => Census.Length == 0 ? null : Census[kind];

    /// <summary>
    /// The data and every sample go through this one search, so that neither is favoured. It leaves out the annealing
    /// of <see cref="FrustrationProblem.Solve"/>, which is too slow for hundreds of samples, and which p does not need.
    /// </summary>
    public static BalanceMeasures Of(SignedNetwork network, long seed, Effort effort, SearchRun run)
    {
        var problem = new FrustrationProblem(network, new FrustrationOptions { Seed = seed, Effort = effort }, run);
        return new((int)problem.Search().Value, Triangles.Census(network, run: run.Finishing()));
    }

    /// <summary>
    /// Samples number first to first + count − 1. Each depends on the seed and its number alone. One that is cut short
    /// is left out.
    /// </summary>
    public static List<BalanceMeasures> OfSamples(
        NullSampler sampler,
        SearchOptions options,
        int first,
        int count,
        SearchRun run
    )
    {
        var samples = new BalanceMeasures?[count];
        int done = 0;
        run.For(count, at =>
        {
            if (run.ShouldStop())
                return;
            var (rng, own) = (Rng.ForTask(options.Seed, first + at), run.Subtask(count));
            var measures = Of(sampler.Draw(rng), (long)rng.NextBits(), options.Effort, own);
            samples[at] = own.End == SearchEnd.Completed ? measures : null;
            run.Report("Sampling the null model", (double)Interlocked.Increment(ref done) / count);
        });
        return [.. samples.OfType<BalanceMeasures>()];
    }

    private double? Share(long? count) => Census.Sum() is var all and > 0 ? (double?)count / all : null;
}
