using Heider.Models;

namespace Heider.Search;

/// <summary>One mode of a model's posterior, as a short chain saw it.</summary>
internal sealed class Mode
{
    private const float Firm = 0.85f;
    private const byte Wavering = byte.MaxValue;

    // Fewer nodes pass from one place to another by single moves.
    private const int LeastDifference = 3;

    // Each node's group, where the chain left little doubt of it.
    private readonly byte[] firmGroupOf;

    public Mode(Posterior posterior, double roughEvidence)
    {
        var model = posterior.Model;
        GroupOf = model.GroupOf;
        Counts = model.State.Counts;
        RoughEvidence = roughEvidence;
        LogJoint = model.LogJoint();
        firmGroupOf = new byte[GroupOf.Length];
        for (int node = 0; node < GroupOf.Length; node++)
            firmGroupOf[node] = posterior[node, GroupOf[node]] >= Firm ? GroupOf[node] : Wavering;
    }

    /// <summary>A partition drawn from it.</summary>
    public byte[] GroupOf { get; }

    /// <summary>Those of that partition.</summary>
    public GroupCounts Counts { get; }

    public int K => Counts.K;

    /// <summary>That partition's term in the sum over all.</summary>
    public double LogJoint { get; }

    /// <summary>See <see cref="Posterior.RoughEvidence"/>.</summary>
    public double RoughEvidence { get; }

    /// <summary>Whether the nodes that are firm in both modes are in the same groups, under whatever names.</summary>
    public bool IsSameAs(Mode other) => Holds(other.firmGroupOf);

    /// <summary>Whether a partition has this mode's firm nodes in their groups, under whatever names.</summary>
    public bool Holds(byte[] groupOf)
    {
        var overlap = new float[K * K];
        float firmInBoth = 0;
        for (int node = 0; node < firmGroupOf.Length; node++)
        {
            if (firmGroupOf[node] == Wavering || groupOf[node] == Wavering)
                continue;
            overlap[firmGroupOf[node] * K + groupOf[node]]++;
            firmInBoth++;
        }
        var names = new int[K];
        GroupMatching.Match(overlap, K, names);
        for (int r = 0; r < K; r++)
            firmInBoth -= overlap[r * K + names[r]];
        return firmInBoth < LeastDifference;
    }
}
