using System.Text.Json.Nodes;
using Heider.Core;

namespace Heider.Output;

internal static class PredictJson
{
    public static JsonObject Of(PredictResult result)
    {
        var json = Envelope.Of("predict", result.Network, [], result.Options);
        json["end"] = result.End.Name();
        json["model"] = result.Model.Name();
        json["auc"] = result.Auc;
        json["accuracy"] = result.Accuracy;
        json["surprising"] = ResultJson.Array(result.Surprising.Select(tie =>
            new JsonObject
            {
                ["source"] = tie.Source,
                ["target"] = tie.Target,
                ["sign"] = tie.Sign,
                ["negative"] = Rounded(tie.Negative),
            }
        ));
        if (result.Options.Pairs is null)
            return json;
        json["predictions"] = ResultJson.Array(result.Predictions.Select(pair =>
            new JsonObject { ["source"] = pair.Source, ["target"] = pair.Target, ["negative"] = Rounded(pair.Negative) }
        ));
        return json;
    }

    /// <summary>Small chances keep enough digits to be ranked.</summary>
    public static double Rounded(double chance) => Math.Round(chance, 6);
}
