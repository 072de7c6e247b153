using Heider.Core;

namespace Heider.Reading;

/// <summary>Several values of a file as the layers of one network, such as a matrix for each sign.</summary>
/// <param name="Names">All that could be a layer. Those that are used are spelled as the options spell them.</param>
/// <param name="Used">The layers that the options name, by their places among the names.</param>
internal sealed record StoredLayers(List<string> Names, List<(int Place, Candidate Layer)> Used) : StoredValue
{
    public override string Description => Wording.Count(Used.Count, "layer");

    public void Read(InputFile file, LinkRows rows)
    {
        var layers = new Layers(Names, rows);
        foreach (var (place, layer) in Used)
        {
            // A layer may hold only 0 and 1, or bare pairs. The threshold is met when the layers are joined.
            var own = new LinkRows(rows.File, rows.Options with { Positive = ["1"], Negative = [], Threshold = 0 });
            (layer with { Value = WithValues(layer.Value) }).Read(file, own);
            int known = rows.Labels.Count;
            int[] nodes = [.. own.Labels.Select(label => rows.Node(label))];
            bool isSame = nodes.Length == known && rows.Labels.Count == known;
            if (known > 0 && !isSame && Used.TrueForAll(used => used.Layer.Value is StoredMatrix))
            {
                throw rows.Error(
                    $"the layers {Wording.Quote(Used[0].Layer.Name)} and {Wording.Quote(layer.Name)} differ in their",
                    $"nodes. Give the matrices the same size and the same names."
                );
            }
            foreach (var (at, link) in own.Links.Index())
            {
                var (source, target) = link.GoesForward ? (link.Low, link.High) : (link.High, link.Low);
                string value = Cells.Spell(own.Values?[at] ?? (link.Layer == 0 ? 1 : -1));
                layers.Add(place, nodes[source], nodes[target], value, link.GoesForward && link.GoesBackward);
            }
            TakeReport(own, rows);
        }
    }

    private static StoredValue WithValues(StoredValue value)
    {
        static StoredColumn Ones(int count) => new("sign", new ComputedCells(count, _ => 1));
        return value switch
        {
            StoredTable { Columns.Count: 2 } table => table with { Columns = [.. table.Columns, Ones(table.RowCount)] },
            StoredGraph graph when !graph.LinkAttributes.Exists(column => SignColumn.IsKnownName(column.Name)) =>
                graph with { LinkAttributes = [Ones(graph.Sources.Count)] },
            _ => value,
        };
    }

    private static void TakeReport(LinkRows layer, LinkRows rows)
    {
        var (own, report) = (layer.Report, rows.Report);
        rows.MarksDirection |= layer.MarksDirection;
        report.Rows += own.WithoutValue + own.SelfLoops;
        report.WithoutValue += own.WithoutValue;
        report.SelfLoops += own.SelfLoops;
        report.DeclaredOrder = own.DeclaredOrder is null ? null : rows.Labels;
        report.Notes.AddRange([.. own.Notes.Except(report.Notes)]);
        foreach (var (fact, value) in own.Facts)
            report.Facts.TryAdd(fact, value);
    }
}
