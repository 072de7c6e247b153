namespace Heider;

/// <summary>How to weigh the evidence for camps.</summary>
public sealed record CampsOptions : SearchOptions
{
    /// <summary>Weigh only this number of groups, from 2 to 255. When null, k rises until the evidence falls.</summary>
    public int? Blocks { get; init; }

    /// <summary>
    /// In a network that was read as directed, tell who gives negative ties from who draws them, and check on its arcs.
    /// </summary>
    public bool Directed { get; init; }

    /// <summary>Keep each node's probability of every group, which takes much memory on a large network.</summary>
    internal bool KeepsChances { get; init; }

    /// <summary>For the camps inside another analysis.</summary>
    internal static CampsOptions Like(SearchOptions other) =>
        new()
        {
            Seed = other.Seed,
            Effort = other.Effort,
            Threads = other.Threads,
            TimeLimit = other.TimeLimit,
        };
}
