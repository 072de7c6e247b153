namespace Heider.Cli;

/// <summary>The options of a test against a null model.</summary>
internal sealed class NullFlags(Command command, string description)
{
    private static readonly TestOptions Usual = new();
    private readonly Choice<NullModel> model = command.Choice<NullModel>(
        "--null",
        description,
        [NullModel.Srgm, NullModel.Scm, NullModel.Shuffle, NullModel.SignedDegrees]
    );
    private readonly Option<long?> samples = command.Whole(
        "--samples",
        "M",
        Invariant($"How many random networks to draw (default: {Usual.Samples})."),
        most: 10_000_000
    );

    /// <returns>Null if neither option is given.</returns>
    public TestOptions? Options(ParseResult parsed) =>
        parsed.GetValue(model) is null && parsed.GetValue(samples) is null
            ? null
            : new() { Null = parsed.GetValue(model) ?? Usual.Null, Samples = (int?)parsed.GetValue(samples) ?? Usual.Samples };
}
