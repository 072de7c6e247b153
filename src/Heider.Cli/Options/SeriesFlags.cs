namespace Heider.Cli;

/// <summary>The options for following camps from network to network.</summary>
internal sealed class SeriesFlags(Command command)
{
    private readonly Choice<SeriesOrder> order = command.Choice<SeriesOrder>(
        "--order",
        "'natural' puts S99 before S100, and 'none' is for subjects (default: natural if the files come in "
            + "alphabetical order, and otherwise given)."
    );
    private readonly Option<long?> lag = command.Whole(
        "--lag",
        "N",
        "Compare networks this many places apart, such as windows that no longer overlap (default: 1)."
    );
    private readonly Option<string[]> id = command.Texts(
        "--id",
        "ATTRIBUTE",
        "An attribute that identifies a node across the networks; 'name' is its label. Repeatable."
    );
    private readonly Option<string?> known = KnownFlag.AddTo(command);
    private readonly Option<bool> allPanels = command.Switch(
        "--all-panels",
        "Add the number of groups, the block model and the least frustration to the timeline."
    );

    /// <summary>Null if the user has left it open.</summary>
    public SeriesOrder? Order(ParseResult parsed) => parsed.GetValue(order);

    public BatchOptions Apply(ParseResult parsed, BatchOptions options) =>
        options with
        {
            Lag = (int?)parsed.GetValue(lag) ?? options.Lag,
            Id = parsed.GetValue(id) ?? [],
            Known = parsed.GetValue(known),
            AllPanels = parsed.GetValue(allPanels),
        };
}
