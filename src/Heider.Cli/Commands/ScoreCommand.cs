namespace Heider.Cli;

internal sealed class ScoreCommand : NetworkCommand<ScoreResult>
{
    private readonly Argument<string> partitionFile;
    private readonly Option<double?> alpha;
    private readonly Choice<BlockModel> blockModel;
    private readonly Choice<NullModel> nullModel;
    private readonly Option<double?> resolution;

    public ScoreCommand(Terminal terminal)
        : base("score", "Judge your own partition by every measure.", terminal, Heeded.WeightsAndDirection)
    {
        partitionFile = this.Operand(
            "PARTITION",
            "A table of node and block that lists every node, a Pajek .clu, or a graph file whose nodes have a block."
        );
        alpha = this.Number("--alpha", "A", "Give G(alpha) as the frustration, in place of F.", least: 0, most: 1);
        blockModel = FitFlags.Model(this);
        nullModel = SearchFlags.ModularityNull(this);
        resolution = SearchFlags.Resolution(this);
    }

    protected override ScoreResult Analyse(SignedNetwork network)
    {
        string path = Parsed.GetRequiredValue(partitionFile);
        using var stream = Open(path, "the partition", out string name);
        var brought = stream is null ? network.ReadPartition(path) : network.ReadPartition(name, stream);
        Note(brought.Notes);
        var options = new ScoreOptions
        {
            Model = Parsed.GetValue(blockModel) ?? default,
            Alpha = Parsed.GetValue(alpha),
            Null = Parsed.GetValue(nullModel),
            Resolution = Parsed.GetValue(resolution) ?? 1,
        };
        var groups = new string[network.NodeCount];
        for (int node = 0; node < groups.Length; node++)
            groups[node] = brought.BlockNames[brought.Partition.BlockOf(node) - 1];
        return network.Judge(groups, options);
    }
}
