namespace Heider.Search;

/// <summary>The part of a network that a model of the signs is about: its nodes that have a link, hubs first.</summary>
internal sealed class LinkedNetwork
{
    public LinkedNetwork(SignedNetwork whole)
    {
        int[] ranked = SweepOrder.ByFallingDegree(whole);
        int linked = ranked.Length;
        while (linked > 0 && whole.Degree(ranked[linked - 1]) == 0)
            linked--;
        NodeInWhole = ranked[..linked];
        IndependentRuns.Arrange(whole, NodeInWhole);
        Network = whole.Renumbered(NodeInWhole);
        Components = Network.Components();
    }

    public SignedNetwork Network { get; }

    public int[] NodeInWhole { get; }

    /// <summary>The largest is the first.</summary>
    public Partition Components { get; }
}
