using Heider.Models;

namespace Heider.Search;

/// <summary>How much less one model loses on the hidden signs than another, and the standard error of that.</summary>
internal readonly record struct Gain(double Value, double Error)
{
    /// <summary>At least ln 100, and at least twice its error.</summary>
    public bool IsClear => Value >= Math.Log(100) && Value >= 2 * Error;
}

/// <summary>
/// One model's chances for the hidden signs. Sums are scaled up to all ties, where only some were hidden.
/// </summary>
internal sealed class Predictions
{
    private readonly double[] losses;
    private readonly SignedTie[] hidden;
    private readonly double scale;

    public Predictions(HeldOut heldOut, float[] negative)
    {
        Negative = negative;
        hidden = heldOut.Hidden;
        scale = (double)heldOut.TieCount / Math.Max(negative.Length, 1);
        losses = new double[negative.Length];

        // So many ties cannot show a chance to be nearer to 0 or 1.
        double least = 0.5 / Math.Max(heldOut.TieCount, 2);
        for (int at = 0; at < losses.Length; at++)
        {
            double chance = heldOut.Hidden[at].IsNegative ? negative[at] : 1.0 - negative[at];
            losses[at] = -InlineLog.Of(Math.Clamp(chance, least, 1 - least));
            Loss += scale * losses[at];

            // An even chance is right half the time.
            Accuracy += (1 + Math.Sign(chance - 0.5)) / 2.0 / losses.Length;
        }
    }

    /// <summary>For each hidden tie, the chance that it is negative.</summary>
    public float[] Negative { get; }

    /// <summary>−Σ ln P(sign).</summary>
    public double Loss { get; }

    /// <summary>The share of the signs that were given the greater chance.</summary>
    public double Accuracy { get; }

    /// <summary>How often a negative tie got a higher chance than a positive one; null without both.</summary>
    public double? Auc()
    {
        float[] chances = [.. Negative];
        SignedTie[] ties = [.. hidden];
        Array.Sort(chances, ties);
        double positives = 0;
        double wins = 0;
        for (int first = 0, end = 0; first < ties.Length; first = end)
        {
            int negatives = 0;
            for (; end < ties.Length && chances[end] == chances[first]; end++)
                negatives += ties[end].IsNegative ? 1 : 0;
            wins += negatives * (positives + (end - first - negatives) / 2.0);
            positives += end - first - negatives;
        }
        return positives == 0 || positives == ties.Length ? null : wins / positives / (ties.Length - positives);
    }

    /// <summary>
    /// The ties whose signs were least expected, and the chance that each was given of being negative.
    /// </summary>
    /// <param name="count">The most to give.</param>
    /// <param name="nodeInWhole">The numbers by which their ends are to be given.</param>
    public List<(SignedTie Tie, double Negative)> MostSurprising(int count, int[] nodeInWhole)
    {
        SignedTie InWhole(SignedTie tie) => new(nodeInWhole[tie.Source], nodeInWhole[tie.Target], tie.IsNegative);
        var wrong = Enumerable.Range(0, losses.Length).Where(at => losses[at] > Math.Log(2));
        var worst = wrong.OrderByDescending(at => losses[at]).Take(count);
        return [.. worst.Select(at => (InWhole(hidden[at]), (double)Negative[at]))];
    }

    /// <summary>1 − the loss over another model's, and its standard error by the delta method.</summary>
    public Gain ShareExplained(Predictions other)
    {
        if (other.Loss == 0)
            return default;
        double ratio = Loss / other.Loss;
        return new(1 - ratio, Difference(other, ratio).Error / other.Loss);
    }

    /// <summary>The error is that of paired differences: √L times their standard deviation.</summary>
    public Gain Over(Predictions other) => Difference(other, 1);

    private Gain Difference(Predictions other, double factor)
    {
        double sum = 0;
        double squares = 0;
        for (int at = 0; at < losses.Length; at++)
        {
            double difference = factor * other.losses[at] - losses[at];
            sum += difference;
            squares += difference * difference;
        }
        double spread = Math.Max(0, squares - sum * sum / Math.Max(losses.Length, 1));
        return new(scale * sum, scale * Math.Sqrt(spread));
    }
}
