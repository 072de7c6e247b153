using Heider.Core;

namespace Heider.Search;

/// <summary>
/// Improves a partition of a dense graph by several lines of annealing, which trade their best after each round.
/// </summary>
internal sealed class DenseSearch(WeightedGraph graph, int mostBlocks, MultilevelSearch multilevel, SearchRun run)
{
    private const int MostNodes = 4000;
    private const int MostSmall = 200;
    private const int Chains = 4;
    private const int HastyShare = 12;

    /// <summary>The multilevel search does better on a sparse graph, and is enough on a tiny one.</summary>
    public static bool Suits(WeightedGraph graph) =>
        graph.Count is > 12 and <= MostNodes && graph.Offsets[^1] >= Math.Max(10, graph.Count / 12) * graph.Count;

    public int[] Improve(int[] start, Effort effort, Rng rng, string stage)
    {
        if (run.ShouldStop())
            return start;
        var weights = new DenseWeights(graph);
        var rngs = rng.Fork(Chains);
        var annealers = Array.ConvertAll(rngs, random => new DenseAnnealer(weights, mostBlocks, random));
        double meltingPoint = annealers[0].MeltingPoint(start);
        if (graph.Count > MostSmall)
        {
            var cores = new CoreSearch(graph, mostBlocks, multilevel, run);
            int[]? ofCores = cores.Improve(start, annealers[0], meltingPoint, rngs[0]);
            if (ofCores is not null && effort != Effort.Thorough)
                return ofCores;
            start = ofCores ?? start;
        }
        var (rounds, sweeps) = Plan(effort, new Partition(start).BlockCount);

        int[] best = start;
        var found = new int[Chains][];
        int agreeing = 0;
        int firstRound = graph.Count <= MostSmall && effort == Effort.Normal ? -1 : 0;
        for (int round = firstRound; round < rounds && agreeing < AgreementNeeded(effort) && !run.ShouldStop(); round++)
        {
            // Clear groups need no slow cooling, so a small graph first gets a hasty round.
            int length = round < 0 ? sweeps / HastyShare : sweeps;

            // Half the chains start afresh, and half only warm the best so far.
            run.For(Chains, chain =>
            {
                double warmth = chain % 2 == 0 || round <= 0 ? 1 : 0.45 + 0.4 * rngs[chain].NextDouble();
                found[chain] = annealers[chain].Anneal(best, warmth * meltingPoint, meltingPoint, length, run);
                new LocalMoves(graph, found[chain], mostBlocks, rngs[chain]).Descend(run);
            });
            double before = graph.Quality(best);
            double tolerance = graph.Tolerance;
            for (int chain = 0; chain < Chains; chain++)
            {
                bool same = Math.Abs(graph.Quality(found[chain]) - before) <= tolerance;
                agreeing += same && (chain % 2 == 0 || round <= 0) ? 1 : 0;
                best = same ? best : multilevel.Fuse(found[chain], best, rng);
            }
            bool startsOver = graph.Quality(best) > before + tolerance || (round < 0 && agreeing < Chains);
            agreeing = startsOver ? 0 : agreeing;
            run.Report(stage, (round + 1.0) / rounds);
        }
        return best;
    }

    /// <summary>Once this many fresh starts have come to the best value, more are unlikely to pass it.</summary>
    private static int AgreementNeeded(Effort effort) => effort == Effort.Thorough ? 12 : 4;

    private (int Rounds, int Sweeps) Plan(Effort effort, int blocks)
    {
        // Roughly in nanoseconds: weighing each node, and moving one in eight.
        double sweep = graph.Count * (8.0 + blocks + graph.Count / 40.0);
        var (rounds, budget) = effort switch
        {
            Effort.Quick => (1, 1e7),
            Effort.Normal => (graph.Count <= MostSmall ? 8 : 3, 3e7),
            _ => (16, 4e8),
        };
        int longest = (effort == Effort.Thorough ? 400 : 60) * graph.Count;
        return (rounds, (int)Math.Clamp(budget / sweep, 20, longest));
    }
}
