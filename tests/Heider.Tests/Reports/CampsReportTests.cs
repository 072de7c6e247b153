using System.Xml.Linq;
using Heider.Analyses;
using Heider.Output;
using Heider.Reports;

namespace Heider.Tests;

public class CampsReportTests : Workspace
{
    private static readonly SignedNetwork Planted = PlantedNetwork.Blocks([20, 15], (0.6, 0.04), (0.04, 0.6), 1).Network;

    [Fact]
    public void An_assessment_opens_with_the_camps_and_names_the_block_model_later()
    {
        var result = Planted.Assess(new() { Seed = 1 }, cancellationToken: Token);
        var page = Body(result);
        Assert.StartsWith("Two camps, of 20 and 15 nodes", page.Element("h1")!.Value);

        var heading = page.Elements("h2").Single(title => title.Value == "The paper's block model");
        Assert.Equal(CampWords.BlockModel(result.Fit, result.Network), heading.ElementsAfterSelf("p").First().Value);
        Assert.DoesNotContain(heading.ElementsBeforeSelf(), element => element.Value.Contains("these blocks", StringComparison.Ordinal));
    }

    [Fact]
    public void Without_camps_the_block_model_gives_the_headline()
    {
        var result = Planted.Assess(new() { Seed = 1, Criterion = Criterion.Icl }, cancellationToken: Token);
        Assert.StartsWith("Strongly balanced", Body(result).Element("h1")!.Value);
        Assert.Equal(["criterion", "matrix", "network"], Report.Of(result).Figures.Keys.Order());
    }

    [Fact]
    public void The_node_that_fits_least_heads_the_list()
    {
        // Node 0 befriends three of its enemies.
        var links =
            from a in Enumerable.Range(0, 16)
            from b in Enumerable.Range(0, a)
            let friends = a < 9 == b < 9 || (b == 0 && a > 12)
            select (Invariant($"n{a}"), Invariant($"n{b}"), friends ? 1.0 : -1.0);
        var page = Body(SignedNetwork.FromLinks(links).Camps(new() { Seed = 1, Blocks = 2 }, cancellationToken: Token));
        Assert.Equal(["n0", "1", "99%", "3 of 15"], FirstRow(page, "Nodes with the most misplaced links"));
        Assert.Equal(["between 1 and 2", "3", "60", "4.8%"], FirstRow(page, "Cells least like camps"));
    }

    [Fact]
    public void Where_there_are_no_camps_no_link_is_called_misplaced()
    {
        var page = Body(PlantedNetwork.Random(40, 0.1, 0.1, 1).Network.Camps(new() { Seed = 1 }, cancellationToken: Token));
        Assert.StartsWith("No ", page.Element("h1")!.Value);
        Assert.DoesNotContain("misplaced", page.Value, StringComparison.OrdinalIgnoreCase);
    }

    [Fact]
    public void The_chosen_number_of_blocks_is_charted_at_exactly_zero()
    {
        for (int seed = 1; seed <= 8; seed++)
        {
            var network = PlantedNetwork.Blocks([20, 15, 10], (0.6, 0.05), (0.05, 0.5), seed).Network;
            var fit = network.Assess(new() { Seed = 1, Criterion = Criterion.Icl }, cancellationToken: Token).Fit;
            Assert.Contains((fit.Partition.BlockCount, 0.0), CriterionFigure.ScoresNear(fit).Points);
        }
    }

    [Theory]
    [InlineData("camps")]
    [InlineData("assess")]
    [InlineData("compare")]
    public void Outcasts_are_shown_by_their_negativity_and_no_link_is_called_misplaced(string command)
    {
        string file = Path.Combine(Repository, "tests", "cases", "camps", "outcasts.csv");
        Assert.Equal(0, Run(command, file, "--effort", "quick", "--report", PathOf("r.html")).Code);
        var page = Body(File.ReadAllText(PathOf("r.html")));
        string[] headings = [.. page.Elements("h2").Take(3).Select(heading => heading.Value)];
        Assert.Equal(
            ["The most negative nodes", "How well are hidden signs predicted?", "How strong is the evidence against chance?"],
            headings
        );
        Assert.Contains($"above all {FirstRow(page, "The most negative nodes")[0]},", page.Element("h1")!.Value);
        Assert.Contains("ordered by negativity", page.Value);
        Assert.DoesNotContain("misplaced:", page.Value);
        Assert.DoesNotContain("of the pattern", page.Value);
    }

