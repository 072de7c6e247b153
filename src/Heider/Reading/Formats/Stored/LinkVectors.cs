namespace Heider.Reading;

/// <summary>Edge lists whose columns are separate items of a list, workspace or .npz.</summary>
internal static class LinkVectors
{
    private static readonly string[] PairWords = ["edge", "link", "pair", "ends", "arcs", "index", "indices"];
    private static readonly string[] CountNames = ["numnodes", "nnodes", "nodecount", "numberofnodes"];

    /// <summary>The edge list that the list itself is, if any; and its other items, with their parts joined.</summary>
    public static (StoredTable? Own, List<(string Name, StoredValue Value)> Others) Join(StoredList list)
    {
        if (NamedEnds(list) is { } table)
            return (table, list.Items.FindAll(item => !IsVector(item.Value, table.RowCount)));
        return (null, JoinPairs(list.Items));
    }

    private static bool IsVector(StoredValue value, int length) =>
        value is StoredArray { IsVector: true } vector && vector.Cells.Count == length;

    private static StoredColumn Column((string Name, StoredValue Value) item) =>
        new(item.Name, ((StoredArray)item.Value).Cells);

    /// <summary>Vectors side by side are an edge list when two of them are named as its ends.</summary>
    private static StoredTable? NamedEnds(StoredList list)
    {
        var header = new SampleRow(0, [.. list.Items.Select(item => item.Name)], false);
        var (sources, targets) = (header.Find(LinkColumns.SourceNames), header.Find(LinkColumns.TargetNames));
        if (sources < 0 || targets < 0 || list.Items[sources].Value is not StoredArray { IsVector: true } first)
            return null;
        if (!IsVector(list.Items[targets].Value, first.Cells.Count))
            return null;
        return new([.. list.Items.Where(item => IsVector(item.Value, first.Cells.Count)).Select(Column)]);
    }

    /// <summary>
    /// One array may hold both ends, as PyTorch Geometric's edge_index does. Its values lie beside it, or else each
    /// sign has such an array.
    /// </summary>
    private static List<(string Name, StoredValue Value)> JoinPairs(List<(string Name, StoredValue Value)> items)
    {
        bool isAlone = items.Count(item => item.Value is not StoredArray { IsVector: true }) == 1;
        bool hasSigns = items.Exists(item => SignColumn.IsSignName(item.Name));
        bool MayHoldEnds(string name) => isAlone || hasSigns || IsOfLinks(name);
        var pairs = items.ConvertAll(item => MayHoldEnds(item.Name) ? Pairs(item.Value) : null);
        if (pairs.Count(ends => ends is not null) > 1)
            return [.. items.Zip(pairs, (item, ends) => ends is null ? item : item with { Value = Table(ends, []) })];
        int at = pairs.FindIndex(ends => ends is not null);
        if (at < 0)
            return items;

        var beside = items.Select((item, place) => place == at ? [] : Values(item, pairs[at]!.Rows)).ToList();
        List<StoredColumn> values = [.. beside.SelectMany(columns => columns)];
        if (values.Count == 0 || !(hasSigns || IsOfLinks(items[at].Name) || values.Exists(one => one.HasNegative)))
            return items;
        int counted = items.FindIndex(item => CountNames.Contains(SignColumn.Bare(item.Name)));
        var graph = counted < 0 ? null : Graph(pairs[at]!, values, items[counted].Value);
        var links = (StoredValue?)graph ?? Table(pairs[at]!, values);
        var joined = items.Select((item, place) => place == at ? (item.Name, links) : item);
        return [.. joined.Where((_, place) => beside[place].Count == 0 && (graph is null || place != counted))];
    }

    private static bool IsOfLinks(string name) => PairWords.Any(SignColumn.Bare(name).Contains);

    /// <summary>The columns that an item gives so many links: a vector, or a matrix such as edge_attr.</summary>
    private static List<StoredColumn> Values((string Name, StoredValue Value) item, int links)
    {
        if (IsVector(item.Value, links))
            return [Column(item)];
        if (!IsOfLinks(item.Name) || item.Value is not StoredArray { Shape: [var height, var width] } array)
            return [];
        StoredColumn Feature(int place) => new(Invariant($"{item.Name}.{place + 1}"), array.Matrix(0, 1).Column(place));
        return height == links ? [.. Enumerable.Range(0, width).Select(Feature)] : [];
    }

    /// <summary>An array of 2 by m or m by 2 nodes, with a link in each row; null for anything else.</summary>
    private static DenseMatrix? Pairs(StoredValue value)
    {
        if (value is not StoredArray { Shape: [> 2, 2] or [2, > 2] } array)
            return null;
        if (array.Cells.IsNumeric && array.Cells.Any(node => !(node >= 0 && double.IsInteger(node))))
            return null;
        return array.Shape[1] == 2 ? array.Matrix(0, 1) : array.Matrix(1, 0);
    }

    private static StoredTable Table(DenseMatrix pairs, List<StoredColumn> values) =>
        new([new("source", pairs.Column(0)), new("target", pairs.Column(1)), .. values]);

    /// <summary>A count of the nodes tells of those without links. The ends must then count from 0.</summary>
    private static StoredGraph? Graph(DenseMatrix pairs, List<StoredColumn> values, StoredValue count)
    {
        int nodes = count is StoredArray { Cells: { Count: 1 } single } ? single.Index(0) : -1;
        if (pairs.Values.Any(node => double.IsNaN(node) || node >= nodes))
            return null;
        return new(nodes, IsDirected: true, pairs.Column(0), pairs.Column(1))
        {
            Names = new ComputedCells(nodes, node => node),
            NodeAttributes = [],
            LinkAttributes = values,
        };
    }
}
