using System.Globalization;

namespace Heider.Cli;

internal sealed class BatchCommand : Command, IReadsNetwork
{
    private const int MostNotesShown = 5;
    private static readonly string[] Figures = ["timeline", "flow"];
    private static readonly (string Name, Action<BatchResult, TextWriter> Write)[] Tables =
    [
        ("table.csv", (result, writer) => result.WriteTable(writer)),
        ("steps.csv", (result, writer) => result.WriteSteps(writer)),
        ("tracks.csv", (result, writer) => result.WriteTracks(writer)),
        ("consensus.csv", (result, writer) => result.WriteConsensus(writer)),
        ("partitions.csv", (result, writer) => result.WritePartitions(writer)),
        ("camp-partitions.csv", (result, writer) => result.WriteCamps(writer)),
    ];

    private readonly Terminal terminal;
    private readonly Argument<string[]> files = new("FILES")
    {
        Description = "The networks, or one file that holds them all, such as an R list or a workbook.",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<string?> output,
        by,
        every,
        task;
    private readonly Option<long?> samplesPerTask,
        throttle;
    private readonly Option<bool> json,
        measures,
        recompute,
        slurm;
    private readonly Option<string[]> sbatch;
    private readonly SeriesFlags series;
    private readonly FitFlags fit;
    private readonly NullFlags nulls;
    private readonly SearchFlags search;
    private readonly ReadFlags reading;

    public BatchCommand(Terminal terminal)
        : base("batch", "Follow the camps through a series of networks, or across subjects. Run it again to resume.")
    {
        this.terminal = terminal;
        Add(files);
        output = this.Text("--out", "DIR", "The folder for the table, the report and the finished tasks.").Needed();
        by = this.Text("--by", "COLUMN", "Split an edge list into one network for each value of this column.");
        every = this.Text(
            "--every",
            "PERIOD",
            "With --by: year, month or day for dates and Unix times, or a width for numbers."
        );
        series = new(this);
        json = this.Switch("--json", "Print the whole result as JSON.");
        Caller.AddTo(this);
        fit = new(this, "icl");
        measures = this.Switch("--measures", "Add the standard indices of balance to the table and the timeline.");
        nulls = new(this, "Also test each network against this null model.");
        samplesPerTask = this.Whole("--samples-per-task", "M", "How many samples make one task (default: 50).");
        recompute = this.Switch("--recompute", "Discard the stored results of these tasks, and compute them afresh.");
        slurm = this.Switch(
            "--slurm",
            "Submit the tasks as a Slurm job array, wait, and collect them. Each gets --threads CPUs (default: 1)."
        );
        sbatch = this.Texts(
            "--sbatch",
            "OPTION",
            "With --slurm: an option of sbatch, such as partition=short or mem=4G. Repeatable."
        );
        throttle = this.Whole("--throttle", "N", "With --slurm: run at most this many tasks at once.");
        task = this.Text("--task", "KEY", "Run one planned task, as a Slurm job does.");
        task.Hidden = true;
        search = new(this, stop: "Stop each task");
        int own = Options.Count;
        reading = new(this);
        ReadingOptions = [.. Options.Skip(own)];
        SetAction(Run);
    }

    public IReadOnlyList<Option> ReadingOptions { get; }

    public IReadOnlyList<Option> CommonOptions => reading.CommonOptions;

    public IReadOnlyList<Option> FileOptions => reading.FileOptions;

    /// <summary>What Slurm has granted this job, which need not confine it to them.</summary>
    private static int? GrantedCpus()
    {
        string? granted = Environment.GetEnvironmentVariable("SLURM_CPUS_PER_TASK");
        return int.TryParse(granted, CultureInfo.InvariantCulture, out int cpus) && cpus > 0 ? cpus : null;
    }

    private int Run(ParseResult parsed)
    {
        var options = Settings(parsed);
        string folder = OutputFiles.CheckFolder(parsed.GetValue(output))!;
        if (parsed.GetValue(task) is { } key)
        {
            var granted = options with { Threads = options.Threads ?? GrantedCpus() };
            Batch.RunTask(folder, key, granted, terminal.Cancellation);
            return 0;
        }

        var cluster = Cluster(parsed, folder, options);
        var (paths, names) = SeriesFiles.Of(parsed.GetRequiredValue(files), terminal.ServesPackage);
        var order = series.Order(parsed) ?? SeriesFiles.UsualOrder(paths, names);
        var batch = new Batch(paths, folder, options with { Order = order, Names = names });

        using var reservation = batch.Reserve();
        var outputs = new OutputFiles([.. paths, .. reading.Files(parsed), .. KnownFlag.Files(options.Known)]);
        string Claim(string name) => outputs.Claim(Path.Combine(folder, name))!;
        Claim("batch.json");
        string[] tablePaths = Array.ConvertAll(Tables, table => Claim(table.Name));
        string reportPath = Claim("report.html");

        var result = terminal.Search((progress, cancellation) => Work(parsed, batch, cluster, progress, cancellation));
        foreach (var (table, path) in Tables.Zip(tablePaths))
            OutputFiles.Write(path, writer => table.Write(result, writer));
        string? commandLine = terminal.ServesPackage ? null : ReportFlags.CommandLine(parsed, options.Seed);
        var report = Report.OfSeries(result, commandLine, terminal.Spelling);
        ReportFlags.Save(report, outputs, reportPath, folder);

        // A figure of an earlier run would not be of these networks.
        foreach (string figure in Figures.Except(report.Figures.Keys))
            File.Delete(Claim($"{figure}.svg"));
        int code = Tell(result, cluster);
        bool asJson = parsed.GetValue(json);
        terminal.Out.Write(asJson ? result.ToJson(terminal.Spelling, terminal.ServesPackage) : result.ToText());
        if (!asJson)
            terminal.Out.WriteLine($"The figures are in {reportPath}, and the whole table is table.csv beside it.");
        return code;
    }

    private BatchOptions Settings(ParseResult parsed)
    {
        var usual = new BatchOptions();
        var model = fit.Options(parsed);
        var test = nulls.Options(parsed);
        var options = new BatchOptions
        {
            Reading = reading.Options(parsed),
            By = parsed.GetValue(by),
            Every = parsed.GetValue(every),
            Criterion = model.Criterion ?? usual.Criterion,
            Model = model.Model,
            Blocks = model.Blocks,
            Measures = parsed.GetValue(measures),
            Null = test?.Null,
            Samples = test?.Samples ?? usual.Samples,
            SamplesPerTask = (int?)parsed.GetValue(samplesPerTask) ?? usual.SamplesPerTask,
            Recompute = parsed.GetValue(recompute),
        };
        return search.Apply(parsed, series.Apply(parsed, options));
    }

    /// <returns>Null for a local run.</returns>
    private Slurm? Cluster(ParseResult parsed, string folder, BatchOptions options)
    {
        string[] given = parsed.GetValue(sbatch) ?? [];
        int? limit = (int?)parsed.GetValue(throttle);
        if (parsed.GetValue(slurm))
            return new(folder, new SbatchOptions(given, options.Threads ?? 1, limit), terminal);
        if (given.Length > 0 || limit is not null)
            throw new UsageException($"{(given.Length > 0 ? sbatch.Name : throttle.Name)} needs --slurm.");
        return null;
    }

    private BatchResult Work(
        ParseResult parsed,
        Batch batch,
        Slurm? cluster,
        IProgress<SearchProgress>? progress,
        CancellationToken cancellation
    )
    {
        // Jobs of an earlier run still read the plan that is there.
        if (cluster is not null && !cluster.Wait(progress, cancellation))
            return batch.Collect();
        foreach (string note in batch.Prepare())
            terminal.Note(note);
        if (cluster is null)
            return batch.Run(progress, cancellation);
        cluster.Run(batch.PendingTasks(), [.. parsed.Tokens.Select(token => token.Value)], progress, cancellation);
        return batch.Collect();
    }

    /// <summary>Prints the notes, warnings and errors, and gives the exit code.</summary>
    private int Tell(BatchResult result, Slurm? cluster)
    {
        NoteFirst(result.NotesIn(terminal.Spelling), "notes on reading");
        NoteFirst(result.WarningsIn(terminal.Spelling), "warnings");
        var errors = result.ErrorsIn(terminal.Spelling);
        foreach (string error in errors)
            terminal.Error.WriteLine($"heider: {error}");

        bool unfinished = result.End == SearchEnd.Cancelled;
        if (unfinished)
        {
            string logs = cluster is null ? "" : $" Slurm's logs are in {cluster.Folder}.";
            terminal.Error.WriteLine(
                $"heider: some tasks did not finish. Run the same command again to do only those.{logs}"
            );
        }
        if (errors.Count > 0)
            return App.BadInput;
        return unfinished ? App.Unfinished : 0;
    }

    private void NoteFirst(IReadOnlyList<string> notes, string kind)
    {
        foreach (string note in notes.Take(MostNotesShown))
            terminal.Note(note);
        if (notes.Count > MostNotesShown)
            terminal.Note(Invariant($"The report has all {notes.Count} {kind}."));
    }
}
