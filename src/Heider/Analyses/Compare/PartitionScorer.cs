using Heider.Models;

namespace Heider.Analyses;

/// <summary>
/// Scores partitions by every measure, each partition once. Methods often agree, above all when time has run out, and
/// every measure goes over all the links.
/// </summary>
/// <param name="network">The links.</param>
/// <param name="model">The null model of Q.</param>
/// <param name="blockModel">The model of ICL and BIC.</param>
internal sealed class PartitionScorer(SignedNetwork network, PairModel model, BlockModel blockModel)
{
    private readonly List<BlockFit> fits = [];
    private readonly List<ModularityResult> scored = [];

    /// <summary>In the order of <see cref="Comparison.Measures"/>.</summary>
    public double[] Scores(BlockFit fit)
    {
        var misplaced = Misplaced(fit.Partition);
        return [fit.Icl, fit.Bic, misplaced.F, misplaced.G(0.2), misplaced.G(0.8), Modularity(fit.Partition)];
    }

    public Misplaced Misplaced(Partition partition) => Scored(partition).Misplaced;

    public double Modularity(Partition partition) => Scored(partition).Value;

    /// <summary>The block model at a partition that its own search did not choose.</summary>
    public BlockFit Fit(Partition partition)
    {
        if (fits.Find(fit => fit.Partition.SameAs(partition)) is { } known)
            return known;
        fits.Add(new(network, partition, blockModel));
        return fits[^1];
    }

    private ModularityResult Scored(Partition partition)
    {
        if (scored.Find(result => result.Partition.SameAs(partition)) is { } known)
            return known;
        scored.Add(new(network, new(), partition, model));
        return scored[^1];
    }
}
