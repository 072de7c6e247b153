using System.Text.Json.Nodes;
using Heider.Output;

namespace Heider;

/// <summary>Any result as the JSON or the text that the tool prints.</summary>
public static class ResultOutput
{
    /// <summary>The whole result, exactly as the tool prints it with --json, last line break included.</summary>
    public static string ToJson(this AnalysisResult result) =>
        ResultJson.ToText(WholeJson(result, OptionSpelling.CommandLine, withText: false));

    /// <summary>Writes the JSON of the whole result in UTF-8, without holding all of it in memory.</summary>
    /// <param name="result">The result of any analysis.</param>
    /// <param name="stream">Where to write. It is left open.</param>
    /// <param name="spelling">How to name the options that notes and remarks suggest.</param>
    /// <param name="withText">Whether to add the key "text", which holds what <see cref="ToText"/> gives.</param>
    public static void WriteJson(
        this AnalysisResult result,
        Stream stream,
        OptionSpelling spelling = OptionSpelling.CommandLine,
        bool withText = false
    )
    {
        ArgumentNullException.ThrowIfNull(stream);
        ResultJson.Write(stream, WholeJson(result, spelling, withText));
    }

    /// <summary>The result for a person to read, in lines of about 100 characters.</summary>
    /// <param name="result">The result of any analysis.</param>
    /// <param name="spelling">How to name the options that the text suggests. The default is the tool's way.</param>
    /// <param name="colour">Whether to colour the picture of the blocks with a terminal's escape codes.</param>
    public static string ToText(
        this AnalysisResult result,
        OptionSpelling spelling = OptionSpelling.CommandLine,
        bool colour = false
    )
    {
        ArgumentNullException.ThrowIfNull(result);
        using var writer = new StringWriter { NewLine = "\n" };
        Text(new Page(writer, spelling) { Colour = colour }, result);
        return writer.ToString();
    }

    private static JsonObject WholeJson(AnalysisResult result, OptionSpelling spelling, bool withText)
    {
        ArgumentNullException.ThrowIfNull(result);
        var json = Json(result, spelling);
        json["notes"] = ResultJson.Texts(result.Network.NotesIn(spelling));
        if (result.Known is { } known)
            json["known"] = KnownJson.Of(result.Network, known);
        if (withText)
            json["text"] = result.ToText(spelling);
        return json;
    }

    private static JsonObject Json(AnalysisResult result, OptionSpelling spelling) =>
        result switch
        {
            Assessment assessment => AssessJson.Of(assessment),
            CampsResult camps => CampsJson.Of(camps),
            ScoreResult score => ScoreJson.Of(score),
            FrustrationResult frustration => FrustrationJson.Of(frustration),
            ModularityResult modularity => ModularityJson.Of(modularity),
            Comparison comparison => CompareJson.Of(comparison),
            MeasuresResult measures => MeasuresJson.Of(measures, spelling),
            TestResult test => TestJson.Of(test),
            NetworkInfo info => InfoJson.Of(info),
            _ => throw new NotSupportedException($"{result.GetType().Name} has no JSON."),
        };

    private static void Text(Page page, AnalysisResult result)
    {
        Action write = result switch
        {
            Assessment assessment => () => AssessText.Write(page, assessment),
            CampsResult camps => () => CampsText.Write(page, camps),
            ScoreResult score => () => ScoreText.Write(page, score),
            FrustrationResult frustration => () => FrustrationText.Write(page, frustration),
            ModularityResult modularity => () => ModularityText.Write(page, modularity),
            Comparison comparison => () => CompareText.Write(page, comparison),
            MeasuresResult measures => () => MeasuresText.Write(page, measures),
            TestResult test => () => TestText.Write(page, test),
            NetworkInfo info => () => InfoText.Write(page, info),
            _ => throw new NotSupportedException($"{result.GetType().Name} has no text."),
        };
        write();
        if (result.Known is { } known)
            KnownText.Write(page, result.Network, known);
    }
}
