using Heider.Output;

namespace Heider.Reports;

/// <summary>The report of an assessment: the camps if they were weighed, then the block model.</summary>
internal static class AssessmentReport
{
    private const string BlocksAreNoCamps =
        "Nodes that only differ in negativity fall into blocks too, so blocks are no evidence of camps.";

    public static ReportBuilder Build(Assessment result)
    {
        var network = result.Network;
        var fit = result.Fit;
        var report = Opening(result, result.End, result.Known)
            .Say($"{Explanation.Homogeneity(fit)} {Explanation.Distances(fit, network)}")
            .Say(result.Alternative is null ? null : Explanation.Alternative(fit, result.Alternative, network))
            .Say(Explanation.Advice(network, fit));
        Blocks(report, result, result.Known);
        report
            .Subsection("How sure are the blocks?")
            .Say(ConfidenceWords.Cells(fit), ConfidenceWords.Nodes(network, fit))
            .Say(ConfidenceWords.BlockRefits(result.Stability), CorrelationWords.Figures(network))
            .CellConfidence(fit);

        List<NodeColumn> columns = [.. KnownSection.Columns(result.Known), .. CampColumns(result)];
        columns.Add(NodeColumn.Groups("Block", fit.Partition, "block"));
        columns.Add(NodeColumn.Firmness(result.Camps is null ? "Firmness" : "Firmness in block", fit.Firmness));
        if (result.Alternative is { } other)
            columns.Add(NodeColumn.Groups("Block by BIC", other.Partition));
        return report.Nodes(network, columns);
    }

    /// <summary>The page up to the block model's verdict, which is the headline only without camps.</summary>
    public static ReportBuilder Opening(Assessment result, SearchEnd end, KnownAgreement? known)
    {
        var fit = result.Fit;

        // A browser would break the cell 1-13 at its hyphen.
        string reason = Explanation.Reason(fit).Replace('-', '\u2011');
        if (result.Camps is { } camps)
        {
            return CampsReport.Opening(camps, fit.Partition, end, known)
                .SayUnderHeadline(ConfidenceWords.HeadlineRefits(result.Stability))
                .Section("The paper's block model")
                .Say(CampWords.BlockModel(fit, result.Network), reason)
                .Say(camps.Answer is CampAnswer.Negativity or CampAnswer.Undecided ? BlocksAreNoCamps : null);
        }
        return new ReportBuilder(NetworkWords.Subject(result.Network), Explanation.Verdict(fit, result.Network))
            .Say(CorrelationWords.Caution(result.Network))
            .Say($"{NetworkWords.Size(result.Network)} {reason}")
            .Say(KnownSection.Summary(result.Network, known), Explanation.Cautions(end));
    }

    /// <summary>The blocks' pictures, the choice of k, and the cells.</summary>
    public static void Blocks(ReportBuilder report, Assessment result, KnownAgreement? known)
    {
        var network = result.Network;
        var fit = result.Fit;
        var blocks = Grouping.Of(fit, result.Camps) with { Firmness = fit.Firmness, Known = known };
        List<Figure> figures = result.Camps is null
            ? [NetworkFigure.Draw(network, blocks), MatrixFigure.Draw(network, blocks)]
            : [MatrixFigure.Draw(network, blocks with { IsColoured = false }, "matrix-blocks")];
        if (CriterionFigure.Draw(result) is { } chart)
            figures.Add(chart with { Caption = $"{chart.Caption} {Explanation.NeighbouringScores(fit)}" });
        report.Say(Explanation.CloseCall(fit)).Show(figures).CellChances(fit);
        if (result.Camps is null)
            report.Known(network, blocks);
    }

    public static List<NodeColumn> CampColumns(Assessment result) =>
        result.Camps is { } camps ? CampsReport.Columns(camps) : [];
}
