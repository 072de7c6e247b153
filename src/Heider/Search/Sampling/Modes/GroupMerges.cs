using Heider.Models;

namespace Heider.Search;

/// <summary>Merges the groups whose difference adds least to the evidence.</summary>
internal sealed class GroupMerges
{
    private const float Negligible = 0.01f;
    private readonly GroupModel model;
    private readonly GroupCounts counts;

    // Nodes that waver between two groups add entropy, which a merge gives up.
    private readonly double[,] entropy;

    private GroupMerges(Posterior posterior)
    {
        model = posterior.Model;
        counts = model.State.Counts.Copy();
        entropy = EntropyBetweenGroups(posterior);
    }

    /// <summary>The last partition drawn, merged down to this many groups.</summary>
    public static byte[] Down(Posterior posterior, int groups)
    {
        var merges = new GroupMerges(posterior);
        var into = new byte[posterior.K];
        for (int r = 0; r < into.Length; r++)
            into[r] = (byte)r;
        for (int left = posterior.K; left > groups; left--)
        {
            var (kept, merged, _) = merges.Cheapest();
            merges.Merge(kept, merged);
            into.AsSpan().Replace((byte)merged, (byte)kept);
        }

        var number = new byte[into.Length];
        byte used = 0;
        for (int r = 0; r < into.Length; r++)
            number[r] = into[r] == r ? used++ : number[into[r]];
        return Array.ConvertAll(posterior.Model.GroupOf, group => number[group]);
    }

    /// <summary>How many groups are left, from 2 on, once every merge that does not clearly lose is made.</summary>
    public static int GroupsWorthKeeping(Posterior posterior)
    {
        var merges = new GroupMerges(posterior);
        int left = posterior.K;
        for (; left > 2; left--)
        {
            var (kept, merged, gain) = merges.Cheapest();

            // The entropy comes from few samples, so it is known to about the root of the nodes involved.
            if (gain < -Math.Sqrt(merges.counts.Sizes[kept] + merges.counts.Sizes[merged]))
                break;
            merges.Merge(kept, merged);
        }
        return left;
    }

    private static double[,] EntropyBetweenGroups(Posterior posterior)
    {
        var entropy = new double[posterior.K, posterior.K];
        byte[] groupOf = posterior.Model.GroupOf;
        for (int node = 0; node < groupOf.Length; node++)
        {
            // A node is in its own group as often as its probability says, so the sum over nodes has the right mean.
            int r = groupOf[node];
            float own = Math.Max(posterior[node, r], Negligible);
            for (int s = 0; s < posterior.K; s++)
            {
                float other = posterior[node, s];
                if (s != r && other > Negligible * own)
                    entropy[r, s] += InlineLog.Of(1 + other / own);
            }
        }
        return entropy;
    }

    private (int Kept, int Merged, double Gain) Cheapest()
    {
        int[] sizes = counts.Sizes;
        var trial = counts.Copy();
        (int Kept, int Merged, double Gain) cheapest = (0, 0, double.NegativeInfinity);
        for (int s = 1; s < counts.K; s++)
        {
            for (int r = 0; r < s; r++)
            {
                if (sizes[r] == 0 || sizes[s] == 0)
                    continue;
                trial.Merge(r, s);
                double signs = model.LogLikelihoodAround(trial, r, s) - model.LogLikelihoodAround(counts, r, s);
                trial.Restore(r, counts);
                trial.Restore(s, counts);
                double gain = signs + LogMath.Choose(sizes[r] + sizes[s], sizes[r]) - entropy[r, s] - entropy[s, r];
                if (gain > cheapest.Gain)
                    cheapest = (r, s, gain);
            }
        }
        return cheapest;
    }

    private void Merge(int kept, int merged)
    {
        counts.Merge(kept, merged);
        for (int t = 0; t < counts.K; t++)
        {
            entropy[kept, t] += entropy[merged, t];
            entropy[t, kept] += entropy[t, merged];
        }
    }
}
