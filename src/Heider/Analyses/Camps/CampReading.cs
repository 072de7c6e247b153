using Heider.Analyses;
using Heider.Models;
using Heider.Search;

namespace Heider;

/// <summary>One reading of the signs at its best number of groups.</summary>
public sealed class CampReading
{
    private CampReading(SignedNetwork network, Weighing? weighing, Partition partition, double[] firmness)
    {
        Weighing = weighing;
        Partition = partition;
        Firmness = firmness;
        Cells = CellCounts.Of(network, partition);
        Shape = new(network, partition, Cells);
        foreach (var cell in Cells)
        {
            Frustration += cell.Row == cell.Column ? cell.Negative : cell.Positive;
            Exceptions += Math.Min(cell.Positive, cell.Negative);
        }
    }

    /// <summary>Which reading this is.</summary>
    public CampVerdict Kind => Weighing?.Kind ?? CampVerdict.None;

    /// <summary>
    /// The natural logarithm of the Bayes factor against signs that follow no groups. Beyond tiny networks it is an
    /// estimate.
    /// </summary>
    public double Evidence => Weighing?.Evidence ?? 0;

    /// <summary>The standard error of <see cref="Evidence"/>; 0 where that is summed over all partitions.</summary>
    public double Error => Weighing?.Error ?? 0;

    /// <summary>Each node's likeliest group. Nodes without links are in the largest.</summary>
    public Partition Partition { get; }

    /// <summary>For each node, the posterior probability of its group, rival splits included.</summary>
    public IReadOnlyList<double> Firmness { get; }

    /// <summary>
    /// Other splits that fit about as well: each one's posterior probability, and the numbers of the nodes that it
    /// moves together. At most ten are listed, from the one that matters most.
    /// </summary>
    public IReadOnlyList<(double Weight, IReadOnlyList<int> Moves)> Rivals { get; private init; } = [];

    /// <summary>The links inside and between the groups, row by row.</summary>
    public IReadOnlyList<Cell> Cells { get; }

    /// <summary>F at these groups: negative links inside them plus positive links between them.</summary>
    public int Frustration { get; }

    /// <summary>Null for no groups.</summary>
    internal Weighing? Weighing { get; set; }

    /// <summary>The links whose sign is in the minority in their cell.</summary>
    internal int Exceptions { get; }

    internal CampShape Shape { get; }

    /// <summary>The groups were found as camps, but their ties do not bear that out.</summary>
    internal bool IsLeanings { get; private set; }

    /// <summary>For each node with links, its probability of each group. Empty unless they were to be kept.</summary>
    internal float[]?[] Chances { get; private set; } = [];

    internal void KeepChances(LinkedNetwork linked, Membership members)
    {
        var sampledAs = new int[Partition.BlockCount];
        for (int node = 0; node < members.GroupOf.Length; node++)
            sampledAs[Partition.Index[linked.NodeInWhole[node]]] = members.GroupOf[node];
        Chances = new float[Partition.Index.Length][];
        for (int node = 0; node < members.GroupOf.Length; node++)
            Chances[linked.NodeInWhole[node]] = Array.ConvertAll(sampledAs, group => members.Chance(node, group));
    }

    /// <summary>The same groups, in the place of the relaxed reading.</summary>
    internal CampReading AsLeanings(Weighing weighing)
    {
        var copy = (CampReading)MemberwiseClone();
        copy.Weighing = weighing;
        copy.IsLeanings = true;
        return copy;
    }

    internal static CampReading NoGroups(SignedNetwork network)
    {
        var firmness = new double[network.NodeCount];
        Array.Fill(firmness, 1);
        return new(network, null, new(new int[network.NodeCount]), firmness);
    }

    /// <summary>Puts the groups of the linked nodes in terms of the whole network.</summary>
    internal static CampReading Of(SignedNetwork whole, LinkedNetwork linked, Weighing weighing, Membership members)
    {
        var sizes = new int[members.K];
        foreach (byte group in members.GroupOf)
            sizes[group]++;
        int largest = Array.IndexOf(sizes, sizes.Max());
        double expectedSize = 0;
        for (int node = 0; node < members.GroupOf.Length; node++)
            expectedSize += members.Chance(node, largest);

        var groupOf = new int[whole.NodeCount];
        var firmness = new double[whole.NodeCount];
        Array.Fill(groupOf, largest);
        Array.Fill(firmness, (expectedSize + 1) / (members.GroupOf.Length + members.K));
        for (int node = 0; node < members.GroupOf.Length; node++)
        {
            groupOf[linked.NodeInWhole[node]] = members.GroupOf[node];
            firmness[linked.NodeInWhole[node]] = members.Chance(node, members.GroupOf[node]);
        }

        (double, IReadOnlyList<int>) InWhole(RivalSplit rival) =>
            (rival.Weight, whole.BestConnectedFirst(Array.ConvertAll(rival.Moves, node => linked.NodeInWhole[node])));
        return new(whole, weighing, new(groupOf), firmness) { Rivals = members.Rivals.ConvertAll(InWhole) };
    }
}
