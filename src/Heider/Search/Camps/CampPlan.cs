namespace Heider.Search;

/// <summary>How much work the search for camps does. It follows from the network's size and the effort alone.</summary>
internal sealed class CampPlan
{
    private readonly SignedNetwork network;
    private readonly double effort;
    private readonly long size;

    public CampPlan(SignedNetwork network, Effort effort)
    {
        this.network = network;
        this.effort = effort switch
        {
            Effort.Quick => 0.3,
            Effort.Normal => 1,
            _ => 8,
        };
        size = (long)network.NodeCount + network.LinkCount;
    }

    /// <summary>On a large network k rises in strides, and each step splits every group at once.</summary>
    public bool IsLarge => size > 150_000 * Math.Max(effort, 1);

    /// <summary>
    /// With millions of links the peaks are sharp and few sweeps show them, while memory starts to matter.
    /// </summary>
    public bool IsHuge => size > 1_500_000 * Math.Max(effort, 1);

    /// <summary>With few links for each node, free cells have many broad peaks of like height.</summary>
    public bool IsSparse => network.LinkCount < 4L * network.NodeCount;

    /// <summary>The search for k stops here.</summary>
    public int MostGroups => effort switch
    {
        < 1 => 12,
        1 when IsLarge => 24,
        1 => 32,
        _ => 48,
    };

    /// <summary>How many values of k in a row must bring no gain before the search stops.</summary>
    public int Patience => IsLarge ? 1 : 2;

    /// <summary>How many starts are made at each k by splitting groups.</summary>
    public int Starts =>
        IsHuge ? 1
        : IsLarge ? 2
        : (int)Math.Max(3, effort * Math.Clamp(400_000 / size, 5, 10));

    /// <summary>The sweeps that a start gets to settle, and as many again to show its promise.</summary>
    public int Settling(int k) =>
        IsHuge ? 3
        : IsLarge ? 5
        : Math.Clamp(Sweeps(k) / 30, 6, 6 + network.NodeCount / 8);

    public int SettlingBeforeMerge(int k) => IsLarge ? 3 : Settling(k);

    /// <summary>The next k to weigh. A stride does not pass over the likely one.</summary>
    public int NextK(int k, int likely)
    {
        int stride = IsHuge && k > 2 ? k : Math.Max(1, k / 2);
        int next = IsLarge ? k + stride : k + 1;
        return likely > k ? Math.Min(next, likely) : next;
    }

    /// <summary>The sweeps that the estimate of the evidence at k may take.</summary>
    public int Sweeps(int k)
    {
        // Roughly in nanoseconds: the nodes, the links, and the drawing of the cells' chances.
        double sweep = network.NodeCount * (25.0 + 2 * k) + 2.0 * network.LinkCount * ((k + 7) / 8) + 80.0 * k * (k + 1);
        double budget = Math.Clamp(60_000.0 * network.NodeCount, 4e6, 25e6);
        return (int)Math.Max((IsHuge ? 14 : 24) * Math.Max(effort / 2, 1), effort * budget / sweep);
    }

    /// <summary>The length of one annealing run. Longer ones are needed as the network grows.</summary>
    public int LongestAnnealing => 20 + 6 * network.NodeCount;

    /// <summary>The multiple of the sweeps for the few estimates on which the verdict rests.</summary>
    public int Care => IsLarge ? 2 : 6;
}
