using Heider.Core;

namespace Heider.Models;

/// <summary>
/// Every node's level of one kind of negativity, and the distribution that the levels are drawn from.
/// </summary>
/// <param name="ties">The ties that these levels bear on, listed by the node whose level it is.</param>
/// <param name="levelOf">Is changed in place.</param>
internal sealed class NodeLevels(SignedNetwork ties, byte[] levelOf)
{
    private const int Levels = NegativityCurve.Levels;

    public SignedNetwork Ties { get; } = ties;

    public byte[] LevelOf { get; } = levelOf;

    /// <summary>ln of each level's share of the nodes.</summary>
    public float[] LogWeights { get; } = new float[Levels];

    /// <summary>
    /// A start: each node by its odds of a negative tie against the network's, a level for each unit.
    /// </summary>
    /// <remarks>
    /// The typical node must start in the middle, or the chain would long use only the levels at one end.
    /// </remarks>
    public static byte[] Guess(SignedNetwork ties)
    {
        const double Doubt = 3;
        double negativeEnds = 1;
        for (int node = 0; node < ties.NodeCount; node++)
            negativeEnds += ties.Degree(node, 1);
        double overall = negativeEnds / (ties.Offsets[^1] + 2);
        var levels = new byte[ties.NodeCount];
        for (int node = 0; node < levels.Length; node++)
        {
            double share = (ties.Degree(node, 1) + Doubt * overall) / (ties.Degree(node) + Doubt);
            double excess = InlineLog.Of(share / (1 - share) * (1 - overall) / overall);
            levels[node] = (byte)Math.Clamp(Levels / 2 + excess, 0, Levels - 1);
        }
        return levels;
    }

    public void DrawWeights(Rng rng)
    {
        Span<int> tally = stackalloc int[Levels];
        foreach (byte level in LevelOf)
            tally[level]++;
        Span<double> counts = stackalloc double[Levels];
        for (int level = 0; level < Levels; level++)
            counts[level] = tally[level];
        Draws.LogShares(counts, LogWeights, rng);
    }
}
