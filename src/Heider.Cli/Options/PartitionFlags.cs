namespace Heider.Cli;

/// <summary>The options that save groups, alone or with their network.</summary>
internal sealed class PartitionFlags
{
    private static readonly string[] Exports = [".graphml", ".gexf", ".net", ".clu"];
    private readonly Option<string?>? camps;
    private readonly Option<string?> partition;
    private readonly Option<string[]> export;

    /// <returns>What was renamed in the files, a sentence each.</returns>
    public delegate IEnumerable<string> Saver(AnalysisResult result, Partition blocks, CampsResult? camps);

    public PartitionFlags(Command command, bool withCamps)
    {
        if (withCamps)
            camps = command.Text("--camps", "OUT.csv", "Save each node's camp and firmness, as .csv or Pajek's .clu.");
        partition = command.Text("--partition", "OUT.csv", "Save each node's block, as .csv or Pajek's .clu.");
        export = command.Texts(
            "--export",
            "OUT",
            "Save the network with its groups, as .graphml, .gexf, .net or .clu. Repeatable."
        );
    }

    public bool SavesCamps(ParseResult parsed) => CampsPath(parsed) is not null;

    /// <summary>Checks the paths now, and gives the step that writes them once there is a result.</summary>
    public Saver Prepare(ParseResult parsed, OutputFiles outputs)
    {
        var kinds = new OrderedDictionary<string, string>();
        foreach (string path in parsed.GetValue(export) ?? [])
        {
            outputs.Claim(path);
            if (!Exports.Contains(Extension(path)))
            {
                string endings = string.Join(", ", Exports);
                throw new UsageException(
                    $"{Usage.Printable(path)}: --export needs a name that ends in one of {endings}."
                );
            }
            kinds[path] = Extension(path);
        }

        if (parsed.GetValue(partition) is { } table)
        {
            outputs.Claim(table, TableKind(table));
            kinds[table] = TableKind(table);
        }

        string? campsPath = CampsPath(parsed);
        if (campsPath is not null)
            outputs.Claim(campsPath, TableKind(campsPath));

        // A .clu lines up with the .net written beside it, or else with the input.
        bool withDropped = !kinds.ContainsValue(".net");
        return (result, blocks, found) =>
        {
            if (campsPath is not null)
                OutputFiles.Write(campsPath, writer => WriteCamps(writer, TableKind(campsPath), found!, withDropped));
            var notes = new List<string>();
            foreach (var (path, kind) in kinds)
                OutputFiles.Write(path, writer => notes.AddRange(Write(writer, kind, result, blocks, withDropped)));
            return notes.Distinct();
        };
    }

    private static string Extension(string path) => Path.GetExtension(path).ToLowerInvariant();

    private static string TableKind(string path) => Extension(path) == ".clu" ? ".clu" : ".csv";

    private static void WriteCamps(TextWriter writer, string kind, CampsResult result, bool withDropped)
    {
        if (kind == ".clu")
            Export.PajekPartition(writer, result.Network, result.Leading.Partition, withDropped);
        else
            Export.CampTable(writer, result);
    }

    private static IReadOnlyList<string> Write(
        TextWriter writer,
        string kind,
        AnalysisResult result,
        Partition blocks,
        bool withDropped
    )
    {
        switch (kind)
        {
            case ".graphml":
                return Export.GraphMl(writer, result);
            case ".gexf":
                return Export.Gexf(writer, result);
            case ".net":
                Export.Pajek(writer, result.Network);
                break;
            case ".clu":
                Export.PajekPartition(writer, result.Network, blocks, withDropped);
                break;
            default:
                Export.PartitionTable(writer, result.Network, blocks);
                break;
        }
        return [];
    }

    private string? CampsPath(ParseResult parsed) => camps is null ? null : parsed.GetValue(camps);
}
