namespace Heider.Reading;

/// <summary>One pair's test.</summary>
/// <param name="Source">The lower node.</param>
/// <param name="Target">The higher node.</param>
/// <param name="Strength">Above 0 for a positive tie and below for a negative one; within ±1.</param>
/// <param name="P">Two-sided.</param>
internal readonly record struct TestedPair(int Source, int Target, double Strength, double P);

/// <summary>Tests whether two nodes go together more, or less, than chance would have them.</summary>
internal abstract class PairTest
{
    /// <summary>Pairs are tested in squares of this side, whose observations stay in the cache.</summary>
    public const int Tile = 32;

    public abstract int Nodes { get; }

    /// <summary>
    /// Tests the pairs of one square, and lists those whose p is at most a bound. Threads call it at once.
    /// </summary>
    /// <param name="firstSource">The square's first row.</param>
    /// <param name="firstTarget">Its first column, which is no lower.</param>
    /// <param name="mostP">The bound.</param>
    /// <param name="found">Is added to.</param>
    public virtual void TestTile(int firstSource, int firstTarget, double mostP, List<TestedPair> found)
    {
        for (int source = firstSource; source < Math.Min(firstSource + Tile, Nodes); source++)
        {
            for (int target = Math.Max(firstTarget, source + 1); target < Math.Min(firstTarget + Tile, Nodes); target++)
            {
                if (Test(source, target) is var pair && pair.P <= mostP && pair.Strength != 0)
                    found.Add(pair);
            }
        }
    }

    protected abstract TestedPair Test(int source, int target);
}
