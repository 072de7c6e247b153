namespace Heider.Reports;

/// <summary>
/// Puts a network into a frame: each connected part in an area of its own, from the largest to the isolates.
/// </summary>
internal static class PageLayout
{
    private const double MostStretch = 1.7;
    private const int SeparatingSweeps = 30;

    /// <summary>The places by node number, of which only those of the shown nodes have a meaning.</summary>
    /// <param name="network">The links, all of which shape the layout.</param>
    /// <param name="shown">The nodes to draw: at most some thousands, since all pairs of them are kept apart.</param>
    /// <param name="frame">Where their centres may lie.</param>
    /// <param name="gap">The distance to keep between centres, as far as there is room.</param>
    public static Point[] Of(SignedNetwork network, int[] shown, Area frame, double gap)
    {
        var components = network.Components();
        int[][] members = components.Members();
        var parts = shown.GroupBy(node => components.Index[node]).OrderBy(part => part.Key).ToList();
        var areas = Areas(parts.ConvertAll(part => part.Count()), frame);
        var places = new Point[network.NodeCount];
        var pulls = new Pulls(network);
        foreach (var (part, area) in parts.Zip(areas))
        {
            SignedLayout.Place(network, pulls, members[part.Key], places);
            double margin = parts.Count == 1 ? 0 : Math.Min(2 * gap, 0.3 * area.Height);
            Fit([.. part], places, Area.Around(area.Centre, area.Width - margin, area.Height - margin));
        }
        foreach (int node in shown)
            places[node] = frame.Nearest(places[node]);
        Separate(shown, places, frame, gap);
        return places;
    }

    /// <summary>A part with most of the nodes gets the whole width, and the rest go under it.</summary>
    private static List<Area> Areas(List<int> sizes, Area frame)
    {
        if (sizes.Count <= 1)
            return [frame];
        double rest = 1 - (double)sizes[0] / sizes.Sum();
        if (rest > 0.4)
            return Shelves(sizes, frame);
        var main = frame with { Height = frame.Height * (1 - Math.Max(rest, 0.08)) };
        var strip = frame with { Top = main.Bottom, Height = frame.Height - main.Height };
        return [main, .. Shelves(sizes[1..], strip)];
    }

    /// <summary>Rows of squares in proportion to the sizes, as large as the frame allows.</summary>
    private static List<Area> Shelves(List<int> sizes, Area frame)
    {
        for (double largest = Math.Min(frame.Width, frame.Height); ; largest *= 0.98)
        {
            var squares = new List<Area>();
            var corner = new Point(0, 0);
            double height = 0;
            foreach (int size in sizes)
            {
                double side = largest * Math.Sqrt((double)size / sizes[0]);
                if (corner.X + side > frame.Width)
                    corner = new(0, height);
                squares.Add(new(corner.X, corner.Y, side, side));
                height = Math.Max(height, corner.Y + side);
                corner += new Point(side, 0);
            }
            if (height > frame.Height)
                continue;
            return Centred(squares, height, frame);
        }
    }

    /// <summary>Moves the squares to the middle of the frame, and widens them where it has room to spare.</summary>
    private static List<Area> Centred(List<Area> squares, double height, Area frame)
    {
        double width = squares.Max(square => square.Right);
        double widening = Math.Min(2, frame.Width / width);
        var used = Area.Around(frame.Centre, widening * width, height);
        return squares.ConvertAll(square =>
            new Area(used.Left + widening * square.Left, used.Top + square.Top, widening * square.Width, square.Height)
        );
    }

    private static void Fit(int[] nodes, Point[] places, Area area)
    {
        // A few strays of a large part go to the edge, or they would squeeze all the rest.
        int strays = nodes.Length / 300;
        double[] xs = [.. nodes.Select(node => places[node].X).Order()];
        double[] ys = [.. nodes.Select(node => places[node].Y).Order()];
        var least = new Point(xs[strays], ys[strays]);
        var most = new Point(xs[^(strays + 1)], ys[^(strays + 1)]);
        double across = area.Width / Math.Max(most.X - least.X, 1e-6);
        double down = area.Height / Math.Max(most.Y - least.Y, 1e-6);
        double limit = MostStretch * Math.Min(across, down);
        foreach (int node in nodes)
        {
            var offset = places[node] - 0.5 * (least + most);
            var scaled = new Point(Math.Min(across, limit) * offset.X, Math.Min(down, limit) * offset.Y);
            places[node] = area.Nearest(area.Centre + scaled);
        }
    }

    private static void Separate(int[] nodes, Point[] places, Area frame, double gap)
    {
        for (int sweep = 0; sweep < SeparatingSweeps; sweep++)
        {
            for (int i = 0; i < nodes.Length; i++)
            {
                for (int j = 0; j < i; j++)
                {
                    var away = places[nodes[i]] - places[nodes[j]];
                    if (away.SquaredLength >= gap * gap)
                        continue;
                    var direction = away.Length > 0 ? 1 / away.Length * away : new Point(0.8, 0.6);
                    var push = (gap - away.Length) / 2 * direction;
                    places[nodes[i]] = frame.Nearest(places[nodes[i]] + push);
                    places[nodes[j]] = frame.Nearest(places[nodes[j]] - push);
                }
            }
        }
    }
}
