using System.Globalization;
using System.Text;
using ExcelDataReader;
using Heider.Core;

namespace Heider.Reading;

/// <summary>The rows of one sheet of a workbook.</summary>
internal sealed class SheetRows : TableRows
{
    private const int ExcelRows = 1 << 20;
    private const int ExcelColumns = 1 << 14;

    // A sheet may span as many cells as there may be links, and this many more for each byte of the file.
    private const long CellsPerByte = 1000;

    // A sheet that spans more than this, in all and for each byte, is mostly empty, and is slow to walk through.
    private const long FewCells = 1_000_000;
    private const long FewCellsPerByte = 50;

    // A table shows its columns in its top rows, and fills at least one in this many.
    private const int TopRows = 50;
    private const int SparsestColumns = 50;

    private readonly InputFile file;
    private readonly IExcelDataReader reader;
    private int margin = -1;
    private bool hasRow;

    // ExcelDataReader asks for Windows-1252 even when it reads xlsx.
    static SheetRows() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public SheetRows(InputFile file, int sheet)
    {
        this.file = file;
        reader = Guarded(file, () => ExcelReaderFactory.CreateReader(file.OpenBytes()));
        for (int i = 0; i < sheet; i++)
            NextSheet();
    }

    public string Name => reader.Name ?? "";

    public UncalculatedCells? Formulas { get; init; }

    /// <summary>What stands in the cells of <see cref="Formulas"/>.</summary>
    public string Filling { get; init; } = "";

    public bool NextSheet()
    {
        (margin, Line) = (-1, 0);
        return Guarded(file, reader.NextResult);
    }

    /// <summary>Goes to the top of a sheet, counted from 0.</summary>
    public void MoveTo(int sheet)
    {
        (margin, Line) = (-1, 0);
        Guarded(file, () =>
        {
            reader.Reset();
            return Enumerable.Range(0, sheet).All(_ => reader.NextResult());
        });
    }

    public override bool Next() =>
        Guarded(file, () =>
        {
            if (margin < 0)
            {
                CheckExtent();
                margin = Math.Min(Margin(), Formulas?.FirstColumn ?? int.MaxValue);
            }

            // The library ends at the last value, and formulas may follow.
            while ((hasRow = reader.Read()) || Line < Math.Min(Formulas?.LastRow ?? 0, ExcelRows))
            {
                Line++;

                // A formula alone in its row is a total or a title, not a link.
                int formulas = Formulas?.CountInRow(Line) ?? 0;
                if (formulas < 2 && (!hasRow || IsRowEmpty()))
                    continue;
                Fields.Clear();
                int width = formulas > 0 ? Math.Max(reader.FieldCount, Formulas!.Width) : reader.FieldCount;
                for (int column = margin; column < width; column++)
                    Fields.Add(IsFormula(column) ? Filling : Held(column));
                IsComment = Fields[0] is ['#' or '%', ..];
                if (Fields.Width > 0)
                    return true;
            }
            return false;
        });

    public override void Dispose() => reader.Dispose();

    // One stray cell in a far corner makes the library walk through every empty cell before it.
    private void CheckExtent()
    {
        using var content = file.OpenBytes();
        long cells = (long)reader.RowCount * reader.FieldCount;
        bool beyondExcel = reader.RowCount > ExcelRows || reader.FieldCount > ExcelColumns;
        bool isBeyondLimit = cells > file.Limits.Links + CellsPerByte * content.Length;
        bool isSparse = cells > Math.Max(FewCells, FewCellsPerByte * content.Length);
        bool isStray = beyondExcel || (isSparse && !isBeyondLimit && HasFarColumn());
        if (!isStray && !isBeyondLimit)
            return;
        string raise = isStray ? "" : $", or raise {ReadOption.MaxLinks}";
        throw Refusal.In(
            file.Name,
            $"sheet {Wording.Quote(Name)} spans {reader.RowCount} rows and {reader.FieldCount} columns,",
            $"far more than it fills. Delete the stray cells beyond the table{raise}."
        );
    }

    // Only a square matrix without labels may leave nearly all its columns empty at the top.
    private bool HasFarColumn()
    {
        if (Math.Abs(reader.RowCount - reader.FieldCount) <= reader.FieldCount / 10)
            return false;
        var filled = new HashSet<int>();
        for (int row = 0; row < TopRows && reader.Read(); row++)
            filled.UnionWith(Enumerable.Range(0, reader.FieldCount).Where(column => !reader.IsDBNull(column)));
        Rewind();
        return SparsestColumns * Math.Max(filled.Count, 3) < reader.FieldCount;
    }

    private void Rewind()
    {
        string sheet = Name;
        reader.Reset();
        while (Name != sheet && reader.NextResult())
            continue;
    }

    private bool IsFormula(int column) => Formulas?.Contains(Line, column) == true;

    private ReadOnlySpan<char> Held(int column) =>
        hasRow && column < reader.FieldCount ? Text(column).AsSpan().Trim() : [];

    private bool IsRowEmpty()
    {
        for (int column = margin, end = reader.FieldCount; column < end; column++)
        {
            if (!reader.IsDBNull(column) && !IsFormula(column))
                return false;
        }
        return true;
    }

    /// <summary>The number of empty columns left of the table.</summary>
    private int Margin()
    {
        int least = reader.FieldCount;
        for (int row = 0; row < 1000 && least > 0 && reader.Read(); row++)
            least = Enumerable.Range(0, least).FirstOrDefault(column => Text(column).Length > 0, least);
        Rewind();
        return least == reader.FieldCount ? 0 : least;
    }

    private string Text(int column) =>
        reader.GetValue(column) switch
        {
            null => "",
            DateTime date =>
                date.ToString(date.TimeOfDay == default ? "yyyy-MM-dd" : "s", CultureInfo.InvariantCulture),
            bool truth => truth ? "TRUE" : "FALSE",
            var value => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
        };

    /// <summary>The library throws all kinds of exception on a damaged workbook.</summary>
    public static T Guarded<T>(InputFile file, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (Exception damage) when (damage is not (InputException or OutOfMemoryException))
        {
            throw Refusal.In(
                file.Name,
                $"the workbook is damaged or protected. Open it in Excel and save it again as xlsx or CSV.",
                $"({Wording.Printable(damage.Message, 100)})"
            );
        }
    }
}
