using Heider.Analyses;
using Heider.Models;

namespace Heider;

/// <summary>A partition that you brought, by every measure.</summary>
public sealed class ScoreResult : AnalysisResult
{
    internal ScoreResult(ScoreOptions options, BlockFit fit, ModularityResult modularity, string[] blockNames)
        : base(modularity.Network)
    {
        Options = options;
        Fit = fit;
        Modularity = modularity;
        BlockNames = blockNames;
        Misplaced = Misplaced.In(Network, fit.Partition.Index);
        Notes.AddRange(modularity.Notes);
    }

    /// <summary>The block model at the partition.</summary>
    public BlockFit Fit { get; }

    /// <summary>F, or G(α) if α was given.</summary>
    public double Frustration => Misplaced.Value(Options.Alpha);

    /// <summary>The signed modularity of the partition.</summary>
    public ModularityResult Modularity { get; }

    /// <summary>Your name for each block, from block 1 on.</summary>
    public IReadOnlyList<string> BlockNames { get; }

    internal ScoreOptions Options { get; }

    internal Misplaced Misplaced { get; }

    internal override T Accept<T>(IResultVisitor<T> visitor) => visitor.Visit(this);
}
