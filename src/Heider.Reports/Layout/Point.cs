namespace Heider.Reports;

/// <summary>A place or a step in the plane. It is scalar, so that every processor draws the same picture.</summary>
internal readonly record struct Point(double X, double Y)
{
    public double SquaredLength => X * X + Y * Y;

    public double Length => Math.Sqrt(SquaredLength);

    public static Point operator +(Point a, Point b) => new(a.X + b.X, a.Y + b.Y);

    public static Point operator -(Point a, Point b) => new(a.X - b.X, a.Y - b.Y);

    public static Point operator *(double factor, Point a) => new(factor * a.X, factor * a.Y);
}

/// <summary>An upright rectangle.</summary>
internal readonly record struct Area(double Left, double Top, double Width, double Height)
{
    public double Right => Left + Width;

    public double Bottom => Top + Height;

    public Point Centre => new(Left + Width / 2, Top + Height / 2);

    public static Area Around(Point centre, double width, double height) =>
        new(centre.X - width / 2, centre.Y - height / 2, width, height);

    public bool Overlaps(Area other) =>
        Left < other.Right && other.Left < Right && Top < other.Bottom && other.Top < Bottom;

    public bool Holds(Area other) =>
        Left <= other.Left && other.Right <= Right && Top <= other.Top && other.Bottom <= Bottom;

    public Point Nearest(Point point) => new(Math.Clamp(point.X, Left, Right), Math.Clamp(point.Y, Top, Bottom));
}
