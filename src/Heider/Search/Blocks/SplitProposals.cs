using Heider.Core;
using Heider.Models;

namespace Heider.Search;

/// <summary>Tries to divide some blocks of a state in two. Each try has its own random numbers, so any thread may make it.</summary>
internal sealed class SplitProposals<TLikelihood>(int nodes, SearchRun run, Rng rng)
    where TLikelihood : struct, ILikelihood
{
    private readonly int[] position = new int[nodes];

    /// <summary>The best of a few tries for each of some randomly chosen blocks, best first.</summary>
    /// <param name="state">Only read.</param>
    /// <param name="blocks">The most blocks to try.</param>
    /// <param name="everyStart">Whether each block gets every kind of start, or two kinds.</param>
    public List<SplitProposal> For(BlockState<TLikelihood> state, int blocks, bool everyStart)
    {
        int[][] divisible = Array.FindAll(state.Members(), members => members.Length > 1);
        rng.Shuffle<int[]>(divisible);
        var chosen = new List<Attempt[]>();
        foreach (int[] members in divisible.AsSpan(0, Math.Min(blocks, divisible.Length)))
            chosen.Add(Plan(members, everyStart, state));

        var tasks = Deal(chosen);
        run.For(tasks.Count, task => Make(tasks[task], state), worthSharing: nodes > 1000);

        var found = new List<SplitProposal>();
        foreach (var attempts in chosen)
        {
            SplitProposal? best = null;
            foreach (var attempt in attempts)
                best = best is null || attempt.Result?.Change < best.Change ? attempt.Result : best;
            if (best is not null)
                found.Add(best);
        }
        found.Sort((a, b) => a.Change.CompareTo(b.Change));
        return found;
    }

    private Attempt[] Plan(int[] members, bool everyStart, BlockState<TLikelihood> state)
    {
        // The first splits decide whether faint blocks are found at all, so they get more care.
        bool isEarly = everyStart && state.K <= 4;
        var block = state.Totals[state.BlockOf[members[0]]];
        long size = block.Size + block.PositiveEnds + block.NegativeEnds;
        int first = everyStart ? (int)SplitStart.Spectral : rng.Next(SplitStarts.Kinds);
        var attempts = new Attempt[everyStart ? SplitStarts.Kinds : 2];
        for (int at = 0; at < attempts.Length; at++)
        {
            var start = (SplitStart)((first + at) % SplitStarts.Kinds);
            int iterations = everyStart ? (isEarly ? 14 : 7) : 1 + rng.Next(4);
            attempts[at] = new(members, size, start, iterations, passes: isEarly ? 10 : 6, rng.Fork());
        }
        return attempts;
    }

    // A task lists its block's links once for all its tries. But no thread should be left alone with a large block, so
    // each of its tries is a task, and the longest tasks go first.
    private List<Attempt[]> Deal(List<Attempt[]> chosen)
    {
        long allWork = 0;
        foreach (var attempts in chosen)
            allWork += WorkOf(attempts);

        var tasks = new List<Attempt[]>();
        foreach (var attempts in chosen)
        {
            bool isLarge = run.Threads > 1 && 2L * run.Threads * WorkOf(attempts) > allWork;
            int together = isLarge ? 1 : attempts.Length;
            for (int at = 0; at < attempts.Length; at += together)
                tasks.Add(attempts[at..(at + together)]);
        }
        tasks.Sort((a, b) => WorkOf(b).CompareTo(WorkOf(a)));
        return tasks;
    }

    private static long WorkOf(Attempt[] attempts)
    {
        long work = 0;
        foreach (var attempt in attempts)
            work += attempt.Work;
        return work;
    }

    private void Make(Attempt[] attempts, BlockState<TLikelihood> state)
    {
        if (run.ShouldStop())
            return;
        int[] members = attempts[0].Members;
        for (int i = 0; i < members.Length; i++)
            position[members[i]] = i;
        using var split = new BlockSplit<TLikelihood>(state, members, position);
        foreach (var attempt in attempts)
        {
            if (run.ShouldStop())
                return;
            attempt.Result = split.Refine(attempt.Guess(state), attempt.Passes);
        }
    }

    private sealed class Attempt(int[] members, long size, SplitStart start, int iterations, int passes, Rng rng)
    {
        public int[] Members => members;

        public int Passes => passes;

        /// <summary>About how many nodes and links the try visits.</summary>
        public long Work => size * (passes + (start == SplitStart.Spectral ? 2 * iterations : 0));

        public SplitProposal? Result { get; set; }

        public byte[] Guess(BlockState<TLikelihood> state) =>
            SplitStarts.Guess(start, state.Network, state.BlockOf, members, iterations, rng);
    }
}
