using Heider.Output;
using static Heider.Reports.Html;

namespace Heider.Reports;

/// <summary>The part of a report on hidden signs: how well they are predicted, and which were least expected.</summary>
internal static class CheckSection
{
    public static ReportBuilder Check(this ReportBuilder report, CampsResult result)
    {
        if (result.Check is not { } check)
            return report;
        var table = Tag("div", Table(CheckWords.Table(check)), Paragraph(CheckWords.Legend(check, result.Network)));
        var figure = CheckFigure.Draw(check, result.Answer);
        report.Section("How well are hidden signs predicted?").ShowBeside(figure, table);
        if (check.Surprising.Count > 0)
            Surprising(report, result.Network, check);
        return report;
    }

    private static void Surprising(ReportBuilder report, SignedNetwork network, CampCheck check)
    {
        var labels = network.Labels;
        var ties =
            from surprise in check.Surprising
            let tie = surprise.Tie
            select (labels[tie.Source], labels[tie.Target], tie.IsNegative ? -1 : 1, surprise.Negative);
        string legend = "These signs were the least expected while they were hidden.";
        if (check.HiddenShare < 1)
            legend += Invariant($" Only {100 * check.HiddenShare:F0}% of the {network.TieNoun}s were tried.");
        report.Subsection($"The most surprising {network.TieNoun}s")
            .Say(legend)
            .Add(Table(PredictText.SurpriseTable(ties)));
    }
}
