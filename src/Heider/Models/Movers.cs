using System.Numerics;
using System.Runtime.CompilerServices;

namespace Heider.Models;

/// <summary>
/// Brings the counts of cells up to date after a sweep. Doing so afterwards spares the sweep a branch that cannot be
/// predicted. The counts are in halves of links, at 2 (k r + s) + layer. A cell is (r, s) and (s, r) together.
/// </summary>
internal static class Movers
{
    /// <summary>How many nodes to list at a time, so that the list stays in the cache.</summary>
    public const int NodesAtOnce = 256;

    /// <summary>The nodes that changed group, among as many from the first on as there is room for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<int> List<T>(T[] before, T[] after, int first, Span<int> room)
        where T : struct, IEquatable<T>
    {
        int count = 0;
        int end = Math.Min(first + room.Length, after.Length);
        for (int node = first; node < end; node++)
        {
            room[count] = node;
            count += before[node].Equals(after[node]) ? 0 : 1;
        }
        return room[..count];
    }

    /// <summary>Takes one mover's links out of the cells that they were in, and puts them in the new ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Recount<T>(SignedNetwork network, int node, T[] before, T[] after, int[] halves, int k)
        where T : struct, IBinaryInteger<T>
    {
        int[] adjacent = network.Adjacent;
        int left = 2 * k * int.CreateTruncating(before[node]);
        int joined = 2 * k * int.CreateTruncating(after[node]);
        int middle = network.Offsets[2 * node + 1];
        int stop = network.Offsets[2 * node + 2];
        for (int at = network.Offsets[2 * node]; at < stop; at++)
        {
            // A link between two movers is met from both ends, and counts half each time.
            int was = int.CreateTruncating(before[adjacent[at]]);
            int now = int.CreateTruncating(after[adjacent[at]]);
            int weight = 1 + (was == now ? 1 : 0);
            int layer = (middle - 1 - at) >>> 31;
            halves[left + 2 * was + layer] -= weight;
            halves[joined + 2 * now + layer] += weight;
        }
    }
}
