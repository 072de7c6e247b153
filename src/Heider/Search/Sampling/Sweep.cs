namespace Heider.Search;

/// <summary>One pass over the nodes, which draws each label from posterior^β × reference^(1−β).</summary>
/// <param name="Stream">With a node's number, names its random number.</param>
/// <param name="KeepsChances">Whether each node's chances of the labels are wanted too.</param>
/// <param name="LogReference">A padded row of log-chances for each node; null where β is 1.</param>
/// <param name="Beta">From 0 to 1.</param>
/// <param name="Backwards">From the last node to the first, which is the other order's reversal in time.</param>
internal readonly record struct Sweep(
    ulong Stream,
    bool KeepsChances,
    float[]? LogReference = null,
    float Beta = 1,
    bool Backwards = false
);
