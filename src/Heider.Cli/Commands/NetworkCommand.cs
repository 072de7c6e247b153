namespace Heider.Cli;

/// <summary>
/// A command that reads one network and answers in text or JSON. It checks the output paths, reads, analyses, prints
/// and saves, in that order, so that a command need only declare its flags and make its call.
/// </summary>
internal abstract class NetworkCommand<TResult> : Command, IReadsNetwork
    where TResult : AnalysisResult
{
    private readonly Terminal terminal;
    private readonly Argument<string> file;
    private readonly Option<bool> json;
    private readonly ReadFlags reading;

    // Each checks its paths before the work, and gives the step that writes them after it.
    private readonly List<Func<OutputFiles, Action<TResult>?>> savers = [];
    private SearchFlags? search;
    private Option<string?>? known;
    private ParseResult? parsed;

    protected NetworkCommand(string name, string description, Terminal terminal, Heeded heeded = Heeded.SignsAlone)
        : base(name, description)
    {
        this.terminal = terminal;
        file = this.Operand(
            "FILE",
            "The network, or - for standard input: an edge list or matrix (text, xlsx, JSON, R, NumPy, MATLAB), "
                + "or a graph file such as GraphML or Pajek."
        );
        json = this.Switch("--json", "Print the whole result as JSON.");
        Caller.AddTo(this);
        int general = Options.Count;
        reading = new(this, heeded);
        ReadingOptions = [.. Options.Skip(general)];
        SetAction(Run);
    }

    public IReadOnlyList<Option> ReadingOptions { get; }

    public IReadOnlyList<Option> CommonOptions =>
        NeedsObservations ? reading.ObservationOptions : reading.CommonOptions;

    public IReadOnlyList<Option> FileOptions => reading.FileOptions;

    protected ParseResult Parsed => parsed!;

    /// <summary>True where the file must hold observations, and not links.</summary>
    protected virtual bool NeedsObservations => false;

    /// <summary>False where the result itself tells what reading changed.</summary>
    protected virtual bool NotesReading => true;

    /// <summary>A file that is read besides the network, and so must not be written.</summary>
    protected virtual string? SecondInput => null;

    /// <summary>The most threads for reading.</summary>
    protected virtual int? Threads => search?.Apply(Parsed, new AssessOptions()).Threads;

    protected abstract TResult Analyse(SignedNetwork network);

    /// <summary>Adds --seed, --effort, --threads and --time-limit, which <see cref="Search"/> applies.</summary>
    protected void AddSearchFlags() => search = new(this);

    /// <summary>Adds --known, --partition and --export, and --camps for a command whose result has camps.</summary>
    protected PartitionFlags AddPartitionFlags(
        Func<TResult, Partition> partition,
        Func<TResult, CampsResult?>? camps = null
    )
    {
        known = KnownFlag.AddTo(this);
        var flags = new PartitionFlags(this, withCamps: camps is not null);
        savers.Add(outputs =>
        {
            var save = flags.Prepare(Parsed, outputs);
            return result => Note(save(result, partition(result), camps?.Invoke(result)));
        });
        return flags;
    }

    protected void AddReportFlags()
    {
        var flags = new ReportFlags(this);
        savers.Add(outputs => flags.Prepare(Parsed, outputs, search!.SeedOf(Parsed), terminal));
    }

    /// <summary>Adds a flag that names a CSV file to write.</summary>
    protected void AddTableFlag(string name, string description, Action<TextWriter, TResult> write)
    {
        var flag = this.Text(name, "OUT.csv", description);
        savers.Add(outputs =>
        {
            if (outputs.Claim(Parsed.GetValue(flag), ".csv") is not { } path)
                return null;
            return result => OutputFiles.Write(path, writer => write(writer, result));
        });
    }

    /// <summary>Runs an analysis under the search flags, with a progress bar and Ctrl-C.</summary>
    protected TResult Search<TOptions>(
        Func<TOptions, IProgress<SearchProgress>?, CancellationToken, TResult> analysis,
        TOptions options
    )
        where TOptions : SearchOptions
    {
        var applied = search!.Apply(Parsed, options);
        return terminal.Search((progress, cancellation) => analysis(applied, progress, cancellation));
    }

    protected void Note(IEnumerable<string> notes)
    {
        foreach (string note in notes)
            terminal.Note(note);
    }

    /// <summary>
    /// Opens an input that has no path worth showing: standard input, or a package's temporary file, which messages
    /// call by what it holds. Null for any other file.
    /// </summary>
    protected Stream? Open(string path, string content, out string name)
    {
        bool isTemporary = terminal.ServesPackage && Path.GetExtension(path) == ".heider" && File.Exists(path);
        name = isTemporary ? content : path;
        if (isTemporary)
            return File.OpenRead(path);
        return path == "-" ? StandardStream.OpenInput() : null;
    }

    private void Run(ParseResult arguments)
    {
        parsed = arguments;
        string path = Parsed.GetRequiredValue(file);
        string? source = known is null ? null : Parsed.GetValue(known);
        var outputs = new OutputFiles([path, .. reading.Files(Parsed), .. KnownFlag.Files(source), SecondInput]);

        // The last flags come first, so that the partition is safe before a large report is drawn.
        var saves = new List<Action<TResult>?>();
        for (int i = savers.Count - 1; i >= 0; i--)
            saves.Add(savers[i](outputs));

        var network = Read(path);
        if (search is not null)
            ReleaseMemoryOfReading(network);
        var groups = source is null ? null : network.Known(source);
        Note(groups?.Notes ?? []);
        var result = groups is null ? Analyse(network) : Analyse(network).Against(groups);
        Note(result.NotesIn(terminal.Spelling));
        if (Parsed.GetValue(json))
            terminal.WriteJson(result);
        else
            terminal.Out.Write(result.ToText(terminal.Spelling, terminal.ShowsColour));
        terminal.Out.Flush();
        foreach (var save in saves)
            save?.Invoke(result);
    }

    // A large file's rows are garbage by now, but would stay resident under all that the search allocates.
    private static void ReleaseMemoryOfReading(SignedNetwork network)
    {
        const int ManyLinks = 2_000_000;
        if (network.PositiveCount + network.NegativeCount >= ManyLinks)
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
    }

    private SignedNetwork Read(string path)
    {
        var options = reading.Options(Parsed) with { Threads = Threads };
        using var stream = Open(path, "the network", out string name);
        var network = stream is null
            ? SignedNetwork.Read(path, options)
            : SignedNetwork.FromNamedStream(name, stream, options);
        if (NotesReading)
            Note(network.NotesIn(terminal.Spelling));
        return network;
    }
}
