using Heider.Core;

namespace Heider.Search;

/// <summary>A split that fits about as well as the one reported.</summary>
/// <param name="Weight">The posterior probability that these nodes are elsewhere, together.</param>
/// <param name="Moves">The nodes that it puts in another group.</param>
internal sealed record RivalSplit(double Weight, int[] Moves);

/// <summary>Finds, in draws from the posterior, the sets of nodes that leave their groups all at once.</summary>
/// <param name="clusters">Sets that might. The nodes that a whole mode places elsewhere are tried too.</param>
internal sealed class RivalSplits(List<int[]> clusters)
{
    // Odds of 1 to 100 against the split that is reported.
    private const double LeastOdds = 0.01;
    private const int LeastMoves = 3;
    private const int MovedOverDivided = 3;
    private const int MostRivals = 10;

    // In fewer draws, nodes that waver each by itself would seem to move together.
    private const int LeastDraws = 15;

    // A set has moved once this share of its members has, and is at home while as many are.
    private const double Most = 0.75;
    private readonly List<Weighted<List<byte[]>>> modes = [];

    public void Add(List<byte[]> draws, double weight) => modes.Add(new(draws, weight));

    /// <summary>The rivals of a partition that move different nodes, from the one that matters most.</summary>
    public List<RivalSplit> To(byte[] groupOf)
    {
        if (modes[0].Mode.Count < LeastDraws)
            return [];
        var candidates = new List<int[]>();
        var everMoved = new bool[groupOf.Length];
        foreach (var (draws, _) in modes)
        {
            var away = new int[groupOf.Length];
            foreach (byte[] draw in draws)
            {
                for (int node = 0; node < away.Length; node++)
                    away[node] += draw[node] == groupOf[node] ? 0 : 1;
            }
            var elsewhere = new List<int>();
            for (int node = 0; node < away.Length; node++)
            {
                everMoved[node] |= away[node] > 0;
                if (away[node] > Most * draws.Count)
                    elsewhere.Add(node);
            }
            candidates.Add([.. elsewhere]);
        }
        foreach (int[] members in clusters)
        {
            int[] movers = Array.FindAll(members, node => everMoved[node]);
            if (movers.Length > Most * members.Length)
                candidates.Add(movers);
        }
        return Distinct([.. candidates.Select(members => Weigh(members, groupOf)).OfType<RivalSplit>()]);
    }

    private static List<RivalSplit> Distinct(List<RivalSplit> found)
    {
        var rivals = new List<RivalSplit>();
        var named = new HashSet<int>();
        foreach (var rival in found.SortedBy(rival => -rival.Weight * rival.Moves.Length))
        {
            if (rivals.Count == MostRivals || 2 * rival.Moves.Count(named.Contains) > rival.Moves.Length)
                continue;
            rivals.Add(rival);
            named.UnionWith(rival.Moves);
        }
        return rivals;
    }

    private static int Away(int[] members, byte[] draw, byte[] groupOf)
    {
        int away = 0;
        foreach (int node in members)
            away += draw[node] == groupOf[node] ? 0 : 1;
        return away;
    }

    private RivalSplit? Weigh(int[] members, byte[] groupOf)
    {
        if (members.Length < LeastMoves)
            return null;
        double home = 0;
        double divided = 0;
        double moved = 0;
        var departures = new List<byte[]>();
        foreach (var (draws, weight) in modes)
        {
            foreach (byte[] draw in draws)
            {
                double share = (double)Away(members, draw, groupOf) / members.Length;
                ref double tally = ref share >= Most ? ref moved : ref share <= 1 - Most ? ref home : ref divided;
                tally += weight / draws.Count;
                if (share >= Most)
                    departures.Add(draw);
            }
        }

        // Nodes that waver each by itself are often divided, even if a link or two binds them. One draw shows nothing.
        if (moved < LeastOdds * home || moved <= MovedOverDivided * divided || departures.Count < 2)
            return null;
        int[] moves = Array.FindAll(
            members,
            node => 2 * departures.Count(draw => draw[node] != groupOf[node]) > departures.Count
        );
        return moves.Length < LeastMoves ? null : new(moved / (home + divided + moved), moves);
    }
}
