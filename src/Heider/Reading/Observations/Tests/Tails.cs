using MathNet.Numerics;

namespace Heider.Reading;

/// <summary>The mean, variance and third cumulant of a number of successes in unlike coin tosses.</summary>
internal readonly record struct Cumulants(double Mean, double Variance, double Third)
{
    public static Cumulants OfToss(double chance) =>
        new(chance, chance * (1 - chance), chance * (1 - chance) * (1 - 2 * chance));

    public static Cumulants operator +(Cumulants a, Cumulants b) =>
        new(a.Mean + b.Mean, a.Variance + b.Variance, a.Third + b.Third);

    public static Cumulants operator *(Cumulants a, double times) =>
        new(a.Mean * times, a.Variance * times, a.Third * times);
}

/// <summary>Two-sided p-values.</summary>
internal static class Tails
{
    private const double LeastVariance = 1e-12;

    /// <summary>Of a count, by the normal curve with corrections for its steps and its skew.</summary>
    public static double OfCount(int observed, Cumulants count)
    {
        double deviation = Math.Sqrt(Math.Max(count.Variance, LeastVariance));
        double skew = count.Variance < LeastVariance ? 0 : count.Third / (6 * deviation * deviation * deviation);
        double lower = Below((observed + 0.5 - count.Mean) / deviation, skew);
        double upper = Below((count.Mean - observed + 0.5) / deviation, -skew);
        return Math.Min(1, 2 * Math.Min(lower, upper));
    }

    /// <summary>Of a correlation, by Fisher's z.</summary>
    public static double OfCorrelation(double correlation, double observations)
    {
        double z = Math.Atanh(Math.Min(Math.Abs(correlation), 1 - 1e-12)) * Math.Sqrt(Math.Max(observations - 3, 0));
        return SpecialFunctions.Erfc(z / Math.Sqrt(2));
    }

    /// <summary>The least magnitude of a correlation whose p is at most this.</summary>
    public static double LeastCorrelation(double p, double observations) =>
        observations <= 3 ? 1 : Math.Tanh(SpecialFunctions.ErfcInv(p) * Math.Sqrt(2 / (observations - 3)));

    private static double Below(double z, double skew)
    {
        double density = Math.Exp(-z * z / 2) / Math.Sqrt(2 * Math.PI);
        return Math.Clamp(SpecialFunctions.Erfc(-z / Math.Sqrt(2)) / 2 + skew * (1 - z * z) * density, 0, 1);
    }
}
