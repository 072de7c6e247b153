using System.Text.Json.Nodes;
using Heider.Analyses;
using Heider.Core;

namespace Heider.Output;

internal static class CompareJson
{
    private static readonly string[] ScoreKeys = ["icl", "bic", "frustration", "g02", "g08", "modularity"];

    public static JsonObject Of(Comparison result, OptionSpelling spelling)
    {
        var options = result.Options;
        var used = new JsonObject { ["model"] = options.Model.Name(), ["null"] = options.Null.Name() };
        var json = Envelope.Of("compare", result.Network, used, options);
        json["end"] = result.End.Name();
        json["camps"] = CampsJson.Keys(result.Assessment.Camps!, spelling);
        json["methods"] = ResultJson.Array(result.Methods.Select(method => Method(result.Network, method)));
        json["agreement"] = ResultJson.Array(result.Agreement().Select(Numbers));
        return json;
    }

    private static JsonObject Method(SignedNetwork network, MethodResult method)
    {
        var json = new JsonObject
        {
            ["method"] = method.Method,
            ["verdict"] = method.Fit.Verdict.Name(),
            ["proved"] = method.Proved,
        };
        for (int measure = 0; measure < ScoreKeys.Length; measure++)
            json[ScoreKeys[measure]] = method.Scores[measure];
        return json.And(ResultJson.Blocks(network, method.Fit.Partition));
    }

    private static JsonArray Numbers(double[] row) => ResultJson.Array(row.Select(number => (JsonNode?)number));
}
