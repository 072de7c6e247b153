using Heider.Core;
using static Heider.Reading.JsonGraphShape;

namespace Heider.Reading;

/// <summary>
/// A table in JSON, in any of the layouts of pandas and jsonlite. It is turned into the rows that the same data would
/// have in CSV, so it may be an edge list or a matrix.
/// </summary>
internal static class JsonTable
{
    /// <summary>Where jsonlite puts a row's name.</summary>
    private const string RowName = "_row";

    private const long CellsOnTrust = 25_000_000;
    private const long CellsPerCharacter = 10;

    public static void Read(JsonFile json)
    {
        var table = Find(json);
        json.Rows.Line = 0;
        Table.Read(() => new Rows(table.GetEnumerator()), json.Rows);

        // Without row names, only its place tells whose row a record is.
        bool goesByPlace = json.Rows.Report.Facts.GetValueOrDefault("labels") == "columns";
        if (json.ColumnOrderIsOpen && goesByPlace && !json.Rows.Options.TwoMode)
        {
            throw Refusal.In(
                json.Rows.File,
                $"the rows of the matrix have no names, and leave out too many cells to tell the order of the columns.",
                $"Save it with row names, or with 0 or null for no link."
            );
        }
    }

    private static IEnumerable<IEnumerable<string>> Find(JsonFile json)
    {
        var top = json.Outline;
        if (json.HasLines || top.Kind == JsonKind.List)
            return FromList(json, [], json.HasLines ? top : top.First);
        if (top["columns"].Kind == JsonKind.List && top["data"].First.Kind == JsonKind.List)
            return FromSplit(json);
        if (top.Parts.Where(part => HoldsRecords(part.Value)).ToList() is [var (name, list)])
            return FromList(json, [name], list.First);

        bool AllAre(JsonKind kind) => top.Parts.Count > 0 && top.Parts.All(part => part.Value.Kind == kind);
        if (AllAre(JsonKind.Record) && IsByRow(top))
            return FromRecords(json, []);
        if (AllAre(JsonKind.Record) || (AllAre(JsonKind.List) && !HoldsRecords(top.First)))
            return FromColumns(json);
        if (IsLink(top))
            return [top.Parts.Select(part => part.Name), OnlyRecord(json)];
        throw Refusal.In(
            json.Rows.File,
            $"the JSON holds no network that Heider knows. It reads a list of records such as",
            $"{{\"source\": \"a\", \"target\": \"b\", \"sign\": -1}}, alone or as \"links\" beside \"nodes\"."
        );
    }

    /// <summary>Tells pandas' orient="index" from its "columns", which has the two levels swapped.</summary>
    private static bool IsByRow(JsonItem table)
    {
        static bool IsNumbered(JsonItem record) => record.Parts.All(part => LabelOrder.IsNumber(part.Name));
        return IsLink(table.First) || (IsNumbered(table) && !IsNumbered(table.First));
    }

    private static List<string> OnlyRecord(JsonFile json) => [.. json.Parts([]).Select(part => part.Value.Text)];

    private static IEnumerable<string> Cells(JsonItem row) => row.Parts.Select(part => part.Value.Text);

    private static IEnumerable<IEnumerable<string>> FromList(JsonFile json, string[] path, JsonItem first) =>
        first.Kind == JsonKind.Record
            ? FromRecords(json, path)
            : json.Parts(path).Select(row => Cells(Checked(row.Value, JsonKind.List, json)));

    private static JsonItem Checked(JsonItem row, JsonKind kind, JsonFile json) =>
        row.Kind == kind ? row : throw json.Rows.Error($"the rows must be all records or all lists.");

