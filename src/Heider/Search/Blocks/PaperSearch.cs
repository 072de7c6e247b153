using Heider.Core;
using Heider.Models;

namespace Heider.Search;

/// <summary>
/// Algorithms 1 to 3 of Gallo, Garlaschelli and Squartini: from one block for each node, merge blocks along links, then
/// move the ends of links, keeping whatever lowers BIC. Each pass is repeated until it changes nothing. The published
/// Algorithm 3 rescores the whole partition; here only the changed cells are rescored, which gives the same decisions.
/// </summary>
internal sealed class PaperSearch
{
    private readonly Objective<PlainLikelihood> objective;
    private readonly SignedNetwork network;
    private readonly int[] blockOf,
        sizes;

    // Only the cells that hold links: N singletons would not fit a k × k table.
    private readonly Dictionary<int, (int Positive, int Negative)>[] cells;
    private readonly HashSet<int>[] members;
    private readonly List<int> blocks;

    private PaperSearch(Objective<PlainLikelihood> objective)
    {
        (this.objective, network) = (objective, objective.Network);
        blockOf = [.. Enumerable.Range(0, network.NodeCount)];
        blocks = [.. blockOf];
        sizes = Array.ConvertAll(blockOf, _ => 1);
        members = Array.ConvertAll(blockOf, node => new HashSet<int> { node });
        cells = Array.ConvertAll(blockOf, _ => new Dictionary<int, (int, int)>());
    }

    /// <summary>One run at quick and normal effort, as published; the best of 20 when thorough.</summary>
    public static Partition Run(SignedNetwork network, SearchOptions options, SearchRun run)
    {
        var xLogX = new XLogX(network);
        var fitter = new BlockFitter<PlainLikelihood>(network, xLogX, new(xLogX));
        var objective = fitter.Objective(Criterion.Bic);
        var rngs = new Rng(options.Seed).Fork(options.Effort == Effort.Thorough ? 20 : 1);
        var found = new Partition?[rngs.Length];
        run.For(rngs.Length, at =>
        {
            if (at == 0 || !run.ShouldStop())
                found[at] = new PaperSearch(objective).Search(rngs[at], run);
        });
        double Bic(Partition partition) => fitter.Scores(partition, CellCounts.Of(network, partition)).Bic;
        var finished = found.OfType<Partition>().ToList();

        // A search that is cut early still has so many blocks that their penalty alone is worse than one block.
        if (run.End != SearchEnd.Completed)
        {
            var single = new Partition(new int[network.NodeCount]);
            double ceiling = Bic(single);
            finished.RemoveAll(partition => objective.Penalty(partition.BlockCount) > ceiling);
            finished.Add(single);
        }
        return finished.Count == 1 ? finished[0] : finished.MinBy(Bic)!;
    }

    private Partition Search(Rng rng, SearchRun run)
    {
        var links = network.Links.ToArray();
        foreach (var (at, (source, target, sign)) in links.Index())
        {
            if (at % 4096 == 0 && run.ShouldStop())
                return new(blockOf);
            Count(source, target, sign > 0 ? 0 : 1, 1);
        }
        foreach (var step in new Func<int, int, bool>[] { TryMerge, (u, v) => TryMoveAnEnd(u, v, rng) })
        {
            for (bool changed = true; changed && !run.ShouldStop();)
            {
                changed = false;
                rng.Shuffle(links.AsSpan());
                for (int i = 0; i < links.Length && !run.ShouldStop(); i++)
                {
                    changed |= step(links[i].Source, links[i].Target);
                    if (i % 256 == 0)
                        run.Report("The paper's search", (double)i / links.Length);
                }
            }
        }
        return new(blockOf);
    }

    // Algorithm 1. A link inside a block is skipped, where the paper would compare a stale BIC.
    private bool TryMerge(int u, int v)
    {
        int r = blockOf[u],
            s = blockOf[v];
        if (r == s)
            return false;
        if (sizes[r] > sizes[s])
            (r, s) = (s, r);
        int[] movers = [.. members[r]];
        if (!(Change(movers, s) < -objective.Tolerance))
            return false;
        Commit(movers, s);
        return true;
    }

    // Algorithm 2. With one block there is no other to draw, so the link is skipped.
    private bool TryMoveAnEnd(int u, int v, Rng rng)
    {
        if (blocks.Count == 1)
            return false;
        int OtherBlock()
        {
            int drawn = blocks[rng.Next(blocks.Count - 1)];
            return drawn == blockOf[u] ? blocks[^1] : drawn;
        }
        var (forU, forV) = blockOf[u] != blockOf[v] ? (blockOf[v], blockOf[u]) : (OtherBlock(), OtherBlock());
        double first = Change([u], forU),
            second = Change([v], forV);
        if (!(Math.Min(first, second) < -objective.Tolerance))
            return false;
        Commit([first <= second ? u : v], first <= second ? forU : forV);
        return true;
    }

    // Algorithm 3, as a difference of sums of logarithms: the published product underflows.
    private double Change(int[] movers, int to)
    {
        int from = blockOf[movers[0]];
        double before = Terms(from, to) + objective.Penalty(blocks.Count);
        Shift(movers, to);
        double after = Terms(from, to) + objective.Penalty(blocks.Count - (sizes[from] == 0 ? 1 : 0));
        Shift(movers, from);
        return after - before;
    }

    private double Terms(int r, int s) => Terms(r, skipped: -1, sizes[r]) + Terms(s, skipped: r, sizes[s]);

    private double Terms(int r, int skipped, long size)
    {
        double sum = 0;
        foreach (var (s, (positive, negative)) in cells[r])
        {
            sum +=
                s == skipped
                    ? 0
                    : objective.CellTerm(positive, negative, s == r ? size * (size - 1) / 2 : size * sizes[s]);
        }
        return sum;
    }

    private void Commit(int[] movers, int to)
    {
        int from = blockOf[movers[0]];
        Shift(movers, to);
        members[from].ExceptWith(movers);
        members[to].UnionWith(movers);
        if (sizes[from] == 0)
            blocks.Remove(from);
    }

    private void Shift(int[] movers, int to)
    {
        foreach (int node in movers)
        {
            for (int layer = 0; layer < 2; layer++)
            {
                foreach (int other in network.Neighbours(node, layer))
                {
                    Count(blockOf[node], blockOf[other], layer, -1);
                    Count(to, blockOf[other], layer, 1);
                }
            }
            sizes[blockOf[node]]--;
            sizes[to]++;
            blockOf[node] = to;
        }
    }

    private void Count(int r, int s, int layer, int change)
    {
        var (positive, negative) = cells[r].GetValueOrDefault(s);
        var counts = layer == 0 ? (positive + change, negative) : (positive, negative + change);
        if (counts == (0, 0))
        {
            cells[r].Remove(s);
            cells[s].Remove(r);
        }
        else
        {
            cells[r][s] = cells[s][r] = counts;
        }
    }
}
