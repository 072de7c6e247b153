using System.Text.Json.Nodes;
using Heider.Analyses;
using Heider.Core;
using Heider.Models;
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
        string answer = (string)TaskResult.Need(json, "answer")!;
        Answer = Enum.Parse<CampAnswer>(answer.Replace("-", "", StringComparison.Ordinal), ignoreCase: true);
        Explained = (double?)json["check"]?["explained"];
        ExplainedError = (double?)json["check"]?["explainedError"];
        LeadingCount = (int)TaskResult.Need(leading, "k");
        LeadingFrustration = (int)TaskResult.Need(leading, "frustration");
        Partition = TaskResult.Need(leading, "partition").AsObject();
        Firmness = TaskResult.Need(leading, "firmness").AsObject();
        Unlinked = Labels(TaskResult.Need(json, "unlinked"));
        Namesakes = Labels(TaskResult.Need(json, "namesakes"));
        Members = IsFollowed(Answer) ? ReadMembers(leading) : [];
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

    /// <summary>The labels of the nodes without links, which have no camp.</summary>
    public HashSet<string> Unlinked { get; }

    /// <summary>The labels that hold a node's id in its file, and so may mean another node in another file.</summary>
    public HashSet<string> Namesakes { get; }

    /// <summary>The nodes with links, by label; empty unless the answer is camps or leanings.</summary>
    public List<Member> Members { get; }

    public static JsonObject Compute(SignedNetwork network, SearchOptions search, SearchRun run)
    {
        var result = CampsAnalysis.Run(network, CampsOptions.Like(search) with { KeepsChances = true }, run);
        var leading = new JsonObject
        {
            ["verdict"] = result.Leading.Kind.Name(),
            ["frustration"] = result.Leading.Frustration,
        };
        leading.And(ResultJson.Blocks(result.Network, result.Leading.Partition));
        leading["firmness"] = ResultJson.Firmness(result.Network, result.Leading.Firmness);
        if (IsFollowed(result.Answer))
        {
            leading["chances"] = Chances(network, result.Leading);
            leading["unattached"] = ResultJson.Texts(result.Unattached.Select(node => network.Labels[node]));
            leading["factions"] = Factions(result) is { } finer ? ResultJson.Partition(network, finer) : null;
        }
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
            ["unlinked"] = ResultJson.Texts(network.Labels.Where((_, node) => network.Degree(node) == 0)),
            ["namesakes"] = ResultJson.Texts(network.Labels.Intersect(network.Reading!.Namesakes.Keys)),
        };
        return new() { ["camps"] = camps };
    }

    private static bool IsFollowed(CampAnswer answer) => answer is CampAnswer.Camps or CampAnswer.Leanings;

    /// <summary>The groups of the best finer reading, unless they add nothing to two camps.</summary>
    private static Partition? Factions(CampsResult result) =>
        result
            .Readings.Where(reading => reading.Partition.BlockCount > result.Leading.Partition.BlockCount)
            .Where(reading => reading.Evidence > (result.Strong?.Evidence ?? 0) + VerdictRule.Decisive)
            .MaxBy(reading => reading.Evidence)
            ?.Partition;

    private static JsonNode Chances(SignedNetwork network, CampReading camps) =>
        StreamedJson.Part(writer =>
        {
            writer.WriteStartObject();
            foreach (var (node, doubts) in TornNodes.Doubts(network, camps.Partition).Index())
            {
                if (camps.Chances[node] is not { } sampled)
                    continue;
                double[] chances = [.. sampled.Zip(doubts, (chance, doubt) => Math.Max(chance, doubt))];
                double total = chances.Sum();
                writer.WriteStartArray(network.Labels[node]);
                foreach (double chance in chances)
                    writer.WriteNumberValue(chance < Step.LeastChance ? 0 : (float)(chance / total));
                writer.WriteEndArray();
            }
            writer.WriteEndObject();
        });

    private static HashSet<string> Labels(JsonNode json) => [.. json.AsArray().Select(label => $"{label}")];

    private List<Member> ReadMembers(JsonNode leading)
    {
        var unattached = Labels(TaskResult.Need(leading, "unattached"));
        var members = new List<Member>();
        foreach (var (label, stored) in TaskResult.Need(leading, "chances").AsObject())
        {
            double[] own = [.. stored?.AsArray().Select(chance => (double?)chance ?? 0) ?? []];
            int camp = (int)TaskResult.Need(Partition, label) - 1;
            if (own.Length != LeadingCount || camp < 0 || camp >= LeadingCount)
                throw new FormatException($"The camps of {label} are not those of the network.");
            double firmness = (double)TaskResult.Need(Firmness, label);
            members.Add(
                new(label, camp, firmness, own)
                {
                    IsUnattached = unattached.Contains(label),
                    Faction = (int?)leading["factions"]?[label],
                }
            );
        }
        return members;
    }

    private static CampVerdict Kind(JsonNode json) =>
        Enum.Parse<CampVerdict>((string)TaskResult.Need(json, "verdict")!, ignoreCase: true);
}
