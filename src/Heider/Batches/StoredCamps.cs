using System.Text.Json.Nodes;
using Heider.Analyses;
using Heider.Core;
using Heider.Output;

namespace Heider.Batches;

/// <summary>
/// What a batch keeps of one network's camps: the figures of its row, and the members of the leading reading.
/// </summary>
internal sealed class StoredCamps
{
    /// <summary>Reads every part at once, so that damage shows while the task can still be done again.</summary>
    public StoredCamps(JsonNode json)
    {
        var leading = TaskResult.Need(json, "leading");
        Verdict = Kind(json);
        Count = (int)TaskResult.Need(json, "k");
        Evidence = (double)TaskResult.Need(json, "evidence");
        Share = (double?)json["share"];
        TwoCampShare = (double?)json["twoCampShare"];
        Capped = (bool)TaskResult.Need(json, "capped");
        HasDependentTies = (bool?)json["dependentTies"] ?? false;
        Leading = Kind(leading);
        Answer = (string?)json["answer"] is { } answer
            ? Enum.Parse<CampAnswer>(answer.Replace("-", "", StringComparison.Ordinal), ignoreCase: true)
            : Headline.ByEvidence((Verdict, Leading)).Answer;
        Explained = (double?)json["check"]?["explained"];
        ExplainedError = (double?)json["check"]?["explainedError"];
        LeadingCount = (int)TaskResult.Need(leading, "k");
        LeadingFrustration = (int)TaskResult.Need(leading, "frustration");
        Partition = TaskResult.Need(leading, "partition").AsObject();
        Firmness = TaskResult.Need(leading, "firmness").AsObject();
    }

    public CampVerdict Verdict { get; }

    public int Count { get; }

    public double Evidence { get; }

    public double? Share { get; }

    public double? TwoCampShare { get; }

    public bool Capped { get; }

    /// <summary>The ties were bare correlations, so the answer is no finding.</summary>
    public bool HasDependentTies { get; }

    public CampVerdict Leading { get; }

    public CampAnswer Answer { get; }

    /// <summary>Null without a check on hidden signs.</summary>
    public double? Explained { get; }

    public double? ExplainedError { get; }

    public int LeadingCount { get; }

    public int LeadingFrustration { get; }

    /// <summary>Each label's leading camp.</summary>
    public JsonObject Partition { get; }

    public JsonObject Firmness { get; }

    public static JsonObject ToJson(CampsResult result)
    {
        var leading = new JsonObject
        {
            ["verdict"] = result.Leading.Kind.Name(),
            ["frustration"] = result.Leading.Frustration,
        };
        leading.And(ResultJson.Blocks(result.Network, result.Leading.Partition));
        leading["firmness"] = ResultJson.Firmness(result.Network, result.Leading.Firmness);
        var camps = new JsonObject
        {
            ["verdict"] = result.Verdict.Name(),
            ["k"] = result.Reading.Partition.BlockCount,
            ["evidence"] = result.Reading.Evidence,
            ["share"] = result.Share,
            ["twoCampShare"] = result.TwoCampShare,
            ["capped"] = result.Capped,
            ["dependentTies"] = result.Network.HasDependentTies,
            ["answer"] = result.Answer.Name(),
            ["check"] = result.Check is { } check ? CampsJson.Check(check) : null,
            ["leading"] = leading,
        };
        return new() { ["camps"] = camps };
    }

    private static CampVerdict Kind(JsonNode json) =>
        Enum.Parse<CampVerdict>((string)TaskResult.Need(json, "verdict")!, ignoreCase: true);
}
