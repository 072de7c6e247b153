using Heider.Analyses;
using Heider.Core;

namespace Heider.Tests;

/// <summary>
/// The standard indices against published values, NumPy and closed forms, and sparse methods against dense.
/// </summary>
public class MeasuresTests : Workspace
{
    private static readonly MeasuresOptions Quick = new() { Effort = Effort.Quick };
    private static readonly MeasuresOptions Sparse = Quick with { DenseLimit = 0 };

    // Three tests hold something against each of these.
    private static readonly Lazy<MeasuresResult>[] Dense = Array.ConvertAll(MeasureNetworks.Varied, network =>
        new Lazy<MeasuresResult>(() => network.Measures(Quick, null, Token))
    );

    public static TheoryData<int> Networks => [.. Enumerable.Range(0, MeasureNetworks.Varied.Length)];

    [Fact]
    public void The_tribes_have_their_known_values()
    {
        var json = Run("measures", Data("clean/tribes.csv"), "--json").Json;
        Assert.Equal(0.8676471, (double)json["triangles"]!, 1e-7);
        Assert.Equal(0.3575761, (double)json["walks"]!, 1e-7);
        Assert.Equal(0.7586207, (double)json["frustrationIndex"]!, 1e-7);
        Assert.Equal(1.0402891, (double)json["algebraicConflict"]!, 1e-7);
        (string Node, string Key, double Value)[] known =
        [
            ("ALIKA", "localBalance", 0.719149),
            ("UHETO", "localBalance", 0.151384),
            ("MASIL", "pn", 1.223561),
            ("GAMA", "pn", 0.714519),
            ("GAVEV", "eigenvector", 1),
            ("GAHUK", "eigenvector", -0.954550),
        ];
        Assert.All(known, cell => Assert.Equal(cell.Value, (double)json["perNode"]![cell.Node]![cell.Key]!, 1e-6));
    }

    [Theory]
    [InlineData("t2", 180, 118)]
    [InlineData("t4", 211, 170)]
    public void Sampsons_transitive_triples_are_the_known_ones(string wave, int total, int balanced)
    {
        string file = Data($"labelled/sampson-{wave}.graphml.gz");
        var triples = Run("measures", file, "--directed", "--json").Json["transitiveTriples"]!;
        Assert.Equal((total, balanced), ((int)triples["total"]!, (int)triples["balanced"]!));
        Assert.Null(Run("measures", file, "--json").Json["transitiveTriples"]);
    }

    [Fact]
    public void Direction_tells_negative_ties_given_from_those_received()
    {
        string file = Save("arcs.csv", "source,target,sign\na,b,-1\na,c,-1\na,d,-1\nc,b,-1\nd,c,1\nb,a,1\nc,d,1\n");
        string table = Path.ChangeExtension(file, "table.csv");
        string[] keys = ["positiveIn", "positiveOut", "negativeIn", "negativeOut"];
        var nodes = Run("measures", file, "--directed", "--json").Json["perNode"]!;
        Assert.Equal([1, 0, 0, 3], keys.Select(key => (int)nodes["a"]![key]!));
        Assert.Equal([0, 1, 2, 0], keys.Select(key => (int)nodes["b"]![key]!));
        Assert.Null(Run("measures", file, "--json").Json["perNode"]!["a"]!["negativeIn"]);

        string text = Run("measures", file, "--directed", "--table", table).Prose;
        Assert.Contains("ties given: a (3 given, 0 received)", text);
        Assert.Contains("ties received: b (0 given, 2 received)", text);
        string[] rows = File.ReadAllLines(table);
        Assert.EndsWith(",eigenvector," + string.Join(',', keys), rows[0]);
        Assert.EndsWith(",1,0,0,3", rows[1]);
    }

    [Fact]
    public void Transitive_triples_match_a_count_over_all_ordered_triples()
    {
        const int Size = 25;
        var random = new Random(1);
        var signs = new int[Size, Size];
        var arcs = new List<Tie>();
        var nodes = Enumerable.Range(0, Size).ToList();
        foreach (var (a, b) in nodes.SelectMany(a => nodes.Where(b => b != a).Select(b => (a, b))))
        {
            signs[a, b] = random.Next(-1, 2);
            if (signs[a, b] != 0)
                arcs.Add(new(a, b, signs[a, b]));
        }
        var products = from a in nodes from b in nodes from c in nodes select signs[a, b] * signs[b, c] * signs[a, c];
        var network = MeasureNetworks.Of(Size, []).WithTies([.. arcs], weighted: false, directed: true);
        Assert.Equal(
            (products.LongCount(sign => sign != 0), products.LongCount(sign => sign > 0)),
            network.Measures(Quick, null, Token).TransitiveTriples
        );
    }

