namespace Heider.Cli;

/// <summary>From the operands of a batch to its files.</summary>
internal static class SeriesFiles
{
    /// <returns>The paths, and their names if a package has listed any.</returns>
    public static (string[] Paths, string?[]? Names) Of(string[] operands, bool servesPackage)
    {
        if (servesPackage && operands is [var list] && list.EndsWith(".heider-series", StringComparison.Ordinal))
        {
            var entries = JsonNode.Parse(File.ReadAllBytes(list))!.AsArray();
            string?[] names = [.. entries.Select(entry => (string?)entry!["name"])];
            return (
                [.. entries.Select(entry => (string)entry!["file"]!)],
                names.All(name => name is null) ? null : names
            );
        }
        if (Array.Find(operands, path => path.StartsWith("--", StringComparison.Ordinal)) is { } stray)
            throw new UsageException($"{Usage.Quote(stray)} is not an option of 'batch'. See 'heider batch --help'.");
        return ([.. operands.SelectMany(Wildcards.Expand)], null);
    }

    /// <summary>A shell lists S*.csv alphabetically, with S100 before S93. Any other order is the user's own.</summary>
    public static SeriesOrder UsualOrder(string[] paths, string?[]? names)
    {
        // Shells differ in whether they heed case and punctuation.
        Func<string, string>[] keys =
        [
            path => path,
            path => path.ToUpperInvariant(),
            path => string.Concat(path.Where(char.IsLetterOrDigit)).ToUpperInvariant(),
        ];
        bool isAlphabetical = keys.Any(key => paths.OrderBy(key, StringComparer.Ordinal).SequenceEqual(paths));
        return names is null && isAlphabetical ? SeriesOrder.Natural : SeriesOrder.Given;
    }
}
