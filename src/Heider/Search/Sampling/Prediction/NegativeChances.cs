using System.Runtime.CompilerServices;
using Heider.Models;

namespace Heider.Search;

/// <summary>The posterior chance that each of some ties is negative: the mean of its chance over the draws.</summary>
internal sealed class NegativeChances(SignedTie[] ties) : IDrawSink
{
    /// <summary>In place of a node of which nothing is known. Each draw tries several nodes there.</summary>
    public const int Typical = -1;

    private const int StandIns = 8;
    private readonly float[] sums = new float[ties.Length];
    private int draws;

    public bool IsEmpty => draws == 0;

    public float[]? Prepare(SignModel model, bool hasJumped) => null;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Take(SignModel model, double surprise)
    {
        draws++;
        for (int at = 0; at < sums.Length; at++)
        {
            var (source, target, _) = ties[at];
            bool areKnown = source != Typical && target != Typical;
            sums[at] += (float)(areKnown ? model.NegativeChance(source, target) : WithStandIns(model, source, target));
        }
    }

    public float[] Means() => Array.ConvertAll(sums, sum => sum / draws);

    private double WithStandIns(SignModel model, int source, int target)
    {
        // Multiples of these two irrational numbers spread evenly over all pairs of nodes.
        int Node(int given, int turn, double step) =>
            given == Typical ? (int)((draws * StandIns + turn) * step % 1 * model.GroupOf.Length) : given;
        double sum = 0;
        for (int turn = 0; turn < StandIns; turn++)
            sum += model.NegativeChance(Node(source, turn, 0.7548776662), Node(target, turn, 0.5698402910));
        return sum / StandIns;
    }
}
