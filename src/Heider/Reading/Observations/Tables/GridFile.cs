using Heider.Core;

namespace Heider.Reading;

/// <summary>Finds the table in a file of any format that can hold one.</summary>
internal static class GridFile
{
    private static readonly FileFormat?[] GraphFormats =
    [
        FileFormat.Json,
        FileFormat.Graphml,
        FileFormat.Gexf,
        FileFormat.Gml,
        FileFormat.Dot,
        FileFormat.Pajek,
        FileFormat.MatrixMarket,
        FileFormat.Leda,
    ];

    public static CellGrid Read(InputFile file, LinkRows rows)
    {
        var format = SettleFormat(file, rows);
        if (format is null)
            return ReadText(file, rows);
        if (format == FileFormat.Xlsx)
            return ReadSheet(file, rows);
        var source = new BinarySource(file);
        var tables = new StoredObservations(source, BinaryFormats.Content(source, rows.Options));
        return StoredGrid.Read(tables.Choose(rows), source, rows);
    }

    /// <summary>The tables that a file holds side by side, such as one for each subject.</summary>
    /// <param name="file">The file.</param>
    /// <param name="options">How to read it.</param>
    /// <param name="ties">Builds the ties of a table, given a way to read it.</param>
    public static FileMembers Members(
        InputFile file,
        ReadOptions options,
        Func<Func<LinkRows, CellGrid>, LinkRows> ties
    )
    {
        LinkRows Parse(Func<LinkRows, CellGrid> read) =>
            ties(rows =>
            {
                SettleFormat(file, rows);
                return read(rows);
            });
        LinkRows ParseSheet(int sheet, string name, Func<TableRows> open) =>
            Parse(rows => ReadSheet(file, sheet, name, open, rows));

        var format = SettleFormat(file, new(file.Name, options));
        if (format is null)
            return FileMembers.None;
        if (format == FileFormat.Xlsx)
            return SheetSeries.Members(file, options, ParseSheet);
        var source = new BinarySource(file);
        var tables = new StoredObservations(source, BinaryFormats.Content(source, options));
        return tables.Members(options, table => Parse(rows => StoredGrid.Read(table, source, rows)));
    }

    /// <returns>Null for text.</returns>
    private static FileFormat? SettleFormat(InputFile file, LinkRows rows)
    {
        var options = rows.Options;
        var format = file.IsWorkbook ? FileFormat.Xlsx : file.BinaryFormat;
        rows.Report.Facts["format"] = format?.Name() ?? "table";
        void Refuse(bool isUnused, OptionName option)
        {
            if (isUnused)
                throw rows.Error($"{option} has no meaning for this file of observations. Leave it out.");
        }
        bool namesFormat = options.Format is not (null or FileFormat.EdgeList or FileFormat.Matrix);
        Refuse(namesFormat && options.Format != format, ReadOption.Format);
        Refuse(options.Sheet is not null && !file.IsWorkbook, ReadOption.Sheet);
        Refuse(options.Network is not null && format is (null or FileFormat.Xlsx), ReadOption.Network);
        return format == FileFormat.Heider ? throw NoTable(format.Value, rows) : format;
    }

    private static InputException NoTable(FileFormat format, LinkRows rows) =>
        rows.Error($"a table is needed, and this file has the format {format.Name()}. Save the table as CSV.");

    private static CellGrid ReadText(InputFile file, LinkRows rows)
    {
        var format = rows.Options.Format ?? FormatDetection.Find(file, rows.Signs);
        if (GraphFormats.Contains(format))
            throw NoTable(format!.Value, rows);
        char delimiter = rows.Options.Delimiter ?? DelimitedRows.FindDelimiter(file, IsWhollySplit);
        rows.Report.Facts["encoding"] = file.Encoding.WebName;
        rows.Report.Facts["delimiter"] = DelimitedRows.NameOf(delimiter);
        return TextGrid.Read(() => new DelimitedRows(file.OpenLines(), delimiter), rows);
    }

    // Decimal commas split a line too, but leave its true delimiter inside the fields.
    private static bool IsWhollySplit(Fields fields)
    {
        for (int at = 0; at < fields.Count; at++)
        {
            if (fields[at].ContainsAny(';', '\t'))
                return false;
        }
        return fields.Count > 1;
    }

    private static CellGrid ReadSheet(InputFile file, LinkRows rows)
    {
        var (sheets, filled) = (new List<string>(), new List<int>());
        var observed = new List<int>();
        using (var all = new SheetRows(file, 0))
        {
            do
            {
                sheets.Add(all.Name);
                var top = all.Sample();
                if (top.Count > 0)
                    filled.Add(sheets.Count - 1);
                if (TableLooks.IsMember(top, rows.Options))
                    observed.Add(sheets.Count - 1);
            } while (all.NextSheet());
        }
        if (rows.Options is { Sheet: null, From: not null } && observed is [var only])
        {
            rows.Report.Note(
                filled.Count - 1,
                "other sheet",
                $"skipped as holding no observations; {Wording.Quote(sheets[only])} was read (see {ReadOption.Sheet})."
            );
            filled = observed;
        }
        if (rows.Options.Sheet is null && filled.Count > 1)
        {
            throw rows.Error(
                $"the workbook has several sheets: {Choices.List(sheets)}. Choose one with {ReadOption.Sheet}."
            );
        }
        int sheet = rows.Options.Sheet is { } choice
            ? Choices.Find(sheets, choice, ReadOption.Sheet, "sheet", file.Name)
            : filled.FirstOrDefault();
        return ReadSheet(file, sheet, sheets[sheet], () => new SheetRows(file, sheet), rows);
    }

    private static CellGrid ReadSheet(InputFile file, int sheet, string name, Func<TableRows> open, LinkRows rows)
    {
        rows.Report.Facts["sheet"] = name;
        var formulas = SheetRows.Guarded(file, () => new UncalculatedCells(file, sheet));
        if (formulas.Count > 0)
        {
            throw rows.Error(
                $"the sheet has {Wording.Count(formulas.Count, "formula")} saved without a result,",
                $"from cell {formulas.First} on.",
                $"Open the workbook in Excel or LibreOffice, have it recalculated and save it, or write plain values."
            );
        }
        return TextGrid.Read(open, rows);
    }
}