    private static IEnumerable<IEnumerable<string>> FromRecords(JsonFile json, string[] path)
    {
        var records = json.Parts(path).Select(part => Checked(part.Value, JsonKind.Record, json).Unwrapped());
        var found = new RecordColumns();
        long count = 0;
        foreach (var record in records)
        {
            json.Rows.CheckLinks(++count);
            found.See(record);
            CheckCells(count * found.Count, json);
        }
        var columns = new OrderedDictionary<string, bool>();
        var names = found.InOrder(out bool isCertain);
        foreach (string name in names)
            columns.Add(name, true);
        json.ColumnOrderIsOpen = !isCertain;

        // pandas adds its row numbers under this name when it writes a schema.
        string rowName = json.Outline["schema"]["primaryKey"].Text == "index" ? "index" : RowName;
        if (columns.Remove(rowName))
            columns.Insert(0, rowName, true);
        string[] Row(JsonItem record)
        {
            var cells = new string[columns.Count];
            Array.Fill(cells, "");
            foreach (var (name, value) in record.Parts)
                cells[columns.IndexOf(name)] = value.Text;
            return cells;
        }
        return records.Select(Row).Prepend(columns.Keys.Select(name => name == rowName ? "" : name));
    }

    /// <summary>pandas' orient="split": the headings, the index and the rows, each in a list.</summary>
    private static IEnumerable<IEnumerable<string>> FromSplit(JsonFile json)
    {
        List<string> Names(string list)
        {
            var names = new List<string>();
            foreach (var (_, name) in json.Parts([list]))
            {
                json.Rows.CheckLinks(names.Count);
                names.Add(name.Text);
            }
            return names;
        }
        var rows = json.Parts(["data"]).Select(row => Cells(Checked(row.Value, JsonKind.List, json)));
        if (json.Outline["index"].Kind != JsonKind.List)
            return rows.Prepend(Names("columns"));
        var index = Names("index");
        return rows
            .Select((cells, row) => cells.Prepend(index.ElementAtOrDefault(row) ?? ""))
            .Prepend(Names("columns").Prepend(""));
    }

    /// <summary>Columns that are lists, or records by row name. These must be held to give a single row.</summary>
    private static IEnumerable<IEnumerable<string>> FromColumns(JsonFile json)
    {
        bool named = json.Outline.First.Kind == JsonKind.Record;
        var rowNames = new OrderedDictionary<string, bool>();
        var columns = new List<(string Heading, List<string> Cells)>();
        int height = 0;
        using var reader = json.Open();
        foreach (string heading in reader.Parts())
        {
            var cells = new List<string>();
            foreach (string rowName in reader.Parts())
            {
                int row = cells.Count;
                if (named)
                    rowNames.TryAdd(rowName, true, out row);
                height = Math.Max(height, row + 1);
                json.Rows.CheckLinks(height);
                while (cells.Count <= row)
                    cells.Add("");
                cells[row] = reader.Read().Text;
            }
            CheckCells((columns.Count + 1L) * height, json);
            columns.Insert(heading == RowName ? 0 : columns.Count, (heading == RowName ? "" : heading, cells));
        }

        if (!named && columns.Exists(column => column.Cells.Count != height))
            throw Refusal.In(json.Rows.File, $"the lists differ in length, so they are not the columns of a table.");
        if (named)
            columns.Insert(0, ("", [.. rowNames.Keys]));
        return Enumerable
            .Range(0, height)
            .Select(row => columns.Select(column => column.Cells.ElementAtOrDefault(row) ?? ""))
            .Prepend(columns.Select(column => column.Heading));
    }

    // Records that share no names would make a table of the file's size squared.
    private static void CheckCells(long cells, JsonFile json)
    {
        if (cells > CellsOnTrust + CellsPerCharacter * json.Length)
            throw json.Rows.Error($"the records have too few names in common to be the rows of one table.");
    }

    /// <summary>Messages count these rows as lines, with the headings as the first.</summary>
    private sealed class Rows(IEnumerator<IEnumerable<string>> rows) : TableRows
    {
        public override bool Next()
        {
            while (rows.MoveNext())
            {
                Line++;
                Fields.Clear();
                foreach (string cell in rows.Current)
                    Fields.Add(cell);
                if (Fields.Width > 0)
                    return true;
            }
            return false;
        }

        public override void Dispose() => rows.Dispose();
    }
}
