using System.Runtime.InteropServices;
using Heider.Core;

namespace Heider.Reading;

/// <summary>The labels of a file, numbered in the order in which they are met.</summary>
internal sealed class LabelTable
{
    public const int None = -1;
    private const int LargestIndexedNumber = 1 << 24;
    private const ulong Golden = 0x9E3779B97F4A7C15;

    // It differs from run to run, so that no file can be made to collide. No result depends on it.
    private static readonly ulong Seed = (uint)nameof(Seed).GetHashCode(StringComparison.Ordinal) * Golden;

    // Large files nearly always number their nodes, and an array is several times faster than hashing.
    private int[] byNumber = [];

    // Open addressing, at most half full. A slot holds a hash above its node plus 1, or is 0.
    private ulong[] slots = new ulong[64];

    public List<string> Labels { get; } = [];

    /// <summary>How many labels are not small whole numbers.</summary>
    public int TextCount { get; private set; }

    /// <summary>Keeps the compiler from dropping the reads of <see cref="Guess"/>.</summary>
    public int Touched { get; private set; }

    public static uint Hash(ReadOnlySpan<char> label)
    {
        ulong hash = Seed + (uint)label.Length;
        for (; label.Length >= 4; label = label[4..])
            hash = Mix(hash ^ (label[0] | (ulong)label[1] << 16 | (ulong)label[2] << 32 | (ulong)label[3] << 48));
        ulong rest = 0;
        foreach (char letter in label)
            rest = rest << 16 | letter;
        return (uint)(Mix(hash ^ rest) >> 32);
    }

    /// <summary>The node with this label, or <see cref="None"/>.</summary>
    public int Find(ReadOnlySpan<char> label)
    {
        ulong key = LabelOrder.Key(label);
        return key < LargestIndexedNumber ? Find((int)key) : FindText(label);
    }

    /// <summary>The same, for a label that is a whole number below 2²⁴.</summary>
    public int Find(int label) => label < byNumber.Length ? byNumber[label] - 1 : None;

    /// <summary>Adds a label that is not in the table, and gives its node.</summary>
    public int Add(ReadOnlySpan<char> label)
    {
        Labels.Add(label.ToString());
        ulong key = LabelOrder.Key(label);
        if (key < LargestIndexedNumber)
        {
            if ((int)key >= byNumber.Length)
                Array.Resize(ref byNumber, Math.Min(2 * (int)key + 64, LargestIndexedNumber));
            byNumber[key] = Labels.Count;
        }
        else
        {
            if (++TextCount > slots.Length / 2 && slots.Length < 1 << 30)
                Grow();
            Place((ulong)Hash(label) << 32 | (uint)Labels.Count);
        }
        return Labels.Count - 1;
    }

    /// <summary>
    /// Gives for each hash a node whose label has it, or <see cref="None"/>, and draws that label into the cache.
    /// Each step is a short loop of its own, in which the processor waits for many places in memory at once.
    /// </summary>
    public void Guess(ReadOnlySpan<uint> hashes, Span<int> nodes)
    {
        int touched = 0;
        foreach (uint hash in hashes)
            touched += (int)slots[Home(hash)];
        for (int i = 0; i < hashes.Length; i++)
            nodes[i] = NodeIn(slots[Probe(hashes[i], Home(hashes[i]))]);
        var labels = CollectionsMarshal.AsSpan(Labels);
        foreach (int node in nodes[..hashes.Length])
            touched += labels[Math.Max(node, 0)][^1];
        Touched += touched;
    }

    public void Clear()
    {
        Labels.Clear();
        byNumber = [];
        Array.Clear(slots);
        TextCount = 0;
    }

    private static ulong Mix(ulong value)
    {
        value *= Seed | 1;
        value = (value ^ value >> 32) * Golden;
        return value ^ value >> 32;
    }

    private static int NodeIn(ulong slot) => (int)slot - 1;

    private int FindText(ReadOnlySpan<char> label)
    {
        uint hash = Hash(label);
        for (int at = Home(hash); ; at = After(at))
        {
            at = Probe(hash, at);
            int node = NodeIn(slots[at]);
            if (node == None || label.SequenceEqual(Labels[node]))
                return node;
        }
    }

    // Slots are in order of hash, so growing reads and writes them from front to back.
    private int Home(uint hash) => (int)((ulong)hash * (uint)slots.Length >> 32);

    private int After(int at) => (at + 1) & (slots.Length - 1);

    /// <summary>The first slot from this one on that is empty or has the hash.</summary>
    private int Probe(uint hash, int at)
    {
        while (slots[at] >> 32 != hash && slots[at] != 0)
            at = After(at);
        return at;
    }

    private void Place(ulong slot)
    {
        int at = Home((uint)(slot >> 32));
        while (slots[at] != 0)
            at = After(at);
        slots[at] = slot;
    }

    private void Grow()
    {
        ulong[] old = slots;
        slots = new ulong[2 * old.Length];
        foreach (ulong slot in old)
        {
            if (slot != 0)
                Place(slot);
        }
    }
}
