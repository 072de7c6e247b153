using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Heider.Models;

/// <summary>The chance of each sign in each cell.</summary>
internal sealed class CellChances(GroupState state)
{
    // Up to here, adding a whole row for a link is quicker than adding one number to it.
    private const int WidestSummed = 4 * SignModel.Lanes;
    private readonly RowSums logs = new(state.Network, state.GroupOf, state.K);
    private readonly int width = SignModel.Padded(state.K);

    // All cells inside groups have one chance, and all between another.
    private bool isPooled;

    public float Log(int r, int s, int layer) => logs.At(layer, r, s);

    /// <summary>ln P(sign) for each cell, in a padded row for each group.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<float> Rows(int layer) => logs.Rows(layer);

    public float Negative(int r, int s) => PortableExp.Of(Log(r, s, 1));

    /// <summary>Sets the chance that a link in one cell is negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int r, int s, double negative)
    {
        logs.At(0, r, s) = logs.At(0, s, r) = (float)InlineLog.Of(1 - negative);
        logs.At(1, r, s) = logs.At(1, s, r) = (float)InlineLog.Of(negative);
    }

    /// <summary>Sets one chance for all cells inside groups, and one for all between.</summary>
    public void SetPooled(double negativeInside, double negativeBetween)
    {
        isPooled = true;
        for (int layer = 0; layer < 2; layer++)
        {
            logs.Rows(layer).Fill((float)InlineLog.Of(layer == 0 ? 1 - negativeBetween : negativeBetween));
            float inside = (float)InlineLog.Of(layer == 0 ? 1 - negativeInside : negativeInside);
            for (int r = 0; r < state.K; r++)
                logs.At(layer, r, r) = inside;
        }
    }

    /// <summary>For some nodes and each group, a start plus ln P(the node's signs) there, up to a constant.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SumOverLinks(int first, int count, ref float start, ref float sums)
    {
        if (isPooled && width > WidestSummed)
            SumPooled(first, count, ref start, ref sums);
        else
            logs.Sum(first, count, ref start, ref sums);
    }

    // A link then bears only on the group of its other end, so its cost does not grow with k.
    private void SumPooled(int first, int count, ref float start, ref float sums)
    {
        for (int at = 0; at < count; at++)
        {
            var row = MemoryMarshal.CreateSpan(ref Unsafe.Add(ref sums, at * width), width);
            MemoryMarshal.CreateSpan(ref start, width).CopyTo(row);
            for (int layer = 0; layer < 2; layer++)
            {
                float gain = Log(0, 0, layer) - Log(0, 1, layer);
                foreach (int other in state.Network.Neighbours(first + at, layer))
                    row[state.GroupOf[other]] += gain;
            }
        }
    }
}
