using System.Text.Json.Nodes;

namespace Heider.Tests;

/// <summary>Holds today's tool to the flags and JSON keys of each release, as recorded in tests/stored/release-VERSION.</summary>
public class ReleaseTests : Workspace
{
    /// <summary>The runs that a new record holds. Between them they give every key, those that are often null too.</summary>
    private static readonly string[] Runs =
    [
        "info examples/guild-ratings.csv --threshold 2",
        "assess examples/three-guilds.csv",
        "assess examples/harbour-feud.csv --criterion bic --model degree-corrected --blocks 2 --stability 2",
        "assess examples/harbour-feud.csv --search paper --effort quick --threads 1 --time-limit 600",
        "score ring.csv ring.partition.csv",
        "score ring.csv ring.partition.csv --alpha 0.2 --null srgm",
        "frustration examples/harbour-feud.csv",
        "frustration examples/harbour-feud.csv --exact --all-optima --alpha 0.2 --blocks 2",
        "modularity examples/harbour-feud.csv",
        "modularity examples/harbour-feud.csv --null srgm",
        "compare examples/harbour-feud.csv",
        "test examples/harbour-feud.csv --samples 9",
        "test examples/harbour-feud.csv --samples 9 --null scm",
        "batch examples/guild-ratings.csv --by Year --threshold 2 --out years",
        "batch examples/harbour-feud.csv --null scm --samples 9 --out ensemble",
        "camps examples/three-guilds.csv --known examples/guild-quarters.csv",
        "assess examples/three-guilds.csv --known examples/guild-quarters.csv",
        "frustration examples/guild-ratings.csv --weighted --directed",
        "frustration examples/harbour-feud.csv --pattern relaxed --blocks 2",
        "modularity examples/guild-ratings.csv --weighted --resolution 1.5",
        "measures examples/three-guilds.csv",
        "measures examples/guild-ratings.csv --directed",
        "batch examples/harbour-feud.csv --measures --out indices",
        "camps examples/guild-ratings.csv --directed",
        "ties examples/council-votes.csv --from votes",
        "predict examples/three-guilds.csv",
        "predict examples/three-guilds.csv examples/three-guilds.csv",
        "batch examples/three-guilds.csv copy.csv --known examples/guild-quarters.csv --out followed",
    ];

    public static TheoryData<string> Releases =>
        [.. Directory.GetDirectories(Stored(""), "release-*").Select(folder => Path.GetFileName(folder))];

    [Theory]
    [MemberData(nameof(Releases))]
    public void Every_released_flag_and_choice_is_still_taken(string release)
    {
        string[] released = File.ReadAllLines(Stored(release, "flags.txt"));
        string[] today = [.. ToolSurface.Flags(Today)];
        Assert.Contains("heider assess --criterion icl", released);
        Assert.Empty(released.Except(today));

        // A released command that demands something more breaks every script that calls it.
        string[] demands = [.. today.Where(ToolSurface.IsDemand).Except(released)];
        Assert.DoesNotContain(demands, demand => released.Contains($"{ToolSurface.CommandOf(demand)} --help"));
    }

    [Theory]
    [MemberData(nameof(Releases))]
    public void Every_released_key_is_still_written_with_its_kind_of_value(string release)
    {
        var runs = JsonNode.Parse(File.ReadAllText(Stored(release, "json-keys.json")))!.AsObject();
        Assert.NotEmpty(runs);
        PrepareInputs(Today);
        Assert.All(runs, run => Assert.Empty(run.Value!.AsArray().GetValues<string>().Except(KeysToday(run.Key))));
    }

    [Fact]
    public void A_renamed_key_or_a_changed_kind_is_seen()
    {
        static IEnumerable<string> Of(string json) => ToolSurface.Keys(JsonNode.Parse(json));
        var released = Of("""{"k": 2, "cells": [{"row": 1}], "partition": {"Ada": 1}}""");
        var today = Of("""{"k": "2", "cells": [{"r": 1}], "partition": {"Bo": 2}, "added": true}""");
        Assert.Equal(["$.cells[].row number", "$.k number"], released.Except(today));
    }

    /// <summary>Run at a release, with HEIDER_RELEASE set to its Heider.Cli.dll. It never replaces a record.</summary>
    [Fact(Explicit = true)]
    public void Record_a_release()
    {
        string build = Environment.GetEnvironmentVariable("HEIDER_RELEASE") ?? ToolPath;
        string Tool(string[] args) => Printed(Execute("dotnet", [build, .. args]));
        string release = $"release-{Tool(["--version"]).Trim()}";
        Assert.False(Directory.Exists(Stored(release)), $"{release} is recorded already.");

        PrepareInputs(Tool);
        var runs = new JsonObject();
        foreach (string run in Runs)
            runs[run] = new JsonArray([.. Keys(Tool, run).Select(key => JsonValue.Create(key))]);
        Directory.CreateDirectory(Stored(release));
        File.WriteAllLines(Stored(release, "flags.txt"), ToolSurface.Flags(Tool));
        File.WriteAllText(Stored(release, "json-keys.json"), runs.ToJsonString(new() { WriteIndented = true }) + "\n");
    }

    private static string Stored(string release, string file = "") => Path.Combine(Repository, "tests", "stored", release, file);

    private void PrepareInputs(Func<string[], string> tool)
    {
        Directory.CreateDirectory(PathOf("examples"));
        foreach (string example in Directory.GetFiles(Example("")))
            File.Copy(example, PathOf($"examples/{Path.GetFileName(example)}"));
        File.Copy(Example("three-guilds.csv"), PathOf("copy.csv"));
        tool(["generate", "ring", "--cliques", "4", "--out", "ring.csv"]);
    }

    // The three guilds have no close call under camps alike, so the kind of that list's items is read from the feud.
    private IEnumerable<string> KeysToday(string run)
    {
        string[] words = run.Split(' ');
        var keys = Keys(Today, run);
        if (words is not ["camps" or "assess", "examples/three-guilds.csv" or "examples/guild-ratings.csv", ..])
            return keys;

        // These have a close call only by the luck of an estimate, and an empty list shows no kind of item.
        var ofFeud = Keys(Today, $"{words[0]} examples/harbour-feud.csv");
        return keys.Concat(ofFeud.Where(key => key.Contains(".closeCalls[] ", StringComparison.Ordinal)));
    }

    private static IEnumerable<string> Keys(Func<string[], string> tool, string run) =>
        ToolSurface.Keys(JsonNode.Parse(tool([.. run.Split(' '), "--json"])));

    private static string Printed(Outcome outcome)
    {
        Assert.True(outcome.Code == 0, outcome.Error);
        return outcome.Out;
    }

    // A run's paths are relative to the scratch folder, which is not this process's own.
    private string Today(string[] args)
    {
        bool IsPath(int at) => (at > 0 && args[at - 1] == "--out") || File.Exists(PathOf(args[at]));
        return Printed(Run([.. args.Select((word, at) => IsPath(at) ? PathOf(word) : word)]));
    }
}
