using Google.OrTools.LinearSolver;
using Heider.Core;
using Heider.Search;

namespace Heider;

/// <summary>
/// Closes the gap between the best partition and the bound. Every frustrated cycle needs a misplaced link; cycles are
/// added only when a solution violates them, first to the linear relaxation and then to the integer program.
/// </summary>
internal sealed class Proof
{
    private const int LargestCostInFloatingPoint = 1000;

    // Cycles bound a dense network weakly, and the solvers slow down with the digits of the weights. Branch and bound
    // heeds neither, and so gets a turn on a small network: a short one first, and a long one before CP-SAT.
    // The short one is enough for every split of 24 nodes in two.
    public const long ShortTurn = 150_000_000;
    private const long LongTurn = 10_000_000_000;

    private readonly FrustrationProblem problem;
    private readonly SearchRun run;
    private readonly Kernel kernel;
    private readonly LinkGraph graph;
    private readonly ViolatedCycles violated;
    private readonly List<int[]> cycles = [];
    private readonly Rng rng;

    // The best partition of the kernel for the cycle model, which knows no limit on blocks but two.
    private int[] incumbent;

    public Proof(FrustrationProblem problem)
    {
        this.problem = problem;
        run = problem.Run;
        rng = new(problem.Options.Seed);
        kernel = problem.Kernel;
        graph = new(kernel.Graph, problem.MostBlocks == 2);
        violated = new(graph);
        incumbent = graph.TwoBlocks ? new int[kernel.Graph.Count] : kernel.Graph.PositiveParts().PartOf;

        Improve(problem.BestInKernel());
    }

    public int MostNodesBranched { get; init; } = 64;

    private bool Done => problem.Proved || run.ShouldStop();

    private MultilevelSearch Search =>
        new(kernel.Graph, graph.TwoBlocks ? 2 : kernel.Graph.Count, problem.Costs.Typical, run.Subtask(1));

    // SCIP is faster, but its tolerances could swallow a step of 1 beside large costs. CP-SAT computes in integers.
    private string IntegerBackend => problem.Costs.Greatest <= LargestCostInFloatingPoint ? "SCIP" : "SAT";

    // The linear solver's tolerances suit costs near 1. A power of two scales them without rounding.
    private double RelaxationUnit =>
        problem.Costs.Greatest <= LargestCostInFloatingPoint
            ? 1
            : Math.ScaleB(1, Math.ILogB(problem.Costs.Greatest) - 9);

    public void Run()
    {
        Branch(ShortTurn);
        if (Done)
            return;
        PackCycles();
        Relax();
        if (!Done)
            Offer(Search.Run(Effort.Normal, rng, "", incumbent));
        if (IntegerBackend == "SAT")
            Branch(LongTurn);
        if (problem.IsLimited && !graph.TwoBlocks)
            SolveAssignment();
        else
            SolveIntegers();

        // A solver keeps its own clock, and may give up just before ours runs out.
        if (!Done && double.IsFinite(run.SecondsLeft))
            run.RecordCut();
    }

    private void Branch(long steps)
    {
        if (!Done && problem.Network.LinkedNodeCount() <= MostNodesBranched)
            OptimaListing.TryToProve(problem, steps);
    }

    private void PackCycles()
    {
        var linkOf = new Dictionary<(int, int), int>();
        foreach (var (low, high, _) in graph.Links)
            linkOf.Add((low, high), linkOf.Count);
        int LinkBetween(int node, int other) => linkOf[(Math.Min(node, other), Math.Max(node, other))];
        void Keep(int[] nodes) => cycles.Add([.. nodes.Zip([.. nodes[1..], nodes[0]], LinkBetween)]);

        using var packing = new CyclePacking(kernel.Graph, graph.TwoBlocks) { Packed = Keep };
        Raise(packing.Bound(100L * graph.Links.Length + 1_000_000, run));
    }

    private void Relax()
    {
        using var solver = new NativeSolver("GLOP", graph, RelaxationUnit);
        var constraints = new List<Constraint>();
        var bounds = new List<double>();
        while (!Done && cycles.Count > constraints.Count)
        {
            constraints.AddRange(solver.RequireOneOfEach(cycles[constraints.Count..], run));
            if (solver.Solve(run) != Solver.ResultStatus.OPTIMAL)
                return;
            double[] duals = [.. constraints.Select(cycle => Math.Max(0, cycle.DualValue()) * RelaxationUnit)];
            double[] misplaced = solver.Solution();
            bounds.Add(BoundFrom(duals));
            Raise(bounds[^1]);
            Improve(graph.Blocks(link => misplaced[link] < 0.5));

            // The last cycles of a relaxation can take very long to find, and no longer raise the bound.
            if (bounds.Count > 30 && bounds[^1] - bounds[^30] < 0.01 * RelaxationUnit)
                return;
            cycles.AddRange(Done ? [] : violated.Find(misplaced, run));
        }
    }

