using Heider.Analyses;
using Heider.Core;
using static Heider.Reports.Html;

namespace Heider.Reports;

/// <summary>The part of a report on each node's negativity. Without a check it is empty.</summary>
internal static class NegativitySection
{
    private const int MostRows = 10;

    public static ReportBuilder MostNegative(this ReportBuilder report, CampsResult result, KnownAgreement? known)
    {
        if (result.Check is null || result.Network.PositiveCount == 0)
            return report;
        var (givers, drawers) = result.NegativeNodes;
        if (givers.Nodes.Length == 0 && drawers.Nodes.Length == 0)
            return report;
        XElement?[] tables = result.Network.IsDirected
            ? [Ranking(result, givers, result.Gives, known), Ranking(result, drawers, result.Draws, known)]
            : [Ranking(result, givers, result.Negativity, known)];
        return report.Section("The most negative nodes").Say(Legend(result)).Add(Tag("div", tables).Class("tables"));
    }

    public static List<NodeColumn> Columns(CampsResult result)
    {
        if (result.Check is null)
            return [];

        // A node without links has only the prior's negativity.
        NodeColumn Column(string heading, IReadOnlyList<double> chances) =>
            new(heading, node => result.Network.Degree(node) == 0 ? null : Percent(chances[node])) { Unit = "%" };
        bool isAnswer = result.Answer == CampAnswer.Negativity;
        var negativity = Column("Negativity", result.Negativity) with { Ranks = isAnswer };
        return result.Network.IsDirected
            ? [negativity, Column("Gives", result.Gives), Column("Draws", result.Draws)]
            : [negativity];
    }

    /// <summary>Never 100, since no sign is certain.</summary>
    public static int Percent(double chance) => Math.Min((int)Math.Round(100 * chance), 99);

    private static string Legend(CampsResult result)
    {
        string legend = result.Network.IsDirected
            ? "Gives is the chance that a node's arc to a typical node is negative, and draws the same for an arc "
                + "from one. Negativity is their mean."
            : "A node's negativity is the chance that its tie with a typical node is negative.";
        legend += $" The nodes are ranked by that chance times their number of negative {result.Network.TieNoun}s.";
        if (!result.Check!.NegativityIsClear)
            return $"{legend} Here it does not clearly beat guessing, so the ranking may be chance.";
        return result.Verdict == CampVerdict.None
            ? legend
            : $"{legend} It takes no account of groups, so the members of a small one may rank high.";
    }

    private static XElement? Ranking(
        CampsResult result,
        NegativeNodes nodes,
        IReadOnlyList<double> chances,
        KnownAgreement? known
    )
    {
        if (nodes.Nodes.Length == 0)
            return null;
        var (title, chance, ties) = nodes.End switch
        {
            TieEnd.Source => ("Who gives negative arcs", "Gives", "arcs given"),
            TieEnd.Target => ("Who draws negative arcs", "Draws", "arcs drawn"),
            _ => (null, "Negativity", "links"),
        };
        string[] Row(int node) =>
            [
                Wording.Printable(result.Network.Labels[node], 32),
                .. KnownSection.Cells(known, node),
                Invariant($"{Percent(chances[node])}%"),
                Invariant($"{nodes.Ties(node, 0)}"),
                Invariant($"{nodes.Ties(node, 1)}"),
            ];
        string[] header = ["Node", .. KnownSection.Headings(known), chance, $"Positive {ties}", $"Negative {ties}"];
        var table = Table([header, .. nodes.Nodes.Take(MostRows).Select(Row)]);
        return Tag("div", title is null ? null : Tag("h3", title), table);
    }
}
