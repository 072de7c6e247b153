using Heider.Core;

namespace Heider.Reports;

/// <summary>
/// A stretch of the matrix's axis: a group, the part of a block that lies in a group, or several small ones.
/// </summary>
/// <param name="Name">Such as "camp 1, block 3".</param>
/// <param name="Number">What is written beside it.</param>
/// <param name="FirstPlace">The place of its first node in the order.</param>
/// <param name="Nodes">How many nodes it holds.</param>
internal sealed record Band(string Name, string Number, int FirstPlace, int Nodes)
{
    public double Start { get; init; }

    public double Length { get; init; }

    public double End => Start + Length;

    public double Middle => Start + Length / 2;

    public double At(int place) => Start + Length * (place - FirstPlace) / Nodes;
}

/// <summary>
/// Where each node lies along both axes of the matrix: by group, block, negativity where that is the answer, and known
/// group, then the best connected first.
/// </summary>
internal sealed class MatrixAxis
{
    private const int MostBands = 100;
    private const int GroupsBeforeTheRest = 24;
    private const int MostSingleNodes = 12;

    private readonly SignedNetwork network;
    private readonly Grouping grouping;
    private readonly int[] placeOf;
    private readonly int[] bandOf;
    private readonly int wholeBlocks;

    /// <param name="network">The links.</param>
    /// <param name="grouping">The groups, and the blocks inside them.</param>
    /// <param name="length">The axis's length.</param>
    /// <param name="toScale">
    /// Every node gets the same room. Otherwise small bands are widened, and start at whole numbers.
    /// </param>
    public MatrixAxis(SignedNetwork network, Grouping grouping, double length, bool toScale)
    {
        this.network = network;
        this.grouping = grouping;
        WholeGroups = CountWholeGroups();
        wholeBlocks = Math.Max(1, MostBands / (WholeGroups + 1));
        Order =
        [
            .. Enumerable.Range(0, network.NodeCount)
                .OrderBy(node => grouping.Partition.Index[node])
                .ThenBy(node => grouping.Blocks?.Index[node] ?? 0)
                .ThenByDescending(Negativity)
                .ThenBy(node => grouping.KnownColours?.Rank(node) ?? 0)
                .ThenByDescending(network.Degree),
        ];

        placeOf = new int[Order.Length];
        bandOf = new int[Order.Length];
        Bands = Spaced(CutIntoBands(), length, toScale);
        Groups = [.. Bands.GroupBy(band => GroupOf(Order[band.FirstPlace])).Select(Joined)];
    }

    public int[] Order { get; }

    /// <summary>How many groups have a stretch of their own. The rest share the last.</summary>
    public int WholeGroups { get; }

    public List<Band> Groups { get; }

    /// <summary>The groups, cut by the blocks if there are any.</summary>
    public List<Band> Bands { get; }

    public int GroupOf(int node) => Math.Min(grouping.Partition.Index[node], WholeGroups);

    public int BandOf(int node) => bandOf[node];

    public double At(int node) => Bands[bandOf[node]].At(placeOf[node]);

    /// <summary>Where a node's stretch ends.</summary>
    public double After(int node) => Bands[bandOf[node]].At(placeOf[node] + 1);

    /// <summary>A sum over the links from each stretch to each other, given each node's stretch.</summary>
    public double[,] Sum(Func<Tie, double> term, int stretches, Func<int, int> stretchOf)
    {
        var sums = new double[stretches, stretches];
        foreach (var link in network.EachTie)
        {
            int r = stretchOf(link.Source);
            int s = stretchOf(link.Target);
            sums[r, s] += term(link);
            if (!network.IsDirected)
                sums[s, r] = sums[r, s];
        }
        return sums;
    }

    // Nodes without links go last, since nothing is known of them.
    private double Negativity(int node) =>
        grouping.ShowsNegativity && network.Degree(node) > 0 ? grouping.Negativity[node] : 0;

    private int CountWholeGroups()
    {
        int k = grouping.Partition.BlockCount;
        int single = grouping.Partition.Sizes.Count(size => size == 1);
        bool allFit = k <= MostBands && (single <= MostSingleNodes || network.NodeCount <= 40);
        return allFit || grouping.Rule == LinkRule.Pattern ? k : Math.Min(GroupsBeforeTheRest, k - single);
    }

    private List<Band> CutIntoBands()
    {
        var bands = new List<Band>();
        int place = 0;
        foreach (var nodes in Order.GroupBy(node => (Group: GroupOf(node), Block: BlockOf(node))))
        {
            var band = GroupBand(nodes.Key.Group, place, nodes.Count());
            if (nodes.Key.Block is { } block)
                band = BlockBand(band, block);
            foreach (int node in nodes)
            {
                placeOf[node] = place++;
                bandOf[node] = bands.Count;
            }
            bands.Add(band);
        }
        return bands;
    }

    private int? BlockOf(int node) =>
        grouping.Blocks is { } blocks && GroupOf(node) < WholeGroups ? Math.Min(blocks.Index[node], wholeBlocks) : null;

    private Band GroupBand(int group, int firstPlace, int nodes)
    {
        var partition = grouping.Partition;
        string number = Invariant($"{partition.NumberOf(group)}");
        string name = grouping.Rule == LinkRule.None ? "the network" : grouping.NameOf(group);
        if (group < WholeGroups)
            return new(name, number, firstPlace, nodes);
        string range = Invariant($"{number}–{partition.NumberOf(partition.BlockCount - 1)}");
        return new($"{(grouping.IsSplinter(group) ? "splinter" : grouping.Noun)}s {range}", range, firstPlace, nodes);
    }

    private Band BlockBand(Band group, int block)
    {
        string number = block < wholeBlocks ? Invariant($"{block + 1}") : "";
        string name = block < wholeBlocks ? $"block {number}" : "small blocks";
        return group with { Name = grouping.Rule == LinkRule.None ? name : $"{group.Name} ({name})", Number = number };
    }

    private Band Joined(IGrouping<int, Band> bands)
    {
        var first = bands.First();
        var group = GroupBand(bands.Key, first.FirstPlace, bands.Sum(band => band.Nodes));
        return group with { Start = first.Start, Length = bands.Last().End - first.Start };
    }

    private List<Band> Spaced(List<Band> bands, double length, bool toScale)
    {
        double Weight(Band band) => toScale ? band.Nodes : Math.Sqrt(band.Nodes);
        double Snapped(double at) => toScale ? at : Math.Round(at);
        double widest = grouping.Blocks is null ? 16 : 3;
        double floor = toScale ? 0 : Math.Min(widest, 0.6 * length / bands.Count);
        double scale = (length - floor * bands.Count) / bands.Sum(Weight);
        double end = 0;
        for (int i = 0; i < bands.Count; i++)
        {
            double start = Snapped(end);
            end += floor + scale * Weight(bands[i]);
            bands[i] = bands[i] with { Start = start, Length = Snapped(end) - start };
        }
        return bands;
    }
}
