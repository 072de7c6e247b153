namespace Heider.Tests;

public class AssessTests : Workspace
{
    [Theory]
    [InlineData("harbour-feud.csv", "Two camps, of")]
    [InlineData("three-guilds.csv", "Three camps, of")]
    [InlineData("rivals-and-brokers.csv", "Not camps, but not chance either: the signs follow three groups")]
    public void The_text_leads_with_the_verdict_and_fits_on_a_screen(string example, string verdict)
    {
        var result = Run("assess", Example(example));
        Assert.StartsWith(verdict, result.Out);
        Assert.InRange(result.Out.Split('\n').Length, 10, 40);
        Assert.All(result.Out.Split('\n'), line => Assert.InRange(line.Length, 0, 100));
    }

    [Fact]
    public void Json_has_both_fits_and_the_partition_file_scores_the_same()
    {
        var json = Run("assess", Example("three-guilds.csv"), "--json", "--partition", PathOf("p.csv")).Json;
        Assert.Equal(
            (1, "icl", "bic", 1),
            ((int)json["formatVersion"]!, (string?)json["criterion"], (string?)json["alternative"]!["criterion"], (int)json["seed"]!)
        );
        Assert.Equal(6, json["cells"]!.AsArray().Count);
        Assert.Equal((int)json["network"]!["nodes"]!, json["partition"]!.AsObject().Count);
        Assert.Superset(new HashSet<int> { 2, 3, 4 }, json["scoreByK"]!.AsArray().Select(entry => (int)entry!["k"]!).ToHashSet());
        var scored = Run("score", Example("three-guilds.csv"), PathOf("p.csv"), "--json").Json;
        Assert.All(["k", "bic", "icl", "verdict", "frustration"], key => Assert.Equal(json[key]!.ToString(), scored[key]!.ToString()));
        Assert.Null(Run("assess", Example("three-guilds.csv"), "--json", "--criterion", "bic").Json["alternative"]);
    }

    [Theory]
    [InlineData("a,b,1", "Positive ties lead, 1 to 0")]
    [InlineData("a,b,-1\nb,c,-1\na,c,-1", "Negative ties lead, 3 to 0")]
    [InlineData("a,b,1\nc,d,-1", "Neither sign leads", "No clear camps")]
    [InlineData("a,b,0\nc,d,0", "There are no links")]
    public void Degenerate_networks_have_no_blocks(string rows, string sentence, string opening = "No camps")
    {
        var result = Run("assess", Save("n.csv", rows));
        Assert.StartsWith(opening, result.Out);
        Assert.Contains("It finds a single block.", result.Prose);
        Assert.StartsWith("No blocks", Run("assess", PathOf("n.csv"), "--criterion", "icl").Out);
        Assert.Contains(sentence, result.Prose);
    }

    [Fact]
    public void Isolated_nodes_form_a_block_of_their_own()
    {
        var network = PlantedNetwork
            .Blocks(
                [30, 8, 7],
                [
                    [0, 0, 0],
                    [0, 1, 0],
                    [0, 0, 1],
                ],
                [
                    [0, 0, 0],
                    [0, 0, 1],
                    [0, 1, 0],
                ],
                1
            )
            .Network;
        string text = Run("assess", Save("n.csv", network)).Prose;
        Assert.StartsWith("Two camps", text);
        Assert.Contains("It finds 3 blocks, and its strict rule reads 'relaxed'", text);
        Assert.Contains("only tied or empty cells", text);
        Assert.Contains("--drop-isolates", text);
        Assert.Contains("reads 'strong'", Run("assess", PathOf("n.csv"), "--drop-isolates").Prose);
    }

    [Theory]
    [InlineData("--blocks must be a whole number from 1", "--blocks", "0")]
    [InlineData("--blocks must be from 1 to 3", "--blocks", "4")]
    [InlineData("one of icl, bic, not 'aic'", "--criterion", "aic")]
    [InlineData("--time-limit", "--time-limit", "-1")]
    [InlineData("--threads", "--threads", "many")]
    [InlineData("BIC only", "--search", "paper", "--criterion", "icl")]
    [InlineData("'--colour' is not an option", "--colour")]
    [InlineData("is a .html file, not .pdf", "--report", "r.pdf")]
    [InlineData("is a .csv file, not .xlsx", "--partition", "p.xlsx")]
    [InlineData("folder does not exist", "--partition", "nowhere/p.csv")]
    public void Impossible_options_are_refused(string cause, params string[] options) =>
        Run(["assess", Save("n.csv", "a,b,1\nb,c,-1"), .. options]).AssertRefused(cause);

    [Fact]
    public void An_output_never_replaces_the_input_even_through_a_link()
    {
        string input = Save("n.csv", "a,b,1");
        File.CreateSymbolicLink(PathOf("link.csv"), input);
        Run("assess", input, "--partition", input).AssertRefused("input");
        Run("assess", PathOf("link.csv"), "--partition", input).AssertRefused("input");
        Assert.Equal("a,b,1", File.ReadAllText(input));
    }

    [Theory]
    [InlineData("node,block\na,1\nb,1", "no block is given for 1 node of the network: 'c'")]
    [InlineData("a,1\nb,1\nc,2\na,2", "line 4")]
    [InlineData("a,1\nb,\nc,2", "line 2")]
    public void A_broken_partition_is_refused(string rows, string cause) =>
        Run("score", Save("n.csv", "a,b,1\nb,c,-1"), Save("p.csv", rows)).AssertRefused(cause);

    [Fact]
    public void Formulas_are_neutralised_in_csv_and_restored_on_reading()
    {
        string network = Save("n.csv", "=1+1,@x,1\n\"+a,b\",-5,-1\n007,7,1\n#tag,\"say \"\"hi\"\"\",1");
        Run("assess", network, "--partition", PathOf("p.csv"));
        Assert.Equal(
            "node,block\n7,1\n\"#tag\",1\n\"'+a,b\",1\n-5,1\n007,1\n'=1+1,1\n'@x,1\n\"say \"\"hi\"\"\",1\n",
            File.ReadAllText(PathOf("p.csv"))
        );
        Assert.Equal(8, Run("score", network, PathOf("p.csv"), "--json").Json["partition"]!.AsObject().Count);
    }

    [Fact]
    public void A_time_limit_is_reported()
    {
        string network = Save("n.csv", PlantedNetwork.Random(3000, 0.003, 0.001, 1).Network);
        Assert.Equal("time-limit", (string?)Run("assess", network, "--time-limit", "0.001", "--json").Json["end"]);
    }

    [Fact]
    public void An_interruption_gives_the_best_so_far_and_exit_130()
    {
        var result = Run(new CancellationToken(canceled: true), "assess", Example("three-guilds.csv"), "--partition", PathOf("p.csv"));
        Assert.Equal(130, result.Code);
        Assert.Contains("interrupted", result.Out);
        Assert.True(File.Exists(PathOf("p.csv")));
    }
}
