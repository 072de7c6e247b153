using System.Diagnostics;

namespace Heider.Tests;

public class BatchTests : Workspace
{
    private static readonly string[] AwkwardNames = ["a b.csv", "it's \"q\".csv", "$(touch ran) `touch ran` $HOME.csv"];

    [Fact]
    public void The_six_war_files_give_one_table_and_one_timeline()
    {
        var rows = Run(["batch", .. Directory.GetFiles(Data("clean"), "cow-*.csv").Order(), "--out", PathOf("out"), "--json"]).Json[
            "rows"
        ]!.AsArray();
        Assert.Equal([12, 11, 27, 25, 32, 24], rows.Select(row => (int)row!["frustration"]!));
        Assert.Equal(7, File.ReadAllLines(PathOf("out/table.csv")).Length);
        Assert.Contains(">1966-69<", File.ReadAllText(PathOf("out/timeline.svg")));
    }

    [Fact]
    public void A_row_equals_the_single_commands_however_the_samples_are_split()
    {
        string file = Save("n.csv", PlantedNetwork.Blocks([12, 12], (0.4, 0.1), (0.15, 0.3), 1).Network);
        string[] test = ["--null", "scm", "--samples", "25", "--seed", "7", "--json"];
        var (row, single) = (
            Run(["batch", file, "--out", PathOf("out"), "--samples-per-task", "7", .. test]).Json["rows"]![0]!,
            Run(["test", file, .. test]).Json
        );
        Assert.Equal(
            (single["frustration"]!["z"]!.ToString(), single["triangles"]!["p"]!.ToString()),
            (row["frustrationZ"]!.ToString(), row["trianglesP"]!.ToString())
        );
        Assert.Equal((double)Run("assess", file, "--criterion", "icl", "--seed", "7", "--json").Json["icl"]!, (double)row["icl"]!);
    }

    [Fact]
    public void A_series_leads_with_the_camps_that_the_single_command_finds()
    {
        string[] files = [Example("harbour-feud.csv"), Example("three-guilds.csv"), Save("calm.csv", "a,b,1\nb,c,1")];
        string[] command = ["batch", .. files, "--out", PathOf("out"), "--seed", "7"];
        Assert.StartsWith(
            "Camps in 2 of 3 networks: two in harbour-feud; three or more in three-guilds. The rest: 1 without clear camps.",
            Run(command).Prose
        );

        var rows = Run([.. command, "--json"]).Json["rows"]!.AsArray();
        List<string> members = ["name,node,camp,firmness"];
        foreach (var (file, row) in files.Zip(rows))
        {
            var single = Run("camps", file, "--seed", "7", "--json", "--camps", PathOf("c.csv")).Json;
            Assert.Equal($"{single["verdict"]} {single["k"]}", $"{row!["campVerdict"]} {row["campK"]}");
            Assert.Equal((double)single["evidence"]!, (double)row["campEvidence"]!);
            Assert.All(["share", "twoCampShare", "leading"], key => Assert.Equal($"{single[key]}", $"{row[key]}"));
            members.AddRange(File.ReadLines(PathOf("c.csv")).Skip(1).Select(line => $"{row["name"]},{line}"));
        }
        Assert.Equal(members, File.ReadAllLines(PathOf("out/camp-partitions.csv")));
    }

    [Theory]
    [InlineData("9 9 10 10", null, "9 10")]
    [InlineData("1946 1949 1950 1958", "10", "1940 1950")]
    [InlineData("2023-12-01 2023-12-31T23:00 2024-01-01 2024-01-30", "month", "2023-12 2024-01")]
    [InlineData("1289241912 1289241913 1300000000 1300000001", "year", "2010 2011")]
    public void One_file_is_split_by_a_column(string times, string? every, string groups)
    {
        string[] links = ["a,b,1", "b,c,-1", "x,y,1", "y,z,0"];
        string file = Save(
            "n.csv",
            "from,to,mood,when\n" + string.Join('\n', links.Zip(times.Split(' '), (link, time) => $"{link},{time}").Reverse())
        );
        var rows = Run([
            "batch",
            file,
            "--by",
            "when",
            .. every is null ? Array.Empty<string>() : ["--every", every],
            "--out",
            PathOf("out"),
            "--json",
        ]).Json["rows"]!.AsArray();
        Assert.Equal(groups.Split(' '), rows.Select(row => (string?)row!["name"]));
        Assert.Equal([(3, 1), (3, 0)], rows.Select(row => ((int)row!["nodes"]!, (int)row["negative"]!)));
    }

    [Fact]
    public void Bad_files_are_reported_and_do_not_stop_the_rest()
    {
        var result = Run("batch", Save("bad.csv", "a,b,1\nb,c"), PathOf("absent.csv"), Example("harbour-feud.csv"), "--out", PathOf("out"));
        Assert.Equal(2, result.Code);
        Assert.All(["bad.csv, line 2", "absent.csv: there is no such file"], cause => Assert.Contains(cause, result.Error));
        Assert.Contains(",strong,2,", File.ReadAllLines(PathOf("out/table.csv"))[3]);
    }

