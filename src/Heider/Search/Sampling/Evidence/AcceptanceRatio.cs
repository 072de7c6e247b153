using Heider.Models;

namespace Heider.Search;

/// <summary>Bennett's acceptance ratio: one estimate from as many annealing runs in each direction.</summary>
internal static class AcceptanceRatio
{
    private const double LeastVarianceOfRun = 0.1;

    public static (double Value, double Error) Of(AnnealingRun[] forward, AnnealingRun[] backward)
    {
        int runs = forward.Length;
        double fromBelow = double.NegativeInfinity;
        double fromAbove = double.NegativeInfinity;
        double leastVariance = 0;
        for (int at = 0; at < runs; at++)
        {
            fromBelow = LogMath.Add(fromBelow, forward[at].LogWeight - Math.Log(runs));
            fromAbove = LogMath.Add(fromAbove, -backward[at].LogWeight - Math.Log(runs));
            leastVariance += (forward[at].Variance + backward[at].Variance) / (4 * runs * runs);
        }
        double value = Solve(forward, backward);
        double variance = RelativeVariance(forward, value, 1) + RelativeVariance(backward, value, -1);

        // Each direction alone errs to its own side. What lies between them is taken as a uniform doubt.
        double gap = fromAbove + fromBelow;

        // A few runs may agree by luck. For normal weights, the gap between single runs is their variance.
        leastVariance = Math.Max(leastVariance, (Math.Abs(gap) + LeastVarianceOfRun) / (2 * runs));
        return (value, Math.Sqrt(Math.Max(variance, leastVariance) + gap * gap / 12));
    }

    /// <summary>The value at which both directions accept as much.</summary>
    private static double Solve(AnnealingRun[] forward, AnnealingRun[] backward)
    {
        double low = double.PositiveInfinity;
        double high = double.NegativeInfinity;
        foreach (var run in (AnnealingRun[])[.. forward, .. backward])
        {
            low = Math.Min(low, run.LogWeight);
            high = Math.Max(high, run.LogWeight);
        }
        for (int halving = 0; halving < 40; halving++)
        {
            double middle = (low + high) / 2;
            if (LogSum(forward, middle, 1) > LogSum(backward, middle, -1))
                low = middle;
            else
                high = middle;
        }
        return (low + high) / 2;
    }

    private static double LogAcceptance(AnnealingRun run, double value, int direction) =>
        -LogMath.Add(0, direction * (value - run.LogWeight));

    private static double LogSum(AnnealingRun[] runs, double value, int direction)
    {
        double sum = double.NegativeInfinity;
        foreach (var run in runs)
            sum = LogMath.Add(sum, LogAcceptance(run, value, direction));
        return sum;
    }

    /// <summary>The variance of the logarithm of the mean acceptance.</summary>
    private static double RelativeVariance(AnnealingRun[] runs, double value, int direction)
    {
        double sum = LogSum(runs, value, direction);
        double squares = 0;
        foreach (var run in runs)
            squares += Math.Exp(2 * (LogAcceptance(run, value, direction) - sum));
        return (runs.Length * squares - 1) / Math.Max(runs.Length - 1, 1);
    }
}
