using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace Heider.Tests;

/// <summary>A C# program gets the JSON, text and report that the tool gives.</summary>
public class LibraryOutputTests : Workspace
{
    private static readonly string Feud = Example("harbour-feud.csv");

    [Theory]
    [InlineData("camps")]
    [InlineData("assess")]
    [InlineData("frustration")]
    [InlineData("modularity")]
    [InlineData("compare")]
    [InlineData("test")]
    [InlineData("info")]
    public void Default_options_give_the_tools_json_and_text(string command)
    {
        var result = Analyse(command, SignedNetwork.Read(Feud));
        Assert.Equal(Run(command, Feud, "--json").Out, result.ToJson());
        Assert.Equal(Run(command, Feud).Out, result.ToText());
    }

    [Theory]
    [InlineData("assess")]
    [InlineData("frustration")]
    [InlineData("compare")]
    public void The_report_and_its_figures_are_the_tools(string command)
    {
        string[] arguments = [command, Feud, "--report", PathOf("r.html"), "--figures", PathOf("figures"), "--seed", "1"];
        Assert.Equal(0, Run(arguments).Code);

        var report = Report.Of(Analyse(command, SignedNetwork.Read(Feud)), Cli.Shell.Line(["heider", .. arguments]));
        Assert.Equal(File.ReadAllText(PathOf("r.html")), Page(report));
        Assert.Equal(Directory.GetFiles(PathOf("figures")).Length, report.Figures.Count);
        foreach (var (name, svg) in report.Figures)
        {
            Assert.Equal(File.ReadAllText(PathOf($"figures/{name}.svg")), svg + "\n");
            Assert.Equal("svg", XElement.Parse(svg).Name.LocalName);
        }
    }

    [Fact]
    public void Every_kind_of_result_has_json_and_text_even_without_a_file()
    {
        var network = PlantedNetwork.Blocks([7, 5], (1, 0), (0, 1), 1).Network;
        string[] commands = ["camps", "assess", "frustration", "modularity", "compare", "test", "info"];
        static double Correlation(int a, int b) => a == b ? 1 : a < 7 == b < 7 ? 0.8 : -0.8;
        var rows = Enumerable.Range(0, 12).Select(a => Enumerable.Range(0, 12).Select(b => Correlation(a, b)));
        using var matrix = new MemoryStream(System.Text.Json.JsonSerializer.SerializeToUtf8Bytes(rows));
        AnalysisResult[] results =
        [
            SignedNetwork.FromStream(matrix, new() { Observations = 100 }).TestedTies(),
            network.Judge(network.Labels),
            network.Measures(null, null, Token),
            network.Predict(cancellationToken: Token),
            .. commands.Select(command => Analyse(command, network)),
        ];

        var kinds = typeof(AnalysisResult).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(AnalysisResult)));
        Assert.Equal(kinds.ToHashSet(), results.Select(result => result.GetType()).ToHashSet());
        foreach (var result in results)
        {
            var json = JsonNode.Parse(result.ToJson())!;
            Assert.Null(json["file"]);
            Assert.Equal(35, (int)json["network"]!["negative"]!);
            Assert.Contains("The network: 12 nodes, 31 positive and 35 negative links.", result.ToText());
        }
    }

    [Fact]
    public void Text_spells_options_for_its_reader()
    {
        var result = PlantedNetwork.Ring(10, 5).Network.Modularity(cancellationToken: Token);
        Assert.Contains("; --json lists them all.", result.ToText());
        Assert.Contains("; ToJson lists them all.", result.ToText(OptionSpelling.CSharp));
    }

    [Fact]
    public void A_report_needs_no_command_line_and_refuses_a_result_without_pictures()
    {
        var network = SignedNetwork.Read(Feud);
        string page = Page(Report.Of(network.Assess(new() { Seed = 7 }, cancellationToken: Token)));
        Assert.Contains(", seed 7.", page);
        Assert.DoesNotContain("<pre>", page);
        Assert.Throws<NotSupportedException>(() => Report.Of(network.Info()));
    }

    [Fact]
    public void A_result_without_groups_is_neither_exported_nor_set_against_known_ones()
    {
        var network = SignedNetwork.Read(Example("three-guilds.csv"));
        var known = network.Known(Example("guild-quarters.csv"));
        var info = network.Info();
        Assert.Throws<NotSupportedException>(() => Export.GraphMl(TextWriter.Null, info));
        Assert.Throws<NotSupportedException>(() => info.Against(known));
    }

    [Fact]
    public void Firmness_that_was_cut_short_is_said_to_be_missing()
    {
        var network = PlantedNetwork.Blocks([30, 30], (0.5, 0), (0, 0.5), 1).Network;
        var result = network.Assess(new() { Blocks = 2 }, cancellationToken: Token);
        result.Fit.SettleFirmness(new(result.Options, null, new CancellationToken(canceled: true)));
        Assert.Empty(result.Fit.Firmness);
        Assert.Contains("was not computed", result.ToText());
        Assert.Contains("was not computed", Page(Report.Of(result)));
        Assert.Null(JsonNode.Parse(result.ToJson())!["firmness"]);
    }

    private static string Page(Report report)
    {
        using var writer = new StringWriter();
        report.WriteHtml(writer);
        return writer.ToString();
    }

    private static AnalysisResult Analyse(string command, SignedNetwork network) =>
        command switch
        {
            "camps" => network.Camps(cancellationToken: Token),
            "assess" => network.Assess(cancellationToken: Token),
            "frustration" => network.Frustration(cancellationToken: Token),
            "modularity" => network.Modularity(cancellationToken: Token),
            "compare" => network.Compare(cancellationToken: Token),
            "test" => network.Test(cancellationToken: Token),
            _ => network.Info(),
        };
}
