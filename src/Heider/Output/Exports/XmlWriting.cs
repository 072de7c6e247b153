using System.Xml;
using Heider.Core;
using Heider.Reading;

namespace Heider.Output;

/// <summary>What the writers of GraphML and GEXF share.</summary>
internal static class XmlWriting
{
    public static XmlWriter Open(TextWriter writer)
    {
        var settings = new XmlWriterSettings
        {
            Indent = true,
            NewLineChars = "\n",
            NewLineHandling = NewLineHandling.Entitize,
        };
        return XmlWriter.Create(writer, settings);
    }

    /// <summary>Opens an element whose attributes are given as name, value, name, value.</summary>
    public static void Start(this XmlWriter xml, string name, params ReadOnlySpan<string> attributes)
    {
        xml.WriteStartElement(name);
        for (int at = 0; at < attributes.Length; at += 2)
            xml.WriteAttributeString(attributes[at], attributes[at + 1]);
    }

    /// <summary>Writes an element that has attributes and no content.</summary>
    public static void Empty(this XmlWriter xml, string name, params ReadOnlySpan<string> attributes)
    {
        xml.Start(name, attributes);
        xml.WriteEndElement();
    }

    /// <summary>The labels as XML can hold them, with a note if that changes any.</summary>
    public static string[] Labels(SignedNetwork network, List<string> notes)
    {
        string[] labels = XmlSpelling.OfLabels(network.Labels);
        if (labels.Where((label, node) => label != network.Labels[node]).ToList() is [var first, ..] changed)
        {
            notes.Add(
                $"{Wording.Count(changed.Count, "label")} exported with a code in place of a character that XML "
                    + $"cannot hold, such as {Wording.Quote(first)}."
            );
        }
        return labels;
    }
}
