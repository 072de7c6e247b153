using Heider.Core;
using Heider.Search;

namespace Heider;

/// <summary>
/// Finds frustrated cycles whose links are, in sum, less than once misplaced: shortest paths from both ends of each
/// negative link.
/// </summary>
internal sealed class ViolatedCycles(LinkGraph graph)
{
    private readonly Side[] sides = [new(graph.StateCount), new(graph.StateCount)];
    private readonly (int[] Targets, int[] Links) steps = graph.ListSteps();

    // A small length for every link favours short cycles, which make stronger constraints. No path adds up to 1 by it.
    private readonly double hop = 0.02 / (graph.StateCount + 1000);
    private int search;

    public List<int[]> Find(double[] misplaced, SearchRun run)
    {
        var cycles = new List<int[]>();
        foreach (int link in graph.NegativeLinks())
        {
            if (misplaced[link] < 0.999 && !run.ShouldStop() && Through(link, misplaced) is { } cycle)
                cycles.Add(cycle);
        }
        return cycles;
    }

    private int[]? Through(int link, double[] misplaced)
    {
        var (from, to) = graph.Ends(link);
        sides[0].Start(from, ++search);
        sides[1].Start(to, search);
        double shortest = 0.999 - misplaced[link];
        int meeting = -1;
        while (sides[0].Nearest + sides[1].Nearest < shortest)
        {
            var (near, far) = sides[0].Work <= sides[1].Work ? (sides[0], sides[1]) : (sides[1], sides[0]);
            near.Queue.TryDequeue(out int state, out double distance);
            if (distance > near.Visits[state].Distance)
                continue;
            near.Work += graph.Offsets[state + 1] - graph.Offsets[state];
            for (int at = graph.Offsets[state]; at < graph.Offsets[state + 1]; at++)
            {
                int next = steps.Targets[at];
                int over = steps.Links[at];
                double reach = distance + misplaced[over] + hop;
                if (reach >= shortest || (near.Visits[next].Search == search && near.Visits[next].Distance <= reach))
                    continue;
                near.Visits[next] = (search, reach, state, over);
                near.Queue.Enqueue(next, reach);
                if (far.Visits[next].Search == search && reach + far.Visits[next].Distance < shortest)
                    (shortest, meeting) = (reach + far.Visits[next].Distance, next);
            }
        }
        if (meeting < 0)
            return null;
        return [.. sides[0].Path(meeting).Concat(sides[1].Path(meeting)).Append(link).Distinct().Order()];
    }

    private sealed class Side(int states)
    {
        public (int Search, double Distance, int Before, int Link)[] Visits { get; } =
            new (int, double, int, int)[states];

        public PriorityQueue<int, double> Queue { get; } = new();

        public double Nearest => Queue.TryPeek(out _, out double distance) ? distance : double.PositiveInfinity;

        public long Work { get; set; }

        public void Start(int state, int search)
        {
            (Visits[state], Work) = ((search, 0, -1, 0), 0);
            Queue.Clear();
            Queue.Enqueue(state, 0);
        }

        public IEnumerable<int> Path(int state)
        {
            for (; Visits[state].Before >= 0; state = Visits[state].Before)
                yield return Visits[state].Link;
        }
    }
}
