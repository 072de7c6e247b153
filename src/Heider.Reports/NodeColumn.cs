using System.Text.Json.Nodes;

namespace Heider.Reports;

/// <summary>A column of the table of nodes.</summary>
internal sealed record NodeColumn(string Heading, Func<int, JsonNode?> Value)
{
    /// <summary>The word that searches this column, as "camp" does in "camp 2".</summary>
    public string? Keyword { get; init; }

    /// <summary>Whether typing one of its values finds the nodes that have it.</summary>
    public bool IsSearched { get; init; }

    /// <summary>Whether the table starts from its greatest values, rather than from the best connected.</summary>
    public bool Ranks { get; init; }

    /// <summary>What follows each value. The page holds it once, and not for every node.</summary>
    public string Unit { get; init; } = "";

    public static NodeColumn Groups(string heading, Partition partition, string? keyword = null) =>
        new(heading, node => partition.BlockOf(node)) { Keyword = keyword };

    /// <summary>Rounded down and never 100%, as in the sentences.</summary>
    public static NodeColumn Firmness(string heading, IReadOnlyList<double> firmness) =>
        firmness.Count == 0
            ? new(heading, _ => "-")
            : new(heading, node => Math.Min((int)(100 * firmness[node] + 1e-9), 99)) { Unit = "%" };
}
