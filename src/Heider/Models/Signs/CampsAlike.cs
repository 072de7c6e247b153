using Heider.Core;

namespace Heider.Models;

/// <summary>
/// Camps with one chance of a negative link for all cells inside them, uniform on (0, ½), and one for all between,
/// uniform on (½, 1). Many small camps can pay for two parameters, where they cannot for k².
/// </summary>
internal sealed class CampsAlike(GroupState state) : GroupModel(state)
{
    public override double LogLikelihood(GroupCounts counts) =>
        SignEvidence.CampCell(counts.Inside(0), counts.Inside(1))
        + SignEvidence.CampCell(counts.Between(1), counts.Between(0));

    protected override void DrawChances(TemperedCounts counts, Rng rng) =>
        Chances.SetPooled(
            Draws.ChanceBelowHalf(counts.Inside(1), counts.Inside(0), rng),
            1 - Draws.ChanceBelowHalf(counts.Between(0), counts.Between(1), rng)
        );
}
