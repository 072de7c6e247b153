using Heider.Core;

namespace Heider.Reading;

/// <summary>Gives R's objects the meaning that their classes and attributes have.</summary>
/// <param name="source">The file.</param>
/// <param name="fileBytes">Its unpacked size.</param>
internal sealed class RValues(BinarySource source, long fileBytes)
{
    // A few bytes can stand for 1:2e9, so all such sequences together may be only so much longer than the file.
    private long compactCellsLeft = 1_000_000 + 4 * fileBytes;

    public BinarySource Source => source;

    public StoredValue Convert(RObject value, int depth)
    {
        source.CheckNesting(depth);
        if (value.Inherits("igraph"))
            return RIgraph.Convert(value, this);
        if (value.Inherits("data.frame"))
            return DataFrame(value);
        if (value.Inherits("network"))
            return new RStatnet(value, this).Convert();
        if (RMatrices.Convert(value, this) is { } matrix)
            return matrix;
        if (Vector(value) is { } cells)
            return Array(value, cells);
        if (value.Type is RType.List or RType.PairList)
            return new StoredList([.. value.NamedItems().Select(item => (item.Name, Convert(item.Value, depth + 1)))]);
        return Other(value);
    }

    /// <summary>The elements of a vector, with a factor's levels for its codes; null for anything else.</summary>
    public Cells? Vector(RObject value)
    {
        if (Elements(value) is not { } cells)
            return null;
        if (value.Inherits("factor"))
            return Factor(cells, Elements(value["levels"]));
        if (value.Inherits("Date"))
            return RTimes.Days(cells);
        if (value.Inherits("POSIXct"))
            return RTimes.Times(cells, value["tzone"].Cells is { Count: > 0 } zone ? zone.Text(0) : "");

        // The package bit64, which data.table uses for long identifiers, keeps integers in the bytes of reals.
        if (value.Inherits("integer64"))
            return cells is NumberCells bytes ? bytes.As(NumberKind.Signed) : IntegersFromText(cells);
        return cells;
    }

    /// <summary>A column or a graph's attribute, which may also be a list of single values.</summary>
    public Cells? Column(RObject value, int length)
    {
        if (value.Type != RType.List || value.Class is not ("" or "AsIs"))
            return Vector(value) is { } cells && cells.Count == length ? cells : null;
        Cells? Single(RObject item) => item.Type == RType.Null ? new TextCells([""]) : Vector(item);
        var singles = value.Items.Select(item => Single(item.Value)).ToList();
        return singles.Count == length && singles.TrueForAll(single => single?.Count == 1)
            ? new TextCells(length, index => singles[index]!.Text(0))
            : null;
    }

    /// <summary>The names along each axis, from a list such as dimnames.</summary>
    public Cells?[] Names(RObject dimnames, int[] shape) =>
        [.. shape.Select((length, axis) => Column(dimnames[axis], length))];

    public int[]? Shape(RObject dim)
    {
        if (Elements(dim) is not { } lengths)
            return null;
        int[] shape = [.. Enumerable.Range(0, lengths.Count).Select(lengths.Index)];
        return shape.Contains(-1) ? throw source.Damaged($"an array has a malformed size") : shape;
    }

    private static StoredOther Other(RObject value) =>
        value.Type switch
        {
            _ when value.IsCompact => new("a long sequence of numbers"),
            RType.Altrep => new(
                $"a vector in the special form {Wording.Quote(value.Text)}",
                "Save the file with version = 2."
            ),
            _ when value.Class.Length > 0 => new($"an object of class {Wording.Quote(value.Class)}"),
            RType.Null => new("NULL"),
            RType.Closure or RType.Builtin or RType.Special => new("a function"),
            RType.Environment => new("an environment", "Save an environment as as.list(x)."),
            RType.Complex => new("complex numbers"),
            _ => new($"an object of type {value.Type.Name()}"),
        };

    // As reals, the bytes of any negative integer are NaN, which text spells in one way; those of NA are -0.
    private static ComputedCells IntegersFromText(Cells reals)
    {
        long Integer(int index) =>
            double.IsNaN(reals.Number(index)) ? -1 : BitConverter.DoubleToInt64Bits(reals.Number(index));
        double Number(int index) => Integer(index) == long.MinValue ? double.NaN : Integer(index);
        string Text(int index) => Integer(index) == long.MinValue ? "" : Invariant($"{Integer(index)}");
        bool isLossy = reals.Any(double.IsNaN);
        return new ComputedCells(reals.Count, Number, Text)
        {
            Caveat = isLossy ? "is integer64 saved as text, which keeps only the sign of a negative number." : null,
            LostMagnitudes = isLossy,
        };
    }

    private Cells? Elements(RObject value)
    {
        if (value is not { IsCompact: true, Cells: { } sequence })
            return value.Cells;
        if (sequence.Count > compactCellsLeft)
            return null;
        compactCellsLeft -= sequence.Count;
        return sequence;
    }

    private TextCells Factor(Cells codes, Cells? levels)
    {
        bool IsLevel(double code) =>
            double.IsNaN(code) || (double.IsInteger(code) && code >= 1 && code <= levels.Count);
        if (levels is null || !codes.Numbers().All(IsLevel))
            throw source.Damaged($"a factor has a code without a level");
        return new(codes.Count, index => codes.Index(index) is > 0 and var code ? levels.Text(code - 1) : "");
    }

    private StoredArray Array(RObject value, Cells cells)
    {
        int[] shape = Shape(value["dim"]) ?? [cells.Count];
        if (source.CellCount(shape) != cells.Count)
            throw source.Damaged($"an array does not have the size that it declares");
        return new(shape, cells) { Names = Names(value["dimnames"], shape) };
    }

    private StoredTable DataFrame(RObject frame)
    {
        // Rows that are merely numbered are stored as NA and their count, which may be negated.
        var rowNames = frame["row.names"].Cells;
        bool isNumbered = rowNames is { IsNumeric: true, Count: 2 } && double.IsNaN(rowNames.Number(0));
        double declared = isNumbered ? Math.Abs(rowNames!.Number(1)) : rowNames?.Count ?? frame[0].Cells?.Count ?? 0;
        int height = (int)Math.Min(declared, int.MaxValue);

        var table = new StoredTable([]) { RowNames = isNumbered ? null : Vector(frame["row.names"]) };
        foreach (var (name, column) in frame.NamedItems())
        {
            if (column.Cells is { } plain && plain.Count != height && column["dim"].Cells is null)
                throw source.Damaged($"the columns of a data frame differ in length");
            if (Column(column, height) is { } cells)
                table.Columns.Add(new(name, cells));
            else
                table.LeftOut.Add(name);
        }
        return table;
    }
}
