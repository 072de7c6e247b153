namespace Heider.Cli;

/// <summary>Blocks and cells as text that fits on a screen.</summary>
internal static class FitText
{
    private const int MostBlocksShown = 8, MostColumns = 6;

    public static void Verdict(Page page, BlockFit fit)
    {
        page.Paragraph(Explanation.Verdict(fit));
        page.Paragraph(Explanation.Reason(fit));
    }

    /// <summary>The largest blocks, each with its best-connected members first.</summary>
    public static void Blocks(Page page, SignedNetwork network, Partition partition, string[]? names = null)
    {
        List<string[]> rows = [["Block", "Nodes", "Members (most links first)"]];
        int[][] members = partition.Members();
        for (int block = 0; block < Math.Min(members.Length, MostBlocksShown); block++)
        {
            var shown = new List<string>();
            int room = Page.Width - 36;
            foreach (int node in members[block].OrderByDescending(network.Degree).Take(40))
            {
                string label = Wording.Printable(network.Labels[node], 30);
                if ((room -= label.Length + 2) < 0 && shown.Count > 0)
                    break;
                shown.Add(label);
            }
            int hidden = members[block].Length - shown.Count;
            string name = names is null || names[block] == Invariant($"{block + 1}") ? "" : $" ({Wording.Printable(names[block], 12)})";
            string separator = shown.Exists(label => label.Contains(',', StringComparison.Ordinal)) ? "; " : ", ";
            rows.Add([Invariant($"{block + 1}{name}"), Invariant($"{members[block].Length}"), string.Join(separator, shown) + (hidden > 0 ? Invariant($" and {hidden} more") : "")]);
        }
        page.Table(rows);
        if (members.Length > MostBlocksShown)
            page.Line($"  and {Wording.Count(members.Length - MostBlocksShown, "more block")}; --json lists them all.");
    }

    public static void Cells(Page page, SignedNetwork network, BlockFit fit)
    {
        int k = fit.Partition.BlockCount, shown = Math.Min(k, MostColumns);
        var cells = fit.Cells.Where(cell => cell.Column <= shown).ToList();
        bool marks = k > 1 && cells.Exists(cell => cell.Disagrees);
        page.Line("Chance of a tie inside and between blocks, p+ / p-" + (shown < k ? Invariant($", for the {shown} largest of {k}:") : ":"));
        List<string[]> rows = [["", .. Enumerable.Range(1, shown).Select(block => Invariant($"{block}"))]];
        for (int r = 1; r <= shown; r++)
            rows.Add([Invariant($"{r}"), .. Enumerable.Range(1, shown).Select(s => s < r ? "" : Describe(cells.Find(cell => cell.Row == r && cell.Column == s), marks))]);
        page.Table(rows);
        if (marks)
            page.Line("  ! against traditional balance   = tied   o no links");
        page.Blank();
        page.Paragraph(Explanation.Homogeneity(fit));
        page.Paragraph(Explanation.Distances(fit, network));
    }

    public static void NeighbouringScores(Page page, BlockFit fit)
    {
        int k = fit.Partition.BlockCount;
        var criterion = fit.Criterion!.Value;
        var others = fit.ScoreByBlockCount.Where(pair => Math.Abs(pair.Key - k) == 1)
            .Select(pair => Invariant($"k = {pair.Key}: {pair.Value - fit.Score(criterion):+0.0;-0.0}")).ToList();
        page.Paragraph(Invariant($"Least {criterion.Name().ToUpperInvariant()} found: {fit.Score(criterion):F3} at k = {k} (lower is better)")
            + (others.Count > 0 ? $"; {string.Join(", ", others)}." : "."));
        page.Paragraph(Explanation.CloseCall(fit));
    }

    private static string Describe(Cell? cell, bool marks) => cell?.Status switch
    {
        null => "0/0",
        CellStatus.NotJudged => "-",
        var status => $"{Chance(cell.PPositive)}/{Chance(cell.PNegative)}"
            + (!marks ? "" : status switch { CellStatus.Against => " !", CellStatus.Tied => " =", CellStatus.Empty => " o", _ => "" }),
    };

    private static string Chance(double p) => p == 0 ? "0" : p < 0.00095 ? Invariant($"{p:0e0}") : p < 0.0995 ? Invariant($"{p:.000}") : Invariant($"{p:#.00}");
}
