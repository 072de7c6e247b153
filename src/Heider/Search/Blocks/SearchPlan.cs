namespace Heider.Search;

/// <summary>How a sweep weighs moves; see <see cref="NodeSweeps{TLikelihood}"/>.</summary>
internal enum MoveKind
{
    Exact,
    Checked,
    Fast,
}

/// <summary>
/// How much work a search does. It follows from the network's size and the effort, never from the clock or the threads.
/// </summary>
/// <param name="Moves">How sweeps weigh moves.</param>
/// <param name="Chains">How many lines of search run side by side.</param>
/// <param name="Generations">How often the weakest chains restart from the strongest.</param>
/// <param name="Rounds">Rounds of splitting and merging for each chain in each generation.</param>
/// <param name="Temperature">
/// The scale of the heat in a round. A small network can afford to melt and freeze again.
/// </param>
/// <param name="PolishSweeps">The length of the last anneal.</param>
internal sealed record SearchPlan(MoveKind Moves, int Chains, int Generations, int Rounds, double Temperature, int PolishSweeps)
{
    /// <summary>A round splits up to this share of the blocks.</summary>
    public double SplitShare { get; init; } = 0.25;

    /// <summary>If growth ends with fewer blocks than this, one more try is made with this many.</summary>
    public int FaintBlocks { get; init; }

    /// <summary>The generations end once so many chains have come to the best score by themselves.</summary>
    public int EnoughAgreeing { get; init; } = int.MaxValue;

    public static SearchPlan For(SignedNetwork network, Effort effort)
    {
        long size = (long)network.NodeCount + network.LinkCount;
        SearchPlan normal = size switch
        {
            _ when network.NodeCount <= 24 => new(MoveKind.Exact, 4, 2, 5, 2, 12),
            < 6_000 => new(MoveKind.Checked, 4, 8, Math.Clamp(network.NodeCount / 12, 8, 20), 2, 200)
            {
                EnoughAgreeing = 3,
            },
            < 200_000 => new(MoveKind.Fast, 2, 3, (int)Math.Clamp(100_000 / size, 4, 25), 1.3, 60)
            {
                SplitShare = 0.5,
                FaintBlocks = 8,
            },
            _ => new(MoveKind.Fast, 1, 1, (int)Math.Clamp(15_000_000 / size, 2, 20), 0.8, (int)Math.Clamp(40_000_000 / size, 8, 50)),
        };
        return effort switch
        {
            Effort.Quick => normal with
            {
                Chains = 1,
                Generations = 1,
                FaintBlocks = 0,
                Rounds = Math.Max(1, normal.Rounds / 2),
                PolishSweeps = normal.PolishSweeps / 4,
            },
            Effort.Thorough => normal with
            {
                Moves = normal.Moves == MoveKind.Fast && size < 200_000 ? MoveKind.Checked : normal.Moves,
                Chains = size < 200_000 ? 4 * normal.Chains : 1,
                Generations = (size < 200_000 ? 3 : 10) * normal.Generations,
                EnoughAgreeing = int.MaxValue,
                PolishSweeps = 10 * normal.PolishSweeps,
            },
            _ => normal,
        };
    }
}
