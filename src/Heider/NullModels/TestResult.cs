namespace Heider;

/// <summary>The least F found on one network, and its triangles of each of the four <see cref="Triangles.Kinds"/>.</summary>
internal sealed record BalanceMeasures(int Frustration, long[] Census)
{
    public double? StrongShare => Share(Census[0] + Census[2]);

    public double? WeakShare => Share(Census[0] + Census[2] + Census[3]);

    /// <summary>The data and every sample go through this one search, so that neither is favoured.</summary>
    public static BalanceMeasures Of(SignedNetwork network, long seed, Effort effort, SearchRun run) =>
        new((int)new FrustrationProblem(network, new() { Seed = seed, Effort = effort }, run).Search().Value, Triangles.Census(network));

    /// <summary>Samples number first to first + count − 1. Each depends on the seed and its number alone. One that is cut short is left out.</summary>
    public static List<BalanceMeasures> OfSamples(NullSampler sampler, SearchOptions options, int first, int count, SearchRun run)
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

    private double? Share(long count) => Census.Sum() is var all and > 0 ? (double)count / all : null;
}

/// <summary>Whether a network is more balanced than random networks from a null model.</summary>
public sealed class TestResult
{
    internal TestResult(BalanceMeasures observed, IReadOnlyList<BalanceMeasures> samples, double? residual, SearchEnd end)
    {
        (Samples, Residual, End) = (samples.Count, residual, end);
        NullStatistic Compare(Func<BalanceMeasures, double?> measure, bool lowerIsBalanced = false) =>
            new(measure(observed), [.. samples.Select(measure)], lowerIsBalanced);
        Frustration = Compare(measures => measures.Frustration, lowerIsBalanced: true);
        StrongTriangles = Compare(measures => measures.StrongShare);
        WeakTriangles = Compare(measures => measures.WeakShare);
        Census = [.. Triangles.Kinds.Select((_, kind) => Compare(measures => measures.Census[kind]))];
    }

    /// <summary>The least F that the search found.</summary>
    public NullStatistic Frustration { get; }

    /// <summary>The share of triangles with no negative link or with two.</summary>
    public NullStatistic StrongTriangles { get; }

    /// <summary>The share of triangles that do not have exactly one negative link.</summary>
    public NullStatistic WeakTriangles { get; }

    /// <summary>The samples that were finished.</summary>
    public int Samples { get; }

    /// <summary>For a fitted null model, the largest gap between an expected degree and the observed one.</summary>
    public double? Residual { get; }

    /// <summary>Whether all samples were drawn.</summary>
    public SearchEnd End { get; }

    internal NullStatistic[] Census { get; }

    internal static TestResult Run(SignedNetwork network, TestOptions options, SearchRun run)
    {
        InputException.ThrowIf(options.Samples < 1, $"--samples must be at least 1, not {options.Samples}.");
        var sampler = NullSampler.Fit(network, options.Null, run);
        var observed = BalanceMeasures.Of(network, options.Seed, options.Effort, run);

        // If the search on the data was cut short, samples searched in full could not be compared with it.
        return new(
            observed,
            run.End == SearchEnd.Completed ? BalanceMeasures.OfSamples(sampler, options, 0, options.Samples, run) : [],
            sampler.Residual,
            run.End
        );
    }
}
