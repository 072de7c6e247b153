using Heider.Core;

namespace Heider.Reading;

/// <summary>Says what merging rows into links has changed or left out.</summary>
internal static class ReductionNotes
{
    /// <param name="rows">The rows, with the counts of their merging in their report.</param>
    /// <param name="merger">Null unless weights or direction are kept.</param>
    public static void Add(LinkRows rows, TieMerger? merger)
    {
        NoteRowChanges(rows);
        if (rows.Options.Directed)
            rows.Report.Note(merger!.DoubledRows, "undirected link", "read as an arc each way.");
        else
            NoteLostDirection(rows);
        if (rows.Options.Weighted)
            NoteUnitWeights(rows, merger!.Ties);
        else
            NoteLostMagnitudes(rows);
    }

    private static void NoteRowChanges(LinkRows rows)
    {
        var (options, report) = (rows.Options, rows.Report);
        report.Note(report.WithoutValue, "row", $"gave no link ({rows.Signs.WhyNoLink()}).");

        // Correlations lose nothing with their diagonal and their second half.
        if (!report.HasDependentTies)
            report.Note(report.SelfLoops, "self-loop", "dropped.");

        string merged = options.Directed ? "the same arc." : "the same pair; direction is not kept.";
        if (options.Weighted)
        {
            merged += options.Conflict == ConflictRule.Sum
                ? " The weight is the magnitude of the rows' sum."
                : " The weight is the mean magnitude of the rows with the sign that is kept.";
        }
        if (!report.HasDependentTies)
            report.Note(report.MergedRows, "row", $"merged with another for {merged}");
        if (options.Pairs == PairRule.Mutual)
        {
            string rule = ReadOption.Pairs.With(PairRule.Mutual);
            report.Note(report.OneWayPairs, "pair", $"linked in one direction only dropped ({rule}).");
        }
        string outcome = options.Conflict switch
        {
            ConflictRule.Drop => "dropped",
            ConflictRule.Sum => "given the sign of the sum, or dropped where it is 0",
            var sign => $"read as {sign.Name()}",
        };
        string noun = options.Directed ? "arc" : "pair";
        report.Note(report.Conflicts, noun, $"with both signs {outcome} (see {ReadOption.Conflict}).");
    }

    private static void NoteLostDirection(LinkRows rows)
    {
        // The notes on merged rows and on one-way pairs speak of direction already.
        var report = rows.Report;
        if (rows.MarksDirection && report.HasOneWayPair && report.MergedRows + report.OneWayPairs == 0)
            report.Notes.Add("The links have a direction, which is not kept.");
    }

    private static void NoteLostMagnitudes(LinkRows rows)
    {
        var notes = rows.Report.Notes;
        var (least, greatest) = (rows.Range.LeastMagnitude, rows.Range.GreatestMagnitude);
        if (least < greatest)
            notes.Add(Invariant($"Only signs are kept, not the magnitudes ({least:G4} to {greatest:G4})."));
        else if (rows.UnusedStrength is { } name)
            notes.Add($"Only signs are kept, not the magnitudes in {Wording.Quote(name)}.");
    }

    private static void NoteUnitWeights(LinkRows rows, List<Tie> ties)
    {
        // A list from a program has no columns to point to.
        if (rows.Report.Facts.Count == 0 || !ties.TrueForAll(tie => tie.Magnitude == 1))
            return;
        rows.Report.Notes.Add(
            $"Every weight is 1. {ReadOption.Weighted} takes the magnitudes of the signed values, "
                + "or those in a column or attribute called weight or strength."
        );
    }
}
