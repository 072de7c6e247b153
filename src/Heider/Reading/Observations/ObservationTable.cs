namespace Heider.Reading;

/// <summary>Observations of some nodes, whatever file they came from.</summary>
/// <param name="Labels">Distinct, one for each node.</param>
/// <param name="Count">The number of motions, events or times.</param>
/// <param name="Values">
/// Node by node. A vote is 1, −1 or NaN, a membership 1 or 0, and a series' value any finite number or NaN for a gap.
/// </param>
internal sealed record ObservationTable(IReadOnlyList<string> Labels, int Count, double[] Values)
{
    public int Nodes => Labels.Count;

    public Span<double> Row(int node) => Values.AsSpan(node * Count, Count);
}
