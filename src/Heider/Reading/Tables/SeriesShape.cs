namespace Heider.Reading;

/// <summary>Keeps a table of measurements from being read as links between nodes named 0.3817.</summary>
internal static class SeriesShape
{
    private const int LeastRows = 8;
    private const int LeastSeries = 3;

    private static readonly string[] TimeNames =
        ["date", "time", "datetime", "timestamp", "year", "quarter", "month", "week", "day", "hour"];

    public static FormattableString Remedy =>
        $"If these are series, give {ReadOption.From.With(ObservationKind.Series)} to build ties from them.";

    /// <summary>Series of about as many times as nodes pass for a matrix whose rows and columns do not match.</summary>
    public static bool CouldExplainFault(MatrixLayout matrix, List<SampleRow> sample) =>
        matrix.IsFaulty
        && matrix.Grid.Rows.Count != matrix.Grid.Columns.Count
        && !sample.Skip(1).Any(row => sample[0].Cells.Contains(row[0]));

    /// <param name="sample">The top of a table that is no matrix.</param>
    /// <param name="rows">For the options and the message.</param>
    public static void Refuse(List<SampleRow> sample, LinkRows rows)
    {
        var options = rows.Options;
        if (options.Format == FileFormat.EdgeList || (options.Source ?? options.Target) is not null)
            return;
        var table = sample.FindAll(row => !row.IsComment);
        if (table.Count <= LeastRows || StoredTables.NamesEnds(table[0].Cells))
            return;

        // The first row may be a header, which R leaves one cell short.
        var data = table[1..];
        int width = data.Max(row => row.Width);
        int shift = table[0].Cells.Length == width - 1 ? 1 : 0;
        bool IsTime(int column) => column >= shift && TimeNames.Contains(SignColumn.Bare(table[0][column - shift]));
        var columns = Enumerable.Range(0, width).Where(column => !IsTime(column)).ToList();
        var reals = columns.FindAll(column => IsReal(data, column));

        // Any two other columns could be the ends of links with several measures.
        if (reals.Count < LeastSeries || columns.Count - reals.Count >= 2 || AreCodes(data, reals[0], reals[1]))
            return;
        throw rows.Error(
            $"this table has {reals.Count} columns of real numbers, and no two that name nodes.",
            Remedy,
            $"If it does list links, name their ends with {ReadOption.Source} and {ReadOption.Target}."
        );
    }

    private static bool IsReal(List<SampleRow> data, int column)
    {
        int fractions = 0;
        int numbers = 0;
        foreach (var row in data)
        {
            if (!SignValues.TryNumber(row[column], out double number))
                continue;
            numbers++;
            fractions += double.IsInteger(number) ? 0 : 1;
        }
        return 4 * numbers >= data.Count && 2 * fractions > numbers;
    }

    /// <summary>Codes such as 401.9 recur at both ends. So do rounded values, but those also meet in a row.</summary>
    private static bool AreCodes(List<SampleRow> data, int first, int second)
    {
        if (data.Exists(row => row[first] == row[second] || row[first].StartsWith('-') || row[second].StartsWith('-')))
            return false;
        var sources = data.Select(row => row[first]).ToHashSet();
        var targets = data.Select(row => row[second]).ToHashSet();
        bool recur = 2 * Math.Min(sources.Count, targets.Count) <= data.Count;
        return sources.Overlaps(targets) && (recur || sources.Union(targets).Count() <= data.Count + 1);
    }
}
