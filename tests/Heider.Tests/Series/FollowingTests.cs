using System.Text.Json.Nodes;
using Heider.Models;
using Camps = System.Collections.Generic.Dictionary<int, int>;

namespace Heider.Tests;

/// <summary>Camps along a series and across subjects, against planted ones.</summary>
public class FollowingTests : Workspace
{
    private static readonly Camps Halves = Assign(node => node / 20);

    [Theory]
    [InlineData(1, 0.3)]
    [InlineData(2, 1e-3)]
    [InlineData(3, 1e-6)]
    public void The_evidence_and_the_switches_equal_a_sum_over_who_drew_anew(int seed, double doubt)
    {
        const int Nodes = 12;
        var random = new Random(seed);
        double Chance(bool inFirst) => Math.Abs((inFirst ? 1 : 0) - doubt * random.NextDouble());
        double[] before = [.. Enumerable.Range(0, Nodes).Select(node => Chance(node < 6))];
        double[] after = [.. Enumerable.Range(0, Nodes).Select(node => Chance(node < 4))];
        double[] together = [.. before.Zip(after, (a, b) => a * b + (1 - a) * (1 - b))];
        double[] matches = Array.ConvertAll(together, same => same / 0.5);

        // With ε integrated out, a set of j nodes that drew anew has the prior j! (n − j)! / (n + 1)!.
        static double Factorial(int n) => n == 0 ? 1 : n * Factorial(n - 1);
        var switched = new double[Nodes];
        double factor = 0;
        for (int set = 0; set < 1 << Nodes; set++)
        {
            int[] anew = [.. Enumerable.Range(0, Nodes).Where(node => (set >> node & 1) == 1)];
            double prior = Factorial(anew.Length) * Factorial(Nodes - anew.Length) / Factorial(Nodes + 1);
            double term = anew.Aggregate(prior, (product, node) => product / matches[node]);
            factor += term;
            Array.ForEach(anew, node => switched[node] += term * (1 - together[node]));
        }

        var change = new CampChange(matches, together);
        Assert.Equal(Math.Log(factor), change.Evidence, 1e-5);
        Assert.All(switched.Zip(change.Switching), node => Assert.Equal(node.First / (1 + factor), node.Second, 1e-5));
    }

    [Fact]
    public void A_million_nodes_that_stay_give_the_closed_form()
    {
        const int Nodes = 1_000_000;
        var change = new CampChange([.. Enumerable.Repeat(2.0, Nodes)], [.. Enumerable.Repeat(1.0, Nodes)]);
        Assert.Equal(Math.Log(2.0 / (Nodes + 1)), change.Evidence, 1e-4);
    }

    [Fact]
    public void Planted_changes_are_marked_and_their_switchers_named() => AssertRecovery(seeds: 1);

    [Fact(Explicit = true)]
    public void Planted_changes_are_marked_in_many_series() => AssertRecovery(seeds: 20);

    [Fact]
    public void A_camp_keeps_its_number_when_it_shrinks_or_returns_and_a_new_one_gets_a_new_number()
    {
        var (grown, shrunk) = (Assign(node => node < 26 ? 0 : 1), Assign(node => node < 15 ? 0 : 1));
        var split = Assign(node => node < 15 ? 0 : node < 31 ? 1 : 2);
        var text = Follow([grown, shrunk, split, shrunk, split]).Prose;
        Assert.StartsWith("Camps in all 5 networks: two in 1, 2, 4; three or more in 3, 5.", text);
        Assert.Contains("From 1 to 2, 11 of 40 nodes moved: n15, n16, n17, n18, n19 and 6 more from camp 1 to camp 2.", text);

        var tracks = Table("tracks.csv").ToLookup(row => row[1], row => row[2]);
        Assert.Equal(["11111", "12222", "22222", "22323"], ((string[])["n0", "n20", "n28", "n39"]).Select(node => string.Concat(tracks[node])));
        Assert.Equal("n15; n16", Table("steps.csv")[0][6][1..9]);
    }

    [Fact]
    public void A_change_is_seen_across_a_network_without_camps_and_at_a_lag()
    {
        List<Camps> series = [Halves, Assign(_ => 0), Assign(node => (node + 5) % 40 / 20)];
        var json = Follow(series, "--json").Json;
        Assert.All(json["steps"]!.AsArray(), step => Assert.Equal("40  false", $"{step!["shared"]} {step["evidence"]} {step["changed"]}"));
        var gap = Assert.Single(json["gaps"]!.AsArray())!;
        Assert.Equal("1 3 true 10", $"{gap["from"]} {gap["to"]} {gap["changed"]} {gap["switched"]!.AsArray().Count}");
        Assert.DoesNotContain(Table("tracks.csv"), row => row[0] == "2");

        var lagged = Follow(series, "--json", "--lag", "2").Json;
        Assert.True(JsonNode.DeepEquals(json["gaps"], lagged["steps"]));
        Assert.Empty(lagged["gaps"]!.AsArray());
    }

