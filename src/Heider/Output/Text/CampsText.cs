namespace Heider.Output;

internal static class CampsText
{
    public static void Write(Page page, CampsResult result)
    {
        Answer(page, result, result.End);
        if (result.Readings.Count == 0)
            return;
        if (result.Check is { } check)
        {
            page.Blank();
            page.Table(CheckWords.Table(check));
            page.Paragraph(CheckWords.Legend(check, result.Network));
        }
        page.Blank();
        page.Table(CampDetails.Table(result));
        page.Paragraph(CampDetails.Legend(result));
        if (result.Reading != result.Leading)
        {
            page.Blank();
            page.Line($"The verdict's {CampWords.Name(result.Reading)}:");
            Members(page, result, result.Reading);
        }
    }

    /// <summary>The opening sentences and the leading groups, with which an assessment starts too.</summary>
    public static void Answer(Page page, CampsResult result, SearchEnd end)
    {
        foreach (string sentence in CampWords.Opening(result))
            page.Paragraph(sentence);
        page.Paragraph(Explanation.Cautions(end));
        page.Blank();
        page.Paragraph(NetworkWords.Heading(result.Network));
        if (result.Verdict != CampVerdict.None)
            Members(page, result, result.Leading);
        else if (result.WouldBe is { } wouldBe)
            WouldBe(page, result, wouldBe);
        else
            BalancedSplit(page, result);
        foreach (string? caution in CampDetails.Cautions(result))
            page.Paragraph(caution);
    }

    private static void WouldBe(Page page, CampsResult result, CampReading camps)
    {
        page.Line("If there are camps, these are the likeliest:");
        Members(page, result, camps);
    }

    // A toy network is too small for a verdict, yet its maker looks for the camps that were built into it.
    private static void BalancedSplit(Page page, CampsResult result)
    {
        if (result.Readings.Find(reading => reading.Frustration == 0) is not { } flawless)
            return;
        page.Line("A split that fits every link:");
        FitText.Blocks(page, result.Network, flawless.Partition, noun: "group");
    }

    private static void Members(Page page, CampsResult result, CampReading reading) =>
        FitText.Blocks(page, result.Network, reading.Partition, noun: CampWords.Noun(reading), linkedOnly: true);
}
