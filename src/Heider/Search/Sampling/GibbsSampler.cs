using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Heider.Core;
using Heider.Models;

namespace Heider.Search;

/// <summary>
/// A Gibbs sampler for any model of the signs. It draws the parameters given the labels, and then each node's label
/// given those. It changes the model in place.
/// </summary>
internal sealed class GibbsSampler
{
    private readonly SignModel model;
    private readonly Rng rng;
    private readonly LaneDraw? lanes;
    private readonly int[] runStarts;
    private readonly int width;
    private readonly float[] rows;
    private readonly int[] drawn = new int[IndependentRuns.Longest];

    public GibbsSampler(SignModel model, Rng rng)
    {
        this.model = model;
        this.rng = rng;
        lanes = model is GroupModel groups && LaneDraw.Suits(groups) ? new(groups) : null;
        runStarts = lanes is null ? IndependentRuns.Of(model.Network) : Eights(model.GroupOf.Length);
        width = model.Width;
        rows = new float[IndependentRuns.Longest * width];
    }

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
            double surprise = -Make(new(rng.NextBits(), KeepsChances: chanceSums is not null), chanceSums);
            sink?.Take(model, surprise);
        }
    }

    /// <summary>Makes one <see cref="Sweep"/> between a reference distribution and the posterior.</summary>
    /// <returns>The sum of the reference's log-chances at the groups drawn.</returns>
    public double SweepTempered(float[] logReference, float beta, bool backwards) =>
        Make(new(rng.NextBits(), KeepsChances: false, logReference, beta, backwards), null);

    private static int[] Eights(int nodes)
    {
        var starts = new int[SignModel.Padded(nodes) / SignModel.Lanes + 1];
        for (int at = 0; at < starts.Length; at++)
            starts[at] = Math.Min(at * SignModel.Lanes, nodes);
        return starts;
    }

    /// <returns>ln of the chance of the labels drawn: the reference's, or their own if chances are kept.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Make(in Sweep sweep, float[]? chanceSums)
    {
        int runs = runStarts.Length - 1;
        int stride = SignModel.Padded(model.K);
        ref float odds = ref rows[0];
        double logChance = 0;
        double chance = 1;
        if (lanes is null)
            model.BeginSweep();
        lanes?.Tallies.CatchUp();
        for (int turn = 0; turn < runs; turn++)
        {
            int run = sweep.Backwards ? runs - 1 - turn : turn;
            int first = runStarts[run];
            var labels = drawn.AsSpan(0, runStarts[run + 1] - first);
            if (lanes is null)
                DrawUnlinked(first, labels, sweep, ref odds);
            else
                lanes.Draw(first, labels, sweep, ref odds);
            for (int at = 0; sweep.LogReference is { } reference && at < labels.Length; at++)
                logChance += reference[(first + at) * width + labels[at]];
            if (chanceSums is null)
                continue;

            model.AddGroupChances(labels.Length, ref odds, ref chanceSums[first * stride]);
            for (int at = 0; at < labels.Length; at++)
                chance *= Unsafe.Add(ref odds, at * width + labels[at]);
            if (chance < 1e-100)
            {
                logChance += InlineLog.Of(Math.Max(chance, 1e-300));
                chance = 1;
            }
        }
        if (lanes is null)
            model.EndSweep();
        return logChance + InlineLog.Of(chance);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void DrawUnlinked(int first, Span<int> labels, in Sweep sweep, ref float odds)
    {
        model.LogOdds(first, labels.Length, ref odds);
        for (int at = 0; sweep.LogReference is { } reference && at < labels.Length * width; at += SignModel.Lanes)
        {
            var posterior = Vector256.LoadUnsafe(ref odds, (uint)at) * sweep.Beta;
            var pull = Vector256.Create(reference, first * width + at) * (1 - sweep.Beta);
            (posterior + pull).StoreUnsafe(ref odds, (uint)at);
        }
        LabelDraw.Draw(ref odds, width, sweep.Stream, first, labels);
        model.Place(first, labels, ref odds);
    }
}
