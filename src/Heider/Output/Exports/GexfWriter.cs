using System.Xml;

namespace Heider.Output;

/// <summary>A network and its groups as GEXF 1.2.</summary>
internal static class GexfWriter
{
    public static void Write(TextWriter writer, ExportedGraph graph, List<string> notes)
    {
        var network = graph.Network;
        var attributes = graph.NodeAttributes(notes);
        string[] labels = XmlWriting.Labels(network, notes);
        using var xml = XmlWriting.Open(writer);
        xml.WriteStartElement("gexf", "http://www.gexf.net/1.2draft");
        xml.WriteAttributeString("version", "1.2");
        xml.Start("graph", "defaultedgetype", graph.Direction, "mode", "static");
        xml.Start("attributes", "class", "node");
        foreach (var (key, (name, type, _)) in attributes)
            xml.Empty("attribute", "id", key, "title", name, "type", ExportedAttributes.TypeName(type, "integer"));
        xml.WriteEndElement();
        Declare(xml, "edge", ("sign", "integer"), ("status", "string"));

        xml.Start("nodes");
        for (int node = 0; node < labels.Length; node++)
        {
            xml.Start("node", "id", labels[node], "label", labels[node]);
            Values(xml, [.. attributes.At(node)]);
            xml.WriteEndElement();
        }
        xml.WriteEndElement();

        xml.Start("edges");
        int id = 0;
        foreach (var link in network.EachTie)
        {
            xml.Start("edge", "id", Invariant($"{id++}"), "source", labels[link.Source], "target", labels[link.Target]);
            if (network.IsWeighted)
                xml.WriteAttributeString("weight", Invariant($"{link.Magnitude}"));
            Values(xml, ("sign", Invariant($"{link.Sign}")), ("status", graph.Status(link)));
            xml.WriteEndElement();
        }
        xml.WriteEndDocument();
    }

    private static void Declare(XmlWriter xml, string owner, params ReadOnlySpan<(string Name, string Type)> attributes)
    {
        xml.Start("attributes", "class", owner);
        foreach (var (name, type) in attributes)
            xml.Empty("attribute", "id", name, "title", name, "type", type);
        xml.WriteEndElement();
    }

    private static void Values(XmlWriter xml, params ReadOnlySpan<(string Name, string Value)> values)
    {
        xml.Start("attvalues");
        foreach (var (name, value) in values)
            xml.Empty("attvalue", "for", name, "value", value);
        xml.WriteEndElement();
    }
}
