using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Heider.Core;

namespace Heider.Models;

/// <summary>
/// logit P(a tie is negative) = base + spread × (x + y + shape × |x − y|) + gap, where x and y are the negativities of
/// its ends, from −½ to ½, and the gap counts only between camps. Shape 0 adds the two ends, 1 lets the more negative
/// decide, and −1 needs both.
/// </summary>
internal readonly record struct NegativityCurve(float Base, float Spread, float Shape, float Gap)
{
    /// <summary>Negativity takes as many values as a vector has lanes.</summary>
    public const int Levels = SignModel.Lanes;

    /// <summary>
    /// The length of a table of counts, which is by place, as in <see cref="Place"/>, and then by own level.
    /// </summary>
    public const int Counts = 4 * Levels * Levels;

    // The priors: normal for the base, exponential for the spread and the gap, and uniform for the shape.
    private const double BaseDeviation = 3;
    private const double MeanSpreadAndGap = 4;

    // The chance is the same from either end, so the ties are pooled by 36 pairs of levels, in five vectors.
    private const int Pairs = 5 * Levels;
    private static readonly (float[] Higher, float[] Lower) PairEnds = ListPairs();

    public bool IsAllowed => Spread >= 0 && Gap >= 0 && Math.Abs(Shape) <= 1;

    public double LogPrior => -Base * Base / (2 * BaseDeviation * BaseDeviation) - (Spread + Gap) / MeanSpreadAndGap;

    private static Vector256<float> Negativities =>
        Vector256<float>.Indices * (1f / (Levels - 1)) - Vector256.Create(0.5f);

    /// <summary>Where the row for a kind of tie starts in a table.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Place(int apart, int layer, int farLevel) => ((2 * apart + layer) * Levels + farLevel) * Levels;

    /// <summary>Fills a table with ln P(sign).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Tabulate(float[] logs, bool hasCamps)
    {
        for (int apart = 0; apart <= (hasCamps ? 1 : 0); apart++)
        {
            for (int far = 0; far < Levels; far++)
            {
                var logits = Logits(Negativities, Vector256.Create(Negativities[far]), apart);
                var softplus = Softplus(logits);
                (-softplus).CopyTo(logs, Place(apart, 0, far));
                (logits - softplus).CopyTo(logs, Place(apart, 1, far));
            }
        }
    }

    /// <summary>Metropolis steps on the four parameters, given the ties counted by kind.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public NegativityCurve Draw(int[] counts, bool hasCamps, int steps, Rng rng)
    {
        Span<float> pooled = stackalloc float[(hasCamps ? 4 : 2) * Pairs];
        int ties = Pool(counts, pooled);
        uint lengths = (uint)Math.Min(2 + int.Log2(ties) / 2, 9);
        var curve = this;
        double height = LogPosterior(pooled);
        for (int step = 0; step < steps; step++)
        {
            // The right length of a step depends on the data, so lengths from 1 down to about 1 / √ties are mixed.
            ulong bits = rng.NextBits();
            float length = 1f / (1 << (int)((uint)bits % lengths));
            float Shift(int bit) => (bits >> (32 + bit) & 1) == 0 ? 0 : length * (float)Draws.Normal(rng);
            var next = new NegativityCurve(
                curve.Base + Shift(0),
                curve.Spread + 2 * Shift(1),
                curve.Shape + Shift(2) / 2,
                curve.Gap + (hasCamps ? Shift(3) : 0)
            );
            if (!next.IsAllowed || next == curve)
                continue;
            double nextHeight = next.LogPosterior(pooled);
            if (InlineLog.Of(rng.NextDouble()) < nextHeight - height)
                (curve, height) = (next, nextHeight);
        }
        return curve;
    }

    /// <summary>ln(1 + eˣ), to about six digits and alike on every processor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Softplus(Vector256<float> x)
    {
        // ln(1 + y) = 2 artanh(y / (2 + y)), whose series is quick for y up to 1.
        var y = PortableExp.Of(-Vector256.Abs(x));
        var z = y / (y + Vector256.Create(2f));
        var square = z * z;
        var high = Vector256.Create(2 / 7f) + square * (Vector256.Create(2 / 9f) + square * (2 / 11f));
        var series =
            Vector256.Create(2f)
            + square * (Vector256.Create(2 / 3f) + square * (Vector256.Create(2 / 5f) + square * high));
        return Vector256.MaxNative(x, Vector256<float>.Zero) + z * series;
    }

    private static (float[], float[]) ListPairs()
    {
        var (higher, lower) = (new float[Pairs], new float[Pairs]);
        for (int level = 0, pair = 0; level < Levels; level++)
        {
            for (int far = 0; far <= level; far++, pair++)
                (higher[pair], lower[pair]) = (Negativities[level], Negativities[far]);
        }
        return (higher, lower);
    }

    /// <summary>Fills a row of pairs for each kind of tie, at 2 × apart + layer.</summary>
    /// <returns>The number of ties.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Pool(int[] counts, Span<float> pooled)
    {
        int ties = 0;
        for (int kind = 0; kind < pooled.Length / Pairs; kind++)
        {
            var square = counts.AsSpan(Place(0, kind, 0), Levels * Levels);
            for (int level = 0, pair = kind * Pairs; level < Levels; level++)
            {
                for (int far = 0; far <= level; far++, pair++)
                {
                    int count = square[far * Levels + level] + (far == level ? 0 : square[level * Levels + far]);
                    pooled[pair] = count;
                    ties += count;
                }
            }
        }
        return ties;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<float> Logits(Vector256<float> own, Vector256<float> far, int apart) =>
        Vector256.Create(Base + apart * Gap) + (own + far + Vector256.Abs(own - far) * Shape) * Spread;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double LogPosterior(ReadOnlySpan<float> pooled)
    {
        var (higher, lower) = PairEnds;
        var sums = Vector256<float>.Zero;
        for (int apart = 0; apart < pooled.Length / (2 * Pairs); apart++)
        {
            for (int pair = 0; pair < Pairs; pair += Levels)
            {
                var positive = Vector256.Create(pooled[(2 * apart * Pairs + pair)..]);
                var negative = Vector256.Create(pooled[((2 * apart + 1) * Pairs + pair)..]);
                var logits = Logits(Vector256.Create(higher, pair), Vector256.Create(lower, pair), apart);
                var softplus = Softplus(logits);
                sums += negative * (logits - softplus) - positive * softplus;
            }
        }
        double sum = LogPrior;
        for (int lane = 0; lane < Levels; lane++)
            sum += sums[lane];
        return sum;
    }
}
