using Heider.Analyses;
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
        result.Accept(new Choice())
        ?? throw new NotSupportedException($"{result.GetType().Name} has no groups to export.");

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

    /// <summary>Null for a result without groups.</summary>
    private sealed class Choice : IResultVisitor<ExportedGraph?>
    {
        public ExportedGraph? Visit(Assessment result) =>
            result.Camps is { } camps
                ? new(result.Network, result.Fit.Partition, camps.Leading)
                : new(result.Network, result.Fit.Partition) { Firmness = result.Fit.Firmness };

        public ExportedGraph? Visit(CampsResult result) =>
            new(result.Network, result.Reading.Partition, result.Leading);

        public ExportedGraph? Visit(Comparison result) => Visit(result.Assessment);

        public ExportedGraph? Visit(FrustrationResult result) =>
            new(result.Network, result.Partition) { Pattern = result.Pattern };

        public ExportedGraph? Visit(MeasuresResult result) => null;

        public ExportedGraph? Visit(ModularityResult result) => new(result.Network, result.Partition);

        public ExportedGraph? Visit(NetworkInfo result) => null;

        public ExportedGraph? Visit(PredictResult result) => null;

        public ExportedGraph? Visit(ScoreResult result) => new(result.Network, result.Fit.Partition);

        public ExportedGraph? Visit(TestResult result) => null;

        public ExportedGraph? Visit(TiesResult result) => null;
    }
}
