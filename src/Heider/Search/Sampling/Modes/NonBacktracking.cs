using Heider.Core;
using Heider.Models;

namespace Heider.Search;

/// <summary>
/// Power iteration on the signed walks that never step straight back. On a sparse network their leading vector shows
/// two camps down to the noise at which nothing can, where the least frustration has long been lost among chance
/// optima.
/// </summary>
internal static class NonBacktracking
{
    /// <summary>One value for each member of a group, from the links among the members.</summary>
    /// <param name="state">The groups.</param>
    /// <param name="members">All of one group.</param>
    /// <param name="start">A random value for each member.</param>
    /// <param name="run">The clock.</param>
    public static float[] LeadingVector(GroupState state, int[] members, float[] start, SearchRun run)
    {
        var (offsets, ends) = InnerLinks(state, members);
        double meanDegree = Math.Max((double)offsets[^1] / members.Length, 2);
        int iterations = (int)
            Math.Clamp(16 * Math.Log(members.Length) / Math.Log(meanDegree), 10, state.K == 1 ? 80 : 25);

        // Each value is followed by its negative, for the far end of a negative link.
        var now = new float[2 * members.Length];
        var before = new float[members.Length];
        float[] next = start;
        for (int iteration = 0; iteration < iterations && !run.ShouldStop(); iteration++)
        {
            // Within a friendly group, the leading vector would be the group itself.
            float mean = state.K == 1 ? 0 : Mean(next);
            float scale = 1 / Largest(next);
            for (int i = 0; i < members.Length; i++)
            {
                before[i] = now[2 * i] * scale;
                now[2 * i] = (next[i] - mean) * scale;
                now[2 * i + 1] = -now[2 * i];
            }
            for (int i = 0; i < members.Length; i++)
            {
                float sum = 0;
                for (int at = offsets[i]; at < offsets[i + 1]; at++)
                    sum += now[ends[at]];
                next[i] = sum - Math.Max(offsets[i + 1] - offsets[i] - 1, 0) * before[i];
            }
        }
        Scratch<int>.Return(ends);
        return next;
    }

    /// <summary>Each member's links to other members, as 2 × position + layer.</summary>
    private static (int[] Offsets, int[] Ends) InnerLinks(GroupState state, int[] members)
    {
        int group = state.GroupOf[members[0]];
        int[] position = Scratch<int>.Rent(state.GroupOf.Length);
        for (int i = 0; i < members.Length; i++)
            position[members[i]] = i;

        var offsets = new int[members.Length + 1];
        int[] ends = Scratch<int>.Rent(2 * (state.Counts.Links(group, group, 0) + state.Counts.Links(group, group, 1)));
        int filled = 0;
        for (int i = 0; i < members.Length; i++)
        {
            for (int layer = 0; layer < 2; layer++)
            {
                foreach (int other in state.Network.Neighbours(members[i], layer))
                {
                    if (state.GroupOf[other] == group)
                        ends[filled++] = 2 * position[other] + layer;
                }
            }
            offsets[i + 1] = filled;
        }
        Scratch<int>.Return(position);
        return (offsets, ends);
    }

    private static float Mean(float[] values)
    {
        double sum = 0;
        foreach (float value in values)
            sum += value;
        return (float)(sum / values.Length);
    }

    private static float Largest(float[] values)
    {
        float largest = 1e-20f;
        foreach (float value in values)
            largest = float.MaxNative(largest, Math.Abs(value));
        return largest;
    }
}
