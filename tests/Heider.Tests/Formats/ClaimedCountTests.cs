using System.Text;

namespace Heider.Tests;

/// <summary>Memory follows what a file holds, not what its header claims.</summary>
public class ClaimedCountTests : Workspace
{
    private const string Coordinates = "%%MatrixMarket matrix coordinate real general\n";

    // One byte for each claimed node would be twenty times this.
    private const long Little = 2_000_000;

    public static TheoryData<string> WellFormed =>
        [
            Coordinates + "N N 1\n1 2 -1",
            "*Vertices N\n*Edges\n1 2 -1",
            "dl n=N format=edgelist1\ndata:\n1 2 -1",
            "N 1 001\n2 -1\n1 -1",
            "N 1\n0 1 -1",
        ];

    [Theory]
    [InlineData(Coordinates + "N N 5\n1 2 -1", "cut short")]
    [InlineData("%%MatrixMarket matrix array real symmetric\nN N\n0\n-1", "cut short")]
    [InlineData("*Vertices N\n*Matrix\n0 -1", "the matrix ends after 2")]
    [InlineData("*Vertices N\n*Edges\n1 2 -1\n3", "node number")]
    [InlineData("dl n=N\ndata:\n0 -1", "ends before")]
    [InlineData("dl n=N format=lowerhalf\ndata:\n0\n-1", "ends before")]
    [InlineData("dl n=N labels embedded\ndata:\na b", "ends before")]
    [InlineData("N 7 001\n2 -1\n1 -1", "promises 7 links")]
    [InlineData("N 7\n0 1 -1", "promises 7 links")]
    public void A_file_that_is_cut_short_costs_little_even_when_its_count_is_allowed(string text, string cause)
    {
        var options = new ReadOptions { Limits = new() { Nodes = 40_000_000 } };
        Assert.Contains(cause, CheapRefusal(() => Read(Claiming(40_000_000, text), options)));
    }

    [Theory]
    [MemberData(nameof(WellFormed))]
    [InlineData("dl nr=N nc=1 format=upperhalf\ndata:\n-1")]
    public void A_tiny_file_of_countless_isolates_is_refused_with_the_option_that_allows_it(string text) =>
        Assert.Contains("--max-nodes 4000000", CheapRefusal(() => Read(Claiming(40_000_000, text))));

    [Theory]
    [MemberData(nameof(WellFormed))]
    public void Many_isolates_are_read(string text)
    {
        var network = Read(Claiming(200_000, text));
        Assert.Equal((200_000, 0, 1), (network.NodeCount, network.PositiveCount, network.NegativeCount));
    }

    [Fact]
    public void The_named_option_does_allow_the_isolates()
    {
        string path = Save("n", Claiming(5_000_100, Coordinates + "N N 1\n1 2 -1"));
        Run("info", path).AssertRefused("--max-nodes 5000100");
        Assert.Equal(5_000_100, SignedNetwork.Read(path, new() { Limits = new() { Nodes = 5_000_100 } }).NodeCount);
    }

    [Fact]
    public void A_partition_that_claims_too_much_costs_little()
    {
        var network = Read("a,b,-1");
        string path = Save("p.clu", "*Vertices 40000000\n1\n2");
        Assert.Contains("promises 40000000 vertices and lists 2", CheapRefusal(() => network.ReadPartition(path)));
    }

    [Theory]
    [InlineData(1_048_576, "XFD")]
    [InlineData(2_000_000_000, "E")]
    [InlineData(9, "ZZZZZZ")]
    [InlineData(9000, "XFD")]
    public void A_stray_cell_in_a_far_corner_of_a_sheet_is_refused(int row, string column)
    {
        string path = SheetWith("</sheetData>", Invariant($"<row r=\"{row}\"><c r=\"{column}{row}\"><v>1</v></c></row></sheetData>"));
        Assert.Contains("stray cells", CheapRefusal(() => SignedNetwork.Read(path)));
    }

    [Fact]
    public void The_dimension_that_a_sheet_claims_is_ignored()
    {
        string path = SheetWith("<sheetData>", "<dimension ref=\"A1:XFD1048576\"/><sheetData>");
        Assert.Equal("a|b|c: 0+1 1-2", Oracle.Describe(SignedNetwork.Read(path)));
    }

    private static string Claiming(int nodes, string text) =>
        text.Replace("N", Invariant($"{nodes}"), StringComparison.Ordinal);

    private static SignedNetwork Read(string text, ReadOptions? options = null)
    {
        // Two lines of METIS are too few to tell it from an edge list.
        if (text.Contains(" 001\n", StringComparison.Ordinal))
            options = (options ?? new()) with { Format = FileFormat.Metis };
        return SignedNetwork.FromStream(new MemoryStream(Encoding.UTF8.GetBytes(text)), options);
    }

    private static string CheapRefusal(Func<object> read)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        var refusal = Assert.Throws<InputException>(read);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, Little);
        return refusal.MessageIn(OptionSpelling.CommandLine);
    }

    private string SheetWith(string original, string replacement)
    {
        byte[] book = Samples.Workbook(("ties", "a,b,1\nb,c,-1"));
        using var archive = new System.IO.Compression.ZipArchive(new MemoryStream(book));
        var parts = archive.Entries.Select(entry =>
        {
            using var reader = new StreamReader(entry.Open());
            return (entry.FullName, reader.ReadToEnd().Replace(original, replacement, StringComparison.Ordinal));
        });
        File.WriteAllBytes(PathOf("n.xlsx"), Samples.Zip([.. parts]));
        return PathOf("n.xlsx");
    }
}
