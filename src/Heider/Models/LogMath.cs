namespace Heider.Models;

/// <summary>Counting in logarithms. Doing it here spares every run the loading of a numerics library.</summary>
internal static class LogMath
{
    private static readonly double[] Factorials = Tabulate(1024);

    public static double Factorial(long n)
    {
        if (n < Factorials.Length)
            return Factorials[n];

        // Stirling's series, whose next term is below 10⁻¹⁸ here.
        double x = n;
        return (x + 0.5) * Math.Log(x) - x + 0.5 * Math.Log(2 * Math.PI) + 1 / (12 * x) - 1 / (360 * x * x * x);
    }

    public static double Choose(long n, long m) => Factorial(n) - Factorial(m) - Factorial(n - m);

    /// <summary>ln(eᵃ + eᵇ).</summary>
    public static double Add(double a, double b)
    {
        double larger = Math.Max(a, b);
        return double.IsNegativeInfinity(larger) ? larger : larger + Math.Log(1 + Math.Exp(-Math.Abs(a - b)));
    }

    private static double[] Tabulate(int count)
    {
        var table = new double[count];
        for (int n = 2; n < count; n++)
            table[n] = table[n - 1] + Math.Log(n);
        return table;
    }
}
