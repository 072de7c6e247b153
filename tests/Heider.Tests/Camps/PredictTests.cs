namespace Heider.Tests;

public class PredictTests : Workspace
{
    [Fact]
    public void Pairs_keep_their_order_and_a_stranger_is_typical()
    {
        string file = Save("n.csv", PlantedCamps.Many(2, 30, 0.3, 0.3, 0.03, 1).Network);
        string pairs = Save("pairs.csv", "note;Target;Source\nx;40;2\ny;3;2\nz;=new;2\n");
        var outcome = Run("predict", file, pairs, "--json", "--table", PathOf("out.csv"));
        var rows = outcome.Json["predictions"]!.AsArray();
        Assert.Equal(["40", "3", "=new"], rows.Select(row => (string?)row!["target"]));
        Assert.InRange((double)rows[0]!["negative"]!, 0.9, 0.995);
        Assert.InRange((double)rows[1]!["negative"]!, 0.005, 0.1);
        Assert.InRange((double)rows[2]!["negative"]!, 0.45, 0.55);
        Assert.Contains("typical nodes, since the network lacks them: '=new'", outcome.Error);
        Assert.StartsWith("2,'=new,0.", File.ReadAllLines(PathOf("out.csv"))[3]);
    }

    [Fact]
    public void The_flipped_sign_is_the_surprise()
    {
        var rows = PlantedCamps.AllPairs(30).Select(pair => $"{pair.First},{pair.Second},{(pair.First % 2 == pair.Second % 2 && pair != (8, 4) ? 1 : -1)}");
        var json = Run("predict", Save("n.csv", string.Join('\n', rows)), "--json").Json;
        var surprise = Assert.Single(json["surprising"]!.AsArray())!;
        Assert.Equal(["4", "8"], new[] { (string?)surprise["source"], (string?)surprise["target"] }.Order());
        Assert.Equal(434 / 435.0, (double)json["accuracy"]!, 1e-9);
        Assert.InRange((double)json["auc"]!, 0.99, 1);
    }

    [Fact]
    public void Random_signs_cannot_be_predicted()
    {
        var network = PlantedCamps.WithRandomSigns(PlantedCamps.Sparse(300, 12, 2, 0, 1).Network, 0.4, 1);
        Assert.InRange(network.Predict(null, null, Token).Auc!.Value, 0.42, 0.55);
    }

    [Theory]
    [InlineData("a,a", "to itself")]
    [InlineData("a,b\nc", "line 2")]
    [InlineData("source,target", "no pairs")]
    public void Bad_pairs_are_refused(string rows, string cause) =>
        Run("predict", Save("n.csv", "a,b,1\nb,c,-1\nc,d,1\nd,e,1"), Save("pairs.csv", rows)).AssertRefused(cause);

    [Fact]
    public void Two_spellings_of_one_node_are_no_pair() =>
        Run("predict", Save("n.csv", "1,2,1\n2,3,-1\n3,4,1\n4,5,1"), Save("pairs.csv", "1,1.0")).AssertRefused("to itself");

    [Fact]
    public void An_arc_that_the_model_has_seen_is_told_from_its_reverse()
    {
        string file = Save("n.csv", "a,b,1\nb,c,-1\nc,d,1\nd,e,1");
        var outcome = Run("predict", file, Save("pairs.csv", "a,b\nb,a\nb,c"), "--directed");
        Assert.Contains("already has the sign of 2 pairs", outcome.Error);
    }

    [Fact]
    public void The_pairs_are_never_written_over()
    {
        string pairs = Save("pairs.csv", "Bakers,Coopers");
        Assert.Equal(2, Run("predict", Example("three-guilds.csv"), pairs, "--table", pairs).Code);
        Assert.Equal("Bakers,Coopers", File.ReadAllText(pairs));
    }

    // The reference is a logistic regression on the giver's and the receiver's shares of negative ties, and the returned arc.
    [Theory]
    [InlineData("alpha", 0.943)]
    [InlineData("otc", 0.952)]
    public void A_hidden_fifth_of_the_bitcoin_arcs_is_ranked_and_calibrated(string name, double reference)
    {
        string[][] rows = [.. File.ReadLines(Data($"as-saved/soc-sign-bitcoin{name}.csv")).Where(line => char.IsDigit(line[0])).Select(line => line.Split(','))];
        new Random(1).Shuffle(rows);
        var hidden = rows[..(rows.Length / 5)];
        var shown = SignedNetwork.Read(Save("n.csv", string.Join('\n', rows[hidden.Length..].Select(row => string.Join(',', row)))), new() { Directed = true });
        var result = shown.Predict(new() { Pairs = [.. hidden.Select(row => (row[0], row[1]))] }, null, Token);

        var ranked = result.Predictions.Zip(hidden, (pair, row) => (Chance: pair.Negative, IsNegative: row[2][0] == '-')).OrderBy(arc => arc.Chance).ToList();
        double negatives = ranked.Count(arc => arc.IsNegative);
        double wins = ranked.Index().Where(arc => arc.Item.IsNegative).Sum(arc => (double)arc.Index) - negatives * (negatives - 1) / 2;
        Assert.InRange(wins / negatives / (ranked.Count - negatives), reference, 1);
        foreach (var decile in ranked.Chunk(ranked.Count / 10 + 1))
        {
            double deviation = Math.Sqrt(decile.Sum(arc => arc.Chance * (1 - arc.Chance)));
            Assert.Equal(decile.Sum(arc => arc.Chance), decile.Count(arc => arc.IsNegative), 2 + 3 * deviation);
        }
    }
}
