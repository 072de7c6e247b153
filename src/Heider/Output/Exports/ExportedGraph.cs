using Heider.Core;
using Heider.Models;

namespace Heider.Output;

/// <summary>What a graph file holds of a result, whatever its format.</summary>
/// <param name="Network">The links.</param>
/// <param name="Blocks">The result's own partition, by which each link agrees or is misplaced.</param>
/// <param name="Camps">The leading camps, if the result has any.</param>
internal sealed record ExportedGraph(SignedNetwork Network, Partition Blocks, CampReading? Camps = null)
{
    /// <summary>The wanted signs, where they are not the traditional ones.</summary>
    public BlockPattern? Pattern { get; private init; }

    public string Direction => Network.IsDirected ? "directed" : "undirected";

    /// <summary>Of each node in its camp, or without camps in its block; empty if that is not known.</summary>
    private IReadOnlyList<double> Firmness { get; init; } = Camps?.Firmness ?? [];

    public static ExportedGraph Of(AnalysisResult result) =>
        result switch
        {
            Assessment { Camps: null, Fit: var fit } => new(result.Network, fit.Partition) { Firmness = fit.Firmness },
            Assessment assessment => new(result.Network, assessment.Fit.Partition, assessment.Camps.Leading),
            CampsResult camps => new(result.Network, camps.Reading.Partition, camps.Leading),
            Comparison comparison => Of(comparison.Assessment),
            FrustrationResult least => new(result.Network, least.Partition) { Pattern = least.Pattern },
            ModularityResult modularity => new(result.Network, modularity.Partition),
            ScoreResult score => new(result.Network, score.Fit.Partition),
            _ => throw new NotSupportedException($"{result.GetType().Name} has no groups to export."),
        };

    public string Status(Tie tie) => Misplaced.Includes(tie, Blocks, Pattern) ? "misplaced" : "agrees";

    /// <param name="notes">Gets a sentence for each attribute that is renamed.</param>
    public List<(string Id, NodeAttribute Attribute)> NodeAttributes(List<string> notes)
    {
        string FirmnessOf(int node) => Invariant($"{ConfidenceWords.Rounded(Firmness[node])}");
        List<NodeAttribute> found = [new("block", AttributeType.Whole, node => Invariant($"{Blocks.BlockOf(node)}"))];
        if (Camps is { } camps)
            found.Add(new("camp", AttributeType.Whole, node => Invariant($"{camps.Partition.BlockOf(node)}")));
        if (Firmness.Count > 0)
            found.Add(new("firmness", AttributeType.Real, FirmnessOf));
        return ExportedAttributes.Of(Network, found, notes);
    }
}