    [Fact]
    public void Every_value_matches_dense_NumPy()
    {
        NeedPython("scipy");
        string script = Path.Combine(Repository, "tests", "Heider.Tests", "Measures", "dense_measures.py");
        var files = MeasureNetworks.Varied.Select((network, at) => Save(Invariant($"{at}.csv"), network));
        var answers = Execute(Python, [script, .. files]).Json.AsArray();
        Assert.Equal(MeasureNetworks.Varied.Length, answers.Count);
        foreach (var (dense, answer) in Dense.Zip(answers))
        {
            double?[] Column(string key) => [.. answer![key]!.AsArray().Select(value => (double?)value)];
            var result = dense.Value;
            AssertClose([(double?)answer!["triangles"]], [result.Triangles.Value]);
            AssertClose([(double?)answer["walks"]], [result.Walks.Value], relative: true);
            AssertClose([(double?)answer["algebraicConflict"]], [result.AlgebraicConflict.Value]);
            AssertClose(Column("localBalance"), result.LocalBalance.Values, relative: true);
            AssertClose(Column("pn"), result.Pn.Values);
            AssertClose(Column("eigenvector"), result.Eigenvector.Values);
        }
    }

    [Theory]
    [MemberData(nameof(Networks))]
    public void The_sparse_methods_give_what_the_dense_ones_give(int number)
    {
        var network = MeasureNetworks.Varied[number];
        var dense = Dense[number].Value;
        var sparse = network.Measures(Sparse, null, Token);
        AssertClose([dense.Walks.Value], [sparse.Walks.Value], relative: true);
        AssertClose([dense.AlgebraicConflict.Value], [sparse.AlgebraicConflict.Value]);
        AssertClose(dense.LocalBalance.Values, sparse.LocalBalance.Values, relative: true);
        AssertClose(dense.Eigenvector.Values, sparse.Eigenvector.Values);
        Assert.All([sparse.Walks.Error, sparse.AlgebraicConflict.Error, sparse.LocalBalance.Error], Assert.Null);
    }

    [Theory]
    [MemberData(nameof(Networks))]
    public void With_little_work_allowed_estimates_hold_their_errors_and_gaps_are_named(int number)
    {
        var network = MeasureNetworks.Varied[number];
        var exact = Dense[number].Value;
        var plan = new MeasuresPlan(network, Sparse) { MostNodesInFull = 0, MostSteps = 60 };
        var rough = MeasuresAnalysis.Run(network, plan, new(Sparse));

        // Twice the stated error is four standard errors.
        double walks = exact.Walks.Value!.Value;
        Assert.Equal(walks, rough.Walks.Value!.Value, 2 * (rough.Walks.Error ?? 0) + 1e-6 * walks);
        var conflict = rough.AlgebraicConflict;
        Assert.Equal(exact.AlgebraicConflict.Value!.Value, conflict.Value!.Value, conflict.Error ?? 1e-6);
        foreach (var (truth, estimate) in exact.LocalBalance.Values.Zip(rough.LocalBalance.Values))
        {
            if (estimate is null)
                Assert.StartsWith("Left out for", rough.LocalBalance.Remark);
            else
                Assert.Equal(truth!.Value, estimate.Value, (rough.LocalBalance.Error ?? 1e-6) * truth.Value);
        }
    }

    [Fact]
    public void The_frustration_index_matches_all_splits_in_two()
    {
        for (int seed = 0; seed < 10; seed++)
        {
            var network = MeasureNetworks.Of(10, MeasureNetworks.Random(seed, 10, 0.6, 0.5));
            static int Side(int sides, int node) => 2 * ((sides >> node) & 1) - 1;
            int Misplaced(int sides) =>
                network.Links.Count(link => Side(sides, link.Source) * Side(sides, link.Target) != link.Sign);
            double index = 1 - 2.0 * Enumerable.Range(0, 1 << 10).Min(Misplaced) / network.Links.Count();
            Assert.Equal(index, network.Measures(null, null, Token).FrustrationIndex.Value!.Value, 1e-12);
        }
    }

    [Fact]
    public void Walks_that_overflow_a_double_are_kept_in_logarithms()
    {
        // A hostile clique has eigenvalues 1 − N and, N − 1 times, 1. Without signs they are negated.
        const int Size = 800;
        var result = MeasureNetworks.Of(Size, MeasureNetworks.Random(1, Size, 1, 1)).Measures(Quick, null, Token);
        double log = Math.Log(Size - 1) + 1 - (Size - 1);
        Assert.Equal(log, result.LogWalks!.Value, 0.01);
        Assert.Equal(Size - 2, result.AlgebraicConflict.Value!.Value, 1e-6);
        Assert.Contains("repeated", result.Eigenvector.Remark);
    }

