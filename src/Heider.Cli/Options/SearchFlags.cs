namespace Heider.Cli;

/// <summary>The options that every search takes.</summary>
internal sealed class SearchFlags(Command command, string stop = "Stop")
{
    private readonly Option<long?> seed = Seed(command);
    private readonly Choice<Effort> effort =
        command.Choice<Effort>("--effort", "How hard to search (default: normal).");
    private readonly Option<long?> threads = Threads(command);
    private readonly Option<double?> timeLimit = command.Number(
        "--time-limit",
        "SECONDS",
        $"{stop} after this many seconds, with the best result so far.",
        0.001,
        1e9
    );

    public static Option<long?> Seed(Command command) =>
        command.Whole(
            "--seed",
            "N",
            "The random seed (default: 1). One seed gives one answer.",
            long.MinValue,
            long.MaxValue
        );

    public static Option<long?> Threads(Command command) =>
        command.Whole("--threads", "N", "The most threads to use (default: all cores). The answer does not depend on it.");

    public static Choice<NullModel> ModularityNull(Command command) =>
        command.Choice<NullModel>(
            "--null",
            "The null model of the modularity Q (default: scm; with weights or direction, chung-lu).",
            [NullModel.Srgm, NullModel.ChungLu, NullModel.Scm]
        );

    public static Option<double?> Resolution(Command command) =>
        command.Number(
            "--resolution",
            "R",
            "Multiply what the null model expects in Q by this (default: 1). More gives smaller groups.",
            least: 0,
            most: 1e6
        );

    public long SeedOf(ParseResult parsed) => Apply(parsed, new AssessOptions()).Seed;

    public T Apply<T>(ParseResult parsed, T options)
        where T : SearchOptions =>
        (T)(
            options with
            {
                Seed = parsed.GetValue(seed) ?? options.Seed,
                Effort = parsed.GetValue(effort) ?? options.Effort,
                Threads = (int?)parsed.GetValue(threads),
                TimeLimit = parsed.GetValue(timeLimit) is { } seconds ? TimeSpan.FromSeconds(seconds) : null,
            }
        );
}
