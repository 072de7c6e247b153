using Heider.Core;

namespace Heider.Reading;

/// <summary>Partitions that users save and bring.</summary>
internal static class PartitionFile
{
    /// <summary>
    /// What an export puts before the name of its own attribute where the input has one of that name.
    /// </summary>
    public const string OwnPrefix = "heider_";

    public static readonly string[] BlockNames =
    [
        "block",
        "group",
        "cluster",
        "community",
        "class",
        "partition",
        "membership",
        "faction",
        "modularityclass",
    ];
    public static readonly string[] NodeNames = ["node", "label", "name", "id", "vertex", "actor"];

    /// <summary>From a table, a Pajek .clu, or the node attributes of a graph file.</summary>
    public static NamedPartition Read(InputFile input, SignedNetwork network, ReadOptions options) =>
        input.Read(options.Encoding, (file, _) =>
        {
            var notes = new List<string>();
            string?[] blocks = ReadBlocks(file, network, options, notes);
            var missing = network.Labels.Where((_, node) => blocks[node] is null).ToList();
            if (missing.Count > 0)
            {
                string count = Wording.Count(missing.Count, "node");
                string some = Wording.List(missing.Select(label => Wording.Quote(label)), 5);
                throw InputException.In(
                    file.Name,
                    $"no block is given for {count} of the network: {some}. List every node as node,block."
                );
            }

            string[] names = [.. blocks.OfType<string>()];
            notes.AddRange(LabelDoubts.Notes([.. names.Distinct()], "block name"));
            return new NamedPartition(names, notes);
        });

    /// <summary>Null for a table.</summary>
    public static FileFormat? FormatOf(InputFile file)
    {
        if (file.BinaryFormat == FileFormat.Heider)
            return FileFormat.Heider;
        return file.IsWorkbook ? null : FormatDetection.Find(file, new(new()));
    }

    public static bool HasAttributes(FileFormat? format) =>
        format is FileFormat.Graphml or FileFormat.Gexf or FileFormat.Gml or FileFormat.Json or FileFormat.Dot
            or FileFormat.Heider;

    /// <summary>What another graph file says of this network's nodes.</summary>
    public static List<NodeAttribute> AttributesIn(InputFile file, SignedNetwork network, ReadOptions options)
    {
        var signs = new ReadOptions { Sign = options.Sign, Positive = options.Positive, Negative = options.Negative };
        var report = file.BinaryFormat == FileFormat.Heider
            ? ExactFile.ReadNodes(file)
            : NetworkReader.Read(file, signs with { NodesOnly = true }).Reading!;
        var declared = new NodeFinder(report.DeclaredOrder ?? [], network.Reading?.LabelsAreExact ?? true);
        string[] exported = XmlSpelling.OfLabels(network.Labels);
        var labels = network.Labels.Select((label, node) => declared.Has(exported[node]) ? exported[node] : label);
        return report.Attributes.For([.. labels], declared);
    }

    private static string?[] ReadBlocks(InputFile file, SignedNetwork network, ReadOptions options, List<string> notes)
    {
        var format = FormatOf(file);
        if (format == FileFormat.Pajek || file.Extension == ".clu")
            return PajekPartition.Read(file, network, notes);
        if (HasAttributes(format))
            return FromAttributes(file, network, options);
        return FromTable(file, network, notes);
    }

    private static string?[] FromAttributes(InputFile file, SignedNetwork network, ReadOptions options)
    {
        var all = AttributesIn(file, network, options);
        var exported = all.Where(attribute => attribute.Name.StartsWith(OwnPrefix + "block", StringComparison.Ordinal));
        var named = BlockNames.SelectMany(name => all.Where(attribute => SignColumn.Bare(attribute.Name) == name));
        List<NodeAttribute> likely = [.. exported.Reverse(), .. named];
        string? BlockOf(int node) =>
            likely.Select(attribute => attribute.Value(node)).OfType<string>().FirstOrDefault();
        return [.. Enumerable.Range(0, network.NodeCount).Select(BlockOf)];
    }

    private static string?[] FromTable(InputFile file, SignedNetwork network, List<string> notes)
    {
        var nodes = NodeFinder.In(network);
        var blocks = new string?[network.NodeCount];
        var strangers = new List<string>();
        using var table = file.IsWorkbook
            ? Workbook.FirstSheet(file)
            : new DelimitedRows(file.OpenLines(), DelimitedRows.FindDelimiter(file, fields => fields.Count >= 2));
        int nodeColumn = 0,
            blockColumn = 1,
            width = 2;
        for (bool started = false; table.Next();)
        {
            if (!started && FindHeadings(table.Fields.ToArray()) is ( >= 0, >= 0) columns)
            {
                (nodeColumn, blockColumn) = columns;
                width = table.Fields.Count;
                started = true;
                strangers.Clear();
                continue;
            }
            string label = FormulaGuard.Remove(table.Fields[nodeColumn]).ToString(),
                block = FormulaGuard.Remove(table.Fields[blockColumn]).ToString();
            if (!nodes.TryFind(label, out int node))
            {
                if (!table.IsComment)
                    strangers.Add(Wording.Quote(label));
                continue;
            }
            started = true;
            if (block.Length == 0)
            {
                throw InputException.At(
                    file.Name,
                    table.Line,
                    $"node {Wording.Quote(label)} has no block. Each row needs a node and its block."
                );
            }

            if (table.Fields.Width > width)
            {
                throw Refusal.At(
                    file.Name,
                    table.Line,
                    $"the row has {table.Fields.Width} fields, so its block is unclear.",
                    $"Head the two columns that matter 'node' and 'block'."
                );
            }

            if (blocks[node] is { } earlier && earlier != block)
            {
                throw Refusal.At(
                    file.Name,
                    table.Line,
                    $"node {Wording.Quote(label)} is put in block {Wording.Quote(earlier)} and in block",
                    $"{Wording.Quote(block)}. Keep one."
                );
            }

            blocks[node] = block;
        }
        nodes.AddNote(notes, "the partition");
        if (strangers.Count > 0)
        {
            notes.Add(
                $"{Wording.Count(strangers.Count, "row")} of the partition skipped for naming no node of the "
                    + $"network: {Wording.List(strangers, 5)}."
            );
        }

        return blocks;
    }

    private static (int Node, int Block) FindHeadings(string[] cells)
    {
        var row = new SampleRow(0, cells, false);
        var (node, block) = (row.Find(NodeNames), row.Find(BlockNames));

        // Only beside a heading for the nodes, since "camp" may be the name of the first node's group.
        if (node >= 0 && block < 0)
            block = row.Find(["camp"]);
        return (node < 0 && block >= 0 && cells.Length == 2 ? 1 - block : node, block);
    }
}
