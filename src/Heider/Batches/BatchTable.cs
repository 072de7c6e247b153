using System.Text.Json.Nodes;
using Heider.Output;

namespace Heider.Batches;

/// <summary>The main columns of a batch, for people.</summary>
/// <param name="series">The networks.</param>
/// <param name="most">How many of them are shown.</param>
internal sealed class BatchTable(CampSeries series, int most = int.MaxValue)
{
    private const string ColumnLegend =
        "Explained is how much less is lost on hidden signs than by guessing, ± its standard error. "
        + "Block model gives the verdict of the paper's strict rule, with the number of blocks.";
    private const string FinerLegend =
        "A * marks a headline whose verdict is a finer reading (campVerdict and campK).";
    private const string CampsHeading = "Signs show";
    private const string UntestedLegend = "Untested correlations score high even in noise.";
    private const string KnownLegend = "Known is the agreement of the groups with the known ones.";
    private const string ConsensusLegend = "Consensus is the agreement of the camps with those of the other networks.";

    private static readonly BriefColumn[] FitColumns =
    [
        new("Nodes", row => $"{row.Cells["nodes"]}"),
        new("L+", row => $"{row.Cells["positive"]}"),
        new("L-", row => $"{row.Cells["negative"]}"),
        new(CampsHeading, SignsShow),
        new("Explained", Explained),
        new("Block model", row => $"{row.Cells["verdict"]} ({row.Cells["k"]})"),
        new("Least F", row => LeastFrustration(row.Cells)),
        new("F / L", row => Invariant($"{100 * (double)row.Cells["frustrationShare"]!:0.0}%")),
    ];
    private static readonly BriefColumn[] TestColumns =
    [
        new("p (F)", row => Invariant($"{(double)row.Cells["frustrationP"]!:G2}")),
        new("p (triangles)", row => Invariant($"{(double)row.Cells["trianglesP"]!:G2}")),
    ];

    private static readonly MeasureWords[] Measures =
        [MeasureWords.Triangles, MeasureWords.Walks, MeasureWords.FrustrationIndex, MeasureWords.AlgebraicConflict];

    public static string IndexLegend =>
        string.Join(' ', Measures.Select(index => $"{index.Name} ({index.Source}): {index.Reading}"))
        + " A ~ marks an estimate.";

    private IEnumerable<(BatchRow Row, string Name)> Shown =>
        series.Rows.Take(most).Select((row, place) => (row, series.Name(place)));

    /// <summary>The error is rounded up, so that no estimate looks exact.</summary>
    public static string Explained(BatchRow row) =>
        row.Camps is { Explained: { } share, ExplainedError: { } error }
            ? Invariant($"{Math.Round(100 * share) + 0.0:F0}% ± {Math.Ceiling(100 * error):F0}")
            : "";

    public string Legend(bool withKnown)
    {
        string noOrder = BatchSettings.Option("order").With(SeriesOrder.None);
        string?[] sentences =
        [
            Shown.Any(shown => HasFinerVerdict(shown.Row)) ? FinerLegend : null,
            ColumnLegend,
            Shown.Any(shown => shown.Row.Camps is { HasDependentTies: true }) ? UntestedLegend : null,
            withKnown ? KnownLegend : null,
            series.IsOrdered ? null : ConsensusLegend,
            series.Weighed.Count == 0
                ? null
                : "The evidence for change assumes that networks share no observations. For networks in no order, "
                    + $"such as subjects, give {noOrder}.",
        ];
        return string.Join(' ', sentences.OfType<string>());
    }

    /// <summary>The main columns, under a row of headings.</summary>
    public string[][] Main(bool withTest, bool withKnown)
    {
        List<BriefColumn> columns = [.. FitColumns, .. withTest ? TestColumns : []];
        if (withKnown)
            columns.Add(new("Known", row => KnownWords.Index(row.KnownAgreement)));
        if (!series.IsOrdered)
            columns.Add(new("Consensus", row => KnownWords.Index(row.ConsensusAgreement)));
        string[] headings = ["Network", .. columns.Select(column => column.Heading)];
        return [headings, .. Shown.Select(shown => Line(shown.Row, shown.Name, columns))];
    }

    /// <summary>The standard indices, under a row of headings.</summary>
    public string[][] Indices()
    {
        static string Cell(BatchRow row, string key)
        {
            string mark = row.Cells[$"{key}Error"] is null ? "" : "~";
            return (double?)row.Cells[key] is { } value ? Invariant($"{mark}{value:G4}") : "-";
        }
        static string[] Cells((BatchRow Row, string Name) shown) =>
            [shown.Name, .. Measures.Select(index => Cell(shown.Row, index.Key))];
        return [["Network", .. Measures.Select(index => index.Name)], .. Shown.Select(Cells)];
    }

    private static string[] Line(BatchRow row, string name, List<BriefColumn> columns)
    {
        if (row.HasNumbers)
            return [name, .. columns.Select(column => column.Text(row))];

        // The reason stands in place of the verdict.
        var blanks = columns.TakeWhile(column => column.Heading != CampsHeading).Select(_ => "");
        return [name, .. blanks, row.Error is null ? BatchRow.NotFinished : "error"];
    }

    private static string SignsShow(BatchRow row) =>
        (row.FinishedCamps is { } camps ? Groups(camps) : "unknown")
        + (HasFinerVerdict(row) ? "*" : "")
        + (row.WasCut ? " (time limit)" : "");

    private static bool HasFinerVerdict(BatchRow row) =>
        row.FinishedCamps is { } camps && camps.Verdict != camps.Leading;

    private static string Groups(StoredCamps camps) =>
        camps.Answer switch
        {
            _ when camps.HasDependentTies && camps.Leading != CampVerdict.None =>
                Invariant($"{camps.LeadingCount} groups, untested"),
            _ when camps.HasDependentTies => "no groups, untested",
            CampAnswer.Camps => Invariant($"{camps.LeadingCount} camps"),
            CampAnswer.Leanings => Invariant($"{camps.LeadingCount} leanings"),
            CampAnswer.OtherGroups => Invariant($"{camps.LeadingCount} other groups"),
            CampAnswer.Negativity => "unequal nodes",
            CampAnswer.Undecided => "cannot tell",
            _ => "no camps",
        };

    private static string LeastFrustration(JsonObject cells) =>
        (bool)cells["proved"]! ? $"{cells["frustration"]}" : $"{cells["lowerBound"]} to {cells["frustration"]}";

    private sealed record BriefColumn(string Heading, Func<BatchRow, string> Text);
}
