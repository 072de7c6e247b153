namespace Heider.Reading;

/// <summary>The names of values inside lists and arrays, such as cowList.46-49.</summary>
internal static class StoredPaths
{
    private const int LongestName = 200;

    /// <summary>The path of an item, which goes by its number if it has no name.</summary>
    public static string Join(string path, string name, int place)
    {
        string last = name is "" ? Invariant($"{place + 1}") : name[..Math.Min(name.Length, LongestName)];
        return path is "" ? last : $"{path[Math.Max(0, path.Length - LongestName)..]}.{last}";
    }

    /// <summary>Takes from the members' names the path of the innermost list or array that holds them all.</summary>
    public static List<FileMember> Shorten(List<FileMember> members, IEnumerable<string> containers)
    {
        bool HoldsAll(string path) =>
            members.TrueForAll(member => member.Name.StartsWith(path, StringComparison.Ordinal));
        var holders = containers.Distinct().Select(path => $"{path}.").Where(HoldsAll);
        int shared = members.Count == 0 ? 0 : holders.Select(path => path.Length).DefaultIfEmpty().Max();
        return members.ConvertAll(member => member with { Name = member.Name[shared..] });
    }
}
