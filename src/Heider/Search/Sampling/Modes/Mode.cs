using Heider.Models;

namespace Heider.Search;

/// <summary>One mode of a model's posterior, as a short chain saw it.</summary>
internal sealed class Mode
{
    public Mode(Posterior posterior, double roughEvidence)
    {
        var model = posterior.Model;
        GroupOf = model.GroupOf;
        Counts = model.State.Counts;
        RoughEvidence = roughEvidence;
        LogJoint = model.LogJoint();
        Firm = new(posterior, GroupOf);
    }

    /// <summary>A partition drawn from it.</summary>
    public byte[] GroupOf { get; }

    /// <summary>Those of that partition.</summary>
    public GroupCounts Counts { get; }

    public int K => Counts.K;

    /// <summary>That partition's term in the sum over all.</summary>
    public double LogJoint { get; private set; }

    /// <summary>See <see cref="Posterior.RoughEvidence"/>.</summary>
    public double RoughEvidence { get; private set; }

    public FirmGroups Firm { get; }

    /// <summary>A copy of the partition, for a chain to go on from.</summary>
    public GroupState State(SignedNetwork network) => new(network, [.. GroupOf], Counts.Copy());

    /// <summary>The same mode under a model that scores it this much higher.</summary>
    public Mode ShiftedBy(double change)
    {
        var copy = (Mode)MemberwiseClone();
        copy.LogJoint += change;
        copy.RoughEvidence += change;
        return copy;
    }

    public bool IsSameAs(Mode other) => Firm.IsSameAs(other.Firm);
}
