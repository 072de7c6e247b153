using System.Text.Json.Nodes;
using Heider.Analyses;

namespace Heider.Tests;

/// <summary>Refits test the headline on camps, apart from the block model.</summary>
public class StabilityTests : Workspace
{
    [Fact]
    public void Clear_camps_survive_every_refit()
    {
        var stability = Run("assess", Example("three-guilds.csv"), "--stability", "4", "--json").Json["stability"]!;
        Assert.Equal(4, (int)stability["sameHeadline"]!);
    }

    [Fact]
    public void A_headline_that_needs_every_link_survives_no_refit()
    {
        // Camps of four and two, all linked, have the exact evidence 4.87. Without two links it is under ln 100 = 4.61.
        var network = PlantedNetwork.Blocks([4, 2], (1, 0), (0, 1), 1).Network;
        var result = network.Assess(new() { Stability = 10 }, null, Token);
        var stability = result.Stability!;
        Assert.Equal(CampVerdict.Strong, result.Camps!.Leading.Kind);
        Assert.Equal((10, 0), (stability.Refits, stability.SameHeadline));
        Assert.InRange(stability.SameVerdict, 1, 10);

        using var page = new StringWriter();
        Report.Of(result).WriteHtml(page);
        AssertInOrder(page.ToString(), "<h1>", "the headline survives 0 of 10", "<h2>", "model's verdict survives");
        AssertInOrder(
            result.ToText().Replace('\n', ' '),
            "the headline survives 0 of 10",
            "The block model of",
            Invariant($"block model's verdict survives {stability.SameVerdict} of 10")
        );
    }

    [Fact]
    public void A_headline_on_unequal_nodes_does_not_survive_as_one_on_chance()
    {
        // The signs are all positive, so every refit finds nothing. Neither answer has groups.
        var network = PlantedNetwork.Blocks([6], (1, 0), (1, 0), 1).Network;
        var options = new AssessOptions { Stability = 2 };
        var fit = network.Assess(new() { Criterion = Criterion.Icl }, null, Token).Fit;
        int? Survivals(CampAnswer answer)
        {
            var camps = new CampsResult(network, new(), [], new(answer, CampVerdict.None, CampVerdict.None));
            return Refits.Measure(network, camps, fit, options, new(options)).SameHeadline;
        }
        Assert.Equal((2, 0), (Survivals(CampAnswer.Nothing), Survivals(CampAnswer.Negativity)));
    }

    [Fact]
    public void Without_camps_only_the_block_model_is_counted()
    {
        var options = new AssessOptions { Stability = 2, Criterion = Criterion.Icl };
        var result = SignedNetwork.Read(Example("three-guilds.csv")).Assess(options, null, Token);
        var stability = JsonNode.Parse(result.ToJson())!["stability"]!.AsObject();
        Assert.Null(result.Stability!.SameHeadline);
        Assert.True(stability.TryGetPropertyValue("sameHeadline", out var same) && same is null);
        Assert.DoesNotContain("headline", result.ToText());
    }

    private static void AssertInOrder(string text, params string[] parts)
    {
        Assert.All(parts, part => Assert.Contains(part, text));
        Assert.Equal(parts, parts.OrderBy(part => text.IndexOf(part, StringComparison.Ordinal)));
    }
}
