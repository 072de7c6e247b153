using Heider.Core;
using Heider.Models;
using Heider.Search;

namespace Heider.Tests;

/// <summary>
/// What the search relies on, for every likelihood: a new member of BlockModel is tested here by itself.
/// </summary>
public class LikelihoodTests
{
    public static MatrixTheoryData<Criterion, BlockModel> Objectives => new(Enum.GetValues<Criterion>(), Enum.GetValues<BlockModel>());

    [Theory]
    [MemberData(nameof(Objectives))]
    public void Predicted_changes_equal_the_rescore(Criterion criterion, BlockModel model)
    {
        for (int seed = 0; seed < 60; seed++)
        {
            // A few networks are large enough to leave the table of x ln x.
            var network = seed % 20 == 0 ? PlantedNetwork.Random(900, 0.001, 0.0005, seed).Network : Oracle.Network(seed, 12, 40);
            CheckChanges(ObjectiveOf(network, criterion, model), model, seed);
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    [InlineData(32)]
    [InlineData(33)]
    [InlineData(60)]
    [InlineData(90)]
    [InlineData(100)]
    [InlineData(140)]
    public void The_vector_path_agrees_with_the_plain_one(int k)
    {
        for (int seed = 0; seed < 5; seed++)
        {
            // The first network has hubs, whose sums need more than 16 bits.
            var network = seed == 0 ? PlantedNetwork.Random(400, 0.3, 0.2, 0).Network : Oracle.Network(seed, 150, 200);
            var rng = new Rng(seed);
            var state = RandomState((Objective<PlainLikelihood>)ObjectiveOf(network, Criterion.Icl, BlockModel.Plain), k, rng);
            var withVectors = new NodeScorer(network);
            var plain = new NodeScorer(network);
            withVectors.Refresh(state);
            plain.Refresh(state);
            var targets = new ushort[network.NodeCount];
            var plainTargets = new ushort[network.NodeCount];

            // A node that was firm rests in the next sweeps, so one sweep would not do.
            for (int sweep = 0; sweep < 5; sweep++)
            {
                for (int node = 0; node < network.NodeCount; node++)
                {
                    var blur = new NodeScorer.Blur((node + sweep) % 3 * 2, rng.NextBits(), node % 2 * 50);
                    withVectors.Choose(node, node + 1, blur, targets);
                    plain.ChoosePlain(node, node + 1, blur, plainTargets);
                }
                Assert.Equal(plainTargets, targets);
            }
        }
    }

    [Theory]
    [InlineData(300, 40)]
    [InlineData(40_000, 6)]
    public void Fast_sweeps_keep_the_counts_true_and_no_block_empty(int nodes, int k)
    {
        var network = new SweepOrder(PlantedNetwork.Random(nodes, 4.0 / nodes, 2.0 / nodes, 1).Network).Network;
        var objective = (Objective<PlainLikelihood>)ObjectiveOf(network, Criterion.Icl, BlockModel.Plain);
        var state = RandomState(objective, k, new(1));
        var sweeps = new NodeSweeps<PlainLikelihood>(network, new(new AssessOptions()), new(2));
        foreach (double temperature in (double[])[2, 1, 0.5, 0, 0])
        {
            Assert.True(sweeps.Fast(state, temperature) > 0);
            var recounted = new BlockState<PlainLikelihood>(objective, state.BlockOf);
            Assert.Equal(recounted.Totals, state.Totals);
            Assert.Equal(k, state.BlockOf.Distinct().Count());
            for (int r = 0; r < k; r++)
                Assert.Equal(recounted.Row(r), state.Row(r));
        }
    }

    [Fact]
    public void The_inline_logarithm_equals_the_library_s()
    {
        var random = new Random(1);
        for (int draw = 0; draw < 10_000; draw++)
        {
            double x = Math.Exp((random.NextDouble() - 0.5) * (draw % 2 == 0 ? 2 : 1000));
            Assert.Equal(Math.Log(x), InlineLog.Of(x), 5e-16 * Math.Max(1, Math.Abs(Math.Log(x))));
        }
    }

    // The likelihood's type is known only once the model is, so the generic check is bound at run time.
    private static dynamic ObjectiveOf(SignedNetwork network, Criterion criterion, BlockModel model) =>
        ((dynamic)BlockFitter.For(network, model)).Objective(criterion);

    private static void CheckChanges<TLikelihood>(Objective<TLikelihood> objective, BlockModel model, int seed)
        where TLikelihood : struct, ILikelihood
    {
        var (network, criterion) = (objective.Network, objective.Criterion);
        var (signs, rng) = (Oracle.Matrix(network), new Rng(seed));
        var state = RandomState(objective, 2 + rng.Next(3), rng);
        double Rescore() => Oracle.Score(signs, Array.ConvertAll(state.BlockOf, block => (int)block), criterion, model);
        void Check(double predicted, Action change)
        {
            double before = Rescore();
            change();
            Assert.Equal(Rescore() - before, predicted, 1e-6);
            Assert.Equal(Rescore(), state.Score(), 1e-6);
        }

        int[] members = state.Members().MaxBy(block => block.Length)!;
        int node = members[rng.Next(members.Length)],
            to = (state.BlockOf[node] + 1) % state.K;
        var links = new int[2 * state.K];
        state.Tally(node, links);
        var changes = new double[state.K];
        new MoveChanges<TLikelihood>(state).ToEveryBlock(node, changes);
        Assert.Equal(state.MoveChange(node, links, to), changes[to], 1e-6);
        Check(state.MoveChange(node, links, to), () => state.Move(node, to));

        foreach (var start in Enum.GetValues<SplitStart>())
        {
            members = state.Members().MaxBy(block => block.Length)!;
            int[] position = [.. Enumerable.Range(0, network.NodeCount).Select(member => Array.IndexOf(members, member))];
            using var sides = new BlockSplit<TLikelihood>(state, members, position);
            var split = sides.Refine(SplitStarts.Guess(start, network, state.BlockOf, members, 3, rng), 4);
            Check(split.Change, () => state.Split(split.Leavers));
        }

        int last = state.K - 1,
            kept = rng.Next(last);
        Check(state.MergeChange(kept, last, state.RowTerms(kept) + state.RowTerms(last)), () =>
            state.Merge([.. Enumerable.Range(0, last), kept])
        );
    }

    private static BlockState<TLikelihood> RandomState<TLikelihood>(Objective<TLikelihood> objective, int k, Rng rng)
        where TLikelihood : struct, ILikelihood =>
        new(objective, [.. Enumerable.Range(0, objective.Network.NodeCount).Select(node => (ushort)(node < k ? node : rng.Next(k)))]);
}
