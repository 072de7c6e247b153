using Heider.Models;

namespace Heider.Batches;

/// <summary>The camps or leanings of one network, and the numbers that they have in the series.</summary>
internal sealed class NetworkCamps(List<Member> members, int count)
{
    private readonly Dictionary<string, Member> identified = members
        .Where(member => member.IsIdentified)
        .ToDictionary(member => member.Node);

    public List<Member> Members => members;

    public int Count => count;

    /// <summary>The ties were bare correlations, whose groups are firm even in noise.</summary>
    public bool IsUntested { get; init; }

    /// <summary>The groups passed the check on hidden signs, but their ties are not those of camps.</summary>
    public bool AreLeanings { get; init; }

    public bool AreCamps => !IsUntested && !AreLeanings;

    /// <summary>Each camp's number in the series, from 1.</summary>
    public int[] Numbers { get; set; } = [];

    /// <summary>The members that can be found again in other networks.</summary>
    public IEnumerable<Member> Identified => members.Where(member => member.IsIdentified);

    public int NumberOf(Member member) => Numbers[member.Camp];

    public List<(Member Before, Member After)> SharedWith(NetworkCamps later) =>
        [
            .. Identified
                .Where(member => later.identified.ContainsKey(member.Node))
                .Select(member => (member, later.identified[member.Node])),
        ];

    /// <summary>
    /// For each camp, the one among others that it overlaps most; -1 if that is taken or there is none.
    /// </summary>
    /// <param name="overlaps">What each node adds to the overlap of one of these camps with one of the others.</param>
    /// <param name="others">How many others there are.</param>
    public int[] Match(IEnumerable<(int Camp, int Other, double Weight)> overlaps, int others)
    {
        int side = Math.Max(count, others);
        var overlap = new float[side * side];
        foreach (var (camp, other, weight) in overlaps)
            overlap[camp * side + other] += (float)weight;
        var names = new int[side];
        GroupMatching.Match(overlap, side, names);
        return [.. names.Take(count).Select((other, camp) => overlap[camp * side + other] > 0 ? other : -1)];
    }

    /// <summary>For each camp, the camp of an earlier network that it continues; -1 for a new one.</summary>
    public int[] Continued(NetworkCamps earlier) =>
        Match(
            earlier.SharedWith(this).Select(node => (node.After.Camp, node.Before.Camp, Sureness(node))),
            earlier.Count
        );

    private static double Sureness((Member Before, Member After) node) => node.Before.Firmness * node.After.Firmness;
}
