using Heider.Core;

namespace Heider.Search;

/// <summary>
/// Maximises the quality of a weighted graph. Single nodes are annealed; then, as in the Leiden algorithm, well-knit
/// groups inside blocks become the nodes of a smaller graph, and so on. Each new partition is fused with the best so
/// far.
/// </summary>
/// <param name="graph">The nodes and links.</param>
/// <param name="mostBlocks">The limit on blocks; at least the number of nodes for none.</param>
/// <param name="unit">The weight of a typical link, which scales the heat.</param>
/// <param name="run">The clock and the threads.</param>
internal sealed class MultilevelSearch(WeightedGraph graph, int mostBlocks, double unit, SearchRun run)
{
    public const long UsualRoundWork = 400_000;
    private const int Sweeps = 12;
    private const int MostLargeSteps = 4;

    // As a share of the cost.
    private const double GainWorthAnotherStep = 0.005;

    /// <summary>How many nodes and links a chain's rounds may go over in all, at normal effort.</summary>
    public long RoundWork { get; init; } = UsualRoundWork;

    private long Size => (graph.Count + graph.Offsets[^1] / 2L) * (1 + (graph.Null?.Rank ?? 0) / 4);

    // On a large graph every pass counts, so it gets only those that are likely to gain.
    private bool IsLarge => Size > 50_000;

    public int[] Run(Effort effort, Rng rng, string stage, int[]? start = null)
    {
        var (chains, rounds) = Plan(effort);
        int done = 0;
        var (found, rngs) = (new int[]?[chains], rng.Fork(chains));
        void Rounds(int count) =>
            run.For(chains, at =>
            {
                if (at > 0 && run.ShouldStop())
                    return;
                int[] best = found[at] ?? (at == 0 && start is not null ? [.. start] : Start(effort, rngs[at]));
                for (int round = 0; round < count && !run.ShouldStop(); round++)
                {
                    best = Round(best, 0.1 + 0.9 * rngs[at].NextDouble(), rngs[at]);
                    run.Report(stage, (double)Interlocked.Increment(ref done) / (chains * rounds));
                }
                found[at] = best;
            });

        // A dense graph has few good partitions. Where four chains agree early, further rounds seldom find more.
        int first = effort == Effort.Normal && chains == 4 && DenseSearch.Suits(graph) ? rounds / 4 : rounds;
        Rounds(first);
        if (first < rounds && !run.ShouldStop() && !AllAgree(found))
            Rounds(rounds - first);
        int[] result = found.OfType<int[]>().Aggregate((first, second) => Fuse(first, second, rng));
        new LocalMoves(graph, result, mostBlocks, rng).Descend(run);
        return result;
    }

    /// <summary>Goes on from a partition with slow annealing, if the graph is dense enough to gain by it.</summary>
    public int[] AnnealIfDense(int[] start, Effort effort, Rng rng, string stage) =>
        DenseSearch.Suits(graph)
            ? new DenseSearch(graph, mostBlocks, this, run).Improve([.. start], effort, rng, stage)
            : start;

    /// <summary>Improves a partition in place. Without heat it never gets worse.</summary>
    public void Improve(WeightedGraph level, int[] blockOf, double temperature, Rng rng)
    {
        var moves = new LocalMoves(level, blockOf, mostBlocks, rng);
        if (level != graph && temperature > 0)
            moves.Anneal(temperature, 2, run);
        moves.Descend(run);
        int count = level.Count,
            blocks = WeightedGraph.Compact(blockOf);
        if (blocks == count || run.ShouldStop())
            return;

        int[] groupOf = DisjointSets.Identity(count);
        new LocalMoves(level, groupOf, count, rng).JoinWithin(blockOf);
        int groups = WeightedGraph.Compact(groupOf);
        if (count - groups <= (count - blocks) / 5)
            (groupOf, groups) = ([.. blockOf], blocks);
        ImproveContracted(level, blockOf, groupOf, groups, temperature, rng);
    }

    private (int Chains, int Rounds) Plan(Effort effort)
    {
        int rounds = IsLarge ? 0 : (int)Math.Min(RoundWork / Size, Math.Min(4 + graph.Count / 2, 120));
        return effort switch
        {
            Effort.Quick => (1, rounds / 4),
            Effort.Normal when rounds == 0 => (1, 0),
            Effort.Normal => (Size < 6_000 ? 4 : 2, rounds),
            _ when DenseSearch.Suits(graph) => (4, Math.Max(rounds, 2)),
            _ => (8, Math.Max(5 * rounds, 8)),
        };
    }

