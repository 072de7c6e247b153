namespace Heider.Tests;

/// <summary>Reading and writing as a C# program does it.</summary>
public class LibraryFileTests : Workspace
{
    private static readonly SignedNetwork Chain = SignedNetwork.FromLinks([("a", "b", 1), ("b", "c", -1)]);

    [Fact]
    public void The_library_reads_a_file_of_nodes()
    {
        var options = new ReadOptions { NodesFile = Save("nodes", "a\nb\nz") };
        string path = Save("n", "a,b,1\nb,c,-1");
        Assert.Equal("a|b|z: 0+1", Oracle.Describe(SignedNetwork.Read(path, options)));
        var refusal = Assert.Throws<InputException>(() => SignedNetwork.Read(path, options with { Nodes = ["a"] }));
        Assert.Contains("not both", refusal.Message);
    }

    [Theory]
    [InlineData("upload", "upload: ")]
    [InlineData("-", "standard input: ")]
    public void A_stream_goes_by_its_name_and_options_by_their_reader(string name, string place)
    {
        using var stream = new MemoryStream("a,b,1\nb,c,0"u8.ToArray());
        var refusal = Assert.Throws<InputException>(() => SignedNetwork.FromNamedStream(name, stream));
        Assert.StartsWith(place, refusal.Message);
        Assert.Contains("ReadOptions.Positive = 1", refusal.Message);
        Assert.DoesNotContain("--", refusal.Message);
    }

    [Fact]
    public void A_partition_keeps_its_names_and_notes()
    {
        var brought = Chain.ReadPartition(Save("p", "node,group\na,left\nb,right\nc,right\nx,left"));
        Assert.Equal(["right", "left"], brought.BlockNames);
        Assert.Contains("'x'", Assert.Single(brought.Notes));

        using var writer = new StringWriter();
        Export.PartitionTable(writer, Chain, brought.Partition);
        Assert.Equal("node,block\na,2\nb,1\nc,1\n", writer.ToString());
    }

    [Fact]
    public void A_partition_of_another_network_is_not_exported()
    {
        var other = Partition.FromGroups(["x", "y"]);
        var refusal = Assert.Throws<InputException>(() => Export.PartitionTable(TextWriter.Null, Chain, other));
        Assert.Contains("2 nodes and the network has 3", refusal.Message);
    }
}
