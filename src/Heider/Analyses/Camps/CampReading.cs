using Heider.Models;

namespace Heider;

/// <summary>One reading of the signs at its best number of groups.</summary>
public sealed class CampReading
{
    internal CampReading(
        SignedNetwork network,
        CampVerdict kind,
        double evidence,
        Partition partition,
        double[] firmness
    )
    {
        Kind = kind;
        Evidence = evidence;
        Partition = partition;
        Firmness = firmness;
        Cells = CellCounts.Of(network, partition);
        foreach (var cell in Cells)
        {
            Frustration += cell.Row == cell.Column ? cell.Negative : cell.Positive;
            Exceptions += Math.Min(cell.Positive, cell.Negative);
        }
    }

    /// <summary>Which reading this is.</summary>
    public CampVerdict Kind { get; }

    /// <summary>
    /// The natural logarithm of the Bayes factor against signs that follow no groups. Beyond tiny networks it is an
    /// estimate, which errs mostly downward.
    /// </summary>
    public double Evidence { get; }

    /// <summary>Each node's likeliest group. Nodes without links are in the largest.</summary>
    public Partition Partition { get; }

    /// <summary>For each node, the posterior probability of its group.</summary>
    public IReadOnlyList<double> Firmness { get; }

    /// <summary>The links inside and between the groups, row by row.</summary>
    public IReadOnlyList<Cell> Cells { get; }

    /// <summary>F at these groups: negative links inside them plus positive links between them.</summary>
    public int Frustration { get; }

    /// <summary>The links whose sign is in the minority in their cell.</summary>
    internal int Exceptions { get; }
}
