using Heider.Output;
using static Heider.Reports.Html;

namespace Heider.Reports;

/// <summary>The report on camps, with which those of an assessment and a comparison open too.</summary>
internal static class CampsReport
{
    public static ReportBuilder Build(CampsResult result) =>
        Opening(result, blocks: null, result.End, result.Known)
            .Nodes(result.Network, [.. KnownSection.Columns(result.Known), .. Columns(result)]);

    /// <summary>The answer, its pictures, what fits least, the check, and the evidence.</summary>
    public static ReportBuilder Opening(CampsResult result, Partition? blocks, SearchEnd end, KnownAgreement? known)
    {
        var network = result.Network;

        // Beside known groups, blocks would cut the matrix a third way.
        bool blocksAddDetail = known is null && blocks?.BlockCount > 1 && !blocks.SameAs(result.Leading.Partition);
        var groups = Grouping.Of(result) with { Known = known };
        if (blocksAddDetail && !groups.ShowsNegativity)
            groups = groups with { Blocks = blocks };
        string[] answer = CampWords.Opening(result);
        var report = new ReportBuilder(NetworkWords.Subject(network), answer[0])
            .Say(string.Join(' ', answer[1..]), KnownSection.Summary(network, known), Explanation.Cautions(end))
            .Say($"{NetworkWords.Size(network)} {string.Join(' ', CampDetails.Cautions(result).OfType<string>())}")
            .Show(NetworkFigure.Draw(network, groups), MatrixFigure.Draw(network, groups))
            .Known(network, Grouping.Of(result.Leading) with { Known = known });
        if (result.Verdict != CampVerdict.None)
            report.Section("What fits least?").Add(MisfitTables.Of(network, groups, result.Leading));
        report.MostNegative(result, known).Check(result);
        if (result.Readings.Count > 0)
            Evidence(report, result);
        if (result.Reading != result.Leading)
            FinerReading(report, result, known);
        return report;
    }

    public static List<NodeColumn> Columns(CampsResult result) =>
        [.. GroupColumns(result), .. NegativitySection.Columns(result)];

    private static List<NodeColumn> GroupColumns(CampsResult result)
    {
        var groups = Grouping.Of(result);
        if (groups.IsTentative)
            return [NodeColumn.Groups(groups.Title, groups.Partition, "camp")];
        if (result.Verdict == CampVerdict.None)
            return [];
        int[] misfits = groups.MisfitCounts(result.Network);
        List<NodeColumn> columns =
        [
            NodeColumn.Groups(groups.Title, groups.Partition, groups.Noun),
            NodeColumn.Firmness("Firmness", groups.Firmness),
            new(MisfitTables.Heading(result.Network, groups), node => misfits[node]),
        ];
        var unattached = result.Unattached.ToHashSet();
        if (unattached.Count > 0 && result.Answer != CampAnswer.OtherGroups)
            columns.Add(new("Unattached", node => unattached.Contains(node) ? "yes" : "no"));
        if (result.Reading != result.Leading)
            columns.Add(NodeColumn.Groups("Finer group", result.Reading.Partition, "group"));
        return columns;
    }

    private static void Evidence(ReportBuilder report, CampsResult result)
    {
        var readings = Table(CampDetails.Table(result)).Class("scroll readings");
        var table = Tag("div", readings, Paragraph(CampDetails.Legend(result)));
        string title = result.Network.HasDependentTies
            ? "How well does each reading fit?"
            : "How strong is the evidence against chance?";
        report.Section(title).ShowBeside(EvidenceFigure.Draw(result), table);
    }

    private static void FinerReading(ReportBuilder report, CampsResult result, KnownAgreement? known)
    {
        var groups = Grouping.Of(result.Reading) with { IsColoured = false, Known = known };
        var matrix = MatrixFigure.Draw(result.Network, groups, "matrix-finer");
        report
            .Section($"A finer reading: {CampWords.Name(result.Reading)}")
            .ShowBeside(matrix, MisfitTables.Cells(groups, result.Reading));
    }
}
