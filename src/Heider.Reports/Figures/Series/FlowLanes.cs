namespace Heider.Reports;

/// <summary>A lane and a colour for each camp of a flow, which it keeps through the series.</summary>
internal sealed class FlowLanes
{
    public const int MostLanes = 20;

    // The lane that the smallest camps share. Camps are numbered from 1.
    private const int Rest = 0;
    private const double BarsHeight = 260;
    private const double TallestNode = 10;
    private const double LowestLane = 9;

    private readonly HashSet<int> own;
    private readonly Dictionary<int, double> middles = [];

    public FlowLanes(Flow flow, double top)
    {
        var totals = flow.Places.SelectMany(flow.Sizes).GroupBy(camp => camp.Key, camp => camp.Value);
        List<int> bySize = [.. totals.OrderByDescending(camp => camp.Sum()).Select(camp => camp.Key)];
        own = [.. bySize.Take(MostLanes)];
        Pooled = bySize.Count - own.Count;

        // The palette's last colour is the ink, which is kept for the nodes that switched.
        Coloured = [.. bySize.Take(Palette.GroupCount - 1).Order()];

        var sizes = flow.Places.SelectMany(place => Sizes(flow, place)).ToLookup(lane => lane.Key, lane => lane.Value);
        Scale = Math.Min(TallestNode, BarsHeight / sizes.Sum(lane => lane.Max()));
        double gap = Math.Clamp(90.0 / sizes.Count, 6, 26);
        foreach (int lane in Arrange([.. bySize.Select(Of).Distinct()], flow.Passages))
        {
            double height = Math.Max(LowestLane, Scale * sizes[lane].Max());
            middles[lane] = top + height / 2;
            Bottom = top + height;
            top = Bottom + gap;
        }
    }

    /// <summary>The height of one node.</summary>
    public double Scale { get; }

    public double Bottom { get; }

    /// <summary>The camps that have a colour of their own, which are the largest.</summary>
    public List<int> Coloured { get; }

    /// <summary>How many camps share the last lane.</summary>
    public int Pooled { get; }

    public IEnumerable<int> All => middles.Keys;

    public static bool IsPooled(int lane) => lane == Rest;

    /// <summary>A camp's lane, which goes by the camp's number if it has it to itself.</summary>
    public int Of(int camp) => own.Contains(camp) ? camp : Rest;

    public double Middle(int lane) => middles[lane];

    public string Colour(int lane) => Coloured.IndexOf(lane) is >= 0 and var at ? Palette.Group(at) : Palette.Rule;

    /// <summary>How many nodes of a network each lane holds.</summary>
    public IEnumerable<KeyValuePair<int, int>> Sizes(Flow flow, int place) =>
        flow.Sizes(place).AggregateBy(camp => Of(camp.Key), 0, (sum, camp) => sum + camp.Value);

    /// <summary>Puts each lane in turn where the nodes that move cross the fewest others.</summary>
    private List<int> Arrange(List<int> lanes, List<Passage> passages)
    {
        const int Rounds = 3;
        var traffic = passages
            .Where(passage => Of(passage.Left) != Of(passage.Joined))
            .SelectMany(passage => passage.Nodes, (passage, _) => (One: Of(passage.Left), Other: Of(passage.Joined)))
            .CountBy(way => way)
            .ToList();
        int Crossings(List<int> order) =>
            traffic.Sum(way => way.Value * (Math.Abs(order.IndexOf(way.Key.One) - order.IndexOf(way.Key.Other)) - 1));

        List<int> best = [.. lanes.OrderBy(IsPooled).ThenBy(lane => lane)];
        foreach (int lane in Enumerable.Repeat(lanes, Rounds).SelectMany(round => round))
        {
            var others = best.FindAll(other => other != lane);
            List<int> Moved(int to) => [.. others[..to], lane, .. others[to..]];
            best = Enumerable.Range(0, lanes.Count).Select(Moved).Prepend(best).MinBy(Crossings)!;
        }
        return best;
    }
}
