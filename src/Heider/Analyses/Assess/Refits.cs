using Heider.Core;

namespace Heider.Analyses;

/// <summary>Refits a network without a random tenth of its links, many times.</summary>
internal static class Refits
{
    /// <param name="network">All the links.</param>
    /// <param name="camps">Null if they were not weighed.</param>
    /// <param name="fit">The block model.</param>
    /// <param name="options">The number of refits, and how the network was assessed.</param>
    /// <param name="run">The clock and the threads. A refit that is cut short is left out of every count.</param>
    public static Stability Measure(
        SignedNetwork network,
        CampsResult? camps,
        BlockFit fit,
        AssessOptions options,
        SearchRun run
    )
    {
        PackedLink[] links = [.. network.Links.Select(link => new PackedLink(link.Source, link.Target, link.Sign < 0))];
        int finished = 0;
        int sameHeadline = 0;
        int sameVerdict = 0;
        int sameBlockCount = 0;
        run.For(options.Stability, refit =>
        {
            if (run.ShouldStop())
                return;
            var rng = Rng.ForTask(options.Seed, refit);
            PackedLink[] shuffled = [.. links];
            rng.Shuffle(shuffled.AsSpan());
            int removed = (links.Length + 5) / 10;
            var thinned = network.WithLinks([.. shuffled.AsSpan(removed)]);

            var own = run.Subtask(options.Stability);
            var ownOptions = options with { Criterion = fit.Criterion, Seed = (long)rng.NextBits() };
            var again = AssessAnalysis.Fits(thinned, ownOptions, own).Fit;
            bool headlineHolds = camps is not null && Survives(camps, thinned, ownOptions, own);
            if (own.End != SearchEnd.Completed)
                return;
            if (headlineHolds)
                Interlocked.Increment(ref sameHeadline);
            if (again.Verdict == fit.Verdict)
                Interlocked.Increment(ref sameVerdict);
            if (again.Partition.BlockCount == fit.Partition.BlockCount)
                Interlocked.Increment(ref sameBlockCount);
            double done = Interlocked.Increment(ref finished);
            run.Report("Refitting without a tenth of the links", done / options.Stability);
        });
        return new(finished, camps is null ? null : sameHeadline, sameVerdict, sameBlockCount);
    }

    private static bool Survives(CampsResult camps, SignedNetwork thinned, AssessOptions options, SearchRun run)
    {
        var again = CampsAnalysis.Run(thinned, CampsOptions.Like(options), run);
        return again.Answer == camps.Answer && again.Leading.Partition.BlockCount == camps.Leading.Partition.BlockCount;
    }
}
