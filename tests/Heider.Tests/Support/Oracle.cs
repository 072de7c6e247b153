namespace Heider.Tests;

/// <summary>The bare formulas, pair by pair, sharing nothing with the library but the list of links.</summary>
internal static class Oracle
{
    public static int[,] Matrix(SignedNetwork network)
    {
        var signs = new int[network.NodeCount, network.NodeCount];
        foreach (var (source, target, sign) in network.Links)
            signs[source, target] = signs[target, source] = sign;
        return signs;
    }

    public static double Score(int[,] signs, int[] blocks, Criterion criterion, BlockModel model = BlockModel.Plain)
    {
        int n = blocks.Length,
            bound = blocks.Max() + 1,
            k = blocks.Distinct().Count();
        var counts = new double[bound, bound, 3];
        for (int i = 0; i < n; i++)
        {
            for (int j = 0; j < i; j++)
                counts[Math.Min(blocks[i], blocks[j]), Math.Max(blocks[i], blocks[j]), signs[i, j] + 1]++;
        }
        double score = k * (k + 1) * Math.Log(n * (n - 1) / 2.0);
        double Ends(int r, int s, int t) => counts[r, s, t] + counts[s, r, t];
        double AllEnds(int r, int t) => Enumerable.Range(0, bound).Sum(s => Ends(r, s, t));
        for (int r = 0; r < bound; r++)
        {
            for (int s = 0; s < bound; s++)
            {
                for (int t = 0; t < 3; t++)
                {
                    if (model == BlockModel.Plain && counts[r, s, t] > 0)
                        score -= 2 * counts[r, s, t] * Math.Log(counts[r, s, t] / (counts[r, s, 0] + counts[r, s, 1] + counts[r, s, 2]));
                    if (model == BlockModel.DegreeCorrected && t != 1 && Ends(r, s, t) > 0)
                        score -= Ends(r, s, t) * Math.Log(Ends(r, s, t) / (AllEnds(r, t) * AllEnds(s, t)));
                }
            }
        }
        return criterion == Criterion.Bic ? score : score + PartitionCost(blocks);
    }

    public static double PartitionCost(int[] blocks) =>
        blocks.CountBy(block => block).Sum(size => 2 * size.Value * Math.Log((double)blocks.Length / size.Value))
        + (blocks.Distinct().Count() - 1) * Math.Log(blocks.Length);

    /// <summary>Every partition of n nodes, once.</summary>
    public static IEnumerable<int[]> Partitions(int n) =>
        n == 1
            ?
            [
                [0],
            ]
            : Partitions(n - 1).SelectMany(head => Enumerable.Range(0, head.Max() + 2).Select(block => (int[])[.. head, block]));

    /// <summary>A network with up to three blocks whose cells have arbitrary probabilities, from empty to complete.</summary>
    public static SignedNetwork Network(int seed, int least, int most)
    {
        var random = new Random(seed);
        int n = random.Next(least, most + 1),
            k = random.Next(1, 4);
        double[] chances = [.. Enumerable.Range(0, 18).Select(_ => Math.Clamp(1.4 * random.NextDouble() - 0.2, 0, 1))];
        var links = new List<(string, string, double)>();
        for (int i = 0; i < n; i++)
        {
            for (int j = 0; j < i; j++)
            {
                int cell = 2 * (3 * Math.Min(i % k, j % k) + Math.Max(i % k, j % k));
                if (random.NextDouble() < chances[cell])
                    links.Add((Invariant($"{i}"), Invariant($"{j}"), random.NextDouble() < chances[cell + 1] ? 1 : -1));
            }
        }
        return SignedNetwork.FromLinks(links, Enumerable.Range(0, n).Select(i => Invariant($"{i}")));
    }

    public static string Describe(SignedNetwork network) =>
        string.Join('|', network.Labels)
        + ": "
        + string.Join(' ', network.Links.Select(link => Invariant($"{link.Source}{(link.Sign > 0 ? '+' : '-')}{link.Target}")));
}