    // Weak duality holds for any multipliers, so this bound does not rest on the solver's tolerances.
    private double BoundFrom(double[] duals)
    {
        var load = new double[graph.Links.Length];
        for (int cycle = 0; cycle < duals.Length; cycle++)
            Array.ForEach(cycles[cycle], link => load[link] += duals[cycle]);
        return duals.Sum() - load.Select((used, link) => Math.Max(0, used - Math.Abs(graph.Links[link].Weight))).Sum();
    }

    private void SolveIntegers()
    {
        while (!Done)
        {
            using var solver = new NativeSolver(IntegerBackend, graph);
            solver.RequireOneOfEach(cycles, run);
            solver.Hint(incumbent);
            if (!SolveAndRaise(solver))
                return;
            double[] misplaced = Array.ConvertAll(solver.Solution(), Math.Round);
            Improve(graph.Blocks(link => misplaced[link] == 0));
            var found = violated.Find(misplaced, run);
            if (found.Count == 0)
                return;
            cycles.AddRange(found);
        }
    }

    // Cycles cannot express a limit of three or more blocks, so each node gets a variable for each block.
    private void SolveAssignment()
    {
        if (Done)
            return;
        using var solver = new NativeSolver("SAT", graph);
        var inBlock = new Variable[kernel.Graph.Count][];
        for (int node = 0; node < inBlock.Length; node++)
        {
            if (run.ShouldStop())
                return;
            inBlock[node] = [.. Enumerable.Range(0, problem.MostBlocks).Select(_ => solver.NewVariable())];
        }

        // Blocks are interchangeable, so the i-th node in any order may be kept to the first i.
        int[] offsets = kernel.Graph.Offsets;
        var bestConnectedFirst = Enumerable.Range(0, inBlock.Length).OrderBy(node => offsets[node] - offsets[node + 1]);
        foreach (var (rank, node) in bestConnectedFirst.Index())
        {
            if (run.ShouldStop())
                return;
            solver.Require(1, inBlock[node].Take(rank + 1));
            solver.Require(-1, [], inBlock[node]);
        }
        foreach (var (link, (low, high, weight)) in graph.Links.Index())
        {
            if (run.ShouldStop())
                return;
            foreach (var (first, second) in inBlock[low].Zip(inBlock[high]))
            {
                if (weight < 0)
                {
                    solver.Require(-1, [solver.Misplaced(link)], first, second);
                    continue;
                }
                solver.Require(0, [solver.Misplaced(link), first], second);
                solver.Require(0, [solver.Misplaced(link), second], first);
            }
        }
        solver.RequireOneOfEach(cycles, run);
        if (!SolveAndRaise(solver))
            return;
        var chosen = inBlock.Select(blocks => Array.FindIndex(blocks, block => block.SolutionValue() > 0.5));
        problem.OfferFromKernel([.. chosen]);
    }

    /// <returns>Whether there is a solution to read.</returns>
    private bool SolveAndRaise(NativeSolver solver)
    {
        if (solver.Solve(run) is not (Solver.ResultStatus.OPTIMAL or Solver.ResultStatus.FEASIBLE))
            return false;
        Raise(solver.BestBound);
        return true;
    }

    private void Improve(int[] blockOf)
    {
        Search.Improve(kernel.Graph, blockOf, 0, rng);
        Offer(blockOf);
    }

    private void Offer(int[] blockOf)
    {
        blockOf = problem.OfferFromKernel(blockOf);
        incumbent = kernel.Graph.Cost(blockOf) < kernel.Graph.Cost(incumbent) ? blockOf : incumbent;
    }

    private void Raise(double bound)
    {
        problem.RaiseFromKernel(bound);
        run.Report(
            Invariant($"Proving: between {problem.LowerBound:0.###} and {problem.Value:0.###}"),
            (double)problem.LeastCost / Math.Max(problem.Cost, 1)
        );
    }
}
