using Heider.Core;

namespace Heider.Tests;

/// <summary>Node attributes from the input to the export, against NetworkX and igraph.</summary>
public class NodeAttributeTests : Workspace
{
    private const string Graph = """
        import json, networkx as nx
        g = nx.Graph()
        g.add_node("zed", party="R & <co>", age=70, score=0.5, code="007", block="north", sign="leo", big=2**40)
        g.add_node("lone", party="I", age=1, score=9.5, code="1", block="east", sign="ram", big=1)
        g.add_node("bob", party="D", age=41, score=2.0, code="12", block="south", sign="crab", big=2)
        g.add_node("amy", age=55, score=-1e-7, code="3", block="south", sign="bull", big=3)
        g.add_edges_from([("zed", "bob", {"sign": -1}), ("bob", "amy", {"sign": 1}), ("amy", "zed", {"sign": -1})])

        """;

    [Theory]
    [InlineData("in.graphml", "nx.write_graphml(g, 'in.graphml')", "graphml")]
    [InlineData("in.gexf", "nx.write_gexf(g, 'in.gexf')", "gexf")]
    [InlineData("in.graphml", "nx.write_graphml(g, 'in.graphml')", "gexf")]
    [InlineData("in.json", "json.dump(nx.node_link_data(g), open('in.json', 'w'))", "graphml")]
    [InlineData("in.gml", "nx.write_gml(g, 'in.gml')", "graphml")]
    public void An_export_keeps_the_attributes_of_the_nodes_that_are_kept(string input, string write, string format)
    {
        NeedPython("networkx");

        // GML has no numbers of 64 bits.
        string graph = input == "in.gml" ? Graph.Replace("2**40", "40", StringComparison.Ordinal) : Graph;
        Assert.Equal(0, Execute(Python, "-c", graph + write).Code);
        Assert.Equal(0, Run("frustration", PathOf(input), "--giant", "--export", PathOf($"out.{format}")).Code);
        var check = Execute(Python, "-c", graph + $$"""
            out = nx.read_{{format}}("out.{{format}}")
            assert sorted(out) == ["amy", "bob", "zed"]
            for node, got in out.nodes(data=True):
                wanted = {**g.nodes[node], "label": node, "heider_block": 2 if node == "zed" else 1}
                assert got == wanted, (got, wanted)
                assert all(type(got[key]) is type(wanted[key]) for key in got), got
            assert out.edges["zed", "bob"]["sign"] == -1
            """);
        Assert.True(check.Code == 0, check.Error);

        var scored = Run("score", PathOf(input), PathOf($"out.{format}"), "--giant", "--json").Json;
        Assert.DoesNotContain("south", scored["blockNames"]!.ToJsonString());
    }

    [Fact]
    public void An_igraph_object_keeps_its_vertex_attributes()
    {
        string rscript = Program("Rscript");
        Assert.SkipWhen(Execute(rscript, "-e", "library(igraph)").Code != 0, "This test needs R's igraph.");
        Execute(rscript, Save("write.R", """
            nodes <- data.frame(name = c("c", "a", "b"), party = c("1", NA, "2"),
                age = c(1.5, 2, NA), new = c(TRUE, FALSE, NA))
            links <- data.frame(from = c("a", "b"), to = c("b", "c"), sign = c(1, -1))
            saveRDS(igraph::graph_from_data_frame(links, FALSE, nodes), "g.rds")
            """));
        var network = SignedNetwork.Read(PathOf("g.rds"));
        AssertAttribute(network, "party", AttributeType.Text, null, "2", "1");
        AssertAttribute(network, "age", AttributeType.Real, "2", null, "1.5");
        AssertAttribute(network, "new", AttributeType.Boolean, "false", null, "true");
    }

