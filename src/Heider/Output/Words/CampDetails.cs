using Heider.Core;

namespace Heider.Output;

/// <summary>The figures and cautions behind the answer about camps.</summary>
internal static class CampDetails
{
    private const int MostRivalsNamed = 2;
    private const int MostMovesNamed = 15;

    /// <summary>
    /// What a reader should know before relying on the leading groups. Null stands for nothing to say.
    /// </summary>
    public static string?[] Cautions(CampsResult result) =>
        [
            Firmness(result),
            Rivals(result),
            KeptApart(result),
            Unplaced(result),
            Components(result),
            CloseCalls(result),
            Cap(result),
            FixedK(result),
        ];

    public static string[][] Table(CampsResult result)
    {
        List<string[]> rows = [["Reading", "Meaning", "k", "Evidence", ""]];
        foreach (var reading in result.Readings)
        {
            string meaning = reading.Kind switch
            {
                CampVerdict.Strong => "two camps",
                CampVerdict.Weak => "three or more camps",
                _ => "groups with any mix of signs",
            };
            string k = Invariant($"{reading.Partition.BlockCount}");
            string mark = reading != result.Reading ? ""
                : result.End == SearchEnd.Completed ? "the verdict"
                : "the best so far";
            rows.Add([reading.Kind.Name(), meaning, k, Evidence(reading), mark]);
        }
        return [.. rows];
    }

    public static string Legend(CampsResult result) =>
        "Evidence is the natural logarithm of the odds over chance, "
        + (result.IsExact ? "summed over all partitions. " : "estimated by sampling, ± its standard error. ")
        + "The verdict is the simplest reading that reaches 4.6 (100 to 1) and that no other beats by 4.6"
        + (result.IsExact ? "" : ", each time with twice the error to spare")
        + (result.Verdict == CampVerdict.None ? "; here it is 'none'." : ".");

    // An error is rounded up, so that no estimate looks exact.
    private static string Evidence(CampReading reading) =>
        Invariant($"{Math.Round(reading.Evidence, 1) + 0.0:F1}")
        + (reading.Error == 0 ? "" : Invariant($" ± {Math.Ceiling(10 * reading.Error) / 10:F1}"));

    private static string? Rivals(CampsResult result)
    {
        var reading = result.Leading;
        string Rival((double Weight, IReadOnlyList<int> Moves) rival)
        {
            var names = rival.Moves.Select(node => Wording.Printable(result.Network.Labels[node], 30));
            return Invariant($"A rival split, with a chance of {Math.Max(1, 100 * rival.Weight):F0}%, ")
                + Invariant($"moves {rival.Moves.Count} nodes together: {Wording.List(names, MostMovesNamed)}.");
        }
        string[] more = reading.Rivals.Count > MostRivalsNamed ? ["The JSON lists more rivals."] : [];
        return reading.Rivals.Count == 0
            ? null
            : string.Join(' ', [.. reading.Rivals.Take(MostRivalsNamed).Select(Rival), .. more]);
    }

    private static string? KeptApart(CampsResult result) =>
        result.Leading is { Weighing.K: var k } leading && k < leading.Partition.BlockCount
            ? Invariant($"The evidence is that for {k} camps, which would join camps that share few links. ")
                + $"These {CampWords.Name(leading)} predict hidden signs clearly better."
            : null;

    private static string? Firmness(CampsResult result)
    {
        var reading = result.Leading;
        if (reading.Kind == CampVerdict.None)
            return null;
        return ConfidenceWords.Firmness(result.Network, reading.Firmness, CampWords.Noun(reading), result.Unplaced > 0);
    }

    private static string? Unplaced(CampsResult result)
    {
        if (result.Unplaced == 0 || result.Verdict == CampVerdict.None)
            return null;
        return $"{Wording.Count(result.Unplaced, "node")} without links cannot be placed, "
            + $"and {(result.Unplaced == 1 ? "is" : "are")} counted in the largest {CampWords.Noun(result.Leading)}.";
    }

    private static string? Components(CampsResult result)
    {
        if (result.Components < 2 || result.Verdict == CampVerdict.None)
            return null;
        return Invariant($"The links form {result.Components} separate parts, and no link shows ")
            + $"which {CampWords.Noun(result.Leading)} in one part goes with which in another.";
    }

    private static string? CloseCalls(CampsResult result)
    {
        var rivals = result.CloseCalls;
        if (rivals.Count == 0 || result.Verdict == CampVerdict.None)
            return null;
        if (rivals is [var only] && result.Reading == result.Leading && only.Partition.SameAs(result.Reading.Partition))
            return "Close call: the same groups fit about as well if they need not be camps.";
        string names = string.Join(", or ", rivals.ConvertAll(CampWords.Name));
        return result.Reading == result.Leading
            ? $"Close call: {names} fit about as well."
            : $"Close call: {names} fit about as well as {CampWords.Name(result.Reading)}.";
    }

    private static string? Cap(CampsResult result) =>
        result.Capped
            ? Invariant($"The evidence was still rising at {result.EvidenceByK[^1].K} groups, where the search stops; ")
                + $"more might fit better. {AnalysisOption.Blocks} weighs a larger number."
            : null;

    private static string? FixedK(CampsResult result) =>
        result.Options.Blocks is null
            ? null
            : $"The number of groups was fixed by {AnalysisOption.Blocks}; another may explain more.";
}
