using Heider.Core;

namespace Heider.Tests;

public class ThreadBudgetTests
{
    [Theory]
    [InlineData(2)]
    [InlineData(5)]
    public void Every_task_of_nested_loops_has_run_once_when_its_loop_returns(int threads)
    {
        var budget = new ThreadBudget(threads);
        var random = new Random(threads);
        for (int round = 0; round < 500; round++)
        {
            var runs = new int[2 + random.Next(5), 2 + random.Next(9)];
            For(budget, runs.GetLength(0), outer =>
                For(budget, runs.GetLength(1), inner => Interlocked.Increment(ref runs[outer, inner]))
            );
            Assert.All(runs.Cast<int>(), count => Assert.Equal(1, count));

            // Now and then the helpers fall asleep.
            if (round % 50 == 0)
                Thread.Sleep(3);
        }
    }

    [Fact]
    public void A_helpers_failure_reaches_the_caller_and_frees_its_thread()
    {
        var budget = new ThreadBudget(2);
        int caller = Environment.CurrentManagedThreadId;
        using var bothAtWork = new Barrier(2);
        void FailOnHelper(int task)
        {
            bothAtWork.SignalAndWait(TestContext.Current.CancellationToken);
            InputException.ThrowIf(Environment.CurrentManagedThreadId != caller, $"A helper failed.");
        }

        for (int round = 0; round < 3; round++)
            Assert.Equal("A helper failed.", Assert.Throws<InputException>(() => budget.TryShare(2, 2, FailOnHelper)).Message);
    }

    private static void For(ThreadBudget budget, int count, Action<int> task)
    {
        bool isShared = budget.TryShare(count, int.MaxValue, task);
        for (int at = 0; at < count && !isShared; at++)
            task(at);
    }
}
