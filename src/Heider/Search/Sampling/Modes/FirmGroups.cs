using Heider.Models;

namespace Heider.Search;

/// <summary>The groups of those nodes of which a chain left little doubt. They tell one mode from another.</summary>
internal sealed class FirmGroups
{
    private const float Firm = 0.85f;
    private const byte NoGroup = byte.MaxValue;

    // Fewer nodes pass from one place to another by single moves.
    private const int LeastDifference = 3;
    private readonly byte[] firmGroupOf;
    private readonly int k;

    public FirmGroups(Marginals marginals, byte[] lastDraw)
    {
        k = marginals.K;
        firmGroupOf = new byte[lastDraw.Length];
        for (int node = 0; node < lastDraw.Length; node++)
            firmGroupOf[node] = marginals[node, lastDraw[node]] >= Firm ? lastDraw[node] : NoGroup;
    }

    /// <summary>How many nodes are not firm.</summary>
    public int Wavering => firmGroupOf.AsSpan().Count(NoGroup);

    /// <summary>Whether the nodes that are firm in both modes are in the same groups, under whatever names.</summary>
    public bool IsSameAs(FirmGroups other) => Holds(other.firmGroupOf);

    /// <summary>Whether a partition has this mode's firm nodes in their groups, under whatever names.</summary>
    public bool Holds(byte[] groupOf)
    {
        var overlap = new float[k * k];
        float firmInBoth = 0;
        for (int node = 0; node < firmGroupOf.Length; node++)
        {
            if (firmGroupOf[node] == NoGroup || groupOf[node] == NoGroup)
                continue;
            overlap[firmGroupOf[node] * k + groupOf[node]]++;
            firmInBoth++;
        }
        var names = new int[k];
        GroupMatching.Match(overlap, k, names);
        for (int r = 0; r < k; r++)
            firmInBoth -= overlap[r * k + names[r]];
        return firmInBoth < LeastDifference;
    }
}
