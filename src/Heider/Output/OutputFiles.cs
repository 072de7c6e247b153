using System.Text;

namespace Heider;

/// <summary>
/// The files that one piece of work writes. They are checked before it starts, appear whole, and never replace an
/// input.
/// </summary>
/// <param name="inputs">The files that are read. Nulls are skipped.</param>
public sealed class OutputFiles(IEnumerable<string?> inputs)
{
    private static readonly StringComparer PathComparer = OperatingSystem.IsLinux()
        ? StringComparer.Ordinal
        : StringComparer.OrdinalIgnoreCase;
    private static readonly string[] OtherFormats =
    [
        ".csv",
        ".html",
        ".pdf",
        ".png",
        ".svg",
        ".docx",
        ".xlsx",
        ".xls",
        ".json",
        ".graphml",
        ".gexf",
        ".gml",
        ".net",
        ".clu",
        ".gz",
        ".zip",
    ];
    private readonly string?[] inputs = [.. inputs];
    private readonly HashSet<string> claimed = new(PathComparer);

    /// <summary>Writes beside the target and renames, so that a failure leaves any older file as it was.</summary>
    public static void Write(string path, Action<TextWriter> write)
    {
        bool device = IsDevice(path);
        string target = device ? path : Resolve(path);
        string temporary = device
            ? path
            : Path.Combine(Path.GetDirectoryName(target)!, $".heider-{Guid.NewGuid():N}.tmp");
        try
        {
            Fill(temporary, device ? FileMode.Open : FileMode.CreateNew, write);
            if (!device)
                File.Move(temporary, target, overwrite: true);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            string cause = failure.Message.Replace(temporary, path, StringComparison.Ordinal);
            throw InputException.In(path, $"the file cannot be written. {cause}");
        }
        finally
        {
            if (!device && File.Exists(temporary))
                File.Delete(temporary);
        }
    }

    /// <summary>Checks that a file may be written, and gives its path back.</summary>
    /// <param name="path">Null if the user asked for no such file.</param>
    /// <param name="ending">What will be written, if the name must not promise another format.</param>
    public string? Claim(string? path, string? ending = null)
    {
        if (path is null || IsDevice(path))
            return path;
        InputException.ThrowIf(string.IsNullOrWhiteSpace(path), $"The name of an output file is empty.");
        string given = Path.GetExtension(path).ToLowerInvariant();
        if (ending is not null && given != ending && OtherFormats.Contains(given))
            throw InputException.In(path, $"this output is a {ending} file, not {given}. Change the name's ending.");

        string resolved = Resolve(path);
        string folder = Path.GetDirectoryName(resolved) ?? resolved;
        if (IsInput(resolved))
        {
            throw InputException.In(
                path,
                $"this is an input, and would be overwritten. Choose another name for the output."
            );
        }
        if (!claimed.Add(resolved))
            throw InputException.In(path, $"two outputs have this name. Give each its own.");
        if (Directory.Exists(resolved))
            throw InputException.In(path, $"this is a folder. Name a file in it.");
        if (!Directory.Exists(folder))
            throw InputException.In(path, $"its folder does not exist. Create the folder first.");
        return path;
    }

    /// <summary>Checks that a folder exists or can be made, and gives its path back.</summary>
    public static string? CheckFolder(string? path)
    {
        if (path is null)
            return null;
        InputException.ThrowIf(string.IsNullOrWhiteSpace(path), $"The name of an output folder is empty.");
        for (string? part = Path.GetFullPath(path); part is not null; part = Path.GetDirectoryName(part))
        {
            if (File.Exists(part))
                throw InputException.In(part, $"this is a file, where a folder is needed.");
        }
        return path;
    }

    /// <summary>
    /// Whether a path such as /dev/stdout is written in place, since a rename would replace the device.
    /// </summary>
    public static bool IsDevice(string path) =>
        OperatingSystem.IsWindows()
            ? path.Equals("NUL", StringComparison.OrdinalIgnoreCase)
            : path.StartsWith("/dev/", StringComparison.Ordinal)
                && !path.StartsWith("/dev/shm/", StringComparison.Ordinal);

    private static void Fill(string path, FileMode mode, Action<TextWriter> write)
    {
        using var stream = new FileStream(path, mode, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        using var writer = new StreamWriter(stream, new UTF8Encoding(false), 1 << 16) { NewLine = "\n" };
        write(writer);
    }

    private bool IsInput(string resolved)
    {
        foreach (string? input in inputs)
        {
            if (!string.IsNullOrWhiteSpace(input) && !IsDevice(input) && PathComparer.Equals(Resolve(input), resolved))
                return true;
        }
        return false;
    }

    /// <summary>The full path, with every symbolic link followed.</summary>
    private static string Resolve(string path)
    {
        path = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(path) is not { } folder)
            return path;
        var file = new FileInfo(Path.Combine(Resolve(folder), Path.GetFileName(path)));
        return file.LinkTarget is null
            ? file.FullName
            : Resolve(file.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
    }
}
