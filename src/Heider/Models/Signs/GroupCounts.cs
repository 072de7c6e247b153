namespace Heider.Models;

/// <summary>
/// The sizes of k groups, and the links of each sign in each cell. Layer 0 is positive and 1 negative.
/// </summary>
internal sealed class GroupCounts(int k)
{
    private readonly int[] totals = new int[2];

    public int K => k;

    public int[] Sizes { get; } = new int[k];

    /// <summary>The table that <see cref="Movers"/> describes. A move changes two of its rows and no column.</summary>
    public int[] Halves { get; } = new int[2 * k * k];

    public int Links(int r, int s, int layer) =>
        (Halves[2 * (r * k + s) + layer] + (r == s ? 0 : Halves[2 * (s * k + r) + layer])) >> 1;

    /// <summary>The links inside any group. Cost: O(k).</summary>
    public int Inside(int layer)
    {
        int halves = 0;
        for (int r = 0; r < k; r++)
            halves += Halves[2 * (r * k + r) + layer];
        return halves >> 1;
    }

    /// <summary>The links between any two groups. Cost: O(k).</summary>
    public int Between(int layer) => totals[layer] - Inside(layer);

    public void AddLinks(int r, int s, int layer, int links)
    {
        Halves[2 * (r * k + s) + layer] += 2 * links;
        totals[layer] += links;
    }

    public GroupCounts Copy()
    {
        var copy = new GroupCounts(k);
        Sizes.CopyTo(copy.Sizes, 0);
        Halves.CopyTo(copy.Halves, 0);
        totals.CopyTo(copy.totals, 0);
        return copy;
    }

    /// <summary>Empties one group into another. Cost: O(k).</summary>
    public void Merge(int kept, int emptied)
    {
        Sizes[kept] += Sizes[emptied];
        Sizes[emptied] = 0;
        for (int t = 0; t < k; t++)
            Pour(emptied * k + t, kept * k + t);
        for (int t = 0; t < k; t++)
            Pour(t * k + emptied, t * k + kept);
    }

    /// <summary>Takes all that concerns one group from other counts, as to undo a merge. Cost: O(k).</summary>
    public void Restore(int r, GroupCounts original)
    {
        Sizes[r] = original.Sizes[r];
        Array.Copy(original.Halves, 2 * r * k, Halves, 2 * r * k, 2 * k);
        for (int at = 2 * r; at < Halves.Length; at += 2 * k)
        {
            Halves[at] = original.Halves[at];
            Halves[at + 1] = original.Halves[at + 1];
        }
    }

    /// <summary>Gives each group r the number names[r].</summary>
    public void Rename(ReadOnlySpan<int> names)
    {
        var before = Copy();
        for (int r = 0; r < k; r++)
        {
            Sizes[names[r]] = before.Sizes[r];
            for (int place = 0; place < 2 * k; place++)
                Halves[2 * (names[r] * k + names[place / 2]) + place % 2] = before.Halves[2 * r * k + place];
        }
    }

    private void Pour(int from, int to)
    {
        for (int layer = 0; layer < 2; layer++)
        {
            Halves[2 * to + layer] += Halves[2 * from + layer];
            Halves[2 * from + layer] = 0;
        }
    }
}

/// <summary>
/// β times a partition's counts plus 1 − β times fixed ones. Given these, the parameters are drawn from a point on the
/// path between a reference distribution and the posterior.
/// </summary>
internal readonly struct TemperedCounts(GroupCounts own, GroupCounts reference, double beta)
{
    public double Size(int r) => Blend(own.Sizes[r], reference.Sizes[r]);

    public double Links(int r, int s, int layer) => Blend(own.Links(r, s, layer), reference.Links(r, s, layer));

    public double Inside(int layer) => Blend(own.Inside(layer), reference.Inside(layer));

    public double Between(int layer) => Blend(own.Between(layer), reference.Between(layer));

    private double Blend(int first, int second) => beta * first + (1 - beta) * second;
}
