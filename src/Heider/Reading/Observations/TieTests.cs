namespace Heider.Reading;

/// <summary>The tests that made a network's ties.</summary>
/// <param name="Kind">What was observed. Correlations count as series.</param>
/// <param name="Observations">The number of motions, events or times.</param>
/// <param name="Rate">Of false discoveries.</param>
/// <param name="Labels">The nodes that were tested.</param>
/// <param name="Kept">The pairs that passed, by their places among those.</param>
internal sealed record TieTests(
    ObservationKind Kind,
    int Observations,
    double Rate,
    IReadOnlyList<string> Labels,
    List<TestedPair> Kept
)
{
    // Beyond this share of positive ties, something that all nodes follow is likely to hide the rest.
    private const double NearlyAll = 0.95;
    private const int LeastForShare = 20;

    public long Tested => Labels.Count * (Labels.Count - 1L) / 2;

    public bool AreNearlyAllPositive =>
        Kept.Count >= LeastForShare && Kept.Count(pair => pair.Strength > 0) >= NearlyAll * Kept.Count;
}
