using System.Runtime.CompilerServices;
using Heider.Core;
using Heider.Models;

namespace Heider.Search;

/// <summary>One annealing run.</summary>
/// <param name="LogWeight">
/// Its guess at the evidence: mostly too low from the reference, and too high back to it.
/// </param>
/// <param name="Variance">The least that the variance of that can be, from how much its steps vary.</param>
internal sealed record AnnealingRun(double LogWeight, double Variance);

/// <summary>
/// Annealed importance sampling (Neal 2001), in both directions between a reference distribution and the posterior.
/// </summary>
/// <remarks>
/// A run may or may not pass between the k! labellings of a partition. So the target is the posterior times each
/// labelling's share of the reference. The shares add up to 1, and k! times that sum counts every labelling once.
/// </remarks>
internal sealed class AnnealedImportance(
    SignedNetwork network,
    GroupModelFactory factory,
    ReferenceDistribution reference,
    ClusterMoves clusters,
    int steps,
    SearchRun run
)
{
    /// <returns>The run and the partition at which it ended; null if it was cut.</returns>
    public (AnnealingRun Run, byte[] End)? Forward(Rng rng)
    {
        var (groupOf, picked) = reference.Draw(rng);
        var model = factory(new(network, groupOf, reference.K));
        double drawing = reference.LogWeightOfDraw(model.State, picked);
        if (Anneal(model, backwards: false, rng) is not { } path)
            return null;
        return (path with { LogWeight = path.LogWeight + drawing + LogShare(groupOf, rng) }, groupOf);
    }

    /// <param name="draw">From the posterior, under any labelling.</param>
    /// <param name="rng">The random numbers.</param>
    /// <returns>Null if the run was cut.</returns>
    public AnnealingRun? Backward(byte[] draw, Rng rng)
    {
        int[] names = Permanent.DrawNames(reference.LogChancesByName(draw), rng);
        byte[] groupOf = Array.ConvertAll(draw, group => (byte)names[group]);
        double share = LogShare(groupOf, rng);
        var model = factory(new(network, groupOf, reference.K));
        if (Anneal(model, backwards: true, rng) is not { } path)
            return null;
        double drawing = reference.LogWeightOfDraw(model.State, reference.PickAmong(model.State, rng));
        return path with { LogWeight = path.LogWeight + drawing + share };
    }

    private double LogShare(byte[] groupOf, Rng rng) =>
        reference.LogChance(groupOf) - Permanent.Log(reference.LogChancesByName(groupOf), rng);

    // Steps are short at both ends, where the reference's stray nodes go home and where the posterior is widest.
    private double Beta(int step)
    {
        double way = (double)step / steps;
        return way * way * (3 - 2 * way);
    }

    private AnnealingRun? Anneal(GroupModel model, bool backwards, Rng rng)
    {
        var sampler = new GibbsSampler(model, rng);
        void DrawParameters(double beta) => model.DrawParameters(new(model.State.Counts, reference.Counts, beta), rng);

        DrawParameters(backwards ? 1 : 0);
        double logChance = reference.LogChance(model.GroupOf);
        double weight = LogConstant(model);
        double variance = 0;
        double lastRatio = 0;
        for (int turn = 0; ; turn++)
        {
            int step = backwards ? steps - 1 - turn : turn;
            double length = Beta(step + 1) - Beta(step);
            double ratio = LogRatioOfParameters(model) - logChance;
            weight += length * ratio;
            double wobble = turn == 0 ? 0 : length * (ratio - lastRatio);
            variance += wobble * wobble / 2;
            lastRatio = ratio;
            if (turn == steps - 1)
                return new(weight, variance);
            if (run.ShouldStop())
                return null;

            double beta = Beta(backwards ? step : step + 1);
            if (backwards)
                DrawParameters(beta);
            clusters.Offer(model, rng, (members, r, s) => LogDensity(model, members, r, s, beta));
            logChance = sampler.SweepTempered(reference.LogChances, (float)beta, backwards);
            if (!backwards)
                DrawParameters(beta);
        }
    }

    /// <summary>The terms that change when a cluster exchanges two groups, at the model's parameters.</summary>
    private double LogDensity(GroupModel model, int[] members, int r, int s, double beta)
    {
        var counts = model.State.Counts;
        if (counts.Sizes[r] == 0 || counts.Sizes[s] == 0)
            return double.NegativeInfinity;
        double posterior = (double)counts.Sizes[r] * model.LogShare(r) + (double)counts.Sizes[s] * model.LogShare(s);
        for (int t = 0; t < counts.K; t++)
            posterior += LogCell(model, counts, r, t) + (t == r ? 0 : LogCell(model, counts, s, t));
        return beta * posterior + (1 - beta) * reference.LogChance(model.GroupOf, members);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double LogCell(GroupModel model, GroupCounts counts, int r, int s) =>
        (double)counts.Links(r, s, 0) * model.Chances.Log(r, s, 0)
        + (double)counts.Links(r, s, 1) * model.Chances.Log(r, s, 1);

    // The flat prior on the shares allows empty groups. The model's prior is that one, given that none is empty.
    private double LogConstant(GroupModel model)
    {
        int k = reference.K;
        int nodes = network.NodeCount;
        double nonEmpty = LogMath.Choose(nodes + k - 1, k - 1) - LogMath.Choose(nodes - 1, k - 1);
        return reference.LogSum(model) + nonEmpty + LogMath.Factorial(k) - OneChance.LogLikelihood(network);
    }

    /// <summary>
    /// ln of the likelihood of the model's own counts over that of the fixed ones, at its parameters.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double LogRatioOfParameters(GroupModel model)
    {
        var own = model.State.Counts;
        var counts = reference.Counts;
        double ratio = 0;
        for (int r = 0; r < own.K; r++)
        {
            ratio += (double)(own.Sizes[r] - counts.Sizes[r]) * model.LogShare(r);
            for (int s = r; s < own.K; s++)
                ratio += LogCell(model, own, r, s) - LogCell(model, counts, r, s);
        }
        return ratio;
    }
}
