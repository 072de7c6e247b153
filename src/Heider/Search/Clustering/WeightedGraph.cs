using System.Runtime.CompilerServices;
using Heider.Core;
using Heider.Models;

namespace Heider.Search;

/// <summary>
/// What F, G and Q have in common: a partition earns the weight of each link inside a block, and pays a null term
/// for each pair inside a block. A graph can be contracted without changing what any partition of it earns.
/// </summary>
internal sealed class WeightedGraph(int[] offsets, int[] adjacent, double[] weights, NullTerm? nullTerm, double scale)
{
    public int Count => offsets.Length - 1;

    public int[] Offsets => offsets;

    public int[] Adjacent => adjacent;

    public double[] Weights => weights;

    public NullTerm? Null => nullTerm;

    /// <summary>A gain below this is rounding. Whole weights have none, unless a null term comes in.</summary>
    public double Tolerance => nullTerm is null ? Math.Min(1e-9 * scale, 0.25) : 1e-9 * scale;

    /// <summary>The weight that counts as 1, which scales heat and rounding.</summary>
    public double Scale => scale;

    /// <param name="network">The links.</param>
    /// <param name="costs">What a link earns or costs inside a block.</param>
    /// <param name="nullTerm">What pairs cost, for Q.</param>
    public static WeightedGraph Of(SignedNetwork network, LinkCosts costs, NullTerm? nullTerm = null)
    {
        if (network.Ties is { } ties)
            return Of(network.NodeCount, ties, costs, nullTerm);
        double positive = costs.OfLayer(0);
        double negative = -costs.OfLayer(1);
        var offsets = new int[network.NodeCount + 1];
        double[] weights = Scratch<double>.Rent(network.Adjacent.Length);
        weights.AsSpan(0, network.Adjacent.Length).Fill(positive);
        for (int node = 0; node < network.NodeCount; node++)
        {
            offsets[node + 1] = network.Offsets[2 * node + 2];
            for (int at = network.Offsets[2 * node + 1]; at < offsets[node + 1]; at++)
                weights[at] = negative;
        }
        return new(offsets, network.Adjacent, weights, nullTerm, costs.Scale);
    }

    /// <summary>The two arcs of a pair add up. What they cancel is paid by every partition alike.</summary>
    private static WeightedGraph Of(int nodes, Tie[] ties, LinkCosts costs, NullTerm? nullTerm)
    {
        var pairs = new List<Tie>(ties.Length);
        for (int place = 0; place < ties.Length; place++)
        {
            var tie = ties[place];
            double weight = Math.CopySign(costs.Of(tie, place), tie.Weight);
            if (place > 0 && pairs[^1].Low == tie.Low && pairs[^1].High == tie.High)
                pairs[^1] = pairs[^1] with { Weight = pairs[^1].Weight + weight };
            else
                pairs.Add(tie with { Weight = weight });
        }

        // Each node's positive links come first, as in the network itself.
        var next = new int[2 * nodes + 1];
        foreach (var pair in pairs)
        {
            next[2 * pair.Low + pair.Layer + 1]++;
            next[2 * pair.High + pair.Layer + 1]++;
        }
        var offsets = new int[nodes + 1];
        for (int row = 1; row < next.Length; row++)
            next[row] += next[row - 1];
        for (int node = 0; node <= nodes; node++)
            offsets[node] = next[2 * node];

        var adjacent = new int[2 * pairs.Count];
        double[] weights = Scratch<double>.Rent(adjacent.Length);
        foreach (var pair in pairs)
        {
            int atLow = next[2 * pair.Low + pair.Layer]++;
            int atHigh = next[2 * pair.High + pair.Layer]++;
            adjacent[atLow] = pair.High;
            adjacent[atHigh] = pair.Low;
            weights[atLow] = weights[atHigh] = pair.Weight;
        }
        return new(offsets, adjacent, weights, nullTerm, costs.Scale);
    }

    /// <summary>
    /// Renumbers groups from 0 in order of first member, and gives their number. Every group is below the array's
    /// length.
    /// </summary>
    public static int Compact(int[] groups)
    {
        var number = new int[groups.Length];
        int count = 0;
        for (int node = 0; node < groups.Length; node++)
        {
            if (number[groups[node]] == 0)
                number[groups[node]] = ++count;
            groups[node] = number[groups[node]] - 1;
        }
        return count;
    }

    /// <summary>
    /// The same links, with pairs charged in proportion to their nodes' positive weights, as in ordinary modularity.
    /// </summary>
    public WeightedGraph WithDegreeNull(double resolution)
    {
        var strengths = new double[Count];
        double total = 1e-9;
        for (int node = 0; node < Count; node++)
        {
            for (int at = offsets[node]; at < offsets[node + 1]; at++)
                strengths[node] += double.MaxNative(weights[at], 0);
            total += strengths[node];
        }
        return new(offsets, adjacent, weights, new([resolution / total], strengths, canAttract: false), scale);
    }

