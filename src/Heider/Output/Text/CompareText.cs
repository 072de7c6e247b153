namespace Heider.Output;

internal static class CompareText
{
    public static void Write(Page page, Comparison result)
    {
        CampsText.Answer(page, result.Assessment.Camps!, result.End);
        page.Blank();
        page.Table(ComparisonWords.ScoreTable(result));
        page.Paragraph(ComparisonWords.ScoreLegend(result.Options.Null));
        page.Paragraph(CorrelationWords.Figures(result.Network));
        page.Blank();
        page.Paragraph(ComparisonWords.AgreementLegend);
        page.Table(ComparisonWords.AgreementTable(result));
        page.Paragraph(Explanation.Advice(result.Network, result.Assessment.Fit));
    }
}
