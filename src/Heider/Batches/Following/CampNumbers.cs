namespace Heider.Batches;

/// <summary>
/// Numbers the camps along a series, so that a camp keeps its number and a new one gets a new number.
/// </summary>
internal static class CampNumbers
{
    public static void Follow(IEnumerable<NetworkCamps> series)
    {
        // By number less 1, the members that each camp had when it was last seen.
        var lastMembers = new List<HashSet<string>>();
        NetworkCamps? previous = null;
        foreach (var network in series)
        {
            var members = network.Identified.ToLookup(member => member.Camp, member => member.Node);
            network.Numbers = previous is null
                ? new int[network.Count]
                : Array.ConvertAll(network.Continued(previous), camp => camp < 0 ? 0 : previous.Numbers[camp]);
            for (int camp = 0; camp < network.Count; camp++)
            {
                HashSet<string> own = [.. members[camp]];
                if (network.Numbers[camp] == 0)
                    network.Numbers[camp] = Returning(own, lastMembers, network.Numbers) ?? lastMembers.Count + 1;
                if (network.Numbers[camp] > lastMembers.Count)
                    lastMembers.Add(own);
                lastMembers[network.Numbers[camp] - 1] = own;
            }
            previous = network;
        }
    }

    /// <summary>
    /// The number of a camp that has been away, if most of it and most of this one are the same nodes.
    /// </summary>
    private static int? Returning(HashSet<string> members, List<HashSet<string>> lastMembers, int[] taken)
    {
        for (int number = lastMembers.Count; number > 0; number--)
        {
            var old = lastMembers[number - 1];
            if (!taken.Contains(number) && 2 * members.Count(old.Contains) > Math.Max(members.Count, old.Count))
                return number;
        }
        return null;
    }
}
