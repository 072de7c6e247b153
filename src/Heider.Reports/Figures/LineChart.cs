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
    public const double BottomPadding = 14;

    private static readonly string[] Colours = ["#1c2128", "#009e73", "#cc79a7", "#e69f00"];
    private static readonly MarkerType[] Markers =
        [MarkerType.Circle, MarkerType.Square, MarkerType.Triangle, MarkerType.Diamond];

    public double Height { get; init; } = 380;

    public bool WholeX { get; init; }

    public bool WholeY { get; init; }

    /// <summary>The room around the plot, which stacked charts fix so that they line up.</summary>
    public OxyThickness Margins { get; init; } = new(double.NaN);

    /// <summary>X counts this many places from 0, and its ticks are drawn by the caller.</summary>
    public int? Places { get; init; }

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
            Padding = new(0, 10, 24, BottomPadding),
        };
        var points = Lines.SelectMany(line => line.Points)
            .Where(point => double.IsFinite(point.Y))
            .DefaultIfEmpty()
            .ToList();
        var across = Axis(AxisPosition.Bottom, XTitle, WholeX, null, points.ConvertAll(point => point.X));
        if (Places is { } places)
            (across.Minimum, across.Maximum, across.IsAxisVisible) = (-0.5, places - 0.5, false);
        model.Axes.Add(across);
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
            series.MarkerSize += crowded ? 1 : 2;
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
            axis.Minimum = -0.5;
            axis.Maximum = names.Count - 0.5;
            axis.MajorStep = 1;
            axis.MinorStep = 1;
            axis.LabelFormatter = value => names.ElementAtOrDefault((int)Math.Round(value)) ?? "";
        }
        return axis;
    }
}
