using Heider.Core;
using Heider.Output;
using static Heider.Reports.Html;

namespace Heider.Reports;

/// <summary>Tables with a row and a column for each of the largest blocks.</summary>
internal static class CellTables
{
    private const int MostBlocks = 20;

    public static ReportBuilder CellChances(this ReportBuilder report, BlockFit fit)
    {
        int k = fit.Partition.BlockCount;
        string legend = "The chance of a positive and of a negative tie, p⁺/p⁻, inside and between blocks";
        legend += k > MostBlocks ? Invariant($", for the {MostBlocks} largest of {k}.") : ".";
        if (k > 1)
            legend += " Marks: ! is against traditional balance, = is tied, and o has no links.";
        if (k > 3)
            legend += " A wide table scrolls sideways.";
        var table = Of(fit, cell => Explanation.Chances(cell, marked: k > 1));
        return report.Subsection("The cells").Say(legend).Add(table);
    }

    /// <summary>The weight of each sign in each cell, which without weights is the number of links or arcs.</summary>
    public static ReportBuilder CellTotals(this ReportBuilder report, FrustrationResult result)
    {
        var (network, partition) = (result.Network, result.Partition);
        var places = Enumerable.Range(0, Math.Min(partition.BlockCount, MostBlocks)).ToList();
        var totals = new double[places.Count, places.Count, 2];
        foreach (var tie in network.EachTie)
        {
            int r = partition.Index[tie.Source];
            int s = partition.Index[tie.Target];
            if (Math.Max(r, s) >= places.Count)
                continue;
            totals[r, s, tie.Layer] += tie.Magnitude;
            if (!network.IsDirected)
                totals[s, r, tie.Layer] = totals[r, s, tie.Layer];
        }

        XElement Describe(int r, int s)
        {
            int traditional = r == s ? 1 : -1;
            int wanted = result.Pattern?.Wanted(partition.NumberOf(r) - 1, partition.NumberOf(s) - 1) ?? traditional;
            string amounts = $"{ModularityWords.Number(totals[r, s, 0])}/{ModularityWords.Number(totals[r, s, 1])}";
            return Tag("td", $"{(wanted > 0 ? "+" : "−")} {amounts}").Class(wanted > 0 ? "positive" : "negative");
        }
        object[] Row(int r) =>
            [Tag("th", partition.NumberOf(r)), partition.Sizes[r], .. places.Select(s => Describe(r, s))];
        string[] header = ["Block", "Nodes", .. places.Select(place => Invariant($"{partition.NumberOf(place)}"))];

        string legend =
            $"The sign wanted in each cell, then the {(network.IsWeighted ? "weight" : "number")} of its "
            + $"positive and of its negative {network.TieNoun}s{(network.IsDirected ? ", from row to column" : "")}.";
        if (places.Count < partition.BlockCount)
            legend += $" Only the first {Wording.Count(places.Count, "block")} are shown.";
        return report.Subsection("The cells").Say(legend).Add(Table([header, .. places.Select(Row)]));
    }

    public static ReportBuilder CellConfidence(this ReportBuilder report, BlockFit fit)
    {
        const string Legend =
            "The probability that each cell's leading sign is the true one. It takes the blocks as given, "
            + "although they were fitted to these links, so it errs on the sure side.";
        static string Confidence(Cell? cell) =>
            cell is null || cell.Positive == cell.Negative ? "-" : ConfidenceWords.Percent(cell.Confidence);
        return report.Say(Legend).Add(Of(fit, Confidence));
    }

    private static XElement Of(BlockFit fit, Func<Cell?, string> text)
    {
        var blocks = Enumerable.Range(1, Math.Min(fit.Partition.BlockCount, MostBlocks)).ToList();
        var cells = fit.Cells.Where(cell => cell.Column <= blocks.Count).ToDictionary(cell => (cell.Row, cell.Column));
        XElement Describe(int r, int s)
        {
            var cell = cells.GetValueOrDefault((Math.Min(r, s), Math.Max(r, s)));
            string against = blocks.Count > 1 && cell?.Status == CellStatus.Against ? " against" : "";
            string title = cell is null
                ? "No links"
                : Invariant($"{cell.Positive} positive and {cell.Negative} negative links among {cell.Pairs} pairs");
            return Tag("td", text(cell)).Class(LeadingSign(cell) + against).Set("title", title);
        }
        object[] Row(int r) => [Tag("th", r), fit.Partition.Sizes[r - 1], .. blocks.Select(s => Describe(r, s))];
        return Table([["Block", "Nodes", .. blocks.Select(block => Invariant($"{block}"))], .. blocks.Select(Row)]);
    }

    private static string LeadingSign(Cell? cell) =>
        (cell?.Positive - cell?.Negative) switch
        {
            > 0 => "positive",
            < 0 => "negative",
            _ => "",
        };
}
