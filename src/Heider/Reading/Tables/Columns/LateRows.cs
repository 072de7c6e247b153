namespace Heider.Reading;

/// <summary>
/// A sorted edge list may show its negative values only far below its sample. Where that could change the column of
/// signs, the rest of the table is searched for the rows that show something new.
/// </summary>
internal static class LateRows
{
    private const int MostWords = 5;

    public static void AddTo(List<SampleRow> sample, EdgeListReading reading, Func<TableRows> open)
    {
        var (top, signs) = (reading.Top, reading.Top.Rows.Signs);
        var settled = SettledColumns.Of(top);
        if (reading.Columns?.Leader is not { Sign: >= 0 } columns || settled.Sign >= 0)
            return;
        var free = (columns with { Sign = -1 }).Others(top, settled);
        if (!IsOpen(top, free))
            return;

        var unsigned = free.FindAll(column => top.Profile(column).Negatives == 0);
        var words = free.FindAll(column => top.Profile(column).HoldsFewWords)
            .ToDictionary(column => column, column => new HashSet<string>(top.Profile(column).Distinct));
        using var table = open();
        var fields = table.Fields;
        long lastLine = sample[^1].Line;
        while (unsigned.Count > 0 && table.Next())
        {
            if (table.Line <= lastLine || table.IsComment)
                continue;
            bool isNew = unsigned.RemoveAll(column => signs.Peek(fields[column]) < 0) > 0;
            foreach (var (column, seen) in words)
                isNew |= seen.Count < MostWords && !fields[column].IsEmpty && seen.Add(fields[column].ToString());
            if (isNew)
                sample.Add(new(table.Line, fields.ToArray(), false));
        }
    }

    // No column has shown a negative value, and one that could be all signs stands beside another.
    private static bool IsOpen(TableTop top, List<int> free)
    {
        bool MayBeSigns(int column) => top.Profile(column) is { HoldsBareSigns: true } or { HoldsFewWords: true };
        if (free.Count < 2 || free.Exists(column => SignChoice.IsCalledSign(top, column)))
            return false;
        if (free.Exists(column => top.Profile(column).Negatives > 0))
            return false;

        // The usual column of signs, beside times or counts, is settled whatever follows.
        if (top.Header is null)
            return free.Skip(1).Any(MayBeSigns);
        return free.Exists(MayBeSigns)
            || free.Count(column => top.Profile(column).Fractions > 0) > 1
            || free.Exists(column => SignColumn.IsSignedMeasure(top.Name(column)));
    }
}
