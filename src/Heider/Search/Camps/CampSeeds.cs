using Heider.Core;
using Heider.Models;

namespace Heider.Search;

/// <summary>
/// Partitions of low frustration for the sampler to start from. From a random start it sinks into one group, and leaves
/// walls between regions where links are local.
/// </summary>
/// <param name="Clusters">With any number of blocks.</param>
/// <param name="TwoClusters">With two, where that could be afforded.</param>
internal sealed record CampSeeds(Partition Clusters, Partition TwoClusters)
{
    private const int MostCoarseEnds = 3_000_000;

    /// <summary>How many clusters hold a hundredth of the nodes or more.</summary>
    public int LargeClusters => Clusters.Sizes.Count(size => 100L * size >= Clusters.Index.Length);

    public static CampSeeds Find(SignedNetwork network, CampPlan plan, SearchOptions options, SearchRun run)
    {
        if (plan.IsHuge)
            return ThroughCommunities(network, new(options.Seed), run);
        var least = new Partition[2];
        var quick = options with { Effort = Effort.Quick };
        run.For(least.Length, at =>
        {
            var problem = new FrustrationProblem(network, quick, run.Subtask(2), mostBlocks: at == 0 ? null : 2);
            least[at] = problem.Search().BestPartition();
        });
        return new(least[0], least[1]);
    }

    /// <summary>The multilevel search copies the links for each level, so here it starts from communities.</summary>
    public static CampSeeds ThroughCommunities(SignedNetwork network, Rng rng, SearchRun run)
    {
        int[] communityOf = new LabelPropagation(network).Run(rng, run);
        int communities = WeightedGraph.Compact(communityOf);
        long endsBetween = 0;
        for (int node = 0; node < network.NodeCount; node++)
        {
            foreach (int other in network.Neighbours(node))
                endsBetween += communityOf[other] != communityOf[node] ? 1 : 0;
        }
        if (run.ShouldStop() || Math.Min(endsBetween, (long)communities * communities) > MostCoarseEnds)
        {
            var found = new Partition(communityOf);
            return new(found, found);
        }

        var coarse = WeightedGraph.Of(network, new LinkCosts(network, null)).Contract(communityOf, communities);
        Partition Search(int mostBlocks)
        {
            var search = new MultilevelSearch(coarse, mostBlocks, coarse.Scale, run.Subtask());
            int[] blockOf = search.Run(Effort.Quick, rng, "Looking for camps");
            return new(Array.ConvertAll(communityOf, community => blockOf[community]));
        }
        return new(Search(communities), Search(Math.Min(2, communities)));
    }
}
