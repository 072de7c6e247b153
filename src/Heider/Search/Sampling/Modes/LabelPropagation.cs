using System.Numerics;
using Heider.Core;

namespace Heider.Search;

/// <summary>
/// Communities of a huge network, found by letting each node take the label under which the fewest of its links are
/// misplaced. Labels are tallied in a table of the node's own size, so that only fetching them goes beyond the cache.
/// </summary>
internal sealed class LabelPropagation(SignedNetwork network)
{
    // Communities grow a few links further with each sweep, so larger ones take more.
    private const int MostWarmSweeps = 60;
    private const int LeastWarmSweeps = 8;
    private const int CoolingSweeps = 3;
    private const double LeastGrowth = 1.004;
    private const float Temperature = 0.2f;
    private const int NodesBetweenLooksAtClock = 1 << 14;
    private readonly int[] labelOf = DisjointSets.Identity(network.NodeCount);
    private long votes;
    private int[] fetched = [];
    private (int Label, int Votes)[] tally = [];

    /// <summary>Each node's label, a number below that of the nodes.</summary>
    public int[] Run(Rng rng, SearchRun run)
    {
        for (int sweep = 0; sweep < MostWarmSweeps; sweep++)
        {
            long before = votes;
            Sweep(Temperature, rng, run);
            if (sweep >= LeastWarmSweeps && votes < LeastGrowth * before + 1)
                break;
        }
        for (int left = CoolingSweeps; left > 0; left--)
            Sweep(Temperature * left / (CoolingSweeps + 1), rng, run);
        return labelOf;
    }

    /// <summary>Also sums the votes that the nodes' labels got.</summary>
    private void Sweep(float heat, Rng rng, SearchRun run)
    {
        votes = 0;
        for (int node = 0; node < labelOf.Length; node++)
        {
            if (node % NodesBetweenLooksAtClock == 0 && run.ShouldStop())
                return;
            labelOf[node] = Choose(node, heat, GumbelNoise.Start(rng.NextBits()));
        }
    }

    private int Choose(int node, float heat, int noiseAt)
    {
        var neighbours = network.Neighbours(node);
        int slots = 4 * (int)BitOperations.RoundUpToPowerOf2((uint)neighbours.Length + 1);
        if (slots > tally.Length)
        {
            tally = new (int, int)[slots];
            fetched = new int[slots];
        }
        var places = fetched.AsSpan(0, neighbours.Length);
        for (int at = 0; at < places.Length; at++)
            places[at] = labelOf[neighbours[at]];

        var table = tally.AsSpan(0, slots);
        int friends = network.Degree(node, 0);
        for (int at = 0; at < places.Length; at++)
        {
            places[at] = Place(table, places[at]);
            table[places[at]].Votes += at < friends ? 1 : -1;
        }

        // Only a friend's label can beat standing alone. The noise goes with the place, so a label gets it once.
        float[] noise = GumbelNoise.Values;
        int best = node;
        float top = 0;
        foreach (int place in places[..friends])
        {
            float score = table[place].Votes + heat * noise[GumbelNoise.Start((ulong)(noiseAt + place))];
            if (score > top)
                (best, top) = (table[place].Label - 1, score);
        }
        votes += (int)top;
        foreach (int place in places)
            table[place] = default;
        return best;
    }

    // Open addressing. A slot holds its label plus 1, or is 0.
    private static int Place(Span<(int Label, int Votes)> table, int label)
    {
        int place = (int)((ulong)((uint)label * 0x9E3779B9) * (uint)table.Length >> 32);
        while ((table[place].Label != 0) & (table[place].Label != label + 1))
            place = (place + 1) & (table.Length - 1);
        table[place].Label = label + 1;
        return place;
    }
}
