using System.Text.Json.Nodes;
using Heider.Core;
using Heider.Output;
using Heider.Reading;

namespace Heider.Batches;

/// <summary>Something that a batch keeps of each node, by its label: its identity, or its known group.</summary>
internal sealed class StoredNodes
{
    // The attributes that a reader takes for the labels.
    private static readonly string[] LabelNames = ["name", "label"];

    public StoredNodes(JsonNode json)
    {
        foreach (var (label, value) in json.AsObject())
            Values[label] = (string?)value ?? throw new FormatException($"No value for {label}.");
    }

    public Dictionary<string, string> Values { get; } = [];

    public static JsonObject Known(SignedNetwork network, string source)
    {
        var known = network.Known(source);
        return ToJson(network, known.GroupOf).And(TaskResult.NotesToJson(known.Notes));
    }

    /// <summary>
    /// Names each node by these attributes, as in "Nelson, B. (FL)". One that has none keeps its label.
    /// </summary>
    public static JsonObject Ids(SignedNetwork network, IReadOnlyList<string> names)
    {
        var attributes = names.Select(name => Attribute(network, name)).ToList();
        var ids = new string[network.NodeCount];
        int lacking = 0;
        for (int node = 0; node < ids.Length; node++)
        {
            var values = attributes
                .Select(value => value(node)?.Trim() ?? "")
                .Where(value => value.Length > 0)
                .ToList();
            lacking += values.Count == 0 ? 1 : 0;
            ids[node] = values switch
            {
                [] => network.Labels[node],
                [var only] => only,
                _ => $"{values[0]} ({string.Join(", ", values[1..])})",
            };
        }

        var option = BatchSettings.Option("id");
        if (ids.CountBy(id => id).FirstOrDefault(id => id.Value > 1) is { Key: { } shared, Value: var count })
        {
            throw new InputException(
                $"{option} gives {count} nodes the identity {Wording.Quote(shared)}. "
                    + $"Repeat it with more attributes, such as 'name' for the label, until every node differs."
            );
        }
        string[] notes =
            lacking == 0 ? [] : [$"{Wording.Count(lacking, "node")} without a value for {option}, followed by label."];
        return ToJson(network, node => ids[node]).And(TaskResult.NotesToJson(notes));
    }

    private static Func<int, string?> Attribute(SignedNetwork network, string name)
    {
        List<string> names = [.. network.NodeAttributes.Select(attribute => attribute.Name)];
        if (KnownSource.Find(name, names) is >= 0 and var at)
            return KnownSource.Spelled(network.NodeAttributes[at]);
        if (LabelNames.Contains(name, StringComparer.OrdinalIgnoreCase))
            return node => network.Reading?.Namesakes.GetValueOrDefault(network.Labels[node]) ?? network.Labels[node];
        throw new InputException(
            $"{BatchSettings.Option("id")} {Wording.Quote(name)} is not an attribute of the nodes. "
                + $"They have {Choices.List([LabelNames[0], .. names])}."
        );
    }

    private static JsonObject ToJson(SignedNetwork network, Func<int, string?> valueOf)
    {
        var values = network.Labels.Select((label, node) => (label, Value: (JsonNode?)valueOf(node)));
        return new() { ["nodes"] = ResultJson.Object(values.Where(node => node.Value is not null)) };
    }
}
