using System.Text.Json;
using System.Text.Json.Nodes;
using Heider.Core;
using Heider.Models;

namespace Heider.Output;

internal static class TestJson
{
    public static JsonObject Of(TestResult result)
    {
        var options = result.Options;
        var used = new JsonObject { ["null"] = options.Null.Name(), ["samples"] = options.Samples };
        var json = Envelope.Of("test", result.Network, used, options);
        json["end"] = result.End.Name();
        json.And(ResultJson.Test(result, options.Null));
        json["nullSamples"] = NullSamples(result);
        return json;
    }

    private static JsonObject NullSamples(TestResult result)
    {
        var json = new JsonObject
        {
            ["frustration"] = ResultJson.Column(result.Frustration.Samples, Write),
            ["triangles"] = ResultJson.Column(result.StrongTriangles.Samples, Write),
            ["weakTriangles"] = ResultJson.Column(result.WeakTriangles.Samples, Write),
        };
        foreach (var (kind, count) in Triangles.Kinds.Zip(result.Census))
            json[kind] = ResultJson.Column(count.Samples, Write);
        return json;
    }

    private static void Write(Utf8JsonWriter writer, double? value)
    {
        if (value is { } number)
            writer.WriteNumberValue(number);
        else
            writer.WriteNullValue();
    }
}
