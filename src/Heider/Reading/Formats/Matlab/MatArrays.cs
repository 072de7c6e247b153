using Heider.Core;

namespace Heider.Reading;

/// <summary>Level 5's arrays. Each has flags, a shape and a name, and then the elements that its class needs.</summary>
internal sealed class MatArrays(MatElements elements, BinarySource source)
{
    private const int IsLogical = 1 << 9;
    private const int IsComplex = 1 << 11;

    private static readonly StoredArray Empty = new([0, 0], new ComputedCells(0, _ => 0));

    private enum ArrayClass
    {
        Cell = 1,
        Struct = 2,
        Object = 3,
        Char = 4,
        Sparse = 5,
        Double = 6,
        UInt64 = 15,
        Function = 16,
        Opaque = 17,
    }

    public (string Name, StoredValue Value) Read(MatTag tag, int depth)
    {
        source.Enter(depth);
        if (tag.Type != MatType.Array)
            throw source.Damaged($"something else stands where an array should");
        if (tag.Length == 0)
            return ("", Empty);

        int flags = elements.Numbers() is { Count: 2 } words ? words.Index(0) : -1;
        var kind = (ArrayClass)(flags & 0xFF);
        int[] shape = kind == ArrayClass.Opaque ? [] : Shape();
        string name = elements.Text();
        var value = kind switch
        {
            ArrayClass.Cell => Cell(shape, depth),
            ArrayClass.Struct => Struct(shape, depth),
            ArrayClass.Char => Characters(shape),
            >= ArrayClass.Sparse and <= ArrayClass.UInt64 when (flags & IsComplex) != 0 => MatFile.Complex,
            ArrayClass.Sparse => Sparse(shape, (flags & IsLogical) != 0),
            >= ArrayClass.Double and <= ArrayClass.UInt64 => Numeric(shape, (flags & IsLogical) != 0),
            ArrayClass.Function => new StoredOther("a function"),
            ArrayClass.Object or ArrayClass.Opaque => Object(kind),
            _ => throw source.Damaged($"an array has the unknown class {(int)kind}"),
        };
        elements.Leave(tag);
        return (name, value);
    }

    private static bool IsSingle(StoredValue value) => value is StoredArray { Cells.Count: <= 1 };

    private static Cells Gather(List<StoredValue> singles)
    {
        var filled = singles.Select(single => ((StoredArray)single).Cells).Index().Where(one => one.Item.Count > 0);
        return Cells.Gather(singles.Count, filled.ToDictionary());
    }

    private int[] Shape()
    {
        var lengths = elements.Numbers();
        int[] shape = [.. Enumerable.Range(0, lengths.Count).Select(lengths.Index)];
        return shape.Length == 0 || shape.Contains(-1) ? throw source.Damaged($"an array has a malformed size") : shape;
    }

    private StoredArray Numeric(int[] shape, bool isLogical)
    {
        var cells = Sized(elements.Numbers(), shape);
        return new(shape, isLogical ? new LogicalCells(cells) : cells);
    }

    private StoredValue Characters(int[] shape)
    {
        var tag = elements.Tag();
        if (tag.Length == 0)
            return MatText.FromCodes(shape, Empty.Cells, source);
        if (tag.Type != MatType.Utf8)
            return MatText.FromCodes(shape, Sized(elements.Numbers(tag), shape), source);

        // Octave gives the length of a string in bytes.
        string text = source.Decode(elements.Bytes(tag));
        if (shape is [1, _])
            return new StoredArray([1], new TextCells([text.TrimEnd(' ', '\0')]));
        return MatText.FromCodes(shape, Sized(MatText.CodesOf(text, source.CellCount(shape)), shape), source);
    }

    private Cells Sized(Cells cells, int[] shape) =>
        cells.Count == source.CellCount(shape)
            ? cells
            : throw source.Damaged($"an array does not have the size that it declares");

    private SparseMatrix Sparse(int[] shape, bool isLogical)
    {
        if (shape.Length != 2)
            throw SparseMatrix.Misfit(source);
        var (rows, starts) = (elements.Numbers(), elements.Numbers());

        // The values of a logical matrix are all true, and MATLAB tags them with the wrong type.
        Cells values = isLogical ? new ComputedCells(rows.Count, _ => 1) : elements.Numbers();
        return SparseMatrix.FromLines(shape, byRow: false, starts, rows, values, source) with { IsPattern = isLogical };
    }

    private StoredValue Cell(int[] shape, int depth)
    {
        var items = Values(source.CellCount(shape), depth);
        return items.TrueForAll(IsSingle)
            ? new StoredArray(shape, Gather(items))
            : new StoredList(items.ConvertAll(item => ("", item)));
    }

    /// <summary>One struct is a list. An array of them is a table if each field holds a single value.</summary>
    private StoredValue Struct(int[] shape, int depth)
    {
        var names = FieldNames();
        var values = Values(source.CellCount([.. shape, names.Count]), depth);
        if (values.Count == 0)
            return new StoredOther("an empty struct");
        var structs = values.Chunk(names.Count).ToList();
        if (structs.Count > 1 && values.TrueForAll(IsSingle))
        {
            Cells Column(int field) => Gather(structs.ConvertAll(fields => fields[field]));
            return new StoredTable([.. names.Select((name, field) => new StoredColumn(name, Column(field)))]);
        }
        var lists = structs.ConvertAll(fields => new StoredList([.. names.Zip(fields)]));
        return lists is [var only] ? only : new StoredList(lists.ConvertAll(list => ("", (StoredValue)list)));
    }

    /// <summary>The names have one length, and end at their first zero.</summary>
    private List<string> FieldNames()
    {
        int length = elements.Numbers() is { Count: 1 } declared ? declared.Index(0) : -1;
        byte[] names = elements.Bytes(elements.Tag());
        if (names.Length == 0)
            return [];
        if (length <= 0 || names.Length % length != 0)
            throw source.Damaged($"the names of a struct's fields are malformed");
        return [.. names.Chunk(length).Select(name => source.Decode([.. name.TakeWhile(letter => letter != 0)]))];
    }

    private List<StoredValue> Values(int count, int depth)
    {
        var values = new List<StoredValue>();
        while (values.Count < count)
            values.Add(Read(elements.Tag(), depth + 1).Value);
        return values;
    }

    // Graphs, tables and strings are objects, whose content MathWorks does not describe.
    private StoredOther Object(ArrayClass kind)
    {
        if (kind == ArrayClass.Opaque)
            elements.Text();
        return new(
            $"an object of class {Wording.Quote(elements.Text())}",
            "MATLAB's objects cannot be read. Save adjacency(G, 'weighted') for a graph, or use writetable for a table."
        );
    }
}
