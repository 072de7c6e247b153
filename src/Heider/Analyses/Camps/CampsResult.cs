using Heider.Analyses;

namespace Heider;

/// <summary>Whether the signs show camps, which ones, and how strong the evidence is.</summary>
public sealed class CampsResult : AnalysisResult
{
    private NegativeNodes? givers;
    private NegativeNodes? drawers;

    internal CampsResult(
        SignedNetwork network,
        CampsOptions options,
        List<CampReading> readings,
        Headline headline,
        SearchEnd end = SearchEnd.Completed
    )
        : base(network)
    {
        Options = options;
        Readings = readings;
        End = end;
        Reading = Of(headline.Verdict) ?? CampReading.NoGroups(network);
        Leading = Of(headline.Leading) ?? Reading;
        Answer = headline.Answer;
        WouldBe = Answer == CampAnswer.Undecided ? headline.Groups[0] : null;

        // After a cut, the best evidence is not known, and so neither is any share of it.
        if (end != SearchEnd.Completed || !readings.Exists(reading => VerdictRule.BeatsChance(reading.Weighing!)))
            return;
        double best = readings.Max(reading => reading.Evidence);
        TwoCampShare = Strong is null ? null : Math.Clamp(Strong.Evidence / best, 0, 1);
        Share = Math.Max(TwoCampShare ?? 0, Math.Clamp((Weak?.Evidence ?? 0) / best, 0, 1));
    }

    /// <summary>
    /// The simplest reading whose evidence is at least ln 100 and that no other beats by as much, each time with twice
    /// the error to spare. It is camps only if they pass <see cref="Check"/>, and none if unequal nodes explain as
    /// much.
    /// </summary>
    public CampVerdict Verdict => Reading.Kind;

    /// <summary>
    /// The form of the answer. It tells apart the reasons for which the verdict may be none or relaxed.
    /// </summary>
    public CampAnswer Answer { get; }

    /// <summary>The reading of the verdict; one group if that is <see cref="CampVerdict.None"/>.</summary>
    public CampReading Reading { get; }

    /// <summary>
    /// The reading with which the text opens; its partition is the membership. On a large network that is two camps
    /// with small exceptions, this is the two camps, and <see cref="Reading"/> is finer.
    /// </summary>
    public CampReading Leading { get; }

    /// <summary>Two camps; null if not tried.</summary>
    public CampReading? Strong => Of(CampVerdict.Strong);

    /// <summary>Three or more camps; null if not tried.</summary>
    public CampReading? Weak => Of(CampVerdict.Weak);

    /// <summary>Groups with any mix of signs; null if not tried.</summary>
    public CampReading? Relaxed => Of(CampVerdict.Relaxed);

    /// <summary>
    /// The better of the strong and the weak evidence over the best evidence, from 0 to 1. Null if none beats
    /// chance, or if the search was cut short.
    /// </summary>
    public double? Share { get; }

    /// <summary>The same for two camps alone; also null if they were not tried.</summary>
    public double? TwoCampShare { get; }

    /// <summary>For each k that was weighed, the evidence under the camp rule and with free cells.</summary>
    public IReadOnlyList<(int K, double Camps, double Free)> EvidenceByK =>
        field ??= Weighings
            .FindAll(camps => camps.Hypothesis == Hypothesis.Camps)
            .ConvertAll(camps => (camps.K, camps.Evidence, Weighed(Hypothesis.Free, camps.K)!.Evidence));

    /// <summary>How the camps fared on hidden signs. Null without links, or if the search was cut short.</summary>
    public CampCheck? Check { get; internal init; }

    /// <summary>
    /// For each node, the chance that a tie between it and a typical node is negative. Empty without a check.
    /// </summary>
    public IReadOnlyList<double> Negativity =>
        field ??= Network.IsDirected ? [.. Gives.Zip(Draws, (gives, draws) => (gives + draws) / 2)] : Gives;

    /// <summary>The same for an arc from the node. It differs only in a directed network.</summary>
    public IReadOnlyList<double> Gives { get; internal init; } = [];

    /// <summary>The same for an arc to the node.</summary>
    public IReadOnlyList<double> Draws { get; internal init; } = [];

    /// <summary>The nodes that have links, but no positive one in their group of <see cref="Leading"/>.</summary>
    public IReadOnlyList<int> Unattached => Leading.Shape.Unattached;

    /// <summary>Whether the search did all its work.</summary>
    public SearchEnd End { get; }

    internal CampsOptions Options { get; }

    /// <summary>What the camps would be, where the data neither show them nor rule them out.</summary>
    internal CampReading? WouldBe { get; }

    /// <summary>
    /// The nodes that hold the negative ties, by those that they give and draw; or twice by their links.
    /// </summary>
    internal (NegativeNodes Givers, NegativeNodes Drawers) NegativeNodes
    {
        get
        {
            givers ??= new(Network, Gives, Network.IsDirected ? TieEnd.Source : TieEnd.Either);
            drawers ??= Network.IsDirected ? new(Network, Draws, TieEnd.Target) : givers;
            return (givers, drawers);
        }
    }

    /// <summary>Those that were tried, from the simplest on.</summary>
    internal List<CampReading> Readings { get; }

    /// <summary>Every hypothesis at every k that was weighed, by rising k.</summary>
    internal List<Weighing> Weighings { get; init; } = [];

    /// <summary>The readings, other than the verdict's, that are within ln 100 and twice the error of it.</summary>
    internal List<CampReading> CloseCalls =>
        Readings.FindAll(reading =>
            reading != Reading
            && Math.Abs(reading.Evidence - Reading.Evidence)
                <= VerdictRule.Decisive + 2 * double.Hypot(reading.Error, Reading.Error)
        );

    /// <summary>The evidence was still rising at the largest k that the search allows.</summary>
    internal bool Capped { get; init; }

    /// <summary>Every figure is a sum over all partitions, and none an estimate.</summary>
    internal bool IsExact => Weighings.TrueForAll(weighing => weighing.Error == 0);

    /// <summary>False if the search was cut before the evidence had been followed up until it fell.</summary>
    internal bool WeighedEveryK { get; init; } = true;

    /// <summary>The nodes without links, which cannot be placed.</summary>
    internal int Unplaced { get; init; }

    /// <summary>The connected components that hold links.</summary>
    internal int Components { get; init; }

    internal override T Accept<T>(IResultVisitor<T> visitor) => visitor.Visit(this);

    internal Weighing? Weighed(Hypothesis hypothesis, int k) =>
        Weighings.Find(weighing => weighing.Hypothesis == hypothesis && weighing.K == k);

    private CampReading? Of(CampVerdict kind) => Readings.Find(reading => reading.Kind == kind);
}
