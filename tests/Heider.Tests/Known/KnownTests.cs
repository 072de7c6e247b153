using System.Xml.Linq;
using Heider.Reports;

namespace Heider.Tests;

public class KnownTests : Workspace
{
    // Two perfect camps: a to e, and f to i.
    private static readonly SignedNetwork Camps = SignedNetwork.FromLinks(
        from a in "abcdefghi"
        from b in "abcdefghi"
        where a < b
        select (a.ToString(), b.ToString(), a < 'f' == b < 'f' ? 1.0 : -1.0)
    );

    [Fact]
    public void The_agreement_is_that_of_counting_pairs_of_nodes_with_a_known_group()
    {
        var random = new Random(1);
        var network = PlantedNetwork.Random(40, 0.2, 0.2, 1).Network;
        for (int trial = 0; trial < 20; trial++)
        {
            string[] found = [.. network.Labels.Select(_ => "wxyz"[random.Next(2 + trial % 3)].ToString())];
            string?[] known = [.. found.Select(group => random.GetItems([group, group, "x", "v", null], 1)[0])];
            var result = network.Judge(found).Against(new("side", known)).Known!;

            int[] nodes = [.. Enumerable.Range(0, 40).Where(node => known[node] is not null)];
            var pairs =
                nodes.SelectMany(a => nodes.Where(b => a < b).Select(b => (known[a] == known[b], found[a] == found[b])));
            double Count(bool inKnown, bool inFound) => pairs.Count(pair => pair == (inKnown, inFound));
            var (a, b, c, d) = (Count(true, true), Count(true, false), Count(false, true), Count(false, false));
            Assert.Equal(2 * (a * d - b * c) / ((a + b) * (b + d) + (a + c) * (c + d)), result.Agreement, 1e-12);
            Assert.Equal(40 - nodes.Length, result.Groups.Missing);
            Assert.Equal(nodes.Length, result.Table.Sum(cell => cell.Nodes));
        }
    }

    [Theory]
    [InlineData("RRRRDDDDI", "111112222", "e")]
    [InlineData("RRRRRDDDD", "111334442", "")]
    [InlineData("RRRRIIDDD", "111112222", "")]
    [InlineData("RRRRRDDDD", "111111111", "")]
    [InlineData("RRRRDRDDD", "111112222", "fe")]
    public void A_node_is_elsewhere_away_from_its_own_and_among_others(string known, string found, string elsewhere)
    {
        var result = Camps.Judge([.. found.Select(char.ToString)]).Against(new("party", known.Select(char.ToString)));
        Assert.Equal(elsewhere, string.Concat(result.Known!.Elsewhere.Select(node => Camps.Labels[node])));
    }

    [Theory]
    [InlineData("camps", "camps")]
    [InlineData("assess", "camps")]
    [InlineData("compare", "camps")]
    [InlineData("frustration", "blocks")]
    [InlineData("modularity", "blocks")]
    public void Every_command_that_finds_groups_compares_them(string command, string of)
    {
        string table = Save("known.csv", "senator,party\na,R\nb,R\nc,R\nd,NA\ne,D\nf,D\ng,D\nh,D\nz,D\n");
        string[] args = [command, Save("camps.csv", Camps), "--known", table];
        var known = Run([.. args, "--json"]).Json["known"]!;
        Assert.Equal(("party", of, 2), ((string)known["name"]!, (string)known["of"]!, (int)known["missing"]!));
        Assert.Equal(of == "camps", known["blocks"] is not null);
        Assert.Equal(5.0 / 12, (double)known["agreement"]!, 1e-12);
        Assert.Equal(
            """[{"known":"D","group":1,"nodes":1},{"known":"D","group":2,"nodes":3},"""
                + """{"known":"R","group":1,"nodes":3}]""",
            known["table"]!.ToJsonString()
        );
        Assert.Equal("""[{"node":"e","known":"D","group":1}]""", known["elsewhere"]!.ToJsonString());

        var text = Run(args);
        Assert.Contains("with party: 0.42", text.Prose);
        Assert.Contains("Left out for having no party: 2 nodes.", text.Prose);
        Assert.Contains("skipped for naming no node of the network: 'z'", text.Error);
    }

