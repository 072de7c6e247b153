using Heider.Core;

namespace Heider.Reading;

/// <summary>How much a value looks like a signed network.</summary>
internal enum Likeness
{
    Remote,
    Network,
    Signed,
}

/// <summary>A vector of strings that lies beside a matrix, and is as long as the matrix is high.</summary>
internal sealed record NodeLabels(string Name, StoredArray Array)
{
    public bool AreDistinct()
    {
        var seen = new HashSet<string> { "" };
        return Enumerable.Range(0, Array.Cells.Count).All(node => seen.Add(Array.Cells.Text(node)));
    }
}

/// <summary>A matrix, table or graph of a file, under the name by which users choose it.</summary>
internal sealed record Candidate(string Name, StoredValue Value)
{
    public NodeLabels? Labels { get; init; }

    /// <summary>What the user must be told if this one is read.</summary>
    public string? Note { get; init; }

    public Likeness Likeness()
    {
        var (isNetwork, isSigned) = Value switch
        {
            StoredGraph graph => (true, HoldsSigns(graph.LinkAttributes)),
            StoredTable table when StoredTables.AsMatrix(table, twoMode: false) is { } matrix =>
                (true, matrix.HasNegative),
            StoredTable table => (NamesEnds(table) || SharesNodes(table), HoldsSigns(table.Columns)),
            StoredMatrix matrix when matrix.Rows == matrix.Columns => (true, matrix.HasNegative),
            DenseMatrix matrix => (StoredTables.CouldListLinks(matrix), matrix.HasNegative),
            _ => (false, false),
        };
        if (!isNetwork)
            return Reading.Likeness.Remote;
        return isSigned ? Reading.Likeness.Signed : Reading.Likeness.Network;
    }

    /// <summary>It has negative links and no positive ones, so it may be half of a network.</summary>
    public bool IsOnlyNegative()
    {
        static bool AreNegative(List<StoredColumn> columns) =>
            columns.FindAll(column => column.HasNegative) is [_, ..] signed
            && signed.TrueForAll(column => !column.Cells.Any(value => value > 0));
        return Value switch
        {
            StoredGraph graph => AreNegative(graph.LinkAttributes),
            StoredTable table => AreNegative(table.Columns),
            StoredMatrix matrix when matrix.Rows == matrix.Columns => matrix.HasNegative && !matrix.HasPositiveLink,
            DenseMatrix list => AreNegative([new("", list.Column(list.Columns - 1))]),
            _ => false,
        };
    }

    /// <summary>Is it meant as one of a series of networks, or of tables of observations? It may be faulty.</summary>
    public bool IsMember(ReadOptions options) =>
        Value switch
        {
            StoredOther other => other.IsNetwork,
            StoredArray or StoredTable { Columns.Count: < 2 } => false,
            StoredTable table => TableLooks.IsMember(StoredTables.Sample(table), options),
            DenseMatrix { Values.IsNumeric: true } matrix when matrix.Rows == matrix.Columns => true,
            DenseMatrix matrix => TableLooks.IsMember(StoredTables.Sample(matrix), options),
            _ => true,
        };

    public void Read(InputFile file, LinkRows rows)
    {
        if (Note is not null)
            rows.Report.Notes.Add(Note);
        switch (Value)
        {
            case StoredLayers layers:
                layers.Read(file, rows);
                break;
            case StoredGraph graph:
                StoredGraphs.Read(graph, file, rows);
                break;
            case StoredTable table:
                StoredTables.Read(table, rows);
                break;
            case DenseMatrix matrix when StoredTables.IsTable(matrix, rows):
                StoredTables.Read(matrix, rows);
                break;
            case StoredMatrix { RowNames: null, ColumnNames: null } matrix when Labels is not null:
                rows.Report.Notes.Add($"The nodes were named from {Wording.Quote(Labels.Name)}, in its order.");
                StoredMatrices.Read(matrix with { RowNames = Labels.Array.Cells }, rows);
                break;
            case StoredMatrix matrix:
                StoredMatrices.Read(matrix, rows);
                break;
        }
    }

    private static bool HoldsSigns(List<StoredColumn> columns) =>
        columns.Exists(column => column.Cells.IsNumeric ? column.HasNegative : SignColumn.IsKnownName(column.Name));

    private static bool NamesEnds(StoredTable table) =>
        StoredTables.NamesEnds([.. table.Columns.Select(column => column.Name)]);

    // The first two columns of a table of nodes, such as a name and an age, have no value in common.
    private static bool SharesNodes(StoredTable table)
    {
        IEnumerable<string> Top(Cells cells) => Enumerable.Range(0, Math.Min(cells.Count, 1000)).Select(cells.Text);
        var (first, second) = (table.Columns[0].Cells, table.Columns[1].Cells);
        bool repeats = Top(first).Distinct().Count() < Top(first).Count();
        return table.Columns.Count > 2 && repeats && Top(first).Intersect(Top(second)).Any();
    }
}
