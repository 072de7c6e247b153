namespace Heider.Cli;

/// <summary>Asks squeue how many tasks of some jobs may still run.</summary>
internal static class SlurmQueue
{
    // Any other state counts as alive, also one that a later Slurm adds: to wait is safer than to submit twice.
    private static readonly string[] EndStates =
    [
        "BOOT_FAIL",
        "CANCELLED",
        "COMPLETED",
        "DEADLINE",
        "FAILED",
        "NODE_FAIL",
        "OUT_OF_MEMORY",
        "PREEMPTED",
        "REVOKED",
        "TIMEOUT",
    ];

    /// <returns>False, with squeue's complaint, if the number is not known.</returns>
    public static bool TryCountAlive(List<SlurmJob> jobs, out int alive, out string complaint)
    {
        alive = 0;
        complaint = "";
        foreach (var onCluster in jobs.GroupBy(job => job.Cluster))
        {
            var answer = SlurmProgram.Run("squeue", Arguments(onCluster.Key), IsFilter);
            var ids = onCluster.Select(job => job.Id).ToHashSet();
            var states = answer
                .Lines.Select(line => line.Split('|', StringSplitOptions.TrimEntries))
                .Where(fields => fields.Length == 2 && ids.Contains(fields[0]))
                .Select(fields => fields[1])
                .ToList();

            // An empty list that comes with an error is no evidence that the jobs have ended, whatever the exit code.
            if (!answer.Succeeded || (states.Count == 0 && answer.Error.Contains("error:", StringComparison.Ordinal)))
            {
                complaint = answer.Error;
                return false;
            }
            alive += states.Count(state => !EndStates.Contains(state));
        }
        return true;
    }

    // Jobs are not asked for by number, since squeue fails on one that Slurm has forgotten. --all shows hidden
    // partitions.
    private static List<string> Arguments(string? cluster)
    {
        List<string> arguments = ["--noheader", "--all", "--array", "--states=all", "--format=%F|%T"];
        if (Environment.UserName.Length > 0)
            arguments.Add($"--user={Environment.UserName}");
        if (cluster is not null)
            arguments.Add($"--clusters={cluster}");
        return arguments;
    }

    private static bool IsFilter(string variable) =>
        variable.StartsWith("SQUEUE_", StringComparison.Ordinal) || variable == "SLURM_CLUSTERS";
}
