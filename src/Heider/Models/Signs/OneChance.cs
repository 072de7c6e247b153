namespace Heider.Models;

/// <summary>The model that all others are weighed against: every sign is a toss of the same coin.</summary>
internal static class OneChance
{
    /// <summary>ln Z₀, the probability of the signs under a flat prior on the coin.</summary>
    public static double LogLikelihood(SignedNetwork network) =>
        SignEvidence.FreeCell(network.PositiveCount, network.NegativeCount);

    /// <summary>The posterior chance that the next sign is negative.</summary>
    public static double NegativeChance(long negative, long ties) => (negative + 1.0) / (ties + 2);
}
