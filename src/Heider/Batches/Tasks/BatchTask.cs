namespace Heider.Batches;

/// <summary>
/// What a task computes of one network. New work is a new kind, so that older folders lack nothing else.
/// </summary>
internal enum TaskKind
{
    /// <summary>The block model and the least frustration.</summary>
    Fit,

    Camps,

    Measures,

    /// <summary>A run of samples from the null model.</summary>
    Samples,

    /// <summary>What identifies each node across the networks.</summary>
    Ids,

    /// <summary>Each node's known group.</summary>
    Known,
}

internal static class TaskKinds
{
    /// <summary>Whether it only describes the nodes, so that the network's own figures do not depend on it.</summary>
    public static bool IsOfNodes(this TaskKind kind) => kind is TaskKind.Ids or TaskKind.Known;
}

/// <summary>A piece of work whose result is stored. The key names all that the result depends on.</summary>
internal sealed record BatchTask(string Key, BatchInput Input, TaskKind Kind, int FirstSample = 0, int Samples = 0);
