namespace Heider.Reading;

/// <summary>
/// A small compressed file can unpack to more links than the limit. Counting them costs far less time and memory than
/// adding them until the limit is met.
/// </summary>
internal static class StoredSizes
{
    public static void CheckCells(StoredMatrix matrix, LinkRows rows)
    {
        long limit = Math.Min(rows.Options.Limits.Links, ReadLimits.Ceiling);
        if (matrix.Values.Count <= limit)
            return;
        var (options, signs) = (rows.Options, rows.Signs);
        double threshold = options.Threshold;
        bool takesUnnamed = options.Positive.Count == 0 || options.Negative.Count == 0;
        bool anyNamed = signs.AnyNamed;
        bool IsLink(double value) =>
            anyNamed && signs.Names(value)
                ? threshold == 0
                : takesUnnamed && value != 0 && Math.Abs(value) >= threshold;

        // A sparse matrix is held cell by cell before its values are looked at. The diagonal gives no links.
        int diagonal = Math.Min(matrix.Rows, matrix.Columns);
        int tooMany = int.CreateSaturating(limit + diagonal + 1);
        rows.CheckLinks(matrix.CountWhere(matrix is SparseMatrix ? value => value != 0 : IsLink, tooMany) - diagonal);
    }

    /// <summary>Each row of a table counts, as in JSON, unless an option is there to leave rows out.</summary>
    public static void CheckRows(int count, LinkRows rows)
    {
        var options = rows.Options;
        bool namesValues = options.Positive.Count > 0 && options.Negative.Count > 0;
        if (options is { Where.Count: 0, Threshold: 0, Groups: null, PositiveColumns.Count: 0 } && !namesValues)
            rows.CheckLinks(count - 1);
    }
}
