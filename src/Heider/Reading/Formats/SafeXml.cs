using System.Text;
using System.Xml;
using Heider.Core;

namespace Heider.Reading;

/// <summary>Reads XML within the limits, never resolving a DTD or an entity.</summary>
internal static class SafeXml
{
    /// <summary>
    /// Calls back at the start and at the end of every element. The end gets the text inside, if the element has no
    /// children.
    /// </summary>
    public static void Walk(
        InputFile file,
        LinkRows rows,
        string root,
        Action<XmlReader> start,
        Action<string, string> end
    )
    {
        using var source = new MeteredReader(file.OpenText(), rows);
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Ignore,
            XmlResolver = null,
            IgnoreProcessingInstructions = true,
            LineNumberOffset = source.SkipBlanks(),
        };
        var text = new StringBuilder();
        try
        {
            using var reader = XmlReader.Create(source, settings);
            while (reader.Read())
            {
                rows.Line = ((IXmlLineInfo)reader).LineNumber;
                source.SinceLastNode = text.Length;
                if (reader.NodeType == XmlNodeType.Element)
                {
                    rows.CheckNesting(reader.Depth + 1);
                    if (reader.Depth == 0 && reader.LocalName != root)
                    {
                        throw rows.Error(
                            $"the XML starts with {Wording.Quote(reader.LocalName)}. Heider reads GraphML and GEXF."
                        );
                    }
                    text.Clear();
                    start(reader);
                }
                else if (reader.NodeType is XmlNodeType.Text or XmlNodeType.CDATA)
                {
                    text.Append(reader.Value);
                }
                if (reader.NodeType == XmlNodeType.EndElement || reader.IsEmptyElement)
                {
                    end(reader.LocalName, text.ToString());
                    text.Clear();
                }
            }
        }
        catch (XmlException malformed)
        {
            throw Refusal.At(
                file.Name,
                malformed.LineNumber,
                $"the XML is malformed or cut short, or uses an entity, which is never resolved.",
                $"{Wording.Printable(malformed.Message, 200)}"
            );
        }
    }

    /// <summary>Whether an element has two ends, as a link has.</summary>
    public static bool JoinsNodes(XmlReader element) => element["source"] is not null && element["target"] is not null;

    /// <summary>XML may be all on one line, so the limit on lines applies to each tag or text.</summary>
    private sealed class MeteredReader(TextReader inner, LinkRows rows) : TextReader
    {
        private const int ReadAhead = 8192;

        public long SinceLastNode { get; set; }

        /// <returns>The number of lines skipped.</returns>
        public int SkipBlanks()
        {
            int lines = 0;
            while (inner.Peek() is var next and >= 0 && char.IsWhiteSpace((char)next))
                lines += inner.Read() == '\n' ? 1 : 0;
            return lines;
        }

        public override int Read(char[] buffer, int index, int count)
        {
            int read = inner.Read(buffer, index, Math.Min(count, ReadAhead / 2));
            SinceLastNode += read;
            return SinceLastNode - ReadAhead <= rows.Options.Limits.LineLength
                ? read
                : throw rows.Error(
                    $"a tag or text is longer than {rows.Options.Limits.LineLength} characters.",
                    $"If that is right, raise {ReadOption.MaxLineLength}."
                );
        }

        protected override void Dispose(bool disposing)
        {
            inner.Dispose();
            base.Dispose(disposing);
        }
    }
}
