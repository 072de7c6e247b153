using System.Text.Json;
using System.Text.Json.Nodes;
using Heider.Core;

namespace Heider.Output;

internal static class MeasuresJson
{
    public static JsonObject Of(MeasuresResult result, OptionSpelling spelling = OptionSpelling.CommandLine)
    {
        var json = Envelope.Of("measures", result.Network, [], result.Options);
        json["end"] = result.End.Name();
        var about = new JsonObject();
        foreach (var (words, index) in MeasureWords.Indices(result))
        {
            json[words.Key] = index.Value;
            about[words.Key] = About(words, index.Error, index.Remark, spelling);
        }
        json["logWalks"] = result.LogWalks;

        var share = MeasureWords.TripleShare(result);
        json[MeasureWords.TransitiveTriples.Key] = result.TransitiveTriples is var (total, balanced)
            ? new JsonObject { ["total"] = total, ["balanced"] = balanced, ["share"] = share.Value }
            : null;
        about[MeasureWords.TransitiveTriples.Key] =
            About(MeasureWords.TransitiveTriples, null, share.Remark, spelling);

        foreach (var (words, measure) in MeasureWords.OfNodes(result))
            about[words.Key] = About(words, measure.Error, measure.Remark, spelling);
        json["about"] = about;
        json["perNode"] = StreamedJson.Part(writer => WriteNodes(writer, result));
        return json;
    }

    private static JsonObject About(MeasureWords words, double? error, string? remark, OptionSpelling spelling) =>
        new()
        {
            ["source"] = words.Source,
            ["reading"] = words.Reading,
            ["estimate"] = error is not null,
            ["error"] = error,
            ["remark"] = remark is null ? null : OptionName.Spell(remark, spelling),
        };

    private static void WriteNodes(Utf8JsonWriter writer, MeasuresResult result)
    {
        var network = result.Network;
        var measures = MeasureWords.OfNodes(result);
        var degrees = MeasureWords.OfArcs(result);
        writer.WriteStartObject();
        for (int node = 0; node < network.NodeCount; node++)
        {
            writer.WriteStartObject(network.Labels[node]);
            writer.WriteNumber("positive"u8, network.Degree(node, 0));
            writer.WriteNumber("negative"u8, network.Degree(node, 1));
            foreach (var (words, measure) in measures)
            {
                if (measure.Values[node] is { } value)
                    writer.WriteNumber(words.Key, value);
                else
                    writer.WriteNull(words.Key);
            }
            foreach (var (key, counts) in degrees)
                writer.WriteNumber(key, counts[node]);
            writer.WriteEndObject();
        }
        writer.WriteEndObject();
    }
}
