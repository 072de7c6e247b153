namespace Heider;

/// <summary>
/// What a batch does with each network. The time limit applies to each task, and the threads are shared by all.
/// </summary>
public sealed record BatchOptions : SearchOptions
{
    /// <summary>How every file is read.</summary>
    public ReadOptions Reading { get; init; } = new();

    /// <summary>
    /// Split each edge list into one network for each value of this column, given by name or by number from 1.
    /// </summary>
    public string? By { get; init; }

    /// <summary>With <see cref="By"/>: year, month or day for dates and Unix times, or a width for numbers.</summary>
    public string? Every { get; init; }

    /// <summary>The order in which the camps are followed.</summary>
    public SeriesOrder Order { get; init; } = SeriesOrder.Given;

    /// <summary>
    /// What the table calls each file, in the order given. A file without a name here goes by its own.
    /// </summary>
    public IReadOnlyList<string?>? Names { get; init; }

    /// <summary>A step compares networks this many places apart, so that windows need not overlap.</summary>
    public int Lag { get; init; } = 1;

    /// <summary>The attributes that together identify a node across the networks; "name" is its label.</summary>
    public IReadOnlyList<string> Id { get; init; } = [];

    /// <summary>Groups to set each network's against, as for <see cref="SignedNetwork.Known"/>.</summary>
    public string? Known { get; init; }

    /// <summary>Also draw the number of groups, the block model and the least frustration in the timeline.</summary>
    public bool AllPanels { get; init; }

    /// <summary>The one criterion that is fitted.</summary>
    public Criterion Criterion { get; init; } = Criterion.Icl;

    /// <summary>Which block model to fit.</summary>
    public BlockModel Model { get; init; }

    /// <summary>Exactly this many blocks; chosen by the criterion when null.</summary>
    public int? Blocks { get; init; }

    /// <summary>Also give each network's indices from <see cref="Balance.Measures"/>.</summary>
    public bool Measures { get; init; }

    /// <summary>Also test each network against this null model.</summary>
    public NullModel? Null { get; init; }

    /// <summary>How many random networks to draw for each test.</summary>
    public int Samples { get; init; } = new TestOptions().Samples;

    /// <summary>How many samples make one task.</summary>
    public int SamplesPerTask { get; init; } = 50;

    /// <summary>
    /// Discard the stored results of this batch's tasks. A recomputation that was interrupted goes on where it stopped.
    /// </summary>
    public bool Recompute { get; init; }
}
