using System.Security.Cryptography;
using System.Text;
using Heider.Core;

namespace Heider.Batches;

/// <summary>The networks of a batch and their tasks.</summary>
internal sealed class BatchPlan
{
    public BatchPlan(List<string> files, BatchSettings settings)
    {
        var options = settings.Options;
        InputException.ThrowIf(
            options.Names is { } names && names.Count != files.Count,
            $"{BatchSettings.Option("names")} must have one entry for each of the {files.Count} files."
        );
        var byStem = files.ToLookup(file => Path.GetFileNameWithoutExtension(file));
        string NameOf(string file) =>
            Path.GetFileNameWithoutExtension(file) is var stem && byStem[stem].Count() == 1 ? stem : file;
        var given = files.Select((file, at) => (File: file, Name: options.Names?[at])).Distinct().ToList();
        static string NaturalKey((string File, string? Name) one) =>
            NaturalOrder.Key(one.Name ?? one.File).ToUpperInvariant();
        bool isNatural = options.Order == SeriesOrder.Natural;
        var ordered = isNatural ? [.. given.OrderBy(NaturalKey, StringComparer.Ordinal)] : given;
        WasReordered = !ordered.SequenceEqual(given);
        foreach (var (file, name) in ordered)
            Inputs.AddRange(BatchInput.In(file, name ?? NameOf(file), files.Count > 1, settings.Reading));
        Tasks = [.. Inputs.Where(input => input.Error is null).SelectMany(input => TasksOf(input, settings))];
    }

    public List<BatchInput> Inputs { get; } = [];

    /// <summary>Files of the same content have tasks with the same keys.</summary>
    public List<BatchTask> Tasks { get; }

    public bool WasReordered { get; }

    public static string Digest(IEnumerable<string> parts)
    {
        byte[] hash = SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\0', parts)));
        return Convert.ToHexStringLower(hash)[..24];
    }

    /// <summary>The key under which camps were stored before they were checked on hidden signs.</summary>
    public static string UncheckedCampsKey(BatchInput input, BatchSettings settings) =>
        Key(input, settings.DescribedForCamps, "camps");

    public static IEnumerable<BatchTask> TasksOf(BatchInput input, BatchSettings settings)
    {
        var options = settings.Options;
        yield return new(Key(input, settings.Described), input, TaskKind.Fit);
        yield return new(Key(input, settings.DescribedForCamps, "checked camps"), input, TaskKind.Camps);
        if (options.Measures)
            yield return new(Key(input, settings.DescribedForCamps, "measures"), input, TaskKind.Measures);
        if (options.Id.Count > 0)
            yield return new(Key(input, [settings.DescribedForCamps, "ids", .. options.Id]), input, TaskKind.Ids);
        if (settings.DescribedKnown is { } known)
            yield return new(Key(input, settings.DescribedForCamps, "known", known), input, TaskKind.Known);
        if (options.Null is not { } model)
            yield break;
        for (int first = 0; first < options.Samples;)
        {
            int count = Math.Min(options.SamplesPerTask, options.Samples - first);
            string key = Key(input, settings.Described, model.Name(), Invariant($"{first}+{count}"));
            yield return new(key, input, TaskKind.Samples, first, count);
            first += count;
        }
    }

    private static string Key(BatchInput input, params string[] work) =>
        Digest([input.Sha256, Path.GetExtension(input.File), input.Group ?? "", .. work]);
}
