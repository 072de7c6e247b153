using System.Text.Json.Nodes;

namespace Heider.Output;

internal static class TiesJson
{
    public static JsonObject Of(TiesResult result)
    {
        var json = Envelope.Of("ties", result.Network, []);
        json["ties"] = StreamedJson.Part(writer =>
        {
            writer.WriteStartArray();
            foreach (var (source, target, strength, p) in result.Ties)
            {
                writer.WriteStartObject();
                writer.WriteString("source", source);
                writer.WriteString("target", target);
                writer.WriteNumber("sign", Math.Sign(strength));
                writer.WriteNumber("strength", Math.Abs(strength));
                writer.WriteNumber("p", p);
                writer.WriteEndObject();
            }
            writer.WriteEndArray();
        });
        return json;
    }
}
