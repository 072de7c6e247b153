using Heider.Analyses;
using Heider.Core;
using Heider.Output;
using Heider.Reading;
using static Heider.Reports.Html;

namespace Heider.Reports;

/// <summary>The report of a comparison: the assessment's answer, then every method beside the others.</summary>
internal static class ComparisonReport
{
    public static ReportBuilder Build(Comparison result)
    {
        var network = result.Network;
        var assessment = result.Assessment;
        var report = AssessmentReport.Opening(assessment, result.End, result.Known)
            .Say("These blocks were chosen by ICL.", Explanation.Advice(network, assessment.Fit));
        AssessmentReport.Blocks(report, assessment, result.Known);

        // The camps and the ICL blocks have their pictures above.
        var methods = result.Methods.Where(method => Comparison.Measures.Contains(method.Method)).ToList();
        var blocks =
            methods.Select(method => NodeColumn.Groups($"Block by {method.Method}", method.Fit.Partition, "block"));
        var known = KnownSection.Columns(result.Known);
        return report
            .Section("The methods side by side")
            .Say(result.Notes)
            .Add(Table(ComparisonWords.ScoreTable(result)))
            .Say(CorrelationWords.Figures(result.Network))
            .Say(ComparisonWords.ScoreLegend(result.Options.Null), ComparisonWords.AgreementLegend)
            .Add(Table(ComparisonWords.AgreementTable(result)))
            .Section("The other methods' blocks")
            .Show(methods.Skip(1).Select(method => Matrix(result, method)))
            .Nodes(network, [.. known, .. AssessmentReport.CampColumns(assessment), .. blocks]);
    }

    private static Figure Matrix(Comparison result, MethodResult method)
    {
        var partition = method.Fit.Partition;
        var blocks = Grouping.Of(method.Fit, result.Assessment.Camps) with { IsColoured = false, Known = result.Known };
        var figure = MatrixFigure.Draw(result.Network, blocks, $"matrix-{SignColumn.Bare(method.Method)}");
        return figure with { Caption = $"{method.Method}: {Wording.Count(partition.BlockCount, "block")}." };
    }
}