    [Fact]
    public void Subjects_share_a_consensus_from_which_an_odd_one_stands_out()
    {
        var wavering = Assign(node => node == 0 ? 1 : node / 20);
        List<Camps> subjects = [Halves, Assign(node => node % 2), wavering, Halves, wavering, Halves, Halves];
        var json = Follow(subjects, "--json", "--order", "none").Json;
        Assert.Empty(json["steps"]!.AsArray());
        int CampOf(int node) => (int)json["consensus"]![$"n{node}"]!;
        Assert.All(Halves, node => Assert.Equal(node.Value == 0, CampOf(node.Key) == CampOf(1)));
        Assert.InRange((double)json["support"]!["n0"]!, 0.56, 0.72);
        Assert.InRange((double)json["support"]!["n5"]!, 0.85, 1);
        double[] agreements = [.. json["rows"]!.AsArray().Select(row => (double)row!["consensusAgreement"]!)];
        Assert.InRange(agreements[1], -0.1, 0.1);
        Assert.Equal(6, agreements.Count(agreement => agreement > 0.85));

        string text = Follow(subjects, "--order", "none").Prose;
        Assert.All(["They share their camps", "6 of 7 agree", "Those that do not: 2."], words => Assert.Contains(words, text));
    }

    [Fact]
    public void Subjects_with_camps_of_their_own_are_not_said_to_share_any()
    {
        var random = new Random(1);
        var outcome = Follow([.. Enumerable.Range(0, 4).Select(_ => Assign(_ => random.Next(2)))], "--order", "none");
        Assert.Contains("Two camps in all 4 networks. There is no clear consensus: 0 of 4", outcome.Prose);
    }

    [Fact]
    public void Camps_that_differ_in_one_node_do_not_read_as_the_same_or_as_exact()
    {
        var links = PlantedCamps.Sparse(900, 16, 2, 0, 1);
        var groups = links.Network.Labels.Select((label, node) => $"{label},{(node == 0 ? 0 : links.Camps.BlockOf(node))}");
        string known = Save("known.csv", string.Join('\n', ["node,group", .. groups]));
        string text = Run("batch", Save("n.csv", links.Network), "--known", known, "--blocks", "1", "--effort", "quick", "--out", PathOf("out")).Prose;
        Assert.Contains("the known groups is 0.99 (1 is the same", text);
        Assert.Matches(@"% ± 1 .* 0\.99 ", text);
    }

    private static Camps Assign(Func<int, int> campOf) => Enumerable.Range(0, 40).ToDictionary(node => node, campOf);

    private Outcome Follow(List<Camps> series, params string[] options) =>
        Follow(PlantedSeries.Of(series, new(1)), ["--effort", "quick", .. options]);

    private Outcome Follow(PlantedSeries series, params string[] options) =>
        Run(["batch", Save("series.csv", series.Csv), "--by", "t", "--blocks", "1", "--out", PathOf("out"), .. options]);

    private List<string[]> Table(string name) => [.. File.ReadLines(PathOf($"out/{name}")).Skip(1).Select(line => line.Split(','))];

    private void AssertRecovery(int seeds)
    {
        var steps = new List<(bool Marked, HashSet<string> Named, HashSet<string> Switched)>();
        foreach (var change in Enum.GetValues<PlantedSeries.Change>())
        {
            for (int seed = 0; seed < seeds; seed++)
            {
                var series = PlantedSeries.Draw(change, 100 * seed + (int)change);
                foreach (var (from, step) in Follow(series, "--json").Json["steps"]!.AsArray().Index())
                {
                    HashSet<string> named = [.. step!["switched"]!.AsArray().Select(node => $"{node}")];
                    steps.Add(((bool)step["changed"]!, named, series.Switchers(from, from + 1)));
                }
            }
        }

        var marks = steps.ToLookup(step => step.Switched.Count > 0, step => step.Marked ? 1.0 : 0);
        double right = steps.Sum(step => step.Named.Intersect(step.Switched).Count());
        double precision = right / steps.Sum(step => step.Named.Count);
        double recall = right / steps.Sum(step => step.Switched.Count);
        TestContext.Current.TestOutputHelper!.WriteLine(
            $"Marked {marks[true].Sum()} of {marks[true].Count()} changes and {marks[false].Sum()} of "
                + $"{marks[false].Count()} quiet steps; precision {precision:F3}, recall {recall:F3}."
        );
        Assert.InRange(marks[true].Average(), 0.95, 1);
        Assert.InRange(marks[false].Average(), 0, 0.02);
        Assert.InRange(precision, 0.9, 1);
        Assert.InRange(recall, 0.9, 1);
    }
}
