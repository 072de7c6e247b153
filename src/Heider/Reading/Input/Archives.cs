using System.Buffers.Binary;
using System.IO.Compression;
using Heider.Core;

namespace Heider.Reading;

/// <summary>Opens gzip, bzip2, xz and zip files as the one file that they hold, or that holds their links.</summary>
internal static class Archives
{
    private const int MostLayers = 3;

    public static InputFile Unpack(InputFile file, int layers = 0)
    {
        if (layers > MostLayers)
        {
            throw InputException.In(
                file.Name,
                $"the file is packed more than {MostLayers} times over. Unpack it first."
            );
        }
        return file.Head(6) switch
        {
            [0x1F, 0x8B, ..] => Unpack(Gunzip(Seekable(file)), layers + 1),
            [0x50, 0x4B, 3, 4, ..] or [0x50, 0x4B, 5, 6, ..] => Unzip(Seekable(file), layers),
            [0xD0, 0xCF, 0x11, 0xE0, ..] => Seekable(file) with { IsWorkbook = true },
            [0x42, 0x5A, 0x68, _, 0x31, 0x41] =>
                Unpack(Decoded(Seekable(file), "bzip2", ".bz2", DecodedStream.Bzip2), layers + 1),
            [0xFD, 0x37, 0x7A, ..] => Unpack(Decoded(Seekable(file), "xz", ".xz", DecodedStream.Xz), layers + 1),
            [0x37, 0x7A, 0xBC, ..] or [0x28, 0xB5, 0x2F, 0xFD, ..] => throw Refusal.In(
                file.Name,
                $"only gzip, bzip2, xz and zip are unpacked here.",
                $"Unpack the file first, or save it with one of those."
            ),
            _ => file,
        };
    }

    /// <summary>One file of a zip, whose checksum is tested when it has been read to its end.</summary>
    public static Stream OpenEntry(InputFile file, ZipArchiveEntry entry, IDisposable? owner = null)
    {
        if (entry.IsEncrypted)
            throw InputException.In(file.Name, $"the zip needs a password. Unpack it first.");
        return new CheckedStream(entry.Open(), file, owner, (_, crc) => crc == entry.Crc32);
    }

    /// <summary>Leaves out folders, and what macOS adds to a zip.</summary>
    public static bool IsContent(ZipArchiveEntry entry) =>
        entry.Name is not ("" or ".DS_Store") && !entry.FullName.StartsWith("__MACOSX/", StringComparison.Ordinal);

    private static InputFile Seekable(InputFile file)
    {
        using var stream = file.OpenBytes();
        if (stream.CanSeek)
            return file;
        return file with { OpenBytes = InputFile.FromStream(file.Name, stream, file.Limits).OpenBytes };
    }

    private static InputFile Gunzip(InputFile file)
    {
        Stream Open()
        {
            var unpacked = new GZipStream(file.OpenBytes(), CompressionMode.Decompress);
            return new CheckedStream(unpacked, file, null, (length, _) => EndsProperly(file, length));
        }
        return Unpacked(file, "gzip", ".gz", Open);
    }

    // These decoders test their own checksums.
    private static InputFile Decoded(InputFile file, string packing, string suffix, Func<Stream, Stream> decode) =>
        Unpacked(file, packing, suffix, () => new CheckedStream(decode(file.OpenBytes()), file, null, (_, _) => true));

    private static InputFile Unpacked(InputFile file, string packing, string suffix, Func<Stream> open)
    {
        string inner = Path.GetExtension(Path.GetFileNameWithoutExtension(file.Name)).ToLowerInvariant();
        string extension = file.Extension == suffix ? inner : file.Extension;
        return file with { Packing = packing, Extension = extension, OpenBytes = open };
    }

    // GZipStream takes a file that is cut short for a complete one. A whole file ends with its unpacked length.
    // A file of several members does not, but only a whole one lets a further member be read after it.
    private static bool EndsProperly(InputFile file, long unpacked)
    {
        using var packed = file.OpenBytes();
        var trailer = new byte[4];
        packed.Position = Math.Max(0, packed.Length - 4);
        if (
            packed.ReadAtLeast(trailer, 4, throwOnEndOfStream: false) == 4
            && unpacked > 0
            && BinaryPrimitives.ReadUInt32LittleEndian(trailer) == (uint)unpacked
        )
        {
            return true;
        }

        using var extended = new MemoryStream();
        packed.Position = 0;
        packed.CopyTo(extended);
        using (var member = new GZipStream(extended, CompressionLevel.NoCompression, leaveOpen: true))
            member.Write("further"u8);
        extended.Position = 0;
        using var again = new GZipStream(extended, CompressionMode.Decompress);
        var buffer = new byte[1 << 16];
        for (long left = unpacked; left > 0; left -= Math.Min(left, buffer.Length))
            again.ReadExactly(buffer, 0, (int)Math.Min(left, buffer.Length));
        int beyond = again.ReadAtLeast(buffer, 8, throwOnEndOfStream: false);
        return buffer.AsSpan(0, beyond).SequenceEqual("further"u8);
    }

    private static InputFile Unzip(InputFile file, int layers)
    {
        using var archive = new ZipArchive(file.OpenBytes());
        if (archive.Entries.Sum(entry => (double)entry.Length) > file.Limits.UnpackedBytes)
            throw TooLarge(file);
        if (archive.Entries.Any(entry => entry.FullName.StartsWith("xl/workbook.", StringComparison.OrdinalIgnoreCase)))
            return file with { IsWorkbook = true };

        var names = archive.Entries.Where(IsContent).Select(entry => entry.FullName).ToList();
        if (names.Count > 0 && names.TrueForAll(name => name.EndsWith(".npy", StringComparison.Ordinal)))
            return file with { BinaryFormat = FileFormat.Npz };
        string name =
            (names is [var only] ? only : null)
            ?? (file.IsReadForLinks ? ZipContents.FileOfLinks(names) : null)
            ?? throw Refusal.In(
                file.Name,
                $"the zip holds {Wording.Count(names.Count, "file")} ({Some(names)}), and must hold one that is",
                $"clearly meant. Unpack it and name the file."
            );
        if (names.Count > 1)
        {
            string note = $"{Wording.Quote(name)} was read from the zip, and not {Some(names.Except([name]))}. "
                + "Nodes and names that are only there are left out.";
            file = file with { PackingNote = note };
        }

        Stream Open()
        {
            var entry = new ZipArchive(file.OpenBytes()).GetEntry(name)!;
            return OpenEntry(file, entry, entry.Archive);
        }
        string extension = Path.GetExtension(name).ToLowerInvariant();
        return Unpack(file with { Packing = "zip", Extension = extension, OpenBytes = Open }, layers + 1);
    }

    private static string Some(IEnumerable<string> names) => Wording.List(names.Select(name => Wording.Quote(name)), 5);

    public static InputException TooLarge(InputFile file) =>
        Refusal.In(
            file.Name,
            $"the file unpacks to more than {file.Limits.UnpackedBytes} bytes.",
            $"If that is right, raise {ReadOption.MaxUnpackedSize}."
        );
}
