using System.Text.Json.Nodes;
using Heider.Core;
using Heider.Output;
using Heider.Reading;

namespace Heider.Batches;

/// <summary>A batch's options, checked, in the forms that the reader and the analyses take.</summary>
internal sealed class BatchSettings
{
    public BatchSettings(BatchOptions options)
    {
        InputException.ThrowIf(
            options.Every is not null && options.By is null,
            $"{Option("every")} needs {Option("by")}, to name the column of times."
        );
        InputException.ThrowIf(options.Lag < 1, $"{Option("lag")} must be at least 1, not {options.Lag}.");
        InputException.ThrowIf(
            options.Lag > 1 && options.Order == SeriesOrder.None,
            $"Networks in no order have no steps. Leave out {Option("lag")}."
        );
        InputException.ThrowIf(options.Samples < 1, $"{Option("samples")} must be at least 1, not {options.Samples}.");
        InputException.ThrowIf(
            options.SamplesPerTask < 1,
            $"{Option("samples-per-task")} must be at least 1, not {options.SamplesPerTask}."
        );
        InputException.ThrowIf(
            options.Threads < 1,
            $"{AnalysisOption.Threads} must be at least 1, not {options.Threads}."
        );
        InputException.ThrowIf(
            options.TimeLimit <= TimeSpan.Zero,
            $"{AnalysisOption.TimeLimit} must be above 0 seconds."
        );

        InputException.ThrowIf(
            options.Reading.Weighted || options.Reading.Directed,
            $"A batch uses undirected signs alone. Leave out {ReadOption.Weighted} and {ReadOption.Directed}."
        );

        var groups = options.By is null ? null : new RowGroups(options.By, options.Every);
        groups?.Check();
        Options = options;
        Reading = options.Reading.WithNodesRead() with { Groups = groups };
        Fit = new()
        {
            Seed = options.Seed,
            Effort = options.Effort,
            Threads = options.Threads,
            TimeLimit = options.TimeLimit,
            Criterion = options.Criterion,
            Model = options.Model,
            Blocks = options.Blocks,
        };
    }

    public BatchOptions Options { get; }

    public ReadOptions Reading { get; }

    public AssessOptions Fit { get; }

    public string Described => field ??= Describe().ToJsonString();

    /// <summary>
    /// Other tasks do not depend on the block model, so they are reused when only its options change.
    /// </summary>
    public string DescribedForCamps => field ??= WithoutBlockModel(Describe()).ToJsonString();

    /// <summary>The source of the known groups, with the hash of its file if it is one. Null without them.</summary>
    public string? DescribedKnown => field ??= Options.Known is { } source ? $"{source} {HashOfFile(source)}" : null;

    public static OptionName Option(string name) => OptionName.Of(nameof(BatchOptions), name);

    /// <summary>
    /// The options that can change a result. Unset ones are left out, so that a later release's new options leave the
    /// keys of tasks as they are.
    /// </summary>
    public JsonObject Describe()
    {
        string? nodes = Reading.Nodes is null ? null : BatchPlan.Digest(Reading.Nodes.Order(StringComparer.Ordinal));
        var all = ResultJson.Options(Options).And(ResultJson.Options(Reading, nodes));
        all.Remove("threads");
        all["names"] = Reading.NamesTable is { } names ? BatchPlan.Digest(names.Content) : null;
        all["criterion"] = Options.Criterion.Name();
        all["model"] = Options.Model.Name();
        all["blocks"] = Options.Blocks;
        all["seed"] = Options.Seed;
        all["by"] = Options.By;
        all["every"] = Options.Every;

        var set = new JsonObject();
        foreach (var (name, value) in all.OrderBy(pair => pair.Key, StringComparer.Ordinal))
        {
            if (value is not null && value.ToJsonString() is not ("false" or "[]"))
                set[name] = value.DeepClone();
        }
        return set;
    }

    private static JsonObject WithoutBlockModel(JsonObject options)
    {
        options.Remove("criterion");
        options.Remove("model");
        options.Remove("blocks");
        return options;
    }

    private static string HashOfFile(string source) =>
        KnownSource.FileIn(source) is { File: var path } ? BatchInput.Hash(path) : "";
}
