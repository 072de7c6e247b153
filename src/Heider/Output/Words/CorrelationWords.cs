using Heider.Core;
using Heider.Reading;

namespace Heider.Output;

/// <summary>What stands in place of a grade against chance, where the ties are bare correlations.</summary>
internal static class CorrelationWords
{
    public const string Noise =
        "These ties are correlations, and correlations of noise look like this too, "
        + "so there is no grade against chance.";

    public const string NoTest =
        "These figures are no test here: they take the signs to be independent, and those of correlations are not.";

    public const string Predictable = "That is no test here: correlations of noise predict each other too.";

    public const string Untested =
        "No test: these ties are correlations, and correlations of noise look balanced too.";

    public static string Remedy =>
        "To keep only the ties that are established, "
        + $"give the number of observations with {ReadOption.Observations}, "
        + $"or the series themselves with {ReadOption.From.With(ObservationKind.Series)}.";

    /// <summary>The warning about noise and its remedy; null for other ties.</summary>
    public static string? Caution(SignedNetwork network) => network.HasDependentTies ? $"{Noise} {Remedy}" : null;

    /// <summary>For a table of figures; null for other ties.</summary>
    public static string? Figures(SignedNetwork network) => network.HasDependentTies ? NoTest : null;

    public static string Blocks(BlockFit fit)
    {
        string blocks = $"The correlations fall into {Wording.Count(fit.Partition.BlockCount, "block")}";
        return fit.Verdict is Verdict.Strong or Verdict.Weak
            ? $"{blocks}, with mostly positive ties inside each and mostly negative ties between."
            : $"{blocks}.";
    }
}
