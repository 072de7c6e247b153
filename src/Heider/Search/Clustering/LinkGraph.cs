using Heider.Core;

namespace Heider.Search;

/// <summary>A weighted graph whose links are numbered, for finding frustrated cycles.</summary>
internal sealed class LinkGraph
{
    /// <param name="graph">Links of weight 0 are left out.</param>
    /// <param name="twoBlocks">
    /// With any number of blocks, a cycle is frustrated if it has exactly one negative link, so paths follow positive
    /// links. With two, any odd number frustrates it, so paths follow all links and a state is a node and a side: 2 ×
    /// node + side.
    /// </param>
    public LinkGraph(WeightedGraph graph, bool twoBlocks)
    {
        TwoBlocks = twoBlocks;
        Links = GC.AllocateUninitializedArray<(int, int, double)>(graph.Offsets[^1] / 2);
        int shift = twoBlocks ? 1 : 0,
            count = 0;
        Offsets = new int[(graph.Count << shift) + 1];
        for (int node = 0; node < graph.Count; node++)
        {
            int degree = 0;
            for (int at = graph.Offsets[node]; at < graph.Offsets[node + 1]; at++)
            {
                double weight = graph.Weights[at];
                if (weight == 0)
                    continue;
                degree += twoBlocks || weight > 0 ? 1 : 0;
                if (graph.Adjacent[at] > node)
                    Links[count++] = (node, graph.Adjacent[at], weight);
            }
            for (int state = node << shift; state < (node + 1) << shift; state++)
                Offsets[state + 1] = Offsets[state] + degree;
        }
        Links = count == Links.Length ? Links : Links[..count];
    }

    public bool TwoBlocks { get; }

    public (int Low, int High, double Weight)[] Links { get; }

    public int StateCount => Offsets.Length - 1;

    /// <summary>Where each state's steps start in <see cref="ListSteps"/>.</summary>
    public int[] Offsets { get; }

    /// <summary>Where each step leads and over which link.</summary>
    public (int[] Targets, int[] Links) ListSteps()
    {
        int shift = TwoBlocks ? 1 : 0;
        var targets = new int[Offsets[^1]];
        var links = new int[Offsets[^1]];
        int[] next = (int[])Offsets.Clone();
        for (int link = 0; link < Links.Length; link++)
        {
            var (low, high, weight) = Links[link];
            for (int side = 0; side <= shift && (TwoBlocks || weight > 0); side++)
            {
                int from = (low << shift) + side;
                int to = (high << shift) + (weight < 0 ? 1 - side : side);
                targets[next[from]] = to;
                links[next[from]++] = link;
                targets[next[to]] = from;
                links[next[to]++] = link;
            }
        }
        return (targets, links);
    }

    /// <summary>
    /// The states between which a path closes a frustrated cycle through this negative link. Every frustrated cycle has
    /// such a link.
    /// </summary>
    public (int From, int To) Ends(int link) =>
        TwoBlocks ? (2 * Links[link].Low, 2 * Links[link].High) : (Links[link].Low, Links[link].High);

    public List<int> NegativeLinks()
    {
        var negative = new List<int>();
        for (int link = 0; link < Links.Length; link++)
        {
            if (Links[link].Weight < 0)
                negative.Add(link);
        }
        return negative;
    }

    /// <summary>The states that stay connected when only the kept links may be followed.</summary>
    public DisjointSets Components(Func<int, bool> kept)
    {
        var sets = new DisjointSets(StateCount);
        for (int link = 0; link < Links.Length; link++)
        {
            var (low, high, weight) = Links[link];
            if ((!TwoBlocks && weight < 0) || !kept(link))
                continue;
            int swap = weight < 0 ? 1 : 0;
            if (TwoBlocks)
            {
                sets.Join(2 * low, 2 * high + swap);
                sets.Join(2 * low + 1, 2 * high + 1 - swap);
            }
            else
            {
                sets.Join(low, high);
            }
        }
        return sets;
    }

    /// <summary>
    /// A partition that misplaces no kept link, provided that the kept links hold no frustrated cycle.
    /// </summary>
    public int[] Blocks(Func<int, bool> kept)
    {
        int[] roots = Components(kept).ToArray();
        return TwoBlocks ? [.. Enumerable.Range(0, StateCount / 2).Select(node => roots[2 * node] % 2)] : roots;
    }
}
