namespace Heider.Reading;

/// <summary>A table of pairs of nodes: the columns headed as a link's ends, or else the first two.</summary>
internal static class PairsFile
{
    public static List<(string Source, string Target)> Read(
        InputFile input,
        SignedNetwork network,
        ReadOptions options
    ) => input.Read(options.Encoding, (file, _) =>
        {
            using var table = file.IsWorkbook
                ? Workbook.FirstSheet(file)
                : new DelimitedRows(file.OpenLines(), DelimitedRows.FindDelimiter(file, fields => fields.Count >= 2));
            var nodes = NodeFinder.In(network);
            var pairs = new List<(string, string)>();
            (int Source, int Target)? columns = null;
            while (table.Next())
            {
                string[] row = [.. table.Fields.ToArray().Select(field => FormulaGuard.Remove(field).ToString())];
                if (table.IsComment && !nodes.Has(row[0]))
                    continue;
                if (columns is null && Headings(row, options) is { } headed && IsHeader(row, headed, nodes))
                {
                    columns = headed;
                    continue;
                }
                var (source, target) = columns ??= (0, 1);
                if (row.ElementAtOrDefault(source) is null or "" || row.ElementAtOrDefault(target) is null or "")
                {
                    throw InputException.At(
                        file.Name,
                        table.Line,
                        $"a pair needs two nodes. Give rows of source,target."
                    );
                }

                pairs.Add((row[source], row[target]));
            }
            return pairs.Count > 0
                ? pairs
                : throw InputException.In(file.Name, $"there are no pairs. Give rows of source,target.");
        });

    // Nodes may be called u and v, but "source" beside "target" is a header whatever the nodes are called.
    private static bool IsHeader(string[] row, (int Source, int Target) columns, NodeFinder nodes) =>
        (row[columns.Source], row[columns.Target]) is ("source", "target") || !nodes.Has(row[columns.Source]);

    // The network's own columns may head the pairs too.
    private static (int Source, int Target)? Headings(string[] row, ReadOptions options)
    {
        int Find(string[] names, string? own) =>
            Array.FindIndex(row, heading =>
                names.Contains(SignColumn.Bare(heading)) || (heading == own && !int.TryParse(own, out _))
            );
        var (source, target) = (
            Find(LinkColumns.SourceNames, options.Source),
            Find(LinkColumns.TargetNames, options.Target)
        );
        return source >= 0 && target >= 0 ? (source, target) : null;
    }
}
