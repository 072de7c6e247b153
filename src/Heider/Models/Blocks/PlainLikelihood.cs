using System.Runtime.CompilerServices;

namespace Heider.Models;

/// <summary>
/// The paper's signed stochastic block model: ln 𝓛 = Σ Lᵗ ln(Lᵗ/V) over cells and over t in {+, −, 0}.
/// </summary>
internal readonly struct PlainLikelihood(XLogX xLogX) : ILikelihood
{
    public double BlockTerm(BlockTotals block) => 0;

    public double InnerTerm(long positive, long negative, long pairs) => CellTerm(positive, negative, pairs);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double CellTerm(long positive, long negative, long pairs)
    {
        long links = positive + negative;
        if (links == 0)
            return 0;
        double[] table = xLogX.Table;
        return pairs < table.Length
            ? 2 * (table[pairs] - table[pairs - links] - table[positive] - table[negative])
            : LargeCellTerm(positive, negative, pairs);
    }

    public CellOdds LogOdds(long positive, long negative, BlockTotals first, BlockTotals second, bool inner)
    {
        const double Pseudo = CellOdds.PseudoCount;
        long pairs = inner ? first.InnerPairs : (long)first.Size * second.Size;
        double linkedShare = (positive + negative + 2 * Pseudo) / (pairs + 3 * Pseudo);
        double unlinked = pairs - positive - negative + Pseudo;
        return new(
            InlineLog.Of((positive + Pseudo) / unlinked),
            InlineLog.Of((negative + Pseudo) / unlinked),
            LogOneMinus(linkedShare)
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double LogOneMinus(double x) =>
        x < 2e-3
            ? -x * (1 + x * (1 / 2.0 + x * (1 / 3.0 + x * (1 / 4.0 + x * (1 / 5.0 + x / 6)))))
            : InlineLog.Of(1 - x);

    // The difference of V ln V and L⁰ ln L⁰ would lose all its digits in a large sparse cell.
    private double LargeCellTerm(long positive, long negative, long pairs)
    {
        long links = positive + negative;
        double unlinked = links == pairs ? 0 : (pairs - links) * LogOneMinus((double)links / pairs);
        return 2 * (links * InlineLog.Of(pairs) - unlinked - xLogX.Of(positive) - xLogX.Of(negative));
    }
}
