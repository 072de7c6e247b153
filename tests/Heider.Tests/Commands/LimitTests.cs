using Heider.Analyses;
using Heider.Core;

namespace Heider.Tests;

/// <summary>Time limits, interruptions and the number of threads.</summary>
public class LimitTests : Workspace
{
    public static TheoryData<string> Searches =>
        [
            "assess",
            "camps",
            "camps --blocks 7",
            "assess --blocks 7",
            "assess --search paper",
            "assess --stability 3",
            "frustration",
            "frustration --exact",
            "frustration --exact --blocks 2",
            "frustration --exact --blocks 3",
            "frustration --all-optima",
            "modularity",
            "compare",
            "measures",
            "test",
            "test --null scm",
        ];

    [Theory]
    [MemberData(nameof(Searches))]
    public void A_cut_run_says_why(string command)
    {
        string[] args = [.. command.Split(' '), Save("n.csv", PlantedNetwork.Random(200, 0.3, 0.3, 1).Network), "--json"];
        Assert.Equal("time-limit", (string?)Run([.. args, "--time-limit", "0.001"]).Json["end"]);
        var cancelled = Run(new CancellationToken(canceled: true), args);
        Assert.Equal("cancelled", (string?)(cancelled with { Code = 0 }).Json["end"]);
    }

    [Theory]
    [InlineData(null)]
    [InlineData(2)]
    [InlineData(3)]
    public void A_proof_that_the_solver_leaves_open_is_not_completed(int? blocks)
    {
        var network = PlantedNetwork.Random(70, 0.3, 0.3, 1).Network;
        var options = new FrustrationOptions { Blocks = blocks, Effort = Effort.Quick };
        var timed = network.ProveFrustration(options with { TimeLimit = TimeSpan.FromSeconds(1.5) }, null, Token);
        Assert.Equal((false, SearchEnd.TimeLimit), (timed.Proved, timed.End));

        using var interruption = new CancellationTokenSource(TimeSpan.FromSeconds(1));
        var cancelled = network.ProveFrustration(options, null, interruption.Token);
        Assert.Equal((false, SearchEnd.Cancelled), (cancelled.Proved, cancelled.End));
    }

    [Fact]
    public void What_is_cut_at_once_gives_one_block_and_not_one_for_each_node()
    {
        var network = PlantedNetwork.Random(200, 0.3, 0.3, 1).Network;
        var cancelled = new CancellationToken(canceled: true);
        Assert.Equal(1, network.Assess(new() { Search = SearchMethod.Paper }, null, cancelled).Fit.Partition.BlockCount);
    }

    [Fact]
    public void A_search_for_Q_that_is_already_cut_does_not_touch_its_null_model()
    {
        var run = new SearchRun(new ModularityOptions(), null, new CancellationToken(canceled: true));
        Assert.Equal(1, ModularityAnalysis.Search(Oracle.Network(1, 50, 50), null!, new ModularityOptions(), run).BlockCount);
    }

    [Fact]
    public void The_firmness_heeds_the_limit_too()
    {
        var network = Oracle.Network(1, 50, 50);
        var run = new SearchRun(new AssessOptions(), null, new CancellationToken(canceled: true));
        var fit = network.Score(new(Enumerable.Range(0, 50).Select(node => node % 5).ToArray()));
        Assert.Empty(fit.SettleFirmness(run));
        Assert.Empty(fit.Firmness);
    }

    [Fact]
    public void A_search_cut_while_it_has_too_many_blocks_still_gives_the_number_asked_for()
    {
        var network = PlantedNetwork.Random(400, 0.02, 0.01, 1).Network;
        for (int steps = 1; steps <= 8; steps++)
        {
            using var interruption = new CancellationTokenSource();
            var options = new AssessOptions { Blocks = 20, Criterion = Criterion.Icl, Threads = 1 };
            var result = network.Assess(options, new CancelAfter(steps, interruption), interruption.Token);
            Assert.Equal((20, SearchEnd.Cancelled), (result.Fit.Partition.BlockCount, result.End));
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Nested_loops_stay_within_the_threads(int threads)
    {
        var run = new SearchRun(new AssessOptions { Threads = threads });
        var working = new List<int>();
        int now = 0;
        run.For(4, _ => run.Share(0.5).For(4, _ => run.For(3, _ =>
        {
            int count = Interlocked.Increment(ref now);
            lock (working)
                working.Add(count);
            Thread.Sleep(5);
            Interlocked.Decrement(ref now);
        })));
        Assert.Equal(48, working.Count);
        Assert.InRange(working.Max(), 1, threads);
    }

    private sealed class CancelAfter(int reports, CancellationTokenSource source) : IProgress<SearchProgress>
    {
        public void Report(SearchProgress value)
        {
            if (--reports == 0)
                source.Cancel();
        }
    }
}
