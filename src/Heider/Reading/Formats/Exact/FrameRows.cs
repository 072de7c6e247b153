namespace Heider.Reading;

/// <summary>A program's data frame. Its lines are those of the table as text, where any header is the first.</summary>
internal sealed class FrameRows(string[]? headings, List<ExactCells> columns, LinkRows rows) : TableRows
{
    // The whole numbers that LinkRows finds without spelling them.
    private const int MostNumbered = 10_000_000;

    private Func<int, int>? sourceOf;
    private Func<int, int>? targetOf;

    public override double? ShareRead => Line / (Height + 1.0);

    private int Height => columns[0].Count;

    private int NextRow => (int)Line - (headings is null ? 0 : 1);

    public override bool Next()
    {
        var (source, target) = rows.Report.Ends ?? (-1, -1);
        do
        {
            int row = NextRow;
            if (row >= Height)
                return false;
            Line++;
            Fields.Clear();
            for (int column = 0; column < columns.Count; column++)
            {
                Fields.Add(
                    row < 0 ? headings![column]
                    : column == source || column == target ? columns[column].Label(row)
                    : columns[column].IsInfinite(row) && IsSelfLoop(row) ? ""
                    : columns[column].Text(row)
                );
            }
        } while (Fields.Width == 0);
        return true;
    }

    /// <summary>
    /// The short way, which spells no number. It adds the next rows' links, and leaves any row with a missing end or
    /// an odd value to <see cref="EdgeList"/>.
    /// </summary>
    public void ReadPlainRows(EdgeListLayout layout, TableLinks links)
    {
        var (sources, targets, signs) = (columns[layout.Source], columns[layout.Target], columns[layout.Sign]);
        sourceOf ??= Nodes(sources);
        targetOf ??= Nodes(targets);
        for (int row = NextRow; row < Height && !sources.IsEmpty(row) && !targets.IsEmpty(row); row++)
        {
            double number = signs.Number(row);
            if (double.IsInfinity(number))
                return;
            rows.Line = ++Line;
            var word = FormulaGuard.Remove(double.IsNaN(number) ? signs.Text(row) : "");
            var (source, target) = (sourceOf(row), targetOf(row));
            double value = double.IsNaN(number) ? rows.ValueOf(word) : rows.Signs.Read(number);
            links.AddCounted(source, target, value);
            if (rows.Signs.IsDual(word))
                links.Add(source, target, -value);
        }
    }

    public override void Dispose() { }

    private Func<int, int> Nodes(ExactCells cells)
    {
        if (cells.Column.Words is not { } words)
        {
            return row =>
                cells.Index(row) is >= 0 and < MostNumbered and var id ? rows.Node(id) : rows.Node(cells.Text(row));
        }
        var nodes = new int?[words.Length];
        return row => nodes[cells.Place(row)] ??= rows.Node(cells.Label(row));
    }

    private bool IsSelfLoop(int row) =>
        rows.Report.Ends is var (source, target)
        && Math.Max(source, target) < columns.Count
        && columns[source].Label(row) == columns[target].Label(row);
}
