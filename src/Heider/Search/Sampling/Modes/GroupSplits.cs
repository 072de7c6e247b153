using System.Runtime.CompilerServices;
using Heider.Core;
using Heider.Models;

namespace Heider.Search;

/// <summary>The ways in which the members of a group may differ in their signs.</summary>
internal enum GroupSplit
{
    /// <summary>In which of two hostile halves they belong to, by the signs of the links among them.</summary>
    Rivals,

    /// <summary>
    /// In whom they like and dislike, along the leading principal component of their unexplained signs.
    /// </summary>
    Spectral,

    /// <summary>In their share of negative links.</summary>
    Negativity,

    /// <summary>In whether they are in one cluster of the least frustration.</summary>
    Cluster,

    /// <summary>In their signs towards one group.</summary>
    TowardsGroup,

    /// <summary>In whether they share the unexplained signs of one member that fits badly.</summary>
    Misfit,
}

/// <summary>First guesses at dividing groups in two, from the signs that their cells leave unexplained.</summary>
internal sealed class GroupSplits
{
    private const int PowerIterations = 8;
    private readonly GroupState state;
    private readonly SignedNetwork network;
    private readonly Partition clusters;
    private readonly Rng rng;
    private readonly SearchRun run;
    private readonly float[] columns;

    // For the group being split: a link's sign less the mean sign of its cell, at 2 × the other end's group + layer.
    private readonly float[] residuals;

    public GroupSplits(GroupState state, Partition clusters, Rng rng, SearchRun run)
    {
        this.state = state;
        this.clusters = clusters;
        this.rng = rng;
        this.run = run;
        network = state.Network;
        columns = new float[network.NodeCount];
        residuals = new float[2 * state.K];
    }

    /// <summary>The members that would leave a group of two or more: some, but not all.</summary>
    public int[] Leavers(int[] members, GroupSplit kind)
    {
        int group = state.GroupOf[members[0]];
        for (int s = 0; s < state.K; s++)
        {
            float positive = state.Counts.Links(group, s, 0);
            float negative = state.Counts.Links(group, s, 1);
            float meanSign = (positive - negative) / Math.Max(positive + negative, 1);
            residuals[2 * s] = 1 - meanSign;
            residuals[2 * s + 1] = -1 - meanSign;
        }
        float[] scores = kind switch
        {
            GroupSplit.Rivals => NonBacktracking.LeadingVector(state, members, Noise(members), run),
            GroupSplit.Spectral => PrincipalComponent(members, Noise(members), PowerIterations),
            GroupSplit.Negativity => MeanResiduals(members, towards: null),
            GroupSplit.Cluster => InCluster(members),
            GroupSplit.TowardsGroup => MeanResiduals(members, GroupOfSomeNeighbour(Misfit(members))),
            _ => LikeMisfit(members),
        };
        return SmallerSide(members, scores);
    }

    /// <summary>Cuts where the two sides' means lie furthest apart for their sizes, as two-means would.</summary>
    private static int[] SmallerSide(int[] members, float[] scores)
    {
        int[] sorted = [.. members];
        Array.Sort(scores, sorted);
        double total = 0;
        foreach (float score in scores)
            total += score;

        int bestCut = 1;
        double best = 0;
        double below = 0;
        for (int cut = 1; cut < scores.Length; cut++)
        {
            below += scores[cut - 1];
            double gap = below - total * cut / scores.Length;
            double separation = gap * gap / cut / (scores.Length - cut);
            if (separation > best)
                (bestCut, best) = (cut, separation);
        }
        return 2 * bestCut <= sorted.Length ? sorted[..bestCut] : sorted[bestCut..];
    }

    private float[] Noise(int[] members) => Array.ConvertAll(members, _ => (float)rng.NextDouble() - 0.5f);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float Residual(int other, int layer) => residuals[2 * state.GroupOf[other] + layer];

    private int GroupOfSomeNeighbour(int node) =>
        state.GroupOf[network.Neighbours(node)[rng.Next(network.Degree(node))]];

