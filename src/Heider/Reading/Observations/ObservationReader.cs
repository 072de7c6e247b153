using Heider.Core;

namespace Heider.Reading;

/// <summary>A file of observations, read once for the ties of the whole or of each group of its rows.</summary>
internal sealed class ObservationReader
{
    private readonly LinkRows whole;
    private readonly RowSelection selection;
    private readonly ObservationLayout layout;

    public ObservationReader(InputFile file, ReadOptions options, Func<LinkRows, CellGrid> readGrid)
    {
        whole = new(file.Name, options);
        var grid = readGrid(whole);
        selection = new(grid, whole);
        layout = ObservationLayout.Of(new(grid, selection.Filled, selection.Columns, whole), whole);
        TableOptions.RefuseUnused(whole);
    }

    /// <summary>What holds for every group.</summary>
    public ReadReport Report => whole.Report;

    public List<string> Groups => RowGroups.InOrder(selection.Groups.Keys);

    /// <summary>Refuses the options that cannot act, before anything is read.</summary>
    public static void CheckOptions(ReadOptions options)
    {
        OptionName? needsTable =
            options.NodesIn is not null ? ReadOption.NodesIn
            : options.SkipColumns.Count > 0 ? ReadOption.SkipColumn
            : options.KeepColumns.Count > 0 ? ReadOption.KeepColumn
            : options.Names is not null ? ReadOption.Names
            : null;
        if (options.From is not { } kind)
        {
            InputException.ThrowIf(needsTable is not null, $"{needsTable} needs {ReadOption.From}.");
            return;
        }
        OptionName? unused =
            options.Pairs != default ? ReadOption.Pairs
            : options.Conflict != default ? ReadOption.Conflict
            : options.Directed ? ReadOption.Directed
            : options.Positive.Count > 0 && kind == ObservationKind.Series ? ReadOption.Positive
            : options.Negative.Count > 0 && kind == ObservationKind.Series ? ReadOption.Negative
            : null;
        InputException.ThrowIf(
            unused is not null,
            $"{unused} has no meaning with {ReadOption.From.With(kind)}. Leave it out."
        );
    }

    /// <param name="group">Null for all rows.</param>
    public LinkRows Ties(string? group)
    {
        var rows = new LinkRows(whole.File, whole.Options) { LabelsAreExact = true };

        // The named values were codes of votes, which no link is expected to have.
        rows.Signs.NamesAreLayers = true;
        foreach (var (fact, value) in Report.Facts)
            rows.Report.Facts[fact] = value;
        rows.Report.Notes.AddRange(Report.Notes);

        var selected = group is null ? selection.Kept : selection.Groups.GetValueOrDefault(group, []);
        var described = layout.Read(selected, rows);
        var (table, attributes) = whole.Options.NamesTable?.Apply(described, rows) ?? described;
        ObservedTies.Add(table, rows);
        rows.Report.DeclaredOrder = rows.Labels;
        foreach (var (name, cells) in attributes.DistinctBy(attribute => attribute.Name))
        {
            for (int node = 0; node < table.Nodes; node++)
                rows.Report.Attributes.Add(node, name, cells.Text(node));
        }
        return rows;
    }
}
