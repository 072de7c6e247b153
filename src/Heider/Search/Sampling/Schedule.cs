namespace Heider.Search;

/// <summary>
/// Decides how much sampling is done. Work is counted in links handled, never in seconds, so one seed gives one answer.
/// Every estimate starts small, and grows only while its error is above what the answer needs.
/// </summary>
internal sealed class Schedule(SignedNetwork network, Effort effort)
{
    // The work of a sweep: for a node, for each further vector of its labels, and for drawing a cell's chance.
    private const double NodeWork = 16;
    private const double VectorWork = 8;
    private const double CellWork = 90;

    // The work of one start; of a first estimate; of one that is reported; and of one on which the verdict turns.
    private const double StartWork = 0.7e6;
    private const double FirstWork = 3e6;
    private const double ReportWork = 3e7;
    private const double VerdictWork = 2e8;

    // So many hidden signs give a loss to within a percent.
    private const double HiddenEnough = 25_000;

    // These many draws give a probability to two digits.
    private const double MostForMembership = 2500;

    private readonly double scale = effort switch
    {
        Effort.Quick => 0.3,
        Effort.Normal => 1,
        _ => 8,
    };

    /// <summary>The search for k stops here, unless the least frustration points to more groups.</summary>
    public int MostGroups =>
        effort switch
        {
            Effort.Quick => 12,
            Effort.Normal => IsLarge ? 24 : 32,
            _ => 48,
        };

    /// <summary>
    /// How many starts a model gets at each k. The more links, the sharper the modes and the surer each start.
    /// </summary>
    public int Starts => (int)Math.Clamp(Math.Sqrt(scale * 6e6 / SweepWork(2, 2)), 1, 4 * Math.Sqrt(Math.Max(scale, 1)));

    /// <summary>Sweeps are so dear that a model gets only one start at each k.</summary>
    public bool IsLarge => Starts == 1;

    /// <summary>How many values of k in a row must bring no gain before the search stops.</summary>
    public int Patience => Math.Min(Starts, 2);

    /// <summary>How many values of k that strides passed over may be weighed for one model.</summary>
    public int FillIns => 3 * Starts - 2;

    /// <summary>How many searches for communities can be afforded.</summary>
    public int CommunitySearches => (int)Math.Min(Affordable(ReportWork, 2) / 50, 4);

    /// <summary>The next k to weigh. The fewer sweeps can be afforded, the longer the stride.</summary>
    public int NextK(int k) =>
        k + Math.Max(1, (int)(k * Math.Clamp(Math.Sqrt(8 / Affordable(ReportWork, 2)), 0.25, 1)));

    /// <summary>The sweeps that a start gets to settle, and as many again to show its height.</summary>
    public int Settling(int k) =>
        (int)
            Math.Clamp(
                Affordable(StartWork, k) / 2,
                LeastSweeps / 4,
                Math.Max(LeastSweeps / 4, 6 + network.NodeCount / 8)
            );

    /// <summary>How many more starts a model may try at a k that could be its best.</summary>
    public int FurtherStarts(int k) => (int)Math.Min(Affordable(ReportWork / 2, k) / Settling(k), 3 * Starts);

    /// <summary>
    /// How many times as long as a start the chains of the highest few modes are; 1 for no such chains.
    /// </summary>
    public int FinalistLength(int k) => (int)Math.Clamp(Affordable(ReportWork / 6, k) / Settling(k), 1, 12);

    /// <summary>How many modes an estimate may sum over.</summary>
    public int MostModes => Starts;

    /// <summary>The sweeps of a first estimate of the evidence at k.</summary>
    public int FirstSweeps(int k, bool isOutOfReach = false) =>
        (int)Math.Max(Affordable(isOutOfReach ? FirstWork / 4 : FirstWork, k), LeastSweeps);

    /// <summary>The sweeps that place the nodes in their groups.</summary>
    /// <param name="k">The number of groups.</param>
    /// <param name="labels">More, if a node also has a level. It then moves more slowly, and gets more sweeps.</param>
    public int MembershipSweeps(int k, int labels)
    {
        double share = labels > k ? 2 / 3.0 : 1 / 3.0;
        double affordable = scale * share * ReportWork / SweepWork(k, labels);
        return (int)Math.Clamp(affordable, LeastSweeps, 3 * share * MostForMembership * scale);
    }

    /// <summary>How many of the tenths are hidden in turn.</summary>
    public int Folds =>
        (int)
            Math.Clamp(
                Math.Ceiling(scale * HiddenEnough * HeldOut.Tenths / Math.Max(network.LinkCount, 1)),
                1,
                HeldOut.Tenths
            );

    /// <summary>The sweeps over which a prediction is averaged.</summary>
    public int PredictionSweeps =>
        (int)Math.Clamp(Affordable(ReportWork / 2, 2), LeastSweeps, 60 * Math.Max(scale / 2, 1));

    /// <summary>The sweeps in which a model forgets the hidden signs that its start was fitted to.</summary>
    public int ForgettingSweeps =>
        (int)Math.Clamp(Affordable(FirstWork, 2), LeastSweeps / 3, 100 * Math.Max(scale / 2, 1));

    public Chains Predicting => new(1, ForgettingSweeps, PredictionSweeps);

    /// <summary>
    /// Five times the work, for a gain that is narrow. One chain may keep a whole circle on one side however long it
    /// runs, so two vary less than one of twice the length.
    /// </summary>
    public Chains Confirming => new(2, 5 * ForgettingSweeps / 2, 5 * PredictionSweeps / 2);

    /// <summary>The sweeps over which a figure for each node is averaged, where two digits will do.</summary>
    public int AveragingSweeps => (int)Math.Clamp(Affordable(FirstWork, 2), LeastSweeps / 2, MostForMembership / 5);

    /// <summary>The sweeps that show which nodes are firm, so that one mode can be told from another.</summary>
    public int ComparingSweeps => Math.Min(AveragingSweeps, 250);

    /// <summary>The sweeps for a better estimate; null if this one will do, or no more can be afforded.</summary>
    /// <param name="last">The estimate so far.</param>
    /// <param name="k">Its number of groups.</param>
    /// <param name="distance">How far it is from the nearest value at which the verdict would change.</param>
    public int? NextSweeps(EvidenceEstimate last, int k, double distance)
    {
        // No reader needs more than two or three digits, and a margin that is four errors away is settled.
        double forReport = Math.Max(0.1, 0.005 * Math.Abs(last.Value));
        double forVerdict = Math.Max(0.1, distance / 4);
        double most =
            last.Error > forVerdict
                ? Math.Max(Affordable(VerdictWork, k), 4 * FirstSweeps(k))
                : Affordable(ReportWork, k);
        double excess = last.Error / Math.Min(forReport, forVerdict);
        if (excess <= 1 || 2 * last.Sweeps > most)
            return null;

        // The error falls as the root of the sweeps.
        return (int)Math.Min(last.Sweeps * Math.Clamp(1.5 * excess * excess, 3, 12), most);
    }

    // With millions of links the modes are sharp, and few sweeps show them.
    private double LeastSweeps => Math.Clamp(11 + Affordable(ReportWork, 2) / 2, 12, 16) * Math.Max(scale / 2, 1);

    private double Affordable(double work, int k) => scale * work / SweepWork(k, k);

    private double SweepWork(int k, int labels)
    {
        int vectors = (labels + 7) / 8;
        double nodes = network.NodeCount * (NodeWork + VectorWork * (vectors - 1));
        return nodes + network.LinkCount * (1.0 + vectors) + CellWork * k * (k + 1) / 2;
    }
}
