using Heider.Core;
using Heider.Reading;

namespace Heider.Output;

/// <summary>How ties were built from observations, in words.</summary>
internal static class TieWords
{
    public static string Summary(TieTests tests) =>
        $"{Wording.Count(tests.Tested, "pair")} {(tests.Tested == 1 ? "was" : "were")} "
        + $"tested on {Observations(tests)}, "
        + Invariant($"and {tests.Kept.Count} kept at a false discovery rate of {100 * tests.Rate:0.###}%.");

    /// <summary>In place of any answer, where no pair passed; otherwise null.</summary>
    public static string[]? NoTies(SignedNetwork network) =>
        network.Reading?.Tests is { Kept.Count: 0 } tests
            ?
            [
                $"No ties: {Observations(tests)} cannot establish the sign of any pair.",
                "Either they are too few, or the nodes are unrelated. That says nothing for or against camps.",
            ]
            : null;

    private static string Observations(TieTests tests) =>
        Wording.Count(
            tests.Observations,
            tests.Kind switch
            {
                ObservationKind.Votes => "motion",
                ObservationKind.Memberships => "event",
                _ => "observation",
            }
        );
}
