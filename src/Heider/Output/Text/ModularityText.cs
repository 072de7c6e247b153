using Heider.Core;

namespace Heider.Output;

internal static class ModularityText
{
    public static void Write(Page page, ModularityResult result)
    {
        string blocks = Wording.Count(result.Partition.BlockCount, "block");
        page.Paragraph($"Greatest signed modularity found: {ModularityWords.Value(result)}, with {blocks}.");

        string test = result.BelowExpectation
            ? "The paper's test F < <F> passes. Random networks pass it too, because the blocks were chosen to pass."
            : "The paper's test F < <F> fails.";
        page.Paragraph(
            $"These blocks have a frustration of F = {Wording.Amount(result.MisplacedWeight)}, "
                + $"where the null model expects <F> = {ModularityWords.Number(result.ExpectedFrustration)}. {test}"
        );
        page.Paragraph(FrustrationWords.SingleNodes(result.Network, result.Partition, "Q"));
        if (result.Residual is { } residual)
        {
            string gap = Invariant($"{residual:0.#e0}");
            page.Paragraph($"The null model's expected degrees are within {gap} of the observed ones.");
        }
        page.Paragraph(Explanation.Cautions(result.End));
        page.Blank();
        page.Paragraph(NetworkWords.Heading(result.Network));
        FitText.Blocks(page, result.Network, result.Partition);
    }
}
