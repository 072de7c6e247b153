namespace Heider;

/// <summary>How to repeat the paper's experiments. The time limit is for all of them together.</summary>
public sealed record ReproductionOptions : SearchOptions
{
    /// <summary>
    /// A folder with the paper's real networks as NAME.csv or clean/NAME.csv. Without it, only the experiments on
    /// generated networks are run.
    /// </summary>
    public string? Data { get; init; }

    /// <summary>
    /// How many networks to draw for each setting; for a fixed network, how many seeds to search it with.
    /// </summary>
    public int Draws { get; init; } = 10;

    /// <summary>The time allowed for each proof in Table I.</summary>
    public TimeSpan ProofTime { get; init; } = TimeSpan.FromSeconds(30);
}