    [Fact]
    public void Defaults_hold_for_declared_nodes_and_namesakes_keep_their_own_values()
    {
        string path = Save("g.graphml", """
            <graphml><key id="p" for="node" attr.name="party" attr.type="string"><default>R</default></key>
            <key id="n" for="node" attr.name="name"/><key id="s" for="edge" attr.name="sign"/>
            <key id="y" for="node" attr.name="year" attr.type="int"/><graph edgedefault="undirected">
            <node id="2"><data key="n">Lee</data><data key="p">D</data><data key="y">soon</data></node>
            <node id="1"><data key="n">Lee</data><data key="y">1999</data></node>
            <edge source="1" target="2"><data key="s">-1</data></edge>
            <edge source="1" target="x"><data key="s">1</data></edge></graph></graphml>
            """);
        var network = SignedNetwork.Read(path);
        Assert.Equal(["Lee (1)", "Lee (2)", "x"], network.Labels);
        AssertAttribute(network, "party", AttributeType.Text, "R", "D", null);
        AssertAttribute(network, "year", AttributeType.Text, "1999", "soon", null);
        var listed = SignedNetwork.Read(path, new() { Nodes = ["new", "Lee (2)"] });
        AssertAttribute(listed, "party", AttributeType.Text, "D", null);
    }

    [Fact]
    public void Dot_has_no_types_so_the_values_decide()
    {
        var network = SignedNetwork.Read(Save("g.dot", """
            graph { node [side=2]; b [zip="007"]; a [side=1, zip=12]; a -- b [sign=-1]; }
            """));
        AssertAttribute(network, "side", AttributeType.Whole, "1", "2");
        AssertAttribute(network, "zip", AttributeType.Text, "12", "007");
    }

    [Fact]
    public void A_Pajek_project_gives_the_partitions_and_vectors_of_its_size()
    {
        var network = SignedNetwork.Read(Save("g.paj", """
            *Network three
            *Vertices 3
            1 "c"
            2 "b"
            3 "a"
            *Edges
            1 2 -1
            2 3 1
            *Partition of another
            *Vertices 2
            1
            2
            *Partition the sides
            *Vertices 3
            7
            9999998
            5
            *Vector age
            *Vertices 3
            0.5
            1
            2
            """));
        Assert.Equal(["the sides", "age"], network.NodeAttributes.Select(attribute => attribute.Name));
        AssertAttribute(network, "the sides", AttributeType.Whole, "5", null, "7");
        AssertAttribute(network, "age", AttributeType.Real, "2", "1", "0.5");
    }

    [Fact]
    public void Exporting_an_export_keeps_the_earlier_groups()
    {
        Run("camps", Example("three-guilds.csv"), "--export", PathOf("0.graphml"));
        Run("camps", PathOf("0.graphml"), "--export", PathOf("1.graphml"));
        Run("assess", PathOf("1.graphml"), "--criterion", "bic", "--export", PathOf("2.graphml"));
        Assert.Equal(
            "label block camp firmness heider_block heider_camp heider_firmness heider_block_2 heider_firmness_2",
            string.Join(' ', SignedNetwork.Read(PathOf("2.graphml")).NodeAttributes.Select(attribute => attribute.Name))
        );
    }

    [Fact]
    public void A_renamed_attribute_is_noted_once()
    {
        Assert.Equal("", Run("frustration", Example("harbour-feud.csv"), "--export", PathOf("0.graphml")).Error);
        string[] exports = ["--export", PathOf("1.graphml"), "--export", PathOf("1.gexf")];
        Assert.Equal(
            "note: The input has a node attribute 'block', so Heider's is exported as 'heider_block'.\n",
            Run(["frustration", PathOf("0.graphml"), .. exports]).Error
        );
    }

    private static void AssertAttribute(SignedNetwork network, string name, AttributeType type, params string?[] values)
    {
        var attribute = network.NodeAttributes.Single(attribute => attribute.Name == name);
        Assert.Equal(type, attribute.Type);
        Assert.Equal(values, Enumerable.Range(0, network.NodeCount).Select(attribute.Value));
    }
}
