using System.Runtime.CompilerServices;
using Heider.Models;

namespace Heider.Search;

/// <summary>For each node, the posterior chance that a tie with a typical node is negative, each way.</summary>
internal sealed class NodeNegativity(int nodes) : IDrawSink
{
    private const int Levels = NegativityCurve.Levels;
    private readonly float[] givenSums = new float[nodes];
    private readonly float[] drawnSums = new float[nodes];
    private int draws;

    public bool IsEmpty => draws == 0;

    public double Gives(int node) => givenSums[node] / draws;

    public double Draws(int node) => drawnSums[node] / draws;

    public float[]? Prepare(SignModel model, bool hasJumped) => null;

    public void Take(SignModel model, double surprise)
    {
        var negativity = (Negativity)model;
        draws++;
        Add(negativity, negativity.Giving, negativity.Drawing, givenSums);
        Add(negativity, negativity.Drawing, negativity.Giving, drawnSums);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Add(Negativity model, NodeLevels own, NodeLevels far, float[] sums)
    {
        Span<float> chances = stackalloc float[Levels];
        for (int farLevel = 0; farLevel < Levels; farLevel++)
        {
            float share = (float)far.LevelOf.AsSpan().Count((byte)farLevel) / sums.Length;
            for (int level = 0; level < Levels; level++)
                chances[level] += share * model.NegativeChance(level, farLevel, apart: false);
        }
        for (int node = 0; node < sums.Length; node++)
            sums[node] += chances[own.LevelOf[node]];
    }
}
