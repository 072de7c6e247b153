using System.Runtime.CompilerServices;
using Heider.Models;

namespace Heider.Search;

/// <summary>What a stretch of sampling shows of the posterior around one mode: marginals, counts and height.</summary>
internal sealed class Posterior(GroupModel model) : Marginals(model.GroupOf.Length, model.K)
{
    private const float Negligible = 1e-4f;
    private readonly long[] halfSums = new long[2 * model.K * model.K];
    private readonly long[] sizeSums = new long[model.K];
    private double jointSum;
    private double surpriseSum;

    /// <summary>The last draw.</summary>
    public GroupModel Model => model;

    public override void Take(SignModel drawn, double surprise)
    {
        base.Take(drawn, surprise);
        surpriseSum += surprise;
        jointSum += model.LogJoint();
        var counts = model.State.Counts;
        for (int r = 0; r < sizeSums.Length; r++)
            sizeSums[r] += counts.Sizes[r];
        for (int at = 0; at < halfSums.Length; at++)
            halfSums[at] += counts.Halves[at];
    }

    /// <summary>A share of the mean counts, in whole numbers.</summary>
    public GroupCounts MeanCounts(double share)
    {
        var mean = new GroupCounts(K);

        // What rounding takes from a cell goes to the next of its kind, or many small cells would add up wrongly.
        Span<double> owed = stackalloc double[4];
        for (int r = 0; r < K; r++)
        {
            mean.Sizes[r] = (int)(share * sizeSums[r] / Draws);
            for (int place = 2 * r; place < 2 * K; place++)
            {
                var (s, layer) = Math.DivRem(place, 2);
                long halves = halfSums[2 * r * K + place] + (r == s ? 0 : halfSums[2 * (s * K + r) + layer]);
                ref double due = ref owed[(r == s ? 0 : 2) + layer];
                due += share * halves / 2 / Draws;
                int links = halves == 0 ? 0 : (int)due;
                due -= links;
                mean.AddLinks(r, s, layer, links);
            }
        }
        return mean;
    }

    /// <summary>
    /// A quick guess at the evidence, for choosing among starts: the mean joint probability plus the entropy. The
    /// entropy lies between the sum of the nodes' conditional entropies and that of their marginal ones, and to second
    /// order halfway.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double RoughEvidence()
    {
        double marginalEntropy = 0;
        float share = 1f / Draws;
        for (int node = 0; node < Nodes; node++)
        {
            foreach (float sum in Sums.AsSpan(node * Width, K))
            {
                double p = sum * share;
                if (p > Negligible)
                    marginalEntropy -= p * InlineLog.Of(p);
            }
        }

        // n independent draws show only (n − 1) / n of the gap between the two, and about every other draw is one.
        double conditionalEntropy = surpriseSum / Draws;
        double independent = Math.Max(2, Draws / 2.0);
        double gap = (marginalEntropy - conditionalEntropy) * independent / (independent - 1);
        return jointSum / Draws + conditionalEntropy + gap / 2 + LogMath.Factorial(K);
    }
}
