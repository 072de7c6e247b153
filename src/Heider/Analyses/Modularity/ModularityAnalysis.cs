using Heider.Core;
using Heider.Models;
using Heider.Search;

namespace Heider.Analyses;

/// <summary>Searches for the greatest signed modularity.</summary>
internal static class ModularityAnalysis
{
    private const double TypicalWeight = 0.6;

    // With unequal weights, further rounds gain about 1% for many times the time. They are left to thorough effort.
    private const long WeightedRoundWork = 15_000;

    public static ModularityResult Run(SignedNetwork network, ModularityOptions options, SearchRun run)
    {
        options = options.For(network);
        var model = PairModel.Fit(network, options.Null, run.Share(0.7));
        return new(network, options, Search(network, model, options, run, options.Resolution), model) { End = run.End };
    }

    public static Partition Search(
        SignedNetwork network,
        PairModel model,
        SearchOptions options,
        SearchRun run,
        double resolution = 1
    )
    {
        // Under the configuration model the null term is costly, so the clock is read before it and after.
        var nullTerm = run.ShouldStop() ? null : model.NullTerm(run);
        if (nullTerm is null || run.ShouldStop())
            return new(new int[network.NodeCount]);
        var costs = new LinkCosts(network, null);
        var graph = WeightedGraph.Of(network, costs, nullTerm.Times(resolution / costs.ValuePerCost));
        int[] degrees = network.TieDegrees();
        int[] isolated =
        [
            .. Enumerable.Range(0, graph.Count).Where(node => degrees[2 * node] + degrees[2 * node + 1] == 0),
        ];
        if (isolated.Length < 2)
            return new(Search(graph, costs, options, run));

        // Isolated nodes are all alike to the null model. So they are best all together, or else each alone.
        int[] groupOf = DisjointSets.Identity(graph.Count);
        Array.ForEach(isolated, node => groupOf[node] = isolated[0]);
        int[] blockOfGroup = Search(graph.Contract(groupOf, WeightedGraph.Compact(groupOf)), costs, options, run);
        int[] blockOf = Array.ConvertAll(groupOf, group => blockOfGroup[group]);
        var features = graph.Null!.Of(isolated[0]);
        if (graph.Null.Between(features, features) > graph.Tolerance)
            Array.ForEach(isolated, node => blockOf[node] = graph.Count + node);
        return new(blockOf);
    }

    private static int[] Search(WeightedGraph graph, LinkCosts costs, SearchOptions options, SearchRun run)
    {
        bool isBrief = costs.Least < costs.Greatest && options.Effort != Effort.Thorough;
        var search = new MultilevelSearch(graph, graph.Count, TypicalWeight * costs.Typical, run)
        {
            RoundWork = isBrief ? WeightedRoundWork : MultilevelSearch.UsualRoundWork,
        };
        var rng = new Rng(options.Seed);
        int[] best = search.Run(options.Effort, rng, "Searching for the greatest modularity");
        return search.AnnealIfDense(best, options.Effort, rng, "Annealing");
    }
}
