namespace Heider.Cli;

internal sealed class PredictCommand : NetworkCommand<PredictResult>
{
    private const string Summary = "Predict the signs of new ties, or list the most surprising ones.";

    private readonly Argument<string> pairsFile;

    public PredictCommand(Terminal terminal)
        : base("predict", Summary, terminal, Heeded.Direction)
    {
        pairsFile = this.Operand("PAIRS", "A table of source and target, whose signs are to be predicted.");
        pairsFile.Arity = ArgumentArity.ZeroOrOne;
        AddTableFlag("--table", "Save the predictions, or without pairs the surprising ties.", Export.Predictions);
        AddSearchFlags();
    }

    protected override string? SecondInput => Parsed.GetValue(pairsFile);

    protected override PredictResult Analyse(SignedNetwork network) =>
        Search(
            network.Predict,
            new PredictOptions { Pairs = SecondInput is null ? null : network.ReadPairs(SecondInput) }
        );
}
