using System.IO.Compression;
using System.Text.RegularExpressions;

namespace Heider.Tests;

/// <summary>The files in tests/cases/reading, each with the outcome that cases.tsv gives it.</summary>
public partial class ReadingCaseTests : Workspace
{
    private static readonly string[] Counts = ["nodes", "positive", "negative"];

    private static readonly Dictionary<string, Dictionary<string, string>> Cases = ReadCases();

    private static readonly Dictionary<string, Remedy> Remedies = new()
    {
        ["missing-code-column.csv"] = new("--sign", "--sign tie --positive close --negative hostile", null, "5 4 2"),
        ["konect-dynamic.tsv"] = new("--sign 3", "--sign 3", null, "5 3 2"),
        ["konect-cut-short.tsv"] = new("remove the line", "", KeepLines(lines => [lines[0], .. lines[2..]]), "6 4 2"),
        ["xlsx-formulas-without-values.xlsx"] = new("write plain values", "", WithPlainValues, "5 4 3"),
        ["graph-signs-in-colour.graphml"] =
            new("--sign color", "--sign color --positive darkgreen --negative red", null, "7 7 3"),
        ["two-kinds-of-id.csv"] = new("--two-mode", "--two-mode", null, "11 15 9"),
        ["unknown-arrow-in-middle.txt"] = new("--negative", "--positive=-> --negative=-*", null, "7 3 9"),
        ["unknown-sign-words-beside-weight.csv"] =
            new("--sign relation", "--sign relation --positive supports --negative opposes", null, "5 3 4"),
        ["gephi.gdf"] = new("below 'edgedef>'", "", KeepLines(lines => lines[9..]), "7 7 7"),
    };

    public static TheoryData<string> Files => [.. Cases.Keys];

    /// <summary>A file that must be refused needs a remedy.</summary>
    public static TheoryData<string> Remedied =>
        [.. Cases.Keys.Where(file => Cases[file]["outcome"] == "ask").Union(Remedies.Keys)];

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

    [Theory]
    [MemberData(nameof(Remedied))]
    public void The_remedy_in_a_refusal_gives_the_right_network(string file)
    {
        var (advice, options, edit, counts) = Remedies[file];
        Run("info", Case(file)).AssertRefused(advice);
        string mended = edit is null ? Case(file) : edit(this, Case(file));
        var json = Run(["info", mended, "--json", .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)]).Json;
        Assert.Equal(counts, string.Join(' ', Counts.Select(count => json["network"]![count])));
    }

    internal static string Case(string name) => Path.Combine(Repository, "tests", "cases", "reading", name);

    private static Dictionary<string, Dictionary<string, string>> ReadCases()
    {
        var lines = File.ReadLines(Case("cases.tsv")).Select(line => line.Split('\t')).ToList();
        return lines.Skip(1).Select(cells => lines[0].Zip(cells).ToDictionary()).ToDictionary(row => row["file"]);
    }

    private static Func<Workspace, string, string> KeepLines(Func<string[], string[]> kept) =>
        (workspace, file) => workspace.Save("mended.txt", string.Join('\n', kept(File.ReadAllLines(file))));

    private static string WithPlainValues(Workspace workspace, string file)
    {
        string copy = workspace.PathOf("mended.xlsx");
        using var book = ZipFile.OpenRead(file);
        var parts = book.Entries.Select(entry =>
        {
            using var reader = new StreamReader(entry.Open());
            return (entry.FullName, Formula().Replace(reader.ReadToEnd(), "<v>${minus}1</v>"));
        });
        File.WriteAllBytes(copy, Samples.Zip([.. parts]));
        return copy;
    }

    [GeneratedRegex(@"<f>SIGN\((?<minus>-?)3\)</f><v></v>")]
    private static partial Regex Formula();

    /// <summary>What a refusal advises, the options and the edit that follow it, and the counts that result.</summary>
    private sealed record Remedy(string Advice, string Options, Func<Workspace, string, string>? Edit, string Counts);
}
