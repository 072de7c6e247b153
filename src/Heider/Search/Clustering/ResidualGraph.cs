using System.Runtime.CompilerServices;

namespace Heider.Search;

/// <summary>
/// The links that the path of a frustrated cycle may follow, with the weight that cycles have left of each. With any
/// number of blocks, a frustrated cycle has exactly one negative link, so paths follow positive links. With two it has
/// any odd number, so paths follow all links and go from state to state, where a state is 2 × node + side.
/// </summary>
internal sealed class ResidualGraph : IDisposable
{
    // 1 with two blocks, and otherwise 0. It is both the shift from a node to its states and the mask of the side.
    private readonly int sideBit;
    private readonly (int Start, int Count)[] ranges;

    // For each link that is left, at both its ends: the state that it leads to from side 0.
    private readonly int[] targets;

    // Most links weigh 1. A node's heavier ones come first, and only they have their weight looked up.
    private readonly (int Start, int Count)[] heavyRanges;
    private readonly double[] room;

    public ResidualGraph(WeightedGraph graph, bool twoBlocks)
    {
        sideBit = twoBlocks ? 1 : 0;
        ranges = new (int, int)[graph.Count];
        heavyRanges = new (int, int)[graph.Count];
        targets = Scratch<int>.Rent(graph.Offsets[^1] + 1);
        room = Scratch<double>.Rent(graph.Offsets[^1] + 1);
        int heavySteps = 0;
        for (int node = 0; node < graph.Count; node++)
        {
            var (count, heavy) = List(graph, node, targets.AsSpan(StepCount), room.AsSpan(heavySteps));
            ranges[node] = (StepCount, count);
            heavyRanges[node] = (heavySteps, heavy);
            StepCount += count;
            heavySteps += heavy;
        }
    }

    public bool TwoBlocks => sideBit == 1;

    public int NodeCount => ranges.Length;

    public int StateCount => ranges.Length << sideBit;

    /// <summary>Twice the number of links at the start.</summary>
    public int StepCount { get; }

    public int StateOf(int node) => node << sideBit;

    public int NodeOf(int state) => state >> sideBit;

    public int SideOf(int state) => state & sideBit;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Degree(int state) => ranges[NodeOf(state)].Count;

    /// <summary>Where the steps from a state lead, once <see cref="SideOf"/> it is put in by exclusive or.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> Targets(int state)
    {
        var (start, count) = ranges[NodeOf(state)];
        return targets.AsSpan(start, count);
    }

    /// <summary>The weight left on the step between two states; 0 if there is no such step.</summary>
    public double Room(int state, int other)
    {
        if (Degree(state) > Degree(other))
            (state, other) = (other, state);
        int place = Place(state, other);
        var heavy = heavyRanges[NodeOf(state)];
        return place < 0 ? 0 : (place < heavy.Count ? room[heavy.Start + place] : 1);
    }

    /// <summary>Takes weight from the step between two states. A link with none left is gone.</summary>
    public void Use(int state, int other, double amount)
    {
        Take(state, other, amount);
        Take(other, state, amount);
    }

    public void Dispose()
    {
        Scratch<int>.Return(targets);
        Scratch<double>.Return(room);
    }

    private (int Count, int Heavy) List(WeightedGraph graph, int node, Span<int> ends, Span<double> rooms)
    {
        var neighbours = graph.Neighbours(node);
        var weights = graph.Weights.AsSpan(graph.Offsets[node], neighbours.Length);
        int side = sideBit;
        int count = 0;
        int heavy = 0;
        for (int at = 0; at < neighbours.Length; at++)
        {
            // Entries are always written and only sometimes counted, which spares a branch that cannot be predicted.
            int isNegative = weights[at] < 0 ? 1 : 0;
            int isKept = (weights[at] > 0 ? 1 : 0) | isNegative & side;
            ends[count] = neighbours[at] << side | isNegative & side;
            if (Math.Abs(weights[at]) * isKept > 1)
            {
                (ends[heavy], ends[count]) = (ends[count], ends[heavy]);
                rooms[heavy++] = Math.Abs(weights[at]);
            }
            count += isKept;
        }
        return (count, heavy);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Place(int state, int other) => Targets(state).IndexOf(other ^ SideOf(state));

    private void Take(int state, int other, double amount)
    {
        ref var range = ref ranges[NodeOf(state)];
        ref var heavy = ref heavyRanges[NodeOf(state)];
        int place = Place(state, other);
        if (place < heavy.Count)
        {
            room[heavy.Start + place] -= amount;
            if (room[heavy.Start + place] > 0)
                return;
            heavy.Count--;
            room[heavy.Start + place] = room[heavy.Start + heavy.Count];
            targets[range.Start + place] = targets[range.Start + heavy.Count];
            place = heavy.Count;
        }
        range.Count--;
        targets[range.Start + place] = targets[range.Start + range.Count];
    }
}
