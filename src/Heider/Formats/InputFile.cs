using System.Text;

namespace Heider;

/// <summary>A file that can be read from its start any number of times, so that a reader may look before it reads.</summary>
internal sealed class InputFile(string name, Func<Stream> open)
{
    /// <summary>The name for messages.</summary>
    public string Name => name;

    public static InputFile Open(string path)
    {
        InputException.ThrowIf(string.IsNullOrWhiteSpace(path), $"The name of a file is empty.");
        if (Directory.Exists(path))
            throw InputException.In(path, $"this is a folder. Name a file in it.");
        try
        {
            using var probe = OpenShared(path);
            return probe.CanSeek ? new(path, () => OpenShared(path)) : FromStream(path, probe);
        }
        catch (Exception missing) when (missing is FileNotFoundException or DirectoryNotFoundException)
        {
            throw InputException.In(path, $"there is no such file. Check the name and the folder.");
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw InputException.In(path, $"the file cannot be read. {failure.Message}");
        }
    }

    /// <summary>For a pipe, which can be read only once.</summary>
    public static InputFile FromStream(string name, Stream stream)
    {
        var copy = new MemoryStream();
        stream.CopyTo(copy);
        return new(name, () => new MemoryStream(copy.GetBuffer(), 0, (int)copy.Length, writable: false));
    }

    public LineReader OpenLines() => new(new StreamReader(open(), Encoding.UTF8, true, 1 << 16), Name);

    // Excel keeps a file open while it shows it.
    private static FileStream OpenShared(string path) => new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
}
