using Heider.Core;
using Heider.Models;
using Heider.Search;

namespace Heider.Analyses;

/// <summary>Places the nodes in the groups of a reading, by sampling from its modes.</summary>
internal sealed class Placement(
    SignedNetwork whole,
    LinkedNetwork linked,
    ModelSearch search,
    List<ModelFit> fits,
    CampsOptions options,
    SearchRun run
)
{
    /// <summary>By the model without negativity.</summary>
    /// <param name="fit">The reading's.</param>
    /// <param name="briefly">For a reading that is neither the headline nor the verdict.</param>
    public CampReading Of(ModelFit fit, bool briefly = false)
    {
        var members = Sample(search.AtModes(fit), stream: fits.IndexOf(fit), briefly);
        return Reading(Weighing.Of(fit), members);
    }

    public CampReading Of(UnequalCamps camps, HiddenSigns signs) =>
        AsCamps(camps.Modes.ConvertAll(mode => OnAllLinks(mode, signs, camps.WeightOf(mode))));

    public CampReading Of(Predictor camps, HiddenSigns signs) => AsCamps([OnAllLinks(camps, signs, 1)]);

    private static Weighted<SignModel> OnAllLinks(Predictor mode, HiddenSigns signs, double weight) =>
        new(mode.On(signs.Network, signs.Arcs), weight);

    // The reading is that of the camps which are left: one may have lost all its members.
    private CampReading AsCamps(List<Weighted<SignModel>> modes)
    {
        var members = Sample(modes, stream: fits.Count + modes[0].Mode.K);
        int camps = new Partition(Array.ConvertAll(members.GroupOf, group => (int)group)).BlockCount;
        var kind = camps > 2 ? CampVerdict.Weak : CampVerdict.Strong;
        var weighings = fits.ConvertAll(Weighing.Of);
        return Reading(weighings.Find(one => one.Kind == kind) ?? weighings[0], members);
    }

    private CampReading Reading(Weighing weighing, Membership members)
    {
        var reading = CampReading.Of(whole, linked, weighing, members);
        if (options.KeepsChances)
            reading.KeepChances(linked, members);
        return reading;
    }

    private Membership Sample(List<Weighted<SignModel>> modes, int stream, bool briefly = false)
    {
        var model = modes[0].Mode;
        int sweeps = search.Schedule.MembershipSweeps(model.K, model.LabelCount) / (briefly ? 2 : 1);
        var rng = Rng.ForTask(options.Seed, stream);
        return new(linked, modes, model.KeepsShares ? [] : search.Clusters, sweeps, rng, run);
    }
}
