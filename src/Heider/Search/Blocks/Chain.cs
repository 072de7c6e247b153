using Heider.Core;
using Heider.Models;

namespace Heider.Search;

/// <summary>One line of search: it grows blocks by splitting, then keeps splitting too far and merging back.</summary>
internal sealed class Chain<TLikelihood>(Objective<TLikelihood> objective, int? fixedK, SearchPlan plan, SearchRun run, Rng rng)
    where TLikelihood : struct, ILikelihood
{
    private const int MostBlocksAllSplit = 20;
    private readonly NodeSweeps<TLikelihood> sweeps = new(objective.Network, run, rng.Fork());
    private readonly int mostBlocks = Math.Min(objective.Network.NodeCount, BlockFitter.MostBlocks);
    private readonly SplitProposals<TLikelihood> splits = new(objective.Network.NodeCount, run, rng.Fork());
    private BlockState<TLikelihood> current = new(objective, new ushort[objective.Network.NodeCount]);

    public Ledger<TLikelihood> Ledger { get; } = new(objective, fixedK);

    /// <summary>The score of the partition that the next round starts from.</summary>
    public double Score { get; private set; }

    public void Adopt(Chain<TLikelihood> other) => (current, Score) = (other.current, other.Score);

    /// <summary>Starts from a partition with k blocks or about that many, to search at k alone.</summary>
    public void Adopt(ushort[] blockOf, int k)
    {
        current = new(objective, blockOf);
        Score = current.K == k ? current.Score() : double.PositiveInfinity;
    }

    /// <summary>Splits from the current blocks until more blocks stop paying, then merges back to the best k.</summary>
    public void Grow(Action? grown)
    {
        Score = Ledger.Offer(current);
        double least = Score;
        Score = (fixedK ?? current.K) == current.K ? Score : double.PositiveInfinity;
        var state = current.Copy();
        for (int failures = 0; failures < 2 && state.K < mostBlocks && !run.ShouldStop();)
        {
            // A split often pays only once the other blocks have adapted or split too, so some are made at a loss.
            var proposals = splits.For(state, state.K, everyStart: true);
            int paying = proposals.Count(proposal => proposal.Change < 0);
            int atLeast = state.K < fixedK || state.K < MostBlocksAllSplit ? state.K : state.K / 4;
            ApplySplits(state, proposals, Math.Max(paying, atLeast));
            Anneal(state, 0.5, 6);
            double score = Consider(state, fixedK);
            bool progressed = fixedK is null ? score < least - 1e-3 * Math.Abs(least) : state.K < fixedK;
            failures = progressed ? 0 : failures + 1;
            least = Math.Min(least, score);
            grown?.Invoke();
        }
        // Only a run that was cut is still short of blocks.
        for (int node = 0; state.K < fixedK; node++)
        {
            if (state.Totals[state.BlockOf[node]].Size > 1)
                state.Split([node]);
        }
        MergeDown(state, fixedK, fixedK ?? 1);
        if (fixedK is null && current.K < plan.FaintBlocks)
            LookForFaintBlocks();
    }

    /// <summary>
    /// Splits some blocks, anneals, and merges back. The best partition on the way is kept if it beats the current one.
    /// </summary>
    public void Round(int? onlyK)
    {
        var state = current.Copy();
        int k = onlyK ?? state.K;
        if (rng.NextDouble() < 0.3 && state.K > 2)
        {
            BlockMerges.MergeCheapest(state, 1 + rng.Next(1 + state.K / 8), jitter: 0.3, run, rng);
            Anneal(state, 0, 2);
        }
        int wanted = Math.Max(k - state.K, 0) + 1 + rng.Next(2 + (int)(plan.SplitShare * state.K));
        ApplySplits(state, splits.For(state, 2 * wanted, everyStart: false), wanted);
        Anneal(state, plan.Temperature * (0.2 + 1.1 * rng.NextDouble()), 12);
        MergeDown(state, onlyK, onlyK ?? Math.Max(1, k - 1));
    }

    /// <summary>A slow anneal at the current k, and a descent by exact changes.</summary>
    public void Polish()
    {
        var state = current.Copy();
        Anneal(state, 0.7, plan.PolishSweeps);
        Consider(state, state.K);
        state = current.Copy();
        for (int sweep = 0; sweep < 30 && state.K > 1 && !run.ShouldStop(); sweep++)
        {
            int moves = plan.Moves == MoveKind.Exact ? sweeps.Exact(state, 0) : sweeps.Checked(state, 0);
            if (moves <= state.BlockOf.Length / 5000)
                break;
        }
        Consider(state, state.K);
    }

    /// <summary>Faint blocks pay only once they have all formed, which takes room for them and a long anneal.</summary>
    private void LookForFaintBlocks()
    {
        var state = current.Copy();
        for (int k = state.K; k < plan.FaintBlocks && !run.ShouldStop(); k *= 2)
        {
            ApplySplits(state, splits.For(state, state.K, everyStart: true), plan.FaintBlocks - state.K);
            Anneal(state, 0.5, 3);
        }
        Anneal(state, 1.2, 70);
        MergeDown(state, null, 1);
    }

    private double Consider(BlockState<TLikelihood> state, int? onlyK)
    {
        double score = Ledger.Offer(state);
        if (state.K == (onlyK ?? state.K) && score < Score - objective.Tolerance)
            (current, Score) = (state.Copy(), score);
        return score;
    }

    private void MergeDown(BlockState<TLikelihood> state, int? onlyK, int leastK)
    {
        double least = Consider(state, onlyK);
        for (bool rising = false; state.K > leastK && (onlyK is not null || !rising) && !run.ShouldStop();)
        {
            int surplus = state.K - (onlyK ?? Math.Min(current.K, state.K));
            BlockMerges.MergeCheapest(state, Math.Max(1, surplus / 2), 0.1 * rng.NextDouble(), run, rng);
            Anneal(state, 0.3, 3);
            double score = Consider(state, onlyK);
            rising = score >= least && state.K <= current.K;
            least = Math.Min(least, score);
        }
        if (state.K > onlyK)
        {
            BlockMerges.MergeSmallest(state, onlyK.Value);
            Consider(state, onlyK);
        }
    }

    private void Anneal(BlockState<TLikelihood> state, double temperature, int length)
    {
        sweeps.WakeAll();
        for (int sweep = length - 1; sweep >= -1 && state.K > 1 && !run.ShouldStop(); sweep--)
        {
            double now = temperature * Math.Max(sweep, 0) / Math.Max(length - 1, 1);
            int moves = plan.Moves switch
            {
                MoveKind.Exact => sweeps.Exact(state, now),
                MoveKind.Checked => sweeps.Checked(state, now),
                _ => sweeps.Fast(state, now),
            };
            if (moves == 0 && now == 0)
                break;
        }
    }

    private void ApplySplits(BlockState<TLikelihood> state, List<SplitProposal> proposals, int most)
    {
        for (int i = 0; i < Math.Min(most, proposals.Count) && state.K < mostBlocks; i++)
            state.Split(proposals[i].Leavers);
    }
}