    [Fact]
    public void A_changed_input_or_option_or_a_damaged_result_is_noticed()
    {
        string[] command = ["batch", Save("a.csv", "a,b,1\nb,c,-1"), Save("b.csv", "a,b,-1"), "--out", PathOf("out"), "--json"];
        Run(command);
        Assert.Contains("4 of 4 tasks already done", Run([.. command, "--threads", "1"]).Error);
        File.WriteAllText(Directory.GetFiles(PathOf("out/tasks"))[0], "{\"formatVersion\": 1, \"net");
        Assert.Contains("3 of 4 tasks already done", Run(command).Error);

        Save("b.csv", "a,b,-1\nb,c,-1");
        var changed = Run(command);
        Assert.Contains("b.csv changed", changed.Error);
        Assert.Equal(2, (int)changed.Json["rows"]![1]!["negative"]!);

        var other = Run([.. command, "--blocks", "2"]);
        Assert.Contains("Options changed since the last run: blocks.", other.Error);
        Assert.Contains("2 of 4 tasks already done", other.Error);
        Assert.Equal(2, (int)other.Json["rows"]![0]!["k"]!);

        Save("out/batch.json", "{\"formatVersion\": 99}");
        Run(command).AssertRefused("newer Heider");
    }

    [Fact]
    public void A_stored_folder_with_unchecked_camps_has_only_those_recomputed_and_says_so()
    {
        CopyStored("batch-format-1-camps");
        var released = Saved("out");
        string[] table = File.ReadAllLines(PathOf("out/table.csv"));
        var result = Execute("dotnet", ToolPath, "batch", "ties.csv", "--by", "year", "--measures", "--out", "out");
        Assert.All(["4 of 6 tasks already done", "camps of 2 networks", "recomputed"], words => Assert.Contains(words, result.Error));
        Assert.Subset(Saved("out"), released);
        Assert.Equal(table, File.ReadLines(PathOf("out/table.csv")).Zip(table, (now, then) => now[..then.Length]));
        Assert.DoesNotContain("recomputed", Execute("dotnet", ToolPath, "batch", "ties.csv", "--by", "year", "--out", "out").Error);
    }

    [Fact]
    public void A_stored_folder_with_followed_camps_opens_whole()
    {
        string stored = CopyStored("batch-format-1-followed");
        string[] options = ["--by", "year", "--known", "parties.csv", "--id", "name", "--out", "out"];
        Assert.Contains("8 of 8 tasks already done", Execute("dotnet", [ToolPath, "batch", "ties.csv", .. options]).Error);
        foreach (string name in (string[])["table.csv", "steps.csv", "tracks.csv", "consensus.csv"])
        {
            string[] table = File.ReadAllLines(Path.Combine(stored, "out", name));
            Assert.Equal(table, File.ReadLines(PathOf($"out/{name}")).Zip(table, (now, then) => now[..then.Length]));
        }
    }

    [Fact]
    public void A_folder_of_format_1_opens_whole()
    {
        string stored = CopyStored("batch-format-1");
        var released = Saved("out");
        var result = Execute(
            "dotnet",
            ToolPath,
            "batch",
            "ties.csv",
            "--by",
            "year",
            "--null",
            "shuffle",
            "--samples",
            "3",
            "--out",
            "out"
        );
        Assert.Contains("4 of 6 tasks already done", result.Error);
        Assert.DoesNotContain("changed", result.Error);
        Assert.Subset(Saved("out"), released);

        // The released columns keep their places and values, and those of the camps follow.
        string[] added = [",campVerdict,campK,", ",none,1,", ",none,1,"];
        string[] before = File.ReadAllLines(Path.Combine(stored, "out", "table.csv"));
        string[] after = File.ReadAllLines(PathOf("out/table.csv"));
        Assert.Equal(before.Length, after.Length);
        Assert.All(after, (line, at) => Assert.StartsWith(before[at] + added[at], line));
    }

    [Fact]
    public void A_killed_batch_resumes_redoes_nothing_and_gives_the_same_table()
    {
        string[] sampling = ["--samples", "300", "--samples-per-task", "20"];
        string[] command = Series([.. sampling, "--threads", "1", "--effort", "quick"]);
        using (var doomed = Start("dotnet", [.. command, "--out", "killed"]))
        {
            WaitFor(() => Saved("killed").Count >= 2, doomed);
            doomed.Kill();
            doomed.WaitForExit();
        }
        var before = Saved("killed");
        Assert.InRange(before.Count, 2, 50);
        Assert.Equal(0, Execute("dotnet", [.. command, "--out", "killed"]).Code);
        Assert.Subset(Saved("killed"), before);
        AssertSameAsUndisturbed(command, "killed");
    }

