using Heider.Cli;

namespace Heider.Tests;

/// <summary>What the Python and R packages rely on.</summary>
public class CallerTests : Workspace
{
    private static readonly string Feud = Example("harbour-feud.csv");

    [Theory]
    [InlineData("assess", "python")]
    [InlineData("camps", "r")]
    [InlineData("frustration", "python", "misplaced")]
    public void The_json_gains_the_text_and_only_the_named_tables(string command, string caller, params string[] tables)
    {
        var json = Run(command, Feud, "--json", "--caller", caller).Json.AsObject();
        Assert.Equal(Run(command, Feud, "--caller", caller).Out, (string?)json["text"]);
        Assert.All(["text", .. tables], key => Assert.True(json.Remove(key)));
        Assert.Equal($"{Run(command, Feud, "--json").Json}", $"{json}");
    }

    [Fact]
    public void Remarks_name_keywords()
    {
        var about = Run("measures", Feud, "--json", "--caller", "r").Json["about"]!;
        Assert.Equal("Undefined without directed=.", (string?)about["transitiveTriples"]!["remark"]);
    }

    [Fact]
    public void Notes_name_keywords()
    {
        var outcome = Run("info", Save("friends.csv", "a,b,1\nb,c,2\n"), "--json", "--caller", "r");
        Assert.Contains("see sign= and negative=", $"{outcome.Json["notes"]![0]}");
        Assert.DoesNotContain("--", (string?)outcome.Json["text"]);
        Assert.StartsWith("note: ", Run("camps", PathOf("friends.csv"), "--caller", "r").Error);
    }

    [Fact]
    public void A_report_names_keywords()
    {
        string friends = Save("friends.csv", "a,b,1\nb,c,2\n");
        Run("camps", friends, "--caller", "python", "--report", PathOf("package.html"));
        Run("camps", friends, "--report", PathOf("tool.html"));
        Assert.Contains("see sign= and negative=", File.ReadAllText(PathOf("package.html")));
        Assert.Contains("see --sign and --negative", File.ReadAllText(PathOf("tool.html")));
    }

    [Fact]
    public void The_name_of_a_picture_is_no_folder_for_a_package()
    {
        string[] run = ["frustration", Feud, "--figures", PathOf("fig.PNG")];
        Run([.. run, "--caller", "r"]).AssertRefused("figures= takes a folder", "such as 'fig'");
        Assert.False(Directory.Exists(PathOf("fig.PNG")));
        Assert.Equal(0, Run(run).Code);
        Assert.Equal(0, Run([.. run, "--caller", "r"]).Code);
    }

    [Theory]
    [InlineData("--time-limit 0", "heider: time_limit= must be a number")]
    [InlineData("--search paper --criterion icl", "search=\"paper\" minimises BIC only. Leave out criterion=\"icl\".")]
    [InlineData("--search paper --camps camps.csv", "camps= has nothing to save: search=\"paper\" fits")]
    [InlineData("--max-nodes 3", "raise max_nodes=")]
    public void Errors_name_keywords(string options, string message)
    {
        var outcome = Run(["assess", Feud, "--caller", "python", .. options.Replace("camps.csv", PathOf("c.csv")).Split(' ')]);
        Assert.DoesNotContain("--help", outcome.Error);
        outcome.AssertRefused(message);
    }

    [Fact]
    public void A_temporary_file_is_not_named()
    {
        string path = PathOf("temporary.heider");
        string nodes = """ "labels": ["a", "b", "c"], "directed": false""";
        File.WriteAllBytes(path, ExactFileTests.Bytes(nodes, [(0, 1, 1), (1, 2, 0)]));
        Run("camps", path, "--caller", "r").AssertRefused("heider: the network: ", "positive=1 negative=0");

        var outcome = Run("camps", path, "--caller", "r", "--negative", "0", "--json", "--report", PathOf("page.html"));
        Assert.DoesNotContain("temporary", outcome.Out + outcome.Error + File.ReadAllText(PathOf("page.html")));
    }

    [Fact]
    public void Data_in_memory_is_not_spoken_of_as_a_file()
    {
        string path = PathOf("temporary.heider");
        string nodes = """ "labels": ["a", "b", "c"], "directed": true""";
        File.WriteAllBytes(path, ExactFileTests.Bytes(nodes, [(0, 1, 1), (1, 2, -1)]));
        var outcome = Run("camps", path, "--caller", "r");
        Assert.Contains("\nThe network: 3 nodes", outcome.Out);
        Assert.Contains("The links have a direction", outcome.Error);
    }

    [Fact]
    public void Progress_comes_as_lines_and_the_tool_ends_with_its_parent()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "This test needs a POSIX shell.");
        string[] endless = ["dotnet", ToolPath, "test", Feud, "--samples", "1000000", "--threads", "1", "--caller", "r"];
        using var parent = Start(Program("sh"), "-c", $"{Shell.Line(endless)} & wait");
        Assert.Matches(@"^progress: [01]\.\d{3} \w", parent.StandardError.ReadLine());
        parent.Kill();

        // The pipe closes when the tool has ended, which it does without an answer.
        Assert.Equal("", parent.StandardOutput.ReadToEnd());
    }

    [Theory]
    [InlineData("camps", "--directed", "--differences")]
    [InlineData("ties", "--differences", "--delimiter")]
    [InlineData("batch", "--threshold", "--max-nesting")]
    public void The_help_leaves_out_rare_reading_options_and_says_where_they_are(
        string command,
        string common,
        string rare
    )
    {
        string help = Run(command, "--help").Out;
        Assert.Contains(common, help);
        Assert.DoesNotContain(rare, help);
        Assert.EndsWith($"heider {command} --help-all", help.TrimEnd());
        Assert.Contains(rare, Run(command, "--help-all").Out);
    }

    [Fact]
    public void The_list_of_options_agrees_with_the_help()
    {
        var commands = Run("options").Json.AsObject();
        var inHelp = ToolSurface.Flags(args => Run(args).Out).Select(line => line.Split(' ')).ToList();
        foreach (var (command, options) in commands)
        {
            var shown = inHelp.Where(words => words[1] == command && words[2].StartsWith("--", StringComparison.Ordinal));
            Assert.Equal(
                shown.Select(words => words[2]).Except(["--help"]).Order(),
                options!.AsArray().Select(option => (string)option!["flag"]!).Order()
            );
        }

        var assess = commands["assess"]!.AsArray().ToDictionary(option => (string)option!["flag"]!, option => option!);
        string[] flags = ["--giant", "--seed", "--threshold", "--known", "--effort", "--where", "--nodes", "--figures"];
        Assert.Equal(
            ["switch", "integer", "number", "text", "choice", "list", "input path", "output path"],
            flags.Select(flag => (string?)assess[flag]["kind"])
        );
        Assert.Equal(["quick", "normal", "thorough"], assess["--effort"]["choices"]!.AsArray().GetValues<string>());
        Assert.Equal(
            ["reading", "command", "reading", "command", "command", "file", "reading", "command"],
            flags.Select(flag => (string?)assess[flag]["scope"])
        );
        Assert.Equal("OUT.html", (string?)assess["--report"]["value"]);
        Assert.DoesNotContain("--caller", assess.Keys);
    }
}
