using Heider.Core;

namespace Heider.Search;

/// <summary>
/// A lower bound on frustration. Every frustrated cycle holds a misplaced link, so cycles that together use no link
/// beyond its weight add up to a bound. Each cycle is a negative link and a path between its ends. Short cycles are
/// packed first, within a budget of steps.
/// </summary>
internal sealed class CyclePacking : IDisposable
{
    private const int StepsBetweenLooksAtClock = 100_000;
    private static readonly int[] LongestPaths = [2, 3, 4, 7, int.MaxValue];

    // A pass for squares alone would use up a tight budget. Triangles are cheap to look for.
    private static readonly int[] LongestPathsInHaste = [2, 4, 7, int.MaxValue];
    private readonly ResidualGraph graph;
    private readonly ShortestPaths paths;
    private readonly List<int> path = [];

    // The negative links that may still close a cycle, by the states at their ends.
    private readonly List<(int From, int To, double Room)> open = [];
    private long nextLookAtClock;

    public CyclePacking(WeightedGraph links, bool twoBlocks)
    {
        graph = new(links, twoBlocks);
        paths = new(graph);
        open.Capacity = twoBlocks ? 0 : (links.Offsets[^1] - graph.StepCount) / 2;
        for (int node = 0; node < links.Count; node++)
        {
            for (int at = links.Offsets[node]; at < links.Offsets[node + 1]; at++)
            {
                if ((links.Weights[at] < 0) & (links.Adjacent[at] > node))
                    open.Add((graph.StateOf(node), graph.StateOf(links.Adjacent[at]), -links.Weights[at]));
            }
        }
    }

    /// <summary>Is shown the nodes of each cycle, in their order round it.</summary>
    public Action<int[]>? Packed { get; init; }

    /// <param name="budget">About the most steps to take.</param>
    /// <param name="run">The clock.</param>
    public double Bound(long budget, SearchRun run)
    {
        double bound = 0;

        foreach (int longest in budget < 1000L * open.Count ? LongestPathsInHaste : LongestPaths)
        {
            long allowance = (budget - paths.Steps) / Math.Max(open.Count, 1) * 4;

            // In a dense network, less than this would not reach even a triangle.
            allowance = Math.Max(allowance, 4L * graph.StepCount / graph.NodeCount);
            int stillOpen = 0;
            for (int link = 0; link < open.Count; link++)
            {
                if (paths.Steps > budget || IsDue(run))
                    return bound;
                var (from, to, room) = open[link];

                // With two blocks, the paths of other cycles use negative links too.
                room = graph.TwoBlocks ? graph.Room(from, to + 1) : room;
                var outcome = PathOutcome.GaveUp;
                while (room > 0)
                {
                    outcome = paths.Find(from, to, longest, allowance, path);
                    if (outcome != PathOutcome.Found || CrossesLinkTwice())
                        break;
                    double amount = Pack(room);
                    bound += amount;
                    room -= amount;
                }
                if (room > 0 && outcome != PathOutcome.None)
                    open[stillOpen++] = (from, to, room);
            }
            open.RemoveRange(stillOpen, open.Count - stillOpen);
        }
        return bound;
    }

    public void Dispose() => graph.Dispose();

    // With two sides a walk can cross one link twice, and would then use it beyond its weight.
    private bool CrossesLinkTwice()
    {
        for (int at = 1; graph.TwoBlocks && at < path.Count; at++)
        {
            for (int earlier = 0; earlier < at; earlier++)
            {
                if (LinkAfter(earlier) == LinkAfter(at))
                    return true;
            }
        }
        return false;
    }

    private (int Low, int High) LinkAfter(int place)
    {
        int node = graph.NodeOf(path[place]);
        int next = graph.NodeOf(path[(place + 1) % path.Count]);
        return (Math.Min(node, next), Math.Max(node, next));
    }

    private bool IsDue(SearchRun run)
    {
        if (paths.Steps < nextLookAtClock)
            return false;
        nextLookAtClock = paths.Steps + StepsBetweenLooksAtClock;
        return run.ShouldStop();
    }

    /// <summary>Packs as much of the path's cycle as fits, given the room on its negative link.</summary>
    private double Pack(double room)
    {
        // Weights are whole numbers, so every link that is left has room for 1.
        double amount = room;
        for (int at = 1; at < path.Count && amount > 1; at++)
            amount = double.MinNative(amount, graph.Room(path[at - 1], path[at]));
        for (int at = 1; at < path.Count; at++)
            graph.Use(path[at - 1], path[at], amount);
        if (graph.TwoBlocks)
            graph.Use(path[0], path[^1] + 1, amount);
        paths.NoteUse(path[1]);
        Packed?.Invoke([.. path.ConvertAll(graph.NodeOf)]);
        return amount;
    }
}
