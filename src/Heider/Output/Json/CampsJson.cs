using System.Text.Json.Nodes;
using Heider.Core;

namespace Heider.Output;

internal static class CampsJson
{
    public static JsonObject Of(CampsResult result)
    {
        var json = Envelope.Of("camps", result.Network, new() { ["blocks"] = result.Options.Blocks }, result.Options);
        json["end"] = result.End.Name();
        return json.And(Keys(result));
    }

    /// <summary>The result without its envelope, as other results hold it.</summary>
    public static JsonObject Keys(CampsResult result)
    {
        var byK = new JsonArray();
        foreach (var (k, camps, free) in result.EvidenceByK)
            byK.Add((JsonNode)new JsonObject { ["k"] = k, ["camps"] = camps, ["free"] = free });
        var json = new JsonObject
        {
            ["verdict"] = result.Verdict.Name(),
            ["explanation"] = string.Join(' ', CampWords.Opening(result)),
            ["leading"] = result.Leading.Kind.Name(),
            ["closeCalls"] = ResultJson.Texts(result.CloseCalls.ConvertAll(reading => reading.Kind.Name())),
            ["share"] = result.Share,
            ["twoCampShare"] = result.TwoCampShare,
            ["evidenceByK"] = byK,
            ["exact"] = result.IsExact,
            ["capped"] = result.Capped,
            ["unplaced"] = result.Unplaced,
        };
        json.And(Reading(result.Network, result.Reading)!);
        json["strong"] = Reading(result.Network, result.Strong);
        json["weak"] = Reading(result.Network, result.Weak);
        json["relaxed"] = Reading(result.Network, result.Relaxed);
        return json;
    }

    private static JsonObject? Reading(SignedNetwork network, CampReading? reading)
    {
        if (reading is null)
            return null;
        var json = new JsonObject { ["evidence"] = reading.Evidence, ["frustration"] = reading.Frustration };
        json.And(ResultJson.Blocks(network, reading.Partition));
        json["firmness"] = ResultJson.Firmness(network, reading.Firmness);
        return json;
    }
}
