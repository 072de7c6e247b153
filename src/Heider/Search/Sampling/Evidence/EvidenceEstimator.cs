using System.Runtime.InteropServices;
using Heider.Core;
using Heider.Models;

namespace Heider.Search;

/// <summary>Estimates a model's evidence at one k, as a sum over the modes that were found.</summary>
/// <param name="network">The links.</param>
/// <param name="factory">The model.</param>
/// <param name="clusters">The sets of nodes that may move as one.</param>
/// <param name="run">The clock and the threads.</param>
internal sealed class EvidenceEstimator(
    SignedNetwork network,
    GroupModelFactory factory,
    List<int[]> clusters,
    SearchRun run
)
{
    // Beyond this error, what further modes add would be lost in it, and the luckiest of them would lift the sum.
    private const double ErrorThatHidesModes = 1;

    // Fewer sweeps for a further mode would not tell its weight.
    private const int LeastForMode = 100;
    private const int MostRuns = 1000;
    private const int MostDrawsCompared = 64;

    /// <param name="modes">At least one, all with the same k, from the highest down.</param>
    /// <param name="sweeps">For the highest. The others get as many together.</param>
    /// <param name="rng">The random numbers.</param>
    /// <returns>Null if the run was cut.</returns>
    public EvidenceEstimate? Estimate(List<Mode> modes, int sweeps, Rng rng)
    {
        if (Survey(modes[0], sweeps, rng) is not { } highest)
            return null;
        List<Basin> basins = [highest];
        var unreached = modes[1..].FindAll(mode => !highest.Draws.Exists(mode.Firm.Holds));
        int each = sweeps / Math.Max(unreached.Count, 2);
        var unweighed = new List<Mode>();
        foreach (var mode in unreached)
        {
            var basin = highest.Error < ErrorThatHidesModes && each >= LeastForMode ? Survey(mode, each, rng) : null;
            if (basin?.Error < 2 * ErrorThatHidesModes)
                basins.Add(basin);
            else
                unweighed.Add(mode);
        }

        var estimate = Sum([.. basins], rng) with { Sweeps = sweeps };
        basins.ForEach(basin => basin.Posterior.Dispose());
        return WithRoughWeights(estimate, modes[0], unweighed);
    }

    /// <summary>Modes that could not be weighed still bear on the nodes' groups, and on the error.</summary>
    private static EvidenceEstimate WithRoughWeights(EvidenceEstimate estimate, Mode highest, List<Mode> unweighed)
    {
        double missed = 0;
        foreach (var mode in unweighed)
        {
            // Rough evidence is about as uncertain as the estimate, which evens out its differences.
            double weight = Math.Exp((mode.RoughEvidence - highest.RoughEvidence) / Math.Max(1, estimate.Error));
            estimate.Modes.Add(new(mode, weight * estimate.Modes[0].Weight));
            missed += weight * estimate.Modes[0].Weight;
        }
        return estimate with { Error = double.Hypot(estimate.Error, Math.Log(1 + missed) / 2) };
    }

    private static EvidenceEstimate Sum(Basin[] basins, Rng rng)
    {
        double[] logs = Array.ConvertAll(basins, basin => basin.Evidence + Math.Log(OwnShare(basin, basins, rng)));
        double total = double.NegativeInfinity;
        foreach (double log in logs)
            total = LogMath.Add(total, log);

        double variance = 0;
        var modes = new List<Weighted<Mode>>();
        for (int at = 0; at < basins.Length; at++)
        {
            double weight = Math.Exp(logs[at] - total);
            modes.Add(new(basins[at].Mode, weight));
            double error = weight * basins[at].Error;
            variance += error * error;
        }
        return new(total, Math.Sqrt(variance)) { Modes = modes.SortedBy(mode => -mode.Weight) };
    }

    /// <summary>
    /// Chains from two modes may cover the same ground. So each draw is shared among the modes in proportion to their
    /// reference distributions, and a mode keeps the mean share of its own draws.
    /// </summary>
    private static double OwnShare(Basin basin, Basin[] basins, Rng rng)
    {
        if (basins.Length == 1)
            return 1;
        double sum = 0;
        foreach (byte[] draw in basin.Draws)
        {
            double own = 0;
            double all = double.NegativeInfinity;
            foreach (var other in basins)
            {
                double log = Permanent.Log(other.Reference.LogChancesByName(draw), rng);
                own = ReferenceEquals(other, basin) ? log : own;
                all = LogMath.Add(all, log);
            }
            sum += Math.Exp(own - all);
        }

        // Draws that all strayed leave little, but not nothing.
        return Math.Max(sum, 0.5) / basin.Draws.Count;
    }

    // Long runs err less, and many show their error. Beyond a few steps for each node, length no longer helps.
    private int Runs(int sweeps) =>
        (int)Math.Clamp(Math.Max(Math.Sqrt(sweeps / 16.0), sweeps / (10 + 2.0 * network.NodeCount)), 1, MostRuns);

    // A third of the sweeps go to the chain, and a third to each direction of annealing.
    private Basin? Survey(Mode mode, int sweeps, Rng rng)
    {
        int third = sweeps / 3;
        int runs = Runs(third);
        int steps = third / runs + 1;
        var model = factory(mode.State(network));
        var moves = new ClusterMoves(model, clusters);
        var sampler = new GibbsSampler(model, rng) { Clusters = moves };

        // Groups that trade names in the chain will do so in the runs, so the reference should not tell them apart.
        var posterior = new Posterior(model) { Aligns = false };
        var draws = new List<byte[]>();
        sampler.Run(third / 8, null, run);
        for (int at = 0; at < runs; at++)
        {
            sampler.Run(third * 7 / 8 / runs, posterior, run);
            draws.Add([.. model.GroupOf]);
        }
        if (run.ShouldStop())
            return null;

        // A later estimate goes on from where this chain has come to.
        var reached = new Mode(posterior, mode.RoughEvidence);
        var reference = new ReferenceDistribution(posterior, steps);
        var annealing = new AnnealedImportance(network, factory, reference, moves, steps, run);
        var forward = new AnnealingRun[runs];
        var backward = new AnnealingRun[runs];
        for (int at = 0; at < runs; at++)
        {
            if (annealing.Backward(draws[at], rng) is not { } back || annealing.Forward(rng) is not var (there, end))
                return null;
            (forward[at], backward[at]) = (there, back);
            draws.Add(end);
        }
        rng.Shuffle(CollectionsMarshal.AsSpan(draws));
        var (evidence, error) = AcceptanceRatio.Of(forward, backward);
        return new(reached, evidence, error, posterior, reference, draws[..Math.Min(draws.Count, MostDrawsCompared)]);
    }

    /// <summary>The part of the posterior that a chain reaches from one mode.</summary>
    private sealed record Basin(
        Mode Mode,
        double Evidence,
        double Error,
        Posterior Posterior,
        ReferenceDistribution Reference,
        List<byte[]> Draws
    );
}
