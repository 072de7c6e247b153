namespace Heider.Cli;

/// <summary>The options that save a partition, alone or with its network.</summary>
internal sealed class PartitionFlags(Command command)
{
    private static readonly string[] Exports = [".graphml", ".gexf", ".net", ".clu"];
    private readonly Option<string?> partition = command.Text("--partition", "OUT.csv", "Save every node's block; as a Pajek partition if the name ends in .clu.");
    private readonly Option<string[]> export = command.Texts("--export", "OUT", "Save the network with its blocks, as .graphml or .gexf, or for Pajek as .net and .clu. Repeat it for several.");

    /// <summary>Checks the paths now, and gives the step that writes them once there is a result.</summary>
    public Action<SignedNetwork, Partition> Prepare(ParseResult parsed, OutputFiles outputs)
    {
        static string Extension(string path) => Path.GetExtension(path).ToLowerInvariant();
        var files = (parsed.GetValue(export) ?? []).Select(path => (Path: outputs.Claim(path)!, Kind: Extension(path))).ToList();
        if (files.Find(file => !Exports.Contains(file.Kind)).Path is { } unknown)
            throw InputException.In(unknown, $"--export needs a name that ends in one of {string.Join(", ", Exports)}.");
        if (outputs.Claim(parsed.GetValue(partition)) is { } table)
            files.Add((table, Extension(table) == ".clu" ? ".clu" : ".csv"));

        return (network, blocks) => files.ForEach(file => OutputFiles.Write(file.Path, writer =>
        {
            // A .clu lines up with the .net written beside it, or else with the input.
            int[] Vertices() => Array.FindAll(PajekPartition.VertexOrder(network), node => node >= 0 || !files.Exists(other => other.Kind == ".net"));
            Action write = file.Kind switch
            {
                ".graphml" => () => GraphMl.Write(writer, network, blocks),
                ".gexf" => () => Gexf.Write(writer, network, blocks),
                ".net" => () => Pajek.Write(writer, network, Vertices()),
                ".clu" => () => PajekPartition.Write(writer, blocks, Vertices()),
                _ => () => PartitionFile.Write(writer, network, blocks),
            };
            write();
        }));
    }
}
