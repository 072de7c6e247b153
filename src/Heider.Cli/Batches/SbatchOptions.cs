namespace Heider.Cli;

/// <summary>What the user asks of sbatch, without what would keep Heider from following its jobs.</summary>
internal sealed class SbatchOptions
{
    private static readonly (string Name, string Reason)[] Refused =
    [
        ("array", "Heider numbers the array itself. To limit how many tasks run at once, give --throttle"),
        ("quiet", "it hides the job's number, which Heider needs"),
        ("wait", "Heider does the waiting, and must first record the job's number"),
        ("wrap", "it would replace the job's script"),
        ("uid", "Heider follows only your own jobs"),
        ("test-only", "it submits no job"),
        ("help", "it submits no job"),
        ("usage", "it submits no job"),
        ("version", "it submits no job"),
    ];

    /// <param name="given">Each with or without its dashes, such as partition=short.</param>
    /// <param name="cpus">For each task.</param>
    /// <param name="throttle">The most tasks that may run at once.</param>
    public SbatchOptions(string[] given, int cpus, int? throttle)
    {
        Throttle = throttle;
        Arguments = [Invariant($"--cpus-per-task={cpus}")];
        Clusters = Variable("SBATCH_CLUSTERS") ?? Variable("SLURM_CLUSTERS");
        foreach (string option in given.Select(option => option.TrimStart('-')))
        {
            string[] parts = option.Split('=', 2);
            Check(parts[0]);
            if (parts is ["cluster" or "clusters", var clusters])
                Clusters = clusters;
            Arguments.Add($"--{option}");
        }
    }

    public List<string> Arguments { get; }

    public int? Throttle { get; }

    /// <summary>The clusters among which sbatch chooses, with commas between; null for the local one.</summary>
    public string? Clusters { get; }

    /// <summary>Whether an environment variable stands for a refused option.</summary>
    public static bool IsRefusedVariable(string variable) => variable is "SBATCH_WAIT" or "SBATCH_ARRAY_INX";

    private static string? Variable(string name) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;

    private static void Check(string name)
    {
        if (name.Length < 2 || name.Contains(' ', StringComparison.Ordinal))
        {
            throw new UsageException(
                "--sbatch takes an option by its long name, as NAME or NAME=VALUE, such as partition=short."
            );
        }

        // sbatch takes the beginning of a name for the whole.
        foreach (var (refused, reason) in Refused)
        {
            if (refused.StartsWith(name, StringComparison.Ordinal))
                throw new UsageException($"--sbatch {refused} cannot be used: {reason}.");
        }
    }
}
