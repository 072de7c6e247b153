using Heider.Core;
using Heider.Models;
using Heider.Search;

namespace Heider;

/// <summary>The signed block model at one partition, counted afresh from the links. Cost: O(N + L).</summary>
public sealed class BlockFit
{
    private readonly BlockFitter fitter;
    private double[]? firmness;

    internal BlockFit(
        SignedNetwork network,
        Partition partition,
        BlockModel model = BlockModel.Plain,
        BlockFitter? fitter = null
    )
    {
        partition.CheckCovers(network);
        this.fitter = fitter ?? BlockFitter.For(network, model);
        Partition = partition;
        Model = model;
        Cells = CellCounts.Of(network, partition);
        (Bic, Icl) = this.fitter.Scores(partition, Cells);

        long agreeing = 0;
        foreach (var cell in Cells)
        {
            Frustration += cell.Row == cell.Column ? cell.Negative : cell.Positive;
            RelaxedFrustration += Math.Min(cell.Positive, cell.Negative);
            agreeing += cell.Status == CellStatus.Agrees ? 1 : 0;
            CellsAgainst += cell.Status == CellStatus.Against ? 1 : 0;
            CellsTied += cell.Status == CellStatus.Tied ? 1 : 0;
        }
        long k = partition.BlockCount;
        long judged = k * (k + 1) / 2 - partition.Sizes.AsSpan().Count(1);
        CellsEmpty = judged - agreeing - CellsAgainst - CellsTied;
        Verdict = k switch
        {
            1 => Verdict.NoBlocks,
            _ when agreeing < judged => Verdict.Relaxed,
            2 => Verdict.Strong,
            _ => Verdict.Weak,
        };
    }

    /// <summary>Which theory of balance the partition supports.</summary>
    public Verdict Verdict { get; }

    /// <summary>The blocks.</summary>
    public Partition Partition { get; }

    /// <summary>The model that the scores belong to.</summary>
    public BlockModel Model { get; }

    /// <summary>
    /// For each node, the probability of its block if all other nodes stay where they are; under ICL for a partition
    /// that was only scored. Empty with more than 500 blocks, and where a time limit or a cancellation left no time for
    /// it.
    /// </summary>
    public IReadOnlyList<double> Firmness => firmness ?? SettleFirmness(new(new AssessOptions { Threads = 1 }));

    /// <summary>k(k+1) ln n − 2 ln 𝓛, with n the number of node pairs.</summary>
    public double Bic { get; }

    /// <summary>BIC + 2 Σ N_r ln(N/N_r) + (k−1) ln N.</summary>
    public double Icl { get; }

    /// <summary>The cells, row by row. With more than 500 blocks, only those that hold links.</summary>
    public IReadOnlyList<Cell> Cells { get; }

    /// <summary>No cell holds both signs.</summary>
    public bool Homogeneous => RelaxedFrustration == 0;

    /// <summary>
    /// F, the distance to traditional balance: negative links inside blocks plus positive links between them.
    /// </summary>
    public int Frustration { get; }

    /// <summary>The distance to relaxed balance: the links whose sign is in the minority in their cell.</summary>
    public int RelaxedFrustration { get; }

    /// <summary>The criterion that the search minimised; null for a partition that was only scored.</summary>
    public Criterion? Criterion { get; internal init; }

    /// <summary>
    /// The least value of <see cref="Criterion"/> that the search met at each k. Those next to the chosen k were
    /// searched hardest.
    /// </summary>
    public IReadOnlyDictionary<int, double> ScoreByBlockCount { get; internal init; } = new Dictionary<int, double>();

    internal int CellsAgainst { get; }

    internal int CellsTied { get; }

    internal long CellsEmpty { get; }

    internal double Score(Criterion criterion) => criterion == Heider.Criterion.Icl ? Icl : Bic;

    /// <summary>
    /// Computes the firmness now, under a search's clock. Otherwise it is computed on first use, in O(Lk).
    /// </summary>
    internal double[] SettleFirmness(SearchRun run) =>
        firmness = fitter.Firmness(Criterion ?? Heider.Criterion.Icl, Partition, run);
}
