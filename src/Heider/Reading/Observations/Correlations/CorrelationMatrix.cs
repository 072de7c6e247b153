namespace Heider.Reading;

/// <summary>Recognises rows that are a matrix of correlations, in whatever format they came.</summary>
internal static class CorrelationMatrix
{
    /// <summary>Computed correlations miss 1, and their mirror images, by up to this.</summary>
    public const double Slack = 1e-6;

    // A few weights, or sparse ones, are often positive semi-definite by accident, so without a unit diagonal more is
    // asked. Even a whole matrix has gaps, where a correlation was rounded to 0.
    private static readonly (int Nodes, double Density) LeastWithDiagonal = (3, 0.25);
    private static readonly (int Nodes, double Density) LeastWithout = (6, 0.75);

    public static bool Agree(double first, double second) => Math.Abs(first - second) <= Slack;

    public static bool Fits(LinkRows rows)
    {
        int nodes = rows.Labels.Count;
        var least = rows.Report.SelfLoops > 0 ? LeastWithDiagonal : LeastWithout;
        if (rows.Report.Tests is not null || rows.OtherDiagonal is not null)
            return false;
        if (nodes < least.Nodes || rows.Report.Rows < least.Density * nodes * (nodes - 1) / 2)
            return false;
        if (rows.Range.GreatestMagnitude > 1 + Slack || (rows.Values is null && rows.WeakCorner.Count == 0))
            return false;

        var corner = CornerOf(rows);
        return corner.IsSymmetric
            && corner.Density >= least.Density
            && corner.Values.Select(Math.Abs).Distinct().Skip(1).Any()
            && corner.IsPositiveSemiDefinite();
    }

    private static MatrixCorner CornerOf(LinkRows rows)
    {
        var corner = new MatrixCorner(Math.Min(rows.Labels.Count, MatrixCorner.MostNodes));
        for (int row = 0; row < rows.Links.Count; row++)
        {
            var link = rows.Links[row];
            corner.Add(link.Low, link.High, rows.Values?[row] ?? 1 - 2 * link.Layer);
        }
        foreach (var (low, high, value) in rows.WeakCorner)
            corner.Add(low, high, value);
        return corner;
    }
}
