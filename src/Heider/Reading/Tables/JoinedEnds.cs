using Heider.Core;

namespace Heider.Reading;

/// <summary>
/// A table that holds both ends of a link in one cell, as Cytoscape's "A (kind) B". Its rows gain a column for each
/// part, after their own so that those keep their numbers.
/// </summary>
internal sealed class JoinedEnds(TableRows table, SampleRow header, int column) : TableRows
{
    private static readonly string[] Headings = ["source", "target", "kind of link"];

    /// <summary>A way to open the table with its ends parted; null if no column joins them.</summary>
    public static Func<TableRows>? Parted(Func<TableRows> open, List<SampleRow> sample, LinkRows rows)
    {
        if ((rows.Options.Source ?? rows.Options.Target) is not null)
            return null;
        if (sample.FindAll(row => !row.IsComment) is not [var header, _, ..] content || LinkColumns.AreNamedIn(header))
            return null;

        // A citation such as "Ray (2001) Nature" has the same form. Its column is not the link's name.
        bool Joins(int column) =>
            SignColumn.Bare(header[column]) is "name" or "sharedname" or "edge" or "edgename" or "link"
            && content.Skip(1).All(row => Parts(row[column], row.Cells) is not null);
        int joined = Enumerable.Range(0, header.Width).FirstOrDefault(Joins, -1);
        if (joined < 0)
            return null;
        rows.Report.Notes.Add(
            $"Both ends of each link were taken from the column {Wording.Quote(header[joined])} "
                + $"(see {ReadOption.Source} and {ReadOption.Target})."
        );
        return () => new JoinedEnds(open(), header, joined);
    }

    public override bool Next()
    {
        if (!table.Next())
            return false;
        (Line, IsComment) = (table.Line, table.IsComment);
        string[] cells = table.Fields.ToArray();
        string[] parts = Line == header.Line ? Headings : Parts(table.Fields[column].ToString(), cells) ?? ["", "", ""];
        Fields.Clear();
        for (int field = 0; field < header.Width; field++)
            Fields.Add(table.Fields[field]);
        foreach (string cell in parts.Concat(cells.Skip(header.Width)))
            Fields.Add(cell);
        return true;
    }

    public override void Dispose() => table.Dispose();

    /// <summary>Source, target and kind. Labels may have brackets too, if another cell tells the kind.</summary>
    private static string[]? Parts(string cell, string[] row)
    {
        if (!cell.Contains(") ", StringComparison.Ordinal))
            return null;
        foreach (string kind in row)
        {
            if (cell.Split($" ({kind}) ") is [not "" and var source, not "" and var target])
                return [source, target, kind];
        }
        return cell.Split([" (", ") "], StringSplitOptions.None) is [not "" and var from, var how, not "" and var to]
            ? [from, to, how]
            : null;
    }
}
