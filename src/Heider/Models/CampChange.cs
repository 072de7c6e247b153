namespace Heider.Models;

/// <summary>
/// Weighs whether the camps of two networks differ. Under change, each shared node draws its camp anew with chance ε,
/// uniform on (0, 1). With a and b a node's probabilities of each camp in the two networks, π the camps' shares and
/// m = Σ a_r b_r / π_r, the Bayes factor is ∫ Π ((1 − ε) m + ε) dε / Π m.
/// </summary>
internal sealed class CampChange
{
    // The integrand is followed until it has fallen by this much, in logarithms.
    private const double NegligibleFall = 25;
    private readonly double[] matches;

    /// <param name="matches">Each node's m, above 0.</param>
    /// <param name="together">Each node's Σ a_r b_r.</param>
    /// <remarks>Cost: O(nodes) for each of about a hundred values of ε.</remarks>
    public CampChange(double[] matches, double[] together)
    {
        this.matches = matches;

        // On the logit of ε the integrand is one smooth hump, for which evenly spaced points are very accurate.
        double peak = Peak();
        double step = Math.Min(0.5, Width(peak) / 2);
        double top = LogIntegrand(peak);
        double total = 0;
        var redrawn = new double[matches.Length];
        foreach (int direction in (ReadOnlySpan<int>)[1, -1])
        {
            for (double logit = direction > 0 ? peak : peak - step; ; logit += direction * step)
            {
                double fall = top - LogIntegrand(logit);
                if (fall > NegligibleFall)
                    break;
                double weight = Math.Exp(-fall);
                double epsilon = Logistic(logit);
                total += weight;
                for (int node = 0; node < matches.Length; node++)
                    redrawn[node] += weight * epsilon / ((1 - epsilon) * matches[node] + epsilon);
            }
        }
        Evidence = top + Math.Log(total * step) - matches.Sum(Math.Log);

        // Change and none are equally likely beforehand, and without change nobody is in another camp.
        double changed = Logistic(Evidence);
        Switching = [.. redrawn.Zip(together, (sum, same) => changed * sum / total * (1 - same))];
    }

    /// <summary>The natural logarithm of the Bayes factor for change.</summary>
    public double Evidence { get; }

    /// <summary>Each node's posterior probability of being in another camp than before.</summary>
    public double[] Switching { get; }

    private static double Logistic(double logit) => 1 / (1 + Math.Exp(-logit));

    private double LogIntegrand(double logit)
    {
        double epsilon = Logistic(logit);
        double rest = Logistic(-logit);
        double sum = Math.Log(epsilon * rest);
        foreach (double match in matches)
            sum += Math.Log(rest * match + epsilon);
        return sum;
    }

    private double Slope(double logit)
    {
        double epsilon = Logistic(logit);
        double sum = 0;
        foreach (double match in matches)
            sum += (1 - match) / ((1 - epsilon) * match + epsilon);
        return 1 - 2 * epsilon + epsilon * (1 - epsilon) * sum;
    }

    // By bisection. With n nodes, ε at the peak is between 1 / (n + 2) and 1 less that.
    private double Peak()
    {
        double high = Math.Log(matches.Length + 2);
        double low = -high;
        while (high - low > 1e-4)
        {
            double middle = (low + high) / 2;
            (low, high) = Slope(middle) > 0 ? (middle, high) : (low, middle);
        }
        return low;
    }

    private double Width(double peak)
    {
        const double Gap = 1e-3;
        return Math.Sqrt(2 * Gap / (Slope(peak - Gap) - Slope(peak + Gap)));
    }
}
