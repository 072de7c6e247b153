using Heider.Core;

namespace Heider.Tests;

/// <summary>Signs that follow each node's negativity, with or without camps, on links that are given.</summary>
internal static class UnequalNodes
{
    public static readonly string[] Kinds = ["sum", "most", "least", "outcasts"];

    /// <summary>Links of one of several sizes and densities, by turns.</summary>
    public static SignedNetwork Links(int turn, int leastNodes, int mostNodes)
    {
        var random = new Random(turn);
        int nodes = (int)(leastNodes * Math.Pow((double)mostNodes / leastNodes, Math.Pow(random.NextDouble(), 2)));
        return (turn / Kinds.Length % 3) switch
        {
            0 => PlantedCamps.Sparse(nodes, 12, 2, 0, turn).Network,
            1 => PlantedCamps.Many(1, Math.Min(nodes, 250), 0.3 + 0.7 * random.NextDouble(), 0, 0, turn).Network,
            _ => PlantedCamps.Hubs(nodes, 2, 0, turn).Network,
        };
    }

    /// <param name="links">Their signs are replaced.</param>
    /// <param name="kind">How the two ends combine.</param>
    /// <param name="gap">What a tie between the two camps adds to the logit; 0 for no camps.</param>
    /// <param name="seed">Also draws how unequal and how negative the nodes are.</param>
    public static PlantedCamps Signs(SignedNetwork links, string kind, double gap, int seed)
    {
        var random = new Random(seed);
        double spread = 1 + random.NextDouble();
        double outcasts = 0.05 + 0.15 * random.NextDouble();
        double centre = -2 * random.NextDouble() * (gap == 0 ? 1 : 0.25) - gap / 2;
        double Normal() => Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(2 * Math.PI * random.NextDouble());
        double[] own = [.. links.Labels.Select(_ => kind != "outcasts" ? spread * Normal() : random.NextDouble() < outcasts ? 4 : 0)];
        int[] campOf = [.. links.Labels.Select(_ => random.Next(2))];

        bool IsNegative(int first, int second)
        {
            double ends = kind switch
            {
                "sum" => 0.7 * (own[first] + own[second]),
                "least" => Math.Min(own[first], own[second]) + 0.56 * spread,
                "most" => Math.Max(own[first], own[second]) - 0.56 * spread,
                _ => Math.Max(own[first], own[second]) - 1,
            };
            return random.NextDouble() < 1 / (1 + Math.Exp(-centre - ends - (campOf[first] == campOf[second] ? 0 : gap)));
        }
        var signed = links.WithLinks([.. links.Links.Select(link => new PackedLink(link.Source, link.Target, IsNegative(link.Source, link.Target)))]);
        return new(signed, Partition.FromGroups(campOf));
    }
}
