using Heider.Batches;
using Heider.Core;
using Heider.Output;

namespace Heider.Reports;

/// <summary>An alluvial diagram: a bar for each camp of each network, and ribbons for the nodes between them.</summary>
internal sealed class FlowFigure
{
    private const double Top = 14;
    private const int MostMoves = 500;
    private const int MostNamed = 20;
    private const string Wavering = "#a9b1ba";
    private const string Outline = "#57606a";

    private readonly CampSeries series;
    private readonly SeriesAxis axis;
    private readonly SeriesWords words;
    private readonly Flow flow;
    private readonly FlowLanes lanes;
    private readonly double barWidth;
    private readonly double wedgeWidth;

    // Where the top of each ribbon meets its earlier and its later bar.
    private readonly Dictionary<Passage, double> starts = [];
    private readonly Dictionary<Passage, double> ends = [];
    private readonly List<XElement> bars = [];
    private readonly List<XElement> wedges = [];

    private FlowFigure(CampSeries series, SeriesAxis axis)
    {
        this.series = series;
        this.axis = axis;
        words = new(series);
        flow = new(series);
        lanes = new(flow, Top);
        int closest = flow.Places.Zip(flow.Places.Skip(1), (from, to) => to - from).DefaultIfEmpty(axis.Count).Min();
        barWidth = Math.Clamp(0.25 * closest * axis.Slot, 2, 14);
        wedgeWidth = Math.Clamp(0.3 * closest * axis.Slot, 2, 14);
        foreach (int place in flow.Places)
        {
            foreach (var (lane, size) in lanes.Sizes(flow, place))
                AddBar(place, lane, size);
        }
    }

    private bool HasLeanings => flow.Places.Exists(place => flow.At(place).AreLeanings);

    /// <summary>Null unless the networks have an order, and some have camps or leanings.</summary>
    public static Figure? Of(CampSeries series, SeriesAxis axis) =>
        series.IsOrdered && series.Rows.Exists(Flow.CanDraw)
            ? new FlowFigure(series, axis).Draw()
            : null;

    private static XElement Wedge(double x, double top, double height, double reach) =>
        Svg.Fill(Invariant($"M{x:0.##} {top:0.##}v{height:0.##}l{reach:0.##} {-height / 2:0.##}z"), "#fff")
            .Set("stroke", Outline);

    private static XElement Hollow(XElement bar) => bar.Set("stroke", bar.Attribute("fill")!.Value).Set("fill", "#fff");

    private static XElement Layer(string name, IEnumerable<XElement> parts) =>
        Svg.Element("g", ("class", name)).With(parts);

    private Figure Draw()
    {
        var moves = flow.Passages.FindAll(passage => !passage.Stays);
        var shown = moves
            .OrderByDescending(move => (move.IsSure, move.Nodes.Count))
            .Take(MostMoves)
            .ToLookup(move => move.IsSure);
        double bottom = lanes.Bottom + 10;
        double legend = bottom + axis.Height;
        var keys = Keys(shown);

        string Behind(Func<BatchRow, bool> holds) => axis.Stretches(holds, Top - 8, bottom - Top + 8);

        // Those who stay are veiled where nothing shows that the camps lasted. Those who move stay in sight.
        XElement Veil(Func<BatchRow, bool> holds, string colour) =>
            Svg.Fill(Behind(holds), colour).Set("fill-opacity", 0.85).Set("pointer-events", "none");
        var picture = Svg.Canvas(legend + Svg.LegendHeight(keys))
            .With(
                Svg.Fill(Behind(row => Finding.Of(row) == Finding.Leanings), Finding.Shade).Set("fill-opacity", 0.85),
                Layer("stayed", flow.Passages.Where(passage => passage.Stays).Select(Ribbon)),
                Veil(row => Finding.Of(row) == Finding.NoCamps, Finding.Shade).Set("class", "no-camps"),
                Veil(IsUnknown, "#fff"),
                Layer("turnover", wedges).Set("stroke-width", 0.8).Set("stroke-linejoin", "round"),
                Layer("wavered", shown[false].Select(Ribbon)).Set("fill-opacity", 0.7),
                Layer("switched", shown[true].Select(Ribbon)),
                Layer("bars", bars),
                axis.Title(CampWords.Capital(words.Noun), (Top + lanes.Bottom) / 2),
                lanes.All.Select(LaneLabel),
                axis.Draw(bottom),
                Svg.Legend(legend, keys)
            );
        return new("flow", picture, Caption(moves.Count));
    }

