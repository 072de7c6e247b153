using Heider.Core;

namespace Heider.Reading;

/// <summary>
/// Benjamini and Hochberg's rule: with m pairs tested, keep those up to the last whose p is at most rate × rank / m.
/// </summary>
internal static class FalseDiscovery
{
    // Beyond this many, pairs that may pass are only counted, and tested again once the count has shown the cut.
    private const int MostHeld = 4_000_000;

    // A p-value's bin is its exponent and the first bits of its digits, so that bins are 6% wide at most.
    private const int BinShift = 48;
    private static readonly int Bins = BinOf(1) + 1;

    /// <summary>
    /// The pairs that pass, in order of their nodes. Memory follows their number, not that of all pairs.
    /// </summary>
    /// <param name="test">Of all pairs.</param>
    /// <param name="rate">The share of the kept pairs that may be false, on average.</param>
    /// <param name="checkCount">Is told how many pairs will be kept at least, and may refuse them.</param>
    /// <param name="run">The threads.</param>
    public static List<TestedPair> Passing(PairTest test, double rate, Action<long> checkCount, SearchRun run)
    {
        double tested = test.Nodes * (test.Nodes - 1.0) / 2;
        var counts = new long[Bins];
        List<TestedPair>? held = [];
        ForEachRow(test, rate, run, found =>
        {
            foreach (var pair in found)
                counts[BinOf(pair.P)]++;
            held = held?.Count + found.Count <= MostHeld ? held : null;
            held?.AddRange(found);
        });

        // No p beyond the last bin whose start passes can pass, and all before it do.
        double mostP = -1;
        long rank = 0;
        for (int bin = 0; bin < Bins; bin++)
        {
            rank += counts[bin];
            if (counts[bin] == 0 || StartOf(bin) > rate * rank / tested)
                continue;
            mostP = Math.Min(StartOf(bin + 1), rate);
            if (mostP <= rate * rank / tested)
                checkCount(rank);
        }
        if (held is null)
        {
            held = [];
            if (mostP >= 0)
                ForEachRow(test, mostP, run, held.AddRange);
        }
        return Passing(held.FindAll(pair => pair.P <= mostP), tested, rate);
    }

    /// <summary>Those of some pairs that pass, where all the others that were tested have a greater p.</summary>
    public static List<TestedPair> Passing(List<TestedPair> pairs, double tested, double rate)
    {
        double[] ranked = [.. pairs.Select(pair => pair.P)];
        Array.Sort(ranked);
        int rank = ranked.Length;
        while (rank > 0 && ranked[rank - 1] > rate * rank / tested)
            rank--;
        pairs.RemoveAll(pair => rank == 0 || pair.P > ranked[rank - 1]);

        // The threads found them in no order.
        var keys = new long[pairs.Count];
        for (int at = 0; at < keys.Length; at++)
            keys[at] = (long)pairs[at].Source << 32 | (uint)pairs[at].Target;
        keys.AsSpan().Sort(System.Runtime.InteropServices.CollectionsMarshal.AsSpan(pairs));
        return pairs;
    }

    private static int BinOf(double p) => (int)(BitConverter.DoubleToInt64Bits(Math.Abs(p)) >> BinShift);

    private static double StartOf(int bin) => BitConverter.Int64BitsToDouble((long)bin << BinShift);

    /// <summary>
    /// Tests one row of tiles at a time on each thread, and hands over what it found, one row at a time.
    /// </summary>
    private static void ForEachRow(PairTest test, double mostP, SearchRun run, Action<List<TestedPair>> take)
    {
        var turn = new Lock();
        run.For((test.Nodes + PairTest.Tile - 1) / PairTest.Tile, row =>
        {
            var found = new List<TestedPair>();
            for (int first = row * PairTest.Tile; first < test.Nodes; first += PairTest.Tile)
                test.TestTile(row * PairTest.Tile, first, mostP, found);
            lock (turn)
                take(found);
        });
    }
}
