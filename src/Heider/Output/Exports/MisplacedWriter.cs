using Heider.Models;

namespace Heider.Output;

/// <summary>The links that a partition misplaces, as CSV. Weights, if there are any, come last as magnitudes.</summary>
internal static class MisplacedWriter
{
    public static void Write(TextWriter writer, FrustrationResult result)
    {
        var (network, blocks) = (result.Network, result.Partition);
        void WriteRow(params ReadOnlySpan<object?> cells) =>
            Csv.WriteRow(writer, network.IsWeighted ? cells : cells[..^1]);

        var labels = network.Labels;
        WriteRow("source", "target", "sign", "sourceBlock", "targetBlock", "weight");
        foreach (var tie in network.EachTie)
        {
            if (!Misplaced.Includes(tie, blocks, result.Pattern))
                continue;
            int sourceBlock = blocks.BlockOf(tie.Source);
            int targetBlock = blocks.BlockOf(tie.Target);
            WriteRow(labels[tie.Source], labels[tie.Target], tie.Sign, sourceBlock, targetBlock, tie.Magnitude);
        }
    }
}
