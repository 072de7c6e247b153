using Heider.Models;
using Heider.Output;

namespace Heider.Tests;

public class CheckTests : Workspace
{
    private static readonly string[] RealLinks = ["cow-1946-49", "cow-1966-69", "egfr", "spanish-school-1", "bitcoin-alpha"];

    [Theory]
    [InlineData("outcasts", "negativity", "none", "No camps: a few nodes draw or give most of the negative ties")]
    [InlineData("unequal", "negativity", "none", "No camps: ")]
    [InlineData("small-camp", "camps", "strong", "Two camps, of 85 and 15 nodes")]
    [InlineData("camps-and-unequal", "camps", "strong", "Two camps, ")]
    [InlineData("sixteen-camps", "camps", "weak", "16 camps, of 4 nodes each: ")]
    public void The_cases_get_their_answers(string name, string answer, string leading, string opening)
    {
        var json = Run("camps", CampCase($"{name}.csv"), "--json").Json;
        Assert.Equal((answer, leading), ((string?)json["answer"], (string?)json["leading"]));
        Assert.Equal(answer == "camps", (bool)json["check"]!["passed"]!);
        Assert.StartsWith(opening, (string?)json["explanation"]);
        Assert.Equal((leading == "none" ? json : json[leading]!)["partition"]!.ToJsonString(), json["membership"]!.ToJsonString());
    }

    [Theory]
    [InlineData("assess")]
    [InlineData("compare")]
    public void Every_command_with_camps_makes_the_check(string command) =>
        Assert.Equal("none", (string?)Run(command, CampCase("outcasts.csv"), "--json").Json["camps"]!["verdict"]);

    [Theory]
    [InlineData(0.9996, "99.9%")]
    [InlineData(1, "100.0%")]
    [InlineData(0.5004, "50.0%")]
    public void Only_all_signs_are_100_percent(double share, string words) => Assert.Equal(words, CheckWords.Accuracy(share));

    [Fact]
    public void A_batch_makes_the_check() =>
        Assert.StartsWith("1 network: 1 with only unequal nodes.", Run("batch", CampCase("outcasts.csv"), "--out", PathOf("out")).Out);

    [Fact]
    public void Unequal_nodes_are_not_camps() => Assert.Equal(0, FalseAlarms(24, 400, real: false));

    [Fact]
    public void Two_camps_among_unequal_nodes_are_found() => Assert.Equal(12, Recovered(12, 400));

    // On these dense networks, a second group predicts better only by refining the levels of negativity.
    [Theory]
    [InlineData(88)]
    [InlineData(268)]
    public void A_group_that_only_refines_negativity_is_no_camp(int turn)
    {
        var network = UnequalNodes.Signs(UnequalNodes.Links(turn, 30, 5000), "sum", 0, turn).Network;
        Assert.Equal(CampAnswer.Negativity, network.Camps(null, null, Token).Answer);
    }

    [Fact(Explicit = true)]
    public void Camps_lead_in_at_most_2_percent_of_400_networks_without_any() => Assert.InRange(FalseAlarms(400, 5000, real: true), 0, 8);

    [Fact(Explicit = true)]
    public void Two_camps_lead_in_at_least_95_percent_of_120_networks_with_them() => Assert.InRange(Recovered(120, 5000), 114, 120);

    // The references are a prototype's, with two camps and other tenths: losses to 3% and three units, gains to their errors.
    // On Edges_t1 it was started from the mode that Heider finds, where it gains 74; its own start gave 52.
    [Theory]
    [InlineData("clean/tribes.csv", "Camps", 41, 43, 22, 4)]
    [InlineData("clean/fraternity.csv", "Negativity", 28, 7, -1, 1)]
    [InlineData("clean/cow-1946-49.csv", "Negativity", 129, 68, 0, 1)]
    [InlineData("clean/cow-1958-61.csv", "Camps", 285, 201, 62, 14)]
    [InlineData("clean/spanish-school-1.csv", "Negativity", 559, 506, 7, 7)]
    [InlineData("as-saved/Edges_t1.csv", "Leanings", 3103, 2224, 74, 15)]
    [InlineData("labelled/S114.graphml.gz", "Camps", 2471, 1615, 1338, 39)]
    [InlineData("clean/bitcoin-otc.csv", "Camps", 9146, 5600, 765, 38)]
    public void Real_networks_agree_with_the_prototype(string file, string answer, double guessing, double alone, double gain, double error)
    {
        var result = RealCamps(file);
        var check = result.Check!;
        Assert.Equal(answer, result.Answer.ToString());
        Assert.Equal(guessing, check.Loss.Base, 3.0);
        Assert.Equal(alone, check.Loss.Negativity, 3 + 0.03 * alone);
        Assert.Equal(gain, check.Gain, 2 * double.Hypot(error, check.Error));
    }

    [Theory]
    [InlineData("S114")]
    [InlineData("H114")]
    public void The_headline_agrees_with_party(string name) =>
        Assert.InRange((double)Run("camps", Data($"labelled/{name}.graphml.gz"), "--known", "party", "--json").Json["known"]!["agreement"]!, 0.88, 1);

