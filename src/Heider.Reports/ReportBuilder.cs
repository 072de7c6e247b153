using System.Text.Json.Nodes;
using Heider.Core;
using Heider.Output;
using static Heider.Reports.Html;

namespace Heider.Reports;

/// <summary>Puts a report together from sections, sentences, tables and figures.</summary>
/// <param name="subject">What it is about, such as a file's name.</param>
/// <param name="headline">The answer, in a sentence.</param>
internal sealed class ReportBuilder(string subject, string headline)
{
    private const string Policy =
        "default-src 'none'; img-src data: blob:; style-src 'unsafe-inline'; script-src 'unsafe-inline'";

    private readonly XElement body = Tag(
        "main",
        Tag("p", $"Heider report: {subject}").Class("subject"),
        Tag("h1", headline)
    );
    private readonly JsonObject data = new() { ["figures"] = new JsonObject() };
    private readonly List<(XElement Paragraph, string Marked)> paragraphs = [];

    public List<Figure> Figures { get; } = [];

    /// <summary>Adds a paragraph for each text that is not null or empty. <see cref="Spelled"/> fills it in.</summary>
    public ReportBuilder Say(params IEnumerable<string?> texts)
    {
        foreach (string? text in texts)
        {
            if (Paragraph(text) is not { } paragraph)
                continue;
            paragraphs.Add((paragraph, text!));
            body.Add(paragraph);
        }
        return this;
    }

    /// <summary>As <see cref="Say"/>, but right after the paragraphs that follow the headline.</summary>
    public ReportBuilder SayUnderHeadline(string? text)
    {
        if (Paragraph(text) is not { } paragraph)
            return this;
        paragraphs.Add((paragraph, text!));
        var heading = body.Element("h1")!;
        var opening = heading.ElementsAfterSelf().TakeWhile(element => element.Name == "p");
        opening.LastOrDefault(heading).AddAfterSelf(paragraph);
        return this;
    }

    /// <summary>Spells the options in all that was said.</summary>
    public ReportBuilder Spelled(OptionSpelling spelling)
    {
        foreach (var (paragraph, marked) in paragraphs)
            paragraph.Value = Svg.Clean(OptionName.Spell(marked, spelling));
        return this;
    }

    /// <summary>Tints the tables' cells like <see cref="SignColours.BesideParties"/>.</summary>
    public void TintBesideParties() => body.Class("parties");

    public ReportBuilder Section(string title) => Add(Tag("h2", title));

    public ReportBuilder Subsection(string title) => Add(Tag("h3", title));

    public ReportBuilder Add(params object?[] content)
    {
        body.Add(content);
        return this;
    }

    /// <summary>Adds figures, side by side where the screen has room.</summary>
    public ReportBuilder Show(params IEnumerable<Figure> figures) =>
        Add(Tag("div", figures.Select(Include)).Class("figures"));

    public ReportBuilder ShowBeside(Figure figure, XElement? text) =>
        Add(Tag("div", Include(figure), text).Class("figures"));

    /// <summary>A searchable table, filled by the script a page at a time.</summary>
    public ReportBuilder Nodes(SignedNetwork network, List<NodeColumn> columns)
    {
        JsonNode Describe(NodeColumn column) =>
            new JsonObject
            {
                ["keyword"] = column.Keyword,
                ["searched"] = column.IsSearched,
                ["ranks"] = column.Ranks,
                ["unit"] = column.Unit,
                ["values"] = new JsonArray([.. Enumerable.Range(0, network.NodeCount).Select(column.Value)]),
            };
        int[] degrees = network.TieDegrees();
        NodeColumn[] all =
        [
            new("Node", node => network.Labels[node]),
            .. columns,
            new($"Positive {network.TieNoun}s", node => degrees[2 * node]),
            new($"Negative {network.TieNoun}s", node => degrees[2 * node + 1]),
        ];
        data["columns"] = new JsonArray([.. all.Select(Describe)]);

        string? keyword = columns.Find(column => column.Keyword is not null)?.Keyword;
        var search = new XElement("input")
            .Set("id", "search")
            .Set("type", "search")
            .Set("placeholder", keyword is null ? "Search a name" : $"Search a name, or type: {keyword} 2")
            .Set("aria-label", "Search the nodes");
        var header = Tag("thead", Tag("tr", all.Select(column => Tag("th", column.Heading))));
        var table = Tag("table", header, Tag("tbody").Set("id", "nodes"));
        var footer = Tag("p", Tag("span").Set("id", "found"), " ", Tag("button", "Show more").Set("id", "more"));
        return Section("Nodes").Add(search, Tag("div", table).Class("scroll"), footer);
    }

    public ReportBuilder Reading(SignedNetwork network)
    {
        var facts = network.Reading?.Facts.Select(fact => (fact.Key, fact.Value)) ?? [];
        return Section("How the input was read")
            .Add(Facts([("network", Explanation.Size(network)), .. facts]))
            .Say((network.Reading?.Notes ?? []).DefaultIfEmpty("Reading changed nothing."));
    }

    public ReportBuilder Provenance(string? commandLine, long seed) =>
        Section("To repeat this run")
            .Add(commandLine is null ? null : Tag("pre", commandLine))
            .Say(Invariant($"Heider {ResultJson.Version}, seed {seed}."));

    // The JSON encoder escapes <, > and &, so no label can end the script element.
    public void Write(TextWriter writer) =>
        writer.Write(
            $"""
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="{Policy}">
            <link rel="icon" href="data:,">
            {Tag("title", $"Heider: {subject}")}
            <style>{Asset("report.css")}</style>
            </head>
            <body>
            {body.ToString(SaveOptions.DisableFormatting)}
            <div id="tip" role="status" hidden></div>
            <script id="data" type="application/json">{data.ToJsonString()}</script>
            <script>{Asset("report.js")}</script>
            </body>
            </html>

            """
        );

    private XElement Include(Figure figure)
    {
        Figures.Add(figure);
        data["figures"]![figure.Name] = figure.Hover;
        return Framed(figure);
    }

    private static XElement Framed(Figure figure)
    {
        var picture = new XElement(figure.Picture).Set("role", "img").Set("aria-label", Svg.Clean(figure.Caption));
        var savePng = Tag("button", "Save PNG").Set("data-save", "png");
        var saveSvg = Tag("button", "Save SVG").Set("data-save", "svg");
        var caption = Tag("figcaption", figure.Caption + " ", Tag("span", savePng, saveSvg).Class("buttons"));
        return Tag("figure", picture, caption).Set("data-name", figure.Name);
    }

    private static string Asset(string name)
    {
        using var reader = new StreamReader(typeof(ReportBuilder).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
