using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Heider.Models;

namespace Heider.Search;

/// <summary>
/// How many links of each sign each node has to each group. Eight nodes in a row share a vector, one in each lane. Most
/// nodes stay where they are in a sweep, so keeping these up to date costs less than going over the links.
/// </summary>
internal sealed class LinkTallies
{
    private const int Lanes = SignModel.Lanes;
    private readonly GroupState state;
    private readonly int places;
    private readonly float[] tallies;
    private readonly byte[] groupOf;
    private readonly byte[] linkedLanes;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public LinkTallies(GroupState state)
    {
        this.state = state;
        places = 2 * state.K;
        groupOf = new byte[SignModel.Padded(state.GroupOf.Length)];
        state.GroupOf.CopyTo(groupOf, 0);
        tallies = new float[groupOf.Length * places];
        linkedLanes = new byte[groupOf.Length];
        for (int node = 0; node < state.GroupOf.Length; node++)
        {
            int start = Start(node);
            for (int layer = 0; layer < 2; layer++)
            {
                foreach (int other in state.Network.Neighbours(node, layer))
                {
                    tallies[start + (2 * groupOf[other] + layer) * Lanes]++;
                    if ((other ^ node) < Lanes)
                        linkedLanes[node] |= (byte)(1 << other % Lanes);
                }
            }
        }
    }

    /// <summary>For the eight nodes from a multiple of eight on, a vector at 2 × group + layer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref Vector256<float> Of(int first) => ref Unsafe.As<float, Vector256<float>>(ref tallies[first * places]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<int> Groups(int first)
    {
        var bytes = Vector128.CreateScalarUnsafe(MemoryMarshal.Read<ulong>(groupOf.AsSpan(first))).AsByte();
        return Vector256.WidenLower(Vector128.WidenLower(bytes).ToVector256Unsafe()).AsInt32();
    }

    /// <summary>A bit for the lane of each node that shares a link and a vector with this one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint LinkedLanes(int node) => linkedLanes[node];

    /// <summary>Moves a node in the state too. Cost: O(k + degree).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Move(int node, int to)
    {
        int from = groupOf[node];
        var counts = state.Counts;
        var fromRow = counts.Halves.AsSpan(places * from, places);
        var toRow = counts.Halves.AsSpan(places * to, places);
        ref float own = ref tallies[Start(node)];
        for (int place = 0; place < fromRow.Length; place++)
        {
            int halves = 2 * float.ConvertToIntegerNative<int>(Unsafe.Add(ref own, place * Lanes));
            fromRow[place] -= halves;
            toRow[place] += halves;
        }
        counts.Sizes[from]--;
        counts.Sizes[to]++;
        state.GroupOf[node] = (byte)to;
        Retally(node, to);
    }

    /// <summary>Follows the moves that were made in the state alone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void CatchUp()
    {
        byte[] now = state.GroupOf;
        for (int node = 0; (node += now.AsSpan(node).CommonPrefixLength(groupOf.AsSpan(node))) < now.Length;)
            Retally(node, now[node]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Start(int node) => (node & -Lanes) * places + (node & (Lanes - 1));

    // Neighbours are below N and groups below k, so these writes stay inside the array.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Retally(int node, int to)
    {
        ref float left = ref tallies[2 * groupOf[node] * Lanes];
        ref float joined = ref tallies[2 * to * Lanes];
        groupOf[node] = (byte)to;
        int[] adjacent = state.Network.Adjacent;
        int middle = state.Network.Offsets[2 * node + 1];
        int stop = state.Network.Offsets[2 * node + 2];
        for (int at = state.Network.Offsets[2 * node]; at < stop; at++)
        {
            uint place = (uint)(Start(adjacent[at]) + ((middle - 1 - at) >>> 31) * Lanes);
            Unsafe.Add(ref left, place)--;
            Unsafe.Add(ref joined, place)++;
        }
    }
}
