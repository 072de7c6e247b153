using Heider.Models;
using Heider.Search;

namespace Heider.Analyses;

/// <summary>
/// Keeps camps apart that share few links. The evidence joins them, because their few negative links cost less than a
/// label for every member. Hidden signs show that they are not one camp.
/// </summary>
/// <param name="Camps">Camps alike, on the large clusters of the least frustration.</param>
/// <param name="Supersedes">The other readings that predict hidden signs too badly to be the answer.</param>
internal sealed record SmallCamps(Predictor Camps, List<CampVerdict> Supersedes)
{
    /// <summary>Null unless more camps than the evidence chose predict hidden signs clearly better.</summary>
    public static SmallCamps? Find(FrustrationStarts starts, List<ModelFit> fits, HiddenSigns signs)
    {
        int k = Math.Min(starts.EvenClusters, GroupState.MostGroups);
        if (
            fits is not [var strong, var weak, var relaxed]
            || k <= weak.K
            || !VerdictRule.BeatsChance(Weighing.Of(weak))
        )
        {
            return null;
        }

        byte[] groupOf = starts.DealtOut(k);
        var camps = signs.Try(
            k,
            (links, _) => new CampsAlike(new(links, [.. groupOf], k)) { KeepsShares = true },
            signs.Fork()
        );
        if (!camps.Over(signs.Try(weak)).IsClear)
            return null;

        var superseded = new List<CampVerdict>();
        if (signs.Fall(signs.Try(strong)) < VerdictRule.TwoCampsOfMore * signs.Fall(camps))
            superseded.Add(CampVerdict.Strong);
        if (camps.Over(signs.Try(relaxed)).IsClear)
            superseded.Add(CampVerdict.Relaxed);
        return new(camps, superseded);
    }
}
