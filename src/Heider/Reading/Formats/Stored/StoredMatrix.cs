namespace Heider.Reading;

/// <summary>A cell of a matrix, and the place of its value among the matrix's values.</summary>
internal readonly record struct MatrixEntry(int Row, int Column, int Place);

internal abstract record StoredMatrix(int Rows, int Columns, Cells Values) : StoredValue
{
    public Cells? RowNames { get; init; }

    public Cells? ColumnNames { get; init; }

    /// <summary>The cells that the file stores. Their rows and columns are not yet checked.</summary>
    public abstract IEnumerable<MatrixEntry> Entries { get; }

    public bool HasNegative => CountWhere(value => value < 0, enough: 1) > 0;

    /// <summary>Holds for a square matrix with a positive value off its diagonal.</summary>
    public virtual bool HasPositiveLink =>
        Entries.Any(entry => entry.Row != entry.Column && Values.Number(entry.Place) > 0);

    /// <summary>The number of stored cells that pass a test. Counting may stop once there are enough.</summary>
    public virtual int CountWhere(Func<double, bool> test, int enough) =>
        Entries.Where(entry => test(Values.Number(entry.Place))).Take(enough).Count();
}

internal sealed record DenseMatrix(int Rows, int Columns, Cells Values, int Start, int RowStride, int ColumnStride)
    : StoredMatrix(Rows, Columns, Values)
{
    public override string Description => Invariant($"a {Rows} by {Columns} matrix");

    public override IEnumerable<MatrixEntry> Entries
    {
        get
        {
            for (int row = 0; row < Rows; row++)
            {
                for (int column = 0; column < Columns; column++)
                    yield return new(row, column, Place(row, column));
            }
        }
    }

    /// <summary>Holds for a square matrix that mirrors itself but for rounding.</summary>
    public bool IsSymmetric =>
        Entries.All(entry => SymmetryCheck.Agree(At(entry.Row, entry.Column), At(entry.Column, entry.Row)));

    public override bool HasPositiveLink =>
        CountWhere(value => value > 0, enough: Rows + 1) > Enumerable.Range(0, Rows).Count(node => At(node, node) > 0);

    public override int CountWhere(Func<double, bool> test, int enough) =>
        (RowStride, ColumnStride) == (1, Rows) || (RowStride, ColumnStride) == (Columns, 1)
            ? Values.CountWhere(test, Start, Rows * Columns, enough)
            : base.CountWhere(test, enough);

    public DenseMatrix Transposed() => new(Columns, Rows, Values, Start, ColumnStride, RowStride);

    public double At(int row, int column) => Values.Number(Place(row, column));

    public Cells Column(int column) => Values.Slice(Place(0, column), Rows, RowStride);

    private int Place(int row, int column) => Start + row * RowStride + column * ColumnStride;
}

/// <summary>A matrix of which only some cells are stored. Values that share a cell add up.</summary>
internal sealed record SparseMatrix(int Rows, int Columns, Cells Values, IEnumerable<MatrixEntry> Stored)
    : StoredMatrix(Rows, Columns, Values)
{
    /// <summary>One triangle is stored, and stands for both.</summary>
    public bool IsMirrored { get; init; }

    /// <summary>The file says where the links are, and gives them no values.</summary>
    public bool IsPattern { get; init; }

    /// <summary>How many rows or columns the file spends bytes on, whether or not they hold anything.</summary>
    public int Listed { get; init; }

    /// <summary>Where the entries are simply the first so many values, that number.</summary>
    public int? Used { get; init; }

    public override string Description => Invariant($"a sparse {Rows} by {Columns} matrix");

    public override IEnumerable<MatrixEntry> Entries => Stored;

    public override int CountWhere(Func<double, bool> test, int enough) =>
        Used is { } used ? Values.CountWhere(test, 0, used, enough) : base.CountWhere(test, enough);

    public static SparseMatrix FromTriplets(int[] shape, Cells rows, Cells columns, Cells values, BinarySource source)
    {
        if (rows.Count != values.Count || columns.Count != values.Count)
            throw Misfit(source);
        MatrixEntry Entry(int place) => new(rows.Index(place), columns.Index(place), place);
        return new(shape[0], shape[1], values, Enumerable.Range(0, values.Count).Select(Entry)) { Used = values.Count };
    }

    /// <summary>Compressed rows or columns: line i holds the entries from starts[i] up to starts[i + 1].</summary>
    public static SparseMatrix FromLines(
        int[] shape,
        bool byRow,
        Cells starts,
        Cells indices,
        Cells values,
        BinarySource source
    )
    {
        int lines = shape[byRow ? 0 : 1];
        bool fits =
            starts.Count == lines + 1L
            && starts.Index(0) == 0
            && Enumerable.Range(0, lines).All(line => starts.Index(line) <= starts.Index(line + 1))
            && starts.Index(lines) <= Math.Min(indices.Count, values.Count);
        if (!fits)
            throw Misfit(source);

        IEnumerable<MatrixEntry> Entries()
        {
            for (int line = 0, place = 0; line < lines; line++)
            {
                for (int end = starts.Index(line + 1); place < end; place++)
                {
                    int across = indices.Index(place);
                    yield return byRow ? new(line, across, place) : new(across, line, place);
                }
            }
        }
        return new(shape[0], shape[1], values, Entries()) { Listed = lines, Used = starts.Index(lines) };
    }

    public static InputException Misfit(BinarySource source) =>
        source.Damaged($"the parts of a sparse matrix do not fit together");
}
