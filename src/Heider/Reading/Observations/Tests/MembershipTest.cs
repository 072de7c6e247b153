namespace Heider.Reading;

/// <summary>
/// Counts two nodes' shared events, against the bipartite configuration model, which keeps every node's and every
/// event's total on average. Nodes with one total are alike in it, and so are events. The strength is the excess of
/// shared events over the larger of the numbers seen and expected.
/// </summary>
internal sealed class MembershipTest : PairTest
{
    private const int MostRounds = 1000;
    private const double Settled = 1e-12;
    private readonly BitRows events;
    private readonly int[] classOf;
    private readonly Cumulants[,] expected;

    public MembershipTest(ObservationTable table)
    {
        events = new(table, value => value > 0);
        var attendance = new int[table.Count];
        var totals = new int[table.Nodes];
        for (int node = 0; node < totals.Length; node++)
        {
            var row = table.Row(node);
            totals[node] = events.Shared(node, node);
            for (int at = 0; at < row.Length; at++)
                attendance[at] += row[at] > 0 ? 1 : 0;
        }
        var nodeClasses = Classes(totals);
        var eventClasses = Classes(attendance);
        int[] sorted = Array.ConvertAll(nodeClasses, one => one.Total);
        classOf = Array.ConvertAll(totals, total => Array.BinarySearch(sorted, total));

        double[][] chances = Fit(nodeClasses, eventClasses);
        expected = new Cumulants[chances.Length, chances.Length];
        for (int r = 0; r < chances.Length; r++)
        {
            for (int s = 0; s <= r; s++)
            {
                for (int kind = 0; kind < eventClasses.Length; kind++)
                    expected[r, s] += Cumulants.OfToss(chances[r][kind] * chances[s][kind]) * eventClasses[kind].Count;
                expected[s, r] = expected[r, s];
            }
        }
    }

    public override int Nodes => classOf.Length;

    protected override TestedPair Test(int source, int target)
    {
        int shared = events.Shared(source, target);
        var count = expected[classOf[source], classOf[target]];
        double strength = count.Mean == 0 ? 0 : (shared - count.Mean) / Math.Max(shared, count.Mean);
        return new(source, target, strength, Tails.OfCount(shared, count));
    }

    private static (int Total, int Count)[] Classes(int[] totals) =>
        [.. totals.CountBy(total => total).Select(one => (one.Key, one.Value)).Order()];

    /// <summary>The chance xy / (1 + xy) that a node of each class is at an event of each class.</summary>
    private static double[][] Fit((int Total, int Count)[] nodes, (int Total, int Count)[] events)
    {
        double scale = Math.Sqrt(Math.Max(1, nodes.Sum(one => (double)one.Total * one.Count)));
        double[] x = Array.ConvertAll(nodes, one => one.Total / scale);
        double[] y = Array.ConvertAll(events, one => one.Total / scale);
        for (int round = 0; round < MostRounds; round++)
        {
            if (Update(x, nodes, y, events) + Update(y, events, x, nodes) < Settled)
                break;
        }
        return Array.ConvertAll(x, own => Array.ConvertAll(y, other => own * other / (1 + own * other)));
    }

    /// <returns>The greatest relative change.</returns>
    private static double Update(
        double[] own,
        (int Total, int Count)[] classes,
        double[] other,
        (int Total, int Count)[] others
    )
    {
        double change = 0;
        for (int r = 0; r < own.Length; r++)
        {
            if (classes[r].Total == 0)
                continue;
            double sum = 0;
            for (int s = 0; s < other.Length; s++)
                sum += others[s].Count * other[s] / (1 + own[r] * other[s]);
            change = Math.Max(change, Math.Abs(classes[r].Total / sum / own[r] - 1));
            own[r] = classes[r].Total / sum;
        }
        return change;
    }
}
