using System.Text.Json.Nodes;
using System.Xml.Linq;
using Heider.Core;
using Heider.Models;
using Heider.Search;

namespace Heider.Tests;

public class CampVerdictTests : Workspace
{
    [Theory]
    [InlineData(2)]
    [InlineData(4)]
    public void The_seeds_of_a_huge_network_hold_its_camps(int camps)
    {
        var planted = PlantedCamps.Sparse(3000, 30, camps, 0.03, 1);
        var seeds = FrustrationStarts.ThroughCommunities(planted.Network, new(1), new(new CampsOptions()));
        Assert.Equal(camps, seeds.LargeClusters);
        Assert.InRange(AdjustedRand.Of(seeds.Clusters, planted.Camps), 0.97, 1);
        Assert.Equal(2, seeds.TwoClusters.BlockCount);
    }

    [Theory]
    [InlineData("circles", CampVerdict.Strong, 2)]
    [InlineData("plane", CampVerdict.Strong, 2)]
    [InlineData("hubs", CampVerdict.Weak, 4)]
    public void Planted_camps_are_found(string links, CampVerdict verdict, int k)
    {
        for (int seed = 0; seed < 2; seed++)
        {
            var planted = links switch
            {
                "circles" => PlantedCamps.Circles(0.05 * seed, seed),
                "plane" => PlantedCamps.Plane(1000, 0.05, seed),
                _ => PlantedCamps.Hubs(600, 4, 0.05, seed),
            };
            var result = Camps(planted.Network);
            Assert.Equal((verdict, k), (result.Verdict, result.Reading.Partition.BlockCount));
            Assert.Same(result.Reading, result.Leading);
            Assert.InRange(AdjustedRand.Of(result.Reading.Partition, planted.Camps), 0.97, 1);
        }
    }

    [Fact]
    public void A_group_that_is_friendly_to_two_camps_is_relaxed()
    {
        double[][] positive = [[0.2, 0.01, 0.2], [0.01, 0.2, 0.2], [0.2, 0.2, 0.2]];
        double[][] negative = [[0.01, 0.2, 0.01], [0.2, 0.01, 0.01], [0.01, 0.01, 0.01]];
        var (network, planted) = PlantedNetwork.Blocks([60, 60, 40], positive, negative, 1);
        var result = Camps(network);
        Assert.Equal(CampVerdict.Relaxed, result.Verdict);
        Assert.InRange(AdjustedRand.Of(result.Reading.Partition, planted), 0.97, 1);
    }

    [Fact]
    public void Faint_camps_are_found_and_their_firmness_is_calibrated()
    {
        var agreements = new List<double>();
        var right = new List<bool>();
        for (int seed = 0; seed < 5; seed++)
        {
            var planted = PlantedCamps.Sparse(2000, 12, 2, 0.3, seed);
            var result = Camps(planted.Network);
            Assert.Equal(CampVerdict.Strong, result.Verdict);
            var found = result.Reading.Partition;
            agreements.Add(AdjustedRand.Of(found, planted.Camps));

            bool[] same = [.. found.Index.Zip(planted.Camps.Index, (first, second) => first == second)];
            bool named = same.Count(true) > same.Length / 2;
            right.AddRange(same.Where((_, node) => Math.Abs(result.Reading.Firmness[node] - 0.8) < 0.05).Select(match => match == named));
        }
        Assert.InRange(agreements.Order().ElementAt(2), 0.45, 1);
        Assert.InRange(right.Count, 500, 10_000);
        Assert.InRange(right.Average(match => match ? 1.0 : 0), 0.76, 0.84);
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(0.3)]
    [InlineData(0.5)]
    [InlineData(0.8)]
    public void Random_signs_show_no_camps(double negative)
    {
        for (int seed = 0; seed < 8; seed++)
        {
            var links = (seed % 2 == 0 ? PlantedCamps.Circles(0, seed) : PlantedCamps.Hubs(60, 2, 0, seed)).Network;
            var result = PlantedCamps.WithRandomSigns(links, negative, seed).Camps(new() { Effort = Effort.Quick }, null, Token);
            Assert.Equal((CampVerdict.None, null, 1), (result.Verdict, result.Share, result.Reading.Partition.BlockCount));
        }
    }

    // The lower bounds are a prototype's estimates less four units. The two free values for the Correlates of War are its
    // two-camp figure, less 3 ln 2, plus the odds of k = 3 over k = 2 in a long collapsed Gibbs run. The upper bounds are
    // four units above the most that thorough runs find.
    [Theory]
    [InlineData("clean/cow-1958-61.csv", CampVerdict.Strong, 100, 108, 96.4, 104.4)]
    [InlineData("clean/cow-1966-69.csv", CampVerdict.Strong, 89, 97, 86.6, 94.6)]
    [InlineData("clean/us-house-108.csv", CampVerdict.Strong, 10724, 10732, 10753, 10762)]
    [InlineData("labelled/S114.graphml.gz", CampVerdict.Strong, 2168, 2177, 2165, 2200)]
    [InlineData("labelled/S96.graphml.gz", CampVerdict.Relaxed, 495, 554, 589, 631)]
    [InlineData("clean/bitcoin-alpha.csv", CampVerdict.Strong, 1028, 1036, 1285, 1385)]
    [InlineData("clean/spanish-school-1.csv", CampVerdict.None, 7, 15, 29, 35)]
    [InlineData("clean/egfr.csv", CampVerdict.Relaxed, -4, 4, 93, 101)]
    [InlineData("clean/macrophage.csv", CampVerdict.Relaxed, 2, 10, 230, 248)]
    public void Real_networks_reach_the_reference_evidence(
        string file,
        CampVerdict leading,
        double leastCamps,
        double mostCamps,
        double leastFree,
        double mostFree
    )
    {
        var result = RealCamps(file);
        Assert.Equal(leading, result.Leading.Kind);

        var json = JsonNode.Parse(result.ToJson())!;
        static IEnumerable<int> Negatives(JsonNode part) =>
            part["cells"]!.AsArray().Select(cell => (int)cell!["negative"]!);
        Assert.Equal(result.Leading.Cells.Select(cell => cell.Negative), Negatives(json));
        Assert.Equal(result.Relaxed!.Cells.Select(cell => cell.Negative), Negatives(json["relaxed"]!));
        Assert.InRange(result.EvidenceByK.Max(entry => entry.Camps), leastCamps, mostCamps);
        Assert.InRange(result.Relaxed!.Evidence, leastFree, mostFree);
    }

