using Heider.Core;
using Heider.Models;

namespace Heider.Search;

/// <summary>
/// The default search: several chains side by side, the weaker ones restarting from the stronger after each generation.
/// </summary>
internal sealed class BlockSearch<TLikelihood>(Objective<TLikelihood> objective, int? fixedK, SearchOptions options, SearchRun run)
    where TLikelihood : struct, ILikelihood
{
    private const int GrowthSteps = 10;
    private const int LeastGenerations = 3;
    private readonly SearchPlan plan = SearchPlan.For(objective.Network, options.Effort);
    private readonly Ledger<TLikelihood> ledger = new(objective, fixedK);
    private readonly Rng rng = new(options.Seed);
    private int stepsDone;

    private int NeighbourRounds => Math.Max(1, plan.Generations * plan.Rounds / 8);

    /// <param name="start">Blocks to grow from, which spares a large network the way up from one block.</param>
    public Ledger<TLikelihood> Run(ushort[]? start = null)
    {
        var chains = Array.ConvertAll(new Chain<TLikelihood>[plan.Chains], _ => NewChain(fixedK, run.Subtask(plan.Chains)));
        if (start is not null && plan.Moves == MoveKind.Fast)
        {
            ledger.Offer(new(objective, new ushort[start.Length]));
            chains[0].Adopt(start, k: 0);
        }
        SideBySide(chains.Length, at => chains[at].Grow(Step));
        var finalists = Generations(chains);
        SideBySide(finalists.Length, at => finalists[at].Polish());
        Array.ForEach(chains, chain => ledger.Absorb(chain.Ledger));

        // The scores at k − 1 and k + 1 are shown to the user, so they get searches of their own. One of them may win.
        var searched = new List<int> { ledger.BestK };
        for (int attempt = 0; attempt < 3 && !run.ShouldStop(); attempt++)
        {
            int most = Math.Min(objective.Network.NodeCount, BlockFitter.MostBlocks);
            List<int> around = [ledger.BestK - 1, ledger.BestK + 1];
            around.RemoveAll(k => k <= 1 || k > most || searched.Contains(k));
            searched.AddRange(around);
            SearchAt(around);
        }
        return ledger;
    }

    /// <returns>The chains that are worth polishing: only one, if they agree.</returns>
    private Chain<TLikelihood>[] Generations(Chain<TLikelihood>[] chains)
    {
        // BIC allows more small blocks, and there even three chains may agree on a lesser optimum.
        bool mayEndEarly = objective.Criterion == Criterion.Icl;
        List<Chain<TLikelihood>> unaided = [.. chains];
        for (int generation = 1; generation <= plan.Generations; generation++)
        {
            SideBySide(chains.Length, at => Rounds(chains[at], plan.Rounds, fixedK));
            Chain<TLikelihood>[] ranked = [.. chains];
            Array.Sort(ranked, (a, b) => a.Score.CompareTo(b.Score));
            bool IsBest(Chain<TLikelihood> chain) => chain.Score <= ranked[0].Score + objective.Tolerance;
            if (mayEndEarly && generation >= LeastGenerations && unaided.Count(IsBest) >= plan.EnoughAgreeing)
                return ranked[..1];
            for (int i = 0; i < Math.Max(1, ranked.Length / 4); i++)
            {
                if (!IsBest(ranked[^(i + 1)]))
                    unaided.Remove(ranked[^(i + 1)]);
                ranked[^(i + 1)].Adopt(ranked[i]);
            }
        }
        return chains;
    }

    private void SearchAt(List<int> blockCounts)
    {
        // These chains end far apart, so each may take all the threads that the other has let go.
        var chains = blockCounts.ConvertAll(_ => NewChain(null, run.Subtask()));
        SideBySide(chains.Count, at =>
        {
            int k = blockCounts[at];
            chains[at].Adopt(ledger.Best, k);
            Rounds(chains[at], NeighbourRounds, k);
            chains[at].Polish();
        });
        chains.ForEach(chain => ledger.Absorb(chain.Ledger));
    }

    // A tiny network is done before a second thread has started.
    private void SideBySide(int count, Action<int> task) => run.For(count, task, worthSharing: plan.Moves != MoveKind.Exact);

    private Chain<TLikelihood> NewChain(int? fixedK, SearchRun own) => new(objective, fixedK, plan, own, rng.Fork());

    private void Rounds(Chain<TLikelihood> chain, int rounds, int? onlyK)
    {
        for (int round = 0; round < rounds && !run.ShouldStop(); round++)
        {
            chain.Round(onlyK);
            Step();
        }
    }

    private void Step()
    {
        double steps = plan.Chains * (GrowthSteps + plan.Generations * plan.Rounds) + 2.0 * NeighbourRounds;
        string stage = objective.Criterion == Criterion.Icl ? "Fitting by ICL" : "Fitting by BIC";
        run.Report(stage, Interlocked.Increment(ref stepsDone) / steps);
    }
}
