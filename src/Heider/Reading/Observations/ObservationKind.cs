namespace Heider;

/// <summary>The kinds of table from which signed ties are built.</summary>
public enum ObservationKind
{
    /// <summary>Voters' yeas and nays on motions.</summary>
    Votes,

    /// <summary>Who took part in which event, such as co-sponsoring a bill.</summary>
    Memberships,

    /// <summary>A number for each node at each time.</summary>
    Series,
}

/// <summary>The way round in which a table of observations lies.</summary>
public enum NodeAxis
{
    /// <summary>Each row is a node.</summary>
    Rows,

    /// <summary>Each column is a node.</summary>
    Columns,
}
