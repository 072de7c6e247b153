using System.Text.Json.Nodes;

namespace Heider.Tests;

public class CorrelationTests : Workspace
{
    private static readonly string[] Grades =
        ["overwhelming", " to 1 ", "strong balance", "weak balance", "ly balanced:", "by guessing", "than chance"];

    private static string Noise => CampCase("noise-correlations.csv");

    [Theory]
    [InlineData("camps")]
    [InlineData("assess")]
    [InlineData("compare")]
    [InlineData("test")]
    public void Bare_correlations_get_no_grade(string command)
    {
        string file = Save("r.csv", Matrix(Correlations(12, 40, loading: 1)));
        var outcome = Run(command, file);
        Assert.Contains("correlations of noise look", outcome.Prose);
        Assert.Contains("--observations", outcome.Prose);
        Assert.Contains("--from series", outcome.Prose);
        Assert.All(Grades, grade => Assert.DoesNotContain(grade, outcome.Prose));
        Assert.DoesNotMatch("merged|self-loop", outcome.Error);

        var json = Run(command, file, "--json").Json;
        Assert.True((bool)json["dependentTies"]!);
        if (command is "assess" or "compare")
            Assert.True((bool)json["camps"]!["dependentTies"]!);
    }

    [Theory]
    [InlineData("camps")]
    [InlineData("assess")]
    [InlineData("compare")]
    public void The_explanation_gives_a_package_its_own_keywords(string command)
    {
        var json = Run(command, Save("r.csv", Matrix(Correlations(12, 40, loading: 1))), "--json", "--caller", "python").Json;
        Assert.Contains("with observations=", (string?)(json["camps"] ?? json)["explanation"]);
    }

    [Fact]
    public void Predicting_bare_correlations_is_said_to_be_no_test() =>
        Assert.Matches("no test here.*--observations", Run("predict", Save("r.csv", Matrix(Correlations(12, 40, loading: 1)))).Prose);

    [Fact]
    public void Reports_and_batches_give_no_grade_either()
    {
        string file = Save("r.csv", Matrix(Correlations(12, 40, loading: 1)));
        Assert.Equal(0, Run("assess", file, "--report", PathOf("r.html")).Code);
        string page = File.ReadAllText(PathOf("r.html"));
        Assert.Contains("--observations", page);
        Assert.All(Grades, grade => Assert.DoesNotContain(grade, page));

        string[] batch = ["batch", file, "--out", PathOf("out")];
        Assert.StartsWith("1 network: 1 of untested correlations.", Run(batch).Out);
        Assert.True((bool)Run([.. batch, "--json"]).Json["dependentTies"]!);
    }

    [Theory]
    [InlineData(40, "1", 3, 0)]
    [InlineData(40, "0", 2, 0)]
    [InlineData(40, "", 1, 0)]
    [InlineData(40, "1", 3, 0.4)]
    [InlineData(200, "0", 8, 0.3)]
    public void Correlations_are_recognised_however_they_are_cut(int nodes, string diagonal, int digits, double least)
    {
        var values = Correlations(nodes, 15);
        var options = new ReadOptions { Threshold = least };
        Assert.True(SignedNetwork.Read(Save("m.csv", Matrix(values, diagonal, digits)), options).HasDependentTies);
        Assert.True(SignedNetwork.Read(Save("e.csv", Pairs(values)), options).HasDependentTies);
    }

    [Fact]
    public void Each_group_of_a_batch_is_recognised_and_tested_alone()
    {
        string Year(int year) => Pairs(Correlations(12, 40 + year, loading: 1), $",{year}");
        string file = Save("e.csv", "source,target,weight,year\n" + Year(1) + Year(2));
        string[] batch = ["batch", file, "--by", "year", "--threshold", "0.5"];
        Assert.Contains("2 of untested correlations", Run([.. batch, "--out", PathOf("a")]).Out);
        var tested = Run([.. batch, "--out", PathOf("b"), "--observations", "40", "--json"]).Json;
        Assert.False((bool)tested["dependentTies"]!);
    }

    [Fact]
    public void Ratings_within_one_keep_their_grade()
    {
        var random = new Random(1);
        var ratings = new double[20, 20];
        for (int row = 0; row < 20; row++)
        {
            for (int column = 0; column < row; column++)
                ratings[row, column] = ratings[column, row] = (row % 2 == column % 2 ? 1 : -1) * random.NextDouble();
        }
        var json = Run("camps", Save("m.csv", Matrix(ratings)), "--json").Json;
        Assert.False((bool)json["dependentTies"]!);
        Assert.Contains("overwhelming", (string?)json["explanation"]);

        // Weak and sparse weights are positive semi-definite too.
        string ring = string.Concat(Enumerable.Range(0, 20).Select(node => $"n{node},n{(node + 1) % 20},-0.1{node}\n"));
        Assert.False(SignedNetwork.Read(Save("ring.csv", ring)).HasDependentTies);
    }

    [Fact]
    public void Tested_noise_has_no_camps()
    {
        Assert.True(SignedNetwork.Read(Noise).HasDependentTies);
        var json = Run("camps", Noise, "--observations", "20", "--json").Json;
        Assert.Equal("none", (string?)json["verdict"]);
        Assert.False((bool)json["dependentTies"]!);
        Assert.Equal(0, Run("ties", Noise, "--observations", "20", "--out", PathOf("ties.csv")).Code);
    }

