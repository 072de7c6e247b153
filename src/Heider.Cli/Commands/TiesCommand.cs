namespace Heider.Cli;

internal sealed class TiesCommand : NetworkCommand<TiesResult>
{
    private const string Summary = "Build signed ties from votes, memberships, series or correlations.";

    private readonly Option<long?> threads;

    public TiesCommand(Terminal terminal)
        : base("ties", Summary, terminal)
    {
        Arguments[0].Description = "The table of observations or the matrix of correlations, or - for standard input.";
        AddTableFlag("--out", "Save the ties, with their strength and p.", Export.Ties);
        threads = SearchFlags.Threads(this);
    }

    protected override bool NeedsObservations => true;

    protected override int? Threads => (int?)Parsed.GetValue(threads);

    protected override TiesResult Analyse(SignedNetwork network) => network.TestedTies();
}
