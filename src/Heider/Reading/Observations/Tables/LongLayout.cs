using System.Collections;
using System.Runtime.InteropServices;
using Heider.Core;

namespace Heider.Reading;

/// <summary>A table with one observation in each row. Memberships need no column of values.</summary>
internal sealed class LongLayout(GridColumns columns, int node, int[] occasion, int? value) : ObservationLayout(columns)
{
    private IEnumerable<int> Unused =>
        Enumerable.Range(0, Grid.Width).Except([node, .. occasion, value ?? -1, Grid.NamesColumn ?? -1]);

    /// <returns>Null if the table is wide.</returns>
    public static LongLayout? Find(GridColumns columns, LinkRows rows)
    {
        if (LongColumns.Find(columns, rows) is not var (node, occasion, value))
            return null;
        var layout = new LongLayout(columns, node, occasion, value);
        layout.Settle(rows);
        return layout;
    }

    public override DescribedTable Read(List<int> selected, LinkRows rows)
    {
        var (nodeOf, rowOfNode) = Number(selected, [node], rows);
        var (occasionOf, rowOfOccasion) = Number(selected, occasion, rows);
        int count = rowOfOccasion.Count;
        ObservedTies.CheckSize(rows, rowOfNode.Count, count);
        int[] placeOf = Places(rowOfOccasion, rows);

        var values = new double[rowOfNode.Count * count];
        Array.Fill(values, Values.Absent);
        var isSet = new BitArray(values.Length);
        int repeats = 0;
        for (int at = 0; at < selected.Count; at++)
        {
            int place = nodeOf[at] * count + placeOf[occasionOf[at]];
            double read = value is { } column ? Values.Read(selected[at], column, rows) : 1;
            if (isSet[place] && !values[place].Equals(read))
                throw Contradiction(selected[at], rows);
            repeats += isSet[place] ? 1 : 0;
            isSet[place] = true;
            values[place] = read;
        }
        rows.Report.Note(repeats, "repeated row", "counted once.");

        bool DescribesNode(int column) =>
            Enumerable.Range(0, selected.Count).All(at =>
                CellGrid.Key(Grid[selected[at], column]) == CellGrid.Key(Grid[rowOfNode[nodeOf[at]], column])
            );
        var attributes = Unused.Where(DescribesNode).Select(column => Attribute(column, rowOfNode));
        return new(new(rowOfNode.ConvertAll(row => Grid.Text(row, node)), count, values), [.. attributes]);
    }

    private void Settle(LinkRows rows)
    {
        var (options, report) = (rows.Options, rows.Report);
        OptionName? unused =
            options.NodesIn is not null ? ReadOption.NodesIn
            : options.KeepColumns.Count > 0 ? ReadOption.KeepColumn
            : value is null && options.Positive.Count > 0 ? ReadOption.Positive
            : value is null && options.Negative.Count > 0 ? ReadOption.Negative
            : null;
        if (unused is not null)
        {
            throw rows.Error(
                $"{unused} has no meaning for this table, which has one {Values.Noun} in each row.",
                $"Choose its columns with {ReadOption.Source}, {ReadOption.Target} and {ReadOption.Sign}."
            );
        }

        string Name(int column) => Grid.Heading(column) is "" ? Invariant($"{column + 1}") : Grid.Heading(column);
        report.Facts["layout"] = $"one {Values.Noun} in each row";
        report.Facts["source"] = Name(node);
        report.Facts["target"] = string.Join(", ", occasion.Select(Name));
        string values = "";
        if (value is { } column)
        {
            report.Facts["sign"] = Name(column);
            values = $", the {Values.Noun} in {Grid.Mention(column)} ({ReadOption.Sign})";
            Values.Settle([Columns.Content[column]], rows);
        }
        string leftOut = Unused.Any() ? $" Left out of the tests: {Grid.Mention(Unused)}." : "";
        report.Notes.Add(
            $"Each row was read as one {Values.Noun}: the node in column {Grid.Mention(node)} ({ReadOption.Source}), "
                + $"the {Occasion(rows)} in {Grid.Mention(occasion)} ({ReadOption.Target}){values}.{leftOut}"
        );
    }

    /// <summary>Numbers the distinct values of some columns, and gives the first row of each.</summary>
    private (int[] Numbers, List<int> FirstRows) Number(List<int> selected, int[] keys, LinkRows rows)
    {
        var numbers = new int[selected.Count];
        var firstRows = new List<int>();
        foreach (int column in keys)
        {
            var known = new Dictionary<(int, long), int>();
            firstRows.Clear();
            for (int at = 0; at < numbers.Length; at++)
            {
                var key = (numbers[at], CellGrid.Key(Grid[selected[at], column]));
                ref int number = ref CollectionsMarshal.GetValueRefOrAddDefault(known, key, out bool isKnown);
                if (!isKnown)
                {
                    Label(selected[at], column, rows);
                    number = firstRows.Count;
                    firstRows.Add(selected[at]);
                }
                numbers[at] = number;
            }
        }
        return (numbers, firstRows);
    }

    /// <summary>The order of a series matters to its autocorrelation and its differences.</summary>
    private int[] Places(List<int> rowOfTime, LinkRows rows)
    {
        int[] places = [.. Enumerable.Range(0, rowOfTime.Count)];
        if (rows.Options.From != ObservationKind.Series)
            return places;
        var times = rowOfTime.ConvertAll(row => Grid.Text(row, occasion[0]));
        if (!AreSortable(times))
        {
            rows.Report.Notes.Add(
                "The times are not numbers or dates such as 2024-01-31, and were taken in the file's order."
            );
            return places;
        }
        var placeOf = RowGroups.InOrder(times).Index().ToDictionary(time => time.Item, time => time.Index);
        return [.. times.Select(time => placeOf[time])];
    }

    // Words such as Jan and Feb, or AM and PM, do not sort as the times do. The Q of 2024Q1 is the same in all.
    private static bool AreSortable(List<string> times)
    {
        static bool StartsWithYear(string time) => time.Length > 5 && LabelOrder.IsNumber(time.AsSpan(0, 4));
        var dates = times.FindAll(time => !NumberText.TryRead(time, out _));
        var words = dates.Select(Headings.Stem).Where(word => word is not "").Distinct();
        return dates.TrueForAll(StartsWithYear) && words.Count() <= 1;
    }

    private InputException Contradiction(int row, LinkRows rows) =>
        Refusal.At(
            rows.File,
            Grid.Line(row),
            $"{Wording.Quote(Grid.Text(row, node))} has two different {Values.Noun}s for the {Occasion(rows)}",
            $"{Quoted(occasion.Select(column => Grid.Text(row, column)))}.",
            $"Remove one, choose rows with {ReadOption.Where},",
            $"or name the right columns with {ReadOption.Source} and {ReadOption.Target}."
        );
}
