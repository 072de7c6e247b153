using Heider.Core;
using Heider.Reading;

namespace Heider.Output;

/// <summary>The node attributes of a graph file, each with the id by which the file refers to it.</summary>
internal static class ExportedAttributes
{
    /// <summary>The input's attributes, then the result's, which give way where a name is taken.</summary>
    /// <param name="network">It holds the input's attributes.</param>
    /// <param name="found">The result's attributes.</param>
    /// <param name="notes">Gets a sentence for each name that is changed.</param>
    public static List<(string Id, NodeAttribute Attribute)> Of(
        SignedNetwork network,
        List<NodeAttribute> found,
        List<string> notes
    )
    {
        var all = new List<(string, NodeAttribute)>();
        var taken = network.NodeAttributes.Select(attribute => SignColumn.Bare(attribute.Name)).ToHashSet();
        foreach (var (place, attribute) in network.NodeAttributes.Index())
        {
            // The writers give each node a label of their own, which nearly always is this one.
            bool isLabel = attribute.Name == "label";
            if (isLabel && IsSameAsLabels(attribute, network))
                continue;
            string name = isLabel ? FreeName("input_label", taken) : XmlSpelling.Of(attribute.Name);
            if (isLabel)
                notes.Add($"The input's node attribute 'label' is exported as '{name}', as 'label' names each node.");
            all.Add((Invariant($"input{place}"), attribute with { Name = name }));
        }
        foreach (var attribute in found)
        {
            bool isTaken = taken.Contains(attribute.Name);
            string name = isTaken ? FreeName(PartitionFile.OwnPrefix + attribute.Name, taken) : attribute.Name;
            if (isTaken)
                notes.Add($"The input has a node attribute '{attribute.Name}', so Heider's is exported as '{name}'.");
            all.Add((attribute.Name, attribute with { Name = name }));
        }
        return all;
    }

    /// <summary>The ids and values of the attributes that a node has.</summary>
    public static IEnumerable<(string, string)> At(this List<(string Id, NodeAttribute Attribute)> all, int node)
    {
        foreach (var (id, attribute) in all)
        {
            if (attribute.Value(node) is { } value)
                yield return (id, XmlSpelling.Of(value));
        }
    }

    /// <summary>GraphML and GEXF name their types alike, but for whole numbers.</summary>
    public static string TypeName(AttributeType type, string whole) =>
        type switch
        {
            AttributeType.Whole => whole,
            AttributeType.Long => "long",
            AttributeType.Real => "double",
            AttributeType.Boolean => "boolean",
            _ => "string",
        };

    private static bool IsSameAsLabels(NodeAttribute attribute, SignedNetwork network) =>
        network.Labels.Index().All(node => (attribute.Value(node.Index) ?? node.Item) == node.Item);

    private static string FreeName(string wanted, HashSet<string> taken)
    {
        string name = wanted;
        for (int copy = 2; taken.Contains(SignColumn.Bare(name)); copy++)
            name = Invariant($"{wanted}_{copy}");
        return name;
    }
}
