using System.Runtime.CompilerServices;
using Heider.Core;
using Heider.Models;

namespace Heider.Search;

/// <summary>A tie whose sign is to be predicted.</summary>
internal readonly record struct HiddenTie(int Source, int Target, bool IsNegative);

/// <summary>One tenth of the linked pairs, and the links that are left without it.</summary>
internal sealed record Fold(SignedNetwork Shown, HiddenTie[] Hidden);

/// <summary>Hides a tenth of the linked pairs at a time, fits a model on the rest, and predicts the hidden signs.</summary>
internal sealed class HeldOut
{
    private const int Tenths = 10;
    private readonly ulong stream;
    private readonly Schedule schedule;

    public HeldOut(SignedNetwork network, Schedule schedule, Rng rng)
    {
        this.schedule = schedule;
        stream = rng.NextBits();
        TieCount = network.LinkCount;
        Folds = new Fold[schedule.Folds];
        for (int fold = 0; fold < Folds.Length; fold++)
            Folds[fold] = Hide(network, fold);
        Hidden = [.. Folds.SelectMany(fold => fold.Hidden)];
    }

    public Fold[] Folds { get; }

    /// <summary>The ties of all folds in turn. On a large network they are only some of the tenths.</summary>
    public HiddenTie[] Hidden { get; }

    /// <summary>The number of ties, hidden or not.</summary>
    public int TieCount { get; }

    /// <param name="start">Sets a model up on the links of a fold, near its posterior.</param>
    /// <param name="rng">The random numbers.</param>
    /// <param name="run">The clock and the threads.</param>
    public Predictions Predict(Func<Fold, SignModel> start, Rng rng, SearchRun run)
    {
        var chances = new float[Folds.Length][];
        var rngs = rng.Fork(Folds.Length);
        run.For(Folds.Length, at =>
        {
            var sink = new NegativeChances(Folds[at].Hidden);
            var sampler = new GibbsSampler(start(Folds[at]), rngs[at]);
            sampler.Run(schedule.PredictionSweeps / 3, null, run);
            sampler.Run(schedule.PredictionSweeps, sink, run);
            chances[at] = sink.Means();
        });
        return new(this, [.. chances.SelectMany(fold => fold)]);
    }

    // The tenth follows from the pair alone, so both its ends agree on it.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int TenthOf(int first, int second)
    {
        long pair = (long)Math.Min(first, second) << 32 | (uint)Math.Max(first, second);
        return (int)((Rng.At(stream, pair) >> 32) * Tenths >> 32);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Fold Hide(SignedNetwork network, int fold)
    {
        var hidden = new List<HiddenTie>();
        var offsets = new int[network.Offsets.Length];
        int[] adjacent = GC.AllocateUninitializedArray<int>(network.Adjacent.Length);
        int kept = 0;
        int negativeEnds = 0;
        for (int row = 0; row < offsets.Length - 1; row++)
        {
            int node = row / 2;
            foreach (int other in network.Neighbours(node, row % 2))
            {
                if (TenthOf(node, other) != fold)
                    adjacent[kept++] = other;
                else if (node < other)
                    hidden.Add(new(node, other, row % 2 == 1));
            }
            offsets[row + 1] = kept;
            negativeEnds += row % 2 * (kept - offsets[row]);
        }
        return new(new(offsets, adjacent, negativeEnds / 2), [.. hidden]);
    }
}
