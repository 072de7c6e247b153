using Heider.Core;
using Heider.Models;
using Heider.Search;

namespace Heider.Tests;

/// <summary>The model of negativity against its bare formula. Its parameters cannot be integrated out, so it has no evidence.</summary>
public class NegativityModelTests : Workspace
{
    private static SearchRun Clock => new(new CampsOptions(), null, Token);

    [Theory]
    [InlineData(1, false)]
    [InlineData(2, false)]
    [InlineData(3, false)]
    [InlineData(5, false)]
    [InlineData(1, true)]
    [InlineData(3, true)]
    public void A_predicted_change_equals_the_rescore(int k, bool directed)
    {
        var network = Oracle.Network(k, 30, 40);
        var (ties, arcs) = Ties(network, directed);
        var model = new Negativity(network, arcs, [.. Enumerable.Range(0, network.NodeCount).Select(node => (byte)(node % k))], k);
        var rng = new Rng(k);
        double Rescore() => ties.Sum(tie => LogChance(model.Curve, tie, model.Giving.LevelOf, model.Drawing.LevelOf, model.GroupOf));
        var row = new float[model.Width];
        for (int node = 0; node < 12; node++)
        {
            new GibbsSampler(model, rng).Run(1, null, Clock);
            int camp = model.GroupOf[node];
            int level = model.Swept.LevelOf[node];
            model.LogOdds(node, 1, ref row[0]);
            double before = Rescore();
            int other = (level + 1 + rng.Next(7)) % 8;
            model.Place(node, [8 * camp + other], ref row[0]);
            double weights = model.Swept.LogWeights[other] - model.Swept.LogWeights[level];
            Assert.Equal(Rescore() - before + weights, row[8 * camp + other] - row[8 * camp + level], 2e-3);

            int to = (camp + 1) % k;
            double Orders() => model.Sizes.Sum(size => LogMath.Factorial(size));
            var (joint, around) = (Rescore() + Orders(), model.LogJointAround(camp, to));
            model.Move(node, to);
            Assert.Equal(Rescore() + Orders() - joint, model.LogJointAround(camp, to) - around, 2e-3);
        }
    }

    // On so few ties the posterior can be had by weighting draws from the prior.
    [Theory]
    [InlineData(1, false)]
    [InlineData(2, false)]
    [InlineData(4, false)]
    [InlineData(2, true)]
    public void The_sampler_predicts_as_the_posterior_does(int k, bool directed)
    {
        var network = SignedNetwork.FromLinks([("0", "1", 1), ("0", "2", -1), ("1", "2", -1), ("2", "3", 1), ("3", "4", -1), ("1", "4", 1.0)]);
        var (ties, arcs) = Ties(network, directed);
        SignedTie[] asked = [new(0, 3, true), new(0, 4, true), new(2, 4, true), new(3, 1, true)];
        var random = new Random(1);
        double Exponential() => -Math.Log(1 - random.NextDouble());
        byte[] Labels(int count)
        {
            double[] weights = [.. Enumerable.Range(0, count).Select(_ => Exponential())];
            return [.. Enumerable.Range(0, 5).Select(_ => (byte)weights.Index().MinBy(weight => Exponential() / weight.Item).Index)];
        }

        var sums = new double[asked.Length];
        double total = 0;
        for (int draw = 0; draw < 200_000; draw++)
        {
            double normal = Math.Sqrt(2 * Exponential()) * Math.Cos(2 * Math.PI * random.NextDouble());
            var curve = new NegativityCurve((float)(3 * normal), (float)(4 * Exponential()), 2 * random.NextSingle() - 1, (float)(4 * Exponential()));
            var (gives, camps) = (Labels(8), Labels(k));
            byte[] draws = directed ? Labels(8) : gives;
            double weight = Math.Exp(ties.Sum(tie => LogChance(curve, tie, gives, draws, camps)));
            total += weight;
            for (int at = 0; at < asked.Length; at++)
                sums[at] += weight * Math.Exp(LogChance(curve, asked[at], gives, draws, camps));
        }

        var model = new Negativity(network, arcs, new byte[5], k);
        var sink = new NegativeChances(asked);
        new GibbsSampler(model, new(1)) { Clusters = new(model, [[0, 1], [2, 3]]) }.Run(150_000, sink, Clock);
        Assert.All(sums.Zip(sink.Means()), pair => Assert.Equal(pair.First / total, pair.Second, 0.02));
    }

    private static (SignedTie[] Ties, Arcs? Arcs) Ties(SignedNetwork network, bool directed)
    {
        SignedTie[] links = [.. network.Links.Select(link => new SignedTie(link.Source, link.Target, link.Sign < 0))];
        SignedTie[] arcs = [.. links, .. links.Where((_, at) => at % 3 == 0).Select(link => new SignedTie(link.Target, link.Source, link.IsNegative))];
        return directed ? (arcs, new(network.NodeCount, arcs)) : (links, null);
    }

    private static double LogChance(NegativityCurve curve, SignedTie tie, byte[] gives, byte[] draws, byte[] camps)
    {
        var (x, y) = (gives[tie.Source] / 7.0 - 0.5, draws[tie.Target] / 7.0 - 0.5);
        double logit = curve.Base + curve.Spread * (x + y + curve.Shape * Math.Abs(x - y)) + (camps[tie.Source] == camps[tie.Target] ? 0 : curve.Gap);
        return -Math.Log(1 + Math.Exp(tie.IsNegative ? -logit : logit));
    }
}
