using System.Numerics;
using System.Runtime.CompilerServices;
using Heider.Core;

namespace Heider.Search;

/// <summary>
/// The rows of A⁺ and A⁻ for some nodes, in those columns alone that two or more of them share. Only these tell the
/// nodes alike or apart, and numbering them afresh keeps a block's work inside the cache.
/// </summary>
internal sealed class SharedNeighbours : IDisposable
{
    private readonly SignedNetwork network;
    private readonly int[] members;
    private readonly int[] starts;
    private readonly int[] columns;
    private readonly float[] weights;
    private readonly int columnCount;
    private readonly int ends;

    // Dividing by degrees, with the members' mean degree added, keeps hubs and dangling trees from taking over.
    private readonly float damping;

    public SharedNeighbours(SignedNetwork network, int[] members)
    {
        this.network = network;
        this.members = members;
        foreach (int member in members)
            ends += network.Degree(member);
        damping = (float)ends / members.Length;
        starts = Scratch<int>.Rent(members.Length + 1);
        columns = Scratch<int>.Rent(ends + 1);
        weights = Scratch<float>.Rent(Math.Min(ends / 2, 2 * network.NodeCount) + 1);

        int words = network.NodeCount / 32 + 1;
        ulong[] marks = Scratch<ulong>.Rent(2 * words);
        Array.Clear(marks, 0, 2 * words);
        Mark(marks);
        columnCount = Number(marks, words);
        ListColumns(marks);
        Scratch<ulong>.Return(marks);
    }

    /// <summary>
    /// Power iteration on A⁺A⁺ᵀ + A⁻A⁻ᵀ. Squaring finds enemy camps and bipartite halves as readily as friendly groups.
    /// </summary>
    public float[] PrincipalComponent(int iterations, Rng rng)
    {
        var x = new float[members.Length];
        var echoes = new float[members.Length];
        for (int i = 0; i < x.Length; i++)
        {
            x[i] = (float)rng.NextDouble() - 0.5f;
            echoes[i] = SumOver(i, weights);
        }
        if (ends == 0)
            return x;

        float[] sums = Scratch<float>.Rent(columnCount);
        for (int iteration = 0; iteration < iterations; iteration++)
        {
            Centre(x);
            Array.Clear(sums, 0, columnCount);
            for (int i = 0; i < x.Length; i++)
            {
                float own = x[i];
                foreach (int column in Columns(i))
                    sums[column] += own;
            }
            for (int column = 0; column < columnCount; column++)
                sums[column] *= weights[column];

            // The member's own share is left out: it would only echo the start.
            for (int i = 0; i < x.Length; i++)
                x[i] = (SumOver(i, sums) - x[i] * echoes[i]) / (network.Degree(members[i]) + damping);
        }
        Scratch<float>.Return(sums);
        Centre(x);
        return x;
    }

    public void Dispose()
    {
        Scratch<int>.Return(starts);
        Scratch<int>.Return(columns);
        Scratch<float>.Return(weights);
    }

    /// <summary>For each 64 columns, one word marks those met and the next those met again.</summary>
    private void Mark(ulong[] marks)
    {
        int filled = 0;
        for (int i = 0; i < members.Length; i++)
        {
            for (int layer = 0; layer < 2; layer++)
            {
                foreach (int other in network.Neighbours(members[i], layer))
                {
                    int column = 2 * other + layer;
                    int word = 2 * (column >> 6);
                    marks[word + 1] |= marks[word] & (1UL << column);
                    marks[word] |= 1UL << column;
                    columns[filled++] = column;
                }
            }
        }
    }

    /// <summary>Puts the count of the shared columns before it in each first word, and weighs those columns.</summary>
    private int Number(ulong[] marks, int words)
    {
        int count = 0;
        for (int word = 0; word < words; word++)
        {
            marks[2 * word] = (ulong)count;
            for (ulong left = marks[2 * word + 1]; left != 0; left &= left - 1)
            {
                int column = 64 * word + BitOperations.TrailingZeroCount(left);
                weights[count++] = 1 / (network.Degree(column >> 1, column & 1) + damping);
            }
        }
        return count;
    }

    private void ListColumns(ulong[] marks)
    {
        int read = 0;
        int kept = 0;
        for (int i = 0; i < members.Length; i++)
        {
            starts[i] = kept;
            for (int end = read + network.Degree(members[i]); read < end; read++)
            {
                int column = columns[read];
                int word = 2 * (column >> 6);
                ulong shared = marks[word + 1];
                columns[kept] = (int)marks[word] + BitOperations.PopCount(shared & ((1UL << column) - 1));
                kept += (int)(shared >> column) & 1;
            }
        }
        starts[members.Length] = kept;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<int> Columns(int i) => columns.AsSpan(starts[i], starts[i + 1] - starts[i]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float SumOver(int i, float[] values)
    {
        float sum = 0;
        foreach (int column in Columns(i))
            sum += values[column];
        return sum;
    }

    private void Centre(float[] x)
    {
        double weighted = 0;
        double magnitudes = 1e-30;
        for (int i = 0; i < x.Length; i++)
        {
            weighted += x[i] * (double)network.Degree(members[i]);
            magnitudes += Math.Abs(x[i]);
        }
        double mean = weighted / ends;
        double scale = 1 / magnitudes;
        for (int i = 0; i < x.Length; i++)
            x[i] = (float)((x[i] - mean) * scale);
    }
}
