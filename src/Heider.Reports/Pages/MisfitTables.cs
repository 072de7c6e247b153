using Heider.Core;
using Heider.Output;
using static Heider.Reports.Html;

namespace Heider.Reports;

/// <summary>The nodes and the cells that fit a reading least.</summary>
internal static class MisfitTables
{
    private const int MostRows = 8;

    public static string Heading(SignedNetwork network, Grouping groups) =>
        groups.Rule == LinkRule.Traditional ? $"Misplaced {network.TieNoun}s" : "Exceptions";

    public static XElement Of(SignedNetwork network, Grouping groups, CampReading reading)
    {
        int[] misfits = groups.MisfitCounts(network);
        int[] degrees = network.TieDegrees();
        string heading = Heading(network, groups);
        HashSet<int> unattached = [.. groups.Shape?.Unattached ?? []];
        var linked = Enumerable.Range(0, network.NodeCount).Where(node => network.Degree(node) > 0).ToList();
        var straying = linked.Where(node => misfits[node] > 0)
            .OrderByDescending(node => misfits[node])
            .ThenBy(network.Degree);
        var loose =
            linked.Where(node => groups.Firmness[node] < ConfidenceWords.Firm).OrderBy(node => groups.Firmness[node]);

        string[] Row(int node) =>
            [
                Wording.Printable(network.Labels[node], 24),
                .. KnownSection.Cells(groups.Known, node),
                Invariant($"{groups.Partition.BlockOf(node)}{(unattached.Contains(node) ? ", unattached" : "")}"),
                ConfidenceWords.Percent(groups.Firmness[node]),
                Invariant($"{misfits[node]} of {degrees[2 * node] + degrees[2 * node + 1]}"),
            ];
        string[] knownHeading = KnownSection.Headings(groups.Known);
        XElement? Nodes(string title, IEnumerable<int> nodes) =>
            Titled(title, ["Node", .. knownHeading, groups.Title, "Firmness", heading], nodes.Select(Row));
        return Tag(
                "div",
                Nodes($"Nodes with the most {heading.ToLowerInvariant()}", straying),
                Nodes($"Nodes whose {groups.Noun} is least certain", loose),
                Cells(groups, reading)
            )
            .Class("tables");
    }

    /// <summary>The cells, from the one with the greatest share of links against the camp rule.</summary>
    public static XElement? Cells(Grouping groups, CampReading reading)
    {
        static int Links(Cell cell) => cell.Positive + cell.Negative;
        static int Against(Cell cell) => cell.Row == cell.Column ? cell.Negative : cell.Positive;
        static string[] Row(Cell cell) =>
            [
                cell.Row == cell.Column
                    ? Invariant($"inside {cell.Row}")
                    : Invariant($"between {cell.Row} and {cell.Column}"),
                Invariant($"{cell.Positive}"),
                Invariant($"{cell.Negative}"),
                Invariant($"{100.0 * Against(cell) / Links(cell):0.#}%"),
            ];

        // One link of each sign is added, so that a cell of a single link does not head the list.
        var worst = reading.Cells
            .Where(cell => Links(cell) > 0)
            .OrderByDescending(cell => (Against(cell) + 1.0) / (Links(cell) + 2));
        string[] header = [$"{groups.Title}s", "Positive", "Negative", "Against the rule"];
        return Titled("Cells least like camps", header, worst.Select(Row));
    }

    private static XElement? Titled(string title, string[] header, IEnumerable<string[]> rows)
    {
        string[][] table = [header, .. rows.Take(MostRows)];
        return table.Length == 1 ? null : Tag("div", Tag("h3", title), Table(table));
    }
}