    private static bool IsUnknown(BatchRow row) => !Flow.CanDraw(row) && Finding.Of(row) != Finding.NoCamps;

    private string LaneName(int lane) =>
        FlowLanes.IsPooled(lane) ? $"the smallest {words.Noun}s" : words.CampName(lane);

    private XElement LaneLabel(int lane) =>
        axis.RowLabel(FlowLanes.IsPooled(lane) ? "rest" : Invariant($"{lane}"), lanes.Middle(lane));

    private void AddBar(int place, int lane, int size)
    {
        double x = axis.X(place);
        double top = lanes.Middle(lane) - size * lanes.Scale / 2;
        string name = $"{axis.Name(place)}, {LaneName(lane)}";
        var bar = Svg.Rectangle(x - barWidth / 2, top, barWidth, Math.Max(1, size * lanes.Scale), lanes.Colour(lane));
        if (flow.At(place).AreLeanings)
            bar = Hollow(bar);
        bars.Add(bar.Titled($"{name}: {Wording.Count(size, "node")}"));

        // Ribbons meet a bar in the order of their other ends, so that they do not cross there.
        void Stack(List<Passage> passages, Func<Passage, int> other, Dictionary<Passage, double> tops, int side)
        {
            double Rise(Passage passage) => lanes.Middle(lanes.Of(other(passage))) - lanes.Middle(lane);
            int unmatched = size - passages.Sum(passage => passage.Nodes.Count);
            double y = top;
            foreach (var passage in passages.OrderBy(Rise).ThenBy(passage => passage.IsSure))
            {
                tops[passage] = y + (Rise(passage) > 0 ? unmatched * lanes.Scale : 0);
                y += passage.Nodes.Count * lanes.Scale;
            }
            if (unmatched == 0)
                return;

            // Those who enter or leave lie between the ribbons that go down and the others.
            int above = passages.Where(passage => Rise(passage) <= 0).Sum(passage => passage.Nodes.Count);
            double edge = x + side * barWidth / 2;
            var wedge = Wedge(edge, top + above * lanes.Scale, unmatched * lanes.Scale, side * wedgeWidth);
            var matched = passages.SelectMany(passage => passage.Nodes);
            var camps = flow.At(place);
            var members = camps.Members.Where(member => lanes.Of(camps.NumberOf(member)) == lane);
            string who = Wording.Names(members.Select(member => member.Node).Except(matched));
            string did = side < 0 ? "entered" : "left afterwards";
            wedges.Add(wedge.Titled(Invariant($"{name}: {unmatched} {did}: {who}")));
        }

        var arriving = flow.Passages.FindAll(passage => passage.To == place && lanes.Of(passage.Joined) == lane);
        var departing = flow.Passages.FindAll(passage => passage.From == place && lanes.Of(passage.Left) == lane);
        if (place != flow.Places[0])
            Stack(arriving, passage => passage.Left, ends, side: -1);
        if (place != flow.Places[^1])
            Stack(departing, passage => passage.Joined, starts, side: 1);
    }

    private XElement Ribbon(Passage passage)
    {
        double left = axis.X(passage.From) + barWidth / 2;
        double right = axis.X(passage.To) - barWidth / 2;
        double middle = (left + right) / 2;
        double height = passage.Nodes.Count * lanes.Scale;
        var (start, end) = (starts[passage], ends[passage]);
        string path =
            Invariant($"M{left:0.#} {start:0.#}C{middle:0.#} {start:0.#} {middle:0.#} {end:0.#} {right:0.#} {end:0.#}")
            + Invariant($"v{height:0.##}C{middle:0.#} {end + height:0.#} {middle:0.#} {start + height:0.#} ")
            + Invariant($"{left:0.#} {start + height:0.#}z");
        string count = Invariant($"{axis.Name(passage.From)} to {axis.Name(passage.To)}: {passage.Nodes.Count}");
        if (passage.Stays)
        {
            return Svg.Fill(path, Palette.Paled(lanes.Colour(lanes.Of(passage.Left)), 0.4))
                .Titled($"{count} stayed in {words.CampName(passage.Left)}");
        }

        // A steep ribbon narrows to nothing, so its outline keeps it in sight.
        string colour = passage.IsSure ? Palette.Ink : Wavering;
        string did = passage.IsSure ? "moved" : "may have moved";
        string way = $"from {words.CampName(passage.Left)} to {words.CampName(passage.Joined)}";
        return Svg.Fill(path, colour)
            .Set("stroke", colour)
            .Set("stroke-width", passage.IsSure ? 0.7 : 0.3)
            .Titled($"{count} {did} {way}: {Wording.Names(passage.Nodes, MostNamed)}");
    }

