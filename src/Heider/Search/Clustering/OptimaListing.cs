using Heider.Core;

namespace Heider.Search;

/// <summary>
/// Proves an optimum, or lists them all, by branch and bound. The optimum of each tail of the node order is found
/// first, shortest tail first, and bounds the search on the longer ones (Russian-doll search).
/// </summary>
internal sealed class OptimaListing
{
    public const int MostOptima = 1000,
        MostNodes = 200;
    private const double DefaultSeconds = 60;
    private readonly FrustrationProblem problem;
    private readonly SearchRun run;
    private readonly int[] order,
        blockOf;
    private readonly (int Later, double Weight)[][] links;
    private readonly double[] tailOptimum,
        positiveToPlaced;
    private readonly double[][] weightTo;
    private readonly List<Partition> optima = [];
    private double ceiling;
    private bool listing,
        stopped;
    private long visited;
    private long stepsLeft;

    private OptimaListing(FrustrationProblem problem, SearchRun run, long mostSteps)
    {
        this.problem = problem;
        this.run = run;
        stepsLeft = mostSteps;
        var graph = problem.Graph;
        order = NodeOrder.MostLinkedFirst(graph.Count, node =>
            graph.Adjacent[graph.Offsets[node]..graph.Offsets[node + 1]]
        );
        links = [.. order.Select((node, place) => LinksToLater(graph, node, place))];
        blockOf = new int[order.Length];
        tailOptimum = new double[order.Length + 1];
        positiveToPlaced = new double[order.Length];
        weightTo = Array.ConvertAll(order, _ => new double[order.Length + 1]);
    }

    public static void CheckSize(SignedNetwork network)
    {
        int linked = network.LinkedNodeCount();
        InputException.ThrowIf(
            linked > MostNodes,
            $"{AnalysisOption.AllOptima} is for networks of up to {MostNodes} linked nodes, and this one has {linked}. Use {AnalysisOption.Exact} for one optimum."
        );
    }

    /// <summary>Also settles the problem's optimum. The list is empty if the time ran out before that.</summary>
    public static (List<Partition> Optima, bool Complete) List(FrustrationProblem problem) =>
        new OptimaListing(problem, Limited(problem.Run, problem.Options), long.MaxValue).List();

    /// <summary>
    /// Settles the problem's optimum, unless that takes more steps than these, of a nanosecond or two.
    /// </summary>
    public static void TryToProve(FrustrationProblem problem, long mostSteps) =>
        new OptimaListing(problem, problem.Run, mostSteps).Prove();

    public static SearchRun Limited(SearchRun run, SearchOptions options) =>
        options.TimeLimit is null ? run.Within(DefaultSeconds) : run;

    private (int Later, double Weight)[] LinksToLater(WeightedGraph graph, int node, int place)
    {
        var later = new List<(int, double)>();
        for (int at = graph.Offsets[node]; at < graph.Offsets[node + 1]; at++)
        {
            int otherPlace = Array.IndexOf(order, graph.Adjacent[at]);
            if (otherPlace > place)
                later.Add((otherPlace, graph.Weights[at]));
        }
        return [.. later];
    }

    private void Prove()
    {
        for (int first = order.Length - 1; first >= 0 && !stopped; first--)
        {
            ceiling = problem.Graph.Cost(problem.Best);
            Place(first, first, 0, 0);
            tailOptimum[first] = ceiling;
            run.Report("Searching all partitions", 1 - (double)first / order.Length);
        }
        if (!stopped)
            problem.Raise(problem.Cost);
    }

    private (List<Partition>, bool) List()
    {
        Prove();
        if (!stopped)
        {
            (listing, ceiling) = (true, problem.Graph.Cost(problem.Best));
            Place(0, 0, 0, 0);
        }
        return (optima.Count > MostOptima ? optima[..MostOptima] : optima, !stopped);
    }

    private void Place(int first, int place, int blocks, double cost)
    {
        stepsLeft -= (order.Length - place) * (blocks + 2);
        stopped |= stepsLeft < 0 || (visited++ % 1024 == 0 && run.ShouldStop());
        if (stopped)
            return;
        double bound = cost + tailOptimum[place];
        for (int later = place; later < order.Length && place > first; later++)
        {
            double best = blocks < problem.MostBlocks ? 0 : double.MinValue;
            foreach (double weight in weightTo[later].AsSpan(0, blocks))
                best = double.MaxNative(best, weight);
            bound += positiveToPlaced[later] - best;
        }
        if (listing ? bound > ceiling : bound >= ceiling)
            return;
        if (place == order.Length)
        {
            Reach(first, cost, blocks);
            return;
        }
        double[] earned = weightTo[place];
        Span<int> likeliestFirst = stackalloc int[Math.Min(blocks + 1, problem.MostBlocks)];
        for (int block = 0; block < likeliestFirst.Length; block++)
        {
            int at = block;
            for (; at > 0 && earned[likeliestFirst[at - 1]] < earned[block]; at--)
                likeliestFirst[at] = likeliestFirst[at - 1];
            likeliestFirst[at] = block;
        }
        foreach (int block in likeliestFirst)
        {
            blockOf[place] = block;
            Tally(place, block, 1);
            Place(first, place + 1, Math.Max(blocks, block + 1), cost + positiveToPlaced[place] - earned[block]);
            Tally(place, block, -1);
        }
    }

    private void Tally(int place, int block, int sign)
    {
        foreach (var (later, weight) in links[place])
        {
            weightTo[later][block] += sign * weight;
            positiveToPlaced[later] += sign * double.MaxNative(weight, 0);
        }
    }

    private void Reach(int first, double cost, int blocks)
    {
        ceiling = listing ? ceiling : cost;
        if (first > 0)
            return;

        // An isolated node could go anywhere. It stays alone, or under a limit joins the first block.
        var whole = new int[problem.Network.NodeCount];
        for (int node = 0; node < whole.Length && !problem.IsLimited; node++)
            whole[node] = problem.Graph.Offsets[node] == problem.Graph.Offsets[node + 1] ? blocks++ : 0;
        for (int place = 0; place < order.Length; place++)
            whole[order[place]] = blockOf[place];
        problem.Offer(whole);
        if (listing)
            optima.Add(new(whole));
        stopped |= optima.Count > MostOptima;
    }
}
