using System.Diagnostics.CodeAnalysis;
using Heider.Batches;
using Heider.Core;

namespace Heider;

/// <summary>
/// A series of networks, split into tasks whose results are kept in a folder. A batch on the same folder reuses them,
/// so it can be resumed, or spread over many machines. One instance is for one thread at a time.
/// </summary>
[SuppressMessage("Design", "CA1001", Justification = "Whoever calls Reserve disposes of the lock.")]
public sealed class Batch
{
    private readonly BatchSettings settings;
    private readonly BatchFolder folder;
    private readonly BatchPlan plan;
    private readonly List<BatchTask> tasks;
    private readonly string subject;
    private List<string>? planNotes;
    private FolderLock? reservation;

    /// <summary>
    /// Plans the tasks, and writes nothing yet. A file that cannot be used gets a row with its error.
    /// </summary>
    /// <param name="files">The networks, in the order of the series.</param>
    /// <param name="folder">Where the plan and the results are kept.</param>
    /// <param name="options">What to do with each network.</param>
    /// <exception cref="InputException">An option is impossible, or there is no file.</exception>
    public Batch(IEnumerable<string> files, string folder, BatchOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(files);
        ArgumentNullException.ThrowIfNull(folder);
        List<string> paths = [.. files];
        InputException.ThrowIf(paths.Count == 0, $"A batch needs at least one file.");
        settings = new(options ?? new());
        this.folder = new(folder);
        plan = new(paths, settings);
        tasks = [.. plan.Tasks.DistinctBy(task => task.Key)];
        subject = paths.Count == 1 ? Path.GetFileName(paths[0]) : Wording.Count(paths.Count, "file");
    }

    /// <summary>
    /// Runs one task of the plan that a folder holds, unless it is done. Any process that sees the files may call this.
    /// </summary>
    /// <param name="folder">The folder of a batch that was prepared.</param>
    /// <param name="key">One of <see cref="PendingTasks"/>.</param>
    /// <param name="options">Those of the batch; the threads may differ.</param>
    /// <param name="cancellationToken">A task that is cancelled stores nothing.</param>
    /// <exception cref="InputException">The plan has no such task, or has other options.</exception>
    public static void RunTask(
        string folder,
        string key,
        BatchOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(folder);
        ArgumentNullException.ThrowIfNull(key);
        var settings = new BatchSettings(options ?? new());
        var stored = new BatchFolder(folder);
        var task = stored.Planned(key, settings.Describe());

        // The plan's options do not hold the ids or the known groups, which leave the other tasks as they are.
        if (task.Kind.IsOfNodes() && BatchPlan.TasksOf(task.Input, settings).All(planned => planned.Key != key))
            throw InputException.In(stored.PlanPath, $"the plan has other ids or known groups. Run the batch again.");
        if (!stored.IsDone(task))
            new BatchWorker(settings, stored).Run([task], null, cancellationToken);
    }

    /// <summary>
    /// Keeps other batches out of the folder until the result is disposed of. <see cref="Run"/> does so by itself.
    /// </summary>
    /// <exception cref="InputException">Another batch is using the folder.</exception>
    public IDisposable Reserve() => reservation = new(folder.Root);

    /// <summary>
    /// Stores the plan, and discards old results if they are to be recomputed. Later calls change nothing.
    /// </summary>
    /// <returns>Sentences on what has changed since the folder's last run, and on how much is already done.</returns>
    /// <exception cref="InputException">The folder is in use, cannot be written, or is of a newer format.</exception>
    public IReadOnlyList<string> Prepare()
    {
        if (planNotes is not null)
            return planNotes;
        using var reserved = ReserveUnlessHeld();
        var notes = folder.Adopt(plan, settings.Describe());
        if (plan.WasReordered)
        {
            notes.Add(
                $"The files were put in their natural order, from {Wording.Quote(plan.Inputs[0].Name)} to "
                    + $"{Wording.Quote(plan.Inputs[^1].Name)}."
            );
        }
        if (tasks.Count(ReplacesUncheckedCamps) is > 0 and var old)
        {
            notes.Add(
                $"The stored camps of {Wording.Count(old, "network")} were not checked on hidden signs, and cannot "
                    + "stand beside ones that were. They are recomputed."
            );
        }
        if (settings.Options.Recompute && folder.BeginRecomputation(tasks))
            notes.Add("An interrupted recomputation goes on.");
        int done = tasks.Count(folder.IsDone);
        if (done > 0)
            notes.Add(Invariant($"{done} of {Wording.Count(tasks.Count, "task")} already done."));
        planNotes = notes;
        return notes;
    }

    /// <summary>Prepares the batch, and gives the keys of the tasks that have no result or have failed.</summary>
    public IReadOnlyList<string> PendingTasks() => Pending().ConvertAll(task => task.Key);

    /// <summary>Prepares the batch, runs its pending tasks in this process, and collects the results.</summary>
    /// <exception cref="InputException">The folder is in use, cannot be written, or is of a newer format.</exception>
    public BatchResult Run(IProgress<SearchProgress>? progress = null, CancellationToken cancellationToken = default)
    {
        using var reserved = ReserveUnlessHeld();
        new BatchWorker(settings, folder).Run(Pending(), progress, cancellationToken);
        return Collect();
    }

    /// <summary>Makes the table from the results that the folder holds now, and runs nothing.</summary>
    public BatchResult Collect()
    {
        if (reservation is { IsReleased: false })
            reservation.Check();
        var tasksOf = plan.Tasks.ToLookup(task => task.Input);
        BatchRow Row(BatchInput input) => new(input, [.. tasksOf[input].Select(folder.Result)], settings.Options);
        var rows = plan.Inputs.ConvertAll(Row);
        if (planNotes is not null && rows.TrueForAll(row => row.HasAllTasks))
            folder.EndRecomputation();
        return new(subject, settings, rows);
    }

    private IDisposable? ReserveUnlessHeld() => reservation is { IsReleased: false } ? null : Reserve();

    private bool ReplacesUncheckedCamps(BatchTask task) =>
        task.Kind == TaskKind.Camps
        && !folder.IsDone(task)
        && folder.Holds(BatchPlan.UncheckedCampsKey(task.Input, settings));

    private List<BatchTask> Pending()
    {
        Prepare();
        return tasks.FindAll(task => !folder.IsDone(task));
    }
}
