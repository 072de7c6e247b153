using Heider.Core;
using Heider.Models;

namespace Heider.Output;

/// <summary>A fit in plain words, for the terminal and the report alike.</summary>
internal static class Explanation
{
    public static string Verdict(BlockFit fit, SignedNetwork network)
    {
        if (network.HasDependentTies && fit.Verdict != Heider.Verdict.NoBlocks)
            return CorrelationWords.Blocks(fit);
        string blocks = Wording.Count(fit.Partition.BlockCount, "block");
        const string Ties = "with mostly positive ties inside each and mostly negative ties between";
        return fit.Verdict switch
        {
            Heider.Verdict.NoBlocks when fit.Criterion is null =>
                $"No blocks: all nodes are in one group. {LeadingSign(fit.Cells[0])}",
            Heider.Verdict.NoBlocks =>
                $"No blocks: the fit has one group, so it shows no group structure. {LeadingSign(fit.Cells[0])}",
            Heider.Verdict.Strong => $"Strongly balanced: {blocks}, {Ties} them.",
            Heider.Verdict.Weak => $"Weakly balanced: {blocks}, {Ties} any two.",
            _ => $"Relaxed balance: {blocks}, which do not all follow the traditional rule "
                + "of positive ties inside and negative ties between.",
        };
    }

    /// <summary>Which cells keep a relaxed fit from traditional balance; empty for the other verdicts.</summary>
    public static string Reason(BlockFit fit)
    {
        if (fit.Verdict != Heider.Verdict.Relaxed)
            return "";
        var sentences = new List<string>();
        void NameCells(string lead, Func<Cell, bool> which)
        {
            var names = fit.Cells.Where(which).Select(Name).ToList();
            if (names.Count > 0)
                sentences.Add($"{lead}: {Wording.List(names, 6)}.");
        }

        static bool Against(Cell cell) => cell.Status == CellStatus.Against;
        NameCells("Negative ties lead inside blocks", cell => Against(cell) && cell.Row == cell.Column);
        NameCells("Positive ties lead between blocks", cell => Against(cell) && cell.Row != cell.Column);
        NameCells("The signs are tied inside or between blocks", cell => cell.Status == CellStatus.Tied);
        if (fit.Partition.BlockCount > CellCounts.MostBlocksListedWhole && fit.CellsEmpty > 0)
            sentences.Add($"{Wording.Count(fit.CellsEmpty, "cell")} without links.");
        NameCells("No links inside or between blocks", cell => cell.Status == CellStatus.Empty);
        if (fit.CellsAgainst == 0)
        {
            sentences.Add(
                "No cell is against the rule: "
                    + "only tied or empty cells stand between this network and traditional balance."
            );
        }
        return string.Join(' ', sentences);
    }

    public static string Homogeneity(BlockFit fit)
    {
        if (fit.Homogeneous)
            return "Homogeneous: no cell holds both signs.";
        int mixed = fit.Cells.Count(cell => cell.Positive > 0 && cell.Negative > 0);
        return $"Not homogeneous: both signs occur in {Wording.Count(mixed, "cell")}.";
    }

    public static string Distances(BlockFit fit, SignedNetwork network) =>
        $"Misplaced by these blocks: {Links(fit.Frustration, network)} under traditional balance; "
        + $"{Links(fit.RelaxedFrustration, network)} under relaxed balance.";

    /// <summary>How the BIC fit stands to the headline.</summary>
    public static string Alternative(BlockFit icl, BlockFit bic, SignedNetwork network)
    {
        const string Finds = "BIC, the paper's criterion, finds";
        string score = Invariant($"(BIC {bic.Bic:F3})");
        if (icl.Partition.SameAs(bic.Partition))
            return $"{Finds} the same blocks {score}.";
        int k = bic.Partition.BlockCount;
        string why =
            k > icl.Partition.BlockCount
                ? "BIC does not charge for choosing the partition, so it sees finer blocks, real or noise; "
                    + "ICL does, and is cautious on tiny networks."
                : "The two differ because ICL also charges for the partition itself, and BIC does not.";
        string verdict = network.HasDependentTies ? "" : $" and the verdict '{bic.Verdict.Name()}'";
        return $"{Finds} {Wording.Count(k, "block")}{verdict} {score}. {why}";
    }

    public static string? Cautions(SearchEnd end) =>
        end switch
        {
            SearchEnd.TimeLimit =>
                "The time limit cut the search short: this is the best result so far, and another run may differ.",
            SearchEnd.Cancelled => "The search was interrupted: this is the best result so far.",
            _ => null,
        };