    [Fact]
    public void Tested_camps_are_the_same_from_a_matrix_and_a_list()
    {
        var values = Correlations(16, 100, loading: 1);
        JsonNode Camps(string text) => Run("camps", Save("r.csv", text), "--observations", "100", "--json").Json;
        var (matrix, list) = (Camps(Matrix(values)), Camps(Pairs(values)));
        Assert.Equal("strong", (string?)matrix["verdict"]);
        Assert.True(JsonNode.DeepEquals(matrix["network"], list["network"]));
        Assert.True(JsonNode.DeepEquals(matrix["membership"], list["membership"]));
    }

    [Fact]
    public void A_tested_tie_weighs_its_correlation()
    {
        string file = Save("r.csv", "a,b,-0.75\na,c,0.01\nb,c,0.02");
        var network = SignedNetwork.Read(file, new() { Observations = 50, Weighted = true });
        Assert.Equal((3, 1), (network.NodeCount, network.LinkCount));
        Assert.Equal(0.75, network.TotalWeight(1));
    }

    [Theory]
    [InlineData("a,b,1.5\nb,c,-0.2", "between -1 and 1")]
    [InlineData("a,b,1\nb,c,-1", "only signs")]
    [InlineData(",a,b,c\na,1,0.5,0.1\nb,0.4,1,0.2\nc,0.1,0.2,1", "symmetric")]
    [InlineData(",a,b,c\na,1,0.5,0.1\nb,0,1,0.2\nc,0.1,0.2,1", "symmetric")]
    [InlineData(",a,b,c\na,0.9,0.5,0.1\nb,0.5,0.7,0.2\nc,0.1,0.2,0.8", "diagonal")]
    public void Only_correlations_can_be_tested(string text, string cause) =>
        Run("info", Save("r.csv", text), "--observations", "30").AssertRefused("--observations", cause);

    [Theory]
    [InlineData("", "", 3, 200)]
    [InlineData("a,b,c\n", "", 3, 200)]
    [InlineData("date,a,b,c,d\n", "2020-01-{0},", 4, 28)]
    [InlineData("year,month,a,b,c\n", "2020,{0},", 3, 12)]
    [InlineData(",a,b,c,d,e,f,g,h,i,j\n", "{0},", 10, 12)]
    [InlineData("", "", 60, 30)]
    [InlineData("", "", 20, 30)]
    public void Series_are_not_read_as_links(string header, string lead, int columns, int times)
    {
        string file = Save("s.csv", header + RealRows(lead, columns, times));
        Run("info", file).AssertRefused("--from series");
    }

    [Fact]
    public void Links_with_real_numbers_are_still_links()
    {
        string series = Save("s.csv", RealRows("", 3, 50));
        Assert.Equal(0, Run("info", series, "--source", "1", "--target", "2", "--sign", "3").Code);
        Assert.Equal(0, Run("info", Save("m.csv", "i,j,sign,p,q\n" + RealRows("{0},1{0},", 3, 50))).Code);
        string codes = string.Concat(Enumerable.Range(0, 20).Select(node => $"40{node}.9,40{node + 1}.9,-0.{node}1\n"));
        Assert.Equal(21, SignedNetwork.Read(Save("c.csv", codes)).NodeCount);
    }

    private static string RealRows(string lead, int columns, int times)
    {
        var random = new Random(1);
        string Row(int time) =>
            lead.Replace("{0}", $"{time}")
            + string.Join(',', Enumerable.Range(0, columns).Select(_ => Invariant($"{random.NextDouble() - 0.5:F4}")));
        return string.Join('\n', Enumerable.Range(1, times).Select(Row));
    }

    /// <summary>Of noise, to which even nodes add a common series and odd nodes its opposite.</summary>
    private static double[,] Correlations(int nodes, int times, double loading = 0)
    {
        var random = new Random(times);
        double[] common = [.. Enumerable.Range(0, times).Select(_ => random.NextDouble())];
        double[] Standard(int node)
        {
            int side = node % 2 == 0 ? 1 : -1;
            double[] series = [.. common.Select(value => side * loading * value + random.NextDouble())];
            double mean = series.Average();
            double length = Math.Sqrt(series.Sum(value => (value - mean) * (value - mean)));
            return [.. series.Select(value => (value - mean) / length)];
        }
        double[][] all = [.. Enumerable.Range(0, nodes).Select(Standard)];
        var values = new double[nodes, nodes];
        for (int row = 0; row < nodes; row++)
        {
            for (int column = 0; column < nodes; column++)
                values[row, column] = all[row].Zip(all[column], (first, second) => first * second).Sum();
        }
        return values;
    }

    private static string Matrix(double[,] values, string diagonal = "1", int digits = 3)
    {
        var nodes = Enumerable.Range(0, values.GetLength(0));
        string Cell(int row, int column) =>
            row == column ? diagonal : Invariant($"{Math.Round(values[row, column], digits)}");
        string Row(int row) => $"v{row},{string.Join(',', nodes.Select(column => Cell(row, column)))}\n";
        return $"{string.Concat(nodes.Select(node => $",v{node}"))}\n{string.Concat(nodes.Select(Row))}";
    }

    private static string Pairs(double[,] values, string tail = "") =>
        string.Concat(
            from row in Enumerable.Range(0, values.GetLength(0))
            from column in Enumerable.Range(0, row)
            select Invariant($"v{row},v{column},{Math.Round(values[row, column], 3)}{tail}\n")
        );
}
