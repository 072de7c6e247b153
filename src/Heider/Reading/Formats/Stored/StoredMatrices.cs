namespace Heider.Reading;

/// <summary>A matrix with a cell for each pair of nodes. Unlike text, its file says where the labels are.</summary>
internal sealed class StoredMatrices(StoredMatrix matrix, LinkRows rows)
{
    private const int NoPlace = -1;

    private readonly StoredLabels labels = new(matrix, rows);
    private readonly bool bothWays = rows.Options.TwoMode || matrix is SparseMatrix { IsMirrored: true };
    private long missing;
    private bool hasUpper,
        hasLower;
    private (int Source, int Target, double Value, double Mirror)? asymmetry;

    public static void Read(StoredMatrix matrix, LinkRows rows)
    {
        if (matrix.Rows != matrix.Columns && !rows.Options.TwoMode)
        {
            List<FormattableString> parts =
            [
                $"this is {matrix.Description}, and must be square or list a link in each row.",
                $"If its rows and columns are two kinds of node, give {ReadOption.TwoMode}.",
            ];
            if (matrix is DenseMatrix && matrix.Values.Numbers().Any(number => Math.Abs(number % 1) > 0))
                parts.Insert(1, SeriesShape.Remedy);
            if (matrix is DenseMatrix dense && EdgeListRemedy(dense) is { } remedy)
                parts.Insert(1, remedy);
            throw rows.Error([.. parts]);
        }
        rows.CheckNodes(rows.Options.TwoMode ? (long)matrix.Rows + matrix.Columns : matrix.Rows);
        StoredSizes.CheckCells(matrix, rows);
        new StoredMatrices(matrix, rows).Read();
    }

    /// <summary>For an array that holds the numbers of nodes, which must not be read as signs.</summary>
    private static FormattableString? EdgeListRemedy(DenseMatrix matrix)
    {
        var tall = matrix.Rows < matrix.Columns ? matrix.Transposed() : matrix;
        if (tall.Columns is < 2 or > StoredTables.WidestDoubt || !StoredTables.StartsWithNodes(tall))
            return null;
        if (tall.Columns == 2)
            return $"If it holds the ends of links, their signs are missing: save a vector 'sign' beside it.";
        return $"If each column is a link, save it transposed.";
    }

    private void Read()
    {
        if (matrix is SparseMatrix sparse)
            AddSparse(sparse);
        else
            AddDense((DenseMatrix)matrix);
        labels.Declare(listed: (matrix as SparseMatrix)?.Listed ?? matrix.Values.Count);
        rows.Report.Note(missing, "cell", "with a missing value gave no link.");

        // A matrix with one empty half is a triangle.
        if (asymmetry is var (source, target, value, mirror) && hasUpper && hasLower)
        {
            string? Spelled(double number) => double.IsNaN(number) ? null : Invariant($"{number:G7}");
            SymmetryCheck.Note(source, target, Spelled(value), Spelled(mirror), rows);
        }
    }

    private void AddDense(DenseMatrix dense)
    {
        Func<int, int, double> at = dense.At;

        // Zeros need no reading after the first, unless they were given a meaning.
        bool skipsZeros = false;
        foreach (var (row, column, place) in dense.Entries)
        {
            double number = dense.Values.Number(place);
            if (number == 0 && skipsZeros)
                continue;
            Add(row, column, number, place);
            CompareWithMirror(row, column, number, at);
            skipsZeros |= number == 0 && !rows.Signs.AnyNamed;
        }
    }

    private void AddSparse(SparseMatrix sparse)
    {
        var cells = new Dictionary<(int Row, int Column), (double Sum, int Place)>();
        foreach (var (row, column, place) in sparse.Entries)
        {
            if ((uint)row >= matrix.Rows || (uint)column >= matrix.Columns)
                throw rows.Error($"the file is damaged: a cell lies outside the matrix. Fetch or save it again.");

            // A zero that happens to be stored means no more than the others.
            double number = sparse.Values.Number(place);
            if (number != 0 && !cells.TryAdd((row, column), (number, place)) && !sparse.IsPattern)
                cells[(row, column)] = (cells[(row, column)].Sum + number, NoPlace);
        }

        Func<int, int, double> at = (row, column) => cells.GetValueOrDefault((row, column)).Sum;
        foreach (var ((row, column), (sum, place)) in cells.Where(cell => cell.Value.Sum != 0))
        {
            Add(row, column, sum, place);
            CompareWithMirror(row, column, sum, at);
        }
        int summed = cells.Values.Count(cell => cell.Place == NoPlace);
        rows.Report.Note(summed, "cell", "stored more than once read as the sum, as the format has it.");
        if (sparse.IsPattern)
            rows.RefuseUnsigned();
    }

    private void Add(int row, int column, double number, int place)
    {
        int target = labels.NodeOfColumn(column);
        if (double.IsNaN(number))
        {
            missing += row == target ? 0 : 1;
        }
        else if (double.IsInfinity(number) && row == target)
        {
            // Fisher's transform of a correlation matrix leaves infinities on the diagonal.
            rows.Add(row, target, number);
        }
        else if (double.IsInfinity(number))
        {
            throw rows.Error($"row {row + 1}, column {column + 1} of the matrix is infinite. Put a number or 0 there.");
        }
        else if (rows.Signs.TryTakeAsItIs(number))
        {
            if (number != 0)
                rows.Add(row, target, number, bothWays);
        }
        else
        {
            // Where its size matters, a short real counts as it is spelled: 0.1, and not 0.10000000149.
            bool hasOwnSpelling = place != NoPlace && !double.IsInteger(number);
            rows.AddCell(row, target, hasOwnSpelling ? matrix.Values.Text(place) : Cells.Spell(number), bothWays);
        }
    }

    private void CompareWithMirror(int row, int column, double value, Func<int, int, double> at)
    {
        if (bothWays || rows.Options.Directed || value is 0 or double.NaN)
            return;
        int target = labels.NodeOfColumn(column);
        hasUpper |= row < target;
        hasLower |= row > target;
        if (asymmetry is not null)
            return;
        double mirror = at(target, labels.ColumnOfNode(row));
        if (!SymmetryCheck.Agree(value, mirror))
            asymmetry = (row, target, value, mirror);
    }
}
