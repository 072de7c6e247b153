using System.Text.Json.Nodes;
using Heider.Analyses;
using Heider.Core;
using Heider.Output;

namespace Heider.Batches;

/// <summary>What a batch keeps of one network's standard indices: the cells of its row, and remarks on them.</summary>
internal sealed class StoredMeasures
{
    /// <summary>Reads every part at once, so that damage shows while the task can still be done again.</summary>
    public StoredMeasures(JsonNode json)
    {
        var cells = TaskResult.Need(json, "cells").AsObject();
        foreach (string column in Columns)
        {
            if (!cells.ContainsKey(column))
                throw new FormatException($"No {column}.");
            Cells[column] = (double?)cells[column];
        }
        Remarks = [.. TaskResult.Need(json, "remarks").AsArray().Select(remark => $"{remark}")];
    }

    public static string[] Columns { get; } =
    [
        "triangles",
        "walks",
        "frustrationIndex",
        "algebraicConflict",
        "logWalks",
        "walksError",
        "frustrationIndexError",
        "algebraicConflictError",
    ];

    public OrderedDictionary<string, double?> Cells { get; } = [];

    /// <summary>Which indices are missing or estimated, and why.</summary>
    public List<string> Remarks { get; }

    public static JsonObject Compute(SignedNetwork network, SearchOptions search, SearchRun run)
    {
        var options = new MeasuresOptions { Seed = search.Seed, Effort = search.Effort, PerNode = false };
        var result = MeasuresAnalysis.Run(network, options, run);
        var cells = new JsonObject { ["logWalks"] = result.LogWalks };
        var remarks = new List<string>();
        foreach (var (words, index) in MeasureWords.Indices(result))
        {
            cells[words.Key] = index.Value;
            cells[$"{words.Key}Error"] = index.Error;
            if (index.Value is null || index.Error is not null)
                remarks.Add($"{words.Name}. {index.Remark}");
        }
        return new() { ["measures"] = new JsonObject { ["cells"] = cells, ["remarks"] = ResultJson.Texts(remarks) } };
    }
}
