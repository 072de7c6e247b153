using Heider.Core;
using Heider.Models;
using Heider.Search;

namespace Heider.Analyses;

/// <summary>
/// Keeps camps apart that share few links. The evidence joins them, because their few negative links cost less than a
/// label for every member. Hidden signs show that they are not one camp.
/// </summary>
/// <param name="GroupOf">The large clusters of the least frustration.</param>
/// <param name="K">Their number.</param>
/// <param name="Supersedes">The other readings that predict hidden signs too badly to be the answer.</param>
internal sealed record SmallCamps(byte[] GroupOf, int K, List<CampVerdict> Supersedes)
{
    public SignModel On(SignedNetwork network) => new CampsAlike(new(network, [.. GroupOf], K)) { KeepsShares = true };

    /// <summary>Null unless more camps than the evidence chose predict hidden signs clearly better.</summary>
    public static SmallCamps? Find(ModelSearch search, List<ModelFit> fits, Rng rng, SearchRun run)
    {
        int k = Math.Min(search.Starts.EvenClusters, GroupState.MostGroups);
        if (fits is not [var strong, var weak, var relaxed] || k <= weak.K || run.ShouldStop())
            return null;
        if (!VerdictRule.BeatsChance(Weighing.Of(weak)))
            return null;

        var small = new SmallCamps(search.Starts.DealtOut(k), k, []);
        var heldOut = new HeldOut(search.Network, search.Schedule, rng);
        Predictions Predict(ModelFit fit) =>
            heldOut.Predict(fold => fit.Model.Factory(new(fold.Shown, [.. fit.Modes.Best.GroupOf], fit.K)), rng, run);
        var apart = heldOut.Predict(fold => small.On(fold.Shown), rng, run);
        if (!apart.Over(Predict(weak)).IsClear)
            return null;

        double guessing = -OneChance.LogLikelihood(search.Network);
        if (guessing - Predict(strong).Loss < VerdictRule.TwoCampsOfMore * (guessing - apart.Loss))
            small.Supersedes.Add(CampVerdict.Strong);
        if (apart.Over(Predict(relaxed)).IsClear)
            small.Supersedes.Add(CampVerdict.Relaxed);
        return run.ShouldStop() ? null : small;
    }
}
