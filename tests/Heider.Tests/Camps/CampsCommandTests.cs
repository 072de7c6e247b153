namespace Heider.Tests;

public class CampsCommandTests : Workspace
{
    [Theory]
    [InlineData("a,b,1", "No camps: the only link is positive")]
    [InlineData("a,b,-1\nb,c,-1\na,c,-1", "No camps: all 3 links are negative")]
    [InlineData("a,b,1\nb,c,1\na,c,-1", "No camps: chance explains the signs")]
    [InlineData("a,b,1\nc,d,-1", "No clear camps: the network is perfectly balanced, but chance could give that too.")]
    [InlineData("a,b,0\nc,d,0", "No camps: the network has no links.")]
    public void Degenerate_networks_get_a_plain_sentence(string rows, string opening)
    {
        string file = Save("n.csv", rows);
        Assert.StartsWith(opening, Run("camps", file).Out);
        Assert.StartsWith(opening, Run("assess", file).Out);
        Assert.Equal("none", (string?)Run("camps", file, "--json").Json["verdict"]);
    }

    [Fact]
    public void A_tiny_balanced_network_is_not_said_to_be_far_from_balance()
    {
        string file = Save("n.csv", "A,B,1\nB,C,-1\nA,C,-1\nC,D,1\nA,D,-1\nB,D,-1");
        string text = Run("assess", file).Prose;
        Assert.StartsWith("No clear camps: the network is perfectly balanced", text);
        Assert.Contains("Misplaced by these blocks: 4 links", text);
        Assert.Contains("Yet the network is perfectly balanced", Run("camps", file, "--blocks", "3").Prose);
        Assert.Contains("F-test (is the least frustration 0?): balanced.", Run("frustration", file).Prose);
    }

    [Fact]
    public void A_tiny_balanced_network_shows_the_split_that_fits()
    {
        string text = Run("assess", Save("n.csv", "A,B,1\nB,C,-1\nA,C,-1\nC,D,1\nA,D,-1\nB,D,-1")).Prose;
        Assert.Matches("A split that fits every link: .* 1 +2 +A, B +2 +2 +C, D", text);
        Assert.DoesNotContain("fits every link", Run("camps", Save("t.csv", "a,b,1\nb,c,1\na,c,-1")).Prose);
    }

    [Fact]
    public void A_fixed_number_of_camps_claims_only_the_pattern_at_that_number()
    {
        string text = Run("camps", Example("three-guilds.csv"), "--blocks", "2").Prose;
        Assert.Contains("100% of the best evidence with exactly 2 groups.", text);
        Assert.Contains("fixed by --blocks; another may explain more.", text);
        Assert.DoesNotContain("fixed by", Run("camps", Example("three-guilds.csv")).Prose);
    }

    [Fact]
    public void A_series_marks_the_rows_whose_verdict_is_finer_than_what_leads()
    {
        // Two large camps, and a third that is plain to see but holds little of the pattern.
        string rebels = Save("rebels.csv", PlantedNetwork.Blocks([40, 40, 5], (0.7, 0.02), (0.02, 0.7), 1).Network);
        string text = Run("batch", rebels, Example("three-guilds.csv"), "--out", PathOf("both")).Prose;
        Assert.Contains("2 camps*", text);
        Assert.DoesNotContain("3 camps*", text);
        Assert.Contains("A * marks", text);
    }

    [Theory]
    [InlineData("harbour-feud.csv", "nodes: strong balance, ")]
    [InlineData("three-guilds.csv", "nodes: weak balance, ")]
    public void The_opening_names_the_balance_and_what_the_evidence_is_against(string file, string balance)
    {
        string text = Run("camps", Example(file)).Prose;
        Assert.Contains(balance, text);
        Assert.Contains("The evidence against chance is ", text);
    }

    [Fact]
    public void Separate_parts_and_nodes_without_links_are_not_claimed_to_be_firm()
    {
        static IEnumerable<string> Feud(string part, int nodes) =>
            Enumerable.Range(0, nodes).SelectMany(i => Enumerable.Range(0, i).Select(j => $"{part}{i},{part}{j},{(i % 2 == j % 2 ? 1 : -1)}"));
        string file = Save("n.csv", string.Join('\n', [.. Feud("a", 14), .. Feud("b", 12), "x,y,0"]));
        string text = Run("camps", file).Prose;
        Assert.StartsWith("Two camps, of 13 and 13 nodes", text);
        Assert.Contains("every link fits", text);
        Assert.Contains("2 nodes without links cannot be placed", text);
        Assert.Contains("2 separate parts", text);

        var firmness = Run("camps", file, "--json").Json["firmness"]!;
        Assert.InRange((double)firmness["a1"]!, 0.99, 1);
        Assert.InRange((double)firmness["b1"]!, 0.4, 0.6);
        Assert.InRange((double)firmness["x"]!, 0.4, 0.6);
    }

