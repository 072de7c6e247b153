using Heider.Core;

namespace Heider.Output;

/// <summary>How sure a fit is, in plain words.</summary>
internal static class ConfidenceWords
{
    /// <summary>A node with less firmness than this is reported.</summary>
    public const double Firm = 0.9;

    private const double Sure = 0.95;

    public static string? Cells(BlockFit fit)
    {
        const string Given = "Taking the blocks as given,";
        var led = fit.Cells.Where(cell => cell.Positive != cell.Negative).ToList();
        if (led.Count == 0)
            return null;
        var weakest = led.MinBy(cell => cell.Confidence)!;
        string least = Percent(weakest.Confidence);
        int doubtful = led.Count(cell => cell.Confidence < Sure);
        if (doubtful == 0)
            return $"{Given} every leading sign is at least {least} likely to be the true one.";
        string place = weakest.Row == weakest.Column ? "inside block" : "between blocks";
        return $"{Given} the leading sign is under {Percent(Sure)} likely to be the true one "
            + $"in {Wording.Count(doubtful, "cell")}; least {place} {Explanation.Name(weakest)} ({least}).";
    }

    public static string? Nodes(SignedNetwork network, BlockFit fit)
    {
        if (fit.Partition.BlockCount == 1)
            return null;
        var firmness = fit.Firmness;
        if (firmness.Count == 0)
            return "How firmly each node sits in its block was not computed.";
        return Firmness(network, firmness, "block");
    }

    /// <summary>How firmly the nodes sit in their groups, and which sits least firmly.</summary>
    /// <param name="network">The nodes.</param>
    /// <param name="firmness">Of each node.</param>
    /// <param name="noun">What a group is called.</param>
    /// <param name="linkedOnly">Whether to pass over the nodes without links.</param>
    public static string Firmness(
        SignedNetwork network,
        IReadOnlyList<double> firmness,
        string noun,
        bool linkedOnly = false
    )
    {
        int loosest = -1;
        int loose = 0;
        for (int node = 0; node < firmness.Count; node++)
        {
            if (linkedOnly && network.Degree(node) == 0)
                continue;
            if (loosest < 0 || firmness[node] < firmness[loosest])
                loosest = node;
            if (firmness[node] < Firm)
                loose++;
        }
        string least = Percent(firmness[loosest]);
        if (loose == 0)
            return $"Every {(linkedOnly ? "linked " : "")}node sits firmly in its {noun} ({least} or more).";
        return $"The {noun} is under {Percent(Firm)} certain for {Wording.Count(loose, "node")}; "
            + $"least for {Wording.Printable(network.Labels[loosest], 30)} ({least}).";
    }

    public static string? HeadlineRefits(Stability? stability)
    {
        if (stability?.SameHeadline is not { } same)
            return null;
        return Invariant($"With a tenth of the links removed, the headline survives {same} ")
            + $"of {Wording.Count(stability.Refits, "refit")}, in its kind and its number of groups.";
    }

    public static string? BlockRefits(Stability? stability)
    {
        if (stability is null)
            return null;
        return "With a tenth of the links removed, the block model's verdict survives "
            + Invariant($"{stability.SameVerdict} of {Wording.Count(stability.Refits, "refit")}, ")
            + Invariant($"and its k survives {stability.SameBlockCount}.");
    }

    /// <summary>A firmness as files hold it. It comes from sampling, so further digits would be noise.</summary>
    public static double Rounded(double firmness) => Math.Round(firmness, 4);

    /// <summary>Rounded down, and never 100%.</summary>
    public static string Percent(double probability) =>
        Invariant($"{Math.Min(Math.Floor(100 * probability + 1e-9), 99)}%");
}
