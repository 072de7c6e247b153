using System.IO.Compression;

namespace Heider.Tests;

/// <summary>Choices among a graph's attributes, the lists of JSON and the files of a zip.</summary>
public class GraphChoiceTests : Workspace
{
    private const string Chain = "a|b|c|d: 0+1 1-2 2+3";
    private const string Nodes = """[{"label":"a"},{"label":"b"},{"label":"c"},{"label":"d"}]""";
    private const string Ties =
        """[{"from":"a","to":"b","type":"+"},{"from":"b","to":"c","type":"-"},{"from":"c","to":"d","type":"+"}]""";

    [Theory]
    [InlineData("weight 2 3 4|cor .2 -.3 .4", "'cor', not from 'weight'")]
    [InlineData("weight 2 3 4|beta 2 -3 4", "'beta', not from 'weight'")]
    [InlineData("weight 2 3 4|kind friend enemy friend", "'kind', not from 'weight'")]
    [InlineData("kind + - +|z 7 -8 9|weight 2 3 4", "'z', not from 'kind', 'weight'")]
    [InlineData("sign 1 -1 1|lag -1 2 3", "'sign', not from 'lag'")]
    public void The_signed_attribute_is_taken_and_named(string attributes, string note)
    {
        var network = SignedNetwork.Read(Graph(attributes));
        Assert.Equal(Chain, Oracle.Describe(network));
        Assert.Contains(note, string.Join(' ', network.Notes));
    }

    [Theory]
    [InlineData("weight 2 3 4|hue blue red blue", "", "--sign hue", "--sign hue --positive blue --negative red")]
    [InlineData("weight 2 3 4|lag 5 -7 2", "", "'weight', 'lag'", "--sign lag")]
    [InlineData("r .1 -.2 .3|s -.1 .2 .3", "", "'r', 's'", "--sign r")]
    [InlineData("r .1 -.2 .3|s .2 -.1 .4", "--weighted", "'r', 's'", "--sign s")]
    public void A_refusal_has_a_remedy_that_works(string attributes, string given, string cause, string remedy)
    {
        string[] command = ["info", Graph(attributes), .. given.Split(' ', StringSplitOptions.RemoveEmptyEntries)];
        Run(command).AssertRefused(cause);
        var counts = Run([.. command, "--json", .. remedy.Split(' ')]).Json["network"]!;
        Assert.Equal((2, 1), ((int)counts["positive"]!, (int)counts["negative"]!));
    }

    [Theory]
    [InlineData("weight 0x1.8p+1 -0X1P-2 0xcp-3")]
    [InlineData("weight NP.FLOAT64(3.0) NP.FLOAT32(-2.5E-01) np.float64(1.5)")]
    public void Numbers_keep_their_values_in_a_programs_own_spelling(string attributes)
    {
        var network = SignedNetwork.Read(Graph(attributes), new() { Weighted = true });
        Assert.Equal([3, -0.25, 1.5], network.EachTie.Select(tie => tie.Sign * tie.Magnitude));
    }

    [Theory]
    [InlineData($$"""{"elements":{{Nodes}},"connections":{{Ties}}}""")]
    [InlineData($$"""{"relationships":{{Ties}},"nodes":{{Nodes}}}""")]
    [InlineData($$"""{"nodes":{{Nodes}},"links":[],"edges":{{Ties}}}""")]
    [InlineData($$"""{"people":{{Nodes}},"bonds":{{Ties}}}""")]
    [InlineData($$"""{"elements":{{Ties}}}""")]
    public void The_list_of_links_is_known_by_what_it_holds(string text) =>
        Assert.Equal(Chain, Oracle.Describe(SignedNetwork.Read(Save("n.json", text))));

