using System.Runtime.CompilerServices;
using Heider.Core;

namespace Heider.Models;

/// <summary>Random chances, from a generator whose sequence never changes.</summary>
internal static class Draws
{
    // With these, 128 layers of equal area end just at the top of the normal curve.
    private const int Layers = 128;
    private const double TailStart = 3.442619855899;
    private const double LayerArea = 9.91256303526217e-3;
    private static readonly double[] Edges = PlaceEdges();

    /// <summary>Marsaglia and Tsang's method, for a shape of at least 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Gamma(double shape, Rng rng)
    {
        double d = shape - 1 / 3.0;
        double c = 1 / Math.Sqrt(9 * d);
        while (true)
        {
            double x = Normal(rng);
            double root = 1 + c * x;
            if (root <= 0)
                continue;
            double v = root * root * root;
            double u = rng.NextDouble();
            if (u < 1 - 0.0331 * x * x * x * x || Math.Log(u) < x * x / 2 + d * (1 - v + Math.Log(v)))
                return d * v;
        }
    }

    /// <summary>A chance q with density in proportion to q^hits (1−q)^misses.</summary>
    public static double Chance(double hits, double misses, Rng rng)
    {
        double first = Gamma(hits + 1, rng);
        return Math.Clamp(first / (first + Gamma(misses + 1, rng)), 1e-15, 1 - 1e-15);
    }

    /// <summary>The same, given that q is below ½.</summary>
    public static double ChanceBelowHalf(double hits, double misses, Rng rng)
    {
        double excess = hits - misses;
        bool halfIsFarInTail = excess > 0.5 * Math.Sqrt(hits + misses + 1);
        while (!halfIsFarInTail)
        {
            double q = Chance(hits, misses, rng);
            if (q < 0.5)
                return q;
        }

        // The log-density is concave, so its tangent at ½ lies above it.
        double slope = 2 * excess;
        while (true)
        {
            double gap = -Math.Log(rng.NextDouble()) / slope;
            if (gap >= 0.5)
                continue;
            double belowTangent = hits * Math.Log(1 - 2 * gap) + misses * Math.Log(1 + 2 * gap) + slope * gap;
            if (Math.Log(rng.NextDouble()) < belowTangent)
                return 0.5 - gap;
        }
    }

    /// <summary>Draws the logarithms of shares from a Dirichlet distribution, given counts and a flat prior.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void LogShares(Span<double> counts, Span<float> logShares, Rng rng)
    {
        double total = 0;
        foreach (ref double count in counts)
        {
            count = Gamma(1 + count, rng);
            total += count;
        }
        for (int r = 0; r < counts.Length; r++)
            logShares[r] = (float)InlineLog.Of(counts[r] / total);
    }

    /// <summary>A standard normal value, by Marsaglia and Tsang's ziggurat.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Normal(Rng rng)
    {
        ulong bits = rng.NextBits();
        int layer = (int)(bits % Layers);
        double x = ((long)bits >> 11) * (1.0 / (1L << 52)) * Edges[layer];
        return Math.Abs(x) < Edges[layer + 1] ? x : NormalAtEdge(layer, x, rng);
    }

    private static double NormalAtEdge(int layer, double x, Rng rng)
    {
        while (layer == 0)
        {
            double beyond = -Math.Log(rng.NextDouble()) / TailStart;
            if (-2 * Math.Log(rng.NextDouble()) > beyond * beyond)
                return Math.CopySign(TailStart + beyond, x);
        }
        double height = Density(Edges[layer]) + rng.NextDouble() * (Density(Edges[layer + 1]) - Density(Edges[layer]));
        return height < Density(x) ? x : Normal(rng);
    }

    private static double Density(double x) => Math.Exp(-x * x / 2);

    /// <summary>The half-widths of layers of equal area, from the base, which includes the tail, up to 0.</summary>
    private static double[] PlaceEdges()
    {
        var edges = new double[Layers + 1];
        edges[0] = LayerArea / Density(TailStart);
        edges[1] = TailStart;
        for (int layer = 2; layer < Layers; layer++)
            edges[layer] = Math.Sqrt(-2 * Math.Log(LayerArea / edges[layer - 1] + Density(edges[layer - 1])));
        return edges;
    }
}
