using System.Text.Json.Nodes;
using Heider.Analyses;
using Heider.Core;
using Heider.Output;

namespace Heider.Batches;

/// <summary>The content of a task's file.</summary>
internal sealed class TaskResult
{
    /// <summary>The key of the F that a test observes, in a fit whose least F may owe something to annealing.</summary>
    public const string TestedFrustration = "testedFrustration";

    private TaskResult(JsonObject json, BatchTask task)
    {
        Json = json;
        Kind = task.Kind;
        Version = (string?)json["version"] ?? "unknown";
        Error = (string?)(json["markedError"] ?? json["error"]);
        if (Error is not null)
            return;

        IsComplete = (string)Need(json, "end")! == SearchEnd.Completed.Name();
        switch (Kind)
        {
            case TaskKind.Fit:
                var least = Need(json, "least");
                var measures = ReadMeasures(least);
                Measures = [measures with { Frustration = (int?)least[TestedFrustration] ?? measures.Frustration }];
                Notes = ReadNotes(json);
                IsComplete &= (string)Need(least, "end")! == SearchEnd.Completed.Name();

                // The table relies on these, so a fault in one must show now.
                _ = (bool)Need(least, "proved");
                _ = (int)Need(json["network"], "positive") + (int)Need(json["network"], "negative");
                _ = (int)Need(json["fit"], "k");
                _ = Need(json["fit"], "partition").AsObject();
                break;
            case TaskKind.Camps:
                Camps = new(Need(json, "camps"));
                break;
            case TaskKind.Measures:
                Indices = new(Need(json, "measures"));
                break;
            case TaskKind.Ids or TaskKind.Known:
                Nodes = new(Need(json, "nodes"));
                Notes = ReadNotes(json);
                break;
            default:
                Measures = [.. Need(json, "samples").AsArray().Select(ReadMeasures)];
                Residual = (double?)json["residual"];
                IsComplete &= Measures.Count == task.Samples;
                break;
        }
    }

    public TaskKind Kind { get; }

    public JsonObject Json { get; }

    /// <summary>Of the Heider that computed it.</summary>
    public string Version { get; }

    /// <summary>Why the task failed, with its options not yet spelled.</summary>
    public string? Error { get; }

    /// <summary>What reading dropped, merged or doubted, with its options not yet spelled.</summary>
    public List<string> Notes { get; } = [];

    /// <summary>
    /// No part was cut short. That can only be by the time limit, since an interrupted task stores nothing.
    /// </summary>
    public bool IsComplete { get; }

    /// <summary>What a test compares: of the network itself for a fit, and otherwise of each sample.</summary>
    public List<BalanceMeasures> Measures { get; } = [];

    public double? Residual { get; }

    /// <summary>Null for a task of another kind.</summary>
    public StoredCamps? Camps { get; }

    /// <summary>Null for a task of another kind.</summary>
    public StoredMeasures? Indices { get; }

    /// <summary>Null for a task of another kind.</summary>
    public StoredNodes? Nodes { get; }

    /// <returns>Null if a part is missing or of the wrong kind, so that the task is done again.</returns>
    public static TaskResult? From(JsonObject json, BatchTask task)
    {
        try
        {
            return new(json, task);
        }
        catch (Exception damage) when (damage is InvalidOperationException or FormatException or ArgumentException)
        {
            return null;
        }
    }

    public static JsonObject ToJson(BalanceMeasures measures) =>
        new()
        {
            ["frustration"] = measures.Frustration,
            ["census"] = ResultJson.Array(measures.Census.Select(count => (JsonNode?)count)),
        };

    // Sentences are stored as the tool shows them. Those that name an option are also kept unspelled, for other
    // readers.
    public static JsonObject ErrorToJson(string marked)
    {
        string spelled = AsStored(marked);
        var json = new JsonObject { ["error"] = spelled };
        if (spelled != marked)
            json["markedError"] = marked;
        return json;
    }

    public static JsonObject NotesToJson(IReadOnlyList<string> marked)
    {
        var spelled = marked.Select(AsStored).ToList();
        var json = new JsonObject { ["notes"] = ResultJson.Texts(spelled) };
        if (!spelled.SequenceEqual(marked))
            json["markedNotes"] = ResultJson.Texts(marked);
        return json;
    }

    /// <summary>A sentence as the files of a batch have it.</summary>
    public static string AsStored(string marked) => OptionName.Spell(marked, OptionSpelling.CommandLine);

    /// <summary>A part without which the result counts as damaged.</summary>
    public static JsonNode Need(JsonNode? json, string key) => json?[key] ?? throw new FormatException($"No {key}.");

    private static List<string> ReadNotes(JsonObject json) =>
        [.. (json["markedNotes"] ?? Need(json, "notes")).AsArray().Select(note => $"{note}")];

    private static BalanceMeasures ReadMeasures(JsonNode? json)
    {
        var counts = Need(json, "census").AsArray();
        if (counts.Count != 4)
            throw new FormatException("Not four counts.");
        long[] census = [.. counts.Select(count => (long?)count ?? throw new FormatException("No count."))];
        return new((int)Need(json, "frustration"), census);
    }
}
