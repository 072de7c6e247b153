namespace Heider.Reports;

/// <summary>A stretch of the matrix's axis: one block, or all the small blocks together.</summary>
internal sealed record Band(string Name, int FirstPlace, int Nodes, double Start, double Length)
{
    public double End => Start + Length;

    public double At(int place) => Start + Length * (place - FirstPlace) / Nodes;
}

/// <summary>Where each node and block lies along both axes of the ordered matrix.</summary>
internal sealed class MatrixAxis
{
    private const int MostBands = 100,
        BandsBeforeTheRest = 24,
        MostSingleNodes = 12;
    private readonly Partition partition;

    /// <param name="network">The links.</param>
    /// <param name="partition">The blocks.</param>
    /// <param name="length">The axis's length.</param>
    /// <param name="toScale">Every node gets the same room. Otherwise small blocks are widened, and bands start at whole numbers.</param>
    public MatrixAxis(SignedNetwork network, Partition partition, double length, bool toScale)
    {
        this.partition = partition;
        Order = NodeOrder(network, partition);
        Place = new int[Order.Length];
        for (int place = 0; place < Order.Length; place++)
            Place[Order[place]] = place;

        int k = partition.BlockCount,
            single = partition.Sizes.Count(size => size == 1);
        Whole = k <= MostBands && (single <= MostSingleNodes || network.NodeCount <= 40) ? k : Math.Min(BandsBeforeTheRest, k - single);
        int[] sizes = Whole == k ? partition.Sizes : [.. partition.Sizes[..Whole], partition.Sizes[Whole..].Sum()];
        double[] weights = Array.ConvertAll(sizes, size => toScale ? size : Math.Sqrt(size));
        double floor = toScale ? 0 : Math.Min(16, 0.6 * length / sizes.Length),
            scale = (length - floor * sizes.Length) / weights.Sum(),
            end = 0;
        for (int band = 0, first = 0; band < sizes.Length; first += sizes[band++])
        {
            double start = toScale ? end : Math.Round(end);
            end += floor + scale * weights[band];
            Bands.Add(
                new(
                    band < Whole ? Invariant($"{band + 1}") : Invariant($"{band + 1}–{k}"),
                    first,
                    sizes[band],
                    start,
                    (toScale ? end : Math.Round(end)) - start
                )
            );
        }

        (Positive, Negative) = (new int[sizes.Length, sizes.Length], new int[sizes.Length, sizes.Length]);
        foreach (var (source, target, sign) in network.Links)
        {
            var (counts, r, s) = (sign > 0 ? Positive : Negative, BandOf(source), BandOf(target));
            counts[s, r] = ++counts[r, s];
        }
    }

    public int[] Order { get; }

    public int[] Place { get; }

    /// <summary>How many blocks have a band of their own.</summary>
    public int Whole { get; }

    public List<Band> Bands { get; } = [];

    public int[,] Positive { get; }

    public int[,] Negative { get; }

    /// <summary>Block after block, the best-connected members first.</summary>
    public static int[] NodeOrder(SignedNetwork network, Partition partition) =>
        [.. partition.Members().SelectMany(network.BestConnectedFirst)];

    public int BandOf(int node) => Math.Min(partition.Index[node], Whole);

    public double At(int node) => Bands[BandOf(node)].At(Place[node]);
}
