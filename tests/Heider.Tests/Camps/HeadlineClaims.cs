using System.Globalization;
using System.Text.RegularExpressions;
using Heider.Analyses;
using Heider.Output;

namespace Heider.Tests;

/// <summary>Reads the opening sentences as a user would, and holds each claim against the links themselves.</summary>
public partial class HeadlineClaims : Workspace
{
    private static readonly string[] Numbers = ["one", "two", "three", "four", "five", "six", "seven", "eight", "nine"];

    [Fact]
    public void Every_claim_of_the_headline_is_true_of_the_counts()
    {
        var forms = Enumerable.Range(0, 48).AsParallel().Select(seed =>
        {
            var result = AnyNetwork(seed).Camps(new() { Effort = Effort.Quick, Threads = 1 }, null, Token);
            Check(result);
            return result.Answer.ToString() + (result.Leading.Shape.Camps < result.Leading.Partition.BlockCount ? " and splinters" : "");
        });
        Assert.Superset(new HashSet<string> { "Camps", "Camps and splinters", "Negativity", "Leanings", "OtherGroups", "Nothing" }, forms.ToHashSet());
    }

    [Fact]
    public void Odds_that_fail_only_by_their_error_are_said_to()
    {
        var network = PlantedNetwork.Blocks([6, 5], (0.9, 0.1), (0.1, 0.9), 1).Network;
        var found = network.Camps(new() { Effort = Effort.Quick, Blocks = 2 }, null, Token).Strong!;
        var reading = found.AsLeanings(found.Weighing! with { Evidence = Math.Log(125), Error = 0.3 });
        var headline = Headline.ByEvidence(VerdictRule.Choose([reading.Weighing!], []));
        Assert.EndsWith(
            "120 to 1 over chance; a verdict needs 100 to 1 with twice the estimate's error to spare.",
            CampWords.Opening(new(network, new() { Blocks = 2 }, [reading], headline))[1]
        );
    }

    internal static void Check(CampsResult result)
    {
        var network = result.Network;
        string text = string.Join(' ', CampWords.Opening(result));
        var groups = result.Leading.Partition;
        var links = network.Links.Select(link => (First: groups.BlockOf(link.Source), Second: groups.BlockOf(link.Target), link.Sign)).ToList();
        int[] sizes = [.. Enumerable.Range(0, network.NodeCount).Where(node => network.Degree(node) > 0).CountBy(groups.BlockOf).Select(size => size.Value).OrderDescending()];
        bool claimsCamps = text.Contains("mostly positive inside and negative between", StringComparison.Ordinal);
        Assert.Equal(claimsCamps, result.Leading.Kind is CampVerdict.Strong or CampVerdict.Weak);
        Assert.False(!claimsCamps && result.Verdict is CampVerdict.Strong or CampVerdict.Weak, text);

        if (result.Leading.Kind != CampVerdict.None)
        {
            var named = Groups().Match(text);
            int count = Number(named.Groups[1].Value);
            int[] given = [.. Digits().Matches(named.Groups[2].Value).Select(size => Number(size.Value))];
            Assert.Equal(named.Groups[2].Value.Contains("to") ? [sizes[count - 1], sizes[0]] : given.Length == 1 ? sizes[..count].Distinct() : sizes[..count], given);
            var splinters = Splinters().Match(text);
            Assert.Equal((sizes[count..].Sum(), sizes.Length - count), splinters.Success ? (Number(splinters.Groups[1].Value), Number(splinters.Groups[2].Value)) : (0, 0));
            for (int camp = 1; claimsCamps && camp <= count; camp++)
            {
                Assert.True(links.Where(link => link.First == camp && link.Second == camp).Sum(link => link.Sign) > 0, text);
                Assert.True(links.Where(link => link.First == camp != (link.Second == camp)).Sum(link => link.Sign) < 0, text);
            }
        }
        if (claimsCamps)
            Assert.Equal(links.Count(link => link.First == link.Second != link.Sign > 0), Misfits().Match(text) is { Success: true } misfits ? Number(misfits.Groups[1].Value) : 0);
        if (Between().Match(text) is { Success: true } cell)
        {
            var (first, second) = (Number(cell.Groups[2].Value), Number(cell.Groups[3].Value));
            var between = links.FindAll(link => (link.First, link.Second) == (first, second) || (link.First, link.Second) == (second, first));
            Assert.Equal((Number(cell.Groups[1].Value), Number(cell.Groups[4].Value)), (between.Count(link => link.Sign > 0), between.Count(link => link.Sign < 0)));
        }
        if (Holders().Match(text) is { Success: true } holders)
        {
            var nodes = result.NegativeNodes.Givers.Nodes.ToHashSet();
            double Share(int sign) => 100 * network.Links.Where(link => link.Sign == sign).Average(link => nodes.Contains(link.Source) || nodes.Contains(link.Target) ? 1.0 : 0);
            Assert.Equal((nodes.Count, sizes.Sum()), (Number(holders.Groups[1].Value), Number(holders.Groups[2].Value)));
            Assert.Equal(Share(-1), Number(holders.Groups[3].Value), 1.0);
            Assert.Equal(Share(1), Number(holders.Groups[4].Value), 1.0);
            Assert.True(!text.Contains("a few nodes", StringComparison.Ordinal) || (4 * nodes.Count <= sizes.Sum() && Share(-1) > 50), text);
        }
    }

