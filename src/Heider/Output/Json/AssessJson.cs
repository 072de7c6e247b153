using System.Text.Json.Nodes;
using Heider.Core;

namespace Heider.Output;

internal static class AssessJson
{
    public static JsonObject Of(Assessment result, OptionSpelling spelling)
    {
        var options = result.Options;
        var used = new JsonObject
        {
            ["criterion"] = options.Criterion?.Name(),
            ["model"] = options.Model.Name(),
            ["search"] = options.Search.Name(),
            ["blocks"] = options.Blocks,
            ["stability"] = options.Stability,
        };
        var json = Envelope.Of("assess", result.Network, used, options);
        json["end"] = result.End.Name();
        if (result.Camps is { } camps)
            json["camps"] = CampsJson.Keys(camps, spelling);
        json.And(ResultJson.Fit(result.Network, result.Fit));
        if (result.Alternative is { } alternative)
            json["alternative"] = ResultJson.Fit(result.Network, alternative);
        if (result.Stability is { } refits)
        {
            json["stability"] = new JsonObject
            {
                ["refits"] = refits.Refits,
                ["sameVerdict"] = refits.SameVerdict,
                ["sameK"] = refits.SameBlockCount,
                ["sameHeadline"] = refits.SameHeadline,
            };
        }
        return json;
    }
}
