namespace Heider;

/// <summary>A table of node and block.</summary>
internal static class PartitionFile
{
    private static readonly string[] BlockNames = ["block", "group", "cluster", "community", "class", "partition", "membership", "faction", "modularityclass"];
    private static readonly string[] NodeNames = ["node", "label", "name", "id", "vertex", "actor"];

    public static void Write(TextWriter writer, SignedNetwork network, Partition partition)
    {
        Csv.WriteRow(writer, "node", "block");
        for (int node = 0; node < network.NodeCount; node++)
            Csv.WriteRow(writer, network.Labels[node], partition.BlockOf(node));
    }

    /// <summary>The block name of every node of the network.</summary>
    public static string[] Read(InputFile file, SignedNetwork network, List<string> notes)
    {
        var nodes = network.Labels.Index().ToDictionary(pair => pair.Item, pair => pair.Index);
        var blocks = new string?[network.NodeCount];
        var strangers = new List<string>();
        char delimiter = DelimitedRows.FindDelimiter(file, fields => fields.Count >= 2);
        using var table = new DelimitedRows(file.OpenLines(), delimiter);
        int nodeColumn = 0, blockColumn = 1, width = 2;
        for (bool started = false; table.Next();)
        {
            if (!started && FindHeadings(table.Fields.ToArray()) is ( >= 0, >= 0) columns)
            {
                (nodeColumn, blockColumn, width, started) = (columns.Node, columns.Block, table.Fields.Count, true);
                strangers.Clear();
                continue;
            }
            string label = Csv.Restore(table.Fields[nodeColumn]).ToString(), block = Csv.Restore(table.Fields[blockColumn]).ToString();
            if (!nodes.TryGetValue(label, out int node))
            {
                if (!table.IsComment)
                    strangers.Add(Wording.Quote(label));
                continue;
            }
            started = true;
            if (block.Length == 0)
                throw InputException.At(file.Name, table.Line, $"node {Wording.Quote(label)} has no block. Each row needs a node and its block.");
            if (table.Fields.Width > width)
                throw InputException.At(file.Name, table.Line, $"the row has {table.Fields.Width} fields, so its block is unclear. Head the two columns that matter 'node' and 'block'.");
            if (blocks[node] is { } earlier && earlier != block)
                throw InputException.At(file.Name, table.Line, $"node {Wording.Quote(label)} is put in block {Wording.Quote(earlier)} and in block {Wording.Quote(block)}. Keep one.");
            blocks[node] = block;
        }

        var missing = network.Labels.Where((_, node) => blocks[node] is null).Select(label => Wording.Quote(label)).ToList();
        if (missing.Count > 0)
            throw InputException.In(file.Name, $"no block is given for {Wording.Count(missing.Count, "node")} of the network: {Wording.List(missing, 5)}. List every node as node,block.");
        if (strangers.Count > 0)
            notes.Add($"{Wording.Count(strangers.Count, "row")} of the partition skipped for naming no node of the network: {Wording.List(strangers, 5)}.");
        return blocks!;
    }

    private static (int Node, int Block) FindHeadings(string[] cells)
    {
        int Column(string[] names) => names.Select(name => Array.FindIndex(cells, cell => SignColumn.Bare(cell) == name)).FirstOrDefault(column => column >= 0, -1);
        var (node, block) = (Column(NodeNames), Column(BlockNames));
        return (node < 0 && block >= 0 && cells.Length == 2 ? 1 - block : node, block);
    }
}
