using System.Text.Json.Nodes;
using Heider.Core;
using Heider.Models;

namespace Heider.Output;

internal static class FrustrationJson
{
    public static JsonObject Of(FrustrationResult result)
    {
        var network = result.Network;
        var options = result.Options;
        var used = new JsonObject
        {
            ["alpha"] = options.Alpha,
            ["blocks"] = options.Blocks,
            ["pattern"] = options.Pattern,
            ["exact"] = result.Exact,
            ["allOptima"] = options.AllOptima,
        };
        var json = Envelope.Of("frustration", network, used, options);
        json["end"] = result.End.Name();
        json.And(ResultJson.Frustration(network, result.Misplaced, options.Alpha));
        json["lowerBound"] = result.LowerBound;
        json["proved"] = result.Proved;
        json["balanced"] = FrustrationWords.Balanced(result);
        json.And(ResultJson.Blocks(network, result.Partition));
        if (result.Pattern is not null)
        {
            var places = Enumerable.Range(0, result.Partition.BlockCount);
            json["pattern"] = result.FittedPattern;
            json["blockNumbers"] = ResultJson.Array(places.Select(place => (JsonNode)result.Partition.NumberOf(place)));
        }
        if (options.AllOptima)
        {
            json["optimaComplete"] = result.OptimaComplete;
            json["optima"] = ResultJson.Array(result.Optima.Select(optimum => ResultJson.Partition(network, optimum)));
        }
        return json;
    }

    public static JsonObject MisplacedLinks(FrustrationResult result)
    {
        var network = result.Network;
        var ties = network.EachTie.Where(tie => Misplaced.Includes(tie, result.Partition, result.Pattern)).ToList();
        var json = new JsonObject
        {
            ["source"] = ResultJson.Column(ties, (writer, tie) => writer.WriteStringValue(network.Labels[tie.Source])),
            ["target"] = ResultJson.Column(ties, (writer, tie) => writer.WriteStringValue(network.Labels[tie.Target])),
            ["sign"] = ResultJson.Column(ties, (writer, tie) => writer.WriteNumberValue(tie.Sign)),
        };
        if (network.IsWeighted)
            json["weight"] = ResultJson.Column(ties, (writer, tie) => writer.WriteNumberValue(tie.Magnitude));
        return json;
    }
}
