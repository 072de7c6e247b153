namespace Heider.Cli;

internal sealed class ScoreCommand : NetworkCommand
{
    private readonly Argument<string> partitionFile;

    public ScoreCommand(Terminal terminal)
        : base("score", "Judge a partition that you bring.", terminal)
    {
        partitionFile = this.Operand("PARTITION", "A table of node and block that lists every node.");
    }

    protected override void Run()
    {
        var network = Read();
        var notes = new List<string>();
        string[] groups = PartitionFile.Read(InputFile.Open(Parsed.GetRequiredValue(partitionFile)), network, notes);
        notes.ForEach(Terminal.Note);
        var fit = network.Score(Partition.FromGroups(groups));
        string[] names = [.. fit.Partition.Members().Select(members => groups[members[0]])];
        if (WantsJson)
        {
            PrintJson(network, null, [], new JsonObject { ["blockNames"] = ResultJson.Texts(names) }.And(ResultJson.Fit(network, fit)));
            return;
        }

        var page = new Page(Terminal.Out);
        FitText.Verdict(page, fit);
        page.Blank();
        page.Paragraph(Heading(network));
        FitText.Blocks(page, network, fit.Partition, names);
        page.Blank();
        FitText.Cells(page, network, fit);
        page.Paragraph(Invariant($"ICL {fit.Icl:F3}, BIC {fit.Bic:F3} (lower is better)."));
    }
}
