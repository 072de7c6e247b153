using System.Buffers.Binary;
using Heider.Core;

namespace Heider.Reading;

/// <summary>
/// Heider's own format, in which a program hands over its data: a first line, a line of JSON, and little-endian arrays.
/// Version 1 has the links' sources, targets and values. Version 2 has a graph's attributes or a table's columns, among
/// which the readers of other files then choose.
/// </summary>
internal static class ExactFile
{
    private static ReadOnlySpan<byte> Signature => "heider-network "u8;

    public static bool StartsWith(ReadOnlySpan<byte> head) =>
        head.StartsWith(Signature) && head[Signature.Length..] is [>= (byte)'0' and <= (byte)'9', (byte)'\n', ..];

    public static LinkRows Read(BinarySource source, ReadOptions options)
    {
        if (options.Network is not null)
            throw source.Error($"there is only one network here. Leave out {ReadOption.Network}.");
        using var reader = new ByteReader(source.File.OpenBytes(), source);
        var header = ReadHeader(reader, source);
        if (options.Format is FileFormat.EdgeList or FileFormat.Matrix && !header.IsTable)
            throw source.Error($"this is a graph, not a table. Leave out {ReadOption.Format}.");
        var rows = new LinkRows(source.File.Name, options) { LabelsAreExact = true, MarksDirection = header.Directed };
        rows.Report.Facts["format"] = FileFormat.Heider.Name();
        if (header.IsTable)
        {
            ExactTable.Read(header, ReadColumns(header, reader, source), source.File, rows);
        }
        else
        {
            rows.CheckLinks(header.Links);
            AddNodes(header, rows);
            if (header.Columns is null)
                AddLinks(header, reader, rows, source);
            else
                AddAttributedLinks(header, reader, rows, source);
        }
        if (!reader.AtEnd)
            throw source.Damaged($"it goes on after its {header.Links} links");
        return rows;
    }

    /// <summary>The labels and attributes alone, for a file that brings a partition.</summary>
    public static ReadReport ReadNodes(InputFile file)
    {
        var source = new BinarySource(file);
        using var reader = new ByteReader(file.OpenBytes(), source);
        var rows = new LinkRows(file.Name, new() { Limits = file.Limits });
        AddNodes(ReadHeader(reader, source), rows);
        return rows.Report;
    }

    private static ExactHeader ReadHeader(ByteReader reader, BinarySource source)
    {
        if (Line(reader)[Signature.Length..] is not [((byte)'1' or (byte)'2') and var version])
            throw source.Error($"the file is of another version of Heider's format. Use the Heider that wrote it.");
        return ExactHeader.Parse(Line(reader).ToArray(), hasColumns: version == '2', source);
    }

    private static ReadOnlySpan<byte> Line(ByteReader reader)
    {
        for (int wanted = 256; ; wanted = (int)Math.Min(2L * wanted, Array.MaxLength))
        {
            var ahead = reader.Peek(wanted);
            int end = ahead.IndexOf((byte)'\n');
            if (end >= 0)
                return reader.Bytes(end + 1)[..end];
            if (ahead.Length < wanted || wanted == Array.MaxLength)
                throw reader.CutShort();
        }
    }

    private static void AddNodes(ExactHeader header, LinkRows rows)
    {
        rows.CheckNodes(header.Labels.Length);
        for (int node = 0; node < header.Labels.Length; node++)
        {
            if (rows.Node(header.Labels[node]) != node)
                throw rows.Error($"two nodes have the label {Wording.Quote(header.Labels[node])}. Rename one.");
        }
        rows.Report.DeclaredOrder = rows.Labels;

        foreach (var (name, type, values) in header.Attributes)
        {
            rows.Report.Attributes.Declare(name, type);
            for (int node = 0; node < values.Length; node++)
            {
                if (values[node] is { } value)
                    rows.Report.Attributes.Add(node, name, value);
            }
        }
    }

    private static List<ExactCells> ReadColumns(ExactHeader header, ByteReader reader, BinarySource source)
    {
        int count = header.Links < int.MaxValue ? (int)header.Links : throw source.TooManyCells();
        return header.Columns!.ConvertAll(column => column.Read(reader, count, source));
    }

    /// <summary>Reads one end of every link, and gives the node of each.</summary>
    private static Func<int, int> ReadEnds(ExactHeader header, ByteReader reader, BinarySource file)
    {
        var places = reader.Records((int)header.Links, sizeof(int));
        return link =>
        {
            int place = BinaryPrimitives.ReadInt32LittleEndian(places[link]);
            if ((uint)place >= header.Labels.Length)
                throw file.Damaged($"link {link + 1} names node {place}, and there are {header.Labels.Length} labels");
            return place;
        };
    }

    private static void AddAttributedLinks(ExactHeader header, ByteReader reader, LinkRows rows, BinarySource source)
    {
        var sourceOf = ReadEnds(header, reader, source);
        var targetOf = ReadEnds(header, reader, source);
        var attributes = ReadColumns(header, reader, source);
        void Report(InputFile _, AttributedGraph graph)
        {
            graph.AssumeUnitWeights();
            for (int link = 0; link < header.Links; link++)
            {
                var (from, to) = (sourceOf(link), targetOf(link));
                foreach (var cells in attributes)
                {
                    string value = from == to && cells.IsInfinite(link) ? "" : cells.Text(link);
                    if (!cells.Column.Lacking.Contains(link))
                        graph.Attributes[cells.Column.Name ?? ""] = value;
                }
                graph.Link(header.Labels[from], header.Labels[to], header.Directed);
            }
        }
        AttributedGraph.Reader(Report)(source.File, rows);
    }

    private static void AddLinks(ExactHeader header, ByteReader reader, LinkRows rows, BinarySource file)
    {
        int count = (int)header.Links;
        var sourceOf = ReadEnds(header, reader, file);
        var targetOf = ReadEnds(header, reader, file);
        rows.Links.Capacity = count;
        bool bothWays = !header.Directed;
        for (int link = 0; link < count; link++)
        {
            int source = sourceOf(link);
            int target = targetOf(link);
            double value = BinaryPrimitives.ReadDoubleLittleEndian(reader.Bytes(sizeof(double)));
            if (double.IsNaN(value))
            {
                rows.Add(source, target, 0, bothWays);
            }
            else if (header.Words is { } words)
            {
                if (!double.IsInteger(value) || value < 0 || value >= words.Length)
                    throw file.Damaged($"link {link + 1} names word {value}, and there are {words.Length} words");
                rows.Add(source, target, words[(int)value], bothWays);
            }
            else if (double.IsFinite(value))
            {
                rows.Add(source, target, rows.Signs.Read(value), bothWays);
            }
            else if (source == target)
            {
                // Fisher's transform puts infinity on a correlation matrix's diagonal.
                rows.Report.Rows++;
                rows.Report.SelfLoops++;
            }
            else
            {
                string from = Wording.Quote(header.Labels[source]);
                string to = Wording.Quote(header.Labels[target]);
                throw rows.Error($"the link from {from} to {to} has an infinite value. Give it a number.");
            }
        }
    }
}
