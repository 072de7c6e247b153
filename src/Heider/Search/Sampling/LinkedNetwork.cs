using Heider.Models;

namespace Heider.Search;

/// <summary>The part of a network that a model of the signs is about: its nodes that have a link, hubs first.</summary>
internal sealed class LinkedNetwork
{
    private readonly int wholeCount;

    public LinkedNetwork(SignedNetwork whole)
    {
        wholeCount = whole.NodeCount;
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

    /// <summary>For each node of the whole, its number here, or -1.</summary>
    public int[] NodeOfWhole()
    {
        var nodeOf = new int[wholeCount];
        Array.Fill(nodeOf, -1);
        for (int node = 0; node < NodeInWhole.Length; node++)
            nodeOf[NodeInWhole[node]] = node;
        return nodeOf;
    }

    /// <summary>The arcs of the linked pairs; null unless the whole is directed.</summary>
    public Arcs? ArcsOf(SignedNetwork whole)
    {
        if (!whole.IsDirected)
            return null;
        int[] nodeOf = NodeOfWhole();
        var arcs = whole.Ties!.Where(arc => whole.SignOf(arc.Source, arc.Target) != 0);
        return new(
            NodeInWhole.Length,
            [.. arcs.Select(arc => new SignedTie(nodeOf[arc.Source], nodeOf[arc.Target], arc.Sign < 0))]
        );
    }

    /// <summary>A value for every node of the whole. One without links gets the mean.</summary>
    public double[] InWhole(Func<int, double> valueOf)
    {
        var values = new double[wholeCount];
        double sum = 0;
        for (int node = 0; node < NodeInWhole.Length; node++)
            sum += valueOf(node);
        Array.Fill(values, sum / NodeInWhole.Length);
        for (int node = 0; node < NodeInWhole.Length; node++)
            values[NodeInWhole[node]] = valueOf(node);
        return values;
    }
}
