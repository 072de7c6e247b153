using Heider.Core;

namespace Heider.Output;

/// <summary>Blocks and cells as text that fits on a screen.</summary>
internal static class FitText
{
    public const int MostBlocksShown = 6;

    /// <summary>Where to find what the text leaves out.</summary>
    public static string JsonListsAll =>
        $"{new OptionName("json", "ToJson") { Keyword = "the result" }} lists them all.";

    public static void Verdict(Page page, BlockFit fit, SignedNetwork network)
    {
        page.Paragraph(Explanation.Verdict(fit, network));
        page.Paragraph(CorrelationWords.Caution(network));
        page.Paragraph(Explanation.Reason(fit));
    }

    /// <summary>The largest blocks, each with its best-connected members first.</summary>
    public static void Blocks(
        Page page,
        SignedNetwork network,
        Partition partition,
        IReadOnlyList<string>? names = null,
        string noun = "block",
        bool linkedOnly = false
    )
    {
        List<string[]> rows = [[CampWords.Capital(noun), "Nodes", "Members (most links first)"]];
        int[][] members = partition.Members();
        for (int block = 0; block < Math.Min(members.Length, MostBlocksShown); block++)
        {
            string title = Invariant($"{partition.NumberOf(block)}");
            if (names is not null && names[block] != title)
                title += $" ({Wording.Printable(names[block], 12)})";
            int[] shown = linkedOnly ? Array.FindAll(members[block], node => network.Degree(node) > 0) : members[block];
            rows.Add([title, Invariant($"{shown.Length}"), Members(network, shown)]);
        }
        page.Table(rows);
        if (members.Length > MostBlocksShown)
            page.Line($"  and {Wording.Count(members.Length - MostBlocksShown, $"more {noun}")}; {JsonListsAll}");
    }

    /// <summary>The table of cells, then the block picture with the distances to balance and more beside it.</summary>
    public static void CellsAndSummary(Page page, SignedNetwork network, BlockFit fit, params string?[] sentences)
    {
        page.Blank();
        Cells(page, fit);
        page.Blank();
        string?[] all = [Explanation.Homogeneity(fit), Explanation.Distances(fit, network), .. sentences];
        if (fit.Partition.BlockCount == 1)
            Array.ForEach(all, page.Paragraph);
        else
            page.Beside(BlockPicture.Draw(fit, page.Colour), BlockPicture.Width, [BlockPicture.Legend(fit), .. all]);
    }

    /// <summary>As many labels as fit on the line, and at least one.</summary>
    private static string Members(SignedNetwork network, int[] members)
    {
        var shown = new List<string>();
        int room = Page.Width - 36;
        foreach (int node in network.BestConnectedFirst(members))
        {
            string label = Wording.Printable(network.Labels[node], 30);
            room -= label.Length + 2;
            if (room < 0 && shown.Count > 0)
                break;
            shown.Add(label);
        }
        int hidden = members.Length - shown.Count;
        string separator = shown.Exists(label => label.Contains(',', StringComparison.Ordinal)) ? "; " : ", ";
        return string.Join(separator, shown) + (hidden > 0 ? Invariant($" and {hidden} more") : "");
    }

    private static void Cells(Page page, BlockFit fit)
    {
        int k = fit.Partition.BlockCount;
        int shown = Math.Min(k, MostBlocksShown);
        var cells = fit.Cells.Where(cell => cell.Column <= shown).ToList();
        bool marks = fit.Verdict == Heider.Verdict.Relaxed;
        string extent = shown < k ? Invariant($", for the {shown} largest of {k}") : "";
        page.Line($"Chance of a tie inside and between blocks, p+ / p-{extent}:");

        string Entry(int r, int s)
        {
            if (r == 0 || s == 0)
                return Invariant($"{r + s:#}");
            return s < r ? "" : Explanation.Chances(cells.Find(cell => cell.Row == r && cell.Column == s), marks);
        }
        var rows = new string[shown + 1][];
        for (int r = 0; r <= shown; r++)
        {
            rows[r] = new string[shown + 1];
            for (int s = 0; s <= shown; s++)
                rows[r][s] = Entry(r, s);
        }
        page.Table(rows);
        if (marks)
            page.Line("  ! against traditional balance   = tied   o no links");
    }
}
