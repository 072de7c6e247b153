using System.Security.Cryptography;
using Heider.Reading;

namespace Heider.Batches;

/// <summary>One network of the series: a file, or one group of its rows. It is read once for all its tasks.</summary>
internal sealed class BatchInput(string name, string file, string sha256, string? group)
{
    private readonly Lock reading = new();
    private Lazy<SignedNetwork>? network;

    public string Name => name;

    public string File => file;

    public string Sha256 => sha256;

    public string? Group => group;

    /// <summary>Why the file cannot be used at all, with its options not yet spelled.</summary>
    public string? Error { get; private init; }

    /// <summary>For a group, makes its network from the rows that planning has already read.</summary>
    private Func<SignedNetwork>? FromRows { get; init; }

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
            if (options.Groups is null)
                return [new(name, file, sha256, null)];

            var inputs = new List<BatchInput>();
            foreach (var (group, read) in NetworkReader.ReadGroups(file, options))
                inputs.Add(new(isOneOfSeveral ? $"{name} {group}" : group, file, sha256, group) { FromRows = read });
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
            network = null;
    }

    private static string Hash(string path)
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

    private static void CheckUnchanged(string path, string sha256)
    {
        if (Hash(path) != sha256)
            throw InputException.In(path, $"the file changed while the batch was running. Run the batch again.");
    }

    private SignedNetwork Read(ReadOptions options)
    {
        var groups = options.Groups is { } all ? all with { Only = group } : null;
        var read = SignedNetwork.Read(file, options with { Groups = groups });
        CheckUnchanged(file, sha256);
        return read;
    }
}
