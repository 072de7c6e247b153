using Heider.Analyses;
using Heider.Core;
using Heider.Models;
using Heider.Search;
using MathNet.Numerics;

namespace Heider.Tests;

public class EvidenceTests : Workspace
{
    [Theory]
    [InlineData(0, 0)]
    [InlineData(3, 0)]
    [InlineData(0, 40)]
    [InlineData(17, 17)]
    [InlineData(2100, 2000)]
    [InlineData(1900, 2300)]
    public void A_cell_is_the_incomplete_beta_function(int wanted, int other)
    {
        double whole = SpecialFunctions.BetaLn(other + 1, wanted + 1);
        double half = SpecialFunctions.BetaRegularized(other + 1, wanted + 1, 0.5);
        Assert.Equal(whole, SignEvidence.FreeCell(wanted, other), 1e-8);
        Assert.Equal(whole + Math.Log(2 * half), SignEvidence.CampCell(wanted, other), 1e-8);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public void Enumeration_and_the_sampler_both_give_the_bare_sum(int k)
    {
        for (int seed = 0; seed < 16; seed++)
        {
            // The sparse ones fall into parts, and have nodes without links.
            var network = seed % 4 == 0 ? PlantedNetwork.Random(11, 0.08, 0.08, seed).Network : Oracle.Network(seed, 6, 11);
            if (new LinkedNetwork(network).Network.NodeCount < k)
                continue;
            var bare = CampOracle.Evidence(network, k);
            var result = network.Camps(new() { Blocks = k, Effort = Effort.Quick }, null, Token);
            Assert.Equal(k == 2 ? 2 : 3, result.Weighings.Count);
            Assert.All(result.Weighings, exact => Assert.Equal(bare[exact.Hypothesis.Key], exact.Evidence, 1e-8));
            Assert.All(result.Weighings, exact => Assert.Equal(0, exact.Error));
            Assert.All(Sampled(network, k), sampled => Assert.Equal(bare[sampled.Hypothesis.Key], sampled.Evidence, 0.3));
        }
    }

    [Theory]
    [InlineData(0.0)]
    [InlineData(0.15)]
    [InlineData(0.5)]
    public void The_guided_sampler_agrees_with_enumeration_beyond_tiny_networks(double flipped)
    {
        var network = new LinkedNetwork(PlantedCamps.Sparse(22, 6, 2, flipped, 1).Network).Network;
        Assert.True(network.NodeCount > 20);
        foreach (var sampled in Sampled(network, 2))
            Assert.Equal(Enumeration.Evidence(network, sampled.Hypothesis.Model.Factory, 2), sampled.Evidence, 0.3);
    }

    [Theory]
    [InlineData("slovenian-parliament", 2, 15.151, 13.106)]
    [InlineData("slovenian-parliament", 3, 13.648, 12.042)]
    [InlineData("slovenian-parliament", 4, 10.847, 10.522)]
    [InlineData("slovenian-parliament", 5, 8.195, 8.813)]
    [InlineData("tribes", 2, 11.537, 9.469)]
    [InlineData("tribes", 3, 12.294, 9.205)]
    [InlineData("tribes", 4, 10.426, 8.735)]
    [InlineData("fraternity", 2, 8.139, 8.779)]
    [InlineData("fraternity", 3, 8.615, 8.075)]
    [InlineData("monastery", 2, 1.759, 0.807)]
    public void The_sampler_gives_the_enumerated_evidence_of_real_networks(string name, int k, double camps, double free)
    {
        var sampled = Sampled(Real(name), k);
        Assert.Equal(camps, sampled[0].Evidence, 0.3);
        Assert.Equal(free, sampled[1].Evidence, 0.3);
    }

    [Theory]
    [InlineData(20, 20, 0.945)]
    [InlineData(60, 20, 0.201)]
    [InlineData(100, 100, 1.082)]
    [InlineData(150, 30, -0.474)]
    public void The_oracle_for_lone_links_gives_their_closed_form(int positive, int negative, double exact) =>
        Assert.Equal(exact, CampOracle.OfLoneLinks(positive, negative, "camps", 2), 0.03);

    [Fact]
    public void Lone_links_with_coin_toss_signs_are_no_camps()
    {
        var network = SignedNetwork.Read(CampCase("lone-links.csv"));
        for (int seed = 1; seed <= 3; seed++)
        {
            var result = network.Camps(new() { Seed = seed }, null, Token);
            Assert.Equal(CampVerdict.None, result.Verdict);
            Assert.InRange(result.Strong!.Error, 0.01, 1);
            Assert.Equal(1.141, result.Strong.Evidence, 3 * result.Strong.Error);
        }
    }

    // Errors that are too small fail the first check, and errors that are too large the second.
    [Theory]
    [InlineData("tiny", 600)]
    [InlineData("tiny", 15)]
    [InlineData("lone links", 1500)]
    [InlineData("sharp", 15)]
    public void The_evidence_is_within_three_of_its_errors_of_the_exact_sum(string kind, int sweeps)
    {
        var scores = new List<double>();
        for (int turn = 0; turn < 18; turn++)
        {
            var hypothesis = Hypothesis.All[turn % 3];
            int k = 2 + turn / 3 % 3;
            var (network, exact) = kind switch
            {
                "tiny" => Tiny(hypothesis, k, turn),
                "sharp" => Sharp(hypothesis, k, turn),
                _ => LoneLinks(hypothesis, k, turn < 9 ? (60, 20) : (100, 100)),
            };
            var options = new CampsOptions { Effort = Effort.Quick };
            var run = new SearchRun(options, null, Token);
            var search = new ModelSearch(new(network), [hypothesis.Model with { LeastK = 2 }], options, run);
            search.WeighOnly(k);
            var estimator = new EvidenceEstimator(search.Network, hypothesis.Model.Factory, search.Clusters, run);
            for (int seed = 0; seed < 6; seed++)
            {
                var estimate = estimator.Estimate(search.Fits[0].Modes.Highest(4), sweeps, Rng.ForTask(turn, seed))!;
                scores.Add(Math.Abs(estimate.Value - exact) / estimate.Error);
            }
        }
        TestContext.Current.TestOutputHelper!.WriteLine($"{kind} {sweeps}: {scores.Count(score => score <= 3)} of {scores.Count}, mean {scores.Average():F2}");
        Assert.InRange(scores.Average(score => score <= 3 ? 1.0 : 0), 0.95, 1);
        Assert.InRange(scores.Average(), 0.3, 1.5);
    }

    [Theory]
    [InlineData(5.2, 0.2, 0, 0, CampVerdict.Strong)]
    [InlineData(5.2, 0.4, 0, 0, CampVerdict.None)]
    [InlineData(100, 0.3, 106, 0.4, CampVerdict.Weak)]
    [InlineData(100, 0.6, 106, 0.8, CampVerdict.Strong)]
    public void A_margin_must_be_cleared_by_twice_its_error(double two, double twoError, double more, double moreError, CampVerdict verdict)
    {
        List<Weighing> readings = [new(Hypothesis.Camps, 2, two, twoError), new(Hypothesis.Camps, 3, more, moreError)];
        Assert.Equal(verdict, VerdictRule.Choose(readings, []).Verdict);
    }

    private static (SignedNetwork, double) Tiny(Hypothesis hypothesis, int k, int seed)
    {
        var network = new LinkedNetwork(PlantedCamps.Sparse(k == 2 ? 18 : 15 - k, 6, k, 0.1 * (seed % 4), seed).Network).Network;
        return (network, Enumeration.Evidence(network, hypothesis.Model.Factory, k));
    }

    private static (SignedNetwork, double) LoneLinks(Hypothesis hypothesis, int k, (int Positive, int Negative) links) =>
        (PlantedCamps.LoneLinks(links.Positive, links.Negative), CampOracle.OfLoneLinks(links.Positive, links.Negative, hypothesis.Key, k));

    // So few nodes are in doubt that their moves add up one by one.
    private static (SignedNetwork, double) Sharp(Hypothesis hypothesis, int k, int seed)
    {
        var planted = PlantedCamps.Many(k, 200, 0.15, 0.15, 0.08, seed);
        var model = hypothesis.Model.Factory(new(planted.Network, Array.ConvertAll(planted.Camps.Index, camp => (byte)camp), k));
        double top = model.LogJoint();
        double sum = top + LogMath.Factorial(k);
        for (int node = 0; node < model.GroupOf.Length; node++)
        {
            int own = model.GroupOf[node];
            double odds = 0;
            for (int step = 1; step <= k; step++)
            {
                model.Move(node, (own + step) % k);
                odds += Math.Exp(model.LogJoint() - top);
            }
            sum += Math.Log(odds);
        }
        return (planted.Network, sum);
    }

    /// <summary>Each model as closely as a verdict that turned on it would have it.</summary>
    private static List<Weighing> Sampled(SignedNetwork network, int k)
    {
        var options = new CampsOptions();
        var models = Array.ConvertAll(Hypothesis.All, hypothesis => hypothesis.Model);
        var search = new ModelSearch(new(network), models, options, new(options, null, Token)) { Enumerates = false };
        search.WeighOnly(k);
        search.Refine(search.Fits, _ => 0);
        return search.Fits.ConvertAll(Weighing.Of);
    }
}
