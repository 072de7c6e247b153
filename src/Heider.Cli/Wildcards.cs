using System.CommandLine.Parsing;

namespace Heider.Cli;

/// <summary>
/// Expands * and ? in a path, which the shells of Windows leave to the program. A file of that very name comes first.
/// </summary>
internal static class Wildcards
{
    /// <summary>A pattern's files, in alphabetical order as from a shell; any other path itself.</summary>
    public static string[] Expand(string path)
    {
        string[] files = Find(path);
        return files.Length > 0 ? files : throw new UsageException(NoMatch(path));
    }

    /// <summary>Lets a pattern stand for each single file that a command takes.</summary>
    public static void AllowIn(Command command)
    {
        foreach (var operand in command.Arguments)
        {
            if (operand is Argument<string> file)
                file.CustomParser = OneFile;
        }
    }

    private static string? OneFile(ArgumentResult operand)
    {
        if (operand.Tokens is not [{ Value: var path }])
            return null;
        string[] files = Find(path);
        if (files is [var file])
            return file;
        operand.AddError(files.Length == 0 ? NoMatch(path) : TooMany(path, files, operand.Argument.Name));
        return null;
    }

    private static string NoMatch(string pattern) =>
        $"No file matches '{Usage.Printable(pattern)}'. Check the name and the folder.";

    private static string TooMany(string pattern, string[] files, string operand) =>
        Invariant($"'{Usage.Printable(pattern)}' matches {files.Length} files, but {operand} is one. ")
        + $"Name one, such as '{Usage.Printable(files[0])}'"
        + (operand == "FILE" ? ", or give them all to 'heider batch'." : ".");

    private static string[] Find(string path)
    {
        if (!HasWildcard(path) || Path.Exists(path))
            return [path];
        return [.. Matches(path, File.Exists).Order(StringComparer.Ordinal)];
    }

    // The question mark in a root such as \\?\C:\ is no wildcard.
    private static bool HasWildcard(string path) =>
        path.AsSpan(Path.GetPathRoot(path.AsSpan()).Length).ContainsAny('*', '?');

    /// <summary>Separators stay as they were typed, so that results name the files alike on every system.</summary>
    private static IEnumerable<string> Matches(string pattern, Func<string, bool> isWanted)
    {
        string name = Path.GetFileName(pattern);
        string prefix = pattern[..^name.Length];
        var prefixes = HasWildcard(prefix)
            ? Matches(prefix[..^1], Directory.Exists).Select(folder => folder + prefix[^1])
            : [prefix];
        return prefixes.SelectMany(start => Names(start, name).Select(found => start + found)).Where(isWanted);
    }

    private static IEnumerable<string> Names(string prefix, string pattern)
    {
        if (!HasWildcard(pattern))
            return [pattern];
        var folder = new DirectoryInfo(prefix + ".");
        if (!folder.Exists)
            return [];

        // Only a pattern that starts with a dot matches hidden files, such as macOS's ._NAME and Excel's ~$NAME.
        var options = new EnumerationOptions { AttributesToSkip = pattern[0] == '.' ? 0 : FileAttributes.Hidden };
        return folder
            .EnumerateFileSystemInfos(pattern, options)
            .Select(entry => entry.Name)
            .Where(name => name[0] != '.' || pattern[0] == '.');
    }
}
