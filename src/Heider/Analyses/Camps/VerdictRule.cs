namespace Heider.Analyses;

/// <summary>
/// Chooses among the readings by their evidence. Each margin of ln 100 must be cleared by twice the standard error of
/// that comparison, so an estimate's luck can neither make groups nor make them finer.
/// </summary>
internal static class VerdictRule
{
    /// <summary>
    /// ln 100: the least evidence for a verdict, and the margin within which the simpler reading wins.
    /// </summary>
    public static readonly double Decisive = Math.Log(100);

    /// <summary>
    /// What two camps must hold of the evidence for more, to lead. Any two of three clear camps, taken as one, already
    /// hold over half.
    /// </summary>
    public const double TwoCampsOfMore = 0.75;

    public static bool BeatsChance(Weighing reading) => reading.Evidence - 2 * reading.Error >= Decisive;

    /// <summary>
    /// The verdict is the simplest reading that beats chance and that no other beats. The simplest that beats chance
    /// and holds most of the evidence leads, or else the verdict's.
    /// </summary>
    /// <param name="readings">From the simplest on.</param>
    /// <param name="superseded">Those that give way to three or more camps; see <see cref="SmallCamps"/>.</param>
    public static (CampVerdict Verdict, CampVerdict Leading) Choose(
        List<Weighing> readings,
        List<CampVerdict> superseded
    )
    {
        var verdict = readings.Find(reading =>
            BeatsChance(reading) && !readings.Exists(other => Beats(other, reading))
        );
        if (verdict is null)
            return (CampVerdict.None, CampVerdict.None);
        var leading = readings.First(reading =>
            reading == verdict || (BeatsChance(reading) && reading.Evidence > NeededToLead(reading, readings))
        );

        CampVerdict Kind(Weighing reading) => superseded.Contains(reading.Kind) ? CampVerdict.Weak : reading.Kind;
        return (Kind(verdict), Kind(leading));
    }

    /// <summary>How far a reading's evidence is from the nearest value at which the answer could change.</summary>
    public static double Distance(Weighing reading, List<Weighing> readings)
    {
        double best = readings.Max(other => other.Evidence);
        double distance = Math.Max(Math.Abs(reading.Evidence - Decisive), best - reading.Evidence - 2 * Decisive);
        if (best < Decisive)
            return distance;
        foreach (var other in readings.FindAll(other => other != reading))
        {
            var (simpler, finer) = other.Kind < reading.Kind ? (other, reading) : (reading, other);
            distance = Math.Min(distance, Math.Abs(finer.Evidence - simpler.Evidence - Decisive));
        }
        return reading.Kind == CampVerdict.Relaxed
            ? distance
            : Math.Min(distance, Math.Abs(reading.Evidence - NeededToLead(reading, readings)));
    }

    private static bool Beats(Weighing first, Weighing second) =>
        first.Evidence - second.Evidence - 2 * double.Hypot(first.Error, second.Error) > Decisive;

    private static double NeededToLead(Weighing reading, List<Weighing> readings)
    {
        double half = readings.Max(other => other.Evidence) / 2;
        var weak = reading.Kind == CampVerdict.Strong ? readings.Find(other => other.Kind == CampVerdict.Weak) : null;
        return Math.Max(half, TwoCampsOfMore * (weak?.Evidence ?? 0));
    }
}
