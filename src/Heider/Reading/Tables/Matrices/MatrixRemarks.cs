using Heider.Core;

namespace Heider.Reading;

/// <summary>What the user is told of a matrix's layout: what was left out, or why it cannot be read.</summary>
internal static class MatrixRemarks
{
    public static void Note(MatrixLayout layout, ReadReport report)
    {
        var (grid, frame) = (layout.Grid, layout.Grid.Frame);
        report.Facts["shape"] = grid.Shape.Name();
        report.Facts["labels"] =
            layout.Labels.RowLabels is not null ? (frame.HasHeader ? "rows and columns" : "rows")
            : frame.HasHeader ? "columns"
            : "none; nodes are numbered from 1";
        report.Note(frame.Titles.Count, "line", "above the matrix skipped as a title.");
        report.Note(frame.Footnotes, "line", "below the matrix skipped as a footnote.");
        List<int> texts = layout.Labels.LateField < 0
            ? grid.TextColumns
            : [.. Enumerable.Range(0, frame.LabelColumns), .. grid.TextColumns.Except([layout.Labels.LateField])];
        report.Note(texts.Count, "column", $"of text skipped: {Columns(grid, texts)}.");
        report.Note(grid.EmptyColumns.Count, "empty column", $"skipped: {Columns(grid, grid.EmptyColumns)}.");
        report.Note(
            grid.SummaryColumns.Count,
            "column",
            $"skipped as describing the rows: {Columns(grid, grid.SummaryColumns)}. "
                + $"If every column is a node, give {ReadOption.Format.With(FileFormat.Matrix)}."
        );
        if (grid.Totals.Row is { } totals)
        {
            string name = frame.HasRowLabels && totals[0].Length > 0 ? $", {Wording.Quote(totals[0])}," : "";
            report.Notes.Add($"The last row{name} was skipped as totals.");
        }
        if (grid.Totals.Column >= 0)
            report.Notes.Add($"Column {grid.NameOf(grid.Totals.Column)} was skipped as totals.");
        if (layout.Labels.Names.Length == 2 && !frame.HasRowLabels && !layout.DiagonalIsOpen)
            report.Notes.Add($"The table was read as {layout.Description}. If it lists two links, add their signs.");
        if (layout.DiagonalIsOpen)
            report.Notes.Add($"The table was read as {layout.Description} (see {ReadOption.Diagonal}).");
        report.Notes.AddRange(LabelNotes(layout));
    }

    public static InputException Fault(MatrixLayout layout, LinkRows rows)
    {
        var (grid, labels) = (layout.Grid, layout.Labels);
        if (grid.ShortRow is { } row)
        {
            rows.Line = row.Line;
            return rows.Error(
                $"the row has {Wording.Count(row.Count, "field")}, and the matrix needs {grid.Columns[^1] + 1}.",
                $"Complete it, with 0 for no link."
            );
        }

        rows.Line = grid.Frame.Header[^1].Line;
        if (Array.IndexOf(labels.Headings!, "") is var nameless and >= 0)
            return rows.Error($"column {grid.Columns[nameless] + 1} has no heading. Name it, or remove it.");

        string listing = labels.Match == LabelMatch.Partial
            ? $" List the nodes to keep with {ReadOption.Nodes}."
            : "";
        return rows.Error(
            $"{Unpaired(labels)}. A matrix must be square, and its rows and columns must name the same nodes.{listing}",
            $"If rows and columns are two kinds of node, give {ReadOption.TwoMode}."
        );
    }

    private static IEnumerable<string> LabelNotes(MatrixLayout layout)
    {
        var (frame, labels) = (layout.Grid.Frame, layout.Labels);
        bool AreNumbers(string[]? side) => side is not null && Array.TrueForAll(side, Numbering.IsId);
        if (frame.HeaderIsComment)
        {
            yield return Invariant($"The comment on line {frame.Header[0].Line} was taken to name the columns ")
                + $"(see {ReadOption.Header}).";
        }
        else if (!frame.HasMarkedCorner && AreNumbers(labels.Headings))
        {
            yield return $"The numbers in the first row were taken as labels (see {ReadOption.Header}).";
        }
        bool AreFractions(string[]? side) =>
            side is not null && !AreNumbers(side) && side.All(label => SignValues.TryNumber(label, out _));
        if ((!frame.HasMarkedCorner && AreNumbers(labels.RowLabels)) || AreFractions(labels.RowLabels))
            yield return $"The numbers in the first column were taken as labels (see {ReadOption.RowNames}).";
        if (frame.Header.Count > 1 || frame.LabelColumns > 1 || frame.HasLevelNames)
            yield return $"The labels have several levels. Nodes have names such as {Wording.Quote(labels.Names[0])}.";
        if (labels.SpellingNote is { } spelling)
            yield return spelling;
        if (labels.Match == LabelMatch.Partial)
            yield return $"In the matrix, {Unpaired(labels)}.";
        if (labels.Match == LabelMatch.Same && MatrixTotals.IsName(labels.Names[^1]))
        {
            yield return $"{Wording.Quote(labels.Names[^1])} holds no sums, so it was read as a node. "
                + $"Leave it out with {ReadOption.Nodes} if it is none.";
        }
    }

    private static string Columns(MatrixGrid grid, List<int> fields) => Wording.List(fields.Select(grid.NameOf));

    private static string Unpaired(MatrixLabels labels)
    {
        static string? Lone(string[] side, string[] otherSide, string noun, string otherNoun)
        {
            var lone = side.Except(otherSide).Select(label => Wording.Quote(label)).ToList();
            return lone.Count switch
            {
                0 => null,
                1 => $"the {noun} {lone[0]} has no {otherNoun}",
                _ => $"the {noun}s {Wording.List(lone, 3)} have no {otherNoun}",
            };
        }
        string?[] sides =
        [
            Lone(labels.RowLabels!, labels.Headings!, "row", "column"),
            Lone(labels.Headings!, labels.RowLabels!, "column", "row"),
        ];
        return string.Join(", and ", sides.OfType<string>());
    }
}
