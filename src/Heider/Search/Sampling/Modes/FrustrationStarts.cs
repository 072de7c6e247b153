using Heider.Core;
using Heider.Models;

namespace Heider.Search;

/// <summary>
/// Partitions of low frustration for the sampler to start from. From a random start it sinks into one group, and leaves
/// walls between regions where links are local.
/// </summary>
/// <param name="Clusters">With any number of blocks.</param>
/// <param name="TwoClusters">With two, where that could be afforded.</param>
internal sealed record FrustrationStarts(Partition Clusters, Partition TwoClusters)
{
    private const int MostCoarseEnds = 3_000_000;

    // Beyond this many nodes and links, the multilevel search's copies of the links would take too much memory.
    private const int MostSearchedWhole = 1_500_000;

    /// <summary>
    /// How many clusters are of a size with the others: at least a fifth of the median node's cluster.
    /// </summary>
    public int EvenClusters
    {
        get
        {
            int[] sizes = Clusters.Sizes;
            int median = 0;
            for (int nodes = sizes[0]; 2L * nodes < Clusters.Index.Length; nodes += sizes[median])
                median++;
            return ClustersOfAtLeast(sizes[median] / 5);
        }
    }

    /// <summary>Those, and any others that hold a hundredth of the nodes.</summary>
    public int LargeClusters => Math.Max(EvenClusters, ClustersOfAtLeast(Clusters.Index.Length / 100));

    /// <summary>The partition whose largest blocks start a search for k groups.</summary>
    public Partition For(int k) => k == 2 ? TwoClusters : Clusters;

    /// <summary>The k largest blocks, with all other nodes in the last of them.</summary>
    public byte[] Lumped(int k) => Array.ConvertAll(For(k).Index, block => (byte)Math.Min(block, k - 1));

    /// <summary>The k largest blocks, with the other blocks dealt out among all but the largest.</summary>
    public byte[] DealtOut(int k) =>
        Array.ConvertAll(For(k).Index, block => (byte)(block < k ? block : 1 + block % (k - 1)));

    /// <summary>All the blocks dealt out in turn, which gives groups of about one size if the blocks are.</summary>
    public byte[] Evened(int k) => Array.ConvertAll(For(k).Index, block => (byte)(block % k));

    /// <summary>Two groups: one of the clusters, and all the others.</summary>
    public byte[] AgainstAll(int cluster) => Array.ConvertAll(Clusters.Index, own => (byte)(own == cluster ? 1 : 0));

    public static FrustrationStarts Find(SignedNetwork network, SearchOptions options, SearchRun run)
    {
        if ((long)network.NodeCount + network.LinkCount > MostSearchedWhole)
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
    public static FrustrationStarts ThroughCommunities(SignedNetwork network, Rng rng, SearchRun run)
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

    private int ClustersOfAtLeast(int size) => Array.FindAll(Clusters.Sizes, own => own >= Math.Max(size, 2)).Length;
}
