using Heider.Core;
using Heider.Output;
using static Heider.Reports.Html;

namespace Heider.Reports;

/// <summary>
/// The part of a report that sets the groups found against the known ones. Without those it is empty.
/// </summary>
internal static class KnownSection
{
    private const int MostNodes = 15;
    private const int MostNodesInSummary = 4;

    /// <summary>The answer in short, for the top of the page.</summary>
    public static string? Summary(SignedNetwork network, KnownAgreement? known)
    {
        if (known is null)
            return null;
        if (KnownWords.Elsewhere(known) is not { } sentence)
            return KnownWords.Agreement(known);
        string Named(int node) =>
            $"{Wording.Printable(network.Labels[node], 32)} ({GroupOf(node, known)})";
        if (known.Elsewhere.Count is > 0 and <= MostNodesInSummary)
            sentence += $": {string.Join("; ", known.Elsewhere.Select(Named))}";
        return $"{KnownWords.Agreement(known)} {sentence}.";
    }

    public static ReportBuilder Known(this ReportBuilder report, SignedNetwork network, Grouping groups)
    {
        if (groups.Known is not { } known)
            return report;
        if (groups.Signs == SignColours.BesideParties)
            report.TintBesideParties();
        report.Section($"{groups.Title}s and {KnownWords.Name(known.Groups)}");
        if (known.Partition.BlockCount > 1)
        {
            var counts = KnownWords.CrossTable(known);
            counts[0] = Array.ConvertAll(counts[0], Capitalised);
            var table = Tag("div", Tag("h3", "Numbers of nodes"), Table(counts));
            report.Add(Tag("div", table, Elsewhere(network, groups, known)).Class("tables"));
        }
        else
        {
            report.Say(KnownWords.Agreement(known));
        }
        return report.Say([KnownWords.LeftOut(known), KnownWords.Others(known), .. known.Groups.Notes]);
    }

    public static List<NodeColumn> Columns(KnownAgreement? known) =>
        known is null ? [] : [new(Heading(known), node => known.Groups.GroupOf(node) ?? "-") { IsSearched = true }];

    public static string Heading(KnownAgreement known) => Capitalised(KnownWords.Name(known.Groups));

    /// <summary>The heading of a small table's column of known groups, or none.</summary>
    public static string[] Headings(KnownAgreement? known) => known is null ? [] : [Heading(known)];

    public static string[] Cells(KnownAgreement? known, int node) =>
        known is null ? [] : [Wording.Printable(known.Groups.GroupOf(node) ?? "-", 24)];

    private static string GroupOf(int node, KnownAgreement known) =>
        KnownWords.Group(known.Groups, known.Groups.Index[node]);

    private static string Capitalised(string text) =>
        text is [var first, .. var rest] ? char.ToUpperInvariant(first) + rest : text;

    private static XElement? Elsewhere(SignedNetwork network, Grouping groups, KnownAgreement known)
    {
        if (known.Elsewhere.Count == 0)
            return null;
        bool hasFirmness = groups.Firmness.Count > 0;
        string[] Row(int node) =>
            [
                Wording.Printable(network.Labels[node], 32),
                GroupOf(node, known),
                Invariant($"{known.Partition.BlockOf(node)}"),
                hasFirmness ? ConfidenceWords.Percent(groups.Firmness[node]) : Invariant($"{network.Degree(node)}"),
            ];
        string[] header = ["Node", Heading(known), groups.Title, hasFirmness ? "Firmness" : "Links"];
        var rows = network.BestConnectedFirst([.. known.Elsewhere]).Take(MostNodes).Select(Row);
        string title = $"In {KnownWords.OtherGroup(known)}";
        if (known.Elsewhere.Count > MostNodes)
            title += Invariant($": the {MostNodes} best connected of {known.Elsewhere.Count}");
        return Tag("div", Tag("h3", title), Table([header, .. rows]));
    }
}
