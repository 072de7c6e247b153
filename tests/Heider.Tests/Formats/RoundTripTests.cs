using System.Text.Json;
using System.Text.RegularExpressions;

namespace Heider.Tests;

/// <summary>Random networks, written by R, pandas, NumPy, SciPy, NetworkX and igraph, and read again.</summary>
public partial class RoundTripTests : Workspace
{
    private const string RPackages = "stopifnot(c('igraph', 'jsonlite', 'Matrix') %in% .packages(all = TRUE))";

    private enum Fate
    {
        Read,
        Refused,
        WronglyRefused,
        Misread,
    }

    [Fact]
    public void Each_file_gives_its_network_or_a_refusal_with_the_right_cause() => RoundTrip(seed: 1, networks: 25);

    // Among so many, a few tables of up to four nodes look so like something else that the refusal names that.
    [Fact(Explicit = true)]
    public void Many_more_files_are_never_misread() => RoundTrip(seed: 3, networks: 250, causeMayErrUpTo: 4);

    private void RoundTrip(int seed, int networks, int causeMayErrUpTo = 0)
    {
        Write(Invariant($"{seed}"), Invariant($"{networks}"));
        var sources = Load<DrawnNetwork>("networks.json");
        WrittenFile[] files = [.. Load<WrittenFile>("python-files.json"), .. Load<WrittenFile>("r-files.json")];
        var fates = files.ToLookup(file => Judge(file, sources[file.Network], file.Options ?? new()));

        var output = TestContext.Current.TestOutputHelper!;
        foreach (var fate in Enum.GetValues<Fate>())
            output.WriteLine(Invariant($"{fate}: {fates[fate].Count()}"));
        var wronglyRefused = fates[Fate.WronglyRefused].Where(file => file.Labels.Length > causeMayErrUpTo);
        var faults = fates[Fate.Misread].Concat(wronglyRefused).Select(Describe).ToList();
        Assert.True(faults.Count == 0, string.Join('\n', faults));

        // Refusing is safe, so it must not become the way to pass. Only a small table can leave a doubt.
        var doubted = fates[Fate.Refused].Where(file => file.Refusal is null);
        Assert.Empty(doubted.Where(file => file.Labels.Length > 9).Select(Describe));
        Assert.InRange(fates[Fate.Read].Count(), 0.95 * files.Length, files.Length);
    }

    private void Write(string seed, string networks)
    {
        string rscript = Program("Rscript");
        NeedPython("igraph, networkx, numpy, openpyxl, pandas, scipy");
        bool hasPackages = Execute(rscript, "-e", RPackages).Code == 0;
        Assert.SkipUnless(hasPackages, "This test needs R's igraph, jsonlite and Matrix.");

        string scripts = Path.Combine(Repository, "tests", "writers");
        var python = Execute(Python, "-B", Path.Combine(scripts, "write.py"), seed, networks);
        Assert.True(python.Code == 0, python.Error);
        var r = Execute(rscript, Path.Combine(scripts, "write.R"), seed);
        Assert.True(r.Code == 0, r.Error);
    }

    /// <summary>A refusal has the right cause if following its advice leads to the source network.</summary>
    private Fate Judge(WrittenFile file, DrawnNetwork source, ReadOptions options)
    {
        try
        {
            var network = SignedNetwork.Read(PathOf(file.Name), options);
            return file.Refusal is null && file.Holds(network, source) ? Fate.Read : Fate.Misread;
        }
        catch (InputException refusal)
        {
            bool isRight = file.Refusal is { } cause
                ? refusal.Message.Contains(cause, StringComparison.Ordinal)
                : Advised(refusal.Message, options).Any(next => Judge(file, source, next) <= Fate.Refused);
            return isRight ? Fate.Refused : Fate.WronglyRefused;
        }
    }

    /// <summary>The options with one more setting, for each that a message offers.</summary>
    private static IEnumerable<ReadOptions> Advised(string message, ReadOptions options)
    {
        // The nodes come first or after an index, and the sign follows them.
        if (message.Contains("could each hold the signs", StringComparison.Ordinal) && options.Sign is null)
        {
            yield return options with { Sign = "3" };
            yield return options with { Sign = "4" };
        }
        if (message.Contains("the nodes could be in the columns", StringComparison.Ordinal) && options.Source is null)
        {
            yield return options with { Source = "1", Target = "2" };
            yield return options with { Source = "2", Target = "3" };
        }
        foreach (Match offer in Offer().Matches(message))
        {
            var property = typeof(ReadOptions).GetProperty(offer.Groups["option"].Value)!;
            var type = Nullable.GetUnderlyingType(property.PropertyType);
            if (type is not { IsEnum: true } || property.GetValue(options) is not null)
                continue;
            var advised = options with { };
            property.SetValue(advised, Enum.Parse(type, offer.Groups["value"].Value));
            yield return advised;
        }
    }

    private string Describe(WrittenFile file)
    {
        string path = PathOf(file.Name);
        var refusal = Record.Exception(() => SignedNetwork.Read(path, file.Options));
        string outcome = refusal?.Message ?? $"misread as {Oracle.Describe(SignedNetwork.Read(path, file.Options))}";
        return $"{file.Name}, {file.Writer}: {outcome}";
    }

    private T[] Load<T>(string name) =>
        JsonSerializer.Deserialize<T[]>(File.ReadAllText(PathOf(name)), JsonSerializerOptions.Web)!;

    [GeneratedRegex(@"ReadOptions\.(?<option>\w+) = (?<value>\w+)")]
    private static partial Regex Offer();
}
