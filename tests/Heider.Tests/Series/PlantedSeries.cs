using System.Text;

namespace Heider.Tests;

/// <summary>A series of networks with links drawn afresh each time, whose camps change at one known step.</summary>
/// <param name="Camps">For each network, the camp of each node that it holds.</param>
/// <param name="Csv">An edge list with the column t.</param>
internal sealed record PlantedSeries(List<Dictionary<int, int>> Camps, string Csv)
{
    public const int Length = 6;
    private const int Nodes = 60;

    public enum Change
    {
        TwoCamps,
        ThreeCamps,

        /// <summary>A tenth of the nodes is replaced at every step.</summary>
        Turnover,

        Split,

        /// <summary>Nodes differ in how negative their ties are, and in how many they have.</summary>
        UnequalNodes,
    }

    public static PlantedSeries Draw(Change change, int seed)
    {
        var random = new Random(seed);
        int count = change == Change.ThreeCamps ? 3 : 2;
        int changesAt = random.Next(1, Length);
        var campOf = Enumerable.Range(0, Nodes).ToDictionary(node => node, node => node % count);
        int next = Nodes;
        var series = new List<Dictionary<int, int>>();
        for (int time = 0; time < Length; time++)
        {
            campOf = new(campOf);
            int[] shuffled = [.. campOf.Keys];
            random.Shuffle(shuffled);
            int[] movers = time != changesAt ? []
                : change == Change.Split ? [.. shuffled.Where(node => campOf[node] == 0).Take(Nodes / 5)]
                : shuffled[..random.Next(Nodes / 10, Nodes / 4)];
            foreach (int node in movers)
                campOf[node] = change == Change.Split ? count : (campOf[node] + random.Next(1, count)) % count;
            foreach (int node in change == Change.Turnover && time > 0 ? shuffled[^(Nodes / 10)..] : [])
            {
                campOf.Remove(node);
                campOf[next++] = random.Next(count);
            }
            series.Add(campOf);
        }
        return Of(series, random, change == Change.UnequalNodes);
    }

    public static PlantedSeries Of(List<Dictionary<int, int>> series, Random random, bool areUnequal = false)
    {
        double Activity(int node) => areUnequal ? 0.45 + 0.15 * (node % 5) : 0.6;
        double Negativity(int node) => areUnequal && node % 7 == 0 ? 1.5 : 0;
        var csv = new StringBuilder("source,target,sign,t\n");
        foreach (var (time, campOf) in series.Index())
        {
            foreach (var (first, second) in campOf.Keys.SelectMany(_ => campOf.Keys, (first, second) => (first, second)))
            {
                if (first >= second || random.NextDouble() > Activity(first) * Activity(second))
                    continue;
                double logit = (campOf[first] == campOf[second] ? -2.2 : 2.2) + Negativity(first) + Negativity(second);
                int sign = random.NextDouble() < 1 / (1 + Math.Exp(-logit)) ? -1 : 1;
                csv.Append(FormattableString.Invariant($"n{first},n{second},{sign},{time + 1}\n"));
            }
        }
        return new(series, csv.ToString());
    }

    /// <summary>The labels of the nodes whose camp differs between two networks.</summary>
    public HashSet<string> Switchers(int from, int to) =>
        [
            .. Camps[to]
                .Where(node => Camps[from].GetValueOrDefault(node.Key, node.Value) != node.Value)
                .Select(node => FormattableString.Invariant($"n{node.Key}")),
        ];
}
