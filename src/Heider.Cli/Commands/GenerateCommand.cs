namespace Heider.Cli;

internal static class GenerateCommand
{
    private delegate PlantedNetwork Generator(ParseResult parsed, long seed);

    public static Command Create(Terminal terminal) =>
        new("generate", "Make a network with planted blocks.")
        {
            Kind("random", "A signed random graph, which has no blocks.", terminal, Random),
            Kind("blocks", "A signed block model.", terminal, Blocks),
            Kind("ring", "A ring of positive cliques, each joined to the next by one negative link.", terminal, Ring),
            Kind("paper", "One of the fifteen settings of Gallo, Garlaschelli and Squartini.", terminal, Paper),
        };

    private static Generator Random(Command command)
    {
        var nodes = command.Whole("--nodes", "N", "The number of nodes.", least: 2).Needed();
        var positive =
            command.Number("--p-positive", "P", "The chance that a pair has a positive link.", 0, 1).Needed();
        var negative =
            command.Number("--p-negative", "P", "The chance that a pair has a negative link.", 0, 1).Needed();
        return (parsed, seed) =>
            PlantedNetwork.Random(
                (int)parsed.GetValue(nodes)!,
                parsed.GetValue(positive)!.Value,
                parsed.GetValue(negative)!.Value,
                seed
            );
    }

    private static Generator Blocks(Command command) => new BlockModelFlags(command).Draw;

    private static Generator Ring(Command command)
    {
        var cliques = command.Whole("--cliques", "N", "The number of cliques.", least: 2).Needed();
        var size = command.Whole("--size", "N", "The nodes in each clique (default: 5).", least: 2);
        var negative =
            command.Switch("--negative-cliques", "Swap the signs: negative cliques, joined by positive links.");
        return (parsed, _) =>
            PlantedNetwork.Ring(
                (int)parsed.GetValue(cliques)!,
                (int)(parsed.GetValue(size) ?? 5),
                parsed.GetValue(negative)
            );
    }

    private static Generator Paper(Command command)
    {
        var name = command.Operand(
            "SETTING",
            "dense-A (A = 0.7, 0.6, 0.35, 0.1, 0), sparse-A (0.8, 0.6, 0.4, 0.2, 0) "
                + "or clique-A (0.6, 0.45, 0.3, 0.15, 0)."
        );
        return (parsed, seed) => PlantedNetwork.Paper(parsed.GetRequiredValue(name), seed);
    }

    private static Command Kind(string name, string description, Terminal terminal, Func<Command, Generator> define)
    {
        var command = new Command(name, description);
        var generate = define(command);
        var output = command.Text("--out", "OUT.csv", "Save the edge list (default: standard output).");
        var partition = command.Text(
            "--partition",
            "OUT.csv",
            "Save the planted partition (default: beside --out, as NAME.partition.csv)."
        );
        var seed = SearchFlags.Seed(command);
        command.SetAction(parsed =>
        {
            var outputs = new OutputFiles([]);
            string? linksPath = outputs.Claim(parsed.GetValue(output), ".csv");
            string? blocksPath = outputs.Claim(parsed.GetValue(partition) ?? PartitionBeside(linksPath), ".csv");
            Save(generate(parsed, parsed.GetValue(seed) ?? 1), linksPath, blocksPath, terminal);
        });
        return command;
    }

    private static string? PartitionBeside(string? linksPath) =>
        linksPath is null || OutputFiles.IsDevice(linksPath) ? null : Path.ChangeExtension(linksPath, ".partition.csv");

    private static void Save(PlantedNetwork planted, string? linksPath, string? blocksPath, Terminal terminal)
    {
        var (network, partition) = planted;
        if (linksPath is null)
            Export.EdgeList(terminal.Out, network);
        else
            OutputFiles.Write(linksPath, writer => Export.EdgeList(writer, network));
        if (blocksPath is not null)
            OutputFiles.Write(blocksPath, writer => Export.PartitionTable(writer, network, partition));

        string saved = blocksPath is null ? "" : $"; the planted partition is in {blocksPath}";
        terminal.Note($"{planted}{saved}.");
    }
}
