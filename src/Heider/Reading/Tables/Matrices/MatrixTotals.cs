namespace Heider.Reading;

/// <summary>The totals that a grid leaves out, and the doubt that comes of leaving them out or in.</summary>
/// <param name="Row">The row of totals below the cells.</param>
/// <param name="Column">The field of totals to their right, or -1.</param>
/// <param name="Doubt">See <see cref="IWeighed.Doubt"/>.</param>
internal sealed record MatrixTotals(OutlineRow? Row, int Column, double Doubt)
{
    public static readonly MatrixTotals None = new(null, -1, 0);

    private const double UnnamedTotals = 3;
    private const double NamedTotalsAsNode = 12;

    private static readonly string[] Names =
    [
        "total", "totals", "sum", "sums", "all", "grandtotal", "mean", "means", "average", "margin",
        "rowtotal", "rowtotals", "rowsum", "rowsums", "rowmeans",
        "coltotal", "coltotals", "colsum", "colsums", "colmeans", "columntotal", "columnsum",
    ];

    public static bool IsName(string label) => Names.Contains(SignColumn.Bare(label));

    /// <summary>The grid as it is, and without its last row or column where that may hold totals.</summary>
    public static IEnumerable<MatrixGrid> Variants(MatrixGrid grid, bool twoMode)
    {
        var (rows, columns) = (grid.Rows, grid.Columns);
        string rowLabel = grid.Frame.HasRowLabels ? rows[^1][0] : "";
        string heading = grid.Heading(columns[^1]);

        // The outline knows the first columns and the first rows in full.
        int columnSums = CountSums(
            columns.Where(field => field < TableOutline.Border).Select(field => rows.Select(row => row.Value(field))),
            allowsMeans: IsName(rowLabel)
        );
        int rowSums = CountSums(
            rows.Take(TableOutline.Border)
                .Where(row => row.Shows(columns[^1]))
                .Select(row => columns.Select(row.Value)),
            allowsMeans: IsName(heading)
        );

        // A node may be called Total or All. It then has both a row and a column, and they hold no sums.
        bool mayBeNode = rowLabel == heading && (columnSums < 0 || rowSums < 0);

        // Without a name, a few sums may be chance. A two-mode matrix has no square shape to back them.
        int fewestSums = twoMode ? 8 : 3;
        var below = Margin.Of(IsName(rowLabel) && !mayBeNode, columnSums >= fewestSums ? columnSums : 0, rows.Count);
        var right = Margin.Of(IsName(heading) && !mayBeNode, rowSums >= fewestSums ? rowSums : 0, columns.Count);
        foreach (bool dropsRow in below.Choices)
        {
            foreach (bool dropsColumn in right.Choices)
            {
                double doubt = below.Doubt(dropsRow) + right.Doubt(dropsColumn);
                yield return grid with
                {
                    Rows = dropsRow ? rows[..^1] : rows,
                    Columns = dropsColumn ? columns[..^1] : columns,
                    Totals = new(dropsRow ? rows[^1] : null, dropsColumn ? columns[^1] : -1, doubt),
                };
            }
        }
    }

    /// <returns>
    /// The number of totals other than 0; -1 unless every line ends in its sum, or every one in its mean. Totals that
    /// are all bare signs count as none, since a few signs often add up to one by chance.
    /// </returns>
    private static int CountSums(IEnumerable<IEnumerable<double>> lines, bool allowsMeans)
    {
        int count = 0;
        bool areSigns = true;
        bool areSums = true;
        bool areMeans = allowsMeans;
        foreach (var line in lines)
        {
            double[] values = [.. line.Select(value => double.IsNaN(value) ? 0 : value)];
            double total = values[^1];
            double sum = values[..^1].Sum();

            // Fractions are often rounded after they were added, and a mean may pass over the empty cells.
            double slack = Array.TrueForAll(values, double.IsInteger) ? 0 : 0.006 * Math.Sqrt(values.Length);
            int fewest = Math.Max(1, values[..^1].Count(value => value != 0));
            areSums &= Math.Abs(sum - total) <= slack;
            areMeans = areMeans && Enumerable.Range(fewest, values.Length - fewest)
                .Any(cells => Math.Abs(sum / cells - total) <= Math.Min(slack, 0.006));
            if (!areSums && !areMeans)
                return -1;
            count += total != 0 ? 1 : 0;
            areSigns &= total is 0 or 1 or -1;
        }
        return areSigns ? 0 : count;
    }

    /// <summary>A last row or column.</summary>
    private sealed record Margin(bool IsNamed, int Sums)
    {
        public bool[] Choices => IsNamed || Sums > 0 ? [false, true] : [false];

        public static Margin Of(bool isNamed, int sums, int length) =>
            new(isNamed && length > 2, length > 3 ? sums : 0);

        public double Doubt(bool isDropped) =>
            isDropped ? (IsNamed ? 0 : UnnamedTotals)
            : IsNamed ? NamedTotalsAsNode
            : Math.Min(NamedTotalsAsNode, 2 * Sums);
    }
}