    [Fact]
    public void The_json_has_every_reading_and_assess_holds_the_same()
    {
        var json = Run("camps", Example("three-guilds.csv"), "--json").Json;
        Assert.Equal(("weak", 3, 2), ((string?)json["verdict"], (int)json["k"]!, (int)json["strong"]!["k"]!));
        Assert.StartsWith("Three camps, of 12, 10 and 8 nodes", (string?)json["explanation"]);
        Assert.Equal(1, (double)json["share"]!);
        Assert.Equal((double)json["strong"]!["evidence"]! / (double)json["weak"]!["evidence"]!, (double)json["twoCampShare"]!);

        var inside = Run("assess", Example("three-guilds.csv"), "--json").Json["camps"]!.AsObject();
        Assert.All(inside, pair => Assert.Equal(json[pair.Key]?.ToJsonString(), pair.Value?.ToJsonString()));
        Assert.Null(Run("assess", Example("three-guilds.csv"), "--json", "--criterion", "icl").Json["camps"]);
    }

    [Fact]
    public void One_number_of_groups_leaves_the_other_readings_untried()
    {
        var json = Run("camps", Example("three-guilds.csv"), "--blocks", "3", "--json").Json;
        Assert.Null(json["strong"]);
        Assert.Equal(3, (int)Assert.Single(json["evidenceByK"]!.AsArray())!["k"]!);
        Run("camps", Example("three-guilds.csv"), "--blocks", "31").AssertRefused("--blocks must be from 2 to 30");
    }

    [Fact]
    public void A_cap_on_the_number_of_groups_is_named()
    {
        // Groups that like and dislike each other at random, which no camps explain.
        var random = new Random(1);
        bool[,] hostile = new bool[16, 16];
        for (int cell = 0; cell < hostile.Length; cell++)
            hostile[cell / 16, cell % 16] = random.Next(2) == 0;
        var all = PlantedCamps.Many(16, 12, 1, 1, 0, 1).Network;
        var network = all.WithLinks([.. all.Links.Select(link => new Core.PackedLink(link.Source, link.Target, hostile[link.Source / 12, link.Target / 12]))]);
        Assert.Contains("still rising at 12 groups", Run("camps", Save("n.csv", network), "--effort", "quick").Prose);
    }

    [Fact]
    public void Sixteen_camps_of_four_are_camps()
    {
        var json = Run("camps", CampCase("sixteen-camps.csv"), "--json").Json;
        Assert.Equal(("weak", 16, 0), ((string?)json["leading"], (int)json["k"]!, (int)json["frustration"]!));
        var byK = json["evidenceByK"]!.AsArray().ToDictionary(row => (int)row!["k"]!, row => row!);
        Assert.Null(byK[2]["alike"]);
        Assert.Equal((double)json["evidence"]!, (double)byK[16]["alike"]!);
        Assert.Equal((double)json["error"]!, (double)byK[16]["alikeError"]!);
    }

    [Fact]
    public void A_cut_run_says_first_what_it_did_not_weigh_and_gives_no_share()
    {
        var network = PlantedCamps.Sparse(600, 20, 3, 0.02, 1).Network;
        using var interruption = new CancellationTokenSource();
        var result = network.Camps(null, new CancelAt("3 groups", interruption), interruption.Token);
        Assert.StartsWith("No answer yet: the search was cut short before it had weighed three or more camps.", result.ToText());
        Assert.DoesNotContain("the verdict\n", result.ToText());
        Assert.Equal((null, null, null), (result.Share, result.TwoCampShare, result.Weak));
    }

    [Fact]
    public void A_batch_keeps_cut_rows_out_of_its_headline()
    {
        string file = Save("n.csv", PlantedCamps.Sparse(5000, 20, 3, 0.02, 1).Network);
        string[] line = ["batch", file, "--time-limit", "0.001", "--out", PathOf("out")];
        Assert.StartsWith("1 network: 1 cut short.", Run(line).Out);
        Assert.Null(Run([.. line, "--json"]).Json["rows"]![0]!["share"]);
    }

    private sealed class CancelAt(string stage, CancellationTokenSource source) : IProgress<SearchProgress>
    {
        public void Report(SearchProgress value)
        {
            if (value.Stage.EndsWith(stage, StringComparison.Ordinal))
                source.Cancel();
        }
    }
}
