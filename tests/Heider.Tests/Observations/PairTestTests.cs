using Heider.Core;
using Heider.Models;
using Heider.Reading;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Heider.Tests;

public class PairTestTests : Workspace
{
    public static TheoryData<string> Kinds => [.. ObservedTables.Kinds];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_ties_are_those_of_the_bare_formulas(string kind)
    {
        string script = Path.Combine(Data(".."), "tools", "ties.py");
        Assert.SkipUnless(File.Exists(script), "This test needs tools/ties.py beside the data.");
        NeedPython("scipy");
        var (table, options) = ObservedTables.Of(kind, kind == "memberships" ? 1.2 : kind is "votes" or "volatile" ? 0.7 : 0.4, 1);
        bool isSeries = options.From == ObservationKind.Series;
        string Cell(int node, int at) => table.Row(node)[at] is var value && double.IsNaN(value) ? "" : Invariant($"{value:R}");
        var rows = isSeries
            ? Enumerable.Range(0, table.Count).Select(at => $"t{at}," + string.Join(',', table.Labels.Select((_, node) => Cell(node, at))))
            : table.Labels.Select((label, node) => $"{label}," + string.Join(',', Enumerable.Range(0, table.Count).Select(at => Cell(node, at))));
        string header = "id," + string.Join(',', isSeries ? table.Labels : Enumerable.Range(0, table.Count).Select(at => $"m{at}"));
        string file = Save("table.csv", string.Join('\n', [header, .. rows]));

        string[] expected = Execute(Python, [script, options.From!.Value.Name(), file, .. options.RemoveCommon ? (string[])["--remove-common"] : []]).Out.Trim().Split('\n')[1..];
        var ties = new ObservedTables(table, options).Network().TestedTies().Ties;
        Assert.InRange(expected.Length, 30, table.Nodes * (table.Nodes - 1) / 2 - 30);
        Assert.Equal(expected, ties.Select(tie => Invariant($"{tie.Source},{tie.Target},{Math.Sign(tie.Strength)}")));
    }

    [Fact]
    public void Camps_lead_in_at_most_1_percent_of_tables_of_noise()
    {
        var networks = Enumerable.Range(0, 402).AsParallel().Select(seed => ObservedTables.Of(ObservedTables.Kinds[seed % 6], 0, seed).Network()).ToList();
        int camps = networks.AsParallel().Count(network => network.Camps(new() { Threads = 1 }, null, Token).Leading.Kind is CampVerdict.Strong or CampVerdict.Weak);
        TestContext.Current.TestOutputHelper!.WriteLine($"Camps in {camps}; ties in {networks.Count(network => network.LinkCount > 0)}, at most {networks.Max(network => network.LinkCount)}.");
        Assert.InRange(camps, 0, 4);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Planted_camps_are_recovered(string kind)
    {
        var network = ObservedTables.Of(kind, kind == "memberships" ? 1.5 : 0.7, 2).Network();
        var leading = network.Camps(null, null, Token).Leading;
        Assert.Equal(CampVerdict.Strong, leading.Kind);
        Assert.InRange(AdjustedRand.Of(leading.Partition, Partition.FromGroups(Enumerable.Range(0, network.NodeCount).Select(node => node % 2))), 0.9, 1);
    }

    [Fact]
    public void Series_with_gaps_are_correlated_over_the_times_that_they_share()
    {
        var (table, options) = ObservedTables.Of("independent", 0.7, 3);
        var random = new Random(1);
        foreach (ref double value in table.Values.AsSpan(0, table.Values.Length / 2))
            value = random.NextDouble() < 0.3 ? double.NaN : 1e6 + value;
        var ties = new ObservedTables(table, options).Network().TestedTies().Ties;
        Assert.InRange(ties.Count, table.Nodes * table.Nodes / 4, int.MaxValue);
        foreach (var (source, target, strength, p) in ties)
        {
            double[] Values(string label) => table.Row(table.Labels.ToList().IndexOf(label)).ToArray();
            var shared = Values(source).Zip(Values(target)).Where(pair => !double.IsNaN(pair.First + pair.Second)).ToList();
            Assert.Equal(Correlation.Pearson(shared.Select(pair => pair.First), shared.Select(pair => pair.Second)), strength, 1e-7);
            Assert.True(p >= 1.999 * Normal.CDF(0, 1, -Math.Atanh(Math.Abs(strength)) * Math.Sqrt(shared.Count - 3)));
        }
    }

    [Fact]
    public void Series_that_wander_are_refused_until_they_are_differenced()
    {
        var (steps, options) = ObservedTables.Of("independent", 0, 4);
        for (int at = 1; at < steps.Values.Length; at++)
            steps.Values[at] += at % steps.Count == 0 ? 0 : steps.Values[at - 1];
        var refusal = Assert.Throws<InputException>(new ObservedTables(steps, options).Network);
        Assert.Contains("--differences", refusal.MessageIn(OptionSpelling.CommandLine));
        var network = new ObservedTables(steps, options with { Differences = true }).Network();
        Assert.StartsWith($"No ties: {steps.Count - 1} observations cannot establish", network.Camps(null, null, Token).ToText());
    }

    [Fact]
    public void A_common_signal_points_to_its_removal()
    {
        var (table, options) = ObservedTables.Of("factor", 0, 5);
        var network = new ObservedTables(table, options with { RemoveCommon = false }).Network();
        Assert.Contains(network.NotesIn(OptionSpelling.CommandLine), note => note.Contains("give --remove-common", StringComparison.Ordinal));
        Assert.Contains(Invariant($"{network.PairCount} pairs were tested on {table.Count} observations, and {network.LinkCount} kept"), network.Camps(null, null, Token).ToText().Replace('\n', ' '));
    }

    // So many pairs are near the cut that they are counted first, and tested again.
    [Fact]
    public void The_rule_keeps_the_same_pairs_when_it_cannot_hold_them_all()
    {
        var test = new KnownPs(3300);
        var all = new List<TestedPair>();
        for (int first = 0; first < test.Nodes; first += PairTest.Tile)
        {
            for (int second = first; second < test.Nodes; second += PairTest.Tile)
                test.TestTile(first, second, 1, all);
        }
        double[] ranked = [.. all.Select(pair => pair.P)];
        Array.Sort(ranked);
        int kept = Enumerable.Range(1, ranked.Length).Last(rank => ranked[rank - 1] <= 0.8 * rank / ranked.Length);
        var passing = FalseDiscovery.Passing(test, 0.8, _ => { }, new(new CampsOptions(), null, Token));
        Assert.InRange(kept, 1000, ranked.Length / 2);
        Assert.Equal((kept, ranked[kept - 1]), (passing.Count, passing.Max(pair => pair.P)));
    }

    private sealed class KnownPs(int nodes) : PairTest
    {
        public override int Nodes => nodes;

        protected override TestedPair Test(int source, int target) =>
            new(source, target, 1, (Rng.At(1, source * nodes + target) >> 11) / (double)(1L << 53) * (source % 50 == 0 ? 1e-3 : 1));
    }
}