    [Theory]
    [InlineData(16, 4, 1, 1, 0)]
    [InlineData(50, 5, 1, 1, 0)]
    [InlineData(50, 20, 0.5, 0.03, 0.05)]
    [InlineData(50, 20, 0.4, 0.01, 0)]
    [InlineData(20, 300, 14 / 300.0, 6 / 5700.0, 0.1)]
    public void Many_small_camps_are_recovered(int camps, int size, double inside, double between, double flipped)
    {
        var planted = PlantedCamps.Many(camps, size, inside, between, flipped, 1);
        var result = Camps(planted.Network);
        Assert.Equal((CampVerdict.Weak, CampVerdict.Weak), (result.Verdict, result.Leading.Kind));
        Assert.Equal(camps, result.Leading.Partition.BlockCount);
        Assert.InRange(AdjustedRand.Of(result.Leading.Partition, planted.Camps), 0.98, 1);
    }

    // The rival of many small camps: a few large ones, made of circles that share few links.
    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public void Circles_inside_a_camp_are_not_camps(int camps)
    {
        var circles = PlantedCamps.Many(12, 25, 0.5, 0.015, 0, 1).Network;
        var random = new Random(1);
        bool IsNegative(int first, int second) => (first / 25 % camps != second / 25 % camps) != random.NextDouble() < 0.05;
        var network = circles.WithLinks([.. circles.Links.Select(link => new PackedLink(link.Source, link.Target, IsNegative(link.Source, link.Target)))]);
        Assert.Equal(camps, Camps(network).Leading.Partition.BlockCount);
    }

    [Fact]
    public void A_sparse_network_reaches_the_reference_evidence_on_other_seeds_too()
    {
        var network = SignedNetwork.Read(Data("clean/egfr.csv"));
        for (int seed = 2; seed <= 8; seed++)
            Assert.InRange(network.Camps(new() { Seed = seed }, null, Token).Relaxed!.Evidence, 97 - 4, 97 + 4);
    }

    [Theory]
    [InlineData("S114")]
    [InlineData("H114")]
    public void The_two_camps_of_congress_are_the_parties(string name)
    {
        string file = Data($"labelled/{name}.graphml.gz");
        using var stream = new System.IO.Compression.GZipStream(File.OpenRead(file), System.IO.Compression.CompressionMode.Decompress);
        var elements = XDocument.Load(stream).Descendants().ToList();
        string? key = (string?)elements.Single(element => (string?)element.Attribute("attr.name") == "party").Attribute("id");
        var parties = elements.Where(element => (string?)element.Attribute("key") == key).Select(element => element.Value);

        var network = SignedNetwork.Read(file);
        var camps = network.Camps(new() { Blocks = 2 }, null, Token).Strong!.Partition;
        var nodes = network.Labels.Index().ToDictionary(pair => pair.Item, pair => pair.Index);
        var inFileOrder = Partition.FromGroups(network.Reading!.DeclaredOrder!.Select(label => camps.BlockOf(nodes[label])));
        Assert.InRange(AdjustedRand.Of(inFileOrder, Partition.FromGroups(parties)), 0.88, 1);
    }

    [Theory]
    [InlineData(60, 10, Effort.Normal)]
    [InlineData(30_000, 10, Effort.Quick)]
    public void The_answer_depends_on_neither_threads_nor_row_order(int nodes, int degree, Effort effort)
    {
        var network = PlantedCamps.Sparse(nodes, degree, 3, 0.1, 1).Network;
        var rows = network.Links.Select(link => (network.Labels[link.Target], network.Labels[link.Source], (double)link.Sign)).ToArray();
        new Random(1).Shuffle(rows);
        var options = new CampsOptions { Effort = effort, Threads = 1 };
        var first = network.Camps(options, null, Token);
        var shuffled = SignedNetwork.FromLinks(rows, network.Labels.Reverse());
        var second = shuffled.Camps(options with { Threads = 4 }, null, Token);
        Assert.Equal((CampVerdict.Weak, 3), (first.Verdict, first.Reading.Partition.BlockCount));
        Assert.Equal(first.EvidenceByK, second.EvidenceByK);
        Assert.Equal(first.Reading.Partition.Index, second.Reading.Partition.Index);
        Assert.Equal(first.Reading.Firmness, second.Reading.Firmness);
    }

    private static CampsResult Camps(SignedNetwork network) => network.Camps(null, null, Token);
}
