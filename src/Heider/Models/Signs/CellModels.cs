using System.Runtime.CompilerServices;
using Heider.Core;

namespace Heider.Models;

/// <summary>A model in which every cell has a chance of its own, q, that a link is negative.</summary>
internal abstract class CellModel(GroupState state) : GroupModel(state)
{
    public override double LogLikelihood(GroupCounts counts)
    {
        double sum = 0;
        for (int r = 0; r < counts.K; r++)
        {
            for (int s = r; s < counts.K; s++)
                sum += Cell(counts, r, s);
        }
        return sum;
    }

    public override double LogLikelihoodAround(GroupCounts counts, int r, int s)
    {
        double sum = 0;
        for (int t = 0; t < counts.K; t++)
            sum += Cell(counts, r, t) + (t == r ? 0 : Cell(counts, s, t));
        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void DrawChances(TemperedCounts counts, Rng rng)
    {
        for (int r = 0; r < K; r++)
        {
            for (int s = r; s < K; s++)
                Chances.Set(r, s, DrawChance(r == s, counts.Links(r, s, 0), counts.Links(r, s, 1), rng));
        }
    }

    /// <summary>ln of the probability of a cell's signs, with q integrated out.</summary>
    protected abstract double LogCell(bool inside, int positive, int negative);

    protected abstract double DrawChance(bool inside, double positive, double negative, Rng rng);

    private double Cell(GroupCounts counts, int r, int s) =>
        LogCell(r == s, counts.Links(r, s, 0), counts.Links(r, s, 1));
}

/// <summary>The camp rule: q is uniform on (0, ½) inside a group, and on (½, 1) between groups.</summary>
internal sealed class CampCells(GroupState state) : CellModel(state)
{
    protected override double LogCell(bool inside, int positive, int negative) =>
        inside ? SignEvidence.CampCell(positive, negative) : SignEvidence.CampCell(negative, positive);

    protected override double DrawChance(bool inside, double positive, double negative, Rng rng) =>
        inside ? Draws.ChanceBelowHalf(negative, positive, rng) : 1 - Draws.ChanceBelowHalf(positive, negative, rng);
}

/// <summary>Free cells: q is uniform on (0, 1).</summary>
internal sealed class FreeCells(GroupState state) : CellModel(state)
{
    protected override double LogCell(bool inside, int positive, int negative) =>
        SignEvidence.FreeCell(positive, negative);

    protected override double DrawChance(bool inside, double positive, double negative, Rng rng) =>
        Draws.Chance(negative, positive, rng);
}
