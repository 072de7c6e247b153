using System.Text.Json.Nodes;

namespace Heider.Tests;

/// <summary>The commands agree on the least F of a network so dense and disordered that annealing lowers it.</summary>
public class LeastFrustrationTests : Workspace
{
    private readonly SignedNetwork network = PlantedNetwork.Random(120, 0.25, 0.25, 1).Network;

    [Fact]
    public void A_batch_reports_the_least_F_of_frustration()
    {
        var row = Answer("batch", "--out", PathOf("out"))["rows"]![0]!;
        Assert.Equal((int)Answer("frustration")["frustration"]!, (int)row["frustration"]!);
    }

    [Fact]
    public void The_frustration_index_rests_on_the_least_F_of_two_blocks()
    {
        double least = (double)Answer("frustration", "--blocks", "2")["frustration"]!;
        int links = network.PositiveCount + network.NegativeCount;
        Assert.Equal(1 - 2 * least / links, (double)Answer("measures")["frustrationIndex"]!, 1e-9);
    }

    [Fact]
    public void A_batch_tests_the_F_that_was_searched_like_its_samples()
    {
        var test = Answer("test", "--samples", "19")["frustration"]!;
        var row = Answer("batch", "--samples", "19", "--out", PathOf("out"))["rows"]![0]!;
        Assert.True((int)row["frustration"]! < (int)test["observed"]!);
        Assert.Equal((double)test["z"]!, (double)row["frustrationZ"]!);
        Assert.Equal((double)test["p"]!, (double)row["frustrationP"]!);
    }

    private JsonNode Answer(string command, params string[] options) =>
        Run([command, Save("dense.csv", network), "--effort", "quick", "--json", .. options]).Json;
}
