namespace Heider.Reading;

/// <summary>
/// Weighs what a layout makes of the cells: most matrices are symmetric, with one value down the diagonal.
/// </summary>
internal sealed class MatrixPattern(MatrixLayout layout)
{
    private const double Asymmetry = 3;
    private const double UnevenDiagonal = 2;
    private const double MostForSymmetry = 12;
    private const double MostForDiagonal = 8;
    private const double OpenEdge = 3;
    private const double WrongEdge = 8;

    private readonly MatrixGrid grid = layout.Grid;

    public double Doubt()
    {
        if (layout.Labels.Match is LabelMatch.Partial or LabelMatch.Unrelated)
            return Asymmetry;
        if (layout.DiagonalIsOpen)
            return TriangleEdge();
        return Symmetry() + Diagonal();
    }

    private double Symmetry()
    {
        if (grid.Shape != MatrixShape.Full)
            return 0;

        // Labels that were taken for cells mirror each other too.
        bool isBare = !grid.Frame.HasHeader && !grid.Frame.HasRowLabels;
        int first = isBare && LabelLineDoubts.CouldBeIds(layout.FirstRow) ? 1 : 0;
        double coincidence = 0;
        bool differs = false;
        bool hasUpper = false;
        bool hasLower = false;
        for (int row = first; row < Math.Min(grid.Rows.Count, TableOutline.Border); row++)
        {
            for (int other = row + 1; other < grid.Rows.Count; other++)
            {
                if (ValueAt(row, other) is not { } upper || ValueAt(other, row) is not { } lower)
                    continue;
                hasUpper |= upper != 0;
                hasLower |= lower != 0;
                differs |= !SymmetryCheck.Agree(upper, lower);
                coincidence += upper == 0 ? 0.5 : double.IsInteger(upper) ? 1.5 : 4;
            }
        }
        if (differs)
            return hasUpper && hasLower ? Asymmetry : 0;
        return grid.Rows.Count > 2 ? -Math.Min(MostForSymmetry, coincidence) : 0;
    }

    /// <summary>The cell in one row, and in the column of another row's node; null if it is unknown or text.</summary>
    private double? ValueAt(int row, int other)
    {
        int column = layout.ColumnOf(layout.Labels.RowNodes[other]);
        if (column < 0 || !grid.Rows[row].Shows(grid.Columns[column]))
            return null;
        double value = grid.Rows[row].Value(grid.Columns[column]);
        return double.IsNaN(value) ? null : value;
    }

    private double Diagonal()
    {
        var values = new List<double>();
        for (int row = 0; row < Math.Min(grid.Rows.Count, TableOutline.Border); row++)
        {
            if (layout.DiagonalField(row) is var field and >= 0 && grid.Rows[row].Shows(field))
                values.Add(grid.Rows[row].Value(field));
        }
        if (!values.TrueForAll(value => SymmetryCheck.Agree(value, values[0])))
            return UnevenDiagonal;
        return values.Count > 2 ? -Math.Min(MostForDiagonal, values.Count - 1) : 0;
    }

    /// <summary>The long edge of a triangle without labels is either the diagonal or the cells beside it.</summary>
    private double TriangleEdge()
    {
        bool isUpper = grid.Shape is MatrixShape.Upper or MatrixShape.StrictUpper;
        var top = grid.Rows[..Math.Min(grid.Rows.Count, TableOutline.Border)];
        var edge = top.Select((row, place) => row.Value(isUpper ? 0 : place)).ToList();
        var others = top.SelectMany((row, place) => isUpper ? row.Values.Skip(1) : row.Values.Take(place)).ToList();
        bool isEven = edge.TrueForAll(value => SymmetryCheck.Agree(value, edge[0]));
        bool isBlank = isEven && (edge[0] == 0 || double.IsNaN(edge[0]) || top[0][0] == "-");

        // Correlations and covariances are greatest on the diagonal.
        bool towers = edge.Min() > 0 && others.TrueForAll(value => Math.Abs(value) < edge.Max());
        if (isBlank || (isEven && towers && others.Exists(value => value != 0)))
            return grid.IsStrict ? WrongEdge : 0;

        // Variances are all positive, which as many cells of a signed network seldom are.
        double positiveShare = (others.Count(value => value > 0) + 1.0) / (others.Count + 2);
        bool isOddlyPositive = edge.Min() > 0 && Math.Pow(positiveShare, edge.Count) < 0.05;

        // Among so few cells that may be chance, and variances would tower.
        if (isOddlyPositive && !isEven && !towers && edge.Count <= 4)
            return grid.IsStrict ? 0 : OpenEdge;
        return isEven || (towers && edge.Count > 4) || isOddlyPositive ? OpenEdge
            : grid.IsStrict ? 0
            : WrongEdge;
    }
}
