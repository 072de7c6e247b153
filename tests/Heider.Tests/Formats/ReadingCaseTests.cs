namespace Heider.Tests;

/// <summary>The files in tests/cases/reading, each with the outcome that cases.tsv gives it.</summary>
public class ReadingCaseTests : Workspace
{
    private static readonly string[] Counts = ["nodes", "positive", "negative"];

    private static readonly Dictionary<string, Dictionary<string, string>> Cases = ReadCases();

    public static TheoryData<string> Files => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Files))]
    public void A_file_is_read_or_refused_as_its_row_says(string file)
    {
        var row = Cases[file];
        var options = row["options"]
            .Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Select(word => File.Exists(Case(word)) ? Case(word) : word);
        var result = Run(["info", Case(file), "--json", .. options]);

        // A file's own name must not supply the word that its message has to hold.
        result = result with { Error = result.Error.Replace(Case(file), "", StringComparison.Ordinal) };
        if (row["outcome"] == "ask" || (row["outcome"] == "read-or-ask" && result.Code != 0))
        {
            result.AssertRefused(row["mentions"]);
            return;
        }

        var json = result.Json;
        Assert.Equal(Counts.Select(count => row[count]), Counts.Select(count => json["network"]![count]!.ToString()));
        if (row["outcome"] == "read-with-note")
            Assert.Contains(row["mentions"], string.Join(' ', json["notes"]!.AsArray()));
    }

    internal static string Case(string name) => Path.Combine(Repository, "tests", "cases", "reading", name);

    private static Dictionary<string, Dictionary<string, string>> ReadCases()
    {
        var lines = File.ReadLines(Case("cases.tsv")).Select(line => line.Split('\t')).ToList();
        return lines.Skip(1).Select(cells => lines[0].Zip(cells).ToDictionary()).ToDictionary(row => row["file"]);
    }
}
