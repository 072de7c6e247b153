using System.Text.RegularExpressions;

namespace Heider.Reading;

/// <summary>Tells by their names which of a zip's files holds the links.</summary>
internal static partial class ZipContents
{
    /// <returns>Null unless exactly one file can be meant.</returns>
    public static string? FileOfLinks(List<string> names)
    {
        // Words that are joined by their capitals count as separate.
        static string Words(string name) => Hump().Replace(Path.GetFileName(name), " ");
        var data = names.FindAll(name => !Document().IsMatch(Words(name)));
        var named = data.FindAll(name => OfLinks().IsMatch(Words(name)));
        var rest = data.FindAll(name => !OfNodes().IsMatch(Words(name)));
        return (named.Count > 0 ? named.Union(rest.Where(IsNoTable)).ToList() : rest) is [var only] ? only : null;
    }

    // A graph file beside the links is a network in its own right.
    private static bool IsNoTable(string name) =>
        Path.GetExtension(name).ToLowerInvariant() is ".graphml" or ".gexf" or ".gml" or ".net" or ".paj" or ".mtx";

    [GeneratedRegex("(?<=[a-z])(?=[A-Z])")]
    private static partial Regex Hump();

    [GeneratedRegex(
        @"\A(read.?me|licen[cs]e|copying|citation|code.?book)|\.(md|pdf|html?|docx?|rtf|bib|png|jpe?g|svg|py|r)\z",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant
    )]
    private static partial Regex Document();

    // KONECT's links are in out.NAME.
    [GeneratedRegex(
        @"\Aout\.|(?<![a-z])(edges?|links?|ties|arcs)(list)?(?![a-z])",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant
    )]
    private static partial Regex OfLinks();

    [GeneratedRegex(
        "(?<![a-z])(nodes?|vertex|vertices|actors|labels|names|attributes|meta(data)?)(list)?(?![a-z])",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant
    )]
    private static partial Regex OfNodes();
}
