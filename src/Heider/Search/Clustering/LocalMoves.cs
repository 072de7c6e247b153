using System.Runtime.CompilerServices;
using Heider.Core;
using Heider.Models;

namespace Heider.Search;

/// <summary>
/// Moves single nodes of a weighted graph between blocks. Block numbers stay below the number of nodes.
/// </summary>
internal sealed class LocalMoves
{
    private const int MostUnlinkedCandidates = 24;

    // In units of the temperature. Noise overturns such a lead once in 400 times.
    private const double SafeLead = 6;
    private readonly WeightedGraph graph;
    private readonly int[] blockOf,
        sizes,
        candidates;
    private readonly double[] weightTo;

    // Weights can cancel, so a sum of 0 does not show that a block has not been met.
    private readonly bool[] met;

    // By how much each node's block beats all others, less what its neighbours' moves may have taken since.
    private readonly float[] leads;
    private readonly Stack<int> emptyBlocks;
    private readonly NullTerm? sums;
    private readonly int mostBlocks;
    private readonly double tolerance;
    private readonly Rng rng;
    private int[] unlinkedCandidates = [];
    private double lastLead;

    /// <param name="graph">The nodes and links.</param>
    /// <param name="blockOf">Changed in place.</param>
    /// <param name="mostBlocks">No block is opened beyond this many.</param>
    /// <param name="rng">The random numbers.</param>
    public LocalMoves(WeightedGraph graph, int[] blockOf, int mostBlocks, Rng rng)
    {
        this.graph = graph;
        this.blockOf = blockOf;
        this.mostBlocks = mostBlocks;
        this.rng = rng;
        tolerance = graph.Tolerance;
        emptyBlocks = new(graph.Count);
        sizes = new int[graph.Count];
        candidates = new int[graph.Count + 1];
        weightTo = new double[graph.Count];
        met = new bool[graph.Count];
        leads = new float[graph.Count];
        sums = graph.Null?.Contract(blockOf, graph.Count);
        foreach (int block in blockOf)
            sizes[block]++;
        for (int block = graph.Count - 1; block >= 0; block--)
        {
            if (sizes[block] == 0)
                emptyBlocks.Push(block);
        }
    }

    /// <summary>
    /// Sweeps while cooling from the given temperature. Even a trace of heat lets nodes drift along ties.
    /// </summary>
    public void Anneal(double temperature, int sweeps, SearchRun run)
    {
        // A null term changes with every move, so then no lead is safe.
        Array.Clear(leads);
        for (int sweep = sweeps; sweep > 0 && !run.ShouldStop(); sweep--)
        {
            ChooseUnlinkedCandidates();
            double now = temperature * (0.2 + 0.8 * sweep / sweeps);
            for (int node = 0; node < blockOf.Length; node++)
            {
                if (leads[node] > SafeLead * now)
                    continue;
                bool moved = Place(node, now);
                if (sums is not null)
                    continue;
                leads[node] = moved ? 0 : (float)lastLead;
                for (int at = graph.Offsets[node]; moved && at < graph.Offsets[node + 1]; at++)
                    leads[graph.Adjacent[at]] -= 2 * (float)Math.Abs(graph.Weights[at]);
            }
        }
    }

    /// <summary>
    /// Makes improving moves, and revisits the neighbours of a node that moved once their lead may be gone.
    /// </summary>
    /// <param name="run">The clock.</param>
    /// <param name="revisits">If false, each node is visited once.</param>
    public void Descend(SearchRun run, bool revisits = true)
    {
        ChooseUnlinkedCandidates();
        int count = blockOf.Length;
        var queue = new int[count];
        var settled = new bool[count];

        // A large kernel has its hubs first, and they are best visited when the others have settled. That does not
        // hold with a null term, where communities do better to grow around them.
        bool hubsLast = count >= Kernel.LeastNodesReordered && sums is null;
        int first = hubsLast ? 0 : rng.Next(count);
        for (int i = 0; i < count; i++)
            queue[i] = first + i < count ? first + i : first + i - count;
        if (hubsLast)
            Array.Reverse(queue);

        int head = 0;
        int waiting = count;
        for (int visits = 1; waiting > 0; visits++)
        {
            if (visits % 4096 == 0 && run.ShouldStop())
                return;
            int node = queue[head];
            head = head + 1 == count ? 0 : head + 1;
            waiting--;
            settled[node] = true;
            bool moved = Place(node, 0);
            leads[node] = sums is null ? (float)lastLead : 0;
            if (!moved || !revisits)
                continue;
            for (int at = graph.Offsets[node]; at < graph.Offsets[node + 1]; at++)
            {
                int other = graph.Adjacent[at];
                if (!settled[other] || (blockOf[other] == blockOf[node]) != (graph.Weights[at] < 0))
                    continue;
                leads[other] -= 2 * (float)Math.Abs(graph.Weights[at]);
                if (leads[other] > 0)
                    continue;
                queue[(head + waiting) % count] = other;
                waiting++;
                settled[other] = false;
            }
        }
    }

