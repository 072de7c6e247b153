using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Heider.Core;

namespace Heider.Models;

/// <summary>Sets a model up at a partition.</summary>
internal delegate GroupModel GroupModelFactory(GroupState state);

/// <summary>
/// A model in which a sign depends only on the groups of its two ends, and whose chances can be integrated out. Such a
/// model has an evidence. It need give only <see cref="LogLikelihood"/> and <see cref="DrawChances"/>. No group is ever
/// empty, and the groups' shares of the nodes have a flat prior.
/// </summary>
internal abstract class GroupModel : SignModel
{
    private const int ShortRun = 4;
    private readonly int[] sizes;
    private readonly float[] logShares;
    private readonly int width;
    private byte[] before = [];

    protected GroupModel(GroupState state)
        : base(state.Network, state.GroupOf)
    {
        State = state;
        sizes = state.Counts.Sizes;
        width = Padded(state.K);
        logShares = new float[width];
        logShares.AsSpan(state.K).Fill(Never);
        Chances = new(state);
    }

    public GroupState State { get; }

    public sealed override int[] Sizes => sizes;

    public sealed override int LabelCount => sizes.Length;

    /// <summary>The chance of each sign in each cell, as last drawn.</summary>
    public CellChances Chances { get; }

    /// <summary>ln Z: the probability of the signs given these counts, with the chances integrated out.</summary>
    public abstract double LogLikelihood(GroupCounts counts);

    /// <summary>The terms of <see cref="LogLikelihood"/> that depend on two groups, where fewer are quicker.</summary>
    public virtual double LogLikelihoodAround(GroupCounts counts, int r, int s) => LogLikelihood(counts);

    /// <summary>ln(prior × Z / Z₀) of the present labelled partition.</summary>
    public double LogJoint() =>
        SignEvidence.PartitionPrior(sizes) + LogLikelihood(State.Counts) - OneChance.LogLikelihood(Network);

    public float LogShare(int r) => logShares[r];

    public sealed override double LogJointAround(int r, int s) =>
        sizes[r] == 0 || sizes[s] == 0
            ? double.NegativeInfinity
            : LogLikelihoodAround(State.Counts, r, s) + LogMath.Factorial(sizes[r]) + LogMath.Factorial(sizes[s]);

    public sealed override void DrawParameters(Rng rng) => DrawParameters(new(State.Counts, State.Counts, 1), rng);

    public void DrawParameters(TemperedCounts counts, Rng rng)
    {
        Span<double> members = stackalloc double[sizes.Length];
        for (int r = 0; r < members.Length; r++)
            members[r] = counts.Size(r);
        if (!KeepsShares || logShares[0] == 0)
            Draws.LogShares(members, logShares, rng);
        DrawChances(counts, rng);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public sealed override void LogOdds(int first, int count, ref float rows) =>
        Chances.SumOverLinks(first, count, ref logShares[0], ref rows);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public sealed override void Place(int first, Span<int> labels, ref float chances)
    {
        int[] members = sizes;
        var groups = GroupOf.AsSpan(first, labels.Length);
        for (int at = 0; at < labels.Length; at++)
        {
            // The last member stays. So does a node whose label, by rounding, came from the padding.
            int own = groups[at];
            int group = labels[at];
            if (members[own] == 1 || (uint)group >= (uint)members.Length)
            {
                labels[at] = own;
                for (int r = 0; r < width; r++)
                    Unsafe.Add(ref chances, at * width + r) = r == own ? 1 : 0;
                continue;
            }

            // Short runs are of linked nodes, which seldom move. If nothing is stored, the next run need not wait.
            if (labels.Length < ShortRun && group == own)
                continue;
            groups[at] = (byte)group;
            members[own]--;
            members[group]++;
        }
    }

    public sealed override void BeginSweep()
    {
        if (before.Length == 0)
            before = new byte[GroupOf.Length];
        GroupOf.CopyTo(before, 0);
    }

    public sealed override void EndSweep() => State.RecountCells(before);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public sealed override void AddGroupChances(int count, ref float chances, ref float sums)
    {
        for (uint at = 0; at < count * width; at += Lanes)
            (Vector256.LoadUnsafe(ref sums, at) + Vector256.LoadUnsafe(ref chances, at)).StoreUnsafe(ref sums, at);
    }

    public sealed override void Move(int node, int group) => State.Move(node, group);

    public sealed override void Rename(ReadOnlySpan<int> names)
    {
        foreach (ref byte group in GroupOf.AsSpan())
            group = (byte)names[group];
        State.Counts.Rename(names);
    }

    public sealed override double NegativeChance(int source, int target) =>
        Chances.Negative(GroupOf[source], GroupOf[target]);

    /// <summary>Sets <see cref="Chances"/> to a draw from their posterior, given these counts.</summary>
    protected abstract void DrawChances(TemperedCounts counts, Rng rng);
}
