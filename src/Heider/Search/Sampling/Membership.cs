using Heider.Core;
using Heider.Models;

namespace Heider.Search;

/// <summary>
/// Each node's likeliest group and the posterior probability of that group, over all the modes that were found, each
/// weighted by its evidence.
/// </summary>
internal sealed class Membership
{
    private const double NegligibleWeight = 1e-4;
    private readonly int width;
    private readonly float[] chances;

    /// <param name="linked">The links.</param>
    /// <param name="modes">A model at each mode, all with one k, and the mode's weight; the greatest first.</param>
    /// <param name="clusters">The sets of nodes that may move as one.</param>
    /// <param name="sweeps">For all the modes together.</param>
    /// <param name="rng">The random numbers.</param>
    /// <param name="run">The clock.</param>
    public Membership(
        LinkedNetwork linked,
        List<Weighted<SignModel>> modes,
        List<int[]> clusters,
        int sweeps,
        Rng rng,
        SearchRun run
    )
    {
        K = modes[0].Mode.K;
        width = SignModel.Padded(K);
        byte[] start = [.. modes[0].Mode.GroupOf];
        var rivals = new RivalSplits(clusters);
        chances = [];
        double total = 0;
        double roots = 0;
        foreach (var (_, weight) in modes)
            roots += Math.Sqrt(weight);
        foreach (var (model, weight) in modes.FindAll(mode => mode.Weight > NegligibleWeight))
        {
            int own = (int)Math.Ceiling(sweeps * Math.Sqrt(weight) / roots);
            var draws = Sample(linked, model, clusters, own, rng, run);
            if (total == 0)
                chances = draws.Weighted(weight);
            else
                draws.AddTo(chances, weight);
            rivals.Add(draws.Kept, weight);
            total += weight;
        }
        foreach (ref float chance in chances.AsSpan(0, start.Length * width))
            chance /= (float)total;
        GroupOf = LikeliestGroups(start, linked.Components);
        if (modes[0].Mode is GroupModel { KeepsShares: false })
            FillEmptyGroups(GroupOf);
        Rivals = rivals.To(GroupOf);
    }

    public int K { get; }

    public byte[] GroupOf { get; }

    public List<RivalSplit> Rivals { get; }

    public float Chance(int node, int r) => Math.Min(chances[node * width + r], 1);

    private static KeptDraws Sample(
        LinkedNetwork linked,
        SignModel model,
        List<int[]> clusters,
        int sweeps,
        Rng rng,
        SearchRun run
    )
    {
        new GibbsSampler(model, rng).Run(sweeps / 8, null, run);
        var draws = new KeptDraws(linked, model.K, sweeps);
        new GibbsSampler(model, rng) { Clusters = new(model, clusters) }.Run(sweeps, draws, run);
        return draws;
    }

    private byte[] LikeliestGroups(byte[] start, Partition components)
    {
        var groupOf = new byte[start.Length];
        for (int node = 0; node < groupOf.Length; node++)
        {
            for (int r = 1; r < K; r++)
                groupOf[node] = Chance(node, r) > Chance(node, groupOf[node]) ? (byte)r : groupOf[node];
        }

        // A smaller component may swap the names of its groups, which blurs them into one. So it keeps its split.
        foreach (int[] members in components.Members().AsSpan(1))
            Adopt(start, members, groupOf);
        return groupOf;
    }

    private void Adopt(byte[] split, int[] members, byte[] groupOf)
    {
        var overlap = new float[K * K];
        foreach (int node in members)
        {
            for (int s = 0; s < K; s++)
                overlap[split[node] * K + s] += Chance(node, s);
        }
        var names = new int[K];
        GroupMatching.Match(overlap, K, names);
        foreach (int node in members)
            groupOf[node] = (byte)names[split[node]];
    }

    /// <summary>A group that is nobody's likeliest gets the node that suits it best.</summary>
    private void FillEmptyGroups(byte[] groupOf)
    {
        var sizes = new int[K];
        foreach (byte group in groupOf)
            sizes[group]++;
        for (int empty; (empty = Array.IndexOf(sizes, 0)) >= 0;)
        {
            int best = -1;
            for (int node = 0; node < groupOf.Length; node++)
            {
                if (sizes[groupOf[node]] > 1 && (best < 0 || Chance(node, empty) > Chance(best, empty)))
                    best = node;
            }
            sizes[groupOf[best]]--;
            sizes[empty]++;
            groupOf[best] = (byte)empty;
        }
    }
}
