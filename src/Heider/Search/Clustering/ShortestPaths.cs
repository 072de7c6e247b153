using System.Runtime.CompilerServices;

namespace Heider.Search;

internal enum PathOutcome
{
    Found,
    GaveUp,
    None,
}

/// <summary>Shortest paths in a graph whose links are used up one by one.</summary>
internal sealed class ShortestPaths(ResidualGraph graph)
{
    private const int NoState = -1;

    // One byte for each state, so that the marks stay in the cache. The second side takes a fresh value each time.
    private readonly byte[] marks = new byte[graph.StateCount];
    private readonly Side first = new(graph.StateCount);
    private readonly Side second = new(graph.StateCount);

    // Searches come in runs from one state, often a hub, so the first side keeps its neighbours for the next.
    private int keptFrom = NoState;
    private long keptAhead;

    /// <summary>The steps that all searches have taken.</summary>
    public long Steps { get; private set; }

    /// <summary>
    /// Searches breadth-first from both ends, always widening the side that has fewer steps to look at.
    /// </summary>
    /// <param name="from">One end.</param>
    /// <param name="to">The other, which is no neighbour of the first.</param>
    /// <param name="longest">The most links in the path.</param>
    /// <param name="allowance">The most steps to take.</param>
    /// <param name="path">Is filled with the path's states, from the first end to the other.</param>
    public PathOutcome Find(int from, int to, int longest, long allowance, List<int> path)
    {
        if (second.Mark == byte.MaxValue)
        {
            Array.Clear(marks);
            second.Mark = first.Mark;
            keptFrom = NoState;
        }
        BeginWithNeighbours(from);
        second.Mark++;
        Begin(second, to);
        long limit = Steps + allowance;
        for (int length = 2; length <= longest; length++)
        {
            var near = first.Ahead <= second.Ahead ? first : second;
            var far = near == first ? second : first;
            if (near.Ahead == 0)
                return PathOutcome.None;

            // Looking costs far less than widening, and the last level needs no more.
            var (state, meeting) = Look(near, far.Mark, limit);
            if (meeting != NoState)
                return near == first ? Trace(state, meeting, path) : Trace(meeting, state, path);
            if (Steps > limit)
                return PathOutcome.GaveUp;
            if (length < longest)
                Widen(near);
        }
        return PathOutcome.GaveUp;
    }

    /// <summary>To be told when weight was taken from the last path, whose second state this is.</summary>
    public void NoteUse(int neighbour)
    {
        // With two sides a cycle can use several links of its first node.
        if (graph.TwoBlocks)
        {
            keptFrom = NoState;
            return;
        }
        if (graph.Room(keptFrom, neighbour) > 0)
            return;

        // The neighbour goes behind those that are kept, where the next search unmarks it.
        int last = 1 + graph.Degree(keptFrom);
        first.States[first.States.AsSpan().IndexOf(neighbour)] = first.States[last];
        first.States[last] = neighbour;
    }

    private void BeginWithNeighbours(int from)
    {
        int kept = from == keptFrom ? 1 + graph.Degree(from) : 0;
        foreach (int state in first.States.AsSpan(kept..first.Tail))
            marks[state] = 0;
        if (from != keptFrom)
        {
            Begin(first, from);
            Widen(first);
            keptFrom = from;
            keptAhead = first.Ahead;
            return;
        }
        first.Head = 1;
        first.Tail = kept;
        first.Ahead = kept > 1 ? keptAhead : 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Begin(Side side, int state)
    {
        side.States[0] = state;
        side.Head = 0;
        side.Tail = 1;
        side.Ahead = graph.Degree(state);
        marks[state] = side.Mark;
    }

    /// <summary>The first step from a side's newest states to one with the mark, if the limit allows.</summary>
    private (int State, int Meeting) Look(Side side, byte mark, long limit)
    {
        byte[] marked = marks;
        foreach (int state in side.States.AsSpan(side.Head..side.Tail))
        {
            var targets = graph.Targets(state);
            int flip = graph.SideOf(state);
            int at = 0;
            while (at < targets.Length && marked[targets[at] ^ flip] != mark)
                at++;
            Steps += 1 + at;
            if (at < targets.Length)
                return (state, targets[at] ^ flip);
            if (Steps > limit)
                break;
        }
        return (NoState, NoState);
    }

    private void Widen(Side side)
    {
        byte[] marked = marks;
        byte mark = side.Mark;
        int[] states = side.States;
        int[] parents = side.Parents;
        int tail = side.Tail;
        for (int place = side.Head; place < side.Tail; place++)
        {
            int flip = graph.SideOf(states[place]);
            foreach (int target in graph.Targets(states[place]))
            {
                // Every state is written, and only a new one is kept: that spares a branch that cannot be predicted.
                int next = target ^ flip;
                states[tail] = next;
                parents[tail] = place;
                tail += marked[next] != mark ? 1 : 0;
                marked[next] = mark;
            }
        }
        long ahead = 0;
        for (int place = side.Tail; place < tail; place++)
            ahead += graph.Degree(states[place]);
        side.Head = side.Tail;
        side.Tail = tail;
        side.Ahead = ahead;
    }

    private PathOutcome Trace(int onFirst, int onSecond, List<int> path)
    {
        path.Clear();
        first.TraceBack(onFirst, path);
        path.Reverse();
        second.TraceBack(onSecond, path);
        return PathOutcome.Found;
    }

    /// <summary>
    /// The states reached from one end, in order. Those from the head on have not been looked beyond.
    /// </summary>
    private sealed class Side(int states)
    {
        public int[] States { get; } = new int[states + 1];

        public int[] Parents { get; } = new int[states + 1];

        public byte Mark { get; set; } = 1;

        public int Head { get; set; }

        public int Tail { get; set; }

        /// <summary>About how many steps lead on from the states between head and tail.</summary>
        public long Ahead { get; set; }

        /// <summary>Adds the states from this one back to the side's end.</summary>
        public void TraceBack(int state, List<int> path)
        {
            for (int place = States.AsSpan(0, Tail).LastIndexOf(state); place > 0; place = Parents[place])
                path.Add(States[place]);
            path.Add(States[0]);
        }
    }
}
