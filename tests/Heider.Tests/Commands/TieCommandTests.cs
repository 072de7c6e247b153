using System.Xml.Linq;

namespace Heider.Tests;

/// <summary>Weights, direction and patterns as the tool gives them.</summary>
public class TieCommandTests : Workspace
{
    // The least F is 1.5, for the arc from b to a and the one from b to c.
    private string Arcs => Save("arcs.csv", "source,target,weight\na,b,4\nb,a,-1\nb,c,0.5\nc,a,-2\na,c,-2.5\n");

    [Fact]
    public void Frustration_counts_arcs_and_shares_by_weight()
    {
        var json = Run("frustration", Arcs, "--weighted", "--directed", "--json", "--misplaced", PathOf("m.csv")).Json;
        Assert.Equal(1.5, (double)json["frustration"]!);
        Assert.Equal(0.15, (double)json["frustrationShare"]!);
        Assert.Equal((2, 3), ((int)json["network"]!["positive"]!, (int)json["network"]!["negative"]!));
        Assert.Equal(
            ["source,target,sign,sourceBlock,targetBlock,weight", "b,a,-1,1,1,1", "b,c,1,1,2,0.5"],
            File.ReadAllLines(PathOf("m.csv"))
        );
    }

    [Fact]
    public void Score_repeats_the_modularity_at_its_resolution()
    {
        string[] options = ["--weighted", "--directed", "--resolution", "0.5", "--json"];
        var found = Run(["modularity", Arcs, "--partition", PathOf("p.csv"), .. options]).Json;
        var scored = Run(["score", Arcs, PathOf("p.csv"), .. options]).Json;
        Assert.Equal("chung-lu", (string)found["null"]!);
        Assert.Equal(0.5, (double)found["options"]!["resolution"]!);
        foreach (string key in new[] { "modularity", "normalised", "frustration" })
            Assert.Equal((double)found[key]!, (double)scored[key]!);
        Run("modularity", Arcs, "--weighted", "--null", "scm").AssertRefused("no weighted form", "--null chung-lu");
    }

    [Fact]
    public void A_pattern_keeps_its_block_numbers_and_claims_no_balance()
    {
        string enemies = Save("enemies.csv", "source,target,sign\na,b,-1\nb,c,-1\na,c,-1\n");
        string[] command = ["frustration", enemies, "--pattern", "+,+;+,-", "--misplaced", PathOf("m.csv")];
        var outcome = Run([.. command, "--json", "--export", PathOf("out.graphml"), "--figures", Folder]);
        Assert.Equal(0, (int)outcome.Json["frustration"]!);
        Assert.Null(outcome.Json["balanced"]);
        Assert.Equal(2, (int)Assert.Single(outcome.Json["blockNumbers"]!.AsArray())!);
        Assert.Equal(2, (int)outcome.Json["partition"]!["a"]!);
        Assert.Contains("Block 1 is empty", outcome.Error);
        Assert.Single(File.ReadAllLines(PathOf("m.csv")));
        Assert.DoesNotContain("misplaced", File.ReadAllText(PathOf("out.graphml")));
        Assert.Contains("block 2: 3 nodes", File.ReadAllText(PathOf("network.svg")));
        Assert.DoesNotContain("F-test", Run(command).Out);
    }

    [Fact]
    public void The_matrix_has_one_mark_for_each_arc_and_is_paler_for_lighter_ones()
    {
        Assert.Equal(0, Run("frustration", Arcs, "--weighted", "--directed", "--figures", Folder).Code);
        var shaded = XElement.Load(PathOf("matrix.svg")).Descendants().Where(part => part.Attribute("opacity") != null);
        var opacities = shaded.SelectMany(part =>
            ((string)part.Elements().First().Attribute("d")!).Where(step => step == 'M')
                .Select(_ => (double)part.Attribute("opacity")!)
        );
        double[] weights = [0.5, 1, 2, 2.5, 4];
        Assert.Equal(weights, opacities.Order().Select(opacity => Math.Round(8 * opacity) / 2));
    }

    [Theory]
    [InlineData("assess", "--weighted")]
    [InlineData("camps", "--weighted")]
    [InlineData("assess", "--directed")]
    [InlineData("compare", "--weighted")]
    [InlineData("test", "--directed")]
    public void Commands_of_signs_alone_refuse_weights_and_direction(string command, string flag) =>
        Run(command, Arcs, flag).AssertRefused($"Leave out {flag}");

    [Fact]
    public void The_library_says_when_it_leaves_weights_out()
    {
        var reading = new ReadOptions { Weighted = true, Directed = true };
        var network = SignedNetwork.Read(Arcs, reading);
        var used = network.Camps(null, null, Token).Network;
        Assert.Equal(SignedNetwork.Read(Arcs).WeightedLinks, used.WeightedLinks);
        Assert.Contains("leaves out weights and direction", Assert.Single(used.Notes));
        Assert.Empty(network.Notes);
        Assert.Throws<InputException>(() => new Batch([Arcs], PathOf("batch"), new() { Reading = reading }));
    }

    [Fact]
    public void Many_single_nodes_are_explained()
    {
        // Two friends, and three enemies of everyone.
        string[] hostile = ["a,b", "a,c", "a,d", "a,e", "b,c", "b,d", "b,e", "c,d", "c,e"];
        string enemies = Save("enemies.csv", $"source,target,sign\nd,e,1\n{string.Join(",-1\n", hostile)},-1\n");
        Assert.Contains("3 blocks are single nodes: F leaves", Run("frustration", enemies).Prose);
        Assert.Contains("run 'camps'", Run("modularity", enemies, "--null", "chung-lu").Prose);
        Assert.DoesNotContain("single nodes", Run("frustration", Example("three-guilds.csv")).Prose);
    }

    [Theory]
    [InlineData("labelled/sampson-t2.graphml.gz", "--directed --blocks 2", 21)]
    [InlineData("labelled/sampson-t2.graphml.gz", "--directed --weighted --blocks 2", 43)]
    [InlineData("labelled/sampson-t4.graphml.gz", "--directed --blocks 2", 14)]
    [InlineData("labelled/sampson-t4.graphml.gz", "--directed --weighted --blocks 2", 25)]
    [InlineData("weighted/cars.csv", "--weighted", 247)]
    [InlineData("weighted/wildcats.csv", "--weighted", 96)]
    [InlineData("clean/tribes.csv", "--pattern relaxed --blocks 2", 7)]
    [InlineData("clean/tribes.csv", "--pattern relaxed --blocks 3", 2)]
    [InlineData("clean/fraternity.csv", "--pattern relaxed --blocks 2", 1)]
    [InlineData("clean/monastery.csv", "--pattern relaxed --blocks 2", 5)]
    public void Known_optima_are_proved(string file, string options, double least)
    {
        var json = Run(["frustration", Data(file), "--exact", "--json", .. options.Split(' ')]).Json;
        Assert.Equal(least, (double)json["frustration"]!);
        Assert.True((bool)json["proved"]!);
    }
}