    public static string NeighbouringScores(BlockFit fit)
    {
        int k = fit.Partition.BlockCount;
        var criterion = fit.Criterion!.Value;
        var others = new List<string>();
        for (int other = k - 1; other <= k + 1; other += 2)
        {
            if (fit.ScoreByBlockCount.TryGetValue(other, out double score))
                others.Add(Invariant($"k={other}: {score - fit.Score(criterion):+0.0;-0.0}"));
        }
        string name = criterion.Name().ToUpperInvariant();
        return Invariant($"Least {name} found: {fit.Score(criterion):F3} at k={k} (lower is better)")
            + (others.Count > 0 ? $"; {string.Join(", ", others)}." : ".");
    }

    /// <summary>A warning when another k scores within 10, the customary margin of strong evidence.</summary>
    public static string? CloseCall(BlockFit fit)
    {
        int rival = 0;
        double gap = double.PositiveInfinity;
        foreach (var (k, score) in fit.ScoreByBlockCount)
        {
            double behind = score - fit.Score(fit.Criterion!.Value);
            if (k == fit.Partition.BlockCount || behind >= gap)
                continue;
            rival = k;
            gap = behind;
        }
        return gap switch
        {
            < -1e-6 => Invariant($"k = {rival} scores {-gap:F1} better than the k that was asked for."),
            < 10 => Invariant($"Close call: k = {rival} scores only {gap:F1} worse."),
            _ => null,
        };
    }

    /// <summary>What else to try when the blocks may be an artefact of the degrees.</summary>
    public static string Advice(SignedNetwork network, BlockFit fit)
    {
        var degrees = DegreeSpread.Of(network);
        var sentences = new List<string>();
        if (fit.CellsEmpty > 0 && degrees.Isolated > 0)
        {
            sentences.Add(
                $"{Wording.Count(degrees.Isolated, "node")} without links count in the fit and may cause empty cells; "
                    + $"{OptionName.Of("ReadOptions", "drop-isolates")} leaves them out."
            );
        }
        if (fit.Model == BlockModel.DegreeCorrected)
        {
            sentences.Add("These scores are degree-corrected, and cannot be compared with the plain model's.");
        }
        else if (degrees.IsWide)
        {
            sentences.Add(
                Invariant($"Degrees vary widely (median {degrees.Median}, greatest {degrees.Greatest}), ")
                    + "so blocks may only sort hubs from the rest. "
                    + $"Try {AnalysisOption.Model.With(BlockModel.DegreeCorrected)}."
            );
        }
        return string.Join(' ', sentences);
    }

    public static string Size(SignedNetwork network)
    {
        string size =
            Invariant($"{Wording.Count(network.NodeCount, "node")}, {network.TieCount(0)} positive ")
            + $"and {Wording.Count(network.TieCount(1), $"negative {network.TieNoun}")}";
        string Weight(int layer) => Wording.Amount(network.TotalWeight(layer));
        return network.IsWeighted ? $"{size}, which weigh {Weight(0)} and {Weight(1)}" : size;
    }

    public static string Links(int count, SignedNetwork network) =>
        Invariant($"{Wording.Count(count, "link")} ({100 * Share(count, network):0.#}%)");

    public static double Share(double count, SignedNetwork network) =>
        network.LinkCount == 0 ? 0 : count / network.LinkCount;

    public static string Name(Cell cell) =>
        cell.Row == cell.Column ? Invariant($"{cell.Row}") : Invariant($"{cell.Row}-{cell.Column}");

    /// <summary>p⁺/p⁻, and if asked a mark where the cell disagrees. Null is a cell without links.</summary>
    public static string Chances(Cell? cell, bool marked)
    {
        if (cell?.Status == CellStatus.NotJudged)
            return "-";
        string chances = cell is null ? "0/0" : $"{Chance(cell.PPositive)}/{Chance(cell.PNegative)}";
        return marked ? chances + Mark(cell?.Status ?? CellStatus.Empty) : chances;
    }

    private static string Mark(CellStatus status) =>
        status switch
        {
            CellStatus.Against => " !",
            CellStatus.Tied => " =",
            CellStatus.Empty => " o",
            _ => "",
        };

    private static string Chance(double p) =>
        p switch
        {
            0 => "0",
            < 0.00095 => Invariant($"{p:0e0}"),
            < 0.0995 => Invariant($"{p:.000}"),
            _ => Invariant($"{p:#.00}"),
        };

    public static string LeadingSign(Cell all) =>
        all.Status switch
        {
            CellStatus.Agrees => Invariant($"Positive ties lead, {all.Positive} to {all.Negative}."),
            CellStatus.Against => Invariant($"Negative ties lead, {all.Negative} to {all.Positive}."),
            CellStatus.Tied => "Neither sign leads.",
            _ => "There are no links.",
        };
}
