namespace Heider.Cli;

/// <summary>The options that say which block model to fit.</summary>
internal sealed class FitFlags(Command command, string usualCriterion)
{
    private readonly Choice<Criterion> criterion = command.Choice<Criterion>(
        "--criterion",
        $"Fit by this criterion only (default: {usualCriterion})."
    );
    private readonly Choice<BlockModel> model = Model(command);
    private readonly Option<long?> blocks = command.Whole(
        "--blocks",
        "K",
        "Exactly this many blocks in the block model (default: chosen by the criterion).",
        most: AssessOptions.MostBlocks
    );

    public static Choice<BlockModel> Model(Command command) =>
        command.Choice<BlockModel>(
            "--model",
            "'degree-corrected' keeps hubs from being taken for blocks (default: plain)."
        );

    public AssessOptions Options(ParseResult parsed) =>
        new()
        {
            Criterion = parsed.GetValue(criterion),
            Model = parsed.GetValue(model) ?? default,
            Blocks = (int?)parsed.GetValue(blocks),
        };
}
