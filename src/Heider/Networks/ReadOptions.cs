namespace Heider;

/// <summary>Which pairs of nodes count as linked when rows have a direction.</summary>
public enum PairRule
{
    /// <summary>Any row links the pair.</summary>
    Any,

    /// <summary>The pair needs a row in each direction.</summary>
    Mutual,
}

/// <summary>What becomes of a pair that has both a positive and a negative row.</summary>
public enum ConflictRule
{
    /// <summary>The link is negative.</summary>
    Negative,

    /// <summary>The link is positive.</summary>
    Positive,

    /// <summary>The pair is not linked.</summary>
    Drop,

    /// <summary>The link has the sign of the sum of the values; a sum of 0 is no link.</summary>
    Sum,
}

/// <summary>How a file becomes an undirected signed network. Each property is the command-line option of the same name.</summary>
public sealed record ReadOptions
{
    /// <summary>The column of first nodes, by name or by number from 1.</summary>
    public string? Source { get; init; }

    /// <summary>The column of second nodes, by name or by number from 1.</summary>
    public string? Target { get; init; }

    /// <summary>The column or link attribute that holds the sign.</summary>
    public string? Sign { get; init; }

    /// <summary>Values, words or layer names that mean a positive link.</summary>
    public IReadOnlyList<string> Positive { get; init; } = [];

    /// <summary>Values, words or layer names that mean a negative link.</summary>
    public IReadOnlyList<string> Negative { get; init; } = [];

    /// <summary>Numbers of smaller magnitude are no link.</summary>
    public double Threshold { get; init; }

    /// <summary>Which pairs count as linked.</summary>
    public PairRule Pairs { get; init; }

    /// <summary>What becomes of a pair with both signs.</summary>
    public ConflictRule Conflict { get; init; }

    /// <summary>Exactly the nodes to keep, linked or not; every node that the file names when null.</summary>
    public IReadOnlyList<string>? Nodes { get; init; }

    /// <summary>Leave out nodes that have no link.</summary>
    public bool DropIsolates { get; init; }

    /// <summary>Keep only the largest connected component.</summary>
    public bool Giant { get; init; }
}
