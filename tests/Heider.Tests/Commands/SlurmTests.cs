using Heider.Cli;

namespace Heider.Tests;

/// <summary>Runs the tool against scripts that stand in for Slurm's programs. BatchTests has the tests on a real Slurm.</summary>
public class SlurmTests : Workspace
{
    // Remembers the array as job 101, 102 and so on. Nothing runs until squeue lets it.
    private const string Sbatch = """
        echo "sbatch $*" >> calls
        [ -z "$SBATCH_WAIT$SBATCH_ARRAY_INX" ] || exit 1
        id=$((100 + $(grep -c ^sbatch calls)))
        [[ "$*" =~ --array=0-([0-9]+) ]] && echo "${BASH_REMATCH[1]}" > "$id.last"
        cp "${@: -1}" "$id.job"
        echo "$id${CLUSTER:+;$CLUSTER}"
        echo "Thank you for using this cluster."
        """;

    // Shows the jobs in each of $STATES in turn, and then runs them. It hides them where the manual page says that squeue does.
    private const string Squeue = """
        echo "squeue $*" >> calls
        [[ "$*" == *--all* && "$*" == *--states=all* ]] || exit 0
        [ -z "$SQUEUE_PARTITION$SQUEUE_NAMES$SLURM_CLUSTERS" ] || exit 0
        [[ "$*" =~ --clusters=([a-z]+) ]]
        [ "${BASH_REMATCH[1]}" = "$CLUSTER" ] || exit 0
        states=($STATES)
        state=${states[$(($(grep -c ^squeue calls) - 1))]}
        case $state in
          down) echo "slurm_load_jobs error: Socket timed out on send/recv operation" >&2; exit 1;;
          mute) echo "squeue: error: no answer from the cluster" >&2; exit 0;;
        esac
        [ -z "$CLUSTER" ] || echo "CLUSTER: $CLUSTER"
        echo "7|RUNNING"
        for job in *.job; do
          [ -f "$job" ] || continue
          id=${job%.job}
          echo "$id|${state:-COMPLETED}"
          [ -z "$state" ] || continue
          for task in $(seq 0 "$(cat "$id.last")"); do SLURM_ARRAY_TASK_ID=$task bash "$job"; done
          rm "$job"
        done
        """;

    [Theory]
    [InlineData("SQUEUE_PARTITION=other", "SQUEUE_NAMES=other", "STATES=PENDING")]
    [InlineData("SBATCH_WAIT=1", "SBATCH_ARRAY_INX=5")]
    [InlineData("CLUSTER=far", "SLURM_CLUSTERS=far,near", "STATES=RUNNING")]
    [InlineData("STATES=SUSPENDED REQUEUE_HOLD SPECIAL_EXIT COMPLETING NOT_YET_INVENTED")]
    [InlineData("STATES=down RUNNING mute down")]
    public void Jobs_are_followed_to_their_end(params string[] variables)
    {
        var outcome = Submit(variables, 1);
        Assert.True(outcome.Code == 0, outcome.Error);
        Assert.Single(Calls("sbatch"));
        Assert.Contains(",completed,", File.ReadAllLines(PathOf("out/table.csv"))[1]);
    }

    [Theory]
    [InlineData("MaxArraySize            = 4", "0-3 0-1")]
    [InlineData("MaxArraySize = 1001\nSchedulerParameters = bf_continue,max_array_tasks=4", "0-3 0-1")]
    [InlineData("", "0-5")]
    public void Arrays_keep_within_the_limits_of_the_site(string config, string arrays)
    {
        Assert.Equal(0, Submit([$"CONFIG={config}"], 3).Code);
        Assert.Equal(arrays.Split(' '), Calls("sbatch").Select(call => call.Split("--array=")[1].Split(' ')[0]));
    }

    [Fact]
    public void Jobs_run_when_the_files_are_named_by_a_pattern()
    {
        Save("first.tsv", "a\tb\t1\nb\tc\t-1");
        Assert.Equal(0, Submit([], 0, "*.tsv").Code);
        Assert.Matches("^first,.*,completed,", File.ReadAllLines(PathOf("out/table.csv"))[1]);
    }

