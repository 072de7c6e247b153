using System.Runtime.CompilerServices;

namespace Heider.Models;

/// <summary>What a criterion adds to −2 ln 𝓛: BIC's k(k+1) ln n, and for ICL also 2 Σ N_r ln(N/N_r) + (k−1) ln N.</summary>
internal readonly struct Penalties(SignedNetwork network, Criterion criterion, XLogX xLogX)
{
    private readonly double logPairs = Math.Log(network.PairCount);
    private readonly double logNodes = Math.Log(network.NodeCount);
    private readonly bool chargesPartition = criterion == Criterion.Icl;

    /// <summary>The part that depends on k alone.</summary>
    public double OfCount(int k) => k * (k + 1.0) * logPairs + (chargesPartition ? (k - 1) * logNodes : 0);

    /// <summary>The part for a block of this size.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double OfBlock(int size) => chargesPartition ? 2 * (size * logNodes - xLogX.Of(size)) : 0;

    /// <summary>What a node adds to its log-probability by being in a block of this size.</summary>
    public double LogPrior(int size) => chargesPartition ? Math.Log(size + CellOdds.PseudoCount) : 0;

    /// <summary>ICL from BIC, for a reported score. The terms above come from a table, and differ from it in the last digit.</summary>
    public static double IclOf(Partition partition, double bic)
    {
        int nodes = partition.Index.Length;
        double icl = bic + (partition.BlockCount - 1) * Math.Log(nodes);
        foreach (int size in partition.Sizes)
            icl += 2.0 * size * Math.Log((double)nodes / size);
        return icl;
    }
}
