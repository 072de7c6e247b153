using System.Diagnostics;
using System.Text;

namespace Heider.Cli;

/// <summary>Where results, notes and progress go.</summary>
internal sealed class Terminal(TextWriter output, TextWriter error, CancellationToken cancellation)
{
    // A search may write a note while another thread draws the bar.
    private readonly Lock writing = new();
    private ProgressBar? bar;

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
        if (note is null)
            return;
        lock (writing)
        {
            bar?.Wipe();
            error.WriteLine($"note: {note}");
        }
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
        else
            ShowBar(work, latest);
        return work.GetAwaiter().GetResult();
    }

    private static bool Finishes(Task work, int milliseconds) => Task.WaitAny([work], milliseconds) >= 0;

    private static int Columns()
    {
        const int Usual = 80;
        try
        {
            return Console.WindowWidth is > 0 and var width ? width : Usual;
        }
        catch (IOException)
        {
            return Usual;
        }
    }

    private void WriteLines(Task work, LatestProgress latest)
    {
        for (int pause = 500; !Finishes(work, pause); pause = 250)
        {
            var now = latest.Value;
            lock (writing)
                error.WriteLine(Invariant($"progress: {Math.Clamp(now.Fraction, 0, 1):0.000} {now.Stage}"));
        }
    }

    private void ShowBar(Task work, LatestProgress latest)
    {
        var clock = Stopwatch.StartNew();
        for (int pause = 400; !Finishes(work, pause); pause = 100)
        {
            lock (writing)
            {
                bar ??= new(error, Columns());
                bar.Draw(latest.Value, clock.Elapsed);
            }
        }
        bar?.Wipe();
    }

    private sealed class LatestProgress : IProgress<SearchProgress>
    {
        public SearchProgress Value { get; private set; } = new("Searching", 0);

        public void Report(SearchProgress value) => Value = value;
    }
}
