using System.Text.Json;
using System.Text.Json.Nodes;
using Heider.Batches;
using Heider.Core;
using Heider.Output;

namespace Heider;

/// <summary>The table of a batch, with one row for each network.</summary>
public sealed class BatchResult
{
    private const int MostRowsShown = 40;
    private readonly BatchSettings settings;

    internal BatchResult(string subject, BatchSettings settings, List<BatchRow> rows)
    {
        this.settings = settings;
        Subject = subject;
        Rows = rows;
        if (rows.Exists(row => !row.HasAllTasks))
            End = SearchEnd.Cancelled;
        else if (rows.Exists(row => row.WasCut))
            End = SearchEnd.TimeLimit;
    }

    /// <summary>
    /// Cancelled if some task has not finished, for whatever reason; otherwise whether the time limit cut any short.
    /// </summary>
    public SearchEnd End { get; }

    internal string Subject { get; }

    internal List<BatchRow> Rows { get; }

    internal long Seed => settings.Options.Seed;

    internal bool HasTest => settings.Options.Null is not null;

    internal bool HasMeasures => settings.Options.Measures;

    /// <summary>Why some networks have no result, a sentence each.</summary>
    public IReadOnlyList<string> ErrorsIn(OptionSpelling spelling) =>
        Spell(Rows.Select(row => row.Error).OfType<string>().Distinct(), spelling);

    /// <summary>
    /// What casts doubt on the numbers: results of another version, null models that were not fully fitted,
    /// capped searches, and indices that are missing or estimated.
    /// </summary>
    public IReadOnlyList<string> WarningsIn(OptionSpelling spelling) => Spell(BatchWords.Warnings(Rows), spelling);

    /// <summary>What reading dropped, merged or doubted, each sentence after its network's name.</summary>
    public IReadOnlyList<string> NotesIn(OptionSpelling spelling)
    {
        var notes = Rows.Where(row => row.HasNumbers)
            .SelectMany(row => row.Fit!.Notes.Select(note => BatchWords.About(row, note)));
        return Spell(notes, spelling);
    }

    /// <summary>Writes the whole table as CSV.</summary>
    public void WriteTable(TextWriter writer)
    {
        ArgumentNullException.ThrowIfNull(writer);
        string[] columns = BatchRow.Columns(HasTest, HasMeasures);
        Csv.WriteRow(writer, [.. columns]);
        foreach (var row in Rows)
            Csv.WriteRow(writer, [.. columns.Select(column => CsvCell(row.Cells[column]))]);
    }

    /// <summary>Writes the blocks of every network as CSV, with the columns name, node and block.</summary>
    public void WritePartitions(TextWriter writer)
    {
        ArgumentNullException.ThrowIfNull(writer);
        Csv.WriteRow(writer, "name", "node", "block");
        foreach (var row in Rows)
        {
            foreach (var (node, block) in row.Fit?.Json["fit"]?["partition"]?.AsObject() ?? [])
                Csv.WriteRow(writer, row.Name, node, CsvCell(block));
        }
    }

    /// <summary>
    /// Writes the leading camps of every network as CSV, with the columns name, node, camp and firmness.
    /// </summary>
    public void WriteCamps(TextWriter writer)
    {
        ArgumentNullException.ThrowIfNull(writer);
        Csv.WriteRow(writer, "name", "node", "camp", "firmness");
        foreach (var row in Rows)
        {
            foreach (var (node, camp) in row.Camps?.Partition ?? [])
                Csv.WriteRow(writer, row.Name, node, CsvCell(camp), CsvCell(row.Camps!.Firmness[node]));
        }
    }

    /// <summary>The whole table, exactly as the tool prints it with --json, last line break included.</summary>
    public string ToJson()
    {
        var options = settings.Describe();
        options["null"] = settings.Options.Null?.Name();
        options["samples"] = HasTest ? settings.Options.Samples : null;
        if (HasMeasures)
            options["measures"] = true;

        var json = ResultJson.Start("batch");
        json["seed"] = Seed;
        json["options"] = options;
        json["dependentTies"] = Rows.Exists(row => row.Camps is { HasDependentTies: true });
        json["rows"] = ResultJson.Array(Rows.Select(row => row.Cells.DeepClone()));
        if (WarningsIn(OptionSpelling.CommandLine) is { Count: > 0 } warnings)
            json["warnings"] = ResultJson.Texts(warnings);
        return ResultJson.ToText(json);
    }

    /// <summary>How many networks have camps, and the main columns of the first 40.</summary>
    public string ToText()
    {
        using var writer = new StringWriter { NewLine = "\n" };
        var page = new Page(writer);
        page.Paragraph(BatchWords.Headline(Rows));
        page.Table(BatchWords.Table([.. Rows.Take(MostRowsShown)], HasTest));
        page.Paragraph(BatchWords.Legend(Rows.Take(MostRowsShown)));
        if (HasMeasures)
        {
            page.Blank();
            page.Table(BatchWords.IndexTable(Rows.Take(MostRowsShown)));
            page.Paragraph(BatchWords.IndexLegend);
        }
        return writer.ToString();
    }

    private static List<string> Spell(IEnumerable<string> marked, OptionSpelling spelling) =>
        [.. marked.Select(sentence => OptionName.Spell(sentence, spelling))];

    // Only a string is quoted, and guarded against running as a formula.
    private static object? CsvCell(JsonNode? cell)
    {
        if (cell?.GetValueKind() == JsonValueKind.String)
            return cell.GetValue<string>();
        return cell;
    }
}
