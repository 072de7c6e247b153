using Heider.Core;

namespace Heider.Reading;

/// <summary>
/// Reads a table, from text, a sheet or a data frame. Each layout that it could have is weighed, and one is taken only
/// if it clearly wins: see <see cref="TableReading"/>.
/// </summary>
internal static class Table
{
    private const int TwoModeRows = 1000;

    public static void ReadText(InputFile file, LinkRows rows)
    {
        RefuseGdf(file);
        if (rows.Options.Delimiter is null && RecordRows.Keys(file, rows.Signs) is { } keys)
        {
            rows.Report.Notes.Add("Each record of keys and values was read as a row, with a column for each key.");
            Read(() => new RecordRows(file.OpenLines(), keys), rows);
            return;
        }

        char delimiter = rows.Options.Delimiter
            ?? DelimitedRows.FindDelimiter(file, fields => EdgeListLayout.LooksLikeLink(fields, rows.Signs));
        if (delimiter == Fields.Blanks && rows.Options.Delimiter is null)
            delimiter = BarePairs.Delimiter(file, rows.Signs) ?? delimiter;
        rows.Report.Facts["delimiter"] = DelimitedRows.NameOf(delimiter);
        Read(() => new DelimitedRows(file.OpenLines(), delimiter), rows);
    }

    public static void Read(Func<TableRows> open, LinkRows rows)
    {
        var options = rows.Options;
        List<SampleRow> sample;
        using (var top = open())
            sample = top.Sample();
        if (JoinedEnds.Parted(open, sample, rows) is { } parted)
        {
            Read(parted, rows);
            return;
        }

        RefuseRowOptionsForMatrix(open, sample, rows);
        if (TieTable.IsAskedFor(options))
        {
            using var ties = open();
            TieTable.Read(ties, sample, rows);
            return;
        }

        var preamble = EdgeListPreamble.Of(sample, options);
        long countsLine = preamble.Counts?.Line ?? 0;
        bool isMatrix = options.Format == FileFormat.Matrix || options.Diagonal is not null;
        var edgeList = new Lazy<EdgeListReading?>(() => BestEdgeList(sample, countsLine, rows));
        bool isListed = !isMatrix && (AsksForEdgeList(options) || preamble.DeclaresEdgeList);
        if (!isListed && FindMatrix(open, sample, isMatrix ? null : edgeList, rows) is { } matrix)
        {
            if (!isMatrix && SeriesShape.CouldExplainFault(matrix, sample))
                SeriesShape.Refuse(sample, rows);
            rows.Report.Facts["format"] = FileFormat.Matrix.Name();
            AdjacencyMatrix.Read(open, matrix, rows);
            return;
        }
        if (isMatrix)
        {
            throw rows.Error(
                $"this is not an adjacency matrix.",
                $"It needs as many rows as columns, or one triangle, and signs in all cells but the labels."
            );
        }

        SeriesShape.Refuse(sample, rows);
        rows.Report.Facts["format"] = FileFormat.EdgeList.Name();
        if (sample is [.., { Width: > 3 }] && edgeList.Value is { } reading)
            LateRows.AddTo(sample, reading, open);
        using var table = open();
        EdgeList.Read(table, sample, rows);
    }

    private static void RefuseGdf(InputFile file)
    {
        using var lines = file.OpenLines();
        bool hasLine = lines.Next();
        while (hasLine && lines.Line.Trim() is [] or ['#', ..])
            hasLine = lines.Next();
        if (!hasLine || !lines.Line.TrimStart().StartsWith("nodedef>", StringComparison.OrdinalIgnoreCase))
            return;
        throw Refusal.In(
            file.Name,
            $"this is a GDF file, which Heider does not read. Export the graph from Gephi as GEXF or GraphML,",
            $"or keep only the lines below 'edgedef>', which are an edge list."
        );
    }

