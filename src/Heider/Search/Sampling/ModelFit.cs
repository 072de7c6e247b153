using Heider.Models;

namespace Heider.Search;

/// <summary>A model that a search weighs.</summary>
/// <param name="Factory">Sets it up.</param>
/// <param name="IsCamps">Whether it keeps to the camp rule. Of the models that do, only the best is reported.</param>
/// <param name="LeastK">It is weighed from this many groups on.</param>
internal sealed record WeighedModel(GroupModelFactory Factory, bool IsCamps, int LeastK = 2);

/// <summary>What is known of one model at one k.</summary>
internal sealed class ModelFit(WeighedModel model, int k, ModeFinder finder)
{
    public WeighedModel Model => model;

    public int K => k;

    public ModeFinder Finder => finder;

    public ModeSet Modes { get; } = new();

    /// <summary>Null until it has been estimated.</summary>
    public EvidenceEstimate? Estimate { get; private set; }

    public double Evidence => Estimate?.Value ?? double.NegativeInfinity;

    /// <summary>The estimate is missing, or a clearly higher mode has been found since.</summary>
    public bool IsStale { get; private set; } = true;

    /// <summary>It has had its further starts.</summary>
    public bool IsExplored { get; set; }

    /// <summary>
    /// The modes to weigh next: by the last estimate's weights, unless a higher one has been found since.
    /// </summary>
    public List<Mode> Highest(int most)
    {
        var highest = Modes.Highest(most);
        if (IsStale)
            return highest;
        var greatest = Estimate!.Modes.MaxBy(weighed => weighed.Weight)!.Mode;
        return [greatest, .. highest.Where(mode => !mode.IsSameAs(greatest)).Take(most - 1)];
    }

    public void Offer(Mode? mode) => IsStale |= Modes.Offer(mode);

    /// <summary>A new estimate replaces the old, whichever is greater. Null, from a cut run, changes nothing.</summary>
    public void Record(EvidenceEstimate? estimate)
    {
        if (estimate is null)
            return;
        Estimate = estimate;
        IsStale = false;
    }
}