    [Theory]
    [InlineData($$"""{"nodes":{{Nodes}},"old":{{Ties}},"new":{{Ties}}}""", "'old', 'new'")]
    [InlineData($$"""{"elements":{{Nodes}},"bonds":[["a","b",1]]}""", "'bonds'")]
    [InlineData($$"""{"nodes":{{Nodes}},"links":[],"bonds":[{"p":"a","q":"b","sign":1}]}""", "'bonds'")]
    [InlineData("graph [ node [ id 1 ] node [ id 2 ] arc [ source 1 target 2 sign 1 ] ]", "'arc'")]
    [InlineData("<graphml><graph><node id='a'/><link source='a' target='b'/></graph></graphml>", "'link'")]
    [InlineData("<gexf><graph><node id='a'/><link source='a' target='b'/></graph></gexf>", "'link'")]
    public void Links_that_cannot_be_read_are_not_passed_over(string text, string cause) =>
        Run("info", Save("n", text)).AssertRefused(cause);

    [Theory]
    [InlineData("edges.csv", "nodes.csv gprops.csv")]
    [InlineData("tribes/out.tribes", "tribes/README.tribes tribes/meta.tribes tribes/ent.tribes.name")]
    [InlineData("war.csv", "ReadMe.txt LICENSE warNodeList.csv")]
    public void A_zip_gives_its_one_file_of_links(string links, string others)
    {
        var network = SignedNetwork.Read(Zip([.. others.Split(' '), links]));
        Assert.Equal(Chain, Oracle.Describe(network));
        Assert.Contains($"'{links}' was read from the zip", network.Notes[0]);
    }

    [Fact]
    public void A_zip_is_refused_where_no_file_is_clearly_meant()
    {
        Run("info", Zip(["edges-1990.csv", "edges-1991.csv"])).AssertRefused("Unpack it");
        string both = Zip(["nodes.csv", "edges.csv"]);
        Run("info", both, "--nodes", both).AssertRefused("Unpack it");
    }

    [Theory]
    [InlineData("graphml")]
    [InlineData("gexf")]
    public void An_export_with_control_characters_is_a_partition_of_its_network(string format)
    {
        string input = Save(
            "n.json",
            """
            [{"from":"a\u0007","to":"b\u001f","rating":1,"lag":-1},{"from":"a\\u0007","to":"d\te","rating":1,"lag":2},
            {"from":"a\u0007","to":"a\\u0007","rating":-1,"lag":3},{"from":"b\u001f","to":"d\te","rating":-1,"lag":4}]
            """
        );
        string export = PathOf($"out.{format}");
        Assert.Contains("XML cannot hold", Run("frustration", input, "--sign", "rating", "--export", export).Error);
        var network = SignedNetwork.Read(input, new() { Sign = "rating" });
        var groups = Reading.KnownSource.Read($"{export}:block", network, new() { Sign = "rating" });
        Assert.Equal([2, 2], groups.Sizes);
        int[] blocks = groups.Index;
        Assert.All(network.Links, link => Assert.Equal(link.Sign > 0, blocks[link.Source] == blocks[link.Target]));
        Assert.Equal(0, Run("score", input, export, "--sign", "rating").Code);
    }

    /// <summary>The chain a, b, c, d in GML. Each attribute is its name and its three values.</summary>
    private string Graph(string attributes)
    {
        var columns = attributes.Split('|').Select(column => column.Split(' '));
        string Values(int link) => string.Join(' ', columns.Select(column => $"{column[0]} {column[link + 1]}"));
        string Edge(int link) => $"edge [ source {"abc"[link]} target {"bcd"[link]} {Values(link)} ]\n";
        return Save("n.gml", $"graph [\n{string.Concat(Enumerable.Range(0, 3).Select(Edge))}]");
    }

    /// <summary>The last file holds the chain.</summary>
    private string Zip(string[] names)
    {
        string path = PathOf(Path.GetRandomFileName() + ".zip");
        using var zip = ZipFile.Open(path, ZipArchiveMode.Create);
        foreach (string name in names)
        {
            using var entry = new StreamWriter(zip.CreateEntry(name).Open());
            entry.Write(name == names[^1] ? "a,b,1\nb,c,-1\nc,d,1\n" : "id,name\n1,x\n");
        }
        return path;
    }
}
