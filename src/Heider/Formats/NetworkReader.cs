namespace Heider;

/// <summary>From a file to a network.</summary>
internal static class NetworkReader
{
    public static SignedNetwork Read(InputFile file, ReadOptions options)
    {
        var rows = new LinkRows(file.Name, options);
        char delimiter = DelimitedRows.FindDelimiter(file, fields => EdgeListLayout.LooksLikeLink(fields, rows.Signs));
        using var top = new DelimitedRows(file.OpenLines(), delimiter);
        using var table = new DelimitedRows(file.OpenLines(), delimiter);
        EdgeList.Read(table, EdgeListLayout.Find(top.Sample(), rows), rows);
        rows.Line = 0;
        if (rows.Signs.OnlyZeroAndOne)
            throw rows.Error($"values of only 0 and 1 are ambiguous. Say what they mean: --positive 1 --negative 0, --positive 0 --negative 1, or --positive 1 alone if 0 is no link.");
        return Reduction.Apply(rows);
    }
}
