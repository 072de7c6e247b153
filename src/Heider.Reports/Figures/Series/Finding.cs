using Heider.Batches;

namespace Heider.Reports;

/// <summary>What the figures of a series say of a network, and how they draw that.</summary>
/// <param name="Name">The class of its marks in the SVG.</param>
/// <param name="Text">Its words in a legend.</param>
/// <param name="Colour">Of its points and intervals.</param>
internal sealed record Finding(string Name, string Text, string Colour)
{
    /// <summary>What lies behind the networks without camps.</summary>
    public const string Shade = "#e4e7eb";

    // Below this radius a ring cannot be told from a dot, so colour alone tells them apart.
    private const double SmallestRing = 2;

    public static Finding Camps { get; } = new("camps", "camps", Palette.Ink);

    public static Finding Leanings { get; } = new("leanings", "leanings only", "#6e7781");

    public static Finding NoCamps { get; } = new("no-camps", "no camps found", Palette.Rule);

    public static Finding Untested { get; } = new("untested", "untested correlations", "#57606a");

    public static IReadOnlyList<Finding> All { get; } = [Camps, Leanings, NoCamps, Untested];

    /// <summary>The search could have found camps and did not.</summary>
    public bool IsShaded => this == Leanings || this == NoCamps;

    /// <summary>Null for a network with an error, or whose search was cut short.</summary>
    public static Finding? Of(BatchRow row) =>
        row.FinishedCamps switch
        {
            null => null,
            { HasDependentTies: true } => Untested,
            { Answer: CampAnswer.Camps } => Camps,
            { Answer: CampAnswer.Leanings } => Leanings,
            _ => NoCamps,
        };

    /// <summary>A group that paints the marks put into it.</summary>
    public XElement Paint(double radius) =>
        Svg.Element(
            "g",
            ("fill", this == Camps || radius < SmallestRing ? Colour : "#fff"),
            ("stroke", Colour),
            ("stroke-width", Math.Min(1.4, radius / 2))
        );

    public XElement Mark(double x, double y, double radius) =>
        this == Untested ? Svg.Element("path", ("d", Svg.Box(x - radius, y - radius, 2 * radius, 2 * radius)))
        : this == Leanings ? Svg.Element("path", ("d", Diamond(x, y, 1.25 * radius)))
        : Svg.Element("circle", ("cx", x), ("cy", y), ("r", radius));

    public LegendKey Key(double radius) =>
        new(
            (x, y) =>
                Svg.Element("g")
                    .With(IsShaded ? Svg.Rectangle(x - 9, y - 9, 18, 18, Shade) : null)
                    .With(Paint(radius).With(Mark(x, y, Math.Max(3, radius)))),
            Text
        );

    private static string Diamond(double x, double y, double reach) =>
        Invariant($"M{x:0.##} {y - reach:0.##}L{x + reach:0.##} {y:0.##} {x:0.##} {y + reach:0.##} ")
        + Invariant($"{x - reach:0.##} {y:0.##}z");
}
