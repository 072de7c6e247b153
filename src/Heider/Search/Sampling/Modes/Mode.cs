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
    public double LogJoint { get; }

    /// <summary>See <see cref="Posterior.RoughEvidence"/>.</summary>
    public double RoughEvidence { get; }

    public FirmGroups Firm { get; }

    public bool IsSameAs(Mode other) => Firm.IsSameAs(other.Firm);
}
