namespace Heider.Models;

/// <summary>
/// The model of the signs alone, in logarithms. The links are taken as given, and each cell's chance of a negative
/// sign is integrated out. The evidence for k groups is ln Σ prior × Z / Z₀ over their partitions.
/// </summary>
internal static class SignEvidence
{
    private const int Remembered = 128;
    private static readonly double LogTwo = Math.Log(2);
    private static readonly double[] SmallCampCells = new double[Remembered * Remembered];

    /// <summary>ln B(b+1, a+1), for a cell with a positive and b negative links.</summary>
    public static double FreeCell(long positive, long negative) =>
        LogMath.Factorial(positive) + LogMath.Factorial(negative) - LogMath.Factorial(positive + negative + 1);

    /// <summary>
    /// ln 2 B(½; other+1, wanted+1): the free cell, doubled, times the chance that the wanted sign leads.
    /// </summary>
    public static double CampCell(long wanted, long other)
    {
        if ((wanted | other) >= Remembered)
            return FreeCell(wanted, other) + LogTwo + LogLeads(wanted, other);

        // Threads that race here write the same value.
        ref double known = ref SmallCampCells[wanted * Remembered + other];
        if (known == 0 && wanted + other > 0)
            known = FreeCell(wanted, other) + LogTwo + LogLeads(wanted, other);
        return known;
    }

    /// <summary>ln of Π N_r! / (N! C(N−1, k−1)), the prior of a partition into labelled, non-empty groups.</summary>
    public static double PartitionPrior(ReadOnlySpan<int> sizes)
    {
        double orders = 0;
        long nodes = 0;
        foreach (int size in sizes)
        {
            orders += LogMath.Factorial(size);
            nodes += size;
        }
        return orders - LogMath.Factorial(nodes) - LogMath.Choose(nodes - 1, sizes.Length - 1);
    }

    /// <summary>
    /// ln of the chance that a Beta(other+1, wanted+1) variable is below ½, which is that of at most "wanted" heads in
    /// wanted + other + 1 fair tosses.
    /// </summary>
    public static double LogLeads(long wanted, long other)
    {
        long tosses = wanted + other + 1;
        double lead = wanted - other;
        if (lead <= 0)
            return LogAtMostHeads(wanted, tosses);
        if (lead * lead > 80.0 * tosses)
            return 0;
        return Math.Log(1 - Math.Exp(LogAtMostHeads(other, tosses)));
    }

    /// <summary>For fewer than half the tosses, where the terms fall from the first.</summary>
    private static double LogAtMostHeads(long most, long tosses)
    {
        double sum = 0;
        double term = 1;
        for (long heads = most; term > 1e-16 * sum; heads--)
        {
            sum += term;
            term *= (double)heads / (tosses - heads + 1);
        }
        return LogMath.Choose(tosses, most) + Math.Log(sum) - tosses * LogTwo;
    }
}
