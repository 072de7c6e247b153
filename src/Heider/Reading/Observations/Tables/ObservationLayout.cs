using Heider.Core;

namespace Heider.Reading;

/// <summary>Observations, with what else the table says of their nodes.</summary>
internal sealed record DescribedTable(ObservationTable Table, List<StoredColumn> Attributes);

/// <summary>The way in which a grid holds observations.</summary>
internal abstract class ObservationLayout(GridColumns columns)
{
    protected GridColumns Columns => columns;

    protected CellGrid Grid => columns.Grid;

    protected CellValues Values => columns.Values;

    /// <summary>Settles the layout, and reports it.</summary>
    public static ObservationLayout Of(GridColumns columns, LinkRows rows) =>
        LongLayout.Find(columns, rows) ?? (ObservationLayout)new WideLayout(columns, rows);

    public abstract DescribedTable Read(List<int> selected, LinkRows rows);

    protected static string Occasion(LinkRows rows) =>
        rows.Options.From switch
        {
            ObservationKind.Votes => "motion",
            ObservationKind.Memberships => "event",
            _ => "time",
        };

    protected StoredColumn Attribute(int column, List<int> rowOfNode) =>
        new(
            Grid.Heading(column) is "" ? Invariant($"column{column + 1}") : Grid.Heading(column),
            new TextCells(rowOfNode.Count, node => Grid.Text(rowOfNode[node], column))
        );

    protected string Label(int row, int column, LinkRows rows) =>
        Grid.Text(row, column) is { Length: > 0 } label
            ? label
            : throw Refusal.At(
                rows.File,
                Grid.Line(row),
                $"the row has nothing in column {Grid.Mention(column)}. Fill it in, or remove the row."
            );

    protected static string Quoted(IEnumerable<string> texts) =>
        Wording.List(texts.Select(text => Wording.Quote(text)), 5);
}
