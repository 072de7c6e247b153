namespace Heider.Cli;

/// <summary>What a command can use of a link besides its sign.</summary>
[Flags]
internal enum Heeded
{
    SignsAlone = 0,
    Weights = 1,
    Direction = 2,
    WeightsAndDirection = Weights | Direction,
}

/// <summary>
/// The options that keep weights and direction. A command that cannot use one hides it, and says why.
/// </summary>
internal sealed class TieFlags
{
    private readonly string commandName;
    private readonly Option<bool> weighted;
    private readonly Option<bool> directed;

    public TieFlags(Command command, Heeded heeded)
    {
        commandName = command.Name;
        weighted = command.Switch("--weighted", "Keep the magnitudes of the values as weights.");
        weighted.Hidden = !heeded.HasFlag(Heeded.Weights);
        directed = command.Switch("--directed", "Keep direction: who gives a tie, and who gets it.");
        directed.Hidden = !heeded.HasFlag(Heeded.Direction);
    }

    public Option[] Options => [weighted, directed];

    public bool Weighted(ParseResult parsed) =>
        IsGiven(weighted, "weights", "'frustration', 'modularity' or 'score'", parsed);

    public bool Directed(ParseResult parsed) =>
        IsGiven(directed, "direction", "'camps', 'predict', 'frustration', 'modularity', 'score' or 'measures'", parsed);

    private bool IsGiven(Option<bool> flag, string what, string takers, ParseResult parsed)
    {
        bool given = parsed.GetValue(flag);
        if (!given || !flag.Hidden)
            return given;
        throw new UsageException(
            $"'{commandName}' works on signs, and has no use for {what}. Leave out {flag.Name}, or give it to {takers}."
        );
    }
}