    [Fact]
    public void Slurm_gives_the_same_table_after_a_task_is_cancelled_and_resubmitted()
    {
        Assert.SkipWhen(
            Environment.GetEnvironmentVariable("HEIDER_SLURM") is null,
            "Start a Slurm with .ci/slurm.sh, and set SLURM_CONF and HEIDER_SLURM=1."
        );
        const string Out = "on $lurm 'x' 100%";
        string[] command = Series("--samples", "20");
        using (var first = Start("dotnet", [.. command, "--out", Out, "--slurm", "--sbatch", "hold"]))
        {
            WaitFor(() => File.Exists(PathOf($"{Out}/slurm/jobs.json")), first);
            string job = Cli.SlurmJob.Load(PathOf($"{Out}/slurm/jobs.json"), null)[0].Id;
            Assert.Equal(0, Execute("scancel", $"{job}_3").Code);

            // The tasks fill more than one array, and the later ones may not be submitted yet.
            do
            {
                foreach (var held in Cli.SlurmJob.Load(PathOf($"{Out}/slurm/jobs.json"), null))
                    Execute("scontrol", "release", held.Id);
            } while (!first.WaitForExit(500));
            var outcome = Finish(first);
            Assert.Equal(1, outcome.Code);
            Assert.Contains("did not finish", outcome.Error);
        }
        var second = Execute("dotnet", [.. command, "--out", Out, "--slurm"]);
        Assert.Contains("Submitted 1 task as", second.Error);
        AssertSameAsUndisturbed(command, Out);
        Assert.Empty(Directory.GetFiles(Folder, "ran", SearchOption.AllDirectories));
    }

    [Fact]
    public void Slurm_is_followed_through_filters_and_small_arrays_and_recomputes()
    {
        Assert.SkipWhen(
            Environment.GetEnvironmentVariable("HEIDER_SLURM") is null,
            "Start a Slurm with .ci/slurm.sh, and set SLURM_CONF and HEIDER_SLURM=1."
        );
        string[] command = Series("--samples", "2");
        Execute("dotnet", [.. command, "--out", "out"]);
        var before = Saved("out");
        string[] variables = ["SQUEUE_PARTITION=main", "SQUEUE_NAMES=other", "SQUEUE_STATES=S", "SBATCH_ARRAY_INX=0"];
        string[] options = ["--slurm", "--sbatch", "partition=unlisted", "--throttle", "2", "--recompute"];
        var outcome = Execute("env", [.. variables, "dotnet", .. command, "--out", "out", .. options]);
        Assert.True(outcome.Code == 0, outcome.Error);
        Assert.All(["Submitted 6 tasks", "Submitted 3 tasks"], array => Assert.Contains(array, outcome.Error));
        Assert.Empty(Saved("out").Intersect(before));
        AssertSameAsUndisturbed(command, "out");
    }

    [Fact]
    public void The_job_script_passes_every_word_on_as_text()
    {
        string script = Save(
            "job.sh",
            Cli.Slurm.Script(Folder, ["printf", "<%s>", .. AwkwardNames, "two\nlines", "--", "-x"], ["k0", "k1"])
        );
        Assert.Equal(
            $"<{string.Join("><", AwkwardNames)}><two\nlines><--task><k1><--><-x>",
            Execute("env", "SLURM_ARRAY_TASK_ID=1", Program("bash"), script).Out
        );
    }

    private static void WaitFor(Func<bool> condition, Process process)
    {
        while (!condition() && !process.HasExited)
            Thread.Sleep(5);
    }

    private string[] Series(params string[] options) =>
        [
            ToolPath,
            "batch",
            .. AwkwardNames.Select(
                (name, seed) => Path.GetFileName(Save(name, PlantedNetwork.Blocks([15, 15], (0.4, 0.1), (0.1, 0.3), seed).Network))
            ),
            "--null",
            "shuffle",
            .. options,
        ];

    private HashSet<(string, DateTime)> Saved(string folder) =>
        Directory.Exists(PathOf($"{folder}/tasks"))
            ? [.. Directory.GetFiles(PathOf($"{folder}/tasks"), "*.json").Select(file => (file, File.GetLastWriteTimeUtc(file)))]
            : [];

    private void AssertSameAsUndisturbed(string[] command, string folder)
    {
        Assert.Equal(0, Execute("dotnet", [.. command, "--out", "calm"]).Code);
        Assert.All(["table.csv", "partitions.csv", "camp-partitions.csv", "steps.csv", "tracks.csv", "consensus.csv"], name =>
            Assert.Equal(File.ReadAllText(PathOf($"calm/{name}")), File.ReadAllText(PathOf($"{folder}/{name}")))
        );
    }

    private string CopyStored(string name)
    {
        string stored = Path.Combine(Repository, "tests", "stored", name);
        Directory.CreateDirectory(PathOf("out/tasks"));
        foreach (string file in Directory.GetFiles(stored, "*", SearchOption.AllDirectories))
            File.Copy(file, PathOf(Path.GetRelativePath(stored, file)));
        return stored;
    }
}
