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
        var page = new Page(writer, spelling) { Colour = colour };
        ResultWriters.Of(result).Text(page);
        if (result.Known is { } known)
            KnownText.Write(page, result.Network, known);
        return writer.ToString();
    }

    private static JsonObject WholeJson(AnalysisResult result, OptionSpelling spelling, bool withText)
    {
        ArgumentNullException.ThrowIfNull(result);
        var json = ResultWriters.Of(result).Json(spelling);
        json["notes"] = ResultJson.Texts(result.Network.NotesIn(spelling));
        if (result.Known is { } known)
            json["known"] = KnownJson.Of(result.Network, known);
        if (!withText)
            return json;

        // The packages give as a table what a shell's user saves with a flag. It can be most of the output.
        if (result is FrustrationResult least)
            json["misplaced"] = FrustrationJson.MisplacedLinks(least);
        json["text"] = result.ToText(spelling);

        // A program that handed over a table finds its own objects for the labels in these columns.
        if (result.Network.Reading is { LabelsAreExact: true, Ends: var (source, target) })
            json["ends"] = ResultJson.Array([source, target]);
        return json;
    }
}
