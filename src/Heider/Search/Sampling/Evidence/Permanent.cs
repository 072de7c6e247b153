using Heider.Core;
using Heider.Models;

namespace Heider.Search;

/// <summary>The sum over all renamings of k groups of the product of their weights, in logarithms.</summary>
internal static class Permanent
{
    private const int MostPermuted = 8;
    private const double NegligibleSwap = -30;
    private const int Balancings = 20;
    private const int Trials = 32;

    /// <summary>Exact, unless more than eight groups could be mistaken for each other.</summary>
    /// <param name="logs">The weight of giving group r the name s.</param>
    /// <param name="rng">For the estimate beyond that.</param>
    public static double Log(double[,] logs, Rng rng)
    {
        // Under the best names, only groups that could be mistaken for each other need to be permuted together.
        int k = logs.GetLength(0);
        int[] names = BestNames(logs);
        var alike = new DisjointSets(k);
        for (int r = 0; r < k; r++)
        {
            for (int s = 0; s < r; s++)
            {
                if (SwapGain(logs, names, r, s) > NegligibleSwap)
                    alike.Join(r, s);
            }
        }

        double product = 0;
        foreach (int[] groups in new Partition(alike.ToArray()).Members())
        {
            var part = new double[groups.Length, groups.Length];
            for (int r = 0; r < groups.Length; r++)
            {
                for (int s = 0; s < groups.Length; s++)
                    part[r, s] = logs[groups[r], names[groups[s]]];
            }
            product += groups.Length <= MostPermuted ? Exact(part) : Estimate(part, rng);
        }
        return product;
    }

    /// <summary>A renaming, drawn in proportion to its weight by a few passes of exchanges from the best.</summary>
    public static int[] DrawNames(double[,] logs, Rng rng)
    {
        int[] names = BestNames(logs);
        for (int turn = 0; turn < 4 * names.Length; turn++)
        {
            int r = turn % names.Length;
            for (int s = 0; s < r; s++)
            {
                double gain = SwapGain(logs, names, r, s);
                if (gain > NegligibleSwap && rng.NextDouble() * (1 + Math.Exp(-gain)) < 1)
                    (names[r], names[s]) = (names[s], names[r]);
            }
        }
        return names;
    }

    private static int[] BestNames(double[,] logs)
    {
        int k = logs.GetLength(0);
        var gains = new float[k * k];
        for (int at = 0; at < gains.Length; at++)
            gains[at] = (float)(logs[at / k, at % k] - logs[at / k, at / k]);
        var names = new int[k];
        GroupMatching.Match(gains, k, names);
        return names;
    }

    private static double SwapGain(double[,] logs, int[] names, int r, int s) =>
        logs[r, names[s]] + logs[s, names[r]] - logs[r, names[r]] - logs[s, names[s]];

    private static double Exact(double[,] logs)
    {
        // The sum over the ways to give a set of names to the first so many groups.
        int k = logs.GetLength(0);
        var ways = new double[1 << k];
        for (int names = 1; names < ways.Length; names++)
        {
            int r = int.PopCount(names) - 1;
            ways[names] = double.NegativeInfinity;
            for (int name = 0; name < k; name++)
            {
                int bit = 1 << name;
                if ((names & bit) != 0)
                    ways[names] = LogMath.Add(ways[names], ways[names - bit] + logs[r, name]);
            }
        }
        return ways[^1];
    }

    /// <summary>Sequential importance sampling of renamings, once rows and columns are scaled to sum to 1.</summary>
    private static double Estimate(double[,] logs, Rng rng)
    {
        int k = logs.GetLength(0);
        double scale = 0;
        double diagonal = 0;
        var weights = new double[k * k];
        for (int r = 0; r < k; r++)
        {
            double top = double.NegativeInfinity;
            for (int s = 0; s < k; s++)
                top = Math.Max(top, logs[r, s]);
            for (int s = 0; s < k; s++)
                weights[r * k + s] = Math.Exp(Math.Max(logs[r, s] - top, -500));
            scale += top;
            diagonal += logs[r, r];
        }
        for (int turn = 0; turn < Balancings; turn++)
            scale += Normalise(weights, k, lineStep: 1, step: k) + Normalise(weights, k, lineStep: k, step: 1);

        double sum = double.NegativeInfinity;
        for (int trial = 0; trial < Trials; trial++)
            sum = LogMath.Add(sum, LogWeightOfTrial(weights, k, rng));
        return Math.Max(diagonal, scale + sum - Math.Log(Trials));
    }

    private static double Normalise(double[] weights, int k, int lineStep, int step)
    {
        double logScale = 0;
        for (int first = 0; first < k * lineStep; first += lineStep)
        {
            double sum = 0;
            for (int at = 0; at < k; at++)
                sum += weights[first + at * step];
            for (int at = 0; at < k; at++)
                weights[first + at * step] /= sum;
            logScale += Math.Log(sum);
        }
        return logScale;
    }

    private static double LogWeightOfTrial(double[] weights, int k, Rng rng)
    {
        int[] left = DisjointSets.Identity(k);
        double logWeight = 0;
        for (int r = 0; r < k; r++)
        {
            double sum = 0;
            for (int at = r; at < k; at++)
                sum += weights[r * k + left[at]];
            logWeight += Math.Log(sum);
            double point = rng.NextDouble() * sum;
            int chosen = r;
            while (chosen < k - 1 && (point -= weights[r * k + left[chosen]]) > 0)
                chosen++;
            (left[r], left[chosen]) = (left[chosen], left[r]);
        }
        return logWeight;
    }
}
