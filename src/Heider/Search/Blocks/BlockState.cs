using System.Runtime.CompilerServices;
using Heider.Models;

namespace Heider.Search;

/// <summary>A partition being searched, with the counts of its cells kept up to date. No block is left empty.</summary>
internal sealed class BlockState<TLikelihood>
    where TLikelihood : struct, ILikelihood
{
    private int[] counts;
    private BlockTotals[] totals;
    private int stride;

    // By block, its terms if they have been worked out since the last change, and else NaN.
    private double[] knownRowTerms = [];

    /// <param name="objective">What is minimised.</param>
    /// <param name="blockOf">Each node's block; every number from 0 to the highest must occur.</param>
    public BlockState(Objective<TLikelihood> objective, ReadOnlySpan<ushort> blockOf)
    {
        Objective = objective;
        BlockOf = blockOf.ToArray();
        foreach (ushort block in blockOf)
            K = Math.Max(K, block + 1);
        totals = new BlockTotals[K + 8];
        stride = 2 * totals.Length;
        counts = new int[totals.Length * stride];
        for (int node = 0; node < blockOf.Length; node++)
        {
            totals[blockOf[node]] += BlockTotals.Of(Network, node);
            Tally(node, counts.AsSpan(blockOf[node] * stride, stride));
        }
        ForgetRowTerms();
    }

    private BlockState(BlockState<TLikelihood> other)
    {
        Objective = other.Objective;
        K = other.K;
        stride = other.stride;
        BlockOf = (ushort[])other.BlockOf.Clone();
        counts = (int[])other.counts.Clone();
        totals = (BlockTotals[])other.totals.Clone();
        ForgetRowTerms();
    }

    public Objective<TLikelihood> Objective { get; }

    public SignedNetwork Network => Objective.Network;

    public ushort[] BlockOf { get; }

    public int K { get; private set; }

    public ReadOnlySpan<BlockTotals> Totals
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => totals.AsSpan(0, K);
    }

    public BlockState<TLikelihood> Copy() => new(this);

    /// <summary>
    /// Link ends from block r: positive ones to block s at 2s, negative ones at 2s + 1. A link inside r counts twice.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<int> Row(int r) => counts.AsSpan(r * stride, 2 * K);

    /// <summary>Adds a node's links to a vector laid out as a <see cref="Row"/>.</summary>
    public void Tally(int node, Span<int> links)
    {
        var blockOf = BlockOf;
        foreach (int other in Network.Neighbours(node, 0))
            links[2 * blockOf[other]]++;
        foreach (int other in Network.Neighbours(node, 1))
            links[2 * blockOf[other] + 1]++;
    }

    /// <summary>The criterion. Cost: O(k²).</summary>
    public double Score()
    {
        double score = Objective.Penalty(K);
        for (int r = 0; r < K; r++)
        {
            var row = Row(r);
            score += OwnTerms(r);
            for (int s = r + 1; s < K; s++)
                score += Objective.CellTerm(row[2 * s], row[2 * s + 1], (long)totals[r].Size * totals[s].Size);
        }
        return score;
    }

    /// <summary>The terms of block r and of all its cells.</summary>
    public double RowTerms(int r)
    {
        // Threads that race here write the same value.
        if (double.IsNaN(knownRowTerms[r]))
            knownRowTerms[r] = OwnTerms(r) + OuterTerms(Row(r), totals[r].Size, r, r);
        return knownRowTerms[r];
    }

    /// <summary>The terms that a block of this size with these links would have with all blocks but two.</summary>
    public double OuterTerms(ReadOnlySpan<int> links, long size, int skipped, int alsoSkipped)
    {
        double sum = 0;
        var (objective, sizes) = (Objective, totals);
        for (int s = 0; 2 * s + 1 < links.Length; s++)
        {
            if (s != skipped && s != alsoSkipped)
                sum += objective.CellTerm(links[2 * s], links[2 * s + 1], size * sizes[s].Size);
        }
        return sum;
    }

    /// <summary>The terms of a block and its inner cell, given its link ends inside itself.</summary>
    public double OwnTerms(int positiveEnds, int negativeEnds, BlockTotals block) =>
        Objective.BlockTerm(block) + Objective.InnerTerm(positiveEnds / 2, negativeEnds / 2, block.InnerPairs);

    /// <summary>
    /// The exact change from moving a node whose links are tallied. k is held, even if its block empties. Cost: O(k).
    /// </summary>
    public double MoveChange(int node, ReadOnlySpan<int> links, int to)
    {
        int from = BlockOf[node];
        var objective = Objective;
        Span<int> a = Row(from),
            b = Row(to);
        long sizeA = totals[from].Size,
            sizeB = totals[to].Size;
        double after = 0;
        for (int s = 0; s < K; s++)
        {
            if (s == from || s == to)
                continue;
            long size = totals[s].Size;
            int p = 2 * s,
                n = p + 1;
            after +=
                objective.CellTerm(a[p] - links[p], a[n] - links[n], (sizeA - 1) * size)
                + objective.CellTerm(b[p] + links[p], b[n] + links[n], (sizeB + 1) * size);
        }

        var mover = BlockTotals.Of(Network, node);
        int f = 2 * from;
        int t = 2 * to;
        long pairs = (sizeA - 1) * (sizeB + 1);
        after += objective.CellTerm(a[t] - links[t] + links[f], a[t + 1] - links[t + 1] + links[f + 1], pairs);
        after += OwnTerms(a[f] - 2 * links[f], a[f + 1] - 2 * links[f + 1], totals[from] - mover);
        after += OwnTerms(b[t] + 2 * links[t], b[t + 1] + 2 * links[t + 1], totals[to] + mover);

        // The cell between the two blocks is in both rows.
        return after - (RowTerms(from) + RowTerms(to) - objective.CellTerm(a[t], a[t + 1], sizeA * sizeB));
    }

    /// <summary>Cost: O(degree).</summary>
    public void Move(int node, int to)
    {
        var (blockOf, table) = (BlockOf, counts);
        int from = blockOf[node];
        for (int layer = 0; layer < 2; layer++)
        {
            int fromRow = from * stride + layer,
                toRow = to * stride + layer;
            foreach (int other in Network.Neighbours(node, layer))
            {
                int s = blockOf[other],
                    row = s * stride + layer;
                table[fromRow + 2 * s]--;
                table[toRow + 2 * s]++;
                table[row + 2 * from]--;
                table[row + 2 * to]++;
            }
        }
        var mover = BlockTotals.Of(Network, node);
        totals[from] -= mover;
        totals[to] += mover;
        blockOf[node] = (ushort)to;
        ForgetRowTerms();
    }

    /// <summary>Brings the counts up to date with moves that were made in <see cref="BlockOf"/> alone.</summary>
    public void Apply(Recount recount)
    {
        for (int r = 0; r < K; r++)
        {
            totals[r] += recount.TotalsChange(r);
            recount.ApplyTo(r, Row(r));
        }
        ForgetRowTerms();
    }

    /// <summary>
    /// The exact change from merging two blocks, given <see cref="RowTerms"/> of both added up. Cost: O(k).
    /// </summary>
    public double MergeChange(int r, int s, double rowTerms)
    {
        Span<int> a = Row(r),
            b = Row(s);
        var merged = totals[r] + totals[s];
        double after = OwnTerms(a[2 * r] + b[2 * s] + 2 * a[2 * s], a[2 * r + 1] + b[2 * s + 1] + 2 * a[2 * s + 1], merged);
        for (int t = 0; t < K; t++)
        {
            if (t != r && t != s)
                after += Objective.CellTerm(a[2 * t] + b[2 * t], a[2 * t + 1] + b[2 * t + 1], (long)merged.Size * totals[t].Size);
        }
        double shared = Objective.CellTerm(a[2 * s], a[2 * s + 1], (long)totals[r].Size * totals[s].Size);
        return after - rowTerms + shared + Objective.Penalty(K - 1) - Objective.Penalty(K);
    }

    /// <summary>
    /// Joins blocks: each goes to the block that <paramref name="into"/> names, which names itself. Blocks are then
    /// renumbered.
    /// </summary>
    public void Merge(ReadOnlySpan<int> into)
    {
        var number = new ushort[K];
        int k = 0;
        for (int r = 0; r < K; r++)
            number[r] = (ushort)(into[r] == r ? k++ : 0);
        for (int r = 0; r < K; r++)
            number[r] = number[into[r]];
        Renumber(number, k, totals.Length);
        var blockOf = BlockOf;
        for (int node = 0; node < blockOf.Length; node++)
            blockOf[node] = number[blockOf[node]];
    }

    /// <summary>Makes a new block of these nodes.</summary>
    public void Split(ReadOnlySpan<int> nodes)
    {
        if (K == totals.Length)
        {
            var same = new ushort[K];
            for (ushort r = 0; r < K; r++)
                same[r] = r;
            Renumber(same, K, K + 8 + K / 2);
        }
        K++;
        foreach (int node in nodes)
            Move(node, K - 1);
    }

    public int[][] Members()
    {
        var members = new int[K][];
        var filled = new int[K];
        for (int r = 0; r < K; r++)
            members[r] = new int[totals[r].Size];
        for (int node = 0; node < BlockOf.Length; node++)
            members[BlockOf[node]][filled[BlockOf[node]]++] = node;
        return members;
    }

    private double OwnTerms(int r) => OwnTerms(counts[r * stride + 2 * r], counts[r * stride + 2 * r + 1], totals[r]);

    private void ForgetRowTerms()
    {
        if (knownRowTerms.Length < totals.Length)
            knownRowTerms = new double[totals.Length];
        foreach (ref double terms in knownRowTerms.AsSpan(0, K))
            terms = double.NaN;
    }

    private void Renumber(ushort[] number, int k, int capacity)
    {
        var newCounts = new int[2 * capacity * capacity];
        var newTotals = new BlockTotals[capacity];
        for (int r = 0; r < K; r++)
        {
            newTotals[number[r]] += totals[r];
            var row = Row(r);
            for (int at = 0; at < row.Length; at++)
                newCounts[2 * (number[r] * capacity + number[at / 2]) + at % 2] += row[at];
        }
        (counts, totals, stride, K) = (newCounts, newTotals, 2 * capacity, k);
        ForgetRowTerms();
    }
}
