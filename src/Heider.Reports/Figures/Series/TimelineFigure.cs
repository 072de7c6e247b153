using Heider.Batches;
using Heider.Output;

namespace Heider.Reports;

/// <summary>Which networks have camps, how polarised each is, and where the camps changed.</summary>
internal sealed class TimelineFigure(CampSeries series, SeriesAxis axis, ExtraPanels extras)
{
    private const double StripHeight = 9;
    private const double Gap = 12;

    private readonly SeriesWords words = new(series);
    private readonly ChangeMarks changes = new(series);
    private readonly List<Finding?> findings = [.. series.Rows.Select(Finding.Of).Distinct()];
    private readonly PointPanel explained = new(series, axis, Explained)
    {
        Title = "Explained, %",
        Height = series.IsOrdered ? 240 : 190,
        Ceiling = 100,
    };

    // Bare correlations have no steps either, so the consensus is all that compares them.
    private readonly PointPanel agreement = new(
        series,
        axis,
        row => series.IsOrdered && Finding.Of(row) != Finding.Untested ? null : Agreement(row)
    )
    {
        Title = "Agreement",
        Height = 150,
        Ceiling = 1,
    };

    private bool HasShade => findings.Exists(finding => finding is { IsShaded: true });

    public Figure Draw()
    {
        double top = 8;
        List<XElement?> parts = [changes.Draw(axis, words, top)];
        top += changes.Height;
        if (findings.Contains(Finding.Camps) || HasShade)
        {
            parts.Add(Strip(top + 2));
            top += StripHeight + 8;
        }
        foreach (var panel in new[] { explained, agreement }.Where(panel => !panel.IsEmpty))
        {
            parts.Add(panel.Draw(top));
            top += panel.Height + Gap;
        }
        parts.AddRange(extras.Draw(axis, top));
        top += extras.Height;

        // The ticks hang from the last panel's edge.
        top -= extras.Height > 0 ? LineChart.BottomPadding : explained.IsEmpty && agreement.IsEmpty ? 0 : Gap;
        parts.Add(axis.Draw(top));
        top += axis.Height;

        var keys = Keys();
        var picture = Svg.Canvas(top + Svg.LegendHeight(keys)).With(parts, Svg.Legend(top, keys));
        return new("timeline", picture, Caption());
    }

    private static Estimate? Explained(BatchRow row) =>
        row.Camps is { Explained: { } share, ExplainedError: { } error }
            ? new(100 * share, 2 * 100 * error, Invariant($"{Math.Round(100 * share) + 0.0}% explained"))
            : null;

    private static Estimate? Agreement(BatchRow row) =>
        row.ConsensusAgreement is { } index ? new(index, 0, $"agreement {KnownWords.Index(index)}") : null;

    /// <summary>It also speaks for networks that are too small to have a point.</summary>
    private XElement Strip(double top)
    {
        XElement Of(Finding finding, string colour) =>
            Svg.Fill(axis.Stretches(row => Finding.Of(row) == finding, top, StripHeight), colour);
        return Svg.Element("g", ("class", "strip"))
            .With(axis.RowLabel("Camps", top + StripHeight / 2))
            .With(Finding.All.Where(finding => finding.IsShaded).Select(finding => Of(finding, Finding.Shade)))
            .With(Of(Finding.Camps, Palette.Ink));
    }

    private List<LegendKey> Keys()
    {
        static XElement Interval(double x, double y) => Svg.Stroke(Invariant($"M{x} {y - 8}v16"), Palette.Ink, 1.2);
        double radius = PointPanel.Radius(axis);
        List<LegendKey> keys = [.. Finding.All.Where(findings.Contains).Select(finding => finding.Key(radius))];
        if (!explained.IsEmpty)
            keys.Add(new(Interval, "± 2 standard errors"));
        if (!changes.IsEmpty)
            keys.Add(ChangeMarks.Key(words.Noun));
        if (findings.Contains(null))
            keys.Add(new(Svg.Swatch("#fff"), "gap: no result, or cut short"));
        return keys;
    }

    private string Caption()
    {
        const string Meaning = "how much less is lost on hidden signs than by guessing, ± 2 standard errors.";
        bool lacksPoints = series.Rows.Exists(row => Finding.Of(row) is not null && Explained(row) is null);
        string?[] sentences =
        [
            explained.IsEmpty ? "No network was checked on hidden signs, so polarisation is not shown."
            : findings.Contains(Finding.Camps) ? $"Polarisation, as the share explained: {Meaning}"
            : $"The share explained: {Meaning}",
            !explained.IsEmpty && HasShade
                ? "On grey no camps were found, and it measures leanings, unequal nodes or other groups."
                : null,
            !explained.IsEmpty && lacksPoints ? "A network that was not checked on hidden signs has no point." : null,
            findings.Contains(Finding.Untested) ? "Squares are correlations, which can score high in noise." : null,
            changes.IsEmpty ? null : $"A bracket joins two networks whose {words.Noun}s clearly differ.",
            agreement.IsEmpty
                ? null
                : $"Agreement is the adjusted Rand index of a network's {words.Noun}s with the others' consensus.",
            extras.Shown.Count > 0 ? $"Below: {string.Join("; ", extras.Shown)}." : null,
            extras.LeftOut.Count > 0 ? $"Left out as constant or empty: {string.Join("; ", extras.LeftOut)}." : null,
        ];
        return string.Join(' ', sentences.OfType<string>());
    }
}
