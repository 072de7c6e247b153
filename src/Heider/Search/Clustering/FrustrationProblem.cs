using Heider.Core;
using Heider.Models;

namespace Heider.Search;

/// <summary>
/// Least F or G(α) on one network: the best partition and the best lower bound so far, which each method may improve.
/// Both are kept in whole-number <see cref="LinkCosts"/>, so that "proved" rests on no tolerance.
/// </summary>
internal sealed class FrustrationProblem
{
    // What every partition of the kernel pays for the links that were contracted or cancelled.
    private readonly double kernelOffset;
    private int[] searched;

    /// <param name="network">The links.</param>
    /// <param name="options">The seed and the effort.</param>
    /// <param name="run">The clock and the threads.</param>
    /// <param name="costs">Those of F when null.</param>
    /// <param name="mostBlocks">At least 1; null for any number.</param>
    public FrustrationProblem(
        SignedNetwork network,
        SearchOptions options,
        SearchRun run,
        LinkCosts? costs = null,
        int? mostBlocks = null
    )
    {
        Network = network;
        Options = options;
        Run = run;
        MostBlocks = Math.Min(mostBlocks ?? int.MaxValue, network.NodeCount);
        Costs = costs ?? new(network, null);
        var whole = WeightedGraph.Of(network, Costs);
        Kernel = Kernel.Of(whole, blocksAreFree: !IsLimited);
        if (Kernel.Graph != whole)
            Scratch<double>.Return(whole.Weights);

        // With each of its nodes in a block of its own, the kernel misplaces all its positive links.
        kernelOffset = Costs.Of(Kernel.NodeOf) - Kernel.Graph.PositiveWeight();

        Best = new int[network.NodeCount];
        searched = Best;
        Cost = Costs.Of(Best);
        LeastCost = MostBlocks == 1 ? Cost : 0;
    }

    public SignedNetwork Network { get; }

    public SearchOptions Options { get; }

    public SearchRun Run { get; }

    public LinkCosts Costs { get; }

    public WeightedGraph Graph => field ??= WeightedGraph.Of(Network, Costs);

    public Kernel Kernel { get; }

    public int MostBlocks { get; }

    public bool IsLimited => MostBlocks < Network.NodeCount;

    public int[] Best { get; private set; }

    /// <summary>The cost of the best partition.</summary>
    public long Cost { get; private set; }

    /// <summary>No partition costs less.</summary>
    public long LeastCost { get; private set; }

    public bool Proved => Costs.Proves(LeastCost, Cost);

    /// <summary>F or G(α) at the best partition.</summary>
    public double Value => Misplaced.In(Network, Best).Value(Costs.Alpha);

    /// <summary>F or G(α) as <see cref="Search"/> left it, whatever was found later.</summary>
    public double SearchedValue => Misplaced.In(Network, searched).Value(Costs.Alpha);

    /// <summary>A bound on F or G(α). It reaches <see cref="Value"/> only with a proof.</summary>
    public double LowerBound => Proved ? Value : Math.Min(Costs.LeastValueAt(LeastCost), Math.BitDecrement(Value));

    /// <summary>Keeps a partition if it is better and has few enough blocks.</summary>
    public void Offer(int[] blockOf)
    {
        long offered = Costs.Of(blockOf);
        if (offered >= Cost || (IsLimited && new Partition(blockOf).BlockCount > MostBlocks))
            return;
        Best = blockOf;
        Cost = offered;
    }

    /// <summary>Offers a partition of the kernel, and gives it back in the form that was offered.</summary>
    public int[] OfferFromKernel(int[] blockOf)
    {
        // Negative links between the kernel's positive parts were dropped on the promise that the parts stay apart.
        blockOf = IsLimited ? blockOf : Kernel.Graph.PositiveParts(blockOf).PartOf;
        Offer(Kernel.Lift(blockOf));
        return blockOf;
    }

    /// <summary>Takes a lower bound on the kernel's cost.</summary>
    public void RaiseFromKernel(double bound) => Raise(bound + kernelOffset);

    /// <summary>Takes a lower bound on the cost, and rounds it up unless its fraction may be rounding error.</summary>
    public void Raise(double bound)
    {
        double safe = bound - 1e-4 - 1e-12 * bound;
        LeastCost = Math.Max(LeastCost, (long)Math.Ceiling(safe));
    }

    /// <summary>
    /// The recipe behind every least F that is reported: search, bound, and anneal if the bound leaves a gap.
    /// </summary>
    public FrustrationProblem Solve() => Search().PackCycles().Anneal();

    /// <summary>The first step alone, for starts and for the many networks of a test. It gives no bound.</summary>
    public FrustrationProblem Search()
    {
        // Whatever else happens, a balanced network is found to be balanced. With free blocks its kernel has no
        // negative link.
        var sides = MostBlocks == 2 ? new LinkGraph(Kernel.Graph, twoBlocks: true) : null;
        if (IsLimited || !Kernel.Graph.HasNegativeLink())
            Offer(Kernel.Lift(sides?.Blocks(_ => true) ?? Kernel.Graph.PositiveParts().PartOf));
        if (!Proved)
        {
            var search = new MultilevelSearch(Kernel.Graph, MostBlocks, Costs.Typical, Run.Share(0.8));
            OfferFromKernel(search.Run(Options.Effort, new(Options.Seed), "Searching for the least frustration"));
        }
        searched = Best;
        return this;
    }

    /// <summary>The best partition as one of the kernel, with its blocks numbered from 0.</summary>
    public int[] BestInKernel() => Kernel.Project(Best);

    public FrustrationProblem PackCycles()
    {
        if (Proved)
            return this;

        // Search found the network unbalanced, which is a proof when blocks are free or two.
        if (!IsLimited || MostBlocks == 2)
            Raise(Costs.Least);
        if (Proved || Run.ShouldStop())
            return this;

        long stepsPerLink = Options.Effort switch
        {
            Effort.Quick => 20,
            Effort.Normal => 32,
            _ => 2000,
        };
        using var packing = new CyclePacking(Kernel.Graph, twoBlocks: MostBlocks == 2);
        RaiseFromKernel(packing.Bound(stepsPerLink * (Network.LinkCount + 300_000L), Run));
        return this;
    }

    /// <summary>
    /// The best partition. With free blocks it is in its finest form, each block connected by positive links.
    /// </summary>
    public Partition BestPartition()
    {
        if (IsLimited)
            return new(Best);
        if (Network.Ties is null)
            return Network.PositiveParts(Best);
        var graph = Costs.Alpha != 1 ? Graph : WeightedGraph.Of(Network, new LinkCosts(Network, null));
        return new(graph.PositiveParts(Best).PartOf);
    }

    /// <summary>The slower search that a dense network needs, unless the bound has settled it.</summary>
    private FrustrationProblem Anneal()
    {
        if (Proved || !DenseSearch.Suits(Kernel.Graph))
            return this;
        var search = new MultilevelSearch(Kernel.Graph, MostBlocks, Costs.Typical, Run.Share(0.8));
        int[] best = search.AnnealIfDense(BestInKernel(), Options.Effort, Rng.ForTask(Options.Seed, 0), "Annealing");
        OfferFromKernel(best);
        return this;
    }
}
