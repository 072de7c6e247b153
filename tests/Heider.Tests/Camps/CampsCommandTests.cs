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
        Assert.Contains("all of the pattern found with exactly 2 groups.", text);
        Assert.Contains("fixed by --blocks; another may explain more.", text);
        Assert.DoesNotContain("fixed by", Run("camps", Example("three-guilds.csv")).Prose);
    }

    [Fact]
    public void A_series_marks_the_rows_whose_verdict_is_finer_than_what_leads()
    {
        string file = Example("guild-ratings.csv");
        string text = Run("batch", file, "--by", "Year", "--threshold", "2", "--out", PathOf("years")).Prose;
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
        Assert.StartsWith("Two camps, of 15 and 13 nodes", text);
        Assert.Contains("Every link fits", text);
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
        var network = PlantedNetwork.Blocks([.. Enumerable.Repeat(20, 15)], (1, 0), (0, 1), 1).Network;
        Assert.Contains("still rising at 12 groups", Run("camps", Save("n.csv", network), "--effort", "quick").Prose);
    }
}
