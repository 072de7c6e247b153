using Heider.Core;

namespace Heider.Output;

/// <summary>The figures and cautions behind the answer about camps.</summary>
internal static class CampDetails
{
    /// <summary>
    /// What a reader should know before relying on the leading groups. Null stands for nothing to say.
    /// </summary>
    public static string?[] Cautions(CampsResult result) =>
        [Firmness(result), Unplaced(result), Components(result), CloseCalls(result), Cap(result), FixedK(result)];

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
            string mark = reading == result.Reading ? "the verdict" : "";
            rows.Add([reading.Kind.Name(), meaning, k, Evidence(reading.Evidence), mark]);
        }
        return [.. rows];
    }

    public static string Legend(CampsResult result) =>
        "Evidence is the natural logarithm of the odds over chance, "
        + (result.IsExact ? "summed over all partitions. " : "estimated by sampling. ")
        + "The verdict is the simplest reading that reaches 4.6 (100 to 1) and is within 4.6 of the best"
        + (result.Verdict == CampVerdict.None ? "; here it is 'none'." : ".");

    public static string Evidence(double evidence) => Invariant($"{Math.Round(evidence, 1) + 0.0:F1}");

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
