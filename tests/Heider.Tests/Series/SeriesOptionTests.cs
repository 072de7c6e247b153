using Heider.Batches;

namespace Heider.Tests;

/// <summary>The order and names of a series, the identity of its nodes, and its known groups.</summary>
public class SeriesOptionTests : Workspace
{
    [Theory]
    [InlineData("S100 S101 S93", "", "S93 S100 S101")]
    [InlineData("S101 S100 S93", "", "S101 S100 S93")]
    [InlineData("S100 S101 S93", "--order given", "S100 S101 S93")]
    [InlineData("S101 S100 S93", "--order natural", "S93 S100 S101")]
    [InlineData("t0.15 t0.2", "", "t0.15 t0.2")]
    public void Files_that_a_shell_has_listed_are_put_in_their_natural_order(string given, string options, string order)
    {
        var files = given.Split(' ').Select(name => Save($"{name}.csv", "a,b,1\nb,c,-1"));
        var outcome = Batch([.. files, "--json", .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);
        Assert.Equal(order.Split(' '), outcome.Json["rows"]!.AsArray().Select(row => (string?)row!["name"]));
        Assert.Equal(given != order, outcome.Error.Contains("natural order", StringComparison.Ordinal));
    }

    [Fact]
    public void Groups_of_rows_are_in_their_natural_order()
    {
        string file = Save("waves.csv", "source,target,sign,wave\na,b,1,w10\nb,c,-1,w10\na,b,1,w2\nb,c,-1,w2");
        var rows = Batch(file, "--by", "wave", "--json").Json["rows"]!.AsArray();
        Assert.Equal(["w2", "w10"], rows.Select(row => (string?)row!["name"]));
    }

    [Theory]
    [InlineData("S93.graphml S104.graphml", "S93 S104")]
    [InlineData("senate_1990 senate_1991", "1990 1991")]
    [InlineData("house1 senate1", "house1 senate1")]
    [InlineData("a.b a.c", "a.b a.c")]
    public void Short_names_lack_what_all_share(string names, string shortened) =>
        Assert.Equal(shortened.Split(' '), SeriesNames.Shorten([.. names.Split(' ')]));

    [Theory]
    [InlineData("46-49 47-50 48-51 49-52 50-53", 4)]
    [InlineData("cow-1996-99 cow-1998-01 cow-2000-03", 2)]
    [InlineData("1946-49 1950-53", 1)]
    [InlineData("2001-01 2001-02 2001-03", 1)]
    [InlineData("2001-06 2002-06 2003-06x", 1)]
    [InlineData("1990-91 1991-92", 1)]
    [InlineData("S93 S94", 1)]
    public void Overlapping_windows_are_known_by_their_names(string names, int lag) =>
        Assert.Equal(lag, SeriesNames.LagWithoutOverlap(names.Split(' ')));

    [Fact]
    public void Overlapping_windows_are_said_not_to_be_independent()
    {
        string[] files = [Chamber("1990-93", swapsIds: false), Chamber("1992-95", swapsIds: false)];
        Assert.Contains("not independent", Batch(files).Prose);
        Assert.Contains("--lag 2", Batch(files).Prose);
    }

    [Fact]
    public void Namesakes_whose_ids_swap_are_left_out_or_followed_by_their_attributes()
    {
        string[] files = [Chamber("c1", swapsIds: false), Chamber("c2", swapsIds: true), "--json"];
        var plain = Batch(files);
        Assert.Equal("14 false []", StepOf(plain));
        Assert.Contains("c1, c2: Nodes that share a label are not followed", plain.Error);

        var identified = Batch([.. files, "--id", "name", "--id", "state"]);
        Assert.Equal("16 false []", StepOf(identified));
        Assert.Contains("4 of 6 tasks already done", identified.Error);
        Assert.Null(identified.Json["warnings"]);
        Assert.NotEqual((int)identified.Json["consensus"]!["Lee (s0)"]!, (int)identified.Json["consensus"]!["Lee (s1)"]!);
    }

    [Theory]
    [InlineData("--id", "party", "gives 8 nodes the identity")]
    [InlineData("--id", "seat", "not an attribute")]
    [InlineData("--known", "seat", "neither an attribute")]
    public void An_attribute_that_will_not_do_is_an_error_that_costs_no_figures(string flag, string name, string cause)
    {
        var outcome = Batch(Chamber("c1", swapsIds: false), Chamber("c2", swapsIds: true), flag, name);
        Assert.Equal(2, outcome.Code);
        Assert.Single(outcome.Error.Split('\n'), line => line.Contains(cause, StringComparison.Ordinal));
        Assert.StartsWith("Two camps in both networks.", outcome.Out);
    }

    [Fact]
    public void Known_groups_give_the_agreement_of_the_single_command_and_follow_their_file()
    {
        string file = Chamber("c1", swapsIds: false);
        Assert.Equal(1, (double)Batch(file, "--known", "party", "--json").Json["rows"]![0]!["knownAgreement"]!);
        foreach (string groups in (string[])["xyxyxx", "xxxyyy"])
        {
            string known = Save("k.csv", "node,group\n" + string.Concat(groups.Select((group, at) => $"m{at + 2},{group}\n")));
            Assert.Equal(
                (double)Run("camps", file, "--known", known, "--json").Json["known"]!["agreement"]!,
                (double)Batch(file, "--known", known, "--json").Json["rows"]![0]!["knownAgreement"]!,
                1e-12
            );
        }
    }

    [Fact]
    public void Known_groups_from_a_pipe_are_refused()
    {
        string script = "echo m2,x | dotnet \"$0\" batch \"$1\" --known /dev/stdin --out out";
        Execute(Program("sh"), "-c", script, ToolPath, Chamber("c1", swapsIds: false)).AssertRefused("not pipes");
    }

    [Fact]
    public void The_summary_counts_the_rows_that_it_leaves_out_and_merges_their_notes()
    {
        string rows = string.Concat(Enumerable.Range(1, 43).Select(year => $"a,b,1,{year}\nb,b,1,{year}\n"));
        var outcome = Batch(Save("n.csv", $"from,to,sign,year\n{rows}a,a,1,43\n"), "--by", "year");
        Assert.Contains("and 3 more networks", outcome.Out);
        string note = Assert.Single(outcome.Error.Split('\n'), line => line.Contains("self-loop", StringComparison.Ordinal));
        Assert.All(["1, 2, 3, 4 and 38 more: 1 self-loop", "Likewise in 43."], words => Assert.Contains(words, note));
    }

    private static string StepOf(Outcome outcome)
    {
        var step = outcome.Json["steps"]![0]!;
        return $"{step["shared"]} {step["changed"]} {step["switched"]!.ToJsonString()}";
    }

    private Outcome Batch(params string[] words) => Run(["batch", .. words, "--effort", "quick", "--out", PathOf("out")]);

    /// <summary>Two parties of eight, each with a member called Lee.</summary>
    private string Chamber(string name, bool swapsIds)
    {
        int Id(int member) => swapsIds && member < 2 ? 1 - member : member;
        var nodes = Enumerable.Range(0, 16)
            .Select(member =>
                $"node [ id {Id(member)} label \"{(member < 2 ? "Lee" : $"m{member}")}\" state \"s{member}\" party \"p{member % 2}\" ]"
            );
        var links = PlantedCamps.AllPairs(16)
            .Select(pair => $"edge [ source {Id(pair.First)} target {Id(pair.Second)} sign {1 - (pair.First + pair.Second) % 2 * 2} ]");
        return Save($"{name}.gml", $"graph [\n{string.Join('\n', nodes.Concat(links))}\n]");
    }
}
