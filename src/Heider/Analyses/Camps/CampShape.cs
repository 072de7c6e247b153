namespace Heider.Analyses;

/// <summary>A reading's groups as a person would count them, and whether their ties let them be called camps.</summary>
internal sealed class CampShape
{
    // A group is a splinter beside a second camp that is more than this many times its size.
    private const int SplinterRatio = 5;

    // Between two of several camps, a few positive links may lead by chance.
    private const double SureLead = 0.99;

    public CampShape(SignedNetwork network, Partition partition, IReadOnlyList<Cell> cells)
    {
        Sizes = new int[partition.BlockCount];
        for (int node = 0; node < network.NodeCount; node++)
        {
            if (network.Degree(node) == 0)
                continue;
            Sizes[partition.Index[node]]++;
            if (Sizes.Length > 1 && !HasFriendInGroup(network, partition.Index, node))
                Unattached.Add(node);
        }

        int least = Sizes.Length < 2 ? 0 : Math.Max(2, (Sizes[1] + SplinterRatio - 1) / SplinterRatio);
        Camps = Array.FindAll(Sizes, size => size >= least).Length;
        Exception = FindException(cells);
    }

    /// <summary>The nodes with links in each group, from the largest down.</summary>
    public int[] Sizes { get; }

    /// <summary>How many of the groups are camps by their size. The rest are splinters.</summary>
    public int Camps { get; }

    /// <summary>The nodes that have links, but no positive one in their group.</summary>
    public List<int> Unattached { get; } = [];

    /// <summary>Ties of a camp that are not mostly of the sign that camps have there; null if there are none.</summary>
    public CampException? Exception { get; }

    /// <summary>There are two camps or more, each mostly positive inside and mostly negative outward.</summary>
    public bool AreCamps => Camps >= 2 && Exception is null;

    private static bool HasFriendInGroup(SignedNetwork network, int[] groupOf, int node)
    {
        foreach (int friend in network.Neighbours(node, 0))
        {
            if (groupOf[friend] == groupOf[node])
                return true;
        }
        return false;
    }

    private CampException? FindException(IReadOnlyList<Cell> cells)
    {
        var outward = new (int Positive, int Negative)[Sizes.Length + 1];
        foreach (var cell in cells)
        {
            bool isInside = cell.Row == cell.Column;
            bool isAgainst = isInside
                ? cell.Positive <= cell.Negative
                : cell.Positive > cell.Negative && cell.Confidence > SureLead;
            if (isAgainst && cell.Column <= Camps)
                return new(cell.Row, cell.Column, cell.Positive, cell.Negative);
            foreach (int group in isInside ? [] : (int[])[cell.Row, cell.Column])
                outward[group] = (outward[group].Positive + cell.Positive, outward[group].Negative + cell.Negative);
        }
        for (int camp = 1; camp <= Camps && Sizes.Length > 1; camp++)
        {
            if (outward[camp].Positive >= outward[camp].Negative)
                return new(camp, Sizes.Length == 2 ? 3 - camp : null, outward[camp].Positive, outward[camp].Negative);
        }
        return null;
    }
}

/// <summary>The ties of one group with another, with itself, or with all others if that is null.</summary>
internal sealed record CampException(int Group, int? Other, int Positive, int Negative);