    [Fact]
    public void The_figure_and_the_legend_ask_camps_for_the_same_gain()
    {
        // Every tie of the first 40 nodes is negative, so 2% of what negativity saves is far above ln 100.
        var links = PlantedCamps.AllPairs(120).Select(pair => ($"n{pair.First}", $"n{pair.Second}", Math.Min(pair.First, pair.Second) < 40 ? -1.0 : 1));
        var result = SignedNetwork.FromLinks(links).Camps(new() { Effort = Effort.Quick, Blocks = 2 }, null, Token);
        double needed = 0.02 * (result.Check!.Loss.Base - result.Check.Loss.Negativity);
        Assert.InRange(needed, 50, 100);
        string page = Body(result).Value;
        Assert.Contains(Invariant($"{needed:F1} needed"), page);
        Assert.Contains(Invariant($"they need at least {needed:F1}."), page);
    }

    [Fact]
    public void A_directed_report_tells_who_gives_from_who_draws()
    {
        var arcs =
            from a in Enumerable.Range(0, 30)
            from b in Enumerable.Range(0, 30)
            where a != b && (a + b) % 2 == 1 == a < b
            select Invariant($"n{a},n{b},{(a < 3 || b > 26 ? -1 : 1)}");
        File.WriteAllLines(PathOf("arcs.csv"), ["source,target,sign", .. arcs]);
        Assert.Equal(0, Run("camps", PathOf("arcs.csv"), "--directed", "--report", PathOf("r.html")).Code);
        var page = Body(File.ReadAllText(PathOf("r.html")));
        Assert.Matches("^n[012]$", FirstRow(page, "Who gives negative arcs")[0]);
        Assert.Matches("^n2[789]$", FirstRow(page, "Who draws negative arcs")[0]);
        Assert.Superset(new HashSet<string> { "Gives", "Draws" }, ColumnsOfNodes(page).ToHashSet());
    }

    [Fact]
    public void Undecided_camps_are_shown_as_what_they_would_be()
    {
        var found = Planted.Camps(new() { Seed = 1 }, cancellationToken: Token);
        var headline = new Headline(CampAnswer.Undecided, CampVerdict.None, CampVerdict.None) { Groups = [found.Leading] };
        var page = Body(
            new CampsResult(Planted, found.Options, found.Readings, headline)
            {
                Weighings = found.Weighings,
                Check = found.Check,
                Gives = found.Gives,
                Draws = found.Draws,
            }
        );
        Assert.Contains("would-be camp 2: 15 nodes", page.Value);
        Assert.Contains("Would-be camp", ColumnsOfNodes(page));
        Assert.DoesNotContain("misplaced", page.Value, StringComparison.OrdinalIgnoreCase);
    }

    [Fact]
    public void A_wrong_sign_is_surprising_and_a_friendless_node_is_unattached()
    {
        var links =
            from a in Enumerable.Range(0, 21)
            from b in Enumerable.Range(0, a)
            let friends = a < 20 && a < 10 == b < 10 && (a, b) != (1, 0)
            where a < 20 || b is 3 or 4 or 5 or 15
            select (Invariant($"n{a}"), Invariant($"n{b}"), friends ? 1.0 : -1.0);
        var page = Body(SignedNetwork.FromLinks(links).Camps(new() { Seed = 1, Blocks = 2 }, cancellationToken: Token));
        var surprising = page.Elements("h3").Single(title => title.Value == "The most surprising links").ElementsAfterSelf("div").First();
        Assert.Matches("(n0n1|n1n0)negative", surprising.Value);
        Assert.Contains("Unattached", ColumnsOfNodes(page));
    }

    private static IEnumerable<string> ColumnsOfNodes(XElement page) =>
        page.Descendants("thead").Single().Descendants("th").Select(heading => heading.Value);

    private static string[] FirstRow(XElement page, string title)
    {
        var heading = page.Descendants().First(element => element.Name.LocalName is "h2" or "h3" && element.Value == title);
        return [.. heading.ElementsAfterSelf().Descendants("tr").ElementAt(1).Elements().Select(cell => cell.Value)];
    }

    private static XElement Body(AnalysisResult result)
    {
        using var writer = new StringWriter();
        Report.Of(result).WriteHtml(writer);
        return Body(writer.ToString());
    }

    private static XElement Body(string html)
    {
        int start = html.IndexOf("<main>", StringComparison.Ordinal);
        int end = html.IndexOf("</main>", StringComparison.Ordinal) + "</main>".Length;
        return XElement.Parse(html[start..end]);
    }
}
