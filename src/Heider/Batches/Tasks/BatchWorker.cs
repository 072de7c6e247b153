using System.Text.Json.Nodes;
using Heider.Analyses;
using Heider.Core;
using Heider.Models;
using Heider.Output;
using Heider.Search;

namespace Heider.Batches;

/// <summary>Runs tasks and saves each result whole. An interrupted task saves nothing.</summary>
internal sealed class BatchWorker(BatchSettings settings, BatchFolder folder)
{
    /// <summary>Runs the tasks side by side, on threads that they all share.</summary>
    public void Run(List<BatchTask> tasks, IProgress<SearchProgress>? progress, CancellationToken cancellation)
    {
        var run = new SearchRun(settings.Options with { TimeLimit = null }, progress, cancellation);
        var tasksLeft = tasks.CountBy(task => task.Input).ToDictionary();
        int done = 0;
        run.For(tasks.Count, at =>
        {
            if (run.ShouldStop())
                return;
            var task = tasks[at];
            var result = Compute(task, run.Subtask());
            if (cancellation.IsCancellationRequested)
                return;
            folder.Save(task, result);
            lock (tasksLeft)
            {
                if (--tasksLeft[task.Input] == 0)
                    task.Input.Release();
                run.Report("Running the tasks", (double)++done / tasks.Count);
            }
        });
    }

    private JsonObject Compute(BatchTask task, SearchRun subtask)
    {
        try
        {
            var network = task.Input.Network(settings.Reading);

            // As in a single command, the clock starts after reading.
            var run = subtask.Within(settings.Options.TimeLimit?.TotalSeconds ?? double.PositiveInfinity);
            var options = settings.Options;
            var result = task.Kind switch
            {
                TaskKind.Fit => Fit(network, run),
                TaskKind.Camps => StoredCamps.Compute(network, options, run),
                TaskKind.Measures => StoredMeasures.Compute(network, options, run),
                TaskKind.Ids => StoredNodes.Ids(network, options.Id),
                TaskKind.Known => StoredNodes.Known(network, options.Known!),
                _ => Samples(network, task, run),
            };
            result.Insert(0, "end", run.End.Name());
            return result;
        }
        catch (InputException problem)
        {
            return TaskResult.ErrorToJson(problem.Marked);
        }
    }

    private JsonObject Fit(SignedNetwork network, SearchRun run)
    {
        var result = new JsonObject { ["network"] = ResultJson.Network(network) };
        result.And(TaskResult.NotesToJson(network.Reading?.Notes ?? []));
        result["least"] = LeastFrustration(network, run.Share(0.5));
        result["fit"] = ResultJson.Fit(network, AssessAnalysis.Run(network, settings.Fit, run).Fit);
        return result;
    }

    private JsonObject LeastFrustration(SignedNetwork network, SearchRun run)
    {
        var options = new FrustrationOptions { Seed = settings.Options.Seed, Effort = settings.Options.Effort };
        var least = new FrustrationProblem(network, options, run).Solve();
        var json = TaskResult.ToJson(new((int)least.Value, Triangles.Census(network)));

        // The null samples are not annealed. Set against an annealed F, they would make p too small.
        json[TaskResult.TestedFrustration] = (int)least.SearchedValue;
        json["lowerBound"] = least.LowerBound;
        json["proved"] = least.Proved;
        json["end"] = run.End.Name();
        return json;
    }

    private JsonObject Samples(SignedNetwork network, BatchTask task, SearchRun run)
    {
        var model =
            settings.Options.Null
            ?? throw new InputException($"This task draws samples, and needs {BatchSettings.Option("null")}.");
        var sampler = NullSampler.Fit(network, model, run);
        var samples = BalanceMeasures.OfSamples(sampler, settings.Options, task.FirstSample, task.Samples, run);
        var stored = ResultJson.Array(samples.Select(TaskResult.ToJson));
        return new() { ["residual"] = sampler.Residual, ["samples"] = stored };
    }
}
