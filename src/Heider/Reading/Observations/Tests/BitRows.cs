using System.Numerics;
using System.Runtime.CompilerServices;

namespace Heider.Reading;

/// <summary>For each node, the observations that meet a condition, packed 64 to a word.</summary>
internal sealed class BitRows
{
    private readonly ulong[] bits;
    private readonly int words;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public BitRows(ObservationTable table, Func<double, bool> holds)
    {
        words = (table.Count + 63) / 64;
        bits = new ulong[table.Nodes * words];
        for (int node = 0; node < table.Nodes; node++)
        {
            var row = table.Row(node);
            for (int at = 0; at < row.Length; at++)
                bits[node * words + at / 64] |= (holds(row[at]) ? 1UL : 0) << at;
        }
    }

    public ReadOnlySpan<ulong> this[int node] => bits.AsSpan(node * words, words);

    /// <summary>How many observations meet the condition for both nodes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Shared(int first, int second)
    {
        var own = this[first];
        var other = this[second];
        int count = 0;
        for (int word = 0; word < own.Length; word++)
            count += BitOperations.PopCount(own[word] & other[word]);
        return count;
    }
}
