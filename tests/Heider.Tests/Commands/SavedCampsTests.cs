using System.Text.Json.Nodes;

namespace Heider.Tests;

/// <summary>Camps in the files that the tool saves, and beside the other methods.</summary>
public class SavedCampsTests : Workspace
{
    private static readonly int[] Circles = [12, 12, 10, 10];

    [Theory]
    [InlineData("assess", "c.csv")]
    [InlineData("camps", "c.csv")]
    [InlineData("compare", "c.csv")]
    [InlineData("assess", "c.clu")]
    public void The_saved_camps_are_the_planted_ones_and_score_reads_them(string command, string name)
    {
        string network = TwoCampsOfTwoCircles();
        Assert.StartsWith("Two camps, of 24 and 20 nodes", Run(command, network, "--camps", PathOf(name)).Out);
        var scored = Run("score", network, PathOf(name), "--json").Json;
        Assert.Equal((2, 0), ((int)scored["k"]!, (int)scored["frustration"]!));
    }

    [Fact]
    public void The_partition_file_of_assess_still_holds_the_blocks()
    {
        string network = TwoCampsOfTwoCircles();
        Run("assess", network, "--camps", PathOf("c.csv"), "--partition", PathOf("p.csv"));
        Assert.Equal("node,camp,firmness", File.ReadLines(PathOf("c.csv")).First());
        Assert.Equal(Circles.Length, (int)Run("score", network, PathOf("p.csv"), "--json").Json["k"]!);
    }

    [Theory]
    [InlineData("--criterion fits only", "c.csv", "--criterion", "icl")]
    [InlineData("--search paper fits only", "c.csv", "--search", "paper")]
    [InlineData("is a .csv file, not .xlsx", "c.xlsx")]
    public void Camps_that_cannot_be_saved_are_refused(string cause, string name, params string[] options)
    {
        Run(["assess", Example("harbour-feud.csv"), "--camps", PathOf(name), .. options]).AssertRefused(cause);
        Assert.False(File.Exists(PathOf(name)));
    }

    [Theory]
    [InlineData("a,camp\nb,camp\nc,town", "camp town")]
    [InlineData("node,camp,block\na,1,x\nb,2,x\nc,2,y", "x y")]
    public void The_word_camp_heads_a_partition_only_where_nothing_else_does(string rows, string names)
    {
        var network = SignedNetwork.FromLinks([("a", "b", 1), ("b", "c", -1)]);
        Assert.Equal(names.Split(' '), network.ReadPartition(Save("p.csv", rows)).BlockNames);
    }

    [Theory]
    [InlineData("graphml")]
    [InlineData("gexf")]
    public void NetworkX_reads_each_nodes_block_camp_and_firmness(string format)
    {
        NeedPython("networkx");
        var found = Run("assess", TwoCampsOfTwoCircles(), "--json", "--export", PathOf($"n.{format}")).Json;
        string script = $$"""
            import json, networkx as nx
            g = nx.read_{{format}}("n.{{format}}")
            print(json.dumps({key: dict(g.nodes(data=key)) for key in ("block", "camp", "firmness")}))
            """;
        var seen = Execute(Python, "-c", script).Json;
        var camps = found["camps"]!["strong"]!;
        Assert.True(JsonNode.DeepEquals(found["partition"], seen["block"]));
        Assert.True(JsonNode.DeepEquals(camps["partition"], seen["camp"]));
        Assert.True(JsonNode.DeepEquals(camps["firmness"], seen["firmness"]));
    }

    [Fact]
    public void Compare_has_the_camps_after_the_released_methods()
    {
        string network = TwoCampsOfTwoCircles();
        var json = Run("compare", network, "--json").Json;
        var methods = json["methods"]!.AsArray();
        Assert.Equal(["ICL", "BIC", "F", "G(0.2)", "G(0.8)", "Q", "camps"], methods.Select(method => (string?)method!["method"]));
        Assert.Equal((2, 0), ((int)methods[6]!["k"]!, (int)methods[6]!["frustration"]!));
        Assert.Equal(1, (double)json["agreement"]![6]![6]!);
        Assert.True(JsonNode.DeepEquals(Run("assess", network, "--json").Json["camps"], json["camps"]));
    }

    // Perfectly balanced, but the block model sees the four circles.
    private string TwoCampsOfTwoCircles()
    {
        double[][] positive = [[1, 0.2, 0, 0], [0.2, 1, 0, 0], [0, 0, 1, 0.2], [0, 0, 0.2, 1]];
        double[][] negative = [[0, 0, 0.3, 0.3], [0, 0, 0.3, 0.3], [0.3, 0.3, 0, 0], [0.3, 0.3, 0, 0]];
        return Save("n.csv", PlantedNetwork.Blocks(Circles, positive, negative, 1).Network);
    }
}
