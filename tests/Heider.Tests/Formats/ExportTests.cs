namespace Heider.Tests;

public class ExportTests : Workspace
{
    private static readonly string[] Awkward =
    [
        "a b",
        " lead",
        "x,y;z",
        "\"q\"",
        "<b>&amp;",
        "&#99;",
        "=SUM(A1)",
        "'=",
        "#tag",
        "% x",
        "*star",
        "007",
        "-",
        "NA",
        "Привет",
        "北京",
        "🙂",
        "two\nlines",
        "tab\there",
        "source",
    ];

    [Theory]
    [InlineData("csv")]
    [InlineData("graphml")]
    [InlineData("gexf")]
    [InlineData("net")]
    public void Written_networks_and_partitions_are_read_back_whole(string format)
    {
        for (int seed = 0; seed < 25; seed++)
        {
            var network = AwkwardNetwork(seed);
            string input = Save("in.csv", network),
                saved = format == "csv" ? input : PathOf($"out.{format}");
            string blocks = PathOf(
                format switch
                {
                    "csv" => "p.csv",
                    "net" => "p.clu",
                    _ => $"out.{format}",
                }
            );
            string[] outputs = format switch
            {
                "csv" => ["--partition", blocks],
                "net" => ["--export", saved, "--export", blocks],
                _ => ["--export", saved],
            };
            var found = Run(["frustration", input, "--json", .. outputs]).Json;
            Assert.Equal(Oracle.Describe(network), Oracle.Describe(SignedNetwork.Read(saved)));
            Assert.Equal(found["partition"]!.ToString(), Run("score", saved, blocks, "--json").Json["partition"]!.ToString());
        }
    }

    [Fact]
    public void A_clu_file_lines_up_with_the_pajek_input_even_when_nodes_are_dropped()
    {
        string input = Save("n.net", "*Vertices 4\n1 z\n2 alone\n3 a\n4 m\n*Edges\n1 3 -1\n1 4 1\n");
        Run("frustration", input, "--drop-isolates", "--partition", PathOf("p.clu"));
        Assert.Equal("*Vertices 4\n1\n0\n2\n1\n", File.ReadAllText(PathOf("p.clu")));
        Assert.Equal(0, (int)Run("score", input, PathOf("p.clu"), "--drop-isolates", "--json").Json["frustration"]!);
        Run("score", input, Save("short.clu", "*Vertices 4\n1\n2\n")).AssertRefused("lists 2");
    }

    [Theory]
    [InlineData("graphml")]
    [InlineData("gexf")]
    public void NetworkX_reads_what_Heider_writes_and_the_reverse(string format)
    {
        NeedPython("networkx");
        var network = AwkwardNetwork(3);
        var found = Run("frustration", Save("in.csv", network), "--json", "--export", PathOf($"ours.{format}")).Json;
        var seen = Execute(
            Python,
            "-c",
            $$"""
            import json, networkx as nx
            g = nx.read_{{format}}("ours.{{format}}")
            nx.write_{{format}}(g, "theirs.{{format}}")
            print(json.dumps({"blocks": dict(g.nodes(data="block")), "signs": sum(s for _, _, s in g.edges(data="sign")),
                              "misplaced": sum(s == "misplaced" for _, _, s in g.edges(data="status"))}))
            """
        ).Json;
        Assert.True(System.Text.Json.Nodes.JsonNode.DeepEquals(found["partition"], seen["blocks"]));
        Assert.Equal(
            (network.PositiveCount - network.NegativeCount, (int)found["frustration"]!),
            ((int)seen["signs"]!, (int)seen["misplaced"]!)
        );

        string theirs = PathOf($"theirs.{format}");
        Assert.Equal(Oracle.Describe(network), Oracle.Describe(SignedNetwork.Read(theirs)));
        Assert.Equal(found["partition"]!.ToString(), Run("score", theirs, theirs, "--json").Json["partition"]!.ToString());
    }

    private static SignedNetwork AwkwardNetwork(int seed)
    {
        var random = new Random(seed);
        var links = Enumerable
            .Range(0, 3 + 10 * (seed % 5))
            .Select(i => (Awkward[random.Next(Awkward.Length)], Awkward[random.Next(Awkward.Length)], i % 3 == 0 ? -1.0 : 1));
        return SignedNetwork.FromLinks(links.Append(("p", "q", -1)), Awkward);
    }
}
