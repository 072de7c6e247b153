namespace Heider.Cli;

internal sealed class ReproduceCommand : Command
{
    private readonly Terminal terminal;
    private readonly Option<string?> folder;
    private readonly Option<string?> data;
    private readonly Option<long?> draws;
    private readonly Option<double?> proofSeconds;
    private readonly SearchFlags search;

    public ReproduceCommand(Terminal terminal)
        : base("reproduce", "Repeat the experiments of Gallo, Garlaschelli and Squartini.")
    {
        this.terminal = terminal;
        folder = this.Text("--out", "DIR", "The folder for the report, tables and figures.").Needed();
        data = this.Text(
            "--data",
            "DIR",
            "A folder with the real networks as NAME.csv, for the paper's Table I and the Correlates of War."
        );
        draws = this.Whole(
            "--draws",
            "M",
            "How many networks to draw for each synthetic setting, or seeds to try on a fixed one (default: 10).",
            most: 10_000
        );
        proofSeconds = this.Number(
            "--proof-time",
            "SECONDS",
            "The time allowed for each proof in Table I (default: 30).",
            0.001,
            1e9
        );
        search = new(this);
        SetAction(Run);
    }

    private static FrustrationResult Prove(
        SignedNetwork network,
        FrustrationOptions options,
        CancellationToken token
    ) =>
        network.ProveFrustration(options, null, token);

    private void Run(ParseResult parsed)
    {
        var options = ReadOptions(parsed);

        // The folder is made first, so that a bad one is refused before minutes of work.
        string output = Directory.CreateDirectory(OutputFiles.CheckFolder(parsed.GetValue(folder))!).FullName;
        var result = terminal.Search((progress, token) => Reproduction.Run(options, Prove, progress, token));
        foreach (string note in result.NotesIn(OptionSpelling.CommandLine))
            terminal.Note(note);
        terminal.Out.Write(result.ToText());

        var outputs = new OutputFiles(result.Inputs);
        foreach (var experiment in result.Experiments)
            OutputFiles.Write(outputs.Claim(Path.Combine(output, $"{experiment.Name}.csv"))!, experiment.WriteCsv);

        string reportPath = Path.Combine(output, "report.html");
        var report = result.ToReport(ReportFlags.CommandLine(parsed, options.Seed));
        ReportFlags.Save(report, outputs, outputs.Claim(reportPath), output);
        terminal.Note($"The report is {reportPath}.");
    }

    private ReproductionOptions ReadOptions(ParseResult parsed)
    {
        var options = search.Apply(parsed, new ReproductionOptions { Data = parsed.GetValue(data) });
        if (parsed.GetValue(draws) is { } count)
            options = options with { Draws = (int)count };
        if (parsed.GetValue(proofSeconds) is { } seconds)
            options = options with { ProofTime = TimeSpan.FromSeconds(seconds) };
        return options;
    }
}
