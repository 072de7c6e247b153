using System.Text.Json.Nodes;
using Heider.Analyses;
using Heider.Core;
using Heider.Output;

namespace Heider.Batches;

/// <summary>What a batch says to people.</summary>
internal static class BatchWords
{
    private const string ColumnLegend =
        "Explained is how much less is lost on hidden signs than by guessing, ± its standard error. "
        + "Block model gives the verdict of the paper's strict rule, with the number of blocks.";
    private const string FinerLegend =
        "A * marks a headline whose verdict is a finer reading (campVerdict and campK).";
    private const string CampsHeading = "Signs show";
    private const string StillRising =
        "The evidence was still rising where the search for camps stops; more groups might fit better.";
    private const int LongestName = 36;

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

    private static readonly MeasureWords[] Indices =
        [MeasureWords.Triangles, MeasureWords.Walks, MeasureWords.FrustrationIndex, MeasureWords.AlgebraicConflict];

    public static string IndexLegend =>
        string.Join(' ', Indices.Select(index => $"{index.Name} ({index.Source}): {index.Reading}"))
        + " A ~ marks an estimate.";

    public static string Legend(IEnumerable<BatchRow> rows) =>
        rows.Any(HasFinerVerdict) ? $"{FinerLegend} {ColumnLegend}" : ColumnLegend;

    public static string Headline(List<BatchRow> rows)
    {
        var findings = rows.CountBy(row =>
            row.HasNumbers && row.FinishedCamps is null ? "cut short" : Finding(row.Camps)
        );
        var counts = findings.Select(finding => Invariant($"{finding.Value} {finding.Key}"));
        return $"{Wording.Count(rows.Count, "network")}: {string.Join(", ", counts)}.";
    }

    /// <summary>The main columns, under a row of headings.</summary>
    public static string[][] Table(List<BatchRow> rows, bool withTest)
    {
        BriefColumn[] columns = withTest ? [.. FitColumns, .. TestColumns] : FitColumns;
        string[] headings = ["Network", .. columns.Select(column => column.Heading)];
        return [headings, .. rows.Select(row => Line(row, columns))];
    }

    /// <summary>The standard indices, under a row of headings.</summary>
    public static string[][] IndexTable(IEnumerable<BatchRow> rows)
    {
        static string Cell(BatchRow row, string key)
        {
            string mark = row.Cells[$"{key}Error"] is null ? "" : "~";
            return (double?)row.Cells[key] is { } value ? Invariant($"{mark}{value:G4}") : "-";
        }
        static string[] Cells(BatchRow row) =>
            [Wording.Printable(row.Name, LongestName), .. Indices.Select(index => Cell(row, index.Key))];
        return [["Network", .. Indices.Select(index => index.Name)], .. rows.Select(Cells)];
    }

    /// <summary>What casts doubt on the numbers, with its options not yet spelled.</summary>
    public static List<string> Warnings(List<BatchRow> rows)
    {
        var warnings = new List<string>();
        var correlated = rows.FindAll(row => row.Camps is { HasDependentTies: true });
        if (correlated.Count > 0)
        {
            string names = Wording.List(correlated.Select(row => Wording.Printable(row.Name, LongestName)));
            warnings.Add($"{names}: {CorrelationWords.Noise} {CorrelationWords.NoTest} {CorrelationWords.Remedy}");
        }
        var results = rows.SelectMany(row => row.Results).Where(result => result.Error is null).Distinct();
        var foreign = results.Select(result => result.Version).Where(version => version != ResultJson.Version).ToList();
        if (foreign.Count > 0)
        {
            string versions =
                Wording.List(foreign.Distinct().Select(version => Wording.Printable(version, LongestName)));
            warnings.Add(
                $"Reused {Wording.Count(foreign.Count, "result")} of Heider {versions}; this is {ResultJson.Version}. "
                    + $"To compute everything afresh, give {BatchSettings.Option("recompute")}."
            );
        }
        foreach (var row in rows)
        {
            if (TestAnalysis.Warning(row.Residual) is { } warning)
                warnings.Add(About(row, warning));
            warnings.AddRange(row.Indices?.Remarks.Select(remark => About(row, remark)) ?? []);
            if (row.Camps is { Capped: true })
                warnings.Add(About(row, StillRising));
        }
        return warnings;
    }

    public static string About(BatchRow row, string sentence) => $"{Wording.Printable(row.Name)}: {sentence}";

    private static string[] Line(BatchRow row, BriefColumn[] columns)
    {
        string name = Wording.Printable(row.Name, LongestName);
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

    private static string Finding(StoredCamps? camps) =>
        camps?.Answer switch
        {
            not null when camps.HasDependentTies => "of untested correlations",
            CampAnswer.Camps => camps.Leading == CampVerdict.Strong ? "in two camps" : "in three or more camps",
            CampAnswer.Leanings or CampAnswer.OtherGroups => "in groups that are not camps",
            CampAnswer.Negativity => "with only unequal nodes",
            CampAnswer.Undecided => "where the data cannot tell",
            CampAnswer.Nothing => "without clear camps",
            _ => "without a result",
        };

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

    private static string Explained(BatchRow row) =>
        row.Camps is { Explained: { } share, ExplainedError: { } error }
            ? Invariant($"{Math.Round(100 * share) + 0.0:F0}% ± {100 * error:F0}")
            : "";

    private static string LeastFrustration(JsonObject cells) =>
        (bool)cells["proved"]! ? $"{cells["frustration"]}" : $"{cells["lowerBound"]} to {cells["frustration"]}";

    private sealed record BriefColumn(string Heading, Func<BatchRow, string> Text);
}
