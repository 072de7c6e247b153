namespace Heider.Cli;

/// <summary>The options that save a partition.</summary>
internal sealed class PartitionFlags(Command command)
{
    private readonly Option<string?> partition = command.Text("--partition", "OUT.csv", "Save every node's block.");

    /// <summary>Checks the paths now, and gives the step that writes them once there is a result.</summary>
    public Action<SignedNetwork, Partition> Prepare(ParseResult parsed, OutputFiles outputs)
    {
        string? path = outputs.Claim(parsed.GetValue(partition));
        return (network, blocks) =>
        {
            if (path is not null)
                OutputFiles.Write(path, writer => PartitionFile.Write(writer, network, blocks));
        };
    }
}
