using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Heider.Models;

namespace Heider.Search;

/// <summary>The nodes that would leave a block for a new one, and the exact change in the criterion.</summary>
internal sealed record SplitProposal(int[] Leavers, double Change);

/// <summary>
/// Refines a division of one block into two sides, without touching the state, so that all blocks can be tried at once.
/// </summary>
internal sealed class BlockSplit<TLikelihood> : IDisposable
    where TLikelihood : struct, ILikelihood
{
    private const double UnitsPerNat = 1 << 16;
    private readonly BlockState<TLikelihood> state;
    private readonly int block;
    private readonly int k;
    private readonly int[] members;

    // Each member's links as slots. A link to another block has its place in a row. Two for each member come after
    // those.
    private readonly int[] starts;
    private readonly int[] slots;
    private readonly int firstMemberSlot;

    // By slot: what a link adds to side 1's score over side 0's, and how many links from side 1 end there.
    private readonly int[] gains;
    private readonly int[] fromLeavers;

    // The rows of the two sides. Side 0 keeps the block's number, and side 1 is block k.
    private readonly int[][] rows;
    private readonly BlockTotals[] totals = new BlockTotals[2];

    // By layer, the link ends inside side 1.
    private readonly int[] amongLeavers = new int[2];

    /// <param name="state">Only read.</param>
    /// <param name="members">The nodes of one block, at least two.</param>
    /// <param name="position">Every node's position among the members of its block.</param>
    public BlockSplit(BlockState<TLikelihood> state, int[] members, int[] position)
    {
        this.state = state;
        this.members = members;
        block = state.BlockOf[members[0]];
        k = state.K;
        firstMemberSlot = 2 * k + 2;
        rows = [new int[firstMemberSlot], new int[firstMemberSlot]];
        var whole = state.Totals[block];
        gains = Scratch<int>.Rent(firstMemberSlot + 2 * members.Length);
        fromLeavers = Scratch<int>.Rent(firstMemberSlot + 2 * members.Length);
        starts = Scratch<int>.Rent(members.Length + 1);
        slots = Scratch<int>.Rent((int)(whole.PositiveEnds + whole.NegativeEnds));
        ListSlots(position);
    }

    /// <summary>
    /// Alternates between estimating the two sides' probabilities and moving members to the side that suits them.
    /// </summary>
    /// <param name="side">0 or 1 for each member, both present. Changed in place.</param>
    /// <param name="passes">The most passes over the members.</param>
    public SplitProposal Refine(byte[] side, int passes)
    {
        Array.Clear(fromLeavers, 0, firstMemberSlot + 2 * members.Length);
        totals[0] = state.Totals[block];
        totals[1] = default;
        Array.Clear(amongLeavers);
        for (int i = 0; i < members.Length; i++)
        {
            if (side[i] == 1)
                Count(i, to: 1);
        }
        FillRows();

        // The prior pulls towards the larger side, and would empty the other before it has found a character.
        for (int pass = 0; pass < passes; pass++)
        {
            bool usePrior = pass >= 2;
            int moves = Pass(side, usePrior);
            FillRows();
            if (usePrior && moves * 200L < members.Length)
                break;
        }

        var leavers = new int[totals[1].Size];
        for (int i = 0, count = 0; count < leavers.Length; i++)
        {
            leavers[count] = members[i];
            count += side[i];
        }
        return new(leavers, Change());
    }

    public void Dispose()
    {
        Scratch<int>.Return(gains);
        Scratch<int>.Return(fromLeavers);
        Scratch<int>.Return(starts);
        Scratch<int>.Return(slots);
    }

    private void ListSlots(int[] position)
    {
        ushort[] blockOf = state.BlockOf;
        var network = state.Network;
        int filled = 0;
        for (int i = 0; i < members.Length; i++)
        {
            starts[i] = filled;
            for (int layer = 0; layer < 2; layer++)
            {
                foreach (int other in network.Neighbours(members[i], layer))
                {
                    int theirs = blockOf[other];
                    slots[filled++] = layer + (theirs == block ? firstMemberSlot + 2 * position[other] : 2 * theirs);
                }
            }
        }
        starts[members.Length] = filled;
    }

    private void FillRows()
    {
        var whole = state.Row(block);
        for (int place = 0; place < whole.Length; place++)
        {
            rows[1][place] = fromLeavers[place];
            rows[0][place] = whole[place] - fromLeavers[place];
        }
        for (int layer = 0; layer < 2; layer++)
        {
            int toLeavers = amongLeavers[layer];
            int across = (int)(layer == 0 ? totals[1].PositiveEnds : totals[1].NegativeEnds) - toLeavers;
            for (int place = layer; place < whole.Length; place += 2)
                across -= fromLeavers[place];
            rows[1][2 * k + layer] = toLeavers;
            rows[1][2 * block + layer] = across;
            rows[0][2 * k + layer] = across;
            rows[0][2 * block + layer] = whole[2 * block + layer] - toLeavers - 2 * across;
        }
    }

    private double Change()
    {
        var (stay, leave, objective) = (rows[0], rows[1], state.Objective);
        return state.OuterTerms(stay.AsSpan(0, 2 * k), totals[0].Size, block, block)
            + state.OwnTerms(stay[2 * block], stay[2 * block + 1], totals[0])
            + state.OuterTerms(leave.AsSpan(0, 2 * k), totals[1].Size, block, block)
            + state.OwnTerms(leave[2 * k], leave[2 * k + 1], totals[1])
            + objective.CellTerm(stay[2 * k], stay[2 * k + 1], (long)totals[0].Size * totals[1].Size)
            - state.RowTerms(block)
            + objective.Penalty(k + 1)
            - objective.Penalty(k);
    }

    private int Pass(byte[] side, bool usePrior)
    {
        // What a member on each side would gain on side 1 before its links count.
        Span<long> biases = stackalloc long[2];
        long shift = Estimate(biases, usePrior);

        // A member's two gains are written as one number.
        var gainPairs = MemoryMarshal.Cast<int, long>(gains.AsSpan());
        ReadOnlySpan<long> gainsOfSide = [gainPairs[block], gainPairs[k]];
        var gainsOfMember = gainPairs.Slice(firstMemberSlot / 2, side.Length);
        for (int i = 0; i < side.Length; i++)
            gainsOfMember[i] = gainsOfSide[side[i]];

        int moves = 0;
        for (int i = NextMover(0, side, biases); i < side.Length; i = NextMover(i + 1, side, biases))
        {
            int from = side[i];
            if (totals[from].Size == 1)
                continue;
            side[i] = (byte)(1 - from);
            Count(i, 1 - from);
            gainsOfMember[i] = gainsOfSide[1 - from];
            biases[0] += (1 - 2 * from) * shift;
            biases[1] += (1 - 2 * from) * shift;
            moves++;
        }
        return moves;
    }

    /// <summary>The first member from this one on that would gain on the other side, or the number of members.</summary>
    private int NextMover(int first, byte[] side, ReadOnlySpan<long> biases)
    {
        // ListSlots wrote every slot, so the reads stay inside their arrays.
        ref int gainOf = ref MemoryMarshal.GetArrayDataReference(gains);
        ref int slot = ref MemoryMarshal.GetArrayDataReference(slots);
        var ends = starts.AsSpan(1, side.Length);
        nint at = starts[first];
        for (int i = first; i < ends.Length; i++)
        {
            int from = side[i];
            long units = biases[from];
            for (nint end = ends[i]; at < end; at++)
                units += Unsafe.Add(ref gainOf, (uint)Unsafe.Add(ref slot, at));
            if ((1 - 2 * from) * units > 0)
                return i;
        }
        return side.Length;
    }

    /// <summary>Sets the gains of links to each block, and the biases.</summary>
    /// <returns>What the biases gain when a member leaves.</returns>
    private long Estimate(Span<long> biases, bool usePrior)
    {
        double bias = usePrior ? state.Objective.LogPrior(totals[1].Size) - state.Objective.LogPrior(totals[0].Size) : 0;
        double unlinkedToStay = 0;
        double unlinkedToLeave = 0;
        for (int s = 0; s <= k; s++)
        {
            var other =
                s == block ? totals[0]
                : s == k ? totals[1]
                : state.Totals[s];
            var stay = Odds(0, s, other, s == block);
            var leave = Odds(1, s, other, s == k);
            gains[2 * s] = (int)(UnitsPerNat * (leave.Positive - stay.Positive));
            gains[2 * s + 1] = (int)(UnitsPerNat * (leave.Negative - stay.Negative));
            double unlinked = leave.Unlinked - stay.Unlinked;
            bias += other.Size * unlinked;
            unlinkedToStay = s == block ? unlinked : unlinkedToStay;
            unlinkedToLeave = s == k ? unlinked : unlinkedToLeave;
        }
        biases[0] = (long)(UnitsPerNat * (bias - unlinkedToStay));
        biases[1] = (long)(UnitsPerNat * (bias - unlinkedToLeave));
        return (long)(UnitsPerNat * (unlinkedToLeave - unlinkedToStay));
    }

    private CellOdds Odds(int side, int s, BlockTotals other, bool isInner)
    {
        int twice = isInner ? 1 : 0;
        int positive = rows[side][2 * s] >> twice;
        int negative = rows[side][2 * s + 1] >> twice;
        return state.Objective.LogOdds(positive, negative, totals[side], other, isInner);
    }

    private void Count(int i, int to)
    {
        int change = 2 * to - 1;
        int[] counts = fromLeavers;
        amongLeavers[0] += 2 * change * counts[firstMemberSlot + 2 * i];
        amongLeavers[1] += 2 * change * counts[firstMemberSlot + 2 * i + 1];
        foreach (int slot in slots.AsSpan(starts[i], starts[i + 1] - starts[i]))
            counts[slot] += change;
        var mover = BlockTotals.Of(state.Network, members[i]);
        totals[1 - to] -= mover;
        totals[to] += mover;
    }
}
