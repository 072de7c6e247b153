using Heider.Models;

namespace Heider.Analyses;

/// <summary>Each measure of balance on the data, beside its values on the samples.</summary>
internal sealed class NullComparison(BalanceMeasures observed, IReadOnlyList<BalanceMeasures> samples)
{
    public int Samples => samples.Count;

    public NullStatistic Frustration => Compare(measures => measures.Frustration, lowerIsBalanced: true);

    public NullStatistic StrongTriangles => Compare(measures => measures.StrongShare);

    public NullStatistic WeakTriangles => Compare(measures => measures.WeakShare);

    public NullStatistic[] Census =>
        [.. Triangles.Kinds.Select((_, kind) => Compare(measures => measures.Count(kind)))];

    private NullStatistic Compare(Func<BalanceMeasures, double?> measure, bool lowerIsBalanced = false) =>
        new(measure(observed), [.. samples.Select(measure)], lowerIsBalanced);
}
