using Heider.Core;

namespace Heider.Output;

internal static class ScoreText
{
    public static void Write(Page page, ScoreResult result)
    {
        var network = result.Network;
        var fit = result.Fit;
        FitText.Verdict(page, fit, result.Network);
        page.Blank();
        page.Paragraph(NetworkWords.Heading(network));
        FitText.Blocks(page, network, fit.Partition, result.BlockNames);
        string criteria = Invariant($"ICL {fit.Icl:F3}, BIC {fit.Bic:F3} (lower is better; {fit.Model.Name()} model).");
        FitText.CellsAndSummary(page, network, fit, criteria);

        string G(double alpha) => $"{FrustrationWords.Measure(alpha)} = {Wording.Amount(result.Misplaced.G(alpha))}";
        string weighted = result.Options.Alpha is { } chosen ? G(chosen) : $"{G(0.2)}, {G(0.8)}";
        var modularity = result.Modularity;
        page.Paragraph(
            $"F = {Wording.Amount(result.Misplaced.F)}, {weighted}. {ModularityWords.Value(modularity)}, "
                + $"which expects F = {ModularityWords.Number(modularity.ExpectedFrustration)}."
        );
        if (network.Ties is not null)
        {
            string kept = !network.IsWeighted ? "direction" : network.IsDirected ? "weights and direction" : "weights";
            page.Paragraph($"F, G and Q use the {kept}. The verdict and all else take one sign for each pair.");
        }
    }
}