    private List<LegendKey> Keys(ILookup<bool, Passage> moves)
    {
        static LegendKey Curve(string colour, string text) =>
            new((x, y) => Svg.Stroke(Invariant($"M{x - 9} {y - 5}c9 0 9 10 18 10"), colour, 3), text);
        static XElement Turnover(double x, double y) =>
            Svg.Element("g").With(Wedge(x - 2, y - 6, 12, -8), Wedge(x + 2, y - 6, 12, 8));
        static XElement LeaningsBar(double x, double y) =>
            Svg.Element("g")
                .With(Svg.Swatch(Finding.Shade)(x, y), Hollow(Svg.Rectangle(x - 2.5, y - 7, 5, 14, Outline)));
        LegendKey Camp(int camp) => new(Svg.Swatch(lanes.Colour(camp)), Svg.Shorten(words.CampName(camp), 16));

        var camps = lanes.Coloured.ConvertAll(Camp);
        if (lanes.All.Count() > camps.Count)
            camps.Add(new(Svg.Swatch(Palette.Rule), $"other {words.Noun}s"));

        int nodes = SeriesAxis.RoundNumbers.TakeWhile(count => count * lanes.Scale <= 20).Last();
        double height = nodes * lanes.Scale;
        XElement ScaleBar(double x, double y) =>
            Svg.Stroke(Invariant($"M{x - 4} {y - height / 2:0.##}h8h-4v{height:0.##}h-4h8"), Palette.Ink, 1);
        bool hasNoCamps = series.Rows.Exists(row => Finding.Of(row) == Finding.NoCamps);
        LegendKey?[] marks =
        [
            new(ScaleBar, $"height of {Wording.Count(nodes, "node")}") { StartsRow = true },
            wedges.Count > 0 ? new(Turnover, "nodes entered, nodes left") : null,
            moves.Contains(true) ? Curve(Palette.Ink, "very likely moved") : null,
            moves.Contains(false) ? Curve(Wavering, "may have moved") : null,
            HasLeanings ? new(LeaningsBar, Finding.Leanings.Text) : null,
            hasNoCamps ? new(Svg.Swatch(Finding.Shade), Finding.NoCamps.Text) : null,
            series.Rows.Exists(IsUnknown) ? new(Svg.Swatch("#fff"), "gap: no usable result") : null,
        ];
        return [.. camps, .. marks.OfType<LegendKey>()];
    }

    private string Caption(int moves)
    {
        string?[] sentences =
        [
            HasLeanings ? "A solid bar is a camp, and a hollow one only a leaning." : "Each bar is a camp.",
            "Pale ribbons are the nodes that stay.",
            moves == 0
                ? null
                : Invariant($"Black ribbons moved with a probability above {Step.SureOfSwitch}; ")
                    + $"for grey ones only the likeliest {words.Noun} differs. Point at a ribbon for the names.",
            flow.Places.Count < flow.Available
                ? Invariant($"Only {flow.Places.Count} of the {flow.Available} networks with {words.Noun}s ")
                    + "are drawn, and each is compared with the next one drawn."
                : null,
            lanes.Pooled > 0 ? $"The row 'rest' holds the smallest {Wording.Count(lanes.Pooled, words.Noun)}." : null,
            moves > MostMoves
                ? Invariant($"Of {moves} ribbons of movers, the {MostMoves} surest and widest are drawn.")
                : null,
            flow.Places.Exists(place => series.Rows[place].HasNamesakes)
                ? "Nodes that share a label are not followed, so they seem to leave and enter."
                : null,
        ];
        return string.Join(' ', sentences.OfType<string>());
    }
}
