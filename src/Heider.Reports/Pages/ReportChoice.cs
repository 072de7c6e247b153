using Heider.Analyses;

namespace Heider.Reports;

/// <summary>The page of each kind of result, and the seed that repeats it. Null for a kind without pictures.</summary>
internal sealed class ReportChoice : IResultVisitor<ReportChoice.Content?>
{
    public Content? Visit(Assessment result) => new(AssessmentReport.Build(result), result.Options.Seed);

    public Content? Visit(CampsResult result) => new(CampsReport.Build(result), result.Options.Seed);

    public Content? Visit(Comparison result) => new(ComparisonReport.Build(result), result.Options.Seed);

    public Content? Visit(FrustrationResult result) => new(FrustrationReport.Build(result), result.Options.Seed);

    public Content? Visit(MeasuresResult result) => null;

    public Content? Visit(ModularityResult result) => null;

    public Content? Visit(NetworkInfo result) => null;

    public Content? Visit(PredictResult result) => null;

    public Content? Visit(ScoreResult result) => null;

    public Content? Visit(TestResult result) => null;

    public Content? Visit(TiesResult result) => null;

    internal sealed record Content(ReportBuilder Page, long Seed);
}
