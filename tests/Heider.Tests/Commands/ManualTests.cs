using Heider.Cli;

namespace Heider.Tests;

/// <summary>Runs the manual's examples. A text block right after one is part of what it must print.</summary>
public class ManualTests : Workspace
{
    [Theory]
    [InlineData("tutorial.md", "sh")]
    [InlineData("tutorial.md", "python")]
    [InlineData("tutorial.md", "r")]
    [InlineData("commands.md", "sh")]
    [InlineData("batch.md", "sh")]
    public void The_examples_run_and_print_what_the_page_says(string page, string language)
    {
        string interpreter = language switch
        {
            "sh" => Program("sh"),
            "python" => Python,
            _ => Program("Rscript"),
        };
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The examples are for a POSIX shell.");
        Directory.CreateSymbolicLink(PathOf("examples"), Example(""));
        Execute("chmod", "+x", Save("heider", $"#!/bin/sh\nexec dotnet {Shell.Quote(ToolPath)} \"$@\"\n"));
        if (language == "r")
            InstallRPackage(interpreter);
        string[] environment =
        [
            $"PATH={Folder}:{Environment.GetEnvironmentVariable("PATH")}",
            $"HEIDER_TOOL={PathOf("heider")}",
            $"PYTHONPATH={Path.Combine(Repository, "python", "src")}",
            $"R_LIBS={PathOf("library")}",
        ];

        string[] parts = File.ReadAllText(Path.Combine(Repository, "docs", page)).Split("```");
        var examples = Enumerable
            .Range(0, parts.Length)
            .Where(at => at % 2 == 1 && parts[at].StartsWith(language + "\n", StringComparison.Ordinal))
            .ToList();
        Assert.NotEmpty(examples);
        foreach (int at in examples)
        {
            string script = Save("example", (language == "sh" ? "set -e" : "") + parts[at][language.Length..]);
            var result = Execute("env", [.. environment, interpreter, script]);
            Assert.True(result.Code == 0, result.Error);
            if (string.IsNullOrWhiteSpace(parts[at + 1]) && parts.ElementAtOrDefault(at + 2) is ['t', 'e', 'x', 't', .. var printed])
                Assert.Contains(printed.Trim(), result.Out);
        }
    }

    [Fact]
    public void The_first_command_of_the_readme_prints_its_example_and_is_the_one_that_the_help_suggests()
    {
        const string Launcher = "dotnet run --project src/Heider.Cli -- ";
        string[] parts = File.ReadAllText(Path.Combine(Repository, "README.md")).ReplaceLineEndings("\n").Split("```");
        string line = parts[1].Split('\n')[1];
        Assert.StartsWith(Launcher, line);
        string[] words = line[Launcher.Length..].Split(' ');

        string printed = Run(words[0], Path.Combine(Repository, words[1])).Out.ReplaceLineEndings("\n");
        Assert.StartsWith(parts[3]["text\n".Length..], printed);
        Assert.Contains($"Start with: heider {words[0]} FILE", Run("--help").Out);
    }

    private void InstallRPackage(string rscript)
    {
        bool hasImports = Execute(rscript, "-e", "library(jsonlite); library(processx)").Code == 0;
        Assert.SkipUnless(hasImports, "This test needs R's jsonlite and processx.");
        string library = Directory.CreateDirectory(PathOf("library")).FullName;
        string package = Path.Combine(Repository, "r");
        var result = Execute(Program("R"), "CMD", "INSTALL", "--no-docs", "--no-byte-compile", "-l", library, package);
        Assert.True(result.Code == 0, result.Error);
    }
}
