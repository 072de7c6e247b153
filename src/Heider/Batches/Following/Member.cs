namespace Heider.Batches;

/// <summary>A node with links, in a network that has camps or leanings.</summary>
/// <param name="Node">What identifies it across the networks.</param>
/// <param name="Camp">Its likeliest camp, counted from 0 in its own network.</param>
/// <param name="Firmness">The posterior probability of that camp.</param>
/// <param name="Chances">The same for every camp, with more doubt if it stands between camps.</param>
internal sealed record Member(string Node, int Camp, double Firmness, double[] Chances)
{
    /// <summary>False for a namesake, whose label may mean another node in the next network.</summary>
    public bool IsIdentified { get; init; } = true;

    /// <summary>It has no positive tie in its camp. Only its enemies place it, so it has joined nobody.</summary>
    public bool IsUnattached { get; init; }

    /// <summary>Its group in a finer reading of its network, if the evidence supports one.</summary>
    public int? Faction { get; init; }

    /// <summary>The group that the user knows it to be in, if any.</summary>
    public string? Known { get; init; }
}
