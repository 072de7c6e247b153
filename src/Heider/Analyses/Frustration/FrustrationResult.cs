using Heider.Analyses;
using Heider.Models;

namespace Heider;

/// <summary>The least frustration that was found, and how low the true least can be.</summary>
public sealed class FrustrationResult : AnalysisResult
{
    internal FrustrationResult(
        SignedNetwork network,
        FrustrationOptions options,
        Partition partition,
        Misplaced misplaced,
        bool proved,
        double lowerBound
    )
        : base(network)
    {
        Options = options;
        Partition = partition;
        Misplaced = misplaced;
        LowerBound = proved || Value == 0 ? Value : Math.Min(lowerBound, Math.BitDecrement(Value));
    }

    /// <summary>F, or G(α), at <see cref="Partition"/>. It is the minimum only if <see cref="Proved"/>.</summary>
    public double Value => Misplaced.Value(Options.Alpha);

    /// <summary>No partition has a lower value than this.</summary>
    public double LowerBound { get; }

    /// <summary>The value has met the lower bound.</summary>
    public bool Proved => LowerBound >= Value;

    /// <summary>The best partition found. With no limit on blocks, each block is connected by positive links.</summary>
    public Partition Partition { get; }

    /// <summary>The optimal partitions, when they were asked for. Isolated nodes do not multiply them.</summary>
    public IReadOnlyList<Partition> Optima { get; internal init; } = [];

    /// <summary><see cref="Optima"/> is the whole list: neither the cap nor the clock cut it.</summary>
    public bool OptimaComplete { get; internal init; }

    /// <summary>
    /// Under <see cref="FrustrationOptions.Pattern"/>, the table with the sign that each * took. Row r is block r.
    /// </summary>
    public string? FittedPattern => Pattern?.ToString();

    /// <summary>Whether the search did all its work.</summary>
    public SearchEnd End { get; internal init; }

    internal FrustrationOptions Options { get; }

    internal Misplaced Misplaced { get; }

    /// <summary>
    /// The pattern asked for, with the sign that each * took. Its rows are the blocks' numbers less 1.
    /// </summary>
    internal BlockPattern? Pattern { get; init; }

    /// <summary>A proof was asked for.</summary>
    internal bool Exact { get; init; }

    internal override T Accept<T>(IResultVisitor<T> visitor) => visitor.Visit(this);
}