    private bool AllAgree(int[]?[] found) =>
        Array.TrueForAll(found, other => Math.Abs(graph.Quality(other!) - graph.Quality(found[0]!)) <= graph.Tolerance);

    private int[] Round(int[] best, double heat, Rng rng)
    {
        int[] trial = [.. best];
        double temperature = unit * heat;
        new LocalMoves(graph, trial, mostBlocks, rng).Anneal(temperature, Sweeps, run);
        Improve(graph, trial, 0.5 * temperature, rng);
        return Fuse(best, trial, rng);
    }

    private void ImproveContracted(WeightedGraph level, int[] blockOf, int[] groupOf, int groups, double heat, Rng rng)
    {
        WeightedGraph.Compact(blockOf);
        var coarseBlocks = new int[groups];
        for (int node = 0; node < groupOf.Length; node++)
            coarseBlocks[groupOf[node]] = blockOf[node];
        var coarse = level.Contract(groupOf, groups);
        Improve(coarse, coarseBlocks, heat, rng);
        coarse.Recycle();
        for (int node = 0; node < groupOf.Length; node++)
            blockOf[node] = coarseBlocks[groupOf[node]];
    }

    // Two good partitions each win in different places. Contracting what they agree on lets single moves take the best
    // of both.
    public int[] Fuse(int[] first, int[] second, Rng rng)
    {
        int[] better = graph.Quality(first) > graph.Quality(second) + graph.Tolerance ? first : second;
        TakeFromBoth(better, first, second, rng);
        return better;
    }

    private void TakeFromBoth(int[] better, int[] first, int[] second, Rng rng)
    {
        if (run.ShouldStop())
            return;
        var (partOf, parts) = graph.PositiveParts(first, second);
        ImproveContracted(graph, better, partOf, parts, 0, rng);
    }

    // Grown from singletons, the largest block swallows a rival camp node by node before that camp has come together.
    // Small communities, as ordinary modularity finds them, keep it whole. They can also freeze one camp into two,
    // which a second start from one block cannot, so the two are fused.
    private int[] Start(Effort effort, Rng rng)
    {
        int[] grown = DisjointSets.Identity(graph.Count);
        if (graph.Null is null)
            new LocalMoves(graph.WithDegreeNull(resolution: 3), grown, graph.Count, rng).Descend(run, !IsLarge);
        new MultilevelSearch(graph, graph.Count, unit, run).Improve(graph, grown, 0, rng);
        if (mostBlocks < graph.Count)
        {
            int[] bySize = new Partition(grown).Index;
            grown = Array.ConvertAll(bySize, block => block < mostBlocks ? block : rng.Next(mostBlocks));
        }

        int[][] starts = graph.Null is null ? [grown, new int[graph.Count]] : [grown];
        var rngs = rng.Fork(starts.Length);
        run.For(
            starts.Length,
            at => new LocalMoves(graph, starts[at], mostBlocks, rngs[at]).Anneal(0.7 * unit, Sweeps * 2 / 3, run),
            worthSharing: graph.Count > 10_000
        );
        if (IsLarge && graph.Null is null && effort == Effort.Normal)
            return FuseWhileGaining(starts[0], starts[1], rng);
        int[] best = starts.Aggregate((first, second) => Fuse(first, second, rng));
        Improve(graph, best, 0, rng);
        return best;
    }

    // Fusing two starts gains little where the signs are clear, and then so do rounds. In noise and on lattices
    // both gain several percent.
    private int[] FuseWhileGaining(int[] first, int[] second, Rng rng)
    {
        double positive = graph.PositiveWeight();
        double firstCost = positive - graph.Quality(first);
        double secondCost = positive - graph.Quality(second);
        double cost = Math.Min(firstCost, secondCost);
        int[] best = firstCost < secondCost ? first : second;
        TakeFromBoth(best, first, second, rng);

        // With a limit on blocks, fusing leaves more for another pass through the levels.
        if (mostBlocks < graph.Count)
            Improve(graph, best, 0, rng);
        for (int step = 0; step < MostLargeSteps && !run.ShouldStop(); step++)
        {
            double before = cost;
            cost = positive - graph.Quality(best);
            if (before - cost <= GainWorthAnotherStep * before)
                break;

            // Noise gains most from a warm round, and lattices from a cool one.
            best = Round(best, heat: 0.7, rng);
            best = Round(best, heat: 0.2, rng);
        }
        return best;
    }
}
