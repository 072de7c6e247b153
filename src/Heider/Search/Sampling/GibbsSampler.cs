using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Heider.Core;
using Heider.Models;

namespace Heider.Search;

/// <summary>
/// A Gibbs sampler for any model of the signs. It draws the parameters given the labels, and then each node's label
/// given those. It changes the model in place.
/// </summary>
internal sealed class GibbsSampler(SignModel model, Rng rng)
{
    private readonly int[] runStarts = IndependentRuns.Of(model.Network);
    private readonly float[] rows = new float[IndependentRuns.Longest * model.Width];
    private readonly int labelCount = model.LabelCount;
    private readonly int[] drawn = new int[IndependentRuns.Longest];

    /// <summary>Moves of whole clusters, which are offered before each sweep.</summary>
    public ClusterMoves? Clusters { get; init; }

    /// <summary>
    /// Makes so many sweeps, unless the run is cut. Without a sink, the chain only forgets its start.
    /// </summary>
    public void Run(int sweeps, IDrawSink? sink, SearchRun run)
    {
        for (int sweep = 0; sweep < sweeps && (sink is { IsEmpty: true } || !run.ShouldStop()); sweep++)
        {
            bool hasJumped = Clusters?.Offer(model, rng) ?? false;
            float[]? chanceSums = sink?.Prepare(model, hasJumped);
            model.DrawParameters(rng);
            double surprise = Sweep(chanceSums);
            sink?.Take(model, surprise);
        }
    }

    /// <summary>Draws every node's label in turn from posterior^β × reference^(1−β).</summary>
    /// <param name="logReference">A row of log-chances for each node.</param>
    /// <param name="beta">From 0 to 1.</param>
    /// <param name="backwards">From the last node to the first, which is the other order's reversal in time.</param>
    /// <returns>The sum of the reference's log-chances at the groups drawn.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double SweepTempered(float[] logReference, float beta, bool backwards)
    {
        byte[] groupOf = model.GroupOf;
        int width = model.Width;
        int runs = runStarts.Length - 1;
        ref float odds = ref rows[0];
        ulong stream = rng.NextBits();
        double logChance = 0;
        model.BeginSweep();
        for (int turn = 0; turn < runs; turn++)
        {
            int run = backwards ? runs - 1 - turn : turn;
            int first = runStarts[run];
            var labels = drawn.AsSpan(0, runStarts[run + 1] - first);
            ref float reference = ref logReference[first * width];
            model.LogOdds(first, labels.Length, ref odds);
            for (uint at = 0; at < labels.Length * width; at += SignModel.Lanes)
            {
                var posterior = Vector256.LoadUnsafe(ref odds, at) * beta;
                (posterior + Vector256.LoadUnsafe(ref reference, at) * (1 - beta)).StoreUnsafe(ref odds, at);
            }
            LabelDraw.Draw(ref odds, labelCount, stream, first, labels, keepsChances: false);
            model.Place(first, labels, ref odds);
            for (int at = 0; at < labels.Length; at++)
                logChance += Unsafe.Add(ref reference, at * width + groupOf[first + at]);
        }
        model.EndSweep();
        return logChance;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Sweep(float[]? chanceSums)
    {
        int width = model.Width;
        int stride = SignModel.Padded(model.K);
        ref float odds = ref rows[0];
        ulong stream = rng.NextBits();
        double surprise = 0;
        double chanceOfDraws = 1;
        model.BeginSweep();
        for (int run = 0; run < runStarts.Length - 1; run++)
        {
            int first = runStarts[run];
            var labels = drawn.AsSpan(0, runStarts[run + 1] - first);
            model.LogOdds(first, labels.Length, ref odds);
            LabelDraw.Draw(ref odds, labelCount, stream, first, labels, keepsChances: chanceSums is not null);
            model.Place(first, labels, ref odds);
            if (chanceSums is null)
                continue;

            model.AddGroupChances(labels.Length, ref odds, ref chanceSums[first * stride]);
            for (int at = 0; at < labels.Length; at++)
                chanceOfDraws *= Unsafe.Add(ref odds, at * width + labels[at]);
            if (chanceOfDraws < 1e-100)
            {
                surprise -= InlineLog.Of(Math.Max(chanceOfDraws, 1e-300));
                chanceOfDraws = 1;
            }
        }
        model.EndSweep();
        return surprise - InlineLog.Of(chanceOfDraws);
    }
}
