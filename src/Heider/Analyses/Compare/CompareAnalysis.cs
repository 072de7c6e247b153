using Heider.Core;
using Heider.Models;
using Heider.Search;

namespace Heider.Analyses;

/// <summary>
/// One method's partition, scored by every measure in the order of <see cref="Comparison.Measures"/>.
/// </summary>
internal sealed record MethodResult(string Method, BlockFit Fit, double[] Scores, bool Proved);

/// <summary>Runs every method on one network.</summary>
internal static class CompareAnalysis
{
    private static readonly double?[] Alphas = [null, 0.2, 0.8];

    public static Comparison Run(SignedNetwork network, CompareOptions options, SearchRun run)
    {
        var model = PairModel.Fit(network, options.Null, run.Share(0.15));
        var camps = CampsAnalysis.Run(network, CampsOptions.Like(options), run.Share(0.25));
        var assessment = Assess(network, options, camps, run.Share(0.4));
        var problems = new List<FrustrationProblem>();
        foreach (double? alpha in Alphas)
        {
            var share = run.Share(1.0 / (Alphas.Length + 1 - problems.Count));
            var problem = new FrustrationProblem(network, options, share, new(network, alpha));
            problems.Add(problem.Solve());
        }
        var modular = ModularityAnalysis.Search(network, model, options, run);

        // Under the configuration model Q is costly, and most partitions are asked for it twice.
        var scored = new List<ModularityResult>();
        double Q(Partition partition)
        {
            if (scored.Find(result => result.Partition.SameAs(partition)) is not { } known)
            {
                known = new(network, new(), partition, model);
                scored.Add(known);
            }
            return known.Value;
        }

        // A method takes another's partition if that is better by its own measure.
        List<Partition> found = [modular, assessment.Fit.Partition, assessment.Alternative!.Partition];
        found.AddRange(problems.Select(problem => new Partition(problem.Best)));
        found.Add(camps.Leading.Partition);
        foreach (var problem in problems)
        {
            foreach (var partition in found)
                problem.Offer(partition.Index);
        }

        var methods = new List<MethodResult>();
        void Add(BlockFit fit, bool proved = false)
        {
            var misplaced = Misplaced.In(network, fit.Partition.Index);
            double[] scores = [fit.Icl, fit.Bic, misplaced.F, misplaced.G(0.2), misplaced.G(0.8), Q(fit.Partition)];
            methods.Add(new(Comparison.MethodNames[methods.Count], fit, scores, proved));
        }
        Add(assessment.Fit);
        Add(assessment.Alternative);
        foreach (var problem in problems)
            Add(new(network, problem.BestPartition(), options.Model), problem.Proved);
        Add(new(network, found.MaxBy(Q)!, options.Model));
        Add(new(network, camps.Leading.Partition, options.Model));
        return new(options, assessment, methods, model.Warning) { End = run.End };
    }

    private static Assessment Assess(SignedNetwork network, CompareOptions options, CampsResult camps, SearchRun run)
    {
        var assessing = new AssessOptions { Model = options.Model, Seed = options.Seed, Effort = options.Effort };
        var (fit, alternative) = AssessAnalysis.Fits(network, assessing, run);
        return new(network, assessing, fit) { Camps = camps, Alternative = alternative, End = run.End };
    }
}
