using Heider.Core;

namespace Heider.Reading;

/// <summary>A variable of R, NumPy or MATLAB, or a part of one, in terms that the three share.</summary>
internal abstract record StoredValue
{
    /// <summary>What it is, for messages, such as "a 3 by 4 matrix".</summary>
    public abstract string Description { get; }
}

/// <summary>What cannot be a network here, with what the user can do if it is one.</summary>
internal sealed record StoredOther(string Kind, string? Remedy = null) : StoredValue
{
    /// <summary>It is surely meant as a network, so a series gives it a row with its error.</summary>
    public bool IsNetwork { get; init; }

    public override string Description => Kind;
}

/// <summary>A workspace, list, struct or cell array. An item's name may be empty.</summary>
internal sealed record StoredList(List<(string Name, StoredValue Value)> Items) : StoredValue
{
    public override string Description => $"a list of {Wording.Count(Items.Count, "item")}";
}

/// <summary>An array of any rank, whose first index runs fastest unless it is row-major.</summary>
internal sealed record StoredArray(int[] Shape, Cells Cells, bool IsRowMajor = false) : StoredValue
{
    /// <summary>The names along each axis, where the file gives them.</summary>
    public Cells?[] Names { get; init; } = [];

    public bool IsVector => Cells.Count == 0 || Shape.Count(length => length > 1) <= 1;

    public override string Description =>
        IsVector
            ? Wording.Count(Cells.Count, Cells.IsNumeric ? "number" : "string")
            : $"a {string.Join(" by ", Shape)} {(Shape.Length == 2 ? "matrix" : "array")}";

    public Cells? NamesOf(int axis) => Names.ElementAtOrDefault(axis);

    /// <summary>The matrix that two axes span, at a place along a third if there is one.</summary>
    public DenseMatrix Matrix(int rowAxis, int columnAxis, int stackAxis = 0, int place = 0) =>
        new(Shape[rowAxis], Shape[columnAxis], Cells, place * Stride(stackAxis), Stride(rowAxis), Stride(columnAxis))
        {
            RowNames = NamesOf(rowAxis),
            ColumnNames = NamesOf(columnAxis),
        };

    private int Stride(int axis) =>
        (IsRowMajor ? Shape[(axis + 1)..] : Shape[..axis]).Aggregate(1, (product, length) => product * length);
}

internal sealed record StoredColumn(string Name, Cells Cells)
{
    public bool HasNegative => Cells.IsNumeric && Cells.Any(number => number < 0);

    /// <summary>Tells what the file has not kept of this column.</summary>
    public void Report(LinkRows rows)
    {
        if (Cells.Caveat is not { } caveat)
            return;
        string sentence = $"{Wording.Quote(Name)} {caveat}";
        var options = rows.Options;
        bool needsMagnitudes = options.From is { } kind
            ? kind == ObservationKind.Series
            : options.Weighted || options.Threshold > 0 || options.Conflict == ConflictRule.Sum;
        if (Cells.LostMagnitudes && needsMagnitudes)
            throw rows.Error($"{sentence} Save the file without ascii = TRUE.");
        rows.Report.Notes.Add(sentence);
    }
}

/// <summary>A data frame, or anything else with named columns of one length.</summary>
internal sealed record StoredTable(List<StoredColumn> Columns) : StoredValue
{
    public Cells? RowNames { get; init; }

    /// <summary>The columns that hold neither numbers nor strings.</summary>
    public List<string> LeftOut { get; init; } = [];

    public int RowCount => Columns.Count == 0 ? 0 : Columns[0].Cells.Count;

    public override string Description =>
        $"a table of {Wording.Count(RowCount, "row")} and {Wording.Count(Columns.Count, "column")}";
}

/// <summary>A graph whose links give their ends as places from 0.</summary>
internal sealed record StoredGraph(int NodeCount, bool IsDirected, Cells Sources, Cells Targets) : StoredValue
{
    /// <summary>The nodes' labels, where the format has a place for them outside the attributes.</summary>
    public Cells? Names { get; init; }

    /// <summary>What the user must be told if this graph is read.</summary>
    public List<string> Notes { get; } = [];

    public required List<StoredColumn> NodeAttributes { get; init; }

    public required List<StoredColumn> LinkAttributes { get; init; }

    public override string Description => $"a graph of {Wording.Count(NodeCount, "node")}";
}