    // Groups of unlike sizes with any chances, from camps to noise, and some nodes without links.
    private static SignedNetwork AnyNetwork(int seed)
    {
        var random = new Random(seed);
        if (seed % 6 == 5)
            return UnequalNodes.Signs(UnequalNodes.Links(seed, 60, 120), UnequalNodes.Kinds[seed / 6 % 4], seed % 12 == 5 ? 0 : 1.5, seed).Network;
        int[] sizes = seed % 6 == 4 ? [40, 35, 30, 4, 3] : [.. Enumerable.Range(0, 2 + random.Next(3)).Select(_ => 3 + random.Next(35))];
        int[] groupOf = [.. sizes.SelectMany((size, group) => Enumerable.Repeat(group, size))];
        double[] noise = [.. Enumerable.Range(0, 25).Select(_ => random.NextDouble())];
        double Chance(int r, int s) =>
            (seed % 6) switch
            {
                0 => 0.3,
                1 => noise[5 * r + s],
                2 => r == s ? 0.03 : 0.35,
                _ => r == s ? 0.1 * noise[r] : 1 - 0.1 * noise[5 * r + s],
            };
        var pairs = PlantedCamps.AllPairs(groupOf.Length).Where(_ => random.NextDouble() < 0.6);
        var links = pairs.Select(pair => ($"n{pair.First}", $"n{pair.Second}", random.NextDouble() < Chance(groupOf[pair.First], groupOf[pair.Second]) ? -1.0 : 1));
        return SignedNetwork.FromLinks([.. links], ["alone", "apart"]);
    }

    private static int Number(string text) =>
        Array.IndexOf(Numbers, text.ToLowerInvariant()) is >= 0 and var place ? place + 1 : int.Parse(text, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"(\w+) (?:camp|group|leaning)s, of (.*?) nodes?")]
    private static partial Regex Groups();

    [GeneratedRegex(@"\d+")]
    private static partial Regex Digits();

    [GeneratedRegex(@"(\d+) nodes? in (\w+) splinter")]
    private static partial Regex Splinters();

    [GeneratedRegex(@"(\d+) links? \([\d.]+%\) do")]
    private static partial Regex Misfits();

    [GeneratedRegex(@"(\d+) ties between groups (\d+) and (\d+) are positive and (\d+) negative")]
    private static partial Regex Between();

    [GeneratedRegex(@"(\d+) of the (\d+) linked nodes (?:is|are) in (\d+)% of the negative ties, but (\d+)%")]
    private static partial Regex Holders();
}