    private float[] MeanResiduals(int[] members, int? towards)
    {
        var means = new float[members.Length];
        for (int i = 0; i < members.Length; i++)
        {
            // Two links' worth of doubt keeps a node with one link from the extremes.
            int links = 2;
            for (int layer = 0; layer < 2; layer++)
            {
                foreach (int other in network.Neighbours(members[i], layer))
                {
                    if (towards is not null && state.GroupOf[other] != towards)
                        continue;
                    means[i] += Residual(other, layer);
                    links++;
                }
            }
            means[i] /= links;
        }
        return means;
    }

    /// <summary>The worst fitting of a few random members.</summary>
    private int Misfit(int[] members)
    {
        int worst = members[0];
        float most = -1;
        for (int tries = 1 + rng.Next(Math.Min(members.Length, 100)); tries > 0; tries--)
        {
            int node = members[rng.Next(members.Length)];
            float squares = 0;
            for (int layer = 0; layer < 2; layer++)
            {
                foreach (int other in network.Neighbours(node, layer))
                    squares += Residual(other, layer) * Residual(other, layer);
            }
            if (squares > most)
                (worst, most) = (node, squares);
        }
        return worst;
    }

    private float[] LikeMisfit(int[] members)
    {
        int misfit = Array.BinarySearch(members, Misfit(members));
        var alone = new float[members.Length];
        alone[misfit] = 1;
        if (rng.Next(2) == 0)
            return alone;
        float[] likeness = PrincipalComponent(members, alone, 1);
        likeness[misfit] = Math.Max(likeness.Max(), 1e-6f);
        return likeness;
    }

    /// <summary>Marks one cluster that is not the group's main one, chosen by its negative links.</summary>
    private float[] InCluster(int[] members)
    {
        var sizes = new int[clusters.BlockCount];
        foreach (int node in members)
            sizes[clusters.Index[node]]++;
        int main = Array.IndexOf(sizes, sizes.Max());

        int chosen = main;
        long seen = 0;
        foreach (int node in members)
        {
            int weight = clusters.Index[node] == main ? 0 : network.Degree(node, 1);
            seen += weight;
            if (rng.NextDouble() * seen < weight)
                chosen = clusters.Index[node];
        }
        if (chosen == main)
            return LikeMisfit(members);
        return Array.ConvertAll(members, node => clusters.Index[node] == chosen ? 1f : 0f);
    }

    // Power iteration on R Rᵀ, where R holds the members' residuals. Dividing by degrees, with the mean degree added,
    // keeps hubs and dangling trees from taking over.
    private float[] PrincipalComponent(int[] members, float[] x, int iterations)
    {
        float damping = 2f * network.LinkCount / network.NodeCount;

        // A member's own share is left out: it would only echo the start.
        var echoes = new float[members.Length];
        for (int node = 0; node < columns.Length; node++)
            columns[node] = 1 / (network.Degree(node) + damping);
        for (int i = 0; i < members.Length; i++)
            echoes[i] = SumOverLinks(members[i], squared: true);

        for (int iteration = 0; iteration < iterations && !run.ShouldStop(); iteration++)
        {
            Array.Clear(columns);
            for (int i = 0; i < members.Length; i++)
                AddToColumns(members[i], x[i]);
            for (int node = 0; node < columns.Length; node++)
                columns[node] /= network.Degree(node) + damping;

            float largest = 1e-30f;
            for (int i = 0; i < members.Length; i++)
            {
                float sum = SumOverLinks(members[i], squared: false) - echoes[i] * x[i];
                x[i] = sum / (network.Degree(members[i]) + damping);
                largest = float.MaxNative(largest, Math.Abs(x[i]));
            }
            for (int i = 0; i < x.Length; i++)
                x[i] /= largest;
        }
        return x;
    }

    private void AddToColumns(int node, float value)
    {
        for (int layer = 0; layer < 2; layer++)
        {
            foreach (int other in network.Neighbours(node, layer))
                columns[other] += Residual(other, layer) * value;
        }
    }

    /// <summary>The node's residuals, or their squares, times the columns.</summary>
    private float SumOverLinks(int node, bool squared)
    {
        float sum = 0;
        for (int layer = 0; layer < 2; layer++)
        {
            foreach (int other in network.Neighbours(node, layer))
            {
                float residual = Residual(other, layer);
                sum += (squared ? residual * residual : residual) * columns[other];
            }
        }
        return sum;
    }
}
