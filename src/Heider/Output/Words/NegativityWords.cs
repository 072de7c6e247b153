using Heider.Analyses;
using Heider.Core;

namespace Heider.Output;

/// <summary>The nodes that draw or give the negative ties, in words that are true of their counts.</summary>
internal static class NegativityWords
{
    private const int MostNamed = 4;

    // "A few nodes" are at most a quarter, and have over half of the negative ties.
    private const double Few = 0.25;

    /// <summary>The first two sentences, where unequal nodes are the whole answer.</summary>
    public static string[] Answer(CampsResult result)
    {
        var (givers, drawers) = result.NegativeNodes;
        var nodes = givers.Excess > drawers.Excess ? givers : drawers;
        if (!result.Check!.NegativityIsClear || nodes.Nodes.Length == 0)
        {
            return
            [
                "No clear camps: the signs are not chance, but nodes that differ in negativity explain them as well.",
            ];
        }

        string verb = nodes.End switch
        {
            TieEnd.Source => "give",
            TieEnd.Target => "draw",
            _ => "draw or give",
        };
        bool areFew = nodes.Nodes.Length <= Few * Linked(result) && nodes.NegativeShare > 0.5;
        string claim = areFew
            ? $"a few nodes {verb} most of the negative ties"
            : $"some nodes {verb} more negative ties than others";
        return [Wording.Stop($"No camps: {claim}, above all {Names(result, nodes)}"), Shares(result, nodes)];
    }

    /// <summary>The most negative nodes, where they matter and the answer has not named them.</summary>
    public static string? Beside(CampsResult result)
    {
        if (result.Check is not { NegativityIsClear: true })
            return null;
        var (givers, drawers) = result.NegativeNodes;
        if (givers.Nodes.Length == 0 || drawers.Nodes.Length == 0)
            return null;
        if (result.Network.IsDirected)
        {
            return Wording.Stop(
                $"Negative ties are given above all by {Names(result, givers)}, and drawn by {Names(result, drawers)}"
            );
        }

        // Beside clear camps, the most negative nodes are often just the smaller camp.
        return result.Answer == CampAnswer.Negativity || !result.Check.IsMostlyNegativity
            ? null
            : Wording.Stop($"The most negative ties are those of {Names(result, givers)}");
    }

    private static int Linked(CampsResult result) => result.Network.NodeCount - result.Unplaced;

    private static string Names(CampsResult result, NegativeNodes nodes) =>
        Wording.Names(nodes.Nodes.Take(MostNamed).Select(node => result.Network.Labels[node]));

    private static string Shares(CampsResult result, NegativeNodes nodes)
    {
        bool isOne = nodes.Nodes.Length == 1;
        string verb = nodes.End switch
        {
            TieEnd.Source => isOne ? "gives" : "give",
            TieEnd.Target => isOne ? "draws" : "draw",
            _ => isOne ? "is in" : "are in",
        };
        static string Percent(double share) =>
            Invariant($"{(share is > 0 and < 1 ? Math.Clamp(100 * share, 1, 99) : 100 * share):F0}%");
        return Invariant($"{nodes.Nodes.Length} of the {Linked(result)} linked nodes {verb} ")
            + $"{Percent(nodes.NegativeShare)} of the negative ties, "
            + $"but {Percent(nodes.PositiveShare)} of the positive ones.";
    }
}