    // These options make a table an edge list, and would find links of a sort in the rows of any matrix.
    private static void RefuseRowOptionsForMatrix(Func<TableRows> open, List<SampleRow> sample, LinkRows rows)
    {
        var options = rows.Options;
        OptionName? option =
            options.Where.Count > 0 ? ReadOption.Where
            : options.PositiveColumns.Count > 0 ? ReadOption.PositiveColumn
            : options.NegativeColumns.Count > 0 ? ReadOption.NegativeColumn
            : null;
        if (option is null || options.Format == FileFormat.EdgeList || options.TwoMode || IsFarLongerThanWide(sample))
            return;

        // Below the header of a survey, the first respondent's nominations look like the labels of a matrix.
        static bool FillsTable(TableReading reading) =>
            reading is MatrixLayout { IsFaulty: false, Grid.Frame: { Titles: [], Header.Count: <= 1 } };
        if (Readings(open, null, 0, rows, out _).Exists(matrix => IsCertain(matrix) && FillsTable(matrix)))
        {
            throw rows.Error(
                $"{option} has no meaning for this table, which is a matrix.",
                $"Leave it out, or give {ReadOption.Format.With(FileFormat.EdgeList)}."
            );
        }
    }

    private static bool AsksForEdgeList(ReadOptions options) =>
        options.Format == FileFormat.EdgeList
        || (options.Source ?? options.Target ?? options.Sign ?? options.Groups?.Column) is not null
        || options.Where.Count > 0;

    private static EdgeListReading? BestEdgeList(List<SampleRow> sample, long countsLine, LinkRows rows) =>
        EdgeListReading.All(sample.FindAll(row => row.Line > countsLine), rows) is [_, ..] readings
            ? (EdgeListReading)TableReading.Rank(readings).Leader
            : null;

    /// <returns>Null if no matrix fits the table, or if the edge list clearly wins.</returns>
    private static MatrixLayout? FindMatrix(
        Func<TableRows> open,
        List<SampleRow> sample,
        Lazy<EdgeListReading?>? edgeList,
        LinkRows rows
    )
    {
        bool twoMode = rows.Options.TwoMode;
        if (!twoMode && IsFarLongerThanWide(sample))
            return null;

        // A two-mode matrix may be of any length. It is outlined in full only if its top does not read as links.
        var readings = Readings(open, edgeList, twoMode ? TwoModeRows : 0, rows, out bool isWhole);
        if (!isWhole && twoMode && readings.Count > 0 && TableReading.Rank(readings).Leader is MatrixLayout)
            readings = Readings(open, edgeList, int.MaxValue, rows, out isWhole);
        if (!isWhole || readings.Count == 0)
            return null;
        bool isCustomary = TableReading.Rank(readings).Leader.IsCustomary;
        if (!isCustomary && readings[0] is EdgeListShape shape && shape.TooSmallToTell(readings) is [_, ..] small)
            throw TableReading.Tie(shape, TableReading.Rank(small).Leader, rows);
        return TableReading.Choose(readings, rows) as MatrixLayout;
    }

    /// <summary>The edge list and all matrices, or nothing if there is no matrix.</summary>
    private static List<TableReading> Readings(
        Func<TableRows> open,
        Lazy<EdgeListReading?>? edgeList,
        int leastRows,
        LinkRows rows,
        out bool isWhole
    )
    {
        var outline = new TableOutline();
        using (var table = open())
            isWhole = outline.Read(table, rows.Signs, leastRows);
        List<TableReading> readings = isWhole || rows.Options.TwoMode ? [.. MatrixLayout.All(outline, rows)] : [];

        // No edge list has less doubt than 0, so a matrix far below that needs no comparing.
        bool isOpen = readings.Count > 0 && (outline.Rows.Count < TableOutline.Border || !readings.Exists(IsCertain));
        if (isOpen && edgeList?.Value is { Top.Data.Count: > 0 } links)
            readings.Insert(0, new EdgeListShape(links));
        return readings;
    }

    private static bool IsCertain(TableReading matrix) => matrix.Doubt < -Ranking<TableReading>.SafeLead;

    private static bool IsFarLongerThanWide(List<SampleRow> sample)
    {
        int length = 0;
        int width = 0;
        foreach (var row in sample)
        {
            length += row.IsComment ? 0 : 1;
            width = Math.Max(width, row.Cells.Length);
        }
        return length > width + TableOutline.SpareRows;
    }
}
