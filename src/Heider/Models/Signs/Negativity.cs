using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Heider.Core;

namespace Heider.Models;

/// <summary>
/// Nodes that differ in how negative their ties are, as <see cref="NegativityCurve"/> has it, in one camp or several.
/// With one camp it is the rival of camps: the chance of a negative tie rises with both ends, so an enemy's enemy is no
/// friend. A label is 8 × camp + level. With arcs, a node has one level for those that it gives and one for those that
/// it draws, and sweeps take them by turns. A camp may be empty.
/// </summary>
internal sealed class Negativity : SignModel
{
    private const int Levels = NegativityCurve.Levels;

    // Up to here, a row of all labels for each link is quicker than a tally by camp.
    private const int MostCampsTabulated = 6;

    private readonly int[] sizes;
    private readonly float[] logShares;
    private readonly float[] logPrior;
    private readonly float[] logs = new float[NegativityCurve.Counts];
    private readonly int[] counts = new int[NegativityCurve.Counts];
    private readonly byte[]? labelOf;
    private readonly RowSums rows;
    private int turn = -1;

    // What moves between camps have changed in the likelihood.
    private double movedLikelihood;

    /// <summary>Takes over the camps, and guesses the rest.</summary>
    public Negativity(SignedNetwork network, Arcs? arcs, byte[] campOf, int k)
        : this(
            network,
            arcs,
            campOf,
            k,
            NodeLevels.Guess(arcs?.Given ?? network),
            NodeLevels.Guess(arcs?.Drawn ?? network)
        ) => Curve = new(Base: 0, Spread: 2, Shape: 0, Gap: k > 1 ? 2 : 0);

    private Negativity(SignedNetwork network, Arcs? arcs, byte[] campOf, int k, byte[] gives, byte[] draws)
        : base(network, campOf)
    {
        Giving = new(arcs?.Given ?? network, gives);
        Drawing = arcs is null ? Giving : new(arcs.Drawn, draws);
        sizes = new int[k];
        foreach (byte camp in campOf)
            sizes[camp]++;
        logShares = new float[k];
        logPrior = new float[k * Levels];
        if (arcs is not null || k > MostCampsTabulated)
            return;
        labelOf = new byte[campOf.Length];
        for (int node = 0; node < campOf.Length; node++)
            labelOf[node] = (byte)(campOf[node] * Levels + gives[node]);
        rows = new(network, labelOf, k * Levels);
    }

    public override int[] Sizes => sizes;

    public override int LabelCount => logPrior.Length;

    public NegativityCurve Curve { get; private set; }

    public NodeLevels Giving { get; }

    /// <summary>The same as <see cref="Giving"/> without arcs.</summary>
    public NodeLevels Drawing { get; }

    /// <summary>The levels that the next sweep draws.</summary>
    public NodeLevels Swept => turn % 2 == 0 ? Giving : Drawing;

    /// <summary>While this is set, sweeps draw only the levels.</summary>
    public bool HoldsCamps { get; set; }

    private NodeLevels Resting => turn % 2 == 0 ? Drawing : Giving;

    private bool IsGuess { get; init; } = true;

    /// <summary>The same labels and curve, on other ties among the same nodes.</summary>
    public Negativity On(SignedNetwork network, Arcs? arcs) =>
        new(network, arcs, [.. GroupOf], K, [.. Giving.LevelOf], [.. Drawing.LevelOf])
        {
            Curve = Curve,
            KeepsShares = KeepsShares,
            IsGuess = false,
        };

