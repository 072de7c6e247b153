namespace Heider.Output;

internal static class AssessText
{
    public static void Write(Page page, Assessment result)
    {
        var network = result.Network;
        var fit = result.Fit;
        if (result.Camps is { } camps)
            OpenWithCamps(page, result, camps);
        else
            OpenWithBlocks(page, result);
        FitText.CellsAndSummary(
            page,
            network,
            fit,
            Explanation.NeighbouringScores(fit),
            Explanation.CloseCall(fit),
            ConfidenceWords.Cells(fit),
            ConfidenceWords.Nodes(network, fit),
            ConfidenceWords.BlockRefits(result.Stability)
        );
        page.Paragraph(CorrelationWords.Figures(network));

        int most = AssessOptions.MostBlocks;
        if (result.Options.Blocks is null && fit.Partition.BlockCount == most)
            page.Paragraph(Invariant($"The search tries no more than {most} blocks; more might score better."));
        if (result.Options.Search == SearchMethod.Paper)
        {
            page.Paragraph(
                "This is the paper's greedy search, which stops early; the default search usually finds a lower BIC."
            );
        }
        if (result.Alternative is { } alternative)
        {
            page.Blank();
            page.Paragraph(Explanation.Alternative(fit, alternative, network));
        }
        page.Paragraph(Explanation.Advice(network, fit));
    }

    private static void OpenWithCamps(Page page, Assessment result, CampsResult camps)
    {
        var fit = result.Fit;
        CampsText.Answer(page, camps, result.End);
        page.Paragraph(ConfidenceWords.HeadlineRefits(result.Stability));
        page.Blank();
        page.Paragraph(CampWords.BlockModel(fit, result.Network));
        page.Paragraph(
            fit.Verdict == Verdict.NoBlocks ? Explanation.LeadingSign(fit.Cells[0]) : Explanation.Reason(fit)
        );
        if (fit.Partition.BlockCount > 1 && fit.Partition.SameAs(camps.Leading.Partition))
            page.Paragraph($"Its blocks are the {CampWords.Noun(camps.Leading)}s above.");
        else
            FitText.Blocks(page, result.Network, fit.Partition);
    }

    private static void OpenWithBlocks(Page page, Assessment result)
    {
        FitText.Verdict(page, result.Fit, result.Network);
        page.Paragraph(Explanation.Cautions(result.End));
        page.Blank();
        page.Paragraph(NetworkWords.Heading(result.Network));
        FitText.Blocks(page, result.Network, result.Fit.Partition);
    }
}
