using Heider.Core;

namespace Heider.Tests;

/// <summary>Networks whose signs follow known camps, on links that follow something else.</summary>
internal sealed record PlantedCamps(SignedNetwork Network, Partition Camps)
{
    /// <summary>Two camps of four friendship circles each.</summary>
    public static PlantedCamps Circles(double flipped, int seed)
    {
        var random = new Random(seed);
        var pairs = AllPairs(200).Where(pair => random.NextDouble() < (pair.First / 25 == pair.Second / 25 ? 0.5 : 0.02));
        return Signed(200, pairs, node => node / 100, flipped, random);
    }

    /// <summary>Each node is linked to those near it in a square, and its camp has nothing to do with its place.</summary>
    public static PlantedCamps Plane(int nodes, double flipped, int seed)
    {
        var random = new Random(seed);
        var places = Enumerable.Range(0, nodes).Select(_ => new System.Numerics.Vector2(random.NextSingle(), random.NextSingle())).ToList();
        double reach = Math.Sqrt(13 / Math.PI / nodes);
        var pairs = AllPairs(nodes).Where(pair => (places[pair.First] - places[pair.Second]).Length() < reach);
        return Signed(nodes, pairs, node => node % 2, flipped, random);
    }

    /// <summary>Links fall on nodes in proportion to a power law.</summary>
    public static PlantedCamps Hubs(int nodes, int camps, double flipped, int seed)
    {
        var random = new Random(seed);
        int Draw() => (int)(nodes * Math.Pow(random.NextDouble(), 2));
        var pairs = Enumerable.Range(0, 15 * nodes).Select(_ => (Draw(), Draw()));
        return Signed(nodes, pairs, node => node % camps, flipped, random);
    }

    public static PlantedCamps Sparse(int nodes, int degree, int camps, double flipped, int seed)
    {
        var random = new Random(seed);
        var pairs = Enumerable.Range(0, nodes * degree / 2).Select(_ => (random.Next(nodes), random.Next(nodes)));
        return Signed(nodes, pairs, node => node % camps, flipped, random);
    }

    /// <summary>Equal camps, with a chance of a link inside and another between.</summary>
    public static PlantedCamps Many(int camps, int size, double inside, double between, double flipped, int seed)
    {
        var random = new Random(seed);
        var pairs = AllPairs(camps * size).Where(pair => random.NextDouble() < (pair.First / size == pair.Second / size ? inside : between));
        return Signed(camps * size, pairs, node => node / size, flipped, random);
    }

    public static SignedNetwork LoneLinks(int positive, int negative)
    {
        var links = Enumerable.Range(0, positive + negative).Select(link => new PackedLink(2 * link, 2 * link + 1, link >= positive));
        return new(LabelOrder.Numbered(2 * (positive + negative)), PackedLink.Sort([.. links]));
    }

    public static SignedNetwork WithRandomSigns(SignedNetwork network, double negative, int seed)
    {
        var random = new Random(seed);
        return network.WithLinks([.. network.Links.Select(link => new PackedLink(link.Source, link.Target, random.NextDouble() < negative))]);
    }

    public static IEnumerable<(int First, int Second)> AllPairs(int nodes) =>
        Enumerable.Range(0, nodes).SelectMany(first => Enumerable.Range(0, first).Select(second => (first, second)));

    private static PlantedCamps Signed(int nodes, IEnumerable<(int, int)> pairs, Func<int, int> campOf, double flipped, Random random)
    {
        var links = new List<PackedLink>();
        foreach (var (low, high) in pairs.Select(pair => (Math.Min(pair.Item1, pair.Item2), Math.Max(pair.Item1, pair.Item2))).Distinct())
        {
            bool enemies = campOf(low) != campOf(high);
            if (low != high)
                links.Add(new(low, high, enemies != random.NextDouble() < flipped));
        }
        var network = new SignedNetwork(LabelOrder.Numbered(nodes), PackedLink.Sort(links));
        return new(network, Partition.FromGroups(Enumerable.Range(0, nodes).Select(campOf)));
    }
}
