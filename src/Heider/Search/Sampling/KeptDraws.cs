using Heider.Models;

namespace Heider.Search;

/// <summary>Marginals, and evenly spaced partitions that show which nodes move together.</summary>
internal sealed class KeptDraws : Marginals
{
    private const int MostKept = 400;
    private const int MostBytesKept = 1 << 22;
    private readonly int spacing;

    public KeptDraws(LinkedNetwork linked, int k, int sweeps)
        : base(linked.Network.NodeCount, k)
    {
        spacing = 1 + sweeps / Math.Clamp(MostBytesKept / Nodes, 1, MostKept);

        // The largest component names the groups, so that the doubt about the others is all theirs.
        if (linked.Components.BlockCount > 1)
            Votes = Array.ConvertAll(linked.Components.Index, component => component == 0 ? 1 : 0.1f / Nodes);
    }

    public List<byte[]> Kept { get; } = [];

    public override void Take(SignModel model, double surprise)
    {
        if (Draws % spacing == 0)
            Kept.Add([.. model.GroupOf]);
        base.Take(model, surprise);
    }

    /// <summary>Turns the sums, in place, into probabilities times a weight.</summary>
    public float[] Weighted(double weight)
    {
        foreach (ref float sum in Sums.AsSpan(0, Nodes * Width))
            sum *= (float)(weight / Draws);
        return Sums;
    }

    /// <summary>Renames the groups to agree with another mode's probabilities, and adds these to them.</summary>
    public void AddTo(float[] chances, double weight)
    {
        var overlap = new float[K * K];
        for (int node = 0; node < Nodes; node++)
        {
            int r = Likeliest(node);
            float vote = (Votes?[node] ?? 1) * this[node, r];
            for (int s = 0; s < K; s++)
                overlap[r * K + s] += vote * chances[node * Width + s];
        }
        var names = new int[K];
        GroupMatching.Match(overlap, K, names);
        for (int node = 0; node < Nodes; node++)
        {
            for (int r = 0; r < K; r++)
                chances[node * Width + names[r]] += (float)weight * this[node, r];
        }
        foreach (byte[] draw in Kept)
        {
            foreach (ref byte group in draw.AsSpan())
                group = (byte)names[group];
        }
    }
}
