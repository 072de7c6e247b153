using Heider.Core;

namespace Heider.Reading;

/// <summary>The files in which R, NumPy and MATLAB save their variables, and Heider's own.</summary>
internal static class BinaryFormats
{
    /// <summary>Tells the format from the first bytes. An .npz is a zip, which <see cref="Archives"/> finds.</summary>
    public static FileFormat? Find(InputFile file)
    {
        byte[] head = file.Head(512);
        if (ExactFile.StartsWith(head))
            return FileFormat.Heider;
        if (RFile.StartsWith(head))
            return FileFormat.R;
        if (NpyFile.StartsWith(head))
            return FileFormat.Npy;
        return MatFile.StartsWith(head) ? FileFormat.Matlab : null;
    }

    public static string Describe(FileFormat format) =>
        format switch
        {
            FileFormat.R => "an R data file",
            FileFormat.Npy => "a NumPy array",
            FileFormat.Npz => "a zip of NumPy arrays",
            FileFormat.Heider => "a network in Heider's own format",
            _ => "a MATLAB data file",
        };

    /// <summary>For a file of text, which none of these formats can describe.</summary>
    public static void RefuseNamed(LinkRows rows)
    {
        var format = rows.Options.Format;
        if (format is FileFormat.R or FileFormat.Npy or FileFormat.Npz or FileFormat.Matlab or FileFormat.Heider)
            throw rows.Error($"this is text, not {Describe(format.Value)}. Leave out {ReadOption.Format}.");
    }

    /// <summary>The variables in a file of R, NumPy or MATLAB.</summary>
    public static StoredValue Content(BinarySource source, ReadOptions options) =>
        source.File.BinaryFormat switch
        {
            FileFormat.R => RFile.Read(source, trustsHeader: options.Encoding is null),
            FileFormat.Npy => NpyFile.Read(source),
            FileFormat.Npz => NpzFile.Read(source),
            _ => MatFile.Read(source),
        };

    public static LinkRows Read(InputFile file, ReadOptions options)
    {
        var source = Open(file, options);
        if (file.BinaryFormat == FileFormat.Heider)
            return ExactFile.Read(source, options);
        var networks = new StoredNetworks(source, Content(source, options));
        return Read(file, options, rows => networks.Choose(options.Network, rows));
    }

    public static FileMembers Members(InputFile file, ReadOptions options)
    {
        if (file.BinaryFormat == FileFormat.Heider)
            return FileMembers.None;
        var source = Open(file, options);
        var networks = new StoredNetworks(source, Content(source, options));
        return networks.Members(options, member => Read(file, options, _ => member));
    }

    private static bool NamesLayout(ReadOptions options) => options.Format is FileFormat.EdgeList or FileFormat.Matrix;

    private static BinarySource Open(InputFile file, ReadOptions options)
    {
        var format = file.BinaryFormat!.Value;
        var source = new BinarySource(file);
        if (options.Format is { } named && named != format && !NamesLayout(options))
            throw source.Error($"this is {Describe(format)}, not {named.Name()}. Leave out {ReadOption.Format}.");
        if (options.Sheet is not null)
        {
            throw source.Error(
                $"this is {Describe(format)}, which has no sheets.",
                $"Leave out {ReadOption.Sheet}; {ReadOption.Network} chooses among its networks."
            );
        }
        return source;
    }

    private static LinkRows Read(InputFile file, ReadOptions options, Func<LinkRows, Candidate> choose)
    {
        var format = file.BinaryFormat!.Value;

        // The choice of a network is made here, and means nothing to the reader of the chosen one.
        var remaining = options with { Network = null, Format = NamesLayout(options) ? options.Format : null };
        var rows = new LinkRows(file.Name, remaining);
        rows.Report.Facts["format"] = format.Name();
        var chosen = choose(rows);
        chosen.Read(file, rows);
        rows.Report.Facts["format"] = format.Name();
        rows.Report.Facts["object"] = chosen.Value.Description;
        return rows;
    }
}
