namespace Heider.Tests;

/// <summary>Lines of whole numbers take a short way through the reader. A blank at a line's end shuts that way.</summary>
public class NumberedLinksTests : Workspace
{
    private static readonly string[] OddLabels = ["007", "0", "00", "-3", "+4", "1.0", "9999999", "10000000", "99999999999", "x"];
    private static readonly string[] OddSigns = ["0", "-0", "+1", "01", "-1.5", "1e1", "-12345678", "−1"];
    private static readonly string[] OddLines = ["", "# 1 2 3", "% note"];
    private static readonly string[] BadLines = ["1", "1|2|maybe|5", "1|2|1|5|6|7", "1|2|--1|5", "1|2|\"1|5"];

    public static TheoryData<string, string> Dialects =>
        new() { { ",", "\n" }, { ",", "\r\n" }, { "\t", "\r" }, { " ", "\n" }, { ";", "\r\n" } };

    [Theory]
    [MemberData(nameof(Dialects))]
    public void Both_ways_give_the_same_network_and_notes(string delimiter, string ending)
    {
        for (int seed = 0; seed < 6; seed++)
        {
            var lines = Lines(new(seed), count: seed == 0 ? 20_000 : 600, dated: seed % 2 == 0);
            var options = new ReadOptions { Directed = seed % 3 == 1 };
            var quick = SignedNetwork.Read(Write(lines, delimiter, ending), options);
            var slow = SignedNetwork.Read(Write(lines, delimiter, " " + ending), options);
            Assert.Equal(Oracle.Describe(slow), Oracle.Describe(quick));
            Assert.Equal(slow.Reading!.Notes, quick.Reading!.Notes);
            Assert.Contains("007", quick.Labels);
            Assert.Contains("7", quick.Labels);
        }
    }

    [Theory]
    [MemberData(nameof(Dialects))]
    public void A_fault_after_many_plain_lines_is_named_with_its_line(string delimiter, string ending)
    {
        var random = new Random(1);
        foreach (string bad in BadLines)
        {
            var lines = Lines(random, count: 12_000, dated: true);
            int place = random.Next(6000, lines.Count);
            lines.Insert(place, bad);
            Run("info", Write(lines, delimiter, ending)).AssertRefused($"line {place + 1}");
        }
    }

    private static List<string> Lines(Random random, int count, bool dated)
    {
        string Sometimes(string[] odd, int usual) => random.Next(30) == 0 ? odd[random.Next(odd.Length)] : $"{usual}";
        string date = dated ? "|2020-01-31" : "";
        List<string> lines = [dated ? "source|target|sign|date" : "source|target|sign", $"7|007|1{date}"];
        while (lines.Count < count)
        {
            string source = Sometimes(OddLabels, random.Next(400));
            string target = Sometimes(OddLabels, random.Next(400));
            string sign = Sometimes(OddSigns, random.Next(-3, 4));
            lines.Add(random.Next(100) == 0 ? OddLines[random.Next(OddLines.Length)] : $"{source}|{target}|{sign}{date}");
        }
        return lines;
    }

    private string Write(List<string> lines, string delimiter, string ending) =>
        Save("n.txt", string.Join(ending, lines).Replace("|", delimiter, StringComparison.Ordinal));
}
