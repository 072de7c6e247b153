using System.Globalization;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using Heider.Batches;
using Heider.Reports;

namespace Heider.Tests;

/// <summary>The figures and the page of a batch, on small planted series.</summary>
public class SeriesReportTests : Workspace
{
    private const string Mover = "<b>&\u0001mover";
    private const string Halves = "aaaaaaaabbbbbbbb";
    private const string OneMoved = "baaaaaaabbbbbbbb";
    private const string NoCamps = "aaaaaaaaaaaaaaaa";

    [Fact]
    public void The_timeline_tells_camps_from_none_and_joins_only_neighbours_with_camps()
    {
        var result = Series(new(), Halves, Halves, NoCamps, OneMoved, null, OneMoved);
        var timeline = Picture(result, "timeline");
        var axis = new SeriesAxis(result.Series, 64);
        double[] At(params int[] places) => Array.ConvertAll(places, place => Math.Round(axis.X(place), 2));

        Assert.Equal(At(0, 1, 3, 5), Part(timeline, "camps").Elements().Select(point => Number(point, "cx")));
        Assert.Equal(Palette.Ink, (string?)Part(timeline, "camps").Attribute("fill"));
        Assert.Equal("MLMM", string.Concat(Part(timeline, "joins").Attribute("d")!.Value.Where(char.IsLetter)));
        Assert.Contains($"d=\"M{Invariant($"{axis.X(2) - axis.Slot / 2:0.##}")} ", Part(timeline, "strip").ToString());
        string[] keys = ["no camps found", "the camps changed", "gap: no result"];
        Assert.All(keys, key => Assert.Contains(key, timeline.Value));

        // The only change lies across the network without camps.
        var change = Assert.Single(Part(timeline, "changes").Elements());
        Assert.StartsWith("From 2002 to 2004, 1 of 16 nodes moved", change.Value);

        var bars = Part(Picture(result, "flow"), "bars").Elements();
        var middles = bars.Select(bar => Math.Round(Number(bar, "x") + Number(bar, "width") / 2, 2));
        Assert.Equal(At(0, 1, 3, 5), middles.Distinct());
    }

    [Fact]
    public void The_flow_keeps_each_camps_place_and_names_who_moved_entered_and_left()
    {
        var result = Series(new(), Halves, OneMoved, "baaaaaa.bbbbbbbbbb");
        var flow = Picture(result, "flow");
        var lanes = Part(flow, "bars")
            .Elements()
            .Select(bar => ((string?)bar.Attribute("fill"), Math.Round(Number(bar, "y") + Number(bar, "height") / 2)));
        Assert.Equal(2, lanes.Distinct().Count());

        string moved = Assert.Single(Part(flow, "switched").Elements()).Value;
        Assert.Matches("^2001 to 2002: 1 moved from camp . to camp .: <b>&\uFFFDmover$", moved);
        Assert.Empty(Part(flow, "wavered").Elements());
        var turnover = Part(flow, "turnover").Elements().Select(wedge => wedge.Value.Split(": ", 2)[1]);
        Assert.Equal(["1 left afterwards: n7", "2 entered: n16 and n17"], turnover);

        string page = Page(result);
        Assert.DoesNotContain("<b>", page);
        Assert.DoesNotContain('\u0001', page);
        string[] parts =
            ["<h1>", "name=\"timeline\">", "name=\"flow\">", "Who moved", "The networks<", "was read<"];
        int[] places = Array.ConvertAll(parts, part => page.IndexOf(part, StringComparison.Ordinal));
        Assert.DoesNotContain(-1, places);
        Assert.Equal(places.Order(), places);
    }

    [Fact]
    public void A_node_that_is_torn_between_camps_is_not_drawn_as_a_sure_move()
    {
        var result = Series(new(), Halves, OneMoved);
        foreach (var camps in result.Rows.Select(row => row.Followed!))
        {
            var torn = camps.Members.Single(member => member.Node.Contains("mover", StringComparison.Ordinal));
            (torn.Chances[torn.Camp], torn.Chances[1 - torn.Camp]) = (0.55, 0.45);
        }

        var flow = Picture(result, "flow");
        Assert.Empty(Part(flow, "switched").Elements());
        Assert.Contains("1 may have moved", Assert.Single(Part(flow, "wavered").Elements()).Value);
    }

    [Fact]
    public void Leanings_are_followed_but_not_drawn_as_camps()
    {
        Series(new(), Halves, OneMoved);
        string stored = Directory
            .GetFiles(PathOf("out/tasks"))
            .First(file => File.ReadAllText(file).Contains("\"answer\"", StringComparison.Ordinal));
        var task = JsonNode.Parse(File.ReadAllText(stored))!;
        task["camps"]!["answer"] = "leanings";
        File.WriteAllText(stored, task.ToJsonString());
        var result = Series(new(), Halves, OneMoved);

        var timeline = Picture(result, "timeline");
        Assert.Single(Part(timeline, "camps").Elements());
        Assert.Single(Part(timeline, "leanings").Elements());
        Assert.Contains("the groups changed", timeline.Value);
        var flow = Picture(result, "flow");
        Assert.Equal(2, Part(flow, "bars").Elements().Count(bar => (string?)bar.Attribute("fill") == "#fff"));
        Assert.Contains("leanings only", flow.Value);
    }

    [Fact]
    public void A_lag_is_bracketed_in_rows_and_thins_the_flow()
    {
        var result = Series(new() { Lag = 2 }, Halves, Halves, OneMoved, OneMoved, OneMoved);
        var brackets = Part(Picture(result, "timeline"), "changes").Elements().ToList();
        var steps = brackets.Select(bracket => bracket.Value.Split(',')[0]);
        Assert.Equal(["From 2001 to 2003", "From 2002 to 2004"], steps);
        Assert.Equal(2, brackets.DistinctBy(bracket => bracket.Attribute("d")!.Value.Split(' ', 'v')[1]).Count());
        Assert.Contains("Only 3 of the 5 networks with camps are drawn", Page(result));
    }

    [Fact]
    public void Subjects_have_no_line_and_no_flow_but_a_consensus()
    {
        var result = Series(new() { Order = SeriesOrder.None }, Halves, Halves, OneMoved);
        Assert.Equal(["timeline"], Report.OfBatch(result).Figures.Keys);
        var timeline = Picture(result, "timeline");
        Assert.Empty(Parts(timeline, "joins"));
        Assert.Equal([3, 3], Parts(timeline, "camps").Select(points => points.Elements().Count()));
        Assert.Contains("mover (0.67)", Page(result));
    }

    [Fact]
    public void Groups_of_bare_correlations_are_not_drawn_as_camps()
    {
        static string Row(int a) =>
            string.Join(',', Enumerable.Range(0, 12).Select(b => a == b ? "1" : a < 6 == b < 6 ? "0.8" : "-0.6"));
        string matrix = string.Join('\n', Enumerable.Range(0, 12).Select(Row));
        var options = new BatchOptions { Effort = Effort.Quick, Order = SeriesOrder.None };
        var result = new Batch([Save("a.csv", matrix), Save("b.csv", matrix)], PathOf("out"), options).Run(null, Token);

        var timeline = Picture(result, "timeline");
        Assert.Contains("untested correlations", timeline.Value);
        Assert.DoesNotContain("camp", timeline.Value, StringComparison.OrdinalIgnoreCase);
        Assert.Contains("its commonest group", Page(result));
    }

    [Fact]
    public void Other_panels_come_on_request_and_only_if_they_vary()
    {
        string[] split = [Halves, "aaaaaaaabbbbcccc"];
        Assert.DoesNotContain("Number, k", Picture(Series(new(), split), "timeline").Value);
        Assert.Contains("Number, k", Picture(Series(new() { AllPanels = true }, split), "timeline").Value);

        var constant = Series(new() { AllPanels = true, Measures = true }, Halves, Halves);
        string texts = Picture(constant, "timeline").Value;
        string[] titles = ["Number, k", "relaxed", "Least F", "Index", "Algebraic"];
        Assert.All(titles, title => Assert.DoesNotContain(title, texts));
        Assert.Contains("Left out as constant or empty", Page(constant));
    }

    [Fact]
    public void Two_thousand_networks_give_small_figures_whose_ticks_keep_apart()
    {
        var few = Series(new(), Halves, OneMoved, NoCamps).Rows;
        var options = new BatchOptions();
        BatchRow Copy(int place) =>
            new(new(Invariant($"{1003 + place}"), "", "", null), [.. few[place / 100 % 3].Results], options);
        var result = new BatchResult("many", new(options), [.. Enumerable.Range(0, 2000).Select(Copy)]);

        var figures = Report.OfBatch(result).Figures;
        Assert.All(figures.Values, svg => Assert.InRange(svg.Length, 1000, 200_000));
        var ticks = Part(XElement.Parse(figures["flow"]), "ticks").Elements(Svg.Space + "text");
        Assert.Equal(["1200", "1400"], ticks.Take(2).Select(tick => tick.Value));
        Assert.Matches("Only [0-9]{2} of the 1400 networks with camps are drawn", Page(result));
    }

    private static XElement Picture(BatchResult result, string name) =>
        XElement.Parse(Report.OfBatch(result).Figures[name]);

    private static IEnumerable<XElement> Parts(XElement picture, string name) =>
        picture.Descendants().Where(part => (string?)part.Attribute("class") == name);

    private static XElement Part(XElement picture, string name) => Assert.Single(Parts(picture, name));

    private static double Number(XElement element, string name) => (double)element.Attribute(name)!;

    private static string Page(BatchResult result)
    {
        using var writer = new StringWriter(CultureInfo.InvariantCulture);
        Report.OfBatch(result).WriteHtml(writer);
        return writer.ToString();
    }

    /// <summary>Complete networks from 2001 on. A letter is a camp, a dot no node, and null an empty file.</summary>
    private BatchResult Series(BatchOptions options, params string?[] networks)
    {
        static string Label(int node) => node == 0 ? Mover : Invariant($"n{node}");
        string Write(string? camps, int place)
        {
            string Sign(int first, int second) => camps![first] == camps[second] ? "1" : "-1";
            var links = PlantedCamps
                .AllPairs(camps?.Length ?? 0)
                .Where(pair => camps![pair.First] != '.' && camps[pair.Second] != '.')
                .Select(pair => $"{Label(pair.First)},{Label(pair.Second)},{Sign(pair.First, pair.Second)}");
            string text = camps is null ? "" : string.Join('\n', links.Prepend("source,target,sign"));
            return Save(Invariant($"{2001 + place}.csv"), text);
        }
        var batch = new Batch(networks.Select(Write), PathOf("out"), options with { Effort = Effort.Quick });
        return batch.Run(null, Token);
    }
}
