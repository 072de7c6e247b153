namespace Heider.Reading;

/// <summary>The names of values inside lists and arrays, such as cowList.46-49.</summary>
internal static class StoredPaths
{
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