    [Fact]
    public void A_node_without_friends_is_unattached_and_no_defector()
    {
        var rows = PlantedCamps.AllPairs(24).Select(pair => $"n{pair.First},n{pair.Second},{(pair.First % 3 == 0 == (pair.Second % 3 == 0) ? 1 : -1)}");
        string file = Save("n.csv", string.Join('\n', [.. rows, .. Enumerable.Range(0, 8).Select(node => $"loner,n{3 * node},-1")]));
        var parties = Enumerable.Range(0, 24).Select(node => $"n{node},{(node % 3 == 0 ? "small" : "large")}");
        string known = Save("known.csv", string.Join('\n', ["node,party", .. parties, "loner,small"]));
        var json = Run("camps", file, "--known", known, "--json").Json;
        Assert.Equal("""["loner"]""", json["unattached"]!.ToJsonString());
        Assert.Equal((int)json["membership"]!["n1"]!, (int)json["membership"]!["loner"]!);
        Assert.Empty(json["known"]!["elsewhere"]!.AsArray());
    }

    [Fact]
    public void Direction_tells_who_gives_negative_ties_from_who_draws_them()
    {
        var random = new Random(1);
        var arcs = Enumerable.Range(0, 3600).Select(pair => (From: pair / 60, To: pair % 60)).Where(arc => arc.From != arc.To && random.NextDouble() < 0.3);
        string file = Save("n.csv", string.Join('\n', arcs.Select(arc => $"n{arc.From},n{arc.To},{(random.NextDouble() < (arc.From < 4 || arc.To == 10 ? 0.9 : 0.03) ? -1 : 1)}")));
        var json = Run("camps", file, "--directed", "--json").Json;
        Assert.StartsWith("No camps: a few nodes give most of the negative ties", (string?)json["explanation"]);
        Assert.All((string[])["n0", "n3"], giver => Assert.True((double)json["gives"]![giver]! > 0.7 && (double)json["draws"]![giver]! < 0.25));
        Assert.True((double)json["gives"]!["n10"]! < 0.25 && (double)json["draws"]!["n10"]! > 0.7);
        Assert.Contains("drawn by n10", Run("camps", file, "--directed").Prose);
    }

    // Were the arcs of a pair hidden apart, each would give the other away.
    [Fact]
    public void Returned_ties_do_not_inflate_the_check()
    {
        var signs = PlantedCamps.WithRandomSigns(PlantedCamps.Sparse(80, 6, 2, 0, 1).Network, 0.4, 1);
        var both = signs.Links.SelectMany(link => new[] { $"{link.Source},{link.Target},{link.Sign}", $"{link.Target},{link.Source},{link.Sign}" });
        var json = Run("camps", Save("n.csv", string.Join('\n', both)), "--directed", "--json").Json;
        Assert.Equal("none", (string?)json["leading"]);
        Assert.True((double)json["check"]!["loss"]!["camps"]! > 0.97 * (double)json["check"]!["loss"]!["base"]!);
    }

    [Fact]
    public void The_null_test_says_when_unequal_nodes_beat_it()
    {
        Assert.Contains("give --null signed-degrees.", Run("test", CampCase("outcasts.csv"), "--samples", "39").Prose);
        string even = Save("n.csv", PlantedCamps.Sparse(80, 12, 2, 0.05, 1).Network);
        Assert.DoesNotContain("negativity", Run("test", even, "--samples", "39").Prose);
    }

    private static int FalseAlarms(int count, int mostNodes, bool real) =>
        Enumerable.Range(0, count).AsParallel().Count(turn =>
        {
            var links = real && turn % 5 == 4 ? Real(RealLinks[turn / 5 % RealLinks.Length]) : UnequalNodes.Links(turn, 30, mostNodes);
            var result = Checked(UnequalNodes.Signs(links, UnequalNodes.Kinds[turn % 4], 0, turn).Network, turn, CampAnswer.Negativity);
            return result.Leading.Kind is CampVerdict.Strong or CampVerdict.Weak;
        });

    private static int Recovered(int count, int mostNodes) =>
        Enumerable.Range(0, count).AsParallel().Count(turn =>
        {
            var planted = UnequalNodes.Signs(UnequalNodes.Links(turn, 100, mostNodes), UnequalNodes.Kinds[turn % 4], 4, turn);
            var leading = Checked(planted.Network, turn, CampAnswer.Camps).Leading;
            return leading.Kind == CampVerdict.Strong && AdjustedRand.Of(leading.Partition, planted.Camps) > 0.4;
        });

    private static CampsResult Checked(SignedNetwork network, int turn, CampAnswer expected)
    {
        var result = network.Camps(new() { Threads = 1 }, null, Token);
        HeadlineClaims.Check(result);
        if (result.Answer != expected || result.Leading.Kind == CampVerdict.Weak)
            TestContext.Current.TestOutputHelper?.WriteLine($"{turn}: {network.NodeCount} nodes, {result.Answer}, {result.Leading.Kind}, gain {result.Check!.Gain:F1} ± {result.Check.Error:F1}");
        return result;
    }
}