    /// <summary>The graph up to its last node that has a link. It keeps at least one node.</summary>
    public WeightedGraph WithoutLastUnlinked()
    {
        int count = Math.Max(Array.IndexOf(offsets, offsets[^1]), 1);
        return new(offsets[..(count + 1)], adjacent, weights, nullTerm, scale);
    }

    /// <summary>The weight of the links that a partition misplaces.</summary>
    public double Cost(int[] blockOf) => PositiveWeight() - Quality(blockOf);

    public double PositiveWeight()
    {
        double positive = 0;
        foreach (double weight in weights.AsSpan(0, offsets[^1]))
            positive += double.MaxNative(weight, 0);
        return positive / 2;
    }

    public bool HasNegativeLink()
    {
        foreach (double weight in weights.AsSpan(0, offsets[^1]))
        {
            if (weight < 0)
                return true;
        }
        return false;
    }

    /// <summary>What the partition earns, up to a constant.</summary>
    public double Quality(int[] blockOf)
    {
        double inside = 0;
        for (int node = 0; node < Count; node++)
        {
            double sum = 0;
            for (int at = offsets[node], block = blockOf[node]; at < offsets[node + 1]; at++)
                sum += blockOf[adjacent[at]] == block ? weights[at] : 0;
            inside += sum;
        }
        return inside / 2 - (nullTerm?.Cost(blockOf) ?? 0);
    }

    /// <summary>One node for each group. Links inside a group vanish, and parallel ones add up.</summary>
    /// <param name="groupOf">Each node's group.</param>
    /// <param name="groups">Their number.</param>
    /// <param name="partOf">If given, links between groups of different parts vanish too.</param>
    public WeightedGraph Contract(int[] groupOf, int groups, int[]? partOf = null)
    {
        var first = new int[groups];
        var next = new int[Count];
        Array.Fill(first, -1);
        for (int node = Count - 1; node >= 0; node--)
        {
            next[node] = first[groupOf[node]];
            first[groupOf[node]] = node;
        }

        // Room that is never written costs less than a pass to count what is needed.
        int room = (int)Math.Min(offsets[^1], (long)groups * groups) + 1;
        var newOffsets = new int[groups + 1];
        int[] newAdjacent = Scratch<int>.Rent(room);
        double[] newWeights = Scratch<double>.Rent(room);
        var weightTo = new double[groups];
        var lastMetBy = new int[groups];
        var met = new int[groups + 1];
        int end = 0;
        for (int group = 0; group < groups; group++)
        {
            // Entries are always written and only sometimes counted, which spares branches that cannot be predicted.
            int count = 0;
            for (int node = first[group]; node >= 0; node = next[node])
            {
                var neighbours = Neighbours(node);
                var theirWeights = weights.AsSpan(offsets[node], neighbours.Length);
                for (int at = 0; at < neighbours.Length; at++)
                {
                    int other = groupOf[neighbours[at]];
                    weightTo[other] += theirWeights[at];
                    met[count] = other;
                    count += lastMetBy[other] <= group ? 1 : 0;
                    lastMetBy[other] = group + 1;
                }
            }
            weightTo[group] = 0;
            foreach (int other in met.AsSpan(0, count))
            {
                double weight = weightTo[other];
                weightTo[other] = 0;
                newAdjacent[end] = other;
                newWeights[end] = weight;
                end += (weight != 0) & (partOf is null || partOf[other] == partOf[group]) ? 1 : 0;
            }
            newOffsets[group + 1] = end;
        }
        return new(newOffsets, newAdjacent, newWeights, nullTerm?.Contract(groupOf, groups), scale);
    }

    /// <summary>
    /// Hands a contracted graph's memory on to the next. Fresh pages cost about as much as the contraction.
    /// </summary>
    public void Recycle()
    {
        Scratch<int>.Return(adjacent);
        Scratch<double>.Return(weights);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> Neighbours(int node) => adjacent.AsSpan(offsets[node], offsets[node + 1] - offsets[node]);

    /// <summary>
    /// The connected parts along positive links whose ends share a block in both partitions, compactly numbered.
    /// </summary>
    public (int[] PartOf, int Parts) PositiveParts(int[] first, int[] second)
    {
        var partOf = new int[Count];
        var queue = new int[Count];
        Array.Fill(partOf, -1);
        int parts = 0;
        for (int root = 0; root < Count; root++)
        {
            if (partOf[root] >= 0)
                continue;
            partOf[root] = parts;
            queue[0] = root;
            for (int head = 0, tail = 1; head < tail; head++)
            {
                var neighbours = Neighbours(queue[head]);
                var theirWeights = weights.AsSpan(offsets[queue[head]], neighbours.Length);
                for (int at = 0; at < neighbours.Length; at++)
                {
                    int other = neighbours[at];
                    if (partOf[other] >= 0 || theirWeights[at] <= 0)
                        continue;
                    if (first[other] != first[root] || second[other] != second[root])
                        continue;
                    partOf[other] = parts;
                    queue[tail++] = other;
                }
            }
            parts++;
        }
        return (partOf, parts);
    }

    public (int[] PartOf, int Parts) PositiveParts(int[]? within = null)
    {
        within ??= new int[Count];
        return PositiveParts(within, within);
    }
}
