using Heider.Cli;

namespace Heider.Tests;

/// <summary>Patterns that reach the tool unexpanded, as they do from the shells of Windows.</summary>
public class WildcardTests : Workspace
{
    private const string Triangle = "source,target,sign\na,b,1\nb,c,-1\na,c,-1\n";

    [Theory]
    [InlineData("a/*.csv", "a/S100.csv a/S9.csv a/S93.csv")]
    [InlineData("a/S??.csv", "a/S93.csv")]
    [InlineData("a/*", "a/S100.csv a/S9.csv a/S9.csv.bak a/S93.csv")]
    [InlineData("a/.*", "a/._S9.csv")]
    [InlineData("*/S9.csv", "a/S9.csv b [1]/S9.csv")]
    [InlineData("*//S9*v", "a//S9.csv a//S93.csv b [1]//S9.csv")]
    [InlineData("b [1]/*", "b [1]/S9.csv")]
    [InlineData("a/missing.csv", "a/missing.csv")]
    public void A_pattern_gives_the_visible_files_in_alphabetical_order(string pattern, string expected)
    {
        SaveAll("a/S93.csv", "a/S100.csv", "a/S9.csv", "a/S9.csv.bak", "a/._S9.csv");
        SaveAll("a/old.csv/S1.csv", "b [1]/S9.csv");
        var found = Wildcards.Expand(PathOf(pattern)).Select(path => path[(Folder.Length + 1)..]);
        Assert.Equal(expected, string.Join(' ', found));
    }

    [Fact]
    public void A_file_of_that_very_name_comes_first()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no such names.");
        SaveAll("S*.csv", "S1.csv");
        Assert.Equal([PathOf("S*.csv")], Wildcards.Expand(PathOf("S*.csv")));
    }

    [Fact]
    public void A_batch_takes_the_matches_in_their_natural_order()
    {
        SaveAll("years/S100.csv", "years/S9.csv", "years/S93.csv");
        Assert.Equal(0, Run("batch", PathOf("years/*.csv"), "--out", PathOf("out")).Code);
        var rows = File.ReadLines(PathOf("out/table.csv")).Skip(1);
        Assert.Equal(["S9", "S93", "S100"], rows.Select(row => row.Split(',')[0]));
    }

    [Theory]
    [InlineData("years/*.tsv")]
    [InlineData("nowhere/*.csv")]
    public void A_pattern_that_matches_nothing_is_refused(string pattern)
    {
        SaveAll("years/S9.csv");
        string cause = $"No file matches '{PathOf(pattern)}'";
        Run("batch", PathOf("years/S9.csv"), PathOf(pattern), "--out", PathOf("out")).AssertRefused(cause);
        Run("info", PathOf(pattern)).AssertRefused(cause);
        Assert.False(Directory.Exists(PathOf("out")));
    }

    [Fact]
    public void Other_commands_take_a_pattern_for_one_file()
    {
        SaveAll("S1.csv", "S2.csv");
        Save("blocks.txt", "node,block\na,1\nb,1\nc,2\n");
        var named = Run("score", PathOf("S1.csv"), PathOf("blocks.txt"), "--json");
        Assert.Equal($"{named.Json}", $"{Run("score", PathOf("?1.csv"), PathOf("*.txt"), "--json").Json}");
        Run("info", PathOf("*.csv")).AssertRefused("matches 2 files", "S1.csv", "heider batch");
        Run("score", PathOf("S1.csv"), PathOf("*.csv")).AssertRefused("but PARTITION is one");
    }

    [Fact]
    public void A_match_is_never_overwritten()
    {
        SaveAll("S1.csv");
        Run("frustration", PathOf("*.csv"), "--partition", PathOf("S1.csv")).AssertRefused("this is an input");
    }

    private void SaveAll(params string[] names)
    {
        foreach (string name in names)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name))!);
            Save(name, Triangle);
        }
    }
}
