using System.Runtime.CompilerServices;
using Heider.Models;

namespace Heider.Search;

/// <summary>The posterior chance that each of some ties is negative: the mean of its chance over the draws.</summary>
internal sealed class NegativeChances(HiddenTie[] ties) : IDrawSink
{
    private readonly float[] sums = new float[ties.Length];
    private int draws;

    public bool IsEmpty => draws == 0;

    public float[]? Prepare(SignModel model, bool hasJumped) => null;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Take(SignModel model, double surprise)
    {
        draws++;
        for (int at = 0; at < sums.Length; at++)
            sums[at] += (float)model.NegativeChance(ties[at].Source, ties[at].Target);
    }

    public float[] Means() => Array.ConvertAll(sums, sum => sum / draws);
}
