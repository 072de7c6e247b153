using System.Text.RegularExpressions;
using Heider.Analyses;
using Heider.Core;
using Heider.Output;

namespace Heider.Batches;

/// <summary>A batch's notes and warnings, with their options not yet spelled.</summary>
internal static partial class BatchNotes
{
    private const int MostNamed = 4;
    private const string StillRising =
        "The evidence was still rising where the search for camps stops; more groups might fit better.";

    public static IEnumerable<string> OnReading(List<BatchRow> rows) =>
        Merged(rows, row => row.HasNumbers ? row.Results.SelectMany(result => result.Notes) : []);

    /// <summary>What casts doubt on the numbers.</summary>
    public static IEnumerable<string> Warnings(List<BatchRow> rows)
    {
        var results = rows.SelectMany(row => row.Results).Where(result => result.Error is null).Distinct();
        var foreign = results.Select(result => result.Version).Where(version => version != ResultJson.Version).ToList();
        var warnings = Merged(rows, row => Doubts(row, isOneOfSeveral: rows.Count > 1));
        if (foreign.Count == 0)
            return warnings;
        string versions = Wording.List(foreign.Distinct().Select(version => Wording.Printable(version, 20)));
        return warnings.Prepend(
            $"Reused {Wording.Count(foreign.Count, "result")} of Heider {versions}; this is {ResultJson.Version}. "
                + $"To compute everything afresh, give {BatchSettings.Option("recompute")}."
        );
    }

    /// <summary>
    /// Each sentence once, after its networks. Of those that differ only in counts or examples, the first.
    /// </summary>
    public static IEnumerable<string> Merged(List<BatchRow> rows, Func<BatchRow, IEnumerable<string>> sentencesOf)
    {
        var all = rows.SelectMany(sentencesOf, (row, sentence) => (row.Name, Sentence: sentence));
        foreach (var alike in all.GroupBy(note => Particulars().Replace(note.Sentence, "")))
        {
            // Two notes on one network are two findings, however alike.
            var numbered = alike.GroupBy(note => note.Name).SelectMany(own => own.Index());
            foreach (var turn in numbered.GroupBy(own => own.Index, own => own.Item))
            {
                string first = turn.First().Sentence;
                var names = turn.ToLookup(note => note.Sentence == first, note => Wording.Printable(note.Name));
                string others = names[false].Any() ? $" Likewise in {Wording.List(names[false], MostNamed)}." : "";
                yield return $"{Wording.List(names[true], MostNamed)}: {first}{others}";
            }
        }
    }

    private static IEnumerable<string> Doubts(BatchRow row, bool isOneOfSeveral)
    {
        if (row.Camps is { HasDependentTies: true })
            yield return $"{CorrelationWords.Noise} {CorrelationWords.NoTest} {CorrelationWords.Remedy}";
        if (isOneOfSeveral && row.Followed is not null && row.HasNamesakes)
        {
            yield return "Nodes that share a label are not followed from network to network. "
                + $"Name the attributes that identify a node with {BatchSettings.Option("id")}.";
        }
        if (TestAnalysis.Warning(row.Residual) is { } warning)
            yield return warning;
        foreach (string remark in row.Indices?.Remarks ?? [])
            yield return remark;
        if (row.Camps is { Capped: true })
            yield return StillRising;
    }

    // A count with its noun's plural, or a quoted example.
    [GeneratedRegex(@"[0-9][0-9.]*|s\b|'[^']*'")]
    private static partial Regex Particulars();
}
