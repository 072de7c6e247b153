using System.Text;

namespace Heider.Reading;

/// <summary>
/// A file that can be read from its start any number of times, so that a reader may look before it reads.
/// </summary>
/// <param name="Name">The name for messages.</param>
/// <param name="OpenBytes">Opens the content, unpacked.</param>
/// <param name="Limits">What a reader may spend on it.</param>
internal sealed record InputFile(string Name, Func<Stream> OpenBytes, ReadLimits Limits)
{
    /// <summary>In lower case, without that of its packing, such as .gz.</summary>
    public string Extension { get; init; } = Path.GetExtension(Name).ToLowerInvariant();

    /// <summary>The path or the stream's name, as the caller gave it.</summary>
    public string? GivenName { get; init; } = Name;

    public string? Packing { get; init; }

    /// <summary>The file is read for its links, so a zip may hold other files beside theirs.</summary>
    public bool IsReadForLinks { get; init; }

    /// <summary>Says which file of a zip was taken, where there was a choice.</summary>
    public string? PackingNote { get; init; }

    public bool IsWorkbook { get; init; }

    /// <summary>The format of a file of R, NumPy or MATLAB; null for text and workbooks.</summary>
    public FileFormat? BinaryFormat { get; init; }

    public Encoding Encoding { get; init; } = TextEncodings.Utf8;

    public static InputFile Open(string path, ReadLimits? limits = null)
    {
        InputException.ThrowIf(string.IsNullOrWhiteSpace(path), $"The name of a file is empty.");
        if (Directory.Exists(path))
            throw InputException.In(path, $"this is a folder. Name a file in it.");
        try
        {
            using var probe = OpenShared(path);
            limits ??= new();
            return probe.CanSeek ? new(path, () => OpenShared(path), limits) : FromStream(path, probe, limits);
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

    /// <summary>A caller's stream. By custom, the name "-" is standard input.</summary>
    public static InputFile FromCaller(string? name, Stream stream, ReadLimits limits)
    {
        ArgumentNullException.ThrowIfNull(stream);
        string shown = name == "-" ? "standard input" : name ?? "the stream";
        return FromStream(shown, stream, limits) with { GivenName = name };
    }

    /// <summary>For a pipe, which can be read only once.</summary>
    public static InputFile FromStream(string name, Stream stream, ReadLimits limits)
    {
        long most = Math.Min(limits.UnpackedBytes, Array.MaxLength);
        long expected = stream.CanSeek ? stream.Length - stream.Position : 0;
        var copy = new MemoryStream(expected > 0 && expected <= most ? (int)expected : 0);
        var buffer = new byte[1 << 16];
        for (int read; (read = stream.Read(buffer)) > 0; copy.Write(buffer, 0, read))
        {
            if (copy.Length + read > most)
            {
                throw Refusal.In(
                    name,
                    $"a stream is held in memory, and this one is larger than 2 GB or than",
                    $"{ReadOption.MaxUnpackedSize}. Save it as a file, or compress it."
                );
            }
        }
        return new(name, () => new MemoryStream(copy.GetBuffer(), 0, (int)copy.Length, writable: false), limits);
    }

    /// <summary>
    /// Unpacks the file, settles its encoding and reads it. Text that turns out not to be UTF-8 is read again as
    /// Windows-1252.
    /// </summary>
    /// <param name="encoding">The user's choice, if any.</param>
    /// <param name="read">Takes the file, and a note if its encoding is a guess.</param>
    public T Read<T>(string? encoding, Func<InputFile, string?, T> read)
    {
        try
        {
            var file = Archives.Unpack(this).Identified(encoding);
            try
            {
                return read(file, null);
            }
            catch (DecoderFallbackException) when (encoding is null && file.Encoding == TextEncodings.Utf8)
            {
                string note = "The text is not UTF-8, and was read as Windows-1252. "
                    + $"If labels look wrong, give {ReadOption.Encoding}.";
                return read(file with { Encoding = TextEncodings.Named("windows-1252") }, note);
            }
        }
        catch (DecoderFallbackException)
        {
            throw Refusal.In(
                Name,
                $"the text is not valid in its encoding.",
                $"Name the right one with {ReadOption.Encoding}, or save the file as UTF-8."
            );
        }
        catch (InvalidDataException damage)
        {
            throw InputException.In(
                Name,
                $"the compressed data are damaged or cut short. Fetch or pack the file again. ({damage.Message})"
            );
        }
    }

    public byte[] Head(int bytes)
    {
        using var stream = OpenBytes();
        var head = new byte[bytes];
        return head[..stream.ReadAtLeast(head, bytes, throwOnEndOfStream: false)];
    }

    public TextReader OpenText()
    {
        if (BinaryFormat is { } format)
        {
            throw Refusal.In(
                Name,
                $"this is {BinaryFormats.Describe(format)}, from which only a network can be read.",
                $"Save this table as CSV."
            );
        }
        var reader = new StreamReader(OpenBytes(), Encoding, detectEncodingFromByteOrderMarks: false, 1 << 14);
        while (reader.Peek() == '\uFEFF')
            reader.Read();
        return reader;
    }

    public LineReader OpenLines() => new(OpenText(), Name, Limits.LineLength);

    private InputFile Identified(string? encoding)
    {
        if (IsWorkbook)
            return this;
        if ((BinaryFormat ?? BinaryFormats.Find(this)) is not { } format)
            return this with { Encoding = TextEncodings.Find(this, encoding) };
        var strings = encoding is null ? TextEncodings.Utf8 : TextEncodings.Named(encoding);
        return this with { BinaryFormat = format, Encoding = strings };
    }

    // Excel keeps a file open while it shows it.
    private static FileStream OpenShared(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
}
