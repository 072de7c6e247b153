namespace Heider;

/// <summary>Whether the signs show camps, which ones, and how strong the evidence is.</summary>
public sealed class CampsResult : AnalysisResult
{
    /// <summary>
    /// ln 100: the least evidence for a verdict, and the margin within which the simpler reading wins.
    /// </summary>
    internal static readonly double Decisive = Math.Log(100);

    internal CampsResult(SignedNetwork network, CampsOptions options, List<CampReading> readings)
        : base(network)
    {
        Options = options;
        Readings = readings;
        double best = readings.Count == 0 ? 0 : readings.Max(reading => reading.Evidence);
        double needed = Math.Max(Decisive, best - Decisive);
        Reading = readings.Find(reading => reading.Evidence >= needed) ?? NoGroups(network);
        if (Verdict == CampVerdict.None)
        {
            Leading = Reading;
            return;
        }

        TwoCampShare = Strong is null ? null : Math.Clamp(Strong.Evidence / best, 0, 1);
        Share = Math.Max(TwoCampShare ?? 0, Math.Clamp((Weak?.Evidence ?? 0) / best, 0, 1));
        Leading = readings.First(reading => reading == Reading || HoldsMost(reading, best));
    }

    /// <summary>The simplest reading whose evidence is at least ln 100, and within ln 100 of the best.</summary>
    public CampVerdict Verdict => Reading.Kind;

    /// <summary>The reading of the verdict; one group if that is <see cref="CampVerdict.None"/>.</summary>
    public CampReading Reading { get; }

    /// <summary>
    /// The simplest reading that holds most of the evidence, with which the text opens. On a large network
    /// that is two camps with small exceptions, this is the two camps, and <see cref="Reading"/> is finer.
    /// </summary>
    public CampReading Leading { get; }

    /// <summary>Two camps; null if not tried.</summary>
    public CampReading? Strong => Of(CampVerdict.Strong);

    /// <summary>Three or more camps; null if not tried.</summary>
    public CampReading? Weak => Of(CampVerdict.Weak);

    /// <summary>Groups with any mix of signs; null if not tried.</summary>
    public CampReading? Relaxed => Of(CampVerdict.Relaxed);

    /// <summary>
    /// The better of the strong and the weak evidence over the best evidence, from 0 to 1; null without groups.
    /// </summary>
    public double? Share { get; }

    /// <summary>The same for two camps alone; also null if they were not tried.</summary>
    public double? TwoCampShare { get; }

    /// <summary>For each k that was weighed, the evidence under the camp rule and with free cells.</summary>
    public IReadOnlyList<(int K, double Camps, double Free)> EvidenceByK { get; internal init; } = [];

    /// <summary>Whether the search did all its work.</summary>
    public SearchEnd End { get; internal init; }

    internal CampsOptions Options { get; }

    /// <summary>Those that were tried, from the simplest on.</summary>
    internal List<CampReading> Readings { get; }

    /// <summary>The readings, other than the verdict's, whose evidence is within ln 100 of it.</summary>
    internal List<CampReading> CloseCalls =>
        Readings.FindAll(reading => reading != Reading && Math.Abs(reading.Evidence - Reading.Evidence) <= Decisive);

    /// <summary>The evidence was still rising at the largest k that the search allows.</summary>
    internal bool Capped { get; init; }

    /// <summary>Every figure is a sum over all partitions, and none an estimate.</summary>
    internal bool IsExact { get; init; }

    /// <summary>The nodes without links, which cannot be placed.</summary>
    internal int Unplaced { get; init; }

    /// <summary>The connected components that hold links.</summary>
    internal int Components { get; init; }

    internal override T Accept<T>(Analyses.IResultVisitor<T> visitor) => visitor.Visit(this);

    private static CampReading NoGroups(SignedNetwork network)
    {
        var firmness = new double[network.NodeCount];
        Array.Fill(firmness, 1);
        return new(network, CampVerdict.None, 0, new(new int[network.NodeCount]), firmness);
    }

    // Any two of three clear camps, taken as one, already hold over half the evidence, so two camps must hold more to
    // lead.
    private bool HoldsMost(CampReading reading, double best) =>
        reading.Evidence >= Decisive
        && reading.Evidence > best / 2
        && (reading.Kind != CampVerdict.Strong || reading.Evidence >= 0.75 * (Weak?.Evidence ?? 0));

    private CampReading? Of(CampVerdict kind) => Readings.Find(reading => reading.Kind == kind);
}
