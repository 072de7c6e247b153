namespace Heider;

/// <summary>A measure of balance on the network, beside its values on random networks.</summary>
public sealed class NullStatistic
{
    // A share is undefined without triangles. Such a sample has no unbalanced triangle, so it counts against
    // significance.
    internal NullStatistic(double? observed, IReadOnlyList<double?> samples, bool lowerIsBalanced)
    {
        Observed = observed;
        Samples = samples;
        var defined = samples.OfType<double>().ToList();
        Mean = defined.Count > 0 ? defined.Average() : null;
        if (defined.Distinct().Count() > 1)
        {
            double squares = defined.Sum(value => Math.Pow(value - Mean!.Value, 2));
            Z = (observed - Mean) / Math.Sqrt(squares / (defined.Count - 1));
        }
        int asBalanced = samples.Count(value => !(lowerIsBalanced ? value > observed : value < observed));
        P = (1.0 + asBalanced) / (1 + samples.Count);
    }

    /// <summary>The network's own value; null for a share of triangles when there are none.</summary>
    public double? Observed { get; }

    /// <summary>The mean over the samples.</summary>
    public double? Mean { get; }

    /// <summary>(observed − mean) / standard deviation; null when the samples do not vary.</summary>
    public double? Z { get; }

    /// <summary>(1 + samples at least as balanced) / (1 + samples).</summary>
    public double P { get; }

    /// <summary>The value on each random network.</summary>
    internal IReadOnlyList<double?> Samples { get; }
}
