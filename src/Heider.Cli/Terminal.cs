using System.Text;
using Spectre.Console;

namespace Heider.Cli;

/// <summary>Where results, notes and progress go.</summary>
internal sealed class Terminal(TextWriter output, TextWriter error, CancellationToken cancellation)
{
    public TextWriter Out => output;

    /// <summary>The stream under <see cref="Out"/>, if there is one.</summary>
    public Stream? OutBytes { get; init; }

    public TextWriter Error => error;

    public CancellationToken Cancellation => cancellation;

    public bool ShowsColour { get; init; }

    public bool ShowsProgress { get; init; }

    /// <summary>A search has begun, so an interruption can be answered with the best so far.</summary>
    public bool HasResultToGive { get; private set; }

    /// <summary>False where the tool runs inside another program, which it must never end.</summary>
    public bool OwnsProcess { get; init; }

    /// <summary>The Python or R package reads the output, and shows it to its user.</summary>
    public bool ServesPackage { get; private set; }

    public OptionSpelling Spelling => ServesPackage ? OptionSpelling.Keyword : OptionSpelling.CommandLine;

    public void ServePackage()
    {
        ServesPackage = true;
        if (OwnsProcess)
            ParentProcess.EndWithIt();
    }

    public void Note(string? note)
    {
        if (note is not null)
            error.WriteLine($"note: {note}");
    }

    public void WriteJson(AnalysisResult result)
    {
        output.Flush();
        using var held = new MemoryStream();
        result.WriteJson(OutBytes ?? held, Spelling, withText: ServesPackage);
        if (OutBytes is null)
            output.Write(Encoding.UTF8.GetString(held.ToArray()));
    }

    /// <summary>Runs a search, with a progress bar if it is slow and standard error is a terminal.</summary>
    public T Search<T>(Func<IProgress<SearchProgress>?, CancellationToken, T> search)
    {
        HasResultToGive = true;
        if (!ShowsProgress && !ServesPackage)
            return search(null, cancellation);
        var latest = new LatestProgress();
        var work = Task.Factory.StartNew(
            () => search(latest, cancellation),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
        if (ServesPackage)
            WriteLines(work, latest);
        else if (!Finishes(work, 400))
            ShowBar(work, latest);
        return work.GetAwaiter().GetResult();
    }

    private static bool Finishes(Task work, int milliseconds) => Task.WaitAny([work], milliseconds) >= 0;

    private void WriteLines(Task work, LatestProgress latest)
    {
        for (int pause = 500; !Finishes(work, pause); pause = 250)
        {
            var now = latest.Value;
            error.WriteLine(Invariant($"progress: {Math.Clamp(now.Fraction, 0, 1):0.000} {now.Stage}"));
        }
    }

    private void ShowBar(Task work, LatestProgress latest)
    {
        // Spectre looks at standard output to decide whether to draw, and this bar goes to standard error.
        var console = AnsiConsole.Create(
            new()
            {
                Out = new AnsiConsoleOutput(Console.Error),
                Interactive = InteractionSupport.Yes,
                Ansi = AnsiSupport.Yes,
            }
        );
        error.Flush();
        console
            .Progress()
            .AutoClear(true)
            .Columns(
                new TaskDescriptionColumn(),
                new ProgressBarColumn(),
                new PercentageColumn(),
                new ElapsedTimeColumn()
            )
            .Start(context =>
            {
                var bar = context.AddTask("Searching", maxValue: 1);
                do
                {
                    bar.Description = Markup.Escape(latest.Value.Stage);
                    bar.Value = Math.Min(latest.Value.Fraction, 0.999);
                } while (!Finishes(work, 100));
            });
    }

    private sealed class LatestProgress : IProgress<SearchProgress>
    {
        public SearchProgress Value { get; private set; } = new("Searching", 0);

        public void Report(SearchProgress value) => Value = value;
    }
}
