using System.Runtime.CompilerServices;
using Heider.Core;

namespace Heider;

/// <summary>
/// An immutable network whose links are positive or negative, and have weights or direction only on request. Nodes are
/// numbered from 0 in the order of their labels (whole numbers first), so nothing depends on the order of a file's
/// rows.
/// </summary>
public sealed partial class SignedNetwork
{
    /// <param name="labels">In label order.</param>
    /// <param name="links">Sorted, one for each linked pair.</param>
    internal SignedNetwork(string[] labels, ReadOnlySpan<PackedLink> links)
    {
        Labels = Array.AsReadOnly(labels);
        int[] offsets = Offsets = new int[2 * labels.Length + 1];
        int negatives = 0;
        foreach (var link in links)
        {
            offsets[2 * link.Low + link.Layer]++;
            offsets[2 * link.High + link.Layer]++;
            negatives += link.Layer;
        }
        NegativeCount = negatives;
        PositiveCount = links.Length - negatives;
        for (int i = 1; i < offsets.Length; i++)
            offsets[i] += offsets[i - 1];

        // Each list is filled from its end, which leaves its offset at its start.
        int[] adjacent = Adjacent = GC.AllocateUninitializedArray<int>(2 * links.Length);
        for (int at = links.Length - 1; at >= 0; at--)
        {
            var link = links[at];
            adjacent[--offsets[2 * link.Low + link.Layer]] = link.High;
            adjacent[--offsets[2 * link.High + link.Layer]] = link.Low;
        }
    }

    /// <summary>A network for a search, without labels. The list of neighbours may have room to spare.</summary>
    internal SignedNetwork(int[] offsets, int[] adjacent, int negativeCount)
    {
        Labels = [];
        Offsets = offsets;
        Adjacent = adjacent;
        NegativeCount = negativeCount;
        PositiveCount = offsets[^1] / 2 - negativeCount;
    }

    /// <summary>Each node's label, by node number.</summary>
    public IReadOnlyList<string> Labels { get; }

    /// <summary>N, isolated nodes included.</summary>
    public int NodeCount => Offsets.Length / 2;

    /// <summary>L⁺, the number of pairs with a positive link.</summary>
    public int PositiveCount { get; }

    /// <summary>L⁻, the number of pairs with a negative link.</summary>
    public int NegativeCount { get; }

    /// <summary>Every link once, by node number, with the lower number as source and a sign of 1 or -1.</summary>
    public IEnumerable<(int Source, int Target, int Sign)> Links
    {
        get
        {
            for (int row = 0; row < 2 * NodeCount; row++)
            {
                for (int at = Offsets[row]; at < Offsets[row + 1]; at++)
                {
                    if (Adjacent[at] > row / 2)
                        yield return (row / 2, Adjacent[at], row % 2 == 0 ? 1 : -1);
                }
            }
        }
    }

    internal int LinkCount => PositiveCount + NegativeCount;

    internal long PairCount => (long)NodeCount * (NodeCount - 1) / 2;

    /// <summary>
    /// Node i's positive neighbours start at Offsets[2i] in <see cref="Adjacent"/>, its negative ones at Offsets[2i +
    /// 1].
    /// </summary>
    internal int[] Offsets { get; }

    internal int[] Adjacent { get; }

    /// <summary>The neighbours in one layer, in rising order. Layer 0 is positive and layer 1 negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ReadOnlySpan<int> Neighbours(int node, int layer) =>
        Adjacent.AsSpan(Offsets[2 * node + layer], Degree(node, layer));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ReadOnlySpan<int> Neighbours(int node) => Adjacent.AsSpan(Offsets[2 * node], Degree(node));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal int Degree(int node, int layer) => Offsets[2 * node + layer + 1] - Offsets[2 * node + layer];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal int Degree(int node) => Offsets[2 * node + 2] - Offsets[2 * node];

    /// <summary>1 or -1 for a linked pair, and 0 for any other. Cost: O(log degree).</summary>
    internal int SignOf(int first, int second) =>
        Neighbours(first, 0).BinarySearch(second) >= 0 ? 1
        : Neighbours(first, 1).BinarySearch(second) >= 0 ? -1
        : 0;

    /// <summary>Puts nodes in order of falling degree, and of number among equals.</summary>
    internal int[] BestConnectedFirst(int[] nodes)
    {
        var keys = new ulong[nodes.Length];
        for (int i = 0; i < nodes.Length; i++)
            keys[i] = (ulong)(NodeCount - Degree(nodes[i])) << 32 | (uint)nodes[i];
        Array.Sort(keys);
        for (int i = 0; i < nodes.Length; i++)
            nodes[i] = (int)keys[i];
        return nodes;
    }

    internal Partition Components()
    {
        var sets = new DisjointSets(NodeCount);
        for (int node = 0; node < NodeCount; node++)
        {
            foreach (int other in Neighbours(node))
            {
                if (other < node)
                    sets.Join(other, node);
            }
        }
        return new(sets.ToArray());
    }

    /// <summary>The parts of each block that positive links hold together.</summary>
    internal Partition PositiveParts(int[] blockOf)
    {
        var sets = new DisjointSets(NodeCount);
        for (int node = 0; node < NodeCount; node++)
        {
            foreach (int other in Neighbours(node, 0))
            {
                if (other > node)
                    break;
                if (blockOf[other] == blockOf[node])
                    sets.Join(other, node);
            }
        }
        return new(sets.ToArray());
    }

    /// <summary>
    /// Whether some partition fits every link: no negative link lies in a component of positive ones.
    /// </summary>
    internal bool IsBalanced()
    {
        int[] partOf = PositiveParts(new int[NodeCount]).Index;
        return Links.All(link => link.Sign > 0 || partOf[link.Source] != partOf[link.Target]);
    }

    /// <summary>
    /// A copy for a search, without labels, whose nodes are these. They must include all that have a link.
    /// </summary>
    internal SignedNetwork Renumbered(int[] original)
    {
        var offsets = new int[2 * original.Length + 1];
        var next = new int[2 * NodeCount];
        for (int row = 0; row < 2 * original.Length; row++)
        {
            next[2 * original[row / 2] + row % 2] = offsets[row];
            offsets[row + 1] = offsets[row] + Degree(original[row / 2], row % 2);
        }

        // Each node enters itself in its neighbours' lists, which so come out in rising order.
        int[] adjacent = GC.AllocateUninitializedArray<int>(Adjacent.Length);
        for (int row = 0; row < 2 * original.Length; row++)
        {
            foreach (int other in Neighbours(original[row / 2], row % 2))
                adjacent[next[2 * other + row % 2]++] = row / 2;
        }
        return new(offsets, adjacent, NegativeCount);
    }

    /// <summary>The same nodes with other links, given once each in any order.</summary>
    internal SignedNetwork WithLinks(List<PackedLink> links) => new([.. Labels], PackedLink.Sort(links));
}
