using Heider.Models;

namespace Heider.Search;

/// <summary>How much less one model loses on the hidden signs than another, and the standard error of that.</summary>
internal readonly record struct Gain(double Value, double Error)
{
    /// <summary>At least ln 100, and at least twice its error.</summary>
    public bool IsClear => Value >= Math.Log(100) && Value >= 2 * Error;
}

/// <summary>One model's chances for the hidden signs. Sums are scaled up to all ties, where only some were hidden.</summary>
internal sealed class Predictions
{
    private readonly double[] losses;
    private readonly double scale;

    public Predictions(HeldOut heldOut, float[] negative)
    {
        Negative = negative;
        scale = (double)heldOut.TieCount / Math.Max(negative.Length, 1);
        losses = new double[negative.Length];

        // So many ties cannot show a chance to be nearer to 0 or 1.
        double least = 0.5 / Math.Max(heldOut.TieCount, 2);
        for (int at = 0; at < losses.Length; at++)
        {
            double chance = heldOut.Hidden[at].IsNegative ? negative[at] : 1.0 - negative[at];
            losses[at] = -InlineLog.Of(Math.Clamp(chance, least, 1 - least));
            Loss += scale * losses[at];
        }
    }

    /// <summary>For each hidden tie, the chance that it is negative.</summary>
    public float[] Negative { get; }

    /// <summary>−Σ ln P(sign).</summary>
    public double Loss { get; }

    /// <summary>The error is that of paired differences: √L times their standard deviation.</summary>
    public Gain Over(Predictions other)
    {
        double sum = 0;
        double squares = 0;
        for (int at = 0; at < losses.Length; at++)
        {
            double difference = other.losses[at] - losses[at];
            sum += difference;
            squares += difference * difference;
        }
        double spread = Math.Max(0, squares - sum * sum / Math.Max(losses.Length, 1));
        return new(scale * sum, scale * Math.Sqrt(spread));
    }
}
