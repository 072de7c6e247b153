using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Heider.Models;

namespace Heider.Search;

/// <summary>
/// Each node's posterior probability of each group: the mean of its conditional chances over the draws. The groups of
/// every draw are first named so as to agree with the draws before it.
/// </summary>
internal class Marginals : IDrawSink, IDisposable
{
    // Single moves take about this many nodes' worth of sweeps to make two groups trade names.
    private const int NodesPerSweepUnaligned = 200;
    private readonly float[] overlap;
    private readonly int[] names;

    public Marginals(int nodes, int k)
    {
        Nodes = nodes;
        K = k;
        Width = SignModel.Padded(k);
        Sums = Scratch<float>.Rent(nodes * Width);
        Array.Clear(Sums, 0, nodes * Width);
        overlap = new float[k * Width];
        names = new int[k];
    }

    public int Nodes { get; }

    public int K { get; }

    public int Width { get; }

    /// <summary>A row of <see cref="Width"/> for each node, summed over the draws.</summary>
    public float[] Sums { get; private set; }

    public int Draws { get; private set; }

    public bool IsEmpty => Draws == 0;

    /// <summary>If false, groups that trade names blur into one.</summary>
    public bool Aligns { get; init; } = true;

    /// <summary>How much each node counts in naming the groups; all alike when null.</summary>
    public float[]? Votes { get; init; }

    public float this[int node, int r] => Sums[node * Width + r] / Draws;

    public float[] Prepare(SignModel model, bool hasJumped)
    {
        if (Aligns && Draws > 0 && (hasJumped || Draws % (1 + Nodes / NodesPerSweepUnaligned) == 0))
        {
            if (NamesFor(model.GroupOf) is { } better)
                model.Rename(better);
        }
        return Sums;
    }

    public virtual void Take(SignModel model, double surprise) => Draws++;

    /// <summary>The names under which a partition agrees best with the draws; null if they are its own.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[]? NamesFor(byte[] groupOf)
    {
        Array.Clear(overlap);
        for (int node = 0; node < groupOf.Length; node++)
        {
            ref float total = ref overlap[groupOf[node] * Width];
            ref float sums = ref Sums[node * Width];
            float vote = Votes?[node] ?? 1;
            for (uint at = 0; at < Width; at += SignModel.Lanes)
            {
                var more = Vector256.LoadUnsafe(ref total, at) + Vector256.LoadUnsafe(ref sums, at) * vote;
                more.StoreUnsafe(ref total, at);
            }
        }
        return GroupMatching.Match(overlap, Width, names) ? names : null;
    }

    public int Likeliest(int node)
    {
        var sums = Sums.AsSpan(node * Width, K);
        int best = 0;
        for (int r = 1; r < sums.Length; r++)
            best = sums[r] > sums[best] ? r : best;
        return best;
    }

    public void Dispose()
    {
        Scratch<float>.Return(Sums);
        Sums = [];
    }
}