    [Fact]
    public void A_site_without_arrays_is_told_so()
    {
        Submit(["CONFIG=MaxArraySize = 0"], 1).AssertRefused("no job arrays");
        Assert.Empty(Calls("sbatch"));
    }

    [Fact]
    public void Throttled_arrays_take_turns()
    {
        Assert.Equal(0, Submit(["CONFIG=MaxArraySize = 4"], 3, "--throttle", "1").Code);
        Assert.Equal(["sbatch", "squeue", "sbatch", "squeue"], Calls("s").Select(call => call.Split(' ')[0]));
        Assert.Contains("--array=0-3%1 ", Calls("sbatch")[0]);
    }

    [Theory]
    [InlineData("{\"formatVersion\": 1, \"version\": \"0.1.0\", \"command\": \"batch\", \"jobs\": [\"101\"]}", "", null)]
    [InlineData("{\"formatVersion\": 1, \"version\": \"0.1.0\", \"command\": \"batch\", \"jobs\": [\"101\"]}", "far", "clusters=far")]
    [InlineData("{\"formatVersion\": 1, \"jobs\": [\"101\"], \"clusters\": [\"far\"]}", "far", null)]
    public void Recorded_jobs_are_awaited_and_not_submitted_twice(string record, string cluster, string? option)
    {
        Assert.Equal(1, Submit(["STATES=CANCELLED"], 1).Code);
        Save("out/slurm/jobs.json", record);
        File.Delete(PathOf("calls"));
        var outcome = Submit([$"CLUSTER={cluster}", "STATES=PENDING"], 1, option is null ? [] : ["--sbatch", option]);
        Assert.Equal(0, outcome.Code);
        Assert.Empty(Calls("sbatch"));
    }

    [Theory]
    [InlineData("quiet", "job's number")]
    [InlineData("qui", "job's number")]
    [InlineData("wait", "does the waiting")]
    [InlineData("array=0-9%2", "--throttle")]
    [InlineData("test-only", "submits no job")]
    [InlineData("wrap=true", "script")]
    [InlineData("Q", "long name")]
    public void An_option_that_would_lose_the_jobs_is_refused(string option, string cause)
    {
        var refusal = Assert.Throws<UsageException>(() => new SbatchOptions([option], 1, null));
        Assert.Contains(cause, refusal.Message);
    }

    [Fact]
    public void Options_that_only_resemble_refused_ones_are_passed_on() =>
        Assert.Equal(
            ["--cpus-per-task=2", "--wait-all-nodes=1", "--qos=quiet", "--hold"],
            new SbatchOptions(["wait-all-nodes=1", "--qos=quiet", "hold"], 2, null).Arguments
        );

    [Theory]
    [InlineData("", null)]
    [InlineData("Quota: 12 jobs\n", null)]
    [InlineData("41;far\n", "41 on far")]
    [InlineData("Submitted batch job 41 on cluster far\n", "41 on far")]
    public void Only_a_job_number_is_taken_for_one(string answer, string? job) =>
        Assert.Equal(job, SlurmJob.In(new(true, answer, ""))?.ToString());

    private string[] Calls(string program) =>
        [.. File.ReadAllLines(PathOf("calls")).Where(call => call.StartsWith(program, StringComparison.Ordinal))];

    private Outcome Submit(string[] variables, int networks, params string[] options)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The stand-ins are shell scripts.");
        Directory.CreateDirectory(PathOf("bin"));
        foreach (var (name, script) in new[] { ("sbatch", Sbatch), ("squeue", Squeue), ("scontrol", "echo \"$CONFIG\"") })
            Execute("chmod", "+x", Save($"bin/{name}", $"#!{Program("bash")}\n{script}\n"));
        File.AppendAllText(PathOf("calls"), "");
        var files = Enumerable.Range(0, networks).Select(number => Save($"{number}.csv", $"a,b,1\nb,c{number},-1"));
        string path = $"PATH={PathOf("bin")}:{Environment.GetEnvironmentVariable("PATH")}";
        return Execute("env", [path, .. variables, "dotnet", ToolPath, "batch", .. files, "--out", "out", "--slurm", .. options]);
    }
}
