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

    public static Comparison Run(SignedNetwork network, CompareOptions options, SearchRun whole)
    {
        // Some time is kept for scoring every partition by every measure.
        var run = whole.Share(0.8);
        var model = PairModel.Fit(network, options.Null, run.Share(0.15));
        var camps = CampsAnalysis.Run(network, CampsOptions.Like(options), run.Share(0.25));
        var assessment = Assess(network, options, camps, run.Share(0.4));
        var problems = new FrustrationProblem?[Alphas.Length];
        for (int at = 0; at < Alphas.Length && !run.ShouldStop(); at++)
        {
            var share = run.Share(1.0 / (Alphas.Length + 1 - at));
            problems[at] = new FrustrationProblem(network, options, share, new(network, Alphas[at])).Solve();
        }
        var modular = ModularityAnalysis.Search(network, model, options, run);

        // A method takes another's partition if that is better by its own measure.
        var scorer = new PartitionScorer(network, model, options.Model);
        List<Partition> found = [modular, assessment.Fit.Partition, assessment.Alternative!.Partition];
        found.AddRange(problems.OfType<FrustrationProblem>().Select(problem => new Partition(problem.Best)));
        found.Add(camps.Leading.Partition);

        var methods = new List<MethodResult>();
        void Add(BlockFit fit, bool proved = false) =>
            methods.Add(new(Comparison.MethodNames[methods.Count], fit, scorer.Scores(fit), proved));
        Add(assessment.Fit);
        Add(assessment.Alternative);
        foreach (var (alpha, problem) in Alphas.Zip(problems))
        {
            int[] best = found.MinBy(partition => scorer.Misplaced(partition).Value(alpha))!.Index;
            problem?.Offer(best);
            Add(scorer.Fit(problem?.BestPartition() ?? network.PositiveParts(best)), problem?.Proved ?? false);
        }
        Add(scorer.Fit(found.MaxBy(scorer.Modularity)!));
        Add(scorer.Fit(camps.Leading.Partition));
        return new(options, assessment, methods, model.Warning) { End = run.End };
    }

    private static Assessment Assess(SignedNetwork network, CompareOptions options, CampsResult camps, SearchRun run)
    {
        var assessing = new AssessOptions { Model = options.Model, Seed = options.Seed, Effort = options.Effort };
        var (fit, alternative) = AssessAnalysis.Fits(network, assessing, run);
        return new(network, assessing, fit) { Camps = camps, Alternative = alternative, End = run.End };
    }
}