    [Fact]
    public void What_is_undefined_is_null_with_its_reason()
    {
        var json = Run("measures", Save("pair.csv", "source,target,sign\na,b,-1"), "--json").Json;
        Assert.Null(json["triangles"]);
        Assert.Contains("no triangles", (string?)json["about"]!["triangles"]!["remark"]);
        Assert.Null(json["perNode"]!["a"]!["pn"]);
        Assert.Contains("singular", (string?)json["about"]!["pn"]!["remark"]);

        var twins = MeasureNetworks.Of(4, [(0, 1, 1), (2, 3, -1)]).Measures(null, null, Token);
        Assert.All(twins.Eigenvector.Values, Assert.Null);
        Assert.Contains("repeated", twins.ToText());

        var empty = MeasureNetworks.Of(3, []).Measures(null, null, Token);
        Assert.Contains("no links", empty.FrustrationIndex.Remark);
        Assert.Contains("no links", empty.Eigenvector.Remark);
    }

    [Fact]
    public void The_table_has_a_row_for_each_node_and_empty_cells_for_missing_values()
    {
        Assert.Equal(0, Run("measures", Save("n.csv", "source,target,sign\n=a,b,-1"), "--table", PathOf("t.csv")).Code);
        string[] lines = File.ReadAllLines(PathOf("t.csv"));
        Assert.Equal(3, lines.Length);
        Assert.Equal("node,positive,negative,localBalance,pn,eigenvector", lines[0]);
        Assert.StartsWith("'=a,0,1,1,,", lines[1]);
    }

    [Theory]
    [InlineData(0.8, 100, true)]
    [InlineData(0.8, 0, true)]
    [InlineData(0.2, 100, false)]
    [InlineData(0.2, 0, false)]
    public void A_negative_eigenvalue_of_greater_magnitude_is_remarked_on(double negative, int denseLimit, bool isGreater)
    {
        // The mean entry gives an eigenvalue near ±18, and the others lie within ±10.
        var network = MeasureNetworks.Of(60, MeasureNetworks.Random(1, 60, 0.5, negative));
        var result = network.Measures(new() { DenseLimit = denseLimit }, null, Token);
        Assert.Equal(isGreater, result.Eigenvector.Remark?.Contains("signnet", StringComparison.Ordinal) ?? false);
    }

    [Fact]
    public void A_batch_adds_the_indices_and_keeps_the_work_already_done()
    {
        string file = Example("harbour-feud.csv");
        string[] command = ["batch", file, "--null", "shuffle", "--samples", "3", "--out", PathOf("out"), "--json"];
        Assert.Null(Run(command).Json["rows"]![0]!["walks"]);
        string header = File.ReadLines(PathOf("out/table.csv")).First();

        var outcome = Run([.. command, "--measures"]);
        Assert.Contains("3 of 4 tasks already done", outcome.Error);
        var single = Run("measures", file, "--json").Json;
        Assert.All(["triangles", "walks", "frustrationIndex", "algebraicConflict"], key =>
            Assert.Equal((double)single[key]!, (double)outcome.Json["rows"]![0]![key]!)
        );

        // The check's columns come last, so that every released column keeps its place.
        const string check = ",answer,explained,explainedError,consensusAgreement";
        string longer = File.ReadLines(PathOf("out/table.csv")).First();
        Assert.All([header, longer], line => Assert.EndsWith(check, line));
        Assert.StartsWith($"{header[..^check.Length]},walks,", longer);
        Run("batch", file, Example("three-guilds.csv"), "--measures", "--out", PathOf("out"));
        Assert.Contains("Algebraic conflict", File.ReadAllText(PathOf("out/timeline.svg")));
    }

    [Fact]
    public void The_indices_of_a_batch_can_be_a_task_on_another_machine()
    {
        var options = new BatchOptions { Measures = true };
        var batch = new Batch([Example("harbour-feud.csv")], PathOf("out"), options);
        foreach (string key in batch.PendingTasks())
            Batch.RunTask(PathOf("out"), key, options, Token);
        Assert.Equal(SearchEnd.Completed, batch.Collect().End);
        Assert.NotNull(batch.Collect().Rows[0].Cells["walks"]);
    }

    private static void AssertClose(IEnumerable<double?> expected, IEnumerable<double?> actual, bool relative = false)
    {
        Assert.Equal(expected.Select(value => value is null), actual.Select(value => value is null));
        foreach (var (wanted, found) in expected.OfType<double>().Zip(actual.OfType<double>()))
            Assert.Equal(wanted, found, relative ? 1e-6 * wanted : 1e-6);
    }
}
