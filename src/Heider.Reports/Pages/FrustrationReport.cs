using Heider.Core;
using Heider.Output;

namespace Heider.Reports;

/// <summary>The report on the least frustration.</summary>
internal static class FrustrationReport
{
    public static ReportBuilder Build(FrustrationResult result)
    {
        var network = result.Network;
        var blocks = Grouping.Of(result) with { Known = result.Known };
        int[] misplaced = blocks.MisfitCounts(network);
        List<NodeColumn> columns =
        [
            NodeColumn.Groups("Block", result.Partition, "block"),
            new($"Misplaced {network.TieNoun}s", node => misplaced[node]),
        ];
        string count = Wording.Count(result.Partition.BlockCount, "block");
        var report = new ReportBuilder(NetworkWords.Subject(network), FrustrationWords.Headline(result))
            .Say($"{Explanation.Size(network)}, in {count}. {FrustrationWords.Links(result)}")
            .Say(FrustrationWords.Test(result))
            .Say([FrustrationWords.SingleNodes(result), .. result.Notes])
            .Say(result.Options.AllOptima ? FrustrationWords.Optima(result) : null)
            .Say(result.Proved ? null : Explanation.Cautions(result.End))
            .Say(KnownSection.Summary(network, result.Known))
            .Show(NetworkFigure.Draw(network, blocks), MatrixFigure.Draw(network, blocks));

        // The block model's chances know neither weights, direction nor patterns.
        if (network.Ties is null && result.Pattern is null)
            report.CellChances(network.Score(result.Partition));
        else
            report.CellTotals(result);
        return report.Known(network, blocks).Nodes(network, [.. KnownSection.Columns(result.Known), .. columns]);
    }
}
