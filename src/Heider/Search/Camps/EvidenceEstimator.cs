using Heider.Core;
using Heider.Models;

namespace Heider.Search;

/// <summary>Estimates the evidence at one k under both rules, around the peak that each rule's search found.</summary>
internal sealed class EvidenceEstimator(CampNetwork camps, CampPlan plan, SearchRun run)
{
    private const double HarmlessError = 1;
    private const double ErrorsPerGroup = 2;
    private const int WideLength = 3;

    /// <param name="peaks">By <see cref="CellRule"/>.</param>
    /// <param name="care">A multiple of the plan's sweeps.</param>
    /// <param name="rng">The random numbers.</param>
    public double[] Estimate(Peak[] peaks, int care, Rng rng)
    {
        var estimates = new EvidenceEstimate[peaks.Length];
        var rngs = rng.Fork(peaks.Length);
        run.For(peaks.Length, rule => estimates[rule] = Estimate((CellRule)rule, peaks[rule], care, rngs[rule]));
        return [Combine(estimates[0], estimates[1], peaks[0].K), Combine(estimates[1], estimates[0], peaks[0].K)];
    }

    // Where both rules favour one peak, both take the same runs, and so their errors cannot decide between them.
    private static double Combine(EvidenceEstimate own, EvidenceEstimate other, int k) =>
        own.IsPrecise ? own.Own : Math.Max(own.Own - Margin(own, k), other.Other - Margin(other, k));

    // On a large network, luck alone would lift some finer reading above a simpler one, so each group must earn its
    // place.
    private static double Margin(EvidenceEstimate estimate, int k) =>
        k == 2 ? 0 : ErrorsPerGroup * (k - 1) * Math.Max(0, estimate.Error - HarmlessError);

    private EvidenceEstimate Estimate(CellRule rule, Peak peak, int care, Rng rng)
    {
        int sweeps = care * plan.Sweeps(peak.K);
        int steps = Math.Min(sweeps, plan.LongestAnnealing);
        using var posterior = new Posterior(camps, rule, [.. peak.GroupOf], peak.K, rng);
        posterior.Burn(sweeps / 8, run).Sample(sweeps / 3, run, swapping: true);

        // One partition's term is a floor under the sum, and all that a run knows if it is cut here.
        double floor = posterior.State.LogJoint(rule) + LogMath.Factorial(peak.K);
        var guide = run.ShouldStop() ? null : new Guide(posterior);
        EvidenceEstimate? Anneal(int length) =>
            new AnnealedImportance(camps, rule, guide!).Estimate(sweeps / steps, length, rng, run);
        if (guide is null || Anneal(steps) is not { } estimate)
            return new(floor, double.NegativeInfinity, IsPrecise: false, Error: 0);

        // A guide that fits one of many peaks misses the rest.
        if (rule == CellRule.Free && care > 1 && plan.IsSparse && steps == plan.LongestAnnealing)
        {
            guide.Widen(camps.Network.NodeCount);
            if (Anneal(WideLength * steps) is { } wide && wide.Own > estimate.Own + HarmlessError)
                estimate = wide;
        }
        return estimate with { Own = Math.Max(estimate.Own, floor) };
    }
}
