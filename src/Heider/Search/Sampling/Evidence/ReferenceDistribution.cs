using System.Runtime.CompilerServices;
using Heider.Core;
using Heider.Models;

namespace Heider.Search;

/// <summary>
/// A distribution near one mode of the posterior whose sum is known: every node draws its group by itself, and the
/// parameters follow fixed counts. Annealing starts from it.
/// </summary>
internal sealed class ReferenceDistribution
{
    // Fewer counts make it wider, and one that is too wide costs less than one that is too narrow.
    private const double CountShare = 0.6;

    // A group that expects this many members is empty in one draw of 10¹³.
    private const double SurelyFilled = 30;
    private readonly int nodes;
    private readonly int width;
    private readonly double[] expectedSizes;

    /// <summary>
    /// Takes over the posterior's marginals, to spare memory. The steps are those of an annealing run.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReferenceDistribution(Posterior posterior, double steps)
    {
        nodes = posterior.Nodes;
        width = posterior.Width;
        Counts = posterior.MeanCounts(CountShare);
        LogChances = posterior.Sums;
        expectedSizes = new double[K];

        // Up to one node in a draw goes where the chain never saw it. Fewer steps bear fewer such strays.
        double strays = Math.Min(1, steps * steps / 1e4);
        float floor = (float)(strays * posterior.Draws / nodes / K);
        double scale = 1 / (posterior.Draws + (double)K * floor);
        for (int node = 0; node < nodes; node++)
        {
            var row = LogChances.AsSpan(node * width, width);
            for (int r = 0; r < expectedSizes.Length; r++)
            {
                double chance = (row[r] + floor) * scale;
                expectedSizes[r] += chance;
                row[r] = (float)InlineLog.Of(chance);
            }
            row[K..].Fill(SignModel.Never);
        }
    }

    public GroupCounts Counts { get; }

    public int K => Counts.K;

    /// <summary>ln of each node's chance of each group, in padded rows.</summary>
    public float[] LogChances { get; }

    /// <summary>
    /// ln of the integral over the parameters of their prior times the likelihood of the fixed counts.
    /// </summary>
    public double LogSum(GroupModel model)
    {
        double sum = LogMath.Factorial(K - 1) + model.LogLikelihood(Counts);
        int members = 0;
        foreach (int size in Counts.Sizes)
        {
            sum += LogMath.Factorial(size);
            members += size;
        }
        return sum - LogMath.Factorial(members + K - 1);
    }

    /// <summary>
    /// Draws a partition without empty groups. Each small group first picks one member, in proportion to the nodes'
    /// chances of it. <see cref="LogWeightOfDraw"/> makes up for that.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (byte[] GroupOf, List<int> Picked) Draw(Rng rng)
    {
        var groupOf = new byte[nodes];
        var rows = new float[IndependentRuns.Longest * width];
        var drawn = new int[IndependentRuns.Longest];
        ulong stream = rng.NextBits();
        for (int first = 0; first < nodes; first += drawn.Length)
        {
            var labels = drawn.AsSpan(0, Math.Min(drawn.Length, nodes - first));
            LogChances.AsSpan(first * width, labels.Length * width).CopyTo(rows);
            LabelDraw.Draw(ref rows[0], width, stream, first, labels);
            for (int at = 0; at < labels.Length; at++)
                groupOf[first + at] = (byte)Math.Min(labels[at], K - 1);
        }
        var picked = new List<int>();
        foreach (int r in SmallGroups())
        {
            picked.Add(Pick(r, picked, rng));
            groupOf[picked[^1]] = (byte)r;
        }
        return (groupOf, picked);
    }

    /// <summary>A random member of each small group, as a draw might have picked them.</summary>
    public List<int> PickAmong(GroupState state, Rng rng)
    {
        var small = SmallGroups();
        int[][] members = small.Count == 0 ? [] : state.Members();
        return small.ConvertAll(r => members[r][rng.Next(members[r].Length)]);
    }

    /// <summary>The importance weight of a draw, whose mean is the chance that no group is empty.</summary>
    public double LogWeightOfDraw(GroupState state, List<int> picked)
    {
        double weight = 0;
        for (int turn = 0; turn < picked.Count; turn++)
        {
            int r = state.GroupOf[picked[turn]];
            weight += Math.Log(ChanceLeft(r, picked[..turn]) / state.Counts.Sizes[r]);
        }
        return weight;
    }

    /// <summary>At [r, s], ln of the chance that all members of a partition's group r draw s.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[,] LogChancesByName(byte[] groupOf)
    {
        int k = K;
        var sums = new double[k, k];
        for (int node = 0; node < nodes; node++)
        {
            int r = groupOf[node];
            var row = LogChances.AsSpan(node * width, k);
            for (int s = 0; s < row.Length; s++)
                sums[r, s] += row[s];
        }
        return sums;
    }

    public double LogChance(byte[] groupOf)
    {
        double sum = 0;
        for (int node = 0; node < nodes; node++)
            sum += LogChances[node * width + groupOf[node]];
        return sum;
    }

    public double LogChance(byte[] groupOf, int[] members)
    {
        double sum = 0;
        foreach (int node in members)
            sum += LogChances[node * width + groupOf[node]];
        return sum;
    }

    private List<int> SmallGroups()
    {
        var small = new List<int>();
        for (int r = 0; r < K; r++)
        {
            if (expectedSizes[r] < SurelyFilled)
                small.Add(r);
        }
        return small;
    }

    private double Chance(int node, int r) => Math.Exp(LogChances[node * width + r]);

    private double ChanceLeft(int r, List<int> picked)
    {
        double left = expectedSizes[r];
        foreach (int node in picked)
            left -= Chance(node, r);
        return Math.Max(left, 1e-9);
    }

    private int Pick(int r, List<int> picked, Rng rng)
    {
        double point = rng.NextDouble() * ChanceLeft(r, picked);
        int chosen = -1;
        for (int node = 0; node < nodes && (point > 0 || chosen < 0); node++)
        {
            if (picked.Contains(node))
                continue;
            point -= Chance(node, r);
            chosen = node;
        }
        return chosen;
    }
}
