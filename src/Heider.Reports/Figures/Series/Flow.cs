using Heider.Batches;

namespace Heider.Reports;

/// <summary>The nodes that go from a camp of one network to a camp of a later one.</summary>
/// <param name="From">The earlier network's place in the series.</param>
/// <param name="To">The later one's.</param>
/// <param name="Left">The number of their earlier camp.</param>
/// <param name="Joined">The number of their later camp.</param>
/// <param name="IsSure">They switched for sure, and not only by their likeliest camp.</param>
/// <param name="Nodes">Who they are.</param>
internal sealed record Passage(int From, int To, int Left, int Joined, bool IsSure, List<string> Nodes)
{
    public bool Stays => Left == Joined;
}

/// <summary>The networks that a flow figure draws, and how the nodes pass from each to the next.</summary>
internal sealed class Flow
{
    // More would leave no room for ribbons between the bars, or make the file large.
    private const int MostColumns = 64;
    private const int MostBars = 640;

    private readonly List<BatchRow> rows;

    public Flow(CampSeries series)
    {
        rows = series.Rows;
        List<int> all = [.. Enumerable.Range(0, rows.Count).Where(place => CanDraw(rows[place]))];
        Available = all.Count;

        // Networks closer than the lag may share observations, so they are not compared here either.
        int bars = all.Sum(place => At(place).Count);
        double crowding = Math.Max((double)rows.Count / MostColumns, (double)bars / MostBars);
        int stride = Math.Max(series.Lag, (int)Math.Ceiling(crowding));
        foreach (int place in all.Where(place => Places.Count == 0 || place - Places[^1] >= stride))
            Places.Add(place);
        if (Places.Count > 1)
            Places[^1] = all[^1];
        Passages = [.. Places.Zip(Places.Skip(1), Between).SelectMany(passages => passages)];
    }

    /// <summary>Of the networks that are drawn.</summary>
    public List<int> Places { get; } = [];

    /// <summary>How many networks could be drawn.</summary>
    public int Available { get; }

    public List<Passage> Passages { get; }

    /// <summary>It has camps or leanings whose nodes can be followed.</summary>
    public static bool CanDraw(BatchRow row) => row.Followed is { IsUntested: false };

    public NetworkCamps At(int place) => rows[place].Followed!;

    /// <summary>The size of each camp of a network, by its number.</summary>
    public IEnumerable<KeyValuePair<int, int>> Sizes(int place) => At(place).Members.CountBy(At(place).NumberOf);

    private IEnumerable<Passage> Between(int from, int to)
    {
        var (earlier, later) = (At(from), At(to));
        var switched = new Step(rows, from, to).Switched.Where(move => move.Left != move.Joined);
        HashSet<string> sure = [.. switched.Select(move => move.Node)];
        return earlier
            .SharedWith(later)
            .GroupBy(
                node => (earlier.NumberOf(node.Before), later.NumberOf(node.After), sure.Contains(node.After.Node)),
                node => node.After.Node,
                ((int Left, int Joined, bool IsSure) way, IEnumerable<string> nodes) =>
                    new Passage(from, to, way.Left, way.Joined, way.IsSure, [.. nodes])
            );
    }
}
