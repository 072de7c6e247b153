using System.Security.Cryptography;
using Heider.Core;
using Heider.Reading;

namespace Heider.Batches;

/// <summary>
/// One network of the series: a file, one group of its rows, or one of the networks that it holds. It is read once for
/// all its tasks.
/// </summary>
internal sealed class BatchInput(string name, string file, string sha256, string? group)
{
    private readonly Lock reading = new();
    private Lazy<SignedNetwork>? network;

    /// <summary>Keeps the parsed file alive while this member of it is being worked on.</summary>
    private FileSeries? series;

    public string Name => name;

    public string File => file;

    public string Sha256 => sha256;

    /// <summary>The group of rows if the options split the file, and otherwise the member of the file.</summary>
    public string? Group => group;

    /// <summary>Why the file cannot be used at all, with its options not yet spelled.</summary>
    public string? Error { get; private init; }

    /// <summary>For a group, makes its network from the rows that planning has already read.</summary>
    private Func<SignedNetwork>? FromRows { get; init; }

    private SharedSeries Shared { get; init; } = new();

    /// <summary>The networks in a file; one with an error if the file cannot be used.</summary>
    /// <param name="file">The path.</param>
    /// <param name="name">What the table calls the file.</param>
    /// <param name="isOneOfSeveral">Whether the names of its groups must tell the file too.</param>
    /// <param name="options">How to read and split it.</param>
    public static List<BatchInput> In(string file, string name, bool isOneOfSeveral, ReadOptions options)
    {
        try
        {
            string sha256 = Hash(file);

            // A package that cannot hand a network over leaves its reason in the network's place.
            if (file.EndsWith(".heider-refusal", StringComparison.Ordinal))
                throw new InputException(Wording.Printable(System.IO.File.ReadAllText(file).TrimEnd()));
            string NameOf(string group) => isOneOfSeveral ? $"{name} {group}" : group;
            var inputs = new List<BatchInput>();
            if (options.Groups is null)
            {
                var shared = new SharedSeries();
                foreach (string member in Members(file, sha256, options, shared))
                    inputs.Add(new(NameOf(member), file, sha256, member) { Shared = shared });
                return inputs.Count > 1 ? inputs : [new(name, file, sha256, null)];
            }

            foreach (var (group, read) in NetworkReader.ReadGroups(file, options))
                inputs.Add(new(NameOf(group), file, sha256, group) { FromRows = read });
            CheckUnchanged(file, sha256);
            return inputs;
        }
        catch (InputException problem)
        {
            return [new(name, file, "", null) { Error = problem.Marked }];
        }
    }

    public SignedNetwork Network(ReadOptions options)
    {
        lock (reading)
        {
            network ??= new(FromRows ?? (() => Read(options)));
            return network.Value;
        }
    }

    /// <summary>Lets go of the network, so that a long series holds only those that are being worked on.</summary>
    public void Release()
    {
        lock (reading)
            (network, series) = (null, null);
    }

    public static string Hash(string path)
    {
        using var stream = InputFile.Open(path).OpenBytes();
        if (stream is not FileStream)
        {
            throw InputException.In(
                path,
                $"a batch reads its inputs more than once, so they must be files, not pipes."
            );
        }
        return Convert.ToHexStringLower(SHA256.HashData(stream));
    }

    private static List<string> Members(string file, string sha256, ReadOptions options, SharedSeries shared)
    {
        try
        {
            return (options.Network ?? options.Sheet) is null ? shared.Open(file, sha256, options).Names : [];
        }
        catch (InputException)
        {
            // The file is then one network, whose tasks tell the fault.
            return [];
        }
    }

    private static void CheckUnchanged(string path, string sha256)
    {
        if (Hash(path) != sha256)
            throw InputException.In(path, $"the file changed while the batch was running. Run the batch again.");
    }

    private SignedNetwork Read(ReadOptions options)
    {
        var groups = options.Groups is { } all ? all with { Only = group } : null;
        if (groups is null && group is not null)
        {
            series = Shared.Open(file, sha256, options);
            var member = series.Read(group);
            if (series.RereadsFile)
                CheckUnchanged(file, sha256);
            return member;
        }
        var read = SignedNetwork.Read(file, options with { Groups = groups });
        CheckUnchanged(file, sha256);
        return read;
    }

    /// <summary>
    /// One parse of a file for all its members. It is held weakly, so that a batch of many such files keeps only those
    /// in work, even where some members have no task left to release them.
    /// </summary>
    private sealed class SharedSeries
    {
        private readonly Lock opening = new();
        private WeakReference<FileSeries>? parsed;

        public FileSeries Open(string path, string sha256, ReadOptions options)
        {
            lock (opening)
            {
                if (parsed is not null && parsed.TryGetTarget(out var held))
                    return held;
                var opened = FileSeries.Open(path, options);

                // Planning finds most files to be no series, and must not hash those again.
                if (opened.Names.Count > 1)
                    CheckUnchanged(path, sha256);
                parsed = new(opened);
                return opened;
            }
        }
    }
}
