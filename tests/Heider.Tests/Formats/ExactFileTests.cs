using System.Text;
using System.Text.Json;

namespace Heider.Tests;

public class ExactFileTests : Workspace
{
    private const string Pair = """ "labels": ["a", "b"], "directed": false""";

    [Fact]
    public void Labels_are_taken_exactly_and_isolated_nodes_are_kept()
    {
        string[] labels = ["007", "7", "7.0", "NA", "'=x", "=x", " a", "a", "A", "two\nlines \"q\"", "é", "e\u0301"];
        string path = Write(Header(labels, directed: false), [(0, 1, 1), (4, 9, -1)]);
        var network = SignedNetwork.Read(path);
        Assert.Equal(labels.Order(StringComparer.Ordinal), network.Labels.Order(StringComparer.Ordinal));
        var partition = Run("frustration", path, "--json").Json["partition"]!;
        Assert.Equal((int)partition["007"]!, (int)partition["7"]!);
        Assert.NotEqual((int)partition["'=x"]!, (int)partition[labels[9]]!);
    }

    [Theory]
    [InlineData("")]
    [InlineData("--threshold 1.5")]
    [InlineData("--conflict sum --weighted")]
    [InlineData("--weighted --directed")]
    [InlineData("--pairs mutual")]
    [InlineData("--positive 2 --negative 0")]
    [InlineData("--negative 0.5 --giant")]
    public void The_rules_on_values_and_pairs_are_those_of_an_edge_list(string options)
    {
        var random = new Random(5);
        double[] values = [-3, -1, 0, 0.5, 1, 2, double.NaN];
        string[] labels = [.. Enumerable.Range(0, 9).Select(node => Invariant($"n{node}"))];
        (int Source, int Target, double Value)[] links =
            [.. Enumerable.Range(0, 70).Select(_ => (random.Next(9), random.Next(9), values[random.Next(7)]))];
        var rows = links.Select(link => Invariant($"n{link.Source},n{link.Target},{link.Value}\n").Replace("NaN", ""));
        string table = Save("links.csv", "source,target,weight\n" + string.Concat(rows));
        string exact = Write(Header(labels, directed: true), links);

        string[] flags = ["--json", .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)];
        foreach (var (command, key) in new[] { ("info", "reduction"), ("info", "network"), ("frustration", "partition") })
            Assert.Equal($"{Run([command, table, .. flags]).Json[key]}", $"{Run([command, exact, .. flags]).Json[key]}");
    }

    [Fact]
    public void An_undirected_link_goes_both_ways()
    {
        string path = Write(Pair, [(0, 1, -1)]);
        Assert.Equal(1, (int)Run("info", path, "--json", "--pairs", "mutual").Json["network"]!["negative"]!);
        Assert.Equal(2, (int)Run("info", path, "--json", "--directed").Json["network"]!["negative"]!);
    }

    [Fact]
    public void Words_go_through_the_rules_for_signs()
    {
        string header = """ "labels": ["a", "b", "c"], "directed": false, "words": ["buys", "sues"]""";
        string path = Write(header, [(0, 1, 0), (1, 2, 1), (0, 2, double.NaN)]);
        Run("info", path).AssertRefused("'buys' is not a sign");
        var network = SignedNetwork.Read(path, new() { Positive = ["buys"], Negative = ["sues"] });
        Assert.Equal("a|b|c: 0+1 1-2", Oracle.Describe(network));
        Assert.Contains(network.Notes, note => note.StartsWith("1 row", StringComparison.Ordinal));
    }

    [Fact]
    public void Attributes_serve_as_known_groups_and_as_a_partition()
    {
        string nodes = """ "labels": ["d", "c", "b", "a"], "directed": false, "attributes": {"block": [2, 2, 1, 1]}""";
        string path = Write(nodes, [(0, 1, 1), (2, 3, 1), (0, 2, -1), (1, 3, -1)]);
        Assert.Equal(1, (double)Run("frustration", path, "--json", "--known", "block").Json["known"]!["agreement"]!);

        string alone = Write(nodes, [], "partition.heider");
        Assert.Equal(0, (double)Run("score", path, alone, "--json").Json["frustration"]!);
        Assert.Equal(1, (double)Run("frustration", path, "--json", "--known", alone).Json["known"]!["agreement"]!);
    }

    [Theory]
    [InlineData(Pair, 2, 1, "names node 2")]
    [InlineData(Pair, -1, 1, "names node -1")]
    [InlineData(Pair, 1, double.PositiveInfinity, "infinite")]
    [InlineData(Pair + """, "words": ["+"]""", 1, 1, "names word 1")]
    [InlineData(Pair + """, "words": ["+", "-"]""", 1, 0.5, "names word 0.5")]
    [InlineData(Pair + """, "attributes": {"age": [1]}""", 1, 1, "1 values for 2 nodes")]
    [InlineData(Pair + """, "links": 0""", 1, 1, "goes on after")]
    [InlineData(Pair + """, "links": 9000000""", 1, 1, "cut short")]
    [InlineData(Pair + """, "links": -1""", 1, 1, "negative")]
    [InlineData(""" "labels": ["a", "a"], "directed": true""", 1, 1, "two nodes have the label 'a'")]
    [InlineData(""" "labels": ["a", ""], "directed": true""", 1, 1, "no name")]
    [InlineData(""" "labels": ["a", 2], "directed": true""", 1, 1, "header")]
    [InlineData(""" "labels": ["a", "\ud800"], "directed": true""", 1, 1, "header")]
    [InlineData(""" "labels": ["a", "b"]""", 1, 1, "lacks 'directed'")]
    public void A_faulty_file_is_refused(string header, int target, double value, string cause) =>
        Run("info", Write(header, [(0, target, value)])).AssertRefused(cause);

    [Fact]
    public void The_columns_of_a_table_are_chosen_and_told_to_a_program()
    {
        string columns = """
            "columns": [{"name": "year"}, {"name": "to", "words": ["7", "7"], "labels": ["7", "seven"]},
            {"name": "from"}, {"name": "tie", "words": ["friend", "enemy"]}]
            """;
        string path = WriteColumns(columns, [], [1990, 1991], [0, 1], [5, 5], [0, 1]);
        Assert.Equal("5|7|seven: 0+1 0-2", Oracle.Describe(SignedNetwork.Read(path)));
        Assert.Equal("[2,1]", Run("info", path, "--json", "--caller", "r").Json["ends"]!.ToJsonString());
        Assert.Null(Run("info", path, "--json").Json["ends"]);
    }

    [Fact]
    public void The_attributes_of_a_graph_are_chosen_and_a_lacking_weight_is_1()
    {
        string graph = """
            "labels": ["a", "b", "c", "d"], "directed": false,
            "columns": [{"name": "id"}, {"name": "weight", "lacking": [1]}]
            """;
        string path = WriteColumns(graph, [0, 0, 1, 1, 2, 2], [1, 2, 3], [-2, double.NaN, double.NaN]);
        Assert.Equal("a|b|c|d: 0+2 0-1", Oracle.Describe(SignedNetwork.Read(path)));
    }

    [Theory]
    [InlineData(""" "columns": [{"words": ["a"]}]""", "names word 1")]
    [InlineData(""" "columns": [{"words": ["a", "b"], "labels": ["a"]}]""", "header")]
    [InlineData(""" "columns": [{}, {}]""", "cut short")]
    [InlineData(""" "columns": [{}], "rowNames": true""", "no columns")]
    [InlineData(""" "columns": [{"words": ["a", "b"]}], "array": true""", "numbers alone")]
    [InlineData(""" "array": true""", "lacks 'columns'")]
    public void A_faulty_table_is_refused(string header, string cause) =>
        Run("info", WriteColumns(header, [], [0, 1])).AssertRefused(cause);

    [Fact]
    public void A_later_version_is_refused() =>
        Run("info", Save("later.heider", "heider-network 3\n{}\n")).AssertRefused("another version");

    /// <summary>A file's bytes, from the header's keys other than "links".</summary>
    internal static byte[] Bytes(string keys, (int Source, int Target, double Value)[] links) =>
        [
            .. Encoding.UTF8.GetBytes(Invariant($"heider-network 1\n{{\"links\": {links.Length}, {keys}}}\n")),
            .. links.SelectMany(link => BitConverter.GetBytes(link.Source)),
            .. links.SelectMany(link => BitConverter.GetBytes(link.Target)),
            .. links.SelectMany(link => BitConverter.GetBytes(link.Value)),
        ];

    private static string Header(string[] labels, bool directed) =>
        JsonSerializer.Serialize(new { labels, directed })[1..^1];

    private string WriteColumns(string keys, int[] ends, params double[][] columns)
    {
        string header = Invariant($"{{\"links\": {columns[0].Length}, {keys.ReplaceLineEndings(" ")}}}");
        byte[] bytes =
        [
            .. Encoding.UTF8.GetBytes($"heider-network 2\n{header}\n"),
            .. ends.SelectMany(BitConverter.GetBytes),
            .. columns.SelectMany(column => column).SelectMany(BitConverter.GetBytes),
        ];
        File.WriteAllBytes(PathOf("columns.heider"), bytes);
        return PathOf("columns.heider");
    }

    private string Write(string keys, (int Source, int Target, double Value)[] links, string name = "network.heider")
    {
        File.WriteAllBytes(PathOf(name), Bytes(keys, links));
        return PathOf(name);
    }
}
