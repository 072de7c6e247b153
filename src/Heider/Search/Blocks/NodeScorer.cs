using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Heider.Core;
using Heider.Models;

namespace Heider.Search;

/// <summary>
/// Finds a node's cheapest block after noise, by adding up rows of <see cref="BlockCosts"/>. Most of a fit's time is
/// spent here. <see cref="ChoosePlain"/> gives the same blocks without vectors.
/// </summary>
internal sealed class NodeScorer(SignedNetwork network)
{
    // With more links than this, even the best block's cost seldom fits in 16 bits.
    private const int MostNarrowLinks = 160;
    private const uint Overflowed = (uint)ushort.MaxValue << 16;

    // On a tiny network, compiling the vector code takes longer than the whole search.
    private const int MostPlainLinks = 100;

    // A node whose block leads by this much is passed over for some sweeps. With few links, finding out costs too much.
    private const int FirmLead = 5 * BlockCosts.UnitsPerNat;
    private const int SweepsOfRest = 3;
    private const int LeastLinksToRest = 8;

    // Noise and heat both count in 32nds, so their product is 16 times a cost.
    private const int HeatSteps = 32;
    private const int MostHeat = 4 * HeatSteps;
    private static readonly ushort[] Noise = GumbelNoise.Shortfalls(HeatSteps, most: ushort.MaxValue / MostHeat);

    // A window on this list holds 16 at one place and 0 at all others.
    private static readonly ushort[] Spike =
        [.. new ushort[BlockOdds.MostWidth], 16, .. new ushort[BlockOdds.MostWidth]];
    private readonly int[] offsets = network.Offsets;
    private readonly int[] adjacent = network.Adjacent;
    private readonly BlockOdds odds = new();
    private readonly BlockCosts costs = new();
    private readonly byte[] rests = new byte[network.NodeCount];
    private ushort[] blockOf = [];

    public void WakeAll() => Array.Clear(rests);

    public void Refresh<TLikelihood>(BlockState<TLikelihood> state)
        where TLikelihood : struct, ILikelihood
    {
        blockOf = state.BlockOf;
        odds.Refresh(state);
        costs.Refresh(odds);
    }

    /// <summary>Chooses a block for each node of a range. The lowest number wins a tie.</summary>
    /// <param name="first">The first node.</param>
    /// <param name="end">The node after the last.</param>
    /// <param name="blur">The noise.</param>
    /// <param name="targets">Is given the blocks, by node. It may be the state's own list.</param>
    public void Choose(int first, int end, Blur blur, ushort[] targets)
    {
        switch (Vector128.IsHardwareAccelerated && network.LinkCount > MostPlainLinks ? costs.Width : 0)
        {
            case 0:
                ChoosePlain(first, end, blur, targets);
                break;
            case 32:
                Choose<TwoVectors>(first, end, blur, targets);
                break;
            case 48:
                Choose<ThreeVectors>(first, end, blur, targets);
                break;
            case 64:
                Choose<FourVectors>(first, end, blur, targets);
                break;
            case 96:
                Choose<SixVectors>(first, end, blur, targets);
                break;
            default:
                Choose<EightVectors>(first, end, blur, targets);
                break;
        }
    }

    /// <inheritdoc cref="Choose"/>
    public void ChoosePlain(int first, int end, Blur blur, ushort[] targets)
    {
        for (int node = first; node < end; node++)
        {
            int own = blockOf[node];
            bool mayRest = network.Degree(node) >= LeastLinksToRest && blur.Handicap == 0;
            if (mayRest && rests[node] > 0)
            {
                rests[node]--;
                targets[node] = (ushort)own;
                continue;
            }
            bool isFirm = mayRest && Cheapest(node, blur, FirmLead) == own;
            if (isFirm)
                rests[node] = SweepsOfRest;
            targets[node] = (ushort)(isFirm ? own : Cheapest(node, blur, blur.Handicap));
        }
    }

    private int Cheapest(int node, Blur blur, int handicap)
    {
        int k = costs.K;
        int own = blockOf[node];
        int noiseStart = blur.NoiseStart(node);
        var rows = costs.Rows;
        int best = 0;
        long least = long.MaxValue;
        for (int r = 0; r < k; r++)
        {
            long cost = costs.WideRest(own)[r] + (Noise[noiseStart + r] * blur.Heat >> 4);
            cost += r == own ? handicap : 0;
            for (int at = offsets[2 * node]; at < offsets[2 * node + 2]; at++)
                cost += rows[(blockOf[adjacent[at]] + (at < offsets[2 * node + 1] ? 0 : k)) * costs.Width + r];
            if (cost < least)
                (best, least) = (r, cost);
        }
        return best;
    }

