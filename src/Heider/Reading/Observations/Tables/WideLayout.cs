using Heider.Core;

namespace Heider.Reading;

/// <summary>A table with a row for each node and a column for each occasion, or the other way round.</summary>
internal sealed class WideLayout : ObservationLayout
{
    private readonly int[] observed;
    private readonly int? names;
    private readonly bool nodesInRows;

    public WideLayout(GridColumns columns, LinkRows rows)
        : base(columns)
    {
        observed = [.. columns.Observed];
        if (!observed.Any(column => columns.Content[column].Values > 0))
            throw NothingObserved(rows);
        names = columns.Source ?? columns.NamesColumn ?? (rows.Options.RowNames is null ? FindNames() : null);
        nodesInRows = (rows.Options.NodesIn ?? LikelyAxis(rows.Options)) == NodeAxis.Rows;
        if (columns.Source is not null && !nodesInRows)
            throw rows.Error($"{ReadOption.Source} has no meaning when the nodes are columns. Leave it out.");
        Values.Settle([.. observed.Select(column => columns.Content[column])], rows);
        Report(rows);
    }

    private IEnumerable<int> LeftOut => Columns.Others.Where(column => column != names || !nodesInRows);

    public override DescribedTable Read(List<int> selected, LinkRows rows)
    {
        var (nodes, count) = nodesInRows ? (selected.Count, observed.Length) : (observed.Length, selected.Count);
        ObservedTies.CheckSize(rows, nodes, count);
        string[] labels = nodesInRows
            ? [.. selected.Select(row => names is { } column ? Label(row, column, rows) : Number(row))]
            : [.. observed.Select(column => Grid.Heading(column) is "" ? Number(column) : Grid.Heading(column))];
        RefuseTwins(labels, rows);

        var values = new double[nodes * count];
        var (rowStride, columnStride) = nodesInRows ? (count, 1) : (1, count);
        for (int row = 0; row < selected.Count; row++)
        {
            for (int column = 0; column < observed.Length; column++)
                values[row * rowStride + column * columnStride] = Values.Read(selected[row], observed[column], rows);
        }
        var attributes = nodesInRows ? LeftOut.Select(column => Attribute(column, selected)) : [];
        return new(new(labels, count, values), [.. attributes]);
    }

    private static string Number(int place) => Invariant($"{place + 1}");

    private void RefuseTwins(string[] labels, LinkRows rows)
    {
        var twins = labels.CountBy(label => label).Where(use => use.Value > 1).Select(use => use.Key).ToList();
        if (twins.Count == 0)
            return;
        if (!nodesInRows)
            throw rows.Error($"several columns are headed {Quoted(twins)}. Give each node a name of its own.");
        throw rows.Error(
            $"several rows are named {Quoted(twins)}. Give each node one row, or choose the column of names with",
            $"{ReadOption.Source}. If each row is one {Values.Noun},",
            $"give {ReadOption.Target} and {ReadOption.Sign} too."
        );
    }

    private InputException NothingObserved(LinkRows rows)
    {
        var cells = Columns.Content.Reverse().SelectMany(column => column.Examples.Values).Take(50);
        string examples = Quoted(cells.Select(cell => Grid.Text(cell)).Distinct());
        return rows.Error(
            $"no column holds {Values.Noun}s{(examples is "" ? "" : $", but values such as {examples}")}.",
            $"{Values.Remedy}. If each row is one {Values.Noun}, give {ReadOption.Source} and {ReadOption.Target}."
        );
    }

    private int? FindNames()
    {
        var free = Columns.Others.FindAll(column => !Columns.Skipped.Contains(column));
        int? First(Func<int, bool> holds) => free.Where(holds).Cast<int?>().FirstOrDefault();
        bool IsText(int column) => Columns.Content[column].IsText;
        bool IsHeaded(int column, string[] headings) => headings.Contains(Grid.BareHeadings[column]);
        return First(column => IsHeaded(column, Headings.Nodes) && IsText(column) && !Columns.Repeats(column))
            ?? First(column => column == 0 && IsHeaded(column, Headings.Nodes) && !Columns.Selecting.Contains(column))
            ?? First(column => IsText(column) && !Columns.Repeats(column))
            ?? First(column => column == 0 && !Columns.Repeats(column))
            ?? First(column => IsHeaded(column, Headings.Nodes))
            ?? First(column => IsText(column) && !IsHeaded(column, Headings.Descriptions));
    }

    private NodeAxis LikelyAxis(ReadOptions options)
    {
        if (Grid.Observed is not null || Columns.Source is not null)
            return NodeAxis.Rows;
        string corner = names is { } named ? Grid.BareHeadings[named] : "";
        string[] headings = [.. observed.Take(50).Select(Grid.Heading)];
        bool rowsAreTimes = names is { } dated && Columns.HoldsTimes(dated);
        bool rowsHaveNames = names is { } column && Columns.Content[column].IsText && !rowsAreTimes;
        if (options.From == ObservationKind.Series)
        {
            bool columnsAreTimes = headings.All(heading => Headings.IsTime(heading) || LabelOrder.IsNumber(heading));
            bool isPlain = rowsHaveNames && (columnsAreTimes || Headings.Nodes.Contains(corner));
            return isPlain ? NodeAxis.Rows : NodeAxis.Columns;
        }
        if (Headings.Nodes.Contains(corner))
            return NodeAxis.Rows;
        bool columnsHaveNames = headings.All(heading => heading is not "" && !heading.Any(char.IsAsciiDigit));
        bool rowsAreOccasions = rowsAreTimes || Headings.Events.Contains(corner);
        bool rowsOnlyCount = names is not { } counted || Headings.AreNumbered(Columns.Top(counted));
        bool isLong = Columns.Rows.Count > observed.Length;
        bool describesNodes = Columns.Find(["party", "faction", "district", "gender", "age"]) is not null;
        return rowsAreOccasions || (columnsHaveNames && rowsOnlyCount && isLong && !describesNodes)
            ? NodeAxis.Columns
            : NodeAxis.Rows;
    }

    private void Report(LinkRows rows)
    {
        var report = rows.Report;
        var (node, occasion) = nodesInRows ? ("row", "column") : ("column", "row");
        var other = nodesInRows ? NodeAxis.Columns : NodeAxis.Rows;
        report.Facts["layout"] = $"a {node} for each node, a {occasion} for each {Occasion(rows)}";
        if (nodesInRows && names is { } column && column != Grid.NamesColumn)
            report.Facts["source"] = Grid.Heading(column) is "" ? Number(column) : Grid.Heading(column);
        if (rows.Options.NodesIn is null)
        {
            report.Notes.Add(
                $"The table was read with {report.Facts["layout"]}. "
                    + $"For the other way round, give {ReadOption.NodesIn.With(other)}."
            );
        }

        var leftOut = LeftOut.Where(column => column != Grid.NamesColumn).ToList();
        string fate = nodesInRows ? ", and kept as attributes of the nodes" : "";
        report.Note(
            leftOut.Count,
            "column",
            $"left out of the tests{fate}: {Grid.Mention(leftOut)}. "
                + $"Change that with {ReadOption.KeepColumn} and {ReadOption.SkipColumn}."
        );
    }
}
