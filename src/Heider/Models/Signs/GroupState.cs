using System.Runtime.CompilerServices;

namespace Heider.Models;

/// <summary>A partition into k groups, with its counts kept up to date.</summary>
internal sealed class GroupState
{
    /// <summary>A group's number fits in a byte, with one value to spare for "none".</summary>
    public const int MostGroups = byte.MaxValue;

    /// <summary>Takes over the groups, and changes them in place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public GroupState(SignedNetwork network, byte[] groupOf, int k)
        : this(network, groupOf, new GroupCounts(k))
    {
        var links = new int[2 * k * k];
        for (int node = 0; node < groupOf.Length; node++)
        {
            Counts.Sizes[groupOf[node]]++;
            var row = links.AsSpan(2 * k * groupOf[node], 2 * k);
            for (int layer = 0; layer < 2; layer++)
            {
                foreach (int other in network.Neighbours(node, layer))
                {
                    if (other > node)
                        break;
                    row[2 * groupOf[other] + layer]++;
                }
            }
        }
        for (int at = 0; at < links.Length; at++)
            Counts.AddLinks(at / 2 / k, at / 2 % k, at % 2, links[at]);
    }

    /// <summary>Takes over the groups and their counts.</summary>
    public GroupState(SignedNetwork network, byte[] groupOf, GroupCounts counts)
    {
        Network = network;
        GroupOf = groupOf;
        Counts = counts;
    }

    public SignedNetwork Network { get; }

    public byte[] GroupOf { get; }

    public GroupCounts Counts { get; }

    public int K => Counts.K;

    /// <summary>Cost: O(degree).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Move(int node, int to)
    {
        byte[] groupOf = GroupOf;
        int from = groupOf[node];
        var fromRow = Counts.Halves.AsSpan(2 * K * from, 2 * K);
        var toRow = Counts.Halves.AsSpan(2 * K * to, 2 * K);
        int[] adjacent = Network.Adjacent;
        int middle = Network.Offsets[2 * node + 1];
        int end = Network.Offsets[2 * node + 2];
        for (int at = Network.Offsets[2 * node]; at < end; at++)
        {
            int place = 2 * groupOf[adjacent[at]] + (at >= middle ? 1 : 0);
            fromRow[place] -= 2;
            toRow[place] += 2;
        }
        Counts.Sizes[from]--;
        Counts.Sizes[to]++;
        groupOf[node] = (byte)to;
    }

    /// <summary>Brings the cells up to date with moves that were made in the groups and their sizes alone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void RecountCells(byte[] before)
    {
        Span<int> movers = stackalloc int[Movers.NodesAtOnce];
        for (int first = 0; first < before.Length; first += Movers.NodesAtOnce)
        {
            foreach (int node in Movers.List(before, GroupOf, first, movers))
                Movers.Recount(Network, node, before, GroupOf, Counts.Halves, K);
        }
    }

    public int[][] Members()
    {
        int[][] members = Array.ConvertAll(Counts.Sizes, size => new int[size]);
        var filled = new int[K];
        for (int node = 0; node < GroupOf.Length; node++)
            members[GroupOf[node]][filled[GroupOf[node]]++] = node;
        return members;
    }
}
