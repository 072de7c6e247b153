using System.Collections.Concurrent;
using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace Heider.Core;

/// <summary>The threads that a search may still set to work. All its loops draw on one budget, however they nest.</summary>
internal sealed class ThreadBudget(int threads)
{
    // Loops follow each other closely, and waking a thread takes longer than many of them. So a thread that is out
    // of work stays awake for a millisecond.
    private static readonly long TicksAwake = Stopwatch.Frequency / 1000;

    private readonly int mostHelpers = threads - 1;

    // Each of these is promised to a helper that is awake.
    private readonly ConcurrentQueue<Loop> promised = new();
    private int awake;

    // The caller's own thread is always at work.
    private int spare = threads - 1;

    /// <summary>Runs the tasks on the caller's thread and on spare ones, unless none is spare.</summary>
    public bool TryShare(int count, int mostThreads, Action<int> task)
    {
        int borrowed = Take(ref spare, Math.Min(count, mostThreads) - 1);
        if (borrowed == 0)
            return false;

        var loop = new Loop(count, task, workers: borrowed + 1);
        int ready = Take(ref awake, borrowed);
        for (int helper = 0; helper < borrowed; helper++)
        {
            if (helper < ready)
                promised.Enqueue(loop);
            else
                ThreadPool.QueueUserWorkItem(Help, loop, preferLocal: false);
        }
        Leave(loop, loop.Work());
        loop.Await();
        return true;
    }

    /// <summary>Lowers a count by as much as is wanted, but not below 0, and tells by how much.</summary>
    private static int Take(ref int count, int wanted)
    {
        while (true)
        {
            int available = Volatile.Read(ref count);
            int taken = Math.Min(available, wanted);
            if (taken == 0 || Interlocked.CompareExchange(ref count, available - taken, available) == available)
                return taken;
        }
    }

    private void Help(Loop first)
    {
        for (var loop = first; loop is not null; loop = NextLoop())
        {
            int done = loop.Work();
            Interlocked.Increment(ref awake);
            Leave(loop, done);
        }
    }

    private Loop? NextLoop()
    {
        long bedtime = Stopwatch.GetTimestamp() + TicksAwake;
        for (SpinWait spin = default; ; spin.SpinOnce(sleep1Threshold: -1))
        {
            if (promised.TryDequeue(out var loop))
                return loop;

            // A helper that started late may be one too many.
            bool isNeeded = Stopwatch.GetTimestamp() < bedtime && Volatile.Read(ref awake) <= mostHelpers;
            if (!isNeeded && Take(ref awake, 1) == 1)
                return null;
        }
    }

    // The last worker hands its place back to the caller. The others free theirs for inner loops.
    private void Leave(Loop loop, int done)
    {
        if (!loop.LosesLastWorker())
            Interlocked.Increment(ref spare);
        loop.Finish(done);
    }

    private sealed class Loop(int count, Action<int> task, int workers)
    {
        private readonly TaskCompletionSource finished = new();
        private ExceptionDispatchInfo? failure;
        private int next = -1;
        private int finishedTasks;

        /// <returns>How many tasks this thread took. After a failure they are taken and left undone.</returns>
        public int Work()
        {
            int taken = 0;
            for (int at; (at = Interlocked.Increment(ref next)) < count; taken++)
            {
                try
                {
                    if (failure is null)
                        task(at);
                }
                catch (Exception error)
                {
                    Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(error), null);
                }
            }
            return taken;
        }

        public bool LosesLastWorker() => Interlocked.Decrement(ref workers) == 0;

        public void Finish(int tasks)
        {
            if (tasks > 0 && Interlocked.Add(ref finishedTasks, tasks) == count)
                finished.SetResult();
        }

        /// <summary>Waits for the tasks, but not for a helper that has yet to start.</summary>
        public void Await()
        {
            long bedtime = Stopwatch.GetTimestamp() + TicksAwake;
            for (SpinWait spin = default; !finished.Task.IsCompleted && Stopwatch.GetTimestamp() < bedtime;)
                spin.SpinOnce(sleep1Threshold: -1);
            finished.Task.Wait();
            failure?.Throw();
        }
    }
}
