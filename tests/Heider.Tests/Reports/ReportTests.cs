using System.Xml.Linq;
using Heider.Output;
using PuppeteerSharp;

namespace Heider.Tests;

public class ReportTests : Workspace
{
    private static readonly string[] Hostile = ["</script><b>x", "<img src=x>", "\"&amp;' <!--", "北京", "مصر", "🙂 Привет"];

    [Fact]
    public async Task The_report_works_offline_in_a_browser()
    {
        string chromium = Program("chromium");
        var camps = PlantedNetwork.Blocks([7, 5], (1, 0), (0, 1), 1).Network;
        string Label(int node) => Hostile.ElementAtOrDefault(node) ?? Invariant($"node {node}");
        string file = Save(
            "<i>'.csv",
            SignedNetwork.FromLinks(camps.Links.Select(link => (Label(link.Source), Label(link.Target), (double)link.Sign)))
        );
        Assert.Equal(0, Run("assess", file, "--report", PathOf("r.html")).Code);

        // Chromium refuses to start its sandbox as root.
        string[] flags =
        [
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-quic",
            .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
        ];
        await using var browser = await Puppeteer.LaunchAsync(
            new()
            {
                ExecutablePath = chromium,
                Args = flags,
                DefaultViewport = new() { Width = 375, Height = 2000 },
            }
        );
        var page = await browser.NewPageAsync();
        var problems = new List<string>();
        page.Console += (_, message) => problems.Add(message.Message.Text);
        page.PageError += (_, error) => problems.Add(error.Message);
        page.Request += (_, request) =>
            problems.AddRange(request.Request.Url.StartsWith("http", StringComparison.Ordinal) ? [request.Request.Url] : []);
        await page.SetOfflineModeAsync(true);
        await page.Client.SendAsync("Page.setDownloadBehavior", new { behavior = "allow", downloadPath = Folder });
        await page.GoToAsync(new Uri(PathOf("r.html")).AbsoluteUri);
        Task<string[]> Texts(string selector) =>
            page.EvaluateFunctionAsync<string[]>("s => [...document.querySelectorAll(s)].map(e => e.textContent)", selector);

        Assert.StartsWith("Two camps, of 7 and 5 nodes", Assert.Single(await Texts("h1")));
        Assert.Superset(Hostile.ToHashSet(), (await Texts("#nodes td")).ToHashSet());
        Assert.Empty(await Texts("img, b, i"));
        Assert.Equal(375, await page.EvaluateExpressionAsync<int>("document.documentElement.scrollWidth"));

        decimal[] corner = await page.EvaluateExpressionAsync<decimal[]>(
            "(box => [box.right - 4, box.top + 4])(document.querySelector('.plot path').parentNode.querySelector('path:last-of-type').getBoundingClientRect())"
        );
        await page.Mouse.MoveAsync(corner[0], corner[1]);
        Assert.Equal(
            $"{Hostile[2]} and node 9\nBetween camp 1 and camp 2: 0 positive and 35 negative links among 35 pairs",
            Assert.Single(await Texts("#tip"))
        );

        await page.TypeAsync("#search", "Camp 2");
        Assert.Equal(Enumerable.Range(7, 5).Select(Label).ToHashSet(), (await Texts("#nodes td:first-child")).ToHashSet());

        await page.EvaluateExpressionAsync("document.getElementById('search').value = ''");
        await page.TypeAsync("#search", "ПРИВ");
        Assert.Equal([Hostile[5]], await Texts("#nodes td:first-child"));

        await page.ClickAsync("[data-name=matrix] [data-save=png]");
        for (int waits = 0; waits < 600 && !File.Exists(PathOf("matrix.png")); waits++)
            await Task.Delay(50, Token);
        byte[] png = await File.ReadAllBytesAsync(PathOf("matrix.png"), Token);
        Assert.Equal("PNG"u8.ToArray(), png[1..4]);
        Assert.Equal(2240, png[18] * 256 + png[19]);
        Assert.Empty(problems);
    }

