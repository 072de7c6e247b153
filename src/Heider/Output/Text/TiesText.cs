using Heider.Core;

namespace Heider.Output;

internal static class TiesText
{
    private const int MostShown = 5;

    public static void Write(Page page, TiesResult result)
    {
        var network = result.Network;
        foreach (string sentence in TieWords.NoTies(network) ?? [])
            page.Paragraph(sentence);
        page.Paragraph(NetworkWords.Heading(network));
        if (result.Ties.Count == 0)
            return;

        int alone = network.NodeCount - network.LinkedNodeCount();
        if (alone > 0)
            page.Paragraph($"A list of the ties leaves out {Wording.Count(alone, "node")} without any.");
        page.Blank();
        page.Line("The strongest of each sign:");
        var positive = result
            .Ties.Where(tie => tie.Strength > 0)
            .OrderByDescending(tie => tie.Strength)
            .Take(MostShown);
        var negative = result.Ties.Where(tie => tie.Strength < 0).OrderBy(tie => tie.Strength).Take(MostShown);
        page.Table([
            ["Source", "Target", "Strength", "p"],
            .. positive.Concat(negative).Select(Row),
        ]);
    }

    private static string[] Row((string Source, string Target, double Strength, double P) tie) =>
        [
            Wording.Printable(tie.Source, 32),
            Wording.Printable(tie.Target, 32),
            Invariant($"{tie.Strength:+0.00;-0.00}"),
            tie.P < 1e-12 ? "under 1E-12" : Invariant($"{tie.P:G2}"),
        ];
}
