using Heider.Analyses;

namespace Heider.Reports;

/// <summary>The evidence at each number of groups, under the camp rule and with any mix of signs.</summary>
internal static class EvidenceFigure
{
    public static Figure Draw(CampsResult result)
    {
        var byK = result.EvidenceByK;
        double decisive = VerdictRule.Decisive;
        Line Along(Hypothesis hypothesis)
        {
            var own = result.Weighings.Where(weighing => weighing.Hypothesis == hypothesis);
            var points = own.Select(weighing => ((double)weighing.K, weighing.Evidence));
            return new(hypothesis.Title, points) { IsHollow = !hypothesis.Model.IsCamps };
        }
        List<Line> lines =
        [
            .. Hypothesis.All.Select(Along).Where(line => line.Points.Any()),
            new("", [(byK[0].K - 0.5, decisive), (byK[^1].K + 0.5, decisive)]) { IsGuide = true },
        ];
        var chart = new LineChart("Number of groups, k", "Evidence over chance (log odds)", lines) { WholeX = true };
        string caption =
            "The evidence for k camps, with friends inside and enemies between, and for k groups with any mix "
            + "of signs. Camps alike share one chance of a negative link inside and one between. "
            + "Chance is at 0, and a verdict needs the dashed line (100 to 1).";
        if (result.Network.HasDependentTies)
            caption += " Correlations of noise pass that line too, so it is no test here.";
        else if (result.Answer is CampAnswer.Negativity or CampAnswer.Undecided)
            caption += " Unequal nodes pass that line too, so it does not show that there are camps.";
        return new("evidence", chart.Draw(), caption);
    }
}
