namespace Heider.Analyses;

/// <summary>Each node's in- and out-degree by sign.</summary>
internal sealed record ArcDegrees(int[] PositiveIn, int[] PositiveOut, int[] NegativeIn, int[] NegativeOut)
{
    /// <summary>Null unless the network is directed.</summary>
    public static ArcDegrees? Of(SignedNetwork network)
    {
        if (!network.IsDirected)
            return null;
        int size = network.NodeCount;
        var degrees = new ArcDegrees(new int[size], new int[size], new int[size], new int[size]);
        foreach (var arc in network.EachTie)
        {
            (arc.Sign < 0 ? degrees.NegativeIn : degrees.PositiveIn)[arc.Target]++;
            (arc.Sign < 0 ? degrees.NegativeOut : degrees.PositiveOut)[arc.Source]++;
        }
        return degrees;
    }
}
