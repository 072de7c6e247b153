using System.Text.Json;
using System.Text.RegularExpressions;

namespace Heider.Cli;

/// <summary>A job array that was submitted. Its number means something only on its own cluster.</summary>
/// <param name="Id">The number that sbatch gave.</param>
/// <param name="Cluster">Null for the local cluster.</param>
internal sealed partial record SlurmJob(string Id, string? Cluster)
{
    /// <summary>Finds the job in sbatch's answer, among whatever a site's wrapper prints around it.</summary>
    public static SlurmJob? In(SlurmAnswer answer)
    {
        var match = answer.Lines.Select(line => Submitted().Match(line)).LastOrDefault(line => line.Success);
        if (match is null)
            return null;
        var cluster = match.Groups["cluster"];
        return new(match.Groups["id"].Value, cluster.Success ? cluster.Value : null);
    }

    /// <param name="path">The record of a batch's jobs, which need not exist.</param>
    /// <param name="assumedCluster">Where to look if the record is of the older kind, which names no clusters.</param>
    public static List<SlurmJob> Load(string path, string? assumedCluster)
    {
        if (!File.Exists(path))
            return [];
        try
        {
            var record = JsonNode.Parse(File.ReadAllBytes(path));
            var ids = record?["jobs"]?.AsArray() ?? throw new JsonException();
            var clusters = record["clusters"]?.AsArray();
            string? ClusterOf(int at) => clusters is null ? assumedCluster : (string?)clusters[at];
            return [.. ids.Select((id, at) => new SlurmJob($"{id}", ClusterOf(at)))];
        }
        catch (Exception damage) when (damage is JsonException or InvalidOperationException or ArgumentException)
        {
            throw new UsageException(
                "The batch's slurm/jobs.json is damaged, so its earlier jobs cannot be found. "
                    + "Delete that file once squeue shows none of them."
            );
        }
    }

    public static void Store(string path, List<SlurmJob> jobs)
    {
        var record = new JsonObject
        {
            ["formatVersion"] = 1,
            ["jobs"] = new JsonArray([.. jobs.Select(job => (JsonNode?)job.Id)]),
            ["clusters"] = new JsonArray([.. jobs.Select(job => (JsonNode?)job.Cluster)]),
        };
        OutputFiles.Write(path, writer => writer.WriteLine(record.ToJsonString()));
    }

    public override string ToString() => Cluster is null ? Id : $"{Id} on {Cluster}";

    [GeneratedRegex(@"^(Submitted batch job )?(?<id>[0-9]+)((;| on cluster )(?<cluster>[\w.-]+))?$")]
    private static partial Regex Submitted();
}
