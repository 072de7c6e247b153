using System.Runtime.CompilerServices;
using Google.OrTools.LinearSolver;
using Heider.Core;
using Heider.Search;
using static Google.OrTools.LinearSolver.MPSolverParameters;

namespace Heider;

/// <summary>
/// An OR-Tools model with one variable from 0 to 1 for each link, "misplaced", and the links' weights as costs.
/// </summary>
internal sealed class NativeSolver : IDisposable
{
    private readonly Solver solver;
    private readonly LinkGraph graph;
    private readonly Variable?[] misplaced;
    private readonly bool integer;
    private readonly double unit;

    // HiGHS is not used: in OR-Tools it writes to standard output. The others must leave Ctrl-C to the caller.
    public NativeSolver(string backend, LinkGraph graph, double unit = 1)
    {
        this.unit = unit;
        this.graph = graph;
        solver = Solver.CreateSolver(backend);
        misplaced = new Variable?[graph.Links.Length];
        integer = backend is "SCIP" or "SAT";
        solver.SuppressOutput();
        solver.Objective().SetMinimization();
        solver.SetSolverSpecificParametersAsString(
            backend switch
            {
                "GLOP" => "use_dual_simplex: true use_preprocessing: false",
                "SCIP" => "misc/catchctrlc = FALSE",
                _ => "catch_sigint_signal: false num_workers: 1 optimize_with_core: true linearization_level: 0",
            }
        );
    }

    public double BestBound => solver.Objective().BestBound();

    /// <summary>Loads the native library, or throws.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Check()
    {
        VisualCppRuntime.Check();
        Solver.CreateSolver("GLOP").Dispose();
    }

    /// <summary>Made on first use: most links lie in no cycle that matters.</summary>
    public Variable Misplaced(int link)
    {
        if (misplaced[link] is { } known)
            return known;
        var variable = NewVariable();
        solver.Objective().SetCoefficient(variable, Math.Abs(graph.Links[link].Weight) / unit);
        return misplaced[link] = variable;
    }

    public Variable NewVariable() => solver.MakeVar(0, 1, integer, "");

    /// <summary>Requires Σ added − Σ subtracted ≥ least.</summary>
    public Constraint Require(double least, IEnumerable<Variable> added, params Variable[] subtracted)
    {
        var constraint = solver.MakeConstraint(least, double.PositiveInfinity);
        foreach (var variable in added)
            constraint.SetCoefficient(variable, 1);
        foreach (var variable in subtracted)
            constraint.SetCoefficient(variable, -1);
        return constraint;
    }

    /// <summary>Requires a misplaced link in each cycle, unless the run is cut first.</summary>
    public List<Constraint> RequireOneOfEach(List<int[]> cycles, SearchRun run) =>
        [.. cycles.TakeWhile(_ => !run.ShouldStop()).Select(cycle => Require(1, [.. cycle.Select(Misplaced)]))];

    /// <summary>Offers a partition as the first solution.</summary>
    public void Hint(int[] blockOf)
    {
        int[] links = [.. Enumerable.Range(0, misplaced.Length).Where(link => misplaced[link] is not null)];
        using var variables = new MPVariableVector(links.Select(Misplaced).ToArray());
        solver.SetHint(
            variables,
            [
                .. links
                    .Select(link => graph.Links[link])
                    .Select(link => (blockOf[link.Low] == blockOf[link.High]) == (link.Weight < 0) ? 1.0 : 0),
            ]
        );
    }

    public double[] Solution() =>
        Array.ConvertAll(misplaced, variable => Math.Clamp(variable?.SolutionValue() ?? 0, 0, 1));

    public Solver.ResultStatus Solve(SearchRun run)
    {
        if (run.ShouldStop())
            return Solver.ResultStatus.NOT_SOLVED;
        if (double.IsFinite(run.SecondsLeft))
            solver.SetTimeLimit((long)Math.Max(1, 1000 * run.SecondsLeft + 5));
        using var parameters = new MPSolverParameters();
        if (integer)
        {
            parameters.SetDoubleParam(DoubleParam.RELATIVE_MIP_GAP, 0);
        }
        else
        {
            parameters.SetIntegerParam(IntegerParam.PRESOLVE, (int)PresolveValues.PRESOLVE_OFF);
            parameters.SetIntegerParam(IntegerParam.LP_ALGORITHM, (int)LpAlgorithmValues.DUAL);
        }

        // An interruption that comes just before the solver starts is forgotten, so it is repeated.
        var solving = Task.Factory.StartNew(
            () => solver.Solve(parameters),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
        while (Task.WaitAny([solving], 50) < 0)
        {
            if (run.ShouldStop())
                solver.InterruptSolve();
        }
        return solving.Result;
    }

    public void Dispose() => solver.Dispose();
}
