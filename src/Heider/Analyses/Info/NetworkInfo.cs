using Heider.Analyses;
using Heider.Core;

namespace Heider;

/// <summary>A network's size, components and degrees, and how it was read.</summary>
public sealed class NetworkInfo : AnalysisResult
{
    internal NetworkInfo(SignedNetwork network)
        : base(network)
    {
        Components = network.TieComponents();
        Degrees = DegreeSpread.Of(network);
    }

    /// <summary>The share of pairs that are linked; of ordered pairs, if the network is directed.</summary>
    public double Density =>
        (Network.IsDirected ? Network.Ties!.Length / 2.0 : Network.LinkCount) / Network.PairCount;

    /// <summary>The connected components, largest first.</summary>
    public Partition Components { get; }

    internal DegreeSpread Degrees { get; }

    internal override T Accept<T>(IResultVisitor<T> visitor) => visitor.Visit(this);
}
