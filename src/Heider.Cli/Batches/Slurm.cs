using System.Diagnostics;

namespace Heider.Cli;

/// <summary>
/// Submits a batch's tasks as job arrays and waits for them. Each runs the user's own command with --task added.
/// </summary>
internal sealed class Slurm(string batchFolder, SbatchOptions options, Terminal terminal)
{
    private const int FirstPause = 250;
    private const int LongestPause = 30_000;

    /// <summary>How long squeue may keep failing, as it does while a controller is busy or restarts.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(10);

    /// <summary>Holds the script, the logs and the record of jobs.</summary>
    public string Folder { get; } = Path.GetFullPath(Path.Combine(batchFolder, "slurm"));

    private string JobsPath => Path.Combine(Folder, "jobs.json");

    public static string Script(string directory, IEnumerable<string> command, IEnumerable<string> keys)
    {
        string options = Shell.Line(command.TakeWhile(word => word != "--"));
        string operands = Shell.Line(command.SkipWhile(word => word != "--"));

        // A site may pass no variables on to jobs, and an installed tool finds .NET by this one.
        string? runtime = Environment.GetEnvironmentVariable("DOTNET_ROOT");
        string export = runtime is null ? "" : $"export DOTNET_ROOT={Shell.Quote(runtime)}\n";
        return $$"""
            #!/bin/bash
            keys=({{Shell.Line(keys)}})
            {{export}}cd {{Shell.Quote(directory)}} || exit
            exec {{options}} --task "${keys[$SLURM_ARRAY_TASK_ID]}" {{operands}}

            """;
    }

    /// <summary>
    /// Waits for the jobs that this folder last submitted, so that a resumed batch never submits a task twice.
    /// </summary>
    /// <returns>False if the wait was interrupted.</returns>
    public bool Wait(IProgress<SearchProgress>? progress, CancellationToken cancellation)
    {
        var jobs = SlurmJob.Load(JobsPath, options.Clusters);
        var failing = new Stopwatch();
        int most = 0;
        for (int pause = FirstPause; jobs.Count > 0; pause = Math.Min(pause * 5 / 4, LongestPause))
        {
            if (SlurmQueue.TryCountAlive(jobs, out int alive, out string complaint))
            {
                if (alive == 0)
                {
                    File.Delete(JobsPath);
                    break;
                }
                failing.Reset();
                most = Math.Max(most, alive);
                progress?.Report(new("Waiting for Slurm", 1 - (double)alive / most));
            }
            else if (failing.Elapsed > Patience)
            {
                throw new UsageException($"squeue keeps failing: {complaint} {HowToGoOn(jobs)}");
            }
            else if (!failing.IsRunning && !cancellation.IsCancellationRequested)
            {
                failing.Start();
                double minutes = Patience.TotalMinutes;
                terminal.Note(Invariant($"squeue failed, and is tried again for {minutes} minutes: {complaint}"));
            }

            if (cancellation.WaitHandle.WaitOne(pause))
            {
                terminal.Note(HowToGoOn(jobs));
                return false;
            }
        }
        return !cancellation.IsCancellationRequested;
    }

    /// <summary>Submits the tasks with these keys, and waits for them.</summary>
    public void Run(
        IReadOnlyList<string> keys,
        string[] arguments,
        IProgress<SearchProgress>? progress,
        CancellationToken cancellation
    )
    {
        if (keys.Count == 0)
            return;
        Directory.CreateDirectory(Folder);
        var jobs = new List<SlurmJob>();
        foreach (string[] array in keys.Chunk(LargestArray()))
        {
            // Slurm throttles each array alone, so the limit holds only if they take turns.
            if (options.Throttle is not null && jobs.Count > 0)
            {
                if (!Wait(progress, cancellation))
                    return;
                jobs.Clear();
            }
            if (cancellation.IsCancellationRequested)
                break;
            jobs.Add(Submit(array, arguments));
            SlurmJob.Store(JobsPath, jobs);
            string tasks = array.Length == 1 ? "task" : "tasks";
            terminal.Note(Invariant($"Submitted {array.Length} {tasks} as Slurm job {jobs[^1]}."));
        }
        Wait(progress, cancellation);
    }

    private static string HowToGoOn(List<SlurmJob> jobs) =>
        $"The Slurm jobs go on: {string.Join(", ", jobs)}. "
        + "Run the same command to collect them, or end them with scancel.";

    /// <summary>The words that start this very tool.</summary>
    private static string[] Tool()
    {
        string host = Environment.ProcessPath!;
        string assembly = Path.Combine(AppContext.BaseDirectory, $"{typeof(Slurm).Assembly.GetName().Name}.dll");
        return Path.GetFileNameWithoutExtension(host) == "dotnet" ? [host, assembly] : [host];
    }

    private int LargestArray()
    {
        int? largest = SlurmSite.LargestArray(options.Clusters);
        if (largest == 0)
        {
            throw new UsageException(
                "This cluster allows no job arrays. Leave out --slurm, and run the batch in one job."
            );
        }
        if (largest is null)
        {
            terminal.Note(
                Invariant($"scontrol did not give MaxArraySize, so an array holds up to {SlurmSite.UsualArray} tasks.")
            );
        }
        return largest ?? SlurmSite.UsualArray;
    }

    private SlurmJob Submit(string[] keys, string[] arguments)
    {
        // sbatch takes a copy of the script, so one name serves every array.
        string script = Path.Combine(Folder, "job.sh");
        string text = Script(Environment.CurrentDirectory, [.. Tool(), .. arguments], keys);
        OutputFiles.Write(script, writer => writer.Write(text));

        // The user's options come last, so that one which lacks its value cannot swallow one of ours.
        string throttle = options.Throttle is { } limit ? Invariant($"%{limit}") : "";
        string[] ours =
        [
            "--parsable",
            "--job-name=heider",
            $"--chdir={Folder}",
            "--output=%A_%a.log",
            Invariant($"--array=0-{keys.Length - 1}{throttle}"),
        ];
        string[] all = [.. ours, .. options.Arguments, script];
        var answer = SlurmProgram.Run("sbatch", all, SbatchOptions.IsRefusedVariable);
        if (!answer.Succeeded)
            throw new UsageException($"sbatch failed, and nothing finished is lost: {answer.Error}");
        const string NoNumber =
            "sbatch gave no job number, so its job cannot be followed. Look in squeue before you run this again.";
        return SlurmJob.In(answer) ?? throw new UsageException($"{NoNumber} {answer.Error}".TrimEnd());
    }
}
