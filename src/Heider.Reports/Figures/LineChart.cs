using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace Heider.Reports;

/// <summary>One line of a chart. A Y that is not a number leaves a gap.</summary>
internal sealed record Line(string Name, IEnumerable<(double X, double Y)> Points)
{
    public bool PointsOnly { get; init; }

    /// <summary>Its markers are open, so that a line with the same values shows through.</summary>
    public bool IsHollow { get; init; }

    /// <summary>A dashed grey line to read the others against.</summary>
    public bool IsGuide { get; init; }
}

/// <summary>A line chart, drawn by OxyPlot.</summary>
internal sealed record LineChart(string XTitle, string YTitle, params IReadOnlyList<Line> Lines)
{
    private static readonly string[] Colours = ["#1c2128", "#009e73", "#cc79a7", "#e69f00"];
    private static readonly MarkerType[] Markers =
        [MarkerType.Circle, MarkerType.Square, MarkerType.Triangle, MarkerType.Diamond];

    public double Height { get; init; } = 380;

    public bool WholeX { get; init; }

    public bool WholeY { get; init; }

    /// <summary>The room around the plot, which stacked charts fix so that they line up.</summary>
    public OxyThickness Margins { get; init; } = new(double.NaN);

    /// <summary>Names for the X values 0, 1, 2 and so on.</summary>
    public IReadOnlyList<string>? XNames { get; init; }

    /// <summary>Names for the Y values 0, 1, 2 and so on.</summary>
    public IReadOnlyList<string>? YNames { get; init; }

    public XElement Draw()
    {
        var model = new PlotModel
        {
            Background = OxyColors.White,
            DefaultFont = Svg.Font,
            DefaultFontSize = Svg.FontSize,
            Culture = System.Globalization.CultureInfo.InvariantCulture,
            PlotAreaBorderThickness = new(1, 0, 0, 1),
            PlotMargins = Margins,
            Padding = new(0, 10, 24, 14),
        };
        var points = Lines.SelectMany(line => line.Points)
            .Where(point => double.IsFinite(point.Y))
            .DefaultIfEmpty()
            .ToList();
        model.Axes.Add(Axis(AxisPosition.Bottom, XTitle, WholeX, XNames, points.ConvertAll(point => point.X)));
        model.Axes.Add(Axis(AxisPosition.Left, YTitle, WholeY, YNames, points.ConvertAll(point => point.Y)));
        if (Lines.Count > 1)
        {
            model.Legends.Add(
                new Legend
                {
                    LegendPlacement = LegendPlacement.Outside,
                    LegendPosition = LegendPosition.TopCenter,
                    LegendOrientation = LegendOrientation.Horizontal,
                    LegendFontSize = Svg.FontSize,

                    // The reader's font may be wider than the one that OxyPlot measures.
                    LegendItemSpacing = 48,
                }
            );
        }

        foreach (var (i, line) in Lines.Index())
            model.Series.Add(Series(line, i, crowded: points.Count > 100));

        var picture = XElement.Parse(
            new SvgExporter
            {
                Width = Svg.Width,
                Height = Height,
                IsDocument = false,
                UseVerticalTextAlignmentWorkaround = true,
            }.ExportToString(model)
        );

        // OxyPlot numbers its clip paths from 1 in every chart, and two charts in one page would swap theirs.
        picture.Descendants(Svg.Space + "clipPath").Remove();
        picture.Descendants().Attributes("clip-path").Remove();
        return Svg.Canvas(Height).With(picture.Elements());
    }

    // The names in a series tend to differ at their ends, so a long one loses its start.
    private static string Ending(string name) => Backwards(Svg.Shorten(Backwards(name), 8.5));

    private static string Backwards(string text) => string.Concat(text.EnumerateRunes().Reverse());

    private static LineSeries Series(Line line, int number, bool crowded)
    {
        var colour = OxyColor.Parse(Colours[number % Colours.Length]);
        var series = new LineSeries
        {
            Title = line.Name,
            Color = colour,
            MarkerFill = colour,
            MarkerType = Markers[number % Markers.Length],
            MarkerSize = crowded ? 2 : 4.5,
            LineStyle = line.PointsOnly ? LineStyle.None : LineStyle.Solid,
        };
        if (line.IsHollow)
        {
            series.MarkerFill = OxyColors.Transparent;
            series.MarkerStroke = colour;
            series.MarkerStrokeThickness = 1.5;
            series.MarkerSize = 6.5;
        }
        if (line.IsGuide)
        {
            series.Title = null;
            series.Color = OxyColor.Parse(Palette.Rule);
            series.MarkerType = MarkerType.None;
            series.Dashes = [7, 5];
        }
        series.Points.AddRange(line.Points.Select(point => new DataPoint(point.X, point.Y)));
        return series;
    }

    private static LinearAxis Axis(
        AxisPosition position,
        string title,
        bool whole,
        IReadOnlyList<string>? names,
        List<double> values
    )
    {
        var axis = new LinearAxis
        {
            Position = position,
            Title = title,
            MinorTickSize = 0,
            AxisTitleDistance = 10,
            MinimumPadding = 0.06,
            MaximumPadding = 0.06,
        };
        if (position == AxisPosition.Left)
        {
            axis.MajorGridlineStyle = LineStyle.Solid;
            axis.MajorGridlineColor = OxyColor.Parse("#e4e7eb");
            axis.IntervalLength = 40;
            axis.AxisTitleDistance = 28;
        }
        if (whole)
        {
            axis.MinimumMajorStep = 1;
            axis.MinimumRange = 2;
        }
        if (position == AxisPosition.Left && values.Min() >= 0)
        {
            double top = Math.Max(values.Max(), 0.01);
            axis.Minimum = -0.04 * top;
            axis.Maximum = 1.08 * top;
        }
        if (names is not null)
        {
            bool slanted = position == AxisPosition.Bottom && names.Sum(Svg.Ems) + names.Count > 28;
            axis.Minimum = -0.5;
            axis.Maximum = names.Count - 0.5;
            axis.MajorStep = Math.Ceiling(names.Count / 16.0);
            axis.MinorStep = 1;
            axis.Angle = slanted ? -60 : 0;
            axis.LabelFormatter = value => Ending(Svg.Clean(names.ElementAtOrDefault((int)Math.Round(value)) ?? ""));
        }
        return axis;
    }
}
