namespace Heider.Analyses;

/// <summary>Chooses which of a result's groups are set against the known ones. Null where it has none.</summary>
internal sealed class KnownAnalysis(SignedNetwork network, KnownGroups known) : IResultVisitor<KnownAgreement?>
{
    public static KnownAgreement Run(AnalysisResult result, KnownGroups known)
    {
        var network = result.Network;
        InputException.ThrowIf(
            known.Index.Length != network.NodeCount,
            $"The known groups are of {known.Index.Length} nodes and the network has {network.NodeCount}."
        );
        return result.Accept(new KnownAnalysis(network, known))
            ?? throw new NotSupportedException($"{result.GetType().Name} has no groups to compare.");
    }

    public KnownAgreement? Visit(Assessment result) =>
        result.Camps is { } camps ? OfCamps(camps, Of(result.Fit.Partition), []) : Of(result.Fit.Partition);

    public KnownAgreement? Visit(CampsResult result) =>
        OfCamps(result, new(network, known, result.Reading.Partition, result.Reading), []);

    public KnownAgreement? Visit(Comparison result) =>
        OfCamps(result.Assessment.Camps!, Of(result.Assessment.Fit.Partition), result.Methods);

    public KnownAgreement? Visit(FrustrationResult result) => Of(result.Partition);

    public KnownAgreement? Visit(MeasuresResult result) => null;

    public KnownAgreement? Visit(ModularityResult result) => Of(result.Partition);

    public KnownAgreement? Visit(NetworkInfo result) => null;

    public KnownAgreement? Visit(PredictResult result) => null;

    public KnownAgreement? Visit(ScoreResult result) => Of(result.Fit.Partition);

    public KnownAgreement? Visit(TestResult result) => null;

    public KnownAgreement? Visit(TiesResult result) => null;

    private KnownAgreement Of(Partition partition) => new(network, known, partition);

    private KnownAgreement OfCamps(CampsResult camps, KnownAgreement blocks, IEnumerable<MethodResult> methods) =>
        new(network, known, camps.Leading.Partition, camps.Leading)
        {
            Blocks = blocks,
            Methods = [.. methods.Select(method => (method.Method, Of(method.Fit.Partition).Agreement))],
        };
}