    public override void DrawParameters(Rng rng)
    {
        turn++;

        // Counting the ties takes as long as a sweep, and the curve moves little in one, least of all once it has
        // settled.
        if (turn % (IsGuess ? 2 : 4) == 0)
            DrawCurve(rng);
        Swept.DrawWeights(rng);
        Span<double> members = stackalloc double[K];
        for (int camp = 0; camp < K; camp++)
            members[camp] = sizes[camp];
        if (!KeepsShares || turn == 0)
            Draws.LogShares(members, logShares, rng);
        for (int label = 0; label < logPrior.Length; label++)
            logPrior[label] = logShares[label / Levels] + Swept.LogWeights[label % Levels];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void LogOdds(int first, int count, ref float rows)
    {
        if (labelOf is not null)
            this.rows.Sum(first, count, ref logPrior[0], ref rows);
        for (int at = 0; labelOf is null && at < count; at++)
            TallyByCamp(first + at, ref Unsafe.Add(ref rows, at * logPrior.Length));
        for (int at = 0; HoldsCamps && at < count * sizes.Length; at++)
        {
            var (node, camp) = Math.DivRem(at, sizes.Length);
            if (camp != GroupOf[first + node])
                Vector256.Create(Never).StoreUnsafe(ref rows, (uint)(at * Levels));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Place(int first, Span<int> labels, ref float chances)
    {
        byte[] levelOf = Swept.LevelOf;
        for (int at = 0; at < labels.Length; at++)
        {
            // Rounding may rarely draw one past the last.
            uint label = Math.Min((uint)labels[at], (uint)logPrior.Length - 1);
            labels[at] = (int)label;
            GroupOf[first + at] = (byte)(label / Levels);
            levelOf[first + at] = (byte)(label % Levels);
            labelOf?[first + at] = (byte)label;
        }
    }

    public override void BeginSweep() { }

    public override void EndSweep()
    {
        for (int camp = 0; camp < sizes.Length; camp++)
            sizes[camp] = GroupOf.AsSpan().Count((byte)camp);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void AddGroupChances(int count, ref float chances, ref float sums)
    {
        int k = sizes.Length;
        for (int at = 0; at < count; at++)
        {
            for (int camp = 0; camp < k; camp++)
            {
                // Added in a fixed order, which the library's sum of a vector does not promise.
                var levels = Vector256.LoadUnsafe(ref chances, (uint)((at * k + camp) * Levels));
                var half = levels.GetLower() + levels.GetUpper();
                Unsafe.Add(ref sums, at * Padded(k) + camp) += half[0] + half[1] + (half[2] + half[3]);
            }
        }
    }

    public override void Move(int node, int group)
    {
        movedLikelihood += ChangeOfMove(node, group, Giving, Drawing);
        if (Drawing != Giving)
            movedLikelihood += ChangeOfMove(node, group, Drawing, Giving);
        sizes[GroupOf[node]]--;
        sizes[group]++;
        SetCamp(node, group);
    }

    public override void Rename(ReadOnlySpan<int> names)
    {
        for (int node = 0; node < GroupOf.Length; node++)
            SetCamp(node, names[GroupOf[node]]);
        float[] before = [.. logShares];
        for (int camp = 0; camp < K; camp++)
            logShares[names[camp]] = before[camp];
        EndSweep();
    }

    public override double LogJointAround(int r, int s) =>
        movedLikelihood + LogMath.Factorial(sizes[r]) + LogMath.Factorial(sizes[s]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override double NegativeChance(int source, int target) =>
        NegativeChance(Giving.LevelOf[source], Drawing.LevelOf[target], GroupOf[source] != GroupOf[target]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float NegativeChance(int level, int farLevel, bool apart) =>
        PortableExp.Of(logs[NegativityCurve.Place(apart ? 1 : 0, 1, farLevel) + level]);

    private void SetCamp(int node, int camp)
    {
        GroupOf[node] = (byte)camp;
        labelOf?[node] = (byte)(camp * Levels + Giving.LevelOf[node]);
    }

    /// <summary>ln P(sign) inside a camp less that between camps.</summary>
    private float Together(int layer, int farLevel, int level) =>
        logs[NegativityCurve.Place(0, layer, farLevel) + level]
        - logs[NegativityCurve.Place(1, layer, farLevel) + level];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double ChangeOfMove(int node, int to, NodeLevels own, NodeLevels far)
    {
        double change = 0;
        for (int layer = 0; layer < 2; layer++)
        {
            foreach (int other in own.Ties.Neighbours(node, layer))
            {
                int joins = (GroupOf[other] == to ? 1 : 0) - (GroupOf[other] == GroupOf[node] ? 1 : 0);
                change += joins * Together(layer, far.LevelOf[other], own.LevelOf[node]);
            }
        }
        return change;
    }

    // Every tie is first scored as between camps, and then mended in the camp of its far end.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TallyByCamp(int node, ref float row)
    {
        var (swept, resting) = (Swept, Resting);
        byte[] campOf = GroupOf;
        byte[] farLevels = resting.LevelOf;
        int apartRows = NegativityCurve.Place(sizes.Length > 1 ? 1 : 0, 0, 0);
        var allApart = Vector256<float>.Zero;
        for (int at = 0; at < logPrior.Length; at += Levels)
            Vector256.Create(logPrior, at).StoreUnsafe(ref row, (uint)at);
        for (int layer = 0; layer < 2; layer++)
        {
            foreach (int other in swept.Ties.Neighbours(node, layer))
            {
                int place = NegativityCurve.Place(0, layer, farLevels[other]);
                var apart = Vector256.LoadUnsafe(ref logs[apartRows + place]);
                ref float camp = ref Unsafe.Add(ref row, campOf[other] * Levels);
                (Vector256.LoadUnsafe(ref camp) + (Vector256.LoadUnsafe(ref logs[place]) - apart)).StoreUnsafe(
                    ref camp
                );
                allApart += apart;
            }

            // Arcs the other way bear on the camp, but not on this level.
            foreach (int other in swept == resting || apartRows == 0 ? [] : resting.Ties.Neighbours(node, layer))
            {
                ref float camp = ref Unsafe.Add(ref row, campOf[other] * Levels);
                var together = Vector256.Create(Together(layer, swept.LevelOf[other], farLevels[node]));
                (Vector256.LoadUnsafe(ref camp) + together).StoreUnsafe(ref camp);
            }
        }
        for (uint at = 0; at < logPrior.Length; at += Levels)
            (Vector256.LoadUnsafe(ref row, at) + allApart).StoreUnsafe(ref row, at);
    }

    // Neighbours are below N and levels below eight, so these reads and writes stay inside their arrays.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CountTies()
    {
        Array.Clear(counts);
        byte[] campOf = GroupOf;
        ref byte farCamps = ref campOf[0];
        ref byte farLevels = ref Drawing.LevelOf[0];
        var ties = Giving.Ties;
        for (int node = 0; node < campOf.Length; node++)
        {
            // A link is listed at both ends, in rising order.
            int last = Drawing == Giving ? node : int.MaxValue;
            int camp = campOf[node];
            for (int layer = 0; layer < 2; layer++)
            {
                ref int first = ref counts[NegativityCurve.Place(0, layer, 0) + Giving.LevelOf[node]];
                foreach (int other in ties.Neighbours(node, layer))
                {
                    if (other > last)
                        break;
                    int apart = -(Unsafe.Add(ref farCamps, (uint)other) ^ camp) >>> 31;
                    int farLevel = Unsafe.Add(ref farLevels, (uint)other);
                    Unsafe.Add(ref first, (uint)NegativityCurve.Place(apart, 0, farLevel))++;
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DrawCurve(Rng rng)
    {
        // Where sweeps are long, more steps cost little beside them. A guess has further to go.
        int steps = Math.Min(8 + Network.LinkCount / 250, 600) * (IsGuess && turn == 0 ? 10 : 1);
        CountTies();
        Curve = Curve.Draw(counts, K > 1, steps, rng);
        Curve.Tabulate(logs, K > 1);
        for (int far = 0; labelOf is not null && far < 2 * Width; far++)
        {
            var (layer, label) = Math.DivRem(far, Width);
            for (int camp = 0; camp < K; camp++)
            {
                int place = NegativityCurve.Place(camp == label / Levels ? 0 : 1, layer, label % Levels);
                Vector256.Create(logs, place).StoreUnsafe(ref rows.At(layer, label, camp * Levels));
            }
        }
    }
}
