using Heider.Models;

namespace Heider.Search;

/// <summary>
/// The exact change from moving a node to each block, in a state that stays as it is. What a block's cells pay for one
/// more member is worked out once, so a node costs k times the blocks that it has links to, and not k².
/// </summary>
internal sealed class MoveChanges<TLikelihood>
    where TLikelihood : struct, ILikelihood
{
    private readonly BlockState<TLikelihood> state;
    private readonly int k;

    // By pair of blocks: the cell's term, and its change when the first block gains or loses a member with no link in it.
    private readonly double[] terms;
    private readonly double[] arrivals;
    private readonly double[] departures;

    // By block: its own terms, and the sum of its arrivals.
    private readonly double[] ownTerms;
    private readonly double[] wholeArrivals;

    public MoveChanges(BlockState<TLikelihood> state)
    {
        this.state = state;
        k = state.K;
        terms = new double[k * k];
        arrivals = new double[k * k];
        departures = new double[k * k];
        ownTerms = new double[k];
        wholeArrivals = new double[k];
        for (int r = 0; r < k; r++)
        {
            ownTerms[r] = OwnTerms(r, default, 0, 0);
            for (int s = 0; s < k; s++)
            {
                if (s == r)
                    continue;
                terms[r * k + s] = CellTerm(r, s, 0, 0, 0);
                arrivals[r * k + s] = CellChange(r, s, +1, 0, 0);
                wholeArrivals[r] += arrivals[r * k + s];

                // A cell so full that every member must have a link in it has no such departure.
                long links = (long)state.Row(r)[2 * s] + state.Row(r)[2 * s + 1];
                if (links <= (state.Totals[r].Size - 1L) * state.Totals[s].Size)
                    departures[r * k + s] = CellChange(r, s, -1, 0, 0);
            }
        }
    }

    /// <summary>Fills in the change for every block. k is held, even if the node's own block empties.</summary>
    public void ToEveryBlock(int node, Span<double> changes)
    {
        int from = state.BlockOf[node];
        var mover = BlockTotals.Of(state.Network, node);
        Span<int> links = stackalloc int[2 * k];
        state.Tally(node, links);

        Span<double> departure = stackalloc double[k];
        Span<int> linkedBlocks = stackalloc int[k];
        int linked = 0;
        int positiveInside = links[2 * from];
        int negativeInside = links[2 * from + 1];
        double wholeDeparture = OwnTerms(from, default(BlockTotals) - mover, -positiveInside, -negativeInside) - ownTerms[from];
        for (int s = 0; s < k; s++)
        {
            departure[s] = departures[from * k + s];
            if (s != from && links[2 * s] + links[2 * s + 1] > 0)
            {
                departure[s] = CellChange(from, s, -1, -links[2 * s], -links[2 * s + 1]);
                linkedBlocks[linked++] = s;
            }
            wholeDeparture += departure[s];
        }

        changes[from] = 0;
        var row = state.Row(from);
        for (int to = 0; to < k; to++)
        {
            if (to == from)
                continue;
            double arrival = wholeArrivals[to] - arrivals[to * k + from];
            foreach (int s in linkedBlocks[..linked])
            {
                if (s != to)
                    arrival += CellChange(to, s, +1, links[2 * s], links[2 * s + 1]) - arrivals[to * k + s];
            }
            arrival += OwnTerms(to, mover, links[2 * to], links[2 * to + 1]) - ownTerms[to];

            double between = state.Objective.CellTerm(
                row[2 * to] - links[2 * to] + positiveInside,
                row[2 * to + 1] - links[2 * to + 1] + negativeInside,
                (state.Totals[from].Size - 1L) * (state.Totals[to].Size + 1)
            );
            changes[to] = wholeDeparture - departure[to] + arrival + between - terms[from * k + to];
        }
    }

    /// <summary>The terms of a block and its inner cell after it has gained members and links.</summary>
    private double OwnTerms(int r, BlockTotals members, int positive, int negative)
    {
        var row = state.Row(r);
        return state.OwnTerms(row[2 * r] + 2 * positive, row[2 * r + 1] + 2 * negative, state.Totals[r] + members);
    }

    /// <summary>The change in the cell between r and s when r gains members and the cell gains links.</summary>
    private double CellChange(int r, int s, int members, int positive, int negative) =>
        CellTerm(r, s, members, positive, negative) - terms[r * k + s];

    private double CellTerm(int r, int s, int members, int positive, int negative)
    {
        var row = state.Row(r);
        long pairs = (long)(state.Totals[r].Size + members) * state.Totals[s].Size;
        return state.Objective.CellTerm(row[2 * s] + positive, row[2 * s + 1] + negative, pairs);
    }
}
