using Heider.Core;
using Heider.Models;

namespace Heider.Search;

/// <summary>Finds modes of one model's posterior, by letting starts of several kinds settle.</summary>
/// <param name="network">The links.</param>
/// <param name="factory">The model.</param>
/// <param name="starts">The partitions of least frustration found.</param>
/// <param name="schedule">How much work to do.</param>
/// <param name="run">The clock.</param>
internal sealed class ModeFinder(
    SignedNetwork network,
    GroupModelFactory factory,
    FrustrationStarts starts,
    Schedule schedule,
    SearchRun run
)
{
    // Two models whose evidence at a mode differs by less than this share have much the same posterior there.
    private const double AlikeShare = 0.02;
    private const int SplitKinds = (int)GroupSplit.Misfit + 1;

    /// <summary>
    /// Samples from a mode, which may be another model's, for the schedule's sweeps or a multiple of them.
    /// </summary>
    public Mode Settle(Mode mode, Rng rng, int multiple = 1) => Settle(mode.State(network), rng, multiple);

    public Mode Settle(GroupState start, Rng rng, int multiple = 1)
    {
        var model = factory(start);
        var sampler = new GibbsSampler(model, rng);
        int sweeps = schedule.Settling(start.K);
        sampler.Run(multiple * sweeps, null, run);

        // Rough evidence grows with the stretch that it is taken over, so stretches of one length are averaged.
        double sum = 0;
        for (int stretch = 1; ; stretch++)
        {
            using var posterior = new Posterior(model);
            sampler.Run(sweeps, posterior, run);
            sum += posterior.RoughEvidence();
            if (stretch == multiple)
                return new(posterior, sum / multiple);
        }
    }

    /// <summary>
    /// A start from the k largest blocks of the least frustration; null if it has too few. The other nodes go to the
    /// last group or are dealt out, whichever the model prefers.
    /// </summary>
    public GroupModel? LargestBlocks(int k)
    {
        int blocks = starts.For(k).BlockCount;
        if (blocks < k)
            return null;
        List<Func<int, byte[]>> ways = [starts.Lumped];
        if (k > 2 && blocks > k)
            ways.Add(starts.DealtOut);
        if (k > 2 && starts.EvenClusters > k)
            ways.Add(starts.Evened);
        var models = new GroupModel[ways.Count];
        run.For(
            ways.Count,
            at => models[at] = factory(new(network, ways[at](k), k)),
            worthSharing: schedule.IsLarge
        );
        return models.MaxBy(model => model.LogJoint());
    }

    public Mode? FromLargestBlocks(int k, Rng rng) => LargestBlocks(k) is { } start ? Settle(start.State, rng) : null;

    /// <summary>Splits some groups of a mode, and merges back to k if that makes too many.</summary>
    /// <param name="mode">Where to start; null for one group.</param>
    /// <param name="k">The groups wanted.</param>
    /// <param name="splits">How many groups to split; at least enough to reach k are.</param>
    /// <param name="turn">Chooses the kind of split.</param>
    /// <param name="rng">The random numbers.</param>
    public Mode Regroup(Mode? mode, int k, int splits, int turn, Rng rng)
    {
        byte[] groupOf = mode is null ? new byte[network.NodeCount] : [.. mode.GroupOf];
        int groups = mode?.K ?? 1;
        int wanted = Math.Min(Math.Max(groups + splits, k), Math.Min(groupOf.Length, GroupState.MostGroups));
        while (groups < wanted)
            groups = Split(groupOf, groups, wanted - groups, (GroupSplit)(turn % SplitKinds), rng);
        if (groups > k)
        {
            using var tooMany = Sample(factory(new(network, groupOf, groups)), schedule.Settling(groups), rng);
            groupOf = GroupMerges.Down(tooMany, k);
        }
        return Settle(new GroupState(network, groupOf, k), rng);
    }

    /// <summary>What another model's mode promises under this one, were it as wide. Cost: O(k²).</summary>
    public double RoughEvidence(Mode mode) =>
        mode.RoughEvidence - mode.LogJoint + factory(new(network, mode.GroupOf, mode.Counts)).LogJoint();

    /// <summary>Another model's mode as this one's, unless the two would place the nodes differently.</summary>
    public Mode? Adopt(Mode mode)
    {
        double change = RoughEvidence(mode) - mode.RoughEvidence;
        return Math.Abs(change) < AlikeShare * mode.RoughEvidence ? mode.ShiftedBy(change) : null;
    }

    public int GroupsWorthKeeping(Mode mode, Rng rng)
    {
        using var posterior = Sample(factory(mode.State(network)), schedule.Settling(mode.K), rng);
        return GroupMerges.GroupsWorthKeeping(posterior);
    }

    private Posterior Sample(GroupModel model, int sweeps, Rng rng)
    {
        var posterior = new Posterior(model);
        var sampler = new GibbsSampler(model, rng);
        sampler.Run(sweeps, null, run);
        sampler.Run(sweeps, posterior, run);
        return posterior;
    }

    /// <returns>The new number of groups.</returns>
    private int Split(byte[] groupOf, int groups, int most, GroupSplit kind, Rng rng)
    {
        var state = new GroupState(network, [.. groupOf], groups);
        var splits = new GroupSplits(state, starts.Clusters, rng, run);

        // A random order that favours the large groups.
        int[][] members = Array.FindAll(state.Members(), group => group.Length > 1);
        double[] waits = Array.ConvertAll(members, group => -Math.Log(rng.NextDouble()) / Math.Sqrt(group.Length));
        foreach (int[] group in members.SortedBy(group => waits[Array.IndexOf(members, group)]).Take(most))
        {
            foreach (int node in run.ShouldStop() ? group[..1] : splits.Leavers(group, kind))
                groupOf[node] = (byte)groups;
            groups++;
        }
        return groups;
    }
}
