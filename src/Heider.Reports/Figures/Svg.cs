using System.Text;
using Heider.Core;
using Heider.Reading;

namespace Heider.Reports;

/// <summary>A picture that stands on its own, with the caption that goes under it.</summary>
/// <param name="Name">The file's name, without its ending.</param>
/// <param name="Picture">The SVG, with no style sheet, script or link to anything outside.</param>
/// <param name="Caption">What it shows.</param>
internal sealed record Figure(string Name, XElement Picture, string Caption)
{
    /// <summary>What the report's script needs to name the place under the pointer.</summary>
    public System.Text.Json.Nodes.JsonObject? Hover { get; init; }
}

/// <summary>An entry of a legend: a small mark drawn at a point, and what it means.</summary>
internal sealed record LegendKey(Func<double, double, XElement> Mark, string Text)
{
    /// <summary>Whether it is the first of its kind, and so starts a row.</summary>
    public bool StartsRow { get; init; }
}

/// <summary>SVG elements. Text goes through XElement, so it stays text.</summary>
internal static class Svg
{
    public const double Width = 560;
    public const double FontSize = 15;
    public const string Font = "Helvetica, Arial, sans-serif";
    private const double LegendLine = 23;

    public static XNamespace Space { get; } = "http://www.w3.org/2000/svg";

    public static XElement Element(string name, params (string Name, object Value)[] attributes) =>
        new(
            Space + name,
            attributes.Select(attribute => new XAttribute(
                attribute.Name,
                attribute.Value is double number ? Math.Round(number, 2) : attribute.Value
            ))
        );

    public static XElement With(this XElement parent, params object?[] content)
    {
        parent.Add(content);
        return parent;
    }

    public static XElement Canvas(double height) =>
        Element(
                "svg",
                ("viewBox", Invariant($"0 0 {Width} {height:0}")),
                ("width", Width),
                ("height", Math.Round(height)),
                ("font-family", Font),
                ("font-size", FontSize),
                ("fill", Palette.Ink)
            )
            .With(Rectangle(0, 0, Width, height, "#fff"));

    public static XElement Rectangle(double x, double y, double width, double height, string fill) =>
        Element("rect", ("x", x), ("y", y), ("width", width), ("height", height), ("fill", fill));

    public static XElement Text(double x, double y, string text, string anchor = "start", double size = FontSize) =>
        Element("text", ("x", x), ("y", y + 0.35 * size), ("text-anchor", anchor), ("font-size", size))
            .With(Clean(text));

    public static XElement Set(this XElement element, string name, object value)
    {
        element.SetAttributeValue(name, value);
        return element;
    }

    public static XElement Titled(this XElement element, string title) =>
        element.With(Element("title").With(Clean(title)));

    public static XElement Stroke(string path, string colour, double width) =>
        Element("path", ("d", path), ("fill", "none"), ("stroke", colour), ("stroke-width", width));

    public static XElement Fill(string path, string colour) => Element("path", ("d", path), ("fill", colour));

    public static string Box(double x, double y, double width, double height) =>
        Invariant($"M{x:0.##} {y:0.##}h{width:0.##}v{height:0.##}h{-width:0.##}z");

    public static string Clean(string text) => XmlSpelling.Of(Wording.Printable(text));

    /// <summary>A generous guess at a text's width in ems, since the reader's font is not known.</summary>
    public static double Ems(string text) => text.EnumerateRunes().Sum(Ems);

    public static string Shorten(string text, double ems)
    {
        if (Ems(text) <= ems + 1e-9)
            return text;
        double used = 1;
        return string.Concat(text.EnumerateRunes().TakeWhile(rune => (used += Ems(rune)) <= ems)) + "…";
    }

    /// <summary>Keys in two columns.</summary>
    public static IEnumerable<XElement> Legend(double top, List<LegendKey> keys)
    {
        foreach (var (i, key) in Slots(keys))
        {
            double x = 24 + i % 2 * (Width / 2 - 10);
            double y = top + 18 + i / 2 * LegendLine;
            yield return key.Mark(x, y);
            yield return Text(x + 17, y, key.Text);
        }
    }

    public static double LegendHeight(List<LegendKey> keys) =>
        12 + Slots(keys).Select(key => key.Slot / 2 + 1).LastOrDefault() * LegendLine;

    public static Func<double, double, XElement> Swatch(string colour) =>
        (x, y) => Rectangle(x - 8, y - 8, 16, 16, colour).Set("stroke", Palette.Rule).Set("stroke-width", 0.5);

    private static IEnumerable<(int Slot, LegendKey Key)> Slots(List<LegendKey> keys)
    {
        int slot = 0;
        foreach (var key in keys)
        {
            slot += key.StartsRow ? slot % 2 : 0;
            yield return (slot++, key);
        }
    }

    private static double Ems(Rune rune) =>
        rune.Value switch
        {
            >= 0x1100 => 1.1,
            'W' or 'M' or 'm' or 'w' or '@' => 0.95,
            _ => Rune.IsUpper(rune) ? 0.74 : 0.56,
        };
}
