namespace Heider.Reading;

/// <summary>
/// The classes of the package Matrix, told apart by their slots so that subclasses are read too; and dist.
/// </summary>
internal static class RMatrices
{
    /// <returns>Null if the object is none of these.</returns>
    public static StoredMatrix? Convert(RObject value, RValues values)
    {
        if (value.Inherits("dist"))
            return Distances(value, values);
        if (value.Type != RType.S4 || !value.Class.EndsWith("Matrix", StringComparison.Ordinal))
            return null;
        if (values.Shape(value["Dim"]) is not [_, _] shape)
            return null;

        // Symmetric and triangular classes name their triangle, and only triangular ones have a kind of diagonal.
        bool? isUpper = value["uplo"].Cells is { Count: 1 } triangle ? triangle.Text(0) == "U" : null;
        bool isSymmetric = isUpper is not null && value["diag"].Cells is null;
        var matrix = Sparse(value, shape, values) ?? Dense(value, shape, isUpper, values);
        if (matrix is null)
            return null;
        var names = values.Names(value["Dimnames"], shape);
        matrix = matrix with { RowNames = names[0], ColumnNames = names[1] };
        return matrix is SparseMatrix sparse ? sparse with { IsMirrored = isSymmetric } : matrix;
    }

    private static SparseMatrix? Sparse(RObject value, int[] shape, RValues values)
    {
        var (rows, columns) = (values.Vector(value["i"]), values.Vector(value["j"]));
        if ((rows ?? columns) is not { } indices)
            return null;
        var stored = values.Vector(value["x"]);
        var cells = stored ?? new ComputedCells(indices.Count, _ => 1);
        var matrix = values.Vector(value["p"]) is { } starts
            ? SparseMatrix.FromLines(shape, byRow: rows is null, starts, indices, cells, values.Source)
            : SparseMatrix.FromTriplets(
                shape,
                rows ?? throw SparseMatrix.Misfit(values.Source),
                columns ?? throw SparseMatrix.Misfit(values.Source),
                cells,
                values.Source
            );
        return matrix with { IsPattern = stored is null };
    }

    private static StoredMatrix? Dense(RObject value, int[] shape, bool? isUpper, RValues values)
    {
        if (values.Vector(value["x"]) is not { } cells)
            return null;
        int size = shape[0];
        if (cells.Count == (long)size * shape[1])
        {
            // The other triangle takes room in the file, and may hold anything.
            var whole = new DenseMatrix(size, shape[1], cells, 0, 1, size);
            if (isUpper is not { } upper || cells.Count == 0)
                return cells.Count == 0 ? null : whole;
            var half = whole.Entries.Where(entry => upper ? entry.Row <= entry.Column : entry.Row >= entry.Column);
            return new SparseMatrix(size, shape[1], cells, half) { Listed = size };
        }
        if (isUpper is null || cells.Count != size * (size + 1L) / 2)
            return null;
        var packed = Packed(size, isUpper.Value, hasDiagonal: true);
        return new SparseMatrix(size, shape[1], cells, packed) { Listed = size, Used = cells.Count };
    }

    private static SparseMatrix? Distances(RObject value, RValues values)
    {
        if (values.Shape(value["Size"]) is not [var size] || values.Vector(value) is not { } cells)
            return null;
        if (cells.Count != size * (size - 1L) / 2)
            return null;
        return new(size, size, cells, Packed(size, isUpper: false, hasDiagonal: false))
        {
            IsMirrored = true,
            Listed = size,
            Used = cells.Count,
            RowNames = values.Column(value["Labels"], size),
        };
    }

    /// <summary>One triangle, column after column.</summary>
    private static IEnumerable<MatrixEntry> Packed(int size, bool isUpper, bool hasDiagonal)
    {
        for (int column = 0, place = 0; column < size; column++)
        {
            var (first, end) = isUpper ? (0, column + 1) : (column, size);
            for (int row = first; row < end; row++)
            {
                if (hasDiagonal || row != column)
                    yield return new(row, column, place++);
            }
        }
    }
}
