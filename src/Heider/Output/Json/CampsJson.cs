using System.Text.Json.Nodes;
using Heider.Analyses;
using Heider.Core;

namespace Heider.Output;

internal static class CampsJson
{
    public static JsonObject Of(CampsResult result, OptionSpelling spelling)
    {
        var json = Envelope.Of("camps", result.Network, new() { ["blocks"] = result.Options.Blocks }, result.Options);
        json["end"] = result.End.Name();
        return json.And(OwnKeys(result, spelling));
    }

    /// <summary>The result without its envelope, as other results hold it.</summary>
    public static JsonObject Keys(CampsResult result, OptionSpelling spelling)
    {
        var json = OwnKeys(result, spelling);
        json["dependentTies"] = result.Network.HasDependentTies;
        return json;
    }

    private static JsonObject OwnKeys(CampsResult result, OptionSpelling spelling)
    {
        string explanation = string.Join(' ', CampWords.Opening(result));
        var json = new JsonObject
        {
            ["verdict"] = result.Verdict.Name(),
            ["explanation"] = OptionName.Spell(explanation, spelling),
            ["leading"] = result.Leading.Kind.Name(),
            ["answer"] = result.Answer.Name(),
            ["check"] = result.Check is { } check ? Check(check) : null,
            ["closeCalls"] = ResultJson.Texts(result.CloseCalls.ConvertAll(reading => reading.Kind.Name())),
            ["share"] = result.Share,
            ["twoCampShare"] = result.TwoCampShare,
            ["evidenceByK"] = EvidenceByK(result),
            ["exact"] = result.IsExact,
            ["capped"] = result.Capped,
            ["unplaced"] = result.Unplaced,
        };
        var network = result.Network;
        json["membership"] = ResultJson.Partition(network, result.Leading.Partition);
        json["unattached"] = ResultJson.Texts(result.Unattached.Select(node => network.Labels[node]));
        JsonNode? ByNode(IReadOnlyList<double> chances) =>
            chances.Count == 0 ? null : ResultJson.Firmness(network, chances);
        json["negativity"] = ByNode(result.Negativity);
        if (network.IsDirected)
        {
            json["gives"] = ByNode(result.Gives);
            json["draws"] = ByNode(result.Draws);
        }
        json.And(Reading(result.Network, result.Reading)!);

        // The table belongs with the printed answer, whose groups may be coarser than the verdict's.
        json["cells"] = ResultJson.Cells(result.Leading.Cells);
        json["strong"] = Reading(result.Network, result.Strong);
        json["weak"] = Reading(result.Network, result.Weak);
        json["relaxed"] = Reading(result.Network, result.Relaxed);
        return json;
    }

    public static JsonObject Check(CampCheck check)
    {
        static JsonObject OfThree((double Base, double Negativity, double Camps) values) =>
            new()
            {
                ["base"] = values.Base,
                ["negativity"] = values.Negativity,
                ["camps"] = values.Camps,
            };
        return new()
        {
            ["passed"] = check.Passed,
            ["gain"] = check.Gain,
            ["error"] = check.Error,
            ["loss"] = OfThree(check.Loss),
            ["accuracy"] = OfThree(check.Accuracy),
            ["explained"] = check.Explained,
            ["explainedError"] = check.ExplainedError,
        };
    }

    private static JsonArray EvidenceByK(CampsResult result)
    {
        var rows = new JsonArray();
        foreach (var (k, _, _) in result.EvidenceByK)
        {
            var row = new JsonObject { ["k"] = k };
            foreach (var hypothesis in Hypothesis.All)
                row[hypothesis.Key] = result.Weighed(hypothesis, k)?.Evidence;
            foreach (var hypothesis in Hypothesis.All)
                row[$"{hypothesis.Key}Error"] = result.Weighed(hypothesis, k)?.Error;
            rows.Add((JsonNode)row);
        }
        return rows;
    }

    private static JsonObject? Reading(SignedNetwork network, CampReading? reading)
    {
        if (reading is null)
            return null;
        var json = new JsonObject
        {
            ["evidence"] = reading.Evidence,
            ["error"] = reading.Error,
            ["frustration"] = reading.Frustration,
        };
        json.And(ResultJson.Blocks(network, reading.Partition));
        json["firmness"] = ResultJson.Firmness(network, reading.Firmness);
        var rivals = new JsonArray();
        foreach (var (weight, moves) in reading.Rivals)
        {
            var labels = ResultJson.Texts(moves.Select(node => network.Labels[node]));
            rivals.Add((JsonNode)new JsonObject { ["weight"] = ConfidenceWords.Rounded(weight), ["moves"] = labels });
        }
        json["rivals"] = rivals;
        json["cells"] = ResultJson.Cells(reading.Cells);
        return json;
    }
}
