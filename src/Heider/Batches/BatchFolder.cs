using System.Text.Json;
using System.Text.Json.Nodes;
using Heider.Core;
using Heider.Output;

namespace Heider.Batches;

/// <summary>The folder in which a batch keeps its plan and one file for each finished task.</summary>
internal sealed class BatchFolder(string path)
{
    /// <summary>The results that were read and need no more work, so that each file is read once.</summary>
    private readonly Dictionary<string, TaskResult> done = [];

    public string Root { get; } = Path.GetFullPath(OutputFiles.CheckFolder(path)!);

    public string PlanPath => Path.Combine(Root, "batch.json");

    /// <summary>Lists the tasks whose old results an unfinished recomputation has discarded.</summary>
    private string RecomputationPath => Path.Combine(Root, "recompute.json");

    /// <returns>Null if the task has not finished.</returns>
    public TaskResult? Result(BatchTask task)
    {
        if (done.TryGetValue(task.Key, out var known))
            return known;
        var result = Load(PathOf(task.Key)) is { } json ? TaskResult.From(json, task) : null;
        if (result is { Error: null })
            done[task.Key] = result;
        return result;
    }

    /// <summary>A task that failed is tried again, since its cause may have been mended outside the input.</summary>
    public bool IsDone(BatchTask task) => Result(task) is { Error: null };

    public bool Holds(string key) => File.Exists(PathOf(key));

    public void Save(BatchTask task, JsonObject result) => Store(PathOf(task.Key), result);

    /// <summary>Stores the plan, and says how it differs from the one that was here.</summary>
    public List<string> Adopt(BatchPlan plan, JsonObject options)
    {
        new OutputFiles(plan.Inputs.Select(input => input.File).Distinct()).Claim(PlanPath);
        var changes = new List<string>();
        var earlier = Load(PlanPath);
        if (earlier?["options"] is JsonObject before && earlier["tasks"] is JsonArray tasks)
        {
            changes.AddRange(ChangedOptions(before, options));
            changes.AddRange(ChangedFiles(tasks, plan));
        }
        Store(PlanPath, new() { ["options"] = options, ["tasks"] = ResultJson.Array(plan.Tasks.Select(ToJson)) });
        return changes;
    }

    /// <summary>
    /// Discards the results of these tasks, but for those that an interrupted recomputation has already made anew.
    /// </summary>
    /// <returns>Whether such a recomputation goes on.</returns>
    public bool BeginRecomputation(List<BatchTask> tasks)
    {
        var listed = Load(RecomputationPath)?["tasks"] as JsonArray ?? [];
        var discarded = listed.Select(key => $"{key}").ToHashSet();
        bool goesOn = false;
        foreach (var task in tasks)
        {
            if (discarded.Contains(task.Key) && Result(task)?.Version == ResultJson.Version)
            {
                goesOn = true;
                continue;
            }
            done.Remove(task.Key);
            if (File.Exists(PathOf(task.Key)))
                File.Delete(PathOf(task.Key));
        }

        // Written last, so that a crash cannot make an old result pass for a new one.
        Store(RecomputationPath, new() { ["tasks"] = ResultJson.Texts(tasks.Select(task => task.Key)) });
        return goesOn;
    }

    public void EndRecomputation() => File.Delete(RecomputationPath);

    /// <summary>A task of the stored plan, for a process that runs only that one.</summary>
    /// <param name="key">The task's.</param>
    /// <param name="options">The process's own, which must be those of the plan.</param>
    public BatchTask Planned(string key, JsonObject options)
    {
        var plan = Load(PlanPath);
        var tasks = plan?["tasks"] as JsonArray ?? [];
        if (tasks.OfType<JsonObject>().FirstOrDefault(task => $"{task["key"]}" == key) is not { } found)
        {
            throw InputException.In(
                PlanPath,
                $"the plan has no task {Wording.Quote(key)}. It was changed after this job was submitted."
            );
        }

        // Otherwise a result would be stored under the key of other options, as when the list of nodes is edited
        // meanwhile.
        if (!JsonNode.DeepEquals(plan!["options"], JsonNode.Parse(options.ToJsonString())))
        {
            throw InputException.In(
                PlanPath,
                $"the plan was made with other options or nodes than this task has. Run the batch again."
            );
        }
        var input =
            new BatchInput($"{found["name"]}", $"{found["file"]}", $"{found["sha256"]}", (string?)found["group"]);
        return new(key, input, KindOf(found), (int)found["firstSample"]!, (int)found["samples"]!);
    }

    // Older plans have no "kind", and the oldest have only fits and samples.
    private static TaskKind KindOf(JsonObject task) =>
        (string?)task["kind"] is { } kind ? Enum.Parse<TaskKind>(kind, ignoreCase: true)
        : (bool?)task["camps"] == true ? TaskKind.Camps
        : (bool?)task["measures"] == true ? TaskKind.Measures
        : (int)task["samples"]! > 0 ? TaskKind.Samples
        : TaskKind.Fit;

    /// <summary>A stored object; null if the file is absent or damaged, so that its work is done again.</summary>
    private static JsonObject? Load(string file)
    {
        if (!File.Exists(file))
            return null;
        try
        {
            var json = JsonNode.Parse(File.ReadAllBytes(file)) as JsonObject;
            int format = json?["formatVersion"] is JsonValue stored && stored.TryGetValue(out int number) ? number : 0;
            if (format > ResultJson.FormatVersion)
            {
                throw InputException.In(
                    file,
                    $"a newer Heider wrote this, in format {format}. Update Heider, or choose another folder."
                );
            }
            return format > 0 ? json : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private static void Store(string file, JsonObject content)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(file)!);
        OutputFiles.Write(file, writer => ResultJson.Write(writer, ResultJson.Start("batch").And(content)));
    }

    private static JsonObject ToJson(BatchTask task) =>
        new()
        {
            ["key"] = task.Key,
            ["name"] = task.Input.Name,
            ["file"] = task.Input.File,
            ["sha256"] = task.Input.Sha256,
            ["group"] = task.Input.Group,
            ["firstSample"] = task.FirstSample,
            ["samples"] = task.Samples,
            ["camps"] = task.Kind == TaskKind.Camps,
            ["measures"] = task.Kind == TaskKind.Measures,
            ["kind"] = task.Kind.Name(),
        };

    private static IEnumerable<string> ChangedOptions(JsonObject before, JsonObject now)
    {
        var names = before.Concat(now).Select(pair => pair.Key).Distinct();
        var changed = names.Where(name => !JsonNode.DeepEquals(before[name], now[name])).ToList();
        string listed = string.Join(", ", changed);
        if (changed.Count > 0)
            yield return $"Options changed since the last run: {listed}. Results under the old ones are not used.";
    }

    private static IEnumerable<string> ChangedFiles(JsonArray earlierTasks, BatchPlan plan)
    {
        var hashes = earlierTasks.OfType<JsonObject>().ToLookup(task => $"{task["file"]}", task => $"{task["sha256"]}");
        return plan
            .Inputs.DistinctBy(input => input.File)
            .Where(input => input.Error is null && hashes[input.File].Any(hash => hash != input.Sha256))
            .Select(input => Wording.Printable(input.File))
            .Select(file => $"{file} changed since the last run. Its old results are not used.");
    }

    private string PathOf(string key) => Path.Combine(Root, "tasks", $"{key}.json");
}
