namespace Heider.Reports;

/// <summary>
/// Finds room for labels beside their nodes, first come first served, so that none covers a node or a label.
/// </summary>
internal sealed class LabelPlacer(Area frame, IEnumerable<Point> nodes, double radius)
{
    private static readonly Point[] Sides =
        [new(1, 0), new(-1, 0), new(0, -1), new(0, 1), new(1, -1), new(1, 1), new(-1, -1), new(-1, 1)];

    private readonly List<Area> taken = [.. nodes.Select(node => Area.Around(node, 2 * radius + 3, 2 * radius + 3))];

    /// <summary>The label's area, by choice on the side that faces outward; null if there is no room.</summary>
    public Area? Place(Point node, double width, double height)
    {
        var outward = node - frame.Centre;
        double Appeal(Point side) => (side.X * outward.X + side.Y * outward.Y) / side.SquaredLength;
        foreach (var side in Sides.OrderByDescending(Appeal))
        {
            var offset = new Point(side.X * (radius + 3 + width / 2), side.Y * (radius + 2 + height / 2));
            var area = Area.Around(node + offset, width, height);
            if (!frame.Holds(area) || taken.Exists(area.Overlaps))
                continue;
            taken.Add(area);
            return area;
        }
        return null;
    }
}