    // Block numbers are below k and neighbours below N, so the reads here stay inside their arrays.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Choose<TSize>(int first, int end, Blur blur, ushort[] targets)
        where TSize : struct, ITileSize
    {
        ref ushort rows = ref MemoryMarshal.GetReference(costs.Rows);
        int width = TSize.Vectors < EightVectors.Vectors ? CostTile<TSize>.Blocks : costs.Width;
        int negativeRows = costs.K * width;
        var heat = Vector256.Create(blur.Heat);
        for (int node = first; node < end; node++)
        {
            int start = offsets[2 * node];
            int middle = offsets[2 * node + 1];
            int stop = offsets[2 * node + 2];
            int own = blockOf[node];
            bool mayRest = stop - start >= LeastLinksToRest && blur.Handicap == 0;
            if (mayRest && rests[node] > 0)
            {
                rests[node]--;
                targets[node] = (ushort)own;
                continue;
            }

            uint cheapest = uint.MaxValue;
            uint rival = uint.MaxValue;
            for (int column = 0; column < width && stop - start <= MostNarrowLinks; column += CostTile<TSize>.Blocks)
            {
                CostTile<TSize> tile = default;
                tile.Add(ref Unsafe.Add(ref rows, 2 * negativeRows + own * width + column));
                tile.AddScaled(ref Noise[blur.NoiseStart(node) + column], heat);
                if (blur.Handicap > 0)
                    tile.AddScaled(ref Spike[BlockOdds.MostWidth - own + column], Vector256.Create(blur.Handicap));
                AddLinks(ref tile, ref Unsafe.Add(ref rows, column), width, start, middle);
                AddLinks(ref tile, ref Unsafe.Add(ref rows, negativeRows + column), width, middle, stop);
                uint found = tile.Cheapest() + (uint)column;
                cheapest = column == 0 ? found : Math.Min(cheapest, found);
                if (!mayRest)
                    continue;
                tile.AddScaled(ref Spike[BlockOdds.MostWidth - own + column], Vector256.Create((ushort)FirmLead));
                found = tile.Cheapest() + (uint)column;
                rival = column == 0 ? found : Math.Min(rival, found);
            }
            if ((mayRest ? rival : cheapest) >= Overflowed)
                (cheapest, rival) = BestForHub<TSize>(node, blur);
            if (mayRest)
                rests[node] = (byte)(SweepsOfRest * ((ushort)rival == own ? 1 : 0));
            targets[node] = (ushort)cheapest;
        }
    }

    /// <summary>Adds the links a few at a time into 32 bits.</summary>
    /// <returns>The cheapest block, and the cheapest when the node's own must have a firm lead.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (uint Cheapest, uint Rival) BestForHub<TSize>(int node, Blur blur)
        where TSize : struct, ITileSize
    {
        const int LinksAtOnce = ushort.MaxValue / BlockCosts.MostPerLink;
        int width = TSize.Vectors < EightVectors.Vectors ? CostTile<TSize>.Blocks : costs.Width;
        Span<int> sums = stackalloc int[width];
        costs.WideRest(blockOf[node]).CopyTo(sums);
        sums[blockOf[node]] += blur.Handicap;
        for (int column = 0; column < width; column += CostTile<TSize>.Blocks)
        {
            for (int layer = 0; layer < 2; layer++)
            {
                ref ushort rows = ref costs.Rows[layer * costs.K * width + column];
                int stop = offsets[2 * node + layer + 1];
                for (int start = offsets[2 * node + layer]; start < stop; start += LinksAtOnce)
                {
                    CostTile<TSize> tile = default;
                    AddLinks(ref tile, ref rows, width, start, Math.Min(start + LinksAtOnce, stop));
                    tile.AddTo(ref sums[column]);
                }
            }
        }

        var noise = Noise.AsSpan(blur.NoiseStart(node), costs.K);
        int own = blockOf[node];
        long cheapest = long.MaxValue;
        long rival = long.MaxValue;
        for (int r = 0; r < noise.Length; r++)
        {
            long cost = (uint)sums[r] + (noise[r] * blur.Heat >> 4);
            cheapest = Math.Min(cheapest, cost << 16 | (uint)r);
            rival = Math.Min(rival, (cost + (r == own ? FirmLead : 0)) << 16 | (uint)r);
        }
        return ((ushort)cheapest, (ushort)rival);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddLinks<TSize>(ref CostTile<TSize> tile, ref ushort rows, int width, int start, int stop)
        where TSize : struct, ITileSize
    {
        ref ushort blocks = ref MemoryMarshal.GetArrayDataReference(blockOf);
        ref int neighbours = ref MemoryMarshal.GetArrayDataReference(adjacent);
        for (nint at = start; at < stop; at++)
        {
            nuint block = Unsafe.Add(ref blocks, (uint)Unsafe.Add(ref neighbours, at));
            tile.Add(ref Unsafe.Add(ref rows, block * (uint)width));
        }
    }

    /// <summary>What is added to a node's costs before the least is taken.</summary>
    /// <param name="temperature">The scale of the noise, up to 4.</param>
    /// <param name="stream">Names the noise.</param>
    /// <param name="handicap">Nats against the node's own block, up to 64.</param>
    public readonly struct Blur(double temperature, ulong stream, float handicap = 0)
    {
        public ushort Heat { get; } = (ushort)Math.Min(temperature * HeatSteps + 0.5, MostHeat);

        public ushort Handicap { get; } = (ushort)Math.Min(handicap * BlockCosts.UnitsPerNat, ushort.MaxValue / 16);

        /// <summary>One stream keeps to 1024 neighbouring starts, which stay in the cache.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int NoiseStart(int node)
        {
            ulong scattered = (stream + (uint)node) * 0x9E3779B97F4A7C15;
            return GumbelNoise.Start(stream + (scattered >> 54));
        }
    }
}
