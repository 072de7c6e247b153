using Heider.Core;

namespace Heider.Models;

/// <summary>
/// A model of the signs, at one value of its unknowns: a label for every node, and parameters that give the chance of
/// a sign from the labels of its two ends. This is all that a sampler needs to know. A label is the node's group,
/// together with anything else that the model holds of a node.
/// </summary>
internal abstract class SignModel(SignedNetwork network, byte[] groupOf)
{
    /// <summary>The floats in a vector. Rows are padded to whole vectors.</summary>
    public const int Lanes = 8;

    /// <summary>The logarithm of the odds of a label that does not exist, or that a node may not take.</summary>
    public const float Never = -1e30f;

    public SignedNetwork Network { get; } = network;

    public byte[] GroupOf { get; } = groupOf;

    /// <summary>The number of nodes in each group.</summary>
    public abstract int[] Sizes { get; }

    public int K => Sizes.Length;

    public abstract int LabelCount { get; }

    /// <summary>The number of labels, rounded up to whole vectors.</summary>
    public int Width => Padded(LabelCount);

    /// <summary>
    /// The groups' shares stay as they were at first, so that large groups do not draw members from small ones. Such a
    /// model has no evidence, and makes no moves of clusters.
    /// </summary>
    public bool KeepsShares { get; init; }

    public static int Padded(int count) => (count + Lanes - 1) / Lanes * Lanes;

    /// <summary>Draws the parameters, given the labels.</summary>
    public abstract void DrawParameters(Rng rng);

    /// <summary>
    /// For each of some nodes in a row, fills <see cref="Width"/> floats with the logarithm of its odds for each label,
    /// up to a constant, given the parameters and all other labels.
    /// </summary>
    public abstract void LogOdds(int first, int count, ref float rows);

    /// <summary>
    /// Gives nodes in a row their labels during a sweep. The counts wait for <see cref="EndSweep"/>. A node that may
    /// not take its label keeps its own, and its label and its chances are changed to say so.
    /// </summary>
    public abstract void Place(int first, Span<int> labels, ref float chances);

    public abstract void BeginSweep();

    public abstract void EndSweep();

    /// <summary>Adds nodes' chances of the labels to their sums for the groups, which are padded rows of k.</summary>
    public abstract void AddGroupChances(int count, ref float chances, ref float sums);

    /// <summary>Moves a node to a group between sweeps, counts and all.</summary>
    public abstract void Move(int node, int group);

    /// <summary>Gives each group r the number names[r]. The parameters must then be drawn again.</summary>
    public abstract void Rename(ReadOnlySpan<int> names);

    /// <summary>
    /// The terms of ln P(signs, labels) that change when nodes move between two groups. Parameters that
    /// <see cref="DrawParameters"/> draws afresh may be integrated out.
    /// </summary>
    public abstract double LogJointAround(int r, int s);

    /// <summary>The chance that a tie from one node to another is negative.</summary>
    public abstract double NegativeChance(int source, int target);
}
