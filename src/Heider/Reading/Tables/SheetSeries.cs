using System.IO.Compression;
using Heider.Core;

namespace Heider.Reading;

/// <summary>
/// The sheets of a workbook as a series. A new reader walks through all sheets before the one that it wants, so the
/// members take turns at one reader, and each copies its rows from it.
/// </summary>
internal static class SheetSeries
{
    /// <param name="file">The workbook.</param>
    /// <param name="options">They bear on what looks like a network.</param>
    /// <param name="parse">Takes a sheet's place and name, and a way to open its rows.</param>
    public static FileMembers Members(
        InputFile file,
        ReadOptions options,
        Func<int, string, Func<TableRows>, LinkRows> parse
    )
    {
        var members = FileMembers.None;
        if (HasOneSheet(file))
            return members;

        // The reader lives as long as the members do, so it must hold nothing that needs closing.
        using var bytes = file.OpenBytes();
        var sheets = new SheetRows(InputFile.FromStream(file.Name, bytes, file.Limits), 0);
        var turn = new Lock();
        LinkRows Parse(int sheet, string name)
        {
            var held = new Lazy<List<SampleRow>>(() =>
            {
                lock (turn)
                    return RowsOf(sheets, sheet);
            });
            return parse(sheet, name, () => new HeldRows(held.Value));
        }

        int count = 0;
        do
        {
            var (sheet, name) = (count++, sheets.Name);
            if (IsMember(file, sheets, sheet, options))
                members.Networks.Add(new(name, () => Parse(sheet, name)));
            else
                members.LeftOut.Add($"sheet {Wording.Quote(name)}");
        } while (sheets.NextSheet());
        return members;
    }

    private static bool HasOneSheet(InputFile file)
    {
        if (file.Head(2) is not [(byte)'P', (byte)'K'])
            return false;
        static bool IsSheet(ZipArchiveEntry entry) =>
            entry.Name.Length > 0 && entry.FullName == $"xl/worksheets/{entry.Name}";
        using var archive = new ZipArchive(file.OpenBytes());
        return archive.Entries.Count(IsSheet) == 1;
    }

    private static bool IsMember(InputFile file, SheetRows sheets, int sheet, ReadOptions options)
    {
        try
        {
            if (TableLooks.IsMember(sheets.Sample(), options))
                return true;

            // Formulas without results look empty, and may fill a whole table of links.
            var formulas = SheetRows.Guarded(file, () => new UncalculatedCells(file, sheet));
            return formulas.RowCount > 2 && formulas.Count > 2 * formulas.RowCount;
        }
        catch (InputException)
        {
            // The sheet's own row will tell the fault.
            return true;
        }
    }

    private static List<SampleRow> RowsOf(SheetRows sheets, int sheet)
    {
        sheets.MoveTo(sheet);
        var rows = new List<SampleRow>();
        while (sheets.Next())
            rows.Add(new(sheets.Line, sheets.Fields.ToArray(), sheets.IsComment));
        return rows;
    }

    private sealed class HeldRows(List<SampleRow> rows) : TableRows
    {
        private int next;

        public override bool Next()
        {
            if (next == rows.Count)
                return false;
            (Line, string[] cells, IsComment) = rows[next++];
            Fields.Clear();
            foreach (string cell in cells)
                Fields.Add(cell);
            return true;
        }

        public override void Dispose() { }
    }
}
