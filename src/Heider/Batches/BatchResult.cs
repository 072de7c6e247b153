using System.Text.Json;
using System.Text.Json.Nodes;
using Heider.Batches;
using Heider.Core;
using Heider.Output;

namespace Heider;

/// <summary>The table of a batch, with one row for each network, and its camps followed along the series.</summary>
public sealed class BatchResult
{
    private const int MostRowsShown = 40;
    private readonly BatchSettings settings;

    internal BatchResult(string subject, BatchSettings settings, List<BatchRow> rows)
    {
        this.settings = settings;
        Subject = subject;
        Rows = rows;
        Series = new(rows, settings.Options);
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

    internal CampSeries Series { get; }

    internal long Seed => settings.Options.Seed;

    internal bool HasTest => settings.Options.Null is not null;

    internal bool HasMeasures => settings.Options.Measures;

    internal bool HasKnown => settings.Options.Known is not null;

    internal bool HasAllPanels => settings.Options.AllPanels;

    /// <summary>Why some networks have no result, a sentence each.</summary>
    public IReadOnlyList<string> ErrorsIn(OptionSpelling spelling) =>
        Spell(
            Rows.Select(row => row.Error)
                .OfType<string>()
                .Distinct()
                .Concat(BatchNotes.Merged(Rows, row => row.NodeErrors)),
            spelling
        );

    /// <summary>
    /// What casts doubt on the numbers: results of another version, null models that were not fully fitted,
    /// capped searches, and indices that are missing or estimated.
    /// </summary>
    public IReadOnlyList<string> WarningsIn(OptionSpelling spelling) => Spell(BatchNotes.Warnings(Rows), spelling);

    /// <summary>What reading dropped, merged or doubted, each sentence after the names of its networks.</summary>
    public IReadOnlyList<string> NotesIn(OptionSpelling spelling) => Spell(BatchNotes.OnReading(Rows), spelling);

    /// <summary>Writes the whole table as CSV.</summary>
    public void WriteTable(TextWriter writer)
    {
        ArgumentNullException.ThrowIfNull(writer);
        string[] columns = BatchRow.Columns(HasTest, HasMeasures, HasKnown);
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

    /// <summary>
    /// Writes the camps as CSV, with the columns name, node, camp and firmness. Here a camp keeps its number through
    /// the series, and only nodes with links, in networks with camps or leanings, are listed.
    /// </summary>
    public void WriteTracks(TextWriter writer) => SeriesOutput.WriteTracks(writer, Series);

    /// <summary>Writes each step's evidence for change, and who switched, as CSV.</summary>
    public void WriteSteps(TextWriter writer) => SeriesOutput.WriteSteps(writer, Series);

    /// <summary>Writes each node's commonest camp as CSV, with the columns node, camp and support.</summary>
    public void WriteConsensus(TextWriter writer) => SeriesOutput.WriteConsensus(writer, Series);

    /// <summary>The whole result, exactly as the tool prints it with --json, last line break included.</summary>
    public string ToJson() => ToJson(OptionSpelling.CommandLine, withText: false);

    /// <summary>The whole result as JSON.</summary>
    /// <param name="spelling">How its sentences name options.</param>
    /// <param name="withText">Add the answer in words as "text", and the rows of <see cref="WriteTracks"/>.</param>
    public string ToJson(OptionSpelling spelling, bool withText)
    {
        var options = settings.Describe();
        options["null"] = settings.Options.Null?.Name();
        options["samples"] = HasTest ? settings.Options.Samples : null;
        if (HasMeasures)
            options["measures"] = true;
        options["ordered"] = Series.IsOrdered;
        options["lag"] = settings.Options.Lag;
        options["id"] = ResultJson.Texts(settings.Options.Id);
        options["known"] = settings.Options.Known;

        var json = ResultJson.Start("batch");
        json["seed"] = Seed;
        json["options"] = options;
        json["dependentTies"] = Rows.Exists(row => row.Camps is { HasDependentTies: true });
        json["rows"] = ResultJson.Array(Rows.Select(row => row.CellsIn(spelling)));
        json.And(SeriesOutput.ToJson(Series));
        if (WarningsIn(spelling) is { Count: > 0 } warnings)
            json["warnings"] = ResultJson.Texts(warnings);
        if (withText)
            json.And(new() { ["tracks"] = SeriesOutput.TracksToJson(Series), ["text"] = Text(spelling) });
        return ResultJson.ToText(json);
    }

    /// <summary>When there are camps, when they changed and who moved; then the main columns of 40 networks.</summary>
    public string ToText() => Text(OptionSpelling.CommandLine);

    private string Text(OptionSpelling spelling)
    {
        using var writer = new StringWriter { NewLine = "\n" };
        var page = new Page(writer, spelling);
        var words = new SeriesWords(Series);
        page.Paragraph(words.Headline());
        foreach (string paragraph in words.Details())
            page.Paragraph(paragraph);
        page.Blank();

        var table = new BatchTable(Series, MostRowsShown);
        page.Table(table.Main(HasTest, HasKnown));
        if (Rows.Count > MostRowsShown)
            page.Line($"  and {Wording.Count(Rows.Count - MostRowsShown, "more network")}");
        page.Paragraph(table.Legend(HasKnown));
        if (HasMeasures)
        {
            page.Blank();
            page.Table(table.Indices());
            page.Paragraph(BatchTable.IndexLegend);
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
