using System.Collections.Concurrent;
using MathNet.Numerics;

namespace Heider.Tests;

/// <summary>The evidence for camps from the bare formulas, with another library's beta functions.</summary>
internal static class CampOracle
{
    // The same few arguments come up again and again.
    private static readonly ConcurrentDictionary<(int, int), double> HalfRanges = new();
    private static readonly ConcurrentDictionary<(int, int, string, int), double> LoneLinkSums = new();

    public static Dictionary<string, double> Evidence(SignedNetwork network, int k)
    {
        var links = network.Links.ToList();
        var linked = links.SelectMany(link => new[] { link.Source, link.Target }).Distinct().ToList();
        int n = linked.Count;
        var ends = links.ConvertAll(link => (First: linked.IndexOf(link.Source), Second: linked.IndexOf(link.Target), link.Sign));
        double camps = 0;
        double free = 0;
        double alike = 0;
        foreach (int[] groups in Partitions([], n, k))
        {
            var counts = new int[k, k, 2];
            foreach (var (first, second, sign) in ends)
                counts[Math.Min(groups[first], groups[second]), Math.Max(groups[first], groups[second]), sign > 0 ? 0 : 1]++;
            double prior = Prior(groups, k);
            int Pooled(bool inside, int sign) => ends.Count(end => groups[end.First] == groups[end.Second] == inside && end.Sign == sign);
            alike +=
                prior * HalfRange(Pooled(true, 1), Pooled(true, -1)) * HalfRange(Pooled(false, -1), Pooled(false, 1));
            var (asFree, asCamps) = (prior, prior);
            for (int r = 0; r < k; r++)
            {
                for (int s = r; s < k; s++)
                {
                    var (positive, negative) = (counts[r, s, 0], counts[r, s, 1]);
                    asFree *= SpecialFunctions.Beta(negative + 1, positive + 1);
                    asCamps *= r == s ? HalfRange(positive, negative) : HalfRange(negative, positive);
                }
            }
            free += asFree;
            camps += asCamps;
        }
        double none = SpecialFunctions.Beta(network.NegativeCount + 1, network.PositiveCount + 1);
        return new() { ["camps"] = Math.Log(camps / none), ["free"] = Math.Log(free / none), ["alike"] = Math.Log(alike / none) };
    }

    /// <summary>
    /// For links that share no node. Given the shares and chances they are independent tosses, so the sum over partitions
    /// is a mean over draws from the prior. It is good to about 0.02.
    /// </summary>
    public static double OfLoneLinks(int positive, int negative, string model, int k) =>
        LoneLinkSums.GetOrAdd((positive, negative, model, k), _ => DrawLoneLinks(positive, negative, model, k));

    private static double DrawLoneLinks(int positive, int negative, string model, int k)
    {
        const int Draws = 100_000;
        var random = new Random(1);
        double none = SpecialFunctions.BetaLn(negative + 1, positive + 1);
        double mean = 0;
        for (int draw = 0; draw < Draws; draw++)
        {
            double q = NegativeShare(model, k, random);
            mean += Math.Exp(negative * Math.Log(q) + positive * Math.Log(1 - q) - none) / Draws;
        }

        // That mean allows empty groups, so the partitions into fewer are taken out.
        int n = 2 * (positive + negative);
        double Filling(int used) =>
            Math.Exp(SpecialFunctions.BinomialLn(k, used) + SpecialFunctions.BinomialLn(n - 1, used - 1) - SpecialFunctions.BinomialLn(n + k - 1, k - 1));
        for (int used = 1; used < k; used++)
            mean -= Filling(used) * Math.Exp(OfLoneLinks(positive, negative, model, used));
        return Math.Log(Math.Max(mean, 1e-300) / Filling(k));
    }

    private static double NegativeShare(string model, int k, Random random)
    {
        double[] shares = [.. Enumerable.Range(0, k).Select(_ => -Math.Log(1 - random.NextDouble()))];
        var (pooledInside, pooledBetween) = (random.NextDouble(), random.NextDouble());
        double q = 0;
        for (int r = 0; r < k; r++)
        {
            for (int s = r; s < k; s++)
            {
                double uniform = model != "alike" ? random.NextDouble() : r == s ? pooledInside : pooledBetween;
                double chance = model == "free" ? uniform : r == s ? uniform / 2 : (1 + uniform) / 2;
                q += (r == s ? 1 : 2) * shares[r] * shares[s] * chance;
            }
        }
        return q / (shares.Sum() * shares.Sum());
    }

    private static double HalfRange(int wanted, int other) =>
        HalfRanges.GetOrAdd((other + 1, wanted + 1), shape =>
        {
            var (a, b) = shape;
            return 2 * SpecialFunctions.Beta(a, b) * SpecialFunctions.BetaRegularized(a, b, 0.5);
        });

    /// <summary>Of all k! labellings together.</summary>
    private static double Prior(int[] groups, int k)
    {
        double orders = groups.CountBy(group => group).Aggregate(1.0, (product, size) => product * SpecialFunctions.Factorial(size.Value));
        double labelled = orders / SpecialFunctions.Factorial(groups.Length) / SpecialFunctions.Binomial(groups.Length - 1, k - 1);
        return SpecialFunctions.Factorial(k) * labelled;
    }

    public static IEnumerable<int[]> Partitions(int[] head, int n, int k)
    {
        int used = head.Length == 0 ? 0 : head.Max() + 1;
        if (head.Length == n)
            return used == k ? [head] : [];
        return Enumerable.Range(0, Math.Min(used + 1, k)).SelectMany(group => Partitions([.. head, group], n, k));
    }
}
