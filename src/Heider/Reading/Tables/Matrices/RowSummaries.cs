using Heider.Core;

namespace Heider.Reading;

/// <summary>Columns of a two-mode matrix of signs that describe its rows, such as an age or a count of votes.</summary>
internal static class RowSummaries
{
    /// <summary>Where the nodes' headings are numbered and another column holds counts, leaves out all such.</summary>
    public static MatrixGrid Without(MatrixGrid grid)
    {
        if (!grid.Frame.HasHeader || !grid.Frame.HasRowLabels)
            return grid;
        var numbered = grid.Columns.Where(field => grid.Heading(field) is [.., >= '0' and <= '9'])
            .GroupBy(field => string.Concat(grid.Heading(field).Where(char.IsLetter)))
            .MaxBy(series => series.Count());
        if (numbered is null || numbered.Count() < 2 || numbered.Any(field => Greatest(grid, field) > 1))
            return grid;
        var others = grid.Columns.Except(numbered).Where(field => !HoldsSigns(grid, field)).ToList();
        return numbered.Any(field => HoldsSigns(grid, field)) && others.Exists(field => Greatest(grid, field) > 1)
            ? grid with { Columns = [.. grid.Columns.Except(others)], SummaryColumns = others }
            : grid;
    }

    /// <summary>Without numbered headings, a column of 0 and 1 beside the counts could be of either sort.</summary>
    public static void Refuse(MatrixGrid grid, LinkRows rows)
    {
        var large = grid.Columns.FindAll(field => Greatest(grid, field) > 1);
        int signed = grid.Columns.Count(field => HoldsSigns(grid, field));
        bool isScale = large.TrueForAll(field => Greatest(grid, field) <= 2) || signed < Math.Max(2, large.Count);
        if (isScale || rows.Signs.AnyNamed || large.Exists(field => Values(grid, field).Min() < 0))
            return;
        throw rows.Error(
            $"the signs are 1 and -1, but there are counts or measures in {Wording.List(large.Select(grid.NameOf))}.",
            $"Remove the columns that describe the rows, or give {ReadOption.Format.With(FileFormat.Matrix)}",
            $"if every column is a node."
        );
    }

    private static bool HoldsSigns(MatrixGrid grid, int field) =>
        Greatest(grid, field) <= 1 && Values(grid, field).Min() < 0;

    private static double Greatest(MatrixGrid grid, int field) => Values(grid, field).Max(Math.Abs);

    // Beyond its left border, the outline knows only the top rows.
    private static IEnumerable<double> Values(MatrixGrid grid, int field) =>
        grid.Rows.Take(field < TableOutline.Border ? grid.Rows.Count : TableOutline.Border)
            .Select(row => double.IsNaN(row.Value(field)) ? 0 : row.Value(field));
}
