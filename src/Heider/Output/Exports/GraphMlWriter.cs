using System.Xml;

namespace Heider.Output;

/// <summary>A network and its groups as GraphML.</summary>
internal static class GraphMlWriter
{
    public static void Write(TextWriter writer, ExportedGraph graph, List<string> notes)
    {
        var network = graph.Network;
        var attributes = graph.NodeAttributes(notes);
        string[] labels = XmlWriting.Labels(network, notes);
        using var xml = XmlWriting.Open(writer);
        xml.WriteStartElement("graphml", "http://graphml.graphdrawing.org/xmlns");
        Declare(xml, "label", "node", "string");
        foreach (var (id, attribute) in attributes)
            Declare(xml, attribute.Name, "node", ExportedAttributes.TypeName(attribute.Type, "int"), id);
        Declare(xml, "sign", "edge", "int");
        Declare(xml, "status", "edge", "string");
        if (network.IsWeighted)
            Declare(xml, "weight", "edge", "double");

        xml.Start("graph", "edgedefault", graph.Direction);
        for (int node = 0; node < labels.Length; node++)
        {
            xml.Start("node", "id", labels[node]);
            Data(xml, "label", labels[node]);
            foreach (var (id, value) in attributes.At(node))
                Data(xml, id, value);
            xml.WriteEndElement();
        }
        foreach (var link in network.EachTie)
        {
            xml.Start("edge", "source", labels[link.Source], "target", labels[link.Target]);
            Data(xml, "sign", Invariant($"{link.Sign}"));
            Data(xml, "status", graph.Status(link));
            if (network.IsWeighted)
                Data(xml, "weight", Invariant($"{link.Magnitude}"));
            xml.WriteEndElement();
        }
        xml.WriteEndDocument();
    }

    private static void Declare(XmlWriter xml, string name, string owner, string type, string? id = null) =>
        xml.Empty("key", "id", id ?? name, "for", owner, "attr.name", name, "attr.type", type);

    private static void Data(XmlWriter xml, string key, string value)
    {
        xml.Start("data", "key", key);
        xml.WriteString(value);
        xml.WriteEndElement();
    }
}
