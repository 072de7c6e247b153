using Heider.Models;

namespace Heider.Search;

/// <summary>Where a sampler's draws go.</summary>
internal interface IDrawSink
{
    /// <summary>Whether it has yet to be given a draw. A run that is cut still gives it one.</summary>
    bool IsEmpty { get; }

    /// <summary>
    /// Is called before each sweep, and may rename the groups. It returns null, or a padded row of k for each node, to
    /// which the sweep adds the node's chance of each group.
    /// </summary>
    /// <param name="model">The last draw.</param>
    /// <param name="hasJumped">Whether a whole cluster has moved since then.</param>
    float[]? Prepare(SignModel model, bool hasJumped);

    /// <summary>Takes a draw.</summary>
    /// <param name="model">Its labels and parameters.</param>
    /// <param name="surprise">−Σ ln p of the labels that the sweep drew, if it summed their chances.</param>
    void Take(SignModel model, double surprise);
}
