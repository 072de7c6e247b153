namespace Heider.Cli;

internal sealed class CampsCommand : NetworkCommand<CampsResult>
{
    private const string Summary = "Find the camps, and check them on hidden signs.";

    private readonly Option<long?> blocks;

    public CampsCommand(Terminal terminal)
        : base("camps", Summary, terminal, Heeded.Direction)
    {
        AddReportFlags();
        AddPartitionFlags(result => result.Reading.Partition, result => result);
        blocks = this.Whole("--blocks", "K", "Exactly this many groups (default: found from the signs).", least: 2);
        AddSearchFlags();
    }

    protected override CampsResult Analyse(SignedNetwork network) =>
        Search(
            network.Camps,
            new CampsOptions { Blocks = (int?)Parsed.GetValue(blocks), Directed = network.IsDirected }
        );
}
