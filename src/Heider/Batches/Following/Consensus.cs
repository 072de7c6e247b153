using Heider.Models;

namespace Heider.Batches;

/// <summary>The camps that the networks share, whatever their order: each node's commonest camp.</summary>
internal sealed class Consensus
{
    private const int MostRounds = 20;
    private readonly Dictionary<NetworkCamps, int[]> numbers;

    // For each node and camp's number, the node's probabilities of that camp, summed over the networks.
    private OrderedDictionary<string, Dictionary<int, double>> votes = [];

    /// <summary>
    /// Starts from the numbers that the camps have along the series, and then matches each network to all the others,
    /// so that one odd network cannot swap the names of those after it.
    /// </summary>
    public Consensus(List<NetworkCamps> networks)
    {
        numbers = networks.ToDictionary(network => network, network => network.Numbers);
        Count(networks);
        for (int round = 0; round < MostRounds && RematchAll(networks); round++)
            Count(networks);
    }

    /// <summary>
    /// Each node's camp, and its mean probability of that camp over the networks with camps or leanings that hold it.
    /// </summary>
    public List<(string Node, int Camp, double Support)> Members =>
        field ??= [.. votes.Select(node => (node.Key, Commonest(node.Value), Support(node.Value)))];

    /// <summary>The numbers of a network's camps that agree best with the consensus.</summary>
    public int[] NumbersOf(NetworkCamps network) => numbers[network];

    /// <summary>
    /// The adjusted Rand index with the consensus of the other networks, since a network's own votes would raise it.
    /// Null if it shares fewer than two nodes with them.
    /// </summary>
    public double? Agreement(NetworkCamps network)
    {
        Vote(network, -1);
        var shared = network.Identified.Where(member => votes[member.Node].Values.Sum() > 0.5).ToList();
        var others = new Partition([.. shared.Select(member => Commonest(votes[member.Node]))]);
        Vote(network, 1);
        return shared.Count < 2 ? null : AdjustedRand.Of(new([.. shared.Select(member => member.Camp)]), others);
    }

    private static int Commonest(Dictionary<int, double> sums) => sums.MaxBy(sum => sum.Value).Key;

    private static double Support(Dictionary<int, double> sums) => Math.Round(sums.Values.Max() / sums.Values.Sum(), 4);

    private void Count(List<NetworkCamps> networks)
    {
        votes = [];
        networks.ForEach(network => Vote(network, 1));
    }

    private void Vote(NetworkCamps network, int sign)
    {
        int[] numberOf = numbers[network];
        foreach (var member in network.Identified)
        {
            if (!votes.TryGetValue(member.Node, out var sums))
                votes[member.Node] = sums = [];
            for (int camp = 0; camp < numberOf.Length; camp++)
                sums[numberOf[camp]] = sums.GetValueOrDefault(numberOf[camp]) + sign * member.Chances[camp];
        }
    }

    /// <returns>Whether any camp has a new number.</returns>
    private bool RematchAll(List<NetworkCamps> networks)
    {
        bool anyChanged = false;
        foreach (var network in networks)
            anyChanged |= Rematch(network);
        return anyChanged;
    }

    /// <returns>Whether any of its camps has a new number.</returns>
    private bool Rematch(NetworkCamps network)
    {
        const double Rounding = 1e-6;
        int[] old = numbers[network];
        Vote(network, -1);
        var overlaps = network
            .Identified.SelectMany(member => votes[member.Node].Select(sum => (member.Camp, sum.Key, sum.Value)))
            .Where(vote => vote.Value > Rounding)
            .ToList();
        List<int> candidates = [.. old.Union(overlaps.Select(vote => vote.Key))];
        int[] matched = network.Match(
            overlaps.Select(vote => (vote.Camp, candidates.IndexOf(vote.Key), vote.Value)),
            candidates.Count
        );

        // A camp that matches none keeps its number if that is free, and otherwise takes one that this network gave up.
        int[] now = Array.ConvertAll(matched, place => place < 0 ? 0 : candidates[place]);
        for (int camp = 0; camp < now.Length; camp++)
        {
            if (now[camp] == 0)
                now[camp] = old.Prepend(old[camp]).First(number => !now.Contains(number));
        }
        numbers[network] = now;
        Vote(network, 1);
        return !now.SequenceEqual(old);
    }
}
