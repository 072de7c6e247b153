using System.Text.Json.Nodes;
using Heider.Analyses;

namespace Heider.Output;

/// <summary>What writes one result as JSON, and what writes it as text.</summary>
internal sealed record ResultWriters(Func<OptionSpelling, JsonObject> Json, Action<Page> Text)
{
    public static ResultWriters Of(AnalysisResult result) => result.Accept(new Choice());

    private sealed class Choice : IResultVisitor<ResultWriters>
    {
        public ResultWriters Visit(Assessment result) =>
            new(spelling => AssessJson.Of(result, spelling), page => AssessText.Write(page, result));

        public ResultWriters Visit(CampsResult result) =>
            new(spelling => CampsJson.Of(result, spelling), page => CampsText.Write(page, result));

        public ResultWriters Visit(Comparison result) =>
            new(spelling => CompareJson.Of(result, spelling), page => CompareText.Write(page, result));

        public ResultWriters Visit(FrustrationResult result) =>
            new(_ => FrustrationJson.Of(result), page => FrustrationText.Write(page, result));

        public ResultWriters Visit(MeasuresResult result) =>
            new(spelling => MeasuresJson.Of(result, spelling), page => MeasuresText.Write(page, result));

        public ResultWriters Visit(ModularityResult result) =>
            new(_ => ModularityJson.Of(result), page => ModularityText.Write(page, result));

        public ResultWriters Visit(NetworkInfo result) =>
            new(_ => InfoJson.Of(result), page => InfoText.Write(page, result));

        public ResultWriters Visit(PredictResult result) =>
            new(_ => PredictJson.Of(result), page => PredictText.Write(page, result));

        public ResultWriters Visit(ScoreResult result) =>
            new(_ => ScoreJson.Of(result), page => ScoreText.Write(page, result));

        public ResultWriters Visit(TestResult result) =>
            new(_ => TestJson.Of(result), page => TestText.Write(page, result));

        public ResultWriters Visit(TiesResult result) =>
            new(_ => TiesJson.Of(result), page => TiesText.Write(page, result));
    }
}
