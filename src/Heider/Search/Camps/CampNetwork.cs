using Heider.Core;

namespace Heider.Search;

/// <summary>
/// The part of a network that the model of the signs is about: its nodes that have a link, hubs first.
/// </summary>
internal sealed class CampNetwork
{
    public CampNetwork(SignedNetwork whole)
    {
        int[] ranked = SweepOrder.ByFallingDegree(whole);
        int linked = ranked.Length;
        while (linked > 0 && whole.Degree(ranked[linked - 1]) == 0)
            linked--;
        NodeInWhole = ranked[..linked];
        Network = whole.Renumbered(NodeInWhole);
        AllNodes = DisjointSets.Identity(linked);
        int[][] components = Network.Components().Members();
        LargestComponent = components.Length > 0 ? components[0] : [];
        SmallerComponents = components.Length > 0 ? components[1..] : [];
    }

    public SignedNetwork Network { get; }

    public int[] NodeInWhole { get; }

    public int[] AllNodes { get; }

    public int[] LargestComponent { get; }

    public int[][] SmallerComponents { get; }
}
