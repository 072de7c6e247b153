using Heider.Core;

namespace Heider.Reading;

/// <summary>A table with one link in each row.</summary>
internal static class EdgeList
{
    public const string MarkedLabelsNote =
        "starting with # or % read as links, not comments. Put a space after the mark to make a comment.";

    // Enough links to tell how many the whole file holds.
    private const int FirstReserve = 4000;

    public static void Read(TableRows table, List<SampleRow> sample, LinkRows rows)
    {
        var preamble = EdgeListPreamble.Of(sample, rows.Options);
        preamble.RefuseEvents(rows);
        long countsLine = preamble.Counts?.Line ?? 0;
        var layout = EdgeListLayout.Find(sample.FindAll(row => row.Line > countsLine), rows);
        var (fields, report) = (table.Fields, rows.Report);
        var data = sample.FindAll(row => row.Line >= layout.FirstLine && row.Line > countsLine && !row.IsComment);
        var top = new TableTop(layout.Header, data, layout.Width, rows);
        var links = new TableLinks(top, preamble, rows);
        var labels = new PairLabels(data, layout.Source, layout.Target, preamble.TwoMode || rows.Options.TwoMode, rows);
        var strength = StrengthColumn.Beside(layout, top, rows);
        rows.HasColumns = true;
        rows.MarksDirection |= data.Exists(row => SignWords.IsArrow(row[layout.Sign]));
        int needed = Math.Max(layout.Sign, Math.Max(layout.Source, layout.Target)) + 1;
        long markedLabels = 0;
        LinkQueue? queue = null;
        int nextReserve = FirstReserve;
        bool isPlain = links.RowsAreAlike && labels.IsOneMode && strength is null;
        var numbered = isPlain ? (table as DelimitedRows)?.Numbered(layout, rows) : null;
        while (table.Next())
        {
            rows.Line = table.Line;
            if (
                table.Line < layout.FirstLine
                || table.Line <= countsLine
                || (table.IsComment && !IsLinkWithMarkedLabel(fields, layout, rows))
            )
            {
                continue;
            }

            markedLabels += table.IsComment ? 1 : 0;
            if (fields.Count < needed)
            {
                throw rows.Error(
                    $"the row has {Wording.Count(fields.Count, "field")} and needs {needed} (source,",
                    $"target and sign). Complete it, or remove it."
                );
            }

            links.CheckWidth(fields);
            if (!links.Selects(fields))
                continue;
            var sign = FormulaGuard.Remove(fields[layout.Sign]);
            double? magnitude = strength?.Of(fields, sign);
            if (!links.IsInGroup(fields))
            {
                // Whether the values are ambiguous is judged on the whole file.
                rows.Signs.TryRead(sign, out _, magnitude);
                continue;
            }

            var source = labels.SourceLabel(fields[layout.Source]);
            var target = labels.TargetLabel(fields[layout.Target]);
            if (queue is null && rows.Nodes.TextCount >= LinkQueue.ManyLabels)
                queue = new(links, rows);

            // A missing label is refused at once, before any fault in a later row.
            if (queue is null || source.IsEmpty || target.IsEmpty)
                links.Add(rows.Node(source), rows.Node(target), rows.ValueOf(sign, magnitude), rows.Signs.IsDual(sign));
            else
                queue.Add(source, target, rows.ValueOf(sign, magnitude), rows.Signs.IsDual(sign));

            if (queue is null)
                numbered?.Read(links, nextReserve);
            if (queue is null && isPlain)
                (table as FrameRows)?.ReadPlainRows(layout, links);
            if (rows.Links.Count >= nextReserve)
            {
                rows.Reserve(table.ShareRead ?? 0.5);
                nextReserve = Math.Max(rows.Links.Capacity - LinkQueue.MostLinks, rows.Links.Count + FirstReserve);
            }
        }
        queue?.Flush();

        report.Facts["header"] = layout.Header is null ? "none" : Invariant($"line {layout.Header.Line}");
        report.Facts["source"] = layout.Describe(layout.Source);
        report.Facts["target"] = layout.Describe(layout.Target);
        report.Facts["sign"] = layout.Describe(layout.Sign);
        if (layout.Group >= 0)
            report.Facts["by"] = layout.Describe(layout.Group);
        report.Note(markedLabels, "row", MarkedLabelsNote);
        CheckSkippedRows(layout, top, rows);
        links.Finish();
    }

    // Hashtags are labels: "#a,#b,1" is a link, and "# a,b,1" a comment.
    private static bool IsLinkWithMarkedLabel(Fields fields, EdgeListLayout layout, LinkRows rows) =>
        fields[0] is [_, not (' ' or '#' or '%'), ..]
        && fields.Width == layout.Width
        && rows.Signs.Peek(fields[layout.Sign]) is not null;

    // A node may be called like a heading. The rest of the row then names a role, or heads a spare column of numbers.
    private static bool IsPlainHeader(EdgeListLayout layout, TableTop top)
    {
        var header = layout.Header!;
        bool Heads(int column) =>
            column == layout.Sign ? SignColumn.IsKnownName(header[column]) || SignColumn.IsKindName(header[column])
            : column == layout.Source || column == layout.Target
                ? LinkColumns.NamesEnd(header[column]) && !top.Rows.HasNode(header[column])
            : top.Profile(column).IsNumeric && top.Rows.Signs.Peek(header[column]) is null;
        return Enumerable.Range(0, layout.Width).Any(Heads);
    }

    // A broken first row looks like a title or a header. Its nodes give it away.
    private static void CheckSkippedRows(EdgeListLayout layout, TableTop top, LinkRows rows)
    {
        bool named =
            layout.Header is not null && EdgeListLayout.NamedHeader([layout.Header], rows.Options) is not null
            || layout.Header?.Cells is ["", "0", ..];
        foreach (var row in layout.Skipped)
        {
            rows.Line = row.Line;
            bool isHeader = row.Line == layout.Header?.Line && (layout.HeaderWasWeighed || IsPlainHeader(layout, top));
            bool isDoubtful = !named && !isHeader;
            if (isDoubtful && row.Filled > 1 && (rows.HasNode(row[layout.Source]) || rows.HasNode(row[layout.Target])))
            {
                throw rows.Error(
                    $"the row names a node, but {Wording.Quote(row[layout.Sign])} is not a sign.",
                    $"Mend the row, name its value with {ReadOption.Positive} or {ReadOption.Negative},",
                    $"or start it with '# ' if it is a title or header."
                );
            }

            string text = Wording.Quote(string.Join(' ', row.Cells).Trim());
            if (row.Line != layout.Header?.Line)
                rows.Report.Notes.Add(Invariant($"Line {row.Line} skipped as a title: {text}."));
            else if (!named && !SignColumn.IsKnownName(row[layout.Sign]))
                rows.Report.Notes.Add(Invariant($"Line {row.Line} taken as the header: {text}."));
        }
    }
}