    [Theory]
    [InlineData("k.csv", "a,x\nb,x\nc,y\n", "")]
    [InlineData("k.csv", "dropped,y\na,x\nb,x\nc,y\nd,\n", "")]
    [InlineData("k.csv", "side;who\nx;a\nx;b\ny;c\n", "")]
    [InlineData("k.csv", "\"\",\"name\",\"side\"\n\"1\",\"a\",\"x\"\n\"2\",\"b\",\"x\"\n\"3\",\"c\",\"y\"\n", "")]
    [InlineData("k.tsv", "Id\tLabel\tage\tparty\n1\ta\t5\tx\n2\tb\t6\tx\n3\tc\t7\ty\n", "")]
    [InlineData("k.csv", "node,party,side\na,R,x\nb,D,x\nc,D,y\n", ":side")]
    [InlineData("k.dot", "graph { c [side=y]; a [side=x]; b [side=x]; a -- b [sign=-1]; }", ":side")]
    public void A_file_of_groups_may_have_many_shapes(string name, string text, string column)
    {
        var known = Camps.Known(Save(name, text) + column);
        Assert.Equal(["x", "x", "y", null], Enumerable.Range(0, 4).Select(known.GroupOf));
    }

    [Theory]
    [InlineData("node,state,age\na,TN,1\nb,CA,2\n", "unclear what holds the groups")]
    [InlineData("a,x\nb,y\na,y\n", "line 3")]
    [InlineData("a,x,1\nb,y,2\n", "3 fields")]
    [InlineData("p,x\nq,x\n", "no row names a node")]
    [InlineData("a,x\nb,NA\n", "too few")]
    [InlineData("node,party\n", "no row names a node")]
    [InlineData("node\na\nb\n", "no groups")]
    public void A_table_that_cannot_be_used_is_refused(string text, string cause) =>
        Run("camps", Save("camps.csv", Camps), "--known", Save("k.csv", text)).AssertRefused(cause);

    [Fact]
    public void A_wrong_name_lists_the_attributes_and_the_table_is_never_overwritten()
    {
        string graph = Save("g.dot", "graph { a [party=D]; b [party=R]; a -- b [sign=-1]; }");
        Run("camps", graph, "--known", "parti").AssertRefused("--known 'parti'", "party");
        string table = Save("k.csv", "a,x\nb,y\n");
        Assert.Equal(2, Run("camps", graph, "--known", table, "--partition", table).Code);
        Assert.Equal("a,x\nb,y\n", File.ReadAllText(table));
    }

    [Theory]
    [InlineData("RRRRDDDDI", "R", "D")]
    [InlineData("DDDDDRRRI", "Republican", "Democrat")]
    public void Democrats_are_blue_Republicans_red_and_the_signs_neither(string known, string red, string blue)
    {
        var groups = new KnownGroups("party", known.Select(party => party == 'R' ? red : party == 'D' ? blue : "<I>"));
        var figures = Report.Of(Camps.Camps(cancellationToken: Token).Against(groups)).Figures;
        var titles = XElement.Parse(figures["network"]).Descendants(Svg.Space + "title").ToList();
        string ColourOf(char party) =>
            titles.Single(title => title.Value[0] == 'a' + known.IndexOf(party)).Parent!.Attribute("stroke")!.Value;
        static double Hue(string colour) => System.Drawing.ColorTranslator.FromHtml(colour).GetHue();
        Assert.InRange(Hue(ColourOf('D')), 200, 240);
        Assert.InRange((Hue(ColourOf('R')) + 180) % 360, 165, 190);
        Assert.All("RDI", party => Assert.Contains(ColourOf(party), figures["matrix"]));
        Assert.All(figures.Values, figure => Assert.DoesNotContain(SignColours.Usual.Negative.Link, figure));
    }

    [Fact]
    public void The_two_camps_of_the_114th_Senate_agree_with_party_as_in_the_reference()
    {
        string path = Data("labelled/S114.graphml.gz");
        var json = Run("camps", path, "--blocks", "2", "--known", "party", "--json").Json;
        Assert.Equal(0.89, (double)json["known"]!["agreement"]!, 0.02);
    }

    // Leanings lead here, so --known would compare those and not the two camps.
    [Fact]
    public void The_two_camps_of_the_96th_Senate_agree_with_party_as_little_as_in_the_reference()
    {
        var network = SignedNetwork.Read(Data("labelled/S96.graphml.gz"));
        var camps = network.Camps(new() { Blocks = 2 }, null, TestContext.Current.CancellationToken).Strong!.Partition;
        string[] found = [.. Enumerable.Range(0, network.NodeCount).Select(node => $"camp {camps.BlockOf(node)}")];
        Assert.Equal(0.04, network.Judge(found).Against(network.Known("party")).Known!.Agreement, 0.02);
    }
}
