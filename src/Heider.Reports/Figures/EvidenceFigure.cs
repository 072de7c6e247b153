namespace Heider.Reports;

/// <summary>The evidence at each number of groups, under the camp rule and with any mix of signs.</summary>
internal static class EvidenceFigure
{
    public static Figure Draw(CampsResult result)
    {
        var byK = result.EvidenceByK;
        double decisive = CampsResult.Decisive;
        List<Line> lines =
        [
            new("Camps", byK.Select(at => ((double)at.K, at.Camps))),
            new("Any mix of signs", byK.Select(at => ((double)at.K, at.Free))) { IsHollow = true },
            new("", [(byK[0].K - 0.5, decisive), (byK[^1].K + 0.5, decisive)]) { IsGuide = true },
        ];
        var chart = new LineChart("Number of groups, k", "Evidence over chance (log odds)", lines) { WholeX = true };
        const string Caption =
            "The evidence for k camps, with friends inside and enemies between, and for k groups with any mix "
            + "of signs. Chance is at 0, and a verdict needs the dashed line (100 to 1).";
        return new("evidence", chart.Draw(), Caption);
    }
}
