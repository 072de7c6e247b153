using Heider.Core;

namespace Heider.Search;

/// <summary>The ways in which the members of a block may differ.</summary>
internal enum SplitStart
{
    /// <summary>In their number of links.</summary>
    Degree,

    /// <summary>
    /// In whom they are linked to, along the leading principal component of their rows of the adjacency matrix.
    /// </summary>
    Spectral,

    /// <summary>In their links of one sign to one block.</summary>
    LinksToBlock,

    /// <summary>In whether they share one particular neighbour.</summary>
    SharedNeighbour,
}

/// <summary>First guesses at dividing a block in two, for <see cref="BlockSplit{TLikelihood}"/> to refine.</summary>
internal static class SplitStarts
{
    public const int Kinds = (int)SplitStart.SharedNeighbour + 1;

    private const int PivotTries = 30;

    /// <returns>0 or 1 for each member, both present.</returns>
    public static byte[] Guess(SplitStart start, SignedNetwork network, ushort[] blockOf, int[] members, int iterations, Rng rng)
    {
        // Both signs get the same chance to lead a split, since the rarer one says more.
        int layer = rng.Next(2);
        int pivot = members[rng.Next(members.Length)];
        int tries = start == SplitStart.Degree ? 0 : PivotTries;
        for (; tries > 0 && network.Degree(pivot, layer) == 0; tries--)
            pivot = members[rng.Next(members.Length)];
        layer = network.Degree(pivot, layer) > 0 ? layer : 1 - layer;
        var neighbours = network.Neighbours(pivot, layer);

        var side = new byte[members.Length];
        if (start == SplitStart.Spectral)
        {
            using var shared = new SharedNeighbours(network, members);
            float[] component = shared.PrincipalComponent(iterations, rng);
            for (int i = 0; i < members.Length; i++)
                side[i] = component[i] > 0 ? (byte)1 : (byte)0;
        }
        else if (start == SplitStart.Degree || neighbours.IsEmpty)
        {
            for (int i = 0; i < members.Length; i++)
                side[i] = network.Degree(members[i]) > network.Degree(pivot) ? (byte)1 : (byte)0;
        }
        else if (start == SplitStart.LinksToBlock)
        {
            int block = blockOf[neighbours[rng.Next(neighbours.Length)]];
            int least = CountIn(block, neighbours, blockOf);
            for (int i = 0; i < members.Length; i++)
                side[i] = CountIn(block, network.Neighbours(members[i], layer), blockOf) >= least ? (byte)1 : (byte)0;
        }
        else
        {
            foreach (int other in network.Neighbours(neighbours[rng.Next(neighbours.Length)], layer))
            {
                if (blockOf[other] == blockOf[pivot])
                    side[Array.BinarySearch(members, other)] = 1;
            }
        }

        if (!side.AsSpan().ContainsAnyExcept(side[0]))
            side[Array.BinarySearch(members, pivot)] ^= 1;
        return side;
    }

    private static int CountIn(int block, ReadOnlySpan<int> nodes, ushort[] blockOf)
    {
        int count = 0;
        foreach (int node in nodes)
            count += blockOf[node] == block ? 1 : 0;
        return count;
    }
}
