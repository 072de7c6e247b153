using Heider.Core;
using Heider.Models;
using Heider.Search;
using MathNet.Numerics;

namespace Heider.Tests;

/// <summary>What must hold of every model of the groups. A new one is found by its type, and needs no entry here.</summary>
public class SignModelTests : Workspace
{
    private static readonly Type[] Types =
        [.. typeof(GroupModel).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(GroupModel)) && !type.IsAbstract)];

    public static TheoryData<string> Models => [.. Types.Select(type => type.Name)];

    private static SearchRun Clock => new(new CampsOptions(), null, Token);

    [Theory]
    [MemberData(nameof(Models))]
    public void A_predicted_change_equals_the_rescore(string name)
    {
        foreach (int k in (int[])[2, 8, 9, 20, 30, 40, 55])
        {
            var rng = new Rng(k);
            var model = Start(name, Oracle.Network(k, 120, 140), k);
            new GibbsSampler(model, rng).Run(3, null, Clock);
            Assert.Equal(Factory(name)(new(model.Network, model.GroupOf, k)).LogJoint(), model.LogJoint());

            var row = new float[model.Width];
            for (int node = 0; node < model.GroupOf.Length; node += 7)
            {
                int from = model.GroupOf[node];
                int to = (from + 1 + rng.Next(k - 1)) % k;
                if (model.Sizes[from] == 1)
                    continue;
                model.LogOdds(node, 1, ref row[0]);
                var before = (Given: LogAtParameters(model), Around: model.LogJointAround(from, to), Whole: model.LogJoint());
                model.Move(node, to);
                Assert.Equal(LogAtParameters(model) - before.Given, row[to] - row[from], 5e-3);
                Assert.Equal(model.LogJoint() - before.Whole, model.LogJointAround(from, to) - before.Around, 1e-7);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void The_sampler_gives_the_enumerated_marginals(string name)
    {
        foreach (int k in (int[])[2, 3])
        {
            var network = new LinkedNetwork(PlantedCamps.Sparse(8, 4, k, 0.1, k).Network).Network;
            int n = network.NodeCount;
            var exact = new Together(n);
            foreach (int[] groups in CampOracle.Partitions([], n, k))
            {
                var one = Factory(name)(new(network, Array.ConvertAll(groups, group => (byte)group), k));
                exact.Add(one.GroupOf, Math.Exp(one.LogJoint()));
            }

            var model = Start(name, network, k);
            var sampled = new Together(n);
            var clusters = new ClusterMoves(model, [[0, 1, 2], [2, 3, 4, 5]]);
            Assert.NotEmpty(clusters.Loose);
            new GibbsSampler(model, new(1)) { Clusters = clusters }.Run(60_000, sampled, Clock);
            Assert.All(exact.Chances.Zip(sampled.Chances), pair => Assert.Equal(pair.First, pair.Second, 0.025));
        }
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void The_sampler_gives_the_enumerated_evidence(string name)
    {
        foreach (int k in (int[])[2, 3, 4])
        {
            var linked = new LinkedNetwork(PlantedCamps.Sparse(11, 6, k, 0.1, k).Network);
            var search = new ModelSearch(linked, [new(Factory(name), IsCamps: false)], new CampsOptions(), Clock) { Enumerates = false };
            search.WeighOnly(k);
            search.Refine(search.Fits, _ => 0);
            Assert.Equal(Enumeration.Evidence(linked.Network, Factory(name), k), search.Fits[0].Evidence, 0.3);
        }
    }

    [Theory]
    [InlineData(2)]
    [InlineData(8)]
    [InlineData(9)]
    [InlineData(30)]
    [InlineData(255)]
    public void The_vector_draw_follows_the_plain_odds(int labels)
    {
        const int Draws = 40_000;
        var rng = new Rng(labels);
        double[] logs = [.. Enumerable.Range(0, labels).Select(_ => 6 * rng.NextDouble() - 50)];
        double[] plain = [.. logs.Select(log => Math.Exp(log) / logs.Sum(Math.Exp))];
        int width = SignModel.Padded(labels);
        var rows = new float[IndependentRuns.Longest * width];

        foreach (int nodes in (int[])[1, 10, 16])
        {
            var counts = new int[labels];
            var drawn = new int[IndependentRuns.Longest].AsSpan(0, nodes);
            for (int first = 0; first < Draws; first += nodes)
            {
                for (int at = 0; at < nodes * width; at++)
                    rows[at] = at % width < labels ? (float)logs[at % width] + at / width : SignModel.Never;
                LabelDraw.Draw(ref rows[0], width, 1, first, drawn);
                foreach (int label in drawn)
                    counts[label]++;
            }
            for (int label = 0; label < labels; label++)
            {
                for (int node = 0; node < nodes; node++)
                    Assert.Equal(plain[label], rows[node * width + label], 1e-4 * plain[label]);
                Assert.Equal(plain[label], (double)counts[label] / Draws, 4.5 * Math.Sqrt(plain[label] / Draws) + 1.0 / Draws);
            }
        }
    }

    // Noisy signs make many nodes move, and with eight groups some are the last of theirs.
    [Theory]
    [InlineData(2, 1f, false)]
    [InlineData(3, 0.6f, true)]
    [InlineData(8, 1f, false)]
    [InlineData(8, 0.3f, true)]
    public void Drawing_in_lanes_is_drawing_in_turn(int k, float beta, bool backwards)
    {
        const int Nodes = 21;
        var rng = new Rng(k);
        var network = PlantedCamps.Sparse(Nodes, 8, 2, 0.4, 1).Network;
        var model = new FreeCells(new(network, [.. Enumerable.Range(0, Nodes).Select(node => (byte)(node % k))], k));
        var lanes = new LaneDraw(model);
        float[] reference = [.. Enumerable.Range(0, 8 * Nodes).Select(_ => (float)(-3 * rng.NextDouble()))];
        var chances = new float[8 * SignModel.Padded(Nodes)];
        for (ulong stream = 0; stream < 50; stream++)
        {
            model.DrawParameters(rng);
            byte[] expected = [.. model.GroupOf];
            foreach (int first in backwards ? (int[])[16, 8, 0] : [0, 8, 16])
            {
                var sweep = new Sweep(stream, KeepsChances: true, reference, beta, backwards);
                lanes.Draw(first, new int[8].AsSpan(0, Math.Min(8, Nodes - first)), sweep, ref chances[8 * first]);
            }

            foreach (int node in Enumerable.Range(0, Nodes).Select(turn => backwards ? Nodes - 1 - turn : turn))
            {
                double Signs(int r, int layer) =>
                    network.Neighbours(node, layer).ToArray().Sum(other => model.Chances.Log(r, expected[other], layer));
                double Odds(int r) =>
                    r != expected[node] && expected.Count(group => group == expected[node]) == 1
                        ? 0
                        : Math.Exp(beta * (model.LogShare(r) + Signs(r, 0) + Signs(r, 1)) + (1 - beta) * reference[8 * node + r]);
                double[] odds = [.. Enumerable.Range(0, k).Select(Odds)];
                double point = LabelDraw.Uniforms(stream, node)[0] * odds.Sum();
                expected[node] = (byte)Enumerable.Range(1, k - 1).Count(r => odds[..r].Sum() < point);
                for (int r = 0; r < k; r++)
                    Assert.Equal(odds[r] / odds.Sum(), chances[8 * node + r], 1e-4);
            }
            Assert.Equal(expected, model.GroupOf);
        }
    }

    [Fact]
    public void Normal_draws_follow_the_normal_curve()
    {
        const int Count = 2_000_000;
        var rng = new Rng(1);
        double[] draws = [.. Enumerable.Range(0, Count).Select(_ => Draws.Normal(rng))];
        foreach (double x in (double[])[-3.7, -3, -1.5, -0.1, 0.2, 1, 2.5, 3.7])
        {
            double below = SpecialFunctions.Erfc(-x / Math.Sqrt(2)) / 2;
            Assert.Equal(below, (double)draws.Count(draw => draw < x) / Count, 4 * Math.Sqrt(below * (1 - below) / Count));
        }
    }

    [Theory]
    [InlineData(5)]
    [InlineData(9)]
    public void The_permanent_is_the_sum_over_renamings(int k)
    {
        var rng = new Rng(k);
        var logs = new double[k, k];
        for (int cell = 0; cell < logs.Length; cell++)
            logs[cell / k, cell % k] = -3 * rng.NextDouble() - 100 * (cell / k);
        double Sum(int r, int taken) =>
            r == k ? 1 : Enumerable.Range(0, k).Where(s => (taken >> s & 1) == 0).Sum(s => Math.Exp(logs[r, s] + 100 * r) * Sum(r + 1, taken | 1 << s));
        Assert.Equal(Math.Log(Sum(0, 0)) - 50 * k * (k - 1), Permanent.Log(logs, rng), k > 8 ? 0.4 : 1e-9);
    }

    private static GroupModelFactory Factory(string name) =>
        state => (GroupModel)Activator.CreateInstance(Types.Single(type => type.Name == name), state)!;

    private static GroupModel Start(string name, SignedNetwork network, int k) =>
        Factory(name)(new(network, [.. Enumerable.Range(0, network.NodeCount).Select(node => (byte)(node % k))], k));

    private static double LogAtParameters(GroupModel model) =>
        model.GroupOf.Sum(group => (double)model.LogShare(group))
        + model.Network.Links.Sum(link => (double)model.Chances.Log(model.GroupOf[link.Source], model.GroupOf[link.Target], link.Sign < 0 ? 1 : 0));

    /// <summary>How often each two nodes share a group, which does not depend on the groups' names.</summary>
    private sealed class Together(int nodes) : IDrawSink
    {
        private readonly double[] sums = new double[nodes * nodes];

        public bool IsEmpty => sums[0] == 0;

        public IEnumerable<double> Chances => sums.Select(sum => sum / sums[0]);

        public float[]? Prepare(SignModel model, bool hasJumped) => null;

        public void Take(SignModel model, double surprise) => Add(model.GroupOf, 1);

        public void Add(byte[] groupOf, double weight)
        {
            for (int pair = 0; pair < sums.Length; pair++)
                sums[pair] += groupOf[pair / nodes] == groupOf[pair % nodes] ? weight : 0;
        }
    }
}
