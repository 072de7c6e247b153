using Heider.Models;

namespace Heider;

/// <summary>
/// Groups that were found, set against those known beforehand. Nodes without a known group are left out.
/// </summary>
public sealed class KnownAgreement
{
    internal KnownAgreement(SignedNetwork network, KnownGroups known, Partition partition, CampReading? reading = null)
    {
        Groups = known;
        Partition = partition;
        Reading = reading;
        int[] nodes = [.. Enumerable.Range(0, network.NodeCount).Where(node => known.Index[node] >= 0)];
        Agreement = AdjustedRand.Of(
            new(Array.ConvertAll(nodes, node => known.Index[node])),
            new(Array.ConvertAll(nodes, node => partition.Index[node]))
        );
        Counts = nodes.CountBy(CellOf).ToDictionary();
        var cells = Counts.OrderBy(cell => cell.Key);
        Table =
        [
            .. cells.Select(cell => (known.Names[cell.Key.Known], partition.NumberOf(cell.Key.Found), cell.Value)),
        ];
        int[] degrees = network.TieDegrees();
        bool IsLinked(int node) => degrees[2 * node] + degrees[2 * node + 1] > 0;
        Unlinked = nodes.Count(node => !IsLinked(node));

        var mostOfKnown = new int[known.Names.Count];
        var mostInFound = new int[partition.BlockCount];
        foreach (var (cell, count) in Counts)
        {
            mostOfKnown[cell.Known] = Math.Max(mostOfKnown[cell.Known], count);
            mostInFound[cell.Found] = Math.Max(mostInFound[cell.Found], count);
        }
        bool IsElsewhere((int Known, int Found) cell) =>
            Counts[cell] < mostOfKnown[cell.Known] && Counts[cell] < mostInFound[cell.Found];

        // A node without a friend in its camp has joined nobody.
        var unattached = reading?.Shape.Unattached.ToHashSet() ?? [];
        Elsewhere =
        [
            .. nodes
                .Where(node => IsLinked(node) && !unattached.Contains(node) && IsElsewhere(CellOf(node)))
                .OrderBy(CellOf),
        ];
    }

    /// <summary>The groups that were known.</summary>
    public KnownGroups Groups { get; }

    /// <summary>
    /// The groups that were found: the leading camps of a result that has camps, and otherwise its blocks.
    /// </summary>
    public Partition Partition { get; }

    /// <summary>The adjusted Rand index: 1 for the same groups, about 0 for unrelated ones.</summary>
    public double Agreement { get; }

    /// <summary>The cells of the cross-table that hold nodes. Found groups are numbered from 1.</summary>
    public IReadOnlyList<(string Known, int Group, int Nodes)> Table { get; }

    /// <summary>
    /// The nodes that sit in the other camp: more of their known group are in another found group, and another known
    /// group is larger in theirs. Nodes without links are not listed, nor those with no friend in their camp.
    /// </summary>
    public IReadOnlyList<int> Elsewhere { get; }

    /// <summary>
    /// Beside the camps, the same for the result's blocks: the block model's, or the groups of the verdict on camps.
    /// Null for a result without camps.
    /// </summary>
    public KnownAgreement? Blocks { get; internal init; }

    /// <summary>The reading that <see cref="Partition"/> comes from; null for blocks.</summary>
    internal CampReading? Reading { get; }

    /// <summary>The agreement of each method of a comparison.</summary>
    internal IReadOnlyList<(string Method, double Agreement)> Methods { get; init; } = [];

    /// <summary>The cross-table, with both kinds of group counted from 0.</summary>
    internal Dictionary<(int Known, int Found), int> Counts { get; }

    /// <summary>The compared nodes without links, whose found group says nothing.</summary>
    internal int Unlinked { get; }

    internal int Compared => Groups.Index.Length - Groups.Missing;

    private (int Known, int Found) CellOf(int node) => (Groups.Index[node], Partition.Index[node]);
}
