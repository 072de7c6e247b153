using System.Runtime.CompilerServices;

namespace Heider.Core;

/// <summary>SplitMix64. System.Random does not promise the same sequence in later versions of .NET, and a seed must.</summary>
internal sealed class Rng(long seed)
{
    private const ulong Step = 0x9E3779B97F4A7C15;
    private ulong state = Mix((ulong)seed);

    /// <summary>Number <paramref name="index"/> of the stream named <paramref name="stream"/>, for work that is shared among threads.</summary>
    public static ulong At(ulong stream, long index) => Mix(stream + (ulong)index * Step);

    /// <summary>The generator of one of many tasks, which depends on the seed and the task's number alone.</summary>
    public static Rng ForTask(long seed, int task) => new((long)At(Mix(~(ulong)seed), task));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong NextBits() => Mix(state += Step);

    /// <summary>A whole number from 0 up to, but not including, the bound.</summary>
    public int Next(int bound) => (int)((NextBits() >> 32) * (ulong)bound >> 32);

    /// <summary>Uniform, strictly between 0 and 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double NextDouble() => ((NextBits() >> 12) + 0.5) / (1L << 52);

    public Rng Fork() => new((long)NextBits());

    public Rng[] Fork(int count)
    {
        var forks = new Rng[count];
        for (int i = 0; i < count; i++)
            forks[i] = Fork();
        return forks;
    }

    public void Shuffle<T>(Span<T> items)
    {
        for (int i = items.Length - 1; i > 0; i--)
        {
            int j = Next(i + 1);
            (items[i], items[j]) = (items[j], items[i]);
        }
    }

    public int[] Permutation(int count)
    {
        int[] order = DisjointSets.Identity(count);
        Shuffle<int>(order);
        return order;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Mix(ulong x)
    {
        x = (x ^ (x >> 30)) * 0xBF58476D1CE4E5B9;
        x = (x ^ (x >> 27)) * 0x94D049BB133111EB;
        return x ^ (x >> 31);
    }
}
