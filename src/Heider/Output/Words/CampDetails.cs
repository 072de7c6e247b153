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
            Unattached(result),
            NegativityWords.Beside(result),
            Finer(result),
            Unplaced(result),
            Components(result),
            CloseCalls(result),
            Cap(result),
            FixedK(result),
        ];

    public static string[][] Table(CampsResult result)
    {
        List<string[]> rows =
        [
            ["Reading", "Meaning", "k", "Evidence", ""],
        ];
        foreach (var reading in result.Readings)
        {
            string meaning = reading.Kind switch
            {
                CampVerdict.Strong => "two camps",
                CampVerdict.Weak => "three or more camps",
                _ => "groups with any mix of signs",
            };
            string mark =
                result.End != SearchEnd.Completed ? (reading == result.Leading ? "the best so far" : "")
                : reading.IsLeanings ? ""
                : reading == result.Leading ? "the headline"
                : reading == result.Reading ? "the verdict, which is finer"
                : "";
            rows.Add([reading.Kind.Name(), meaning, Invariant($"{reading.Weighing!.K}"), Evidence(reading), mark]);
        }
        return [.. rows];
    }

    public static string Legend(CampsResult result)
    {
        if (result.Network.HasDependentTies)
            return CorrelationWords.NoTest;
        string evidence =
            "Evidence is the natural logarithm of the odds over chance, "
            + (result.IsExact ? "summed over all partitions." : "estimated by sampling, ± its standard error.");
        return string.Join(' ', ((string?[])[evidence, Rule(result), OtherK(result), Shares(result)]).OfType<string>());
    }

    private static string Rule(CampsResult result)
    {
        const string Why = "Nodes that only differ in negativity beat chance too, so the hidden signs decide";
        if (result.Answer is CampAnswer.Negativity or CampAnswer.Undecided)
            return $"{Why}, and the verdict is 'none'.";
        if (result.Check is { NegativityIsRival: true } && result.Answer != CampAnswer.Nothing)
            return $"{Why}.";
        return "The verdict is the simplest reading that reaches 4.6 (100 to 1) and that no other beats by 4.6"
            + (result.IsExact ? "" : ", each time with twice the error to spare")
            + (result.Verdict == CampVerdict.None ? "; here it is 'none'." : ".");
    }

    // Hidden signs may choose another number, or a group may be no node's likeliest.
    private static string? OtherK(CampsResult result) =>
        result.Leading is { Weighing.K: var k } leading && k != leading.Partition.BlockCount
            ? Invariant($"The evidence is that for {k} groups, where the headline has {leading.Partition.BlockCount}.")
            : null;

    private static string? Shares(CampsResult result)
    {
        static string Portion(double share) => share is > 0.99 and < 1 ? "over 99%" : Invariant($"{100 * share:F0}%");
        if (result.Share is not { } share)
            return null;
        string best = result.Options.Blocks is { } k
            ? Invariant($"the best evidence with exactly {k} groups")
            : "the best evidence";
        string two =
            result.TwoCampShare is { } part && result.Weak is not null ? $", and two camps {Portion(part)}" : "";
        return $"Against chance alone, the camp rule has {Portion(share)} of {best}{two}.";
    }

    // An error is rounded up, so that no estimate looks exact.
    private static string Evidence(CampReading reading) =>
        Invariant($"{Math.Round(reading.Evidence, 1) + 0.0:F1}")
        + (reading.Error == 0 ? "" : Invariant($" ± {Math.Ceiling(10 * reading.Error) / 10:F1}"));

    private static string? Rivals(CampsResult result)
    {
        var reading = result.Leading;
        string Rival((double Weight, IReadOnlyList<int> Moves) rival)
        {
            var names = rival.Moves.Select(node => result.Network.Labels[node]);
            return Invariant($"A rival split, with a chance of {Math.Max(1, 100 * rival.Weight):F0}%, ")
                + Wording.Stop(
                    Invariant($"moves {rival.Moves.Count} nodes together: {Wording.Names(names, MostMovesNamed)}")
                );
        }
        string[] more = reading.Rivals.Count > MostRivalsNamed ? ["The JSON lists more rivals."] : [];
        return reading.Rivals.Count == 0
            ? null
            : string.Join(' ', [.. reading.Rivals.Take(MostRivalsNamed).Select(Rival), .. more]);
    }

    private static string? Unattached(CampsResult result)
    {
        var nodes = result.Unattached;
        if (nodes.Count == 0 || result.Answer != CampAnswer.Camps)
            return null;
        var labels = result.Network.BestConnectedFirst([.. nodes]).Select(node => result.Network.Labels[node]);
        return Wording.Stop(
            $"Unattached, with no friend in {(nodes.Count == 1 ? "its" : "their")} camp: {Wording.Names(labels, 4)}"
        );
    }

    private static string? Finer(CampsResult result) =>
        result.Reading == result.Leading
            ? null
            : $"A finer reading fits better still, and so is the verdict: {CampWords.Name(result.Reading)}.";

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
            + $"and {(result.Unplaced == 1 ? "is" : "are")} listed with the largest {CampWords.Noun(result.Leading)} "
            + "in files and JSON.";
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

        // Where hidden signs chose the groups, a tie in the evidence says little of them.
        if (rivals.Count == 0 || result.Verdict == CampVerdict.None || result.Check is { NegativityIsClear: true })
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