    /// <summary>
    /// Lets each node that is still alone join its best group within its block of a coarser partition.
    /// </summary>
    public void JoinWithin(int[] coarser)
    {
        foreach (int node in rng.Permutation(blockOf.Length))
        {
            if (sizes[blockOf[node]] > 1)
                continue;
            int count = 0;
            for (int at = graph.Offsets[node]; at < graph.Offsets[node + 1]; at++)
            {
                if (coarser[graph.Adjacent[at]] == coarser[node])
                    Meet(blockOf[graph.Adjacent[at]], graph.Weights[at], ref count);
            }
            MoveToBest(node, count, 0.05 * graph.Scale);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Meet(int block, double weight, ref int count)
    {
        if (!met[block])
        {
            met[block] = true;
            candidates[count++] = block;
        }
        weightTo[block] += weight;
    }

    private bool Place(int node, double temperature)
    {
        int[] blocks = blockOf;
        var neighbours = graph.Neighbours(node);
        var weights = graph.Weights.AsSpan(graph.Offsets[node], neighbours.Length);
        int own = blocks[node];
        int count = 0;
        double home = 0;
        for (int at = 0; at < neighbours.Length; at++)
        {
            int block = blocks[neighbours[at]];
            if (block == own)
                home += weights[at];
            else
                Meet(block, weights[at], ref count);
        }
        weightTo[own] = home;
        foreach (int block in unlinkedCandidates)
        {
            if (block != own && sizes[block] > 0)
                Meet(block, 0, ref count);
        }
        if (sizes[own] > 1 && blocks.Length - emptyBlocks.Count < mostBlocks)
            candidates[count++] = emptyBlocks.Peek();
        return MoveToBest(node, count, temperature);
    }

    private bool MoveToBest(int node, int count, double temperature)
    {
        int own = blockOf[node],
            best = own,
            noiseAt = temperature > 0 ? GumbelNoise.Start(rng.NextBits()) : 0;
        float[] noise = GumbelNoise.Values;
        sums?.Add(own, graph.Null!.Of(node), -1);
        double home = Gain(node, own);
        double greatest = home;
        double second = 0;
        double top = home + temperature * noise[noiseAt] + tolerance;
        for (int i = 0; i < count; i++)
        {
            double gain = Gain(node, candidates[i]);
            second = double.MaxNative(second, double.MinNative(greatest, gain));
            greatest = double.MaxNative(greatest, gain);
            if (temperature > 0)
                gain += temperature * noise[GumbelNoise.Start((ulong)++noiseAt)];
            if (gain > top)
                (best, top) = (candidates[i], gain);
        }
        lastLead = temperature > 0 && home < greatest ? 0 : greatest - second;
        sums?.Add(best, graph.Null!.Of(node), 1);
        if (best == own)
            return false;
        if (sizes[best]++ == 0)
            emptyBlocks.Pop();
        if (--sizes[own] == 0)
            emptyBlocks.Push(own);
        blockOf[node] = best;
        return true;
    }

    /// <summary>What the node would earn in a block. Clears the block's tally.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Gain(int node, int block)
    {
        double gain = weightTo[block];
        (weightTo[block], met[block]) = (0, false);
        return sums is null ? gain : gain - sums.Between(graph.Null!.Of(node), sums.Of(block));
    }

    // A block that holds no neighbour can still be best: when no new block may be opened, or when the null expects
    // negative links to it.
    private void ChooseUnlinkedCandidates()
    {
        if (sums?.CanAttract != true && mostBlocks >= blockOf.Length)
            return;
        var used = new List<int>();
        for (int block = 0; block < sizes.Length; block++)
        {
            if (sizes[block] > 0)
                used.Add(block);
        }
        int[] blocks = [.. used];
        Array.Sort(Array.ConvertAll(blocks, block => -sizes[block]), blocks);
        rng.Shuffle(blocks.AsSpan(Math.Min(blocks.Length, MostUnlinkedCandidates / 2)));
        unlinkedCandidates = blocks[..Math.Min(blocks.Length, MostUnlinkedCandidates)];
    }
}
