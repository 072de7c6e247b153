using System.Runtime.CompilerServices;
using Heider.Core;
using Heider.Models;

namespace Heider.Search;

/// <summary>One tenth of the linked pairs.</summary>
/// <param name="Shown">The links that are left without them.</param>
/// <param name="Arcs">The arcs that are left, if direction is heeded.</param>
/// <param name="Hidden">Their links, or else their arcs.</param>
internal sealed record Fold(SignedNetwork Shown, Arcs? Arcs, SignedTie[] Hidden);

/// <summary>The chains that predict a fold's hidden signs.</summary>
/// <param name="Count">How many there are.</param>
/// <param name="Forgetting">The sweeps in which each forgets the hidden signs that its start was fitted to.</param>
/// <param name="Averaging">The sweeps over which it is then averaged.</param>
internal sealed record Chains(int Count, int Forgetting, int Averaging);

/// <summary>Sets a model up near its posterior on some links, and on their arcs if it heeds direction.</summary>
internal delegate SignModel ModelOnLinks(SignedNetwork links, Arcs? arcs);

/// <summary>
/// Hides a tenth of the linked pairs at a time, fits a model on the rest, and predicts the hidden signs.
/// </summary>
internal sealed class HeldOut
{
    public const int Tenths = 10;

    // The tenths do not follow the seed. Another draw of them can move a gain by as much as its error, and an answer
    // that came and went with the seed would invite a hunt for the right one.
    private const ulong Stream = 0;
    private readonly Schedule schedule;
    private readonly int negativeCount;

    public HeldOut(SignedNetwork network, Arcs? arcs, Schedule schedule, int folds)
    {
        this.schedule = schedule;
        TieCount = arcs?.All.Length ?? network.LinkCount;
        Folds = new Fold[folds];
        for (int fold = 0; fold < Folds.Length; fold++)
            Folds[fold] = arcs is null ? Hide(network, fold) : Hide(network, arcs, fold);
        Hidden = Joined(Array.ConvertAll(Folds, fold => fold.Hidden));
        negativeCount = arcs?.All.Count(arc => arc.IsNegative) ?? network.NegativeCount;
    }

    public Fold[] Folds { get; }

    /// <summary>The ties of all folds in turn. On a large network they are only some of the tenths.</summary>
    public SignedTie[] Hidden { get; }

    /// <summary>The number of ties, hidden or not.</summary>
    public int TieCount { get; }

    public double HiddenShare => (double)Hidden.Length / TieCount;

    /// <summary>By the share of negative ties among those that are shown.</summary>
    public Predictions Guess() => new(this, Joined(Array.ConvertAll(Folds, fold => Guess(fold.Hidden))));

    /// <param name="on">The model.</param>
    /// <param name="rng">The random numbers.</param>
    /// <param name="run">The clock and the threads.</param>
    /// <param name="chains">Those for each fold; the schedule's usual ones if null.</param>
    public Predictions Predict(ModelOnLinks on, Rng rng, SearchRun run, Chains? chains = null)
    {
        var (count, forgetting, averaging) = chains ?? schedule.Predicting;
        var chances = new float[Folds.Length][];
        var rngs = rng.Fork(Folds.Length);
        run.For(Folds.Length, at =>
        {
            var sink = new NegativeChances(Folds[at].Hidden);
            for (int chain = 0; chain < count; chain++)
            {
                var sampler = new GibbsSampler(on(Folds[at].Shown, Folds[at].Arcs), rngs[at]);
                sampler.Run(forgetting, null, run);
                sampler.Run(averaging, sink, run);
            }
            chances[at] = sink.Means();
        });
        return new(this, Joined(chances));
    }

    private float[] Guess(SignedTie[] hidden)
    {
        int negative = negativeCount - hidden.Count(tie => tie.IsNegative);
        var chances = new float[hidden.Length];
        Array.Fill(chances, (float)OneChance.NegativeChance(negative, TieCount - hidden.Length));
        return chances;
    }

    private static T[] Joined<T>(T[][] parts)
    {
        var whole = new List<T>();
        foreach (var part in parts)
            whole.AddRange(part.AsSpan());
        return whole.ToArray();
    }

    // The tenth follows from the pair alone, so both its ends agree on it.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int TenthOf(int first, int second)
    {
        long pair = (long)Math.Min(first, second) << 32 | (uint)Math.Max(first, second);
        return (int)((Rng.At(Stream, pair) >> 32) * Tenths >> 32);
    }

    // Both arcs of a pair are hidden together, or a returned tie would give its twin away.
    private static Fold Hide(SignedNetwork network, Arcs arcs, int fold)
    {
        var shown = Array.FindAll(arcs.All, arc => TenthOf(arc.Source, arc.Target) != fold);
        var hidden = Array.FindAll(arcs.All, arc => TenthOf(arc.Source, arc.Target) == fold);
        return new(Hide(network, fold).Shown, new(network.NodeCount, shown), hidden);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Fold Hide(SignedNetwork network, int fold)
    {
        var hidden = new List<SignedTie>();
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
        return new(new(offsets, adjacent, negativeEnds / 2), null, [.. hidden]);
    }
}