    [Theory]
    [InlineData("assess", 6)]
    [InlineData("camps", 4)]
    [InlineData("frustration", 2)]
    [InlineData("compare", 11)]
    public void Figures_are_svg_in_which_labels_stay_text(string command, int figures)
    {
        string file = Save(
            "n.csv",
            SignedNetwork.FromLinks(Hostile.Append("bell\u0007\uFFFF").Select((label, i) => (label, "hub", i % 2 - 0.5)))
        );
        Assert.Equal(0, Run(command, file, "--figures", PathOf("new/figures")).Code);
        Assert.Equal(
            figures,
            Directory.GetFiles(PathOf("new/figures")).Select(XElement.Load).Count(svg => svg.Name == "{http://www.w3.org/2000/svg}svg")
        );
        var titles = XElement
            .Load(PathOf("new/figures/network.svg"))
            .Descendants()
            .Where(element => element.Name.LocalName == "title")
            .Select(title => title.Value)
            .ToList();
        Assert.All(Hostile, label => Assert.Contains(titles, title => title.StartsWith($"{label}: ", StringComparison.Ordinal)));
    }

    [Fact]
    public void The_matrix_marks_every_link_twice_and_the_misplaced_ones_apart()
    {
        var network = PlantedNetwork.Blocks([60, 50], (0.2, 0.05), (0.02, 0.1), 1).Network;
        var partition = Partition.FromGroups(Enumerable.Range(0, 110).Select(node => node < 60));
        var plot = Reports
            .MatrixFigure.Draw(network, partition)
            .Picture.Elements()
            .Single(element => (string?)element.Attribute("class") == "plot");
        int Marks(string colour) =>
            plot.Elements()
                .Where(path => (string?)path.Attribute("stroke") == colour)
                .Sum(path => ((string)path.Attribute("d")!).Count(letter => letter == 'M'));
        var links = network.Links.CountBy(link => (link.Sign > 0, (link.Source < 60 == link.Target < 60) != link.Sign > 0)).ToList();
        Assert.Equal(4, links.Count);
        Assert.All(links, kind => Assert.Equal(2 * kind.Value, Marks(Reports.SignColours.Usual.Link(kind.Key.Item1, kind.Key.Item2))));
    }

    [Theory]
    [InlineData("assess")]
    [InlineData("camps")]
    [InlineData("frustration")]
    public void Degenerate_and_large_networks_get_a_small_whole_report(string command)
    {
        foreach (
            var network in new[]
            {
                PlantedNetwork.Random(2, 0, 0, 1),
                PlantedNetwork.Random(50, 0, 1, 1),
                PlantedNetwork.Random(800, 0, 0, 1),
                PlantedNetwork.Random(3000, 0.002, 0.006, 1),
            }
        )
        {
            Assert.Equal(0, Run(command, Save("n.csv", network.Network), "--effort", "quick", "--report", PathOf("r.html")).Code);
            string html = File.ReadAllText(PathOf("r.html"));
            Assert.InRange(html.Length, 5000, 600_000);
            Assert.DoesNotContain("NaN", html.Split("base64")[0]);
            Assert.Contains("--effort quick", html);
        }
    }

    [Fact]
    public void The_terminal_picture_says_the_same_without_colour()
    {
        var (network, planted) = PlantedNetwork.Blocks([6, 2], (1, 0), (0, 1), 1);
        var (plain, coloured) = (
            BlockPicture.Draw(network.Score(planted), colour: false),
            BlockPicture.Draw(network.Score(planted), colour: true)
        );
        Assert.Equal(("  1 ++++++++++++----", "  2 ------------++++"), (plain[0], plain[6]));
        Assert.NotEqual(plain, coloured);
        Assert.Equal(
            plain,
            coloured.Select(line =>
                string.Concat(
                    line.Split('\e').Select((part, i) => i == 0 ? part : part[(part.IndexOf('m', StringComparison.Ordinal) + 1)..])
                )
            )
        );
    }

    [Fact]
    public void Reproduce_writes_tables_figures_and_a_report()
    {
        File.Copy(Example("harbour-feud.csv"), PathOf("cow-1946-49.csv"));
        var result = Run("reproduce", "--out", PathOf("paper"), "--data", Folder, "--draws", "1", "--effort", "quick");
        Assert.Contains("tribes.csv", result.Error);
        Assert.Contains("cow-1946-49,18,94,7 [12]", File.ReadAllText(PathOf("paper/table-1.csv")));
        Assert.Equal(16, File.ReadAllLines(PathOf("paper/sweeps.csv")).Length);
        Assert.All(["report.html", "cow-1946-49-bic.svg", "time-density.svg"], name => Assert.True(File.Exists(PathOf($"paper/{name}"))));
    }
}
