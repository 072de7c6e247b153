using System.Text.Json.Nodes;
using Heider.Output;

namespace Heider.Batches;

/// <summary>The followed camps as JSON and as tables.</summary>
internal static class SeriesOutput
{
    public static JsonObject ToJson(CampSeries series) =>
        new()
        {
            ["steps"] = ResultJson.Array(series.Steps.Select(step => ToJson(step, series))),
            ["gaps"] = ResultJson.Array(series.Gaps.Select(step => ToJson(step, series))),
            ["consensus"] = ResultJson.Object(series.Consensus.Select(node => (node.Node, (JsonNode?)node.Camp))),
            ["support"] = ResultJson.Object(series.Consensus.Select(node => (node.Node, (JsonNode?)node.Support))),
        };

    public static JsonArray TracksToJson(CampSeries series) =>
        ResultJson.Array(
            series.Tracks.Select(track => new JsonObject
            {
                ["name"] = track.Name,
                ["node"] = track.Node,
                ["camp"] = track.Camp,
                ["firmness"] = track.Firmness,
            })
        );

    public static void WriteTracks(TextWriter writer, CampSeries series)
    {
        Csv.WriteRow(writer, "name", "node", "camp", "firmness");
        foreach (var (name, node, camp, firmness) in series.Tracks)
            Csv.WriteRow(writer, name, node, camp, firmness);
    }

    public static void WriteSteps(TextWriter writer, CampSeries series)
    {
        Csv.WriteRow(writer, "from", "to", "shared", "agreement", "evidence", "changed", "switched");
        foreach (var step in series.Steps)
        {
            var (from, to) = (series.Rows[step.From].Name, series.Rows[step.To].Name);
            string switched = string.Join("; ", step.Switched.Select(move => move.Node));
            Csv.WriteRow(writer, from, to, step.Shared, step.Agreement, step.Evidence, step.Changed, switched);
        }
    }

    public static void WriteConsensus(TextWriter writer, CampSeries series)
    {
        Csv.WriteRow(writer, "node", "camp", "support");
        foreach (var (node, camp, support) in series.Consensus)
            Csv.WriteRow(writer, node, camp, support);
    }

    private static JsonObject ToJson(Step step, CampSeries series) =>
        new()
        {
            ["from"] = series.Rows[step.From].Name,
            ["to"] = series.Rows[step.To].Name,
            ["shared"] = step.Shared,
            ["agreement"] = step.Agreement,
            ["evidence"] = step.Evidence,
            ["changed"] = step.Changed,
            ["switched"] = ResultJson.Texts(step.Switched.Select(move => move.Node)),
        };
}
