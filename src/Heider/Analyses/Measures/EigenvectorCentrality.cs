using Heider.Core;
using Heider.Search;

namespace Heider.Analyses;

/// <summary>Keeps the greatest eigenpair among the components, and how near the next eigenvalue comes.</summary>
internal sealed class EigenvectorCentrality(int nodeCount)
{
    // Eigenvalues that are closer than this, as a share of the greater, count as one.
    private const double Repeated = 1e-9;
    private const double WorstError = 1e-3;
    private const string Unsettled =
        $"{MeasuresPlan.LeftOut}: the greatest eigenvalues lie too close to tell apart at this effort.";
    private const string LargerNegative =
        "A negative eigenvalue is greater in magnitude here. signnet takes that one, and so gives other values.";

    private (Eigenpair Pair, int[] Nodes)? greatest;
    private double second = double.NegativeInfinity;

    // How high the eigenvalues that did not converge may be.
    private double unsettled = double.NegativeInfinity;

    public void Add(int[] nodes, Spectrum spectrum)
    {
        unsettled = Math.Max(unsettled, spectrum.RestCeiling);
        foreach (var pair in spectrum.Pairs.Take(2))
        {
            if (greatest is { } held && held.Pair.Value >= pair.Value)
            {
                second = Math.Max(second, pair.Value);
                continue;
            }
            second = greatest?.Pair.Value ?? second;
            greatest = (pair, nodes);
        }
    }

    /// <summary>Whether some eigenvalue is further below 0 than the greatest is above it.</summary>
    /// <param name="spectra">Those of the components.</param>
    /// <param name="run">The clock.</param>
    public bool HasLargerNegative(IEnumerable<Spectrum> spectra, SearchRun run) =>
        greatest is { Pair.Value: var top }
        && spectra.Any(spectrum => spectrum.ReachesBelow(-top * (1 + Repeated), run));

    public NodeMeasure Result(bool hasLargerNegative)
    {
        if (greatest is not var (pair, nodes))
            return NodeMeasure.Missing(nodeCount, double.IsFinite(unsettled) ? Unsettled : MeasuresPlan.NoLinks);
        if (pair.Value - second <= Repeated * pair.Value)
            return NodeMeasure.Missing(nodeCount, "Undefined: the greatest eigenvalue is repeated.");

        // The angle to the true vector is at most the residual over the gap (Davis and Kahan).
        double largest = pair.Vector.Max(Math.Abs);
        double gap = pair.Value - Math.Max(second, unsettled);
        double error = 2 * pair.Residual / gap / largest;
        if (gap <= 0 || error > WorstError)
            return NodeMeasure.Missing(nodeCount, Unsettled);

        // Entries of both signs may tie for the greatest magnitude, and rounding must not choose among them.
        double[] extremes = Array.FindAll(pair.Vector, entry => Math.Abs(entry) >= largest * (1 - 1e-9 - error));
        double scale = Math.CopySign(largest, extremes[0]);
        var values = new double?[nodeCount];
        Array.Fill(values, 0);
        foreach (var (node, entry) in nodes.Zip(pair.Vector))
            values[node] = entry == 0 ? 0 : entry / scale;

        var remarks = new List<string>();
        if (Array.Exists(extremes, entry => entry * scale < 0))
            remarks.Add("Both signs reach the greatest magnitude; the first such node is taken as positive.");
        if (hasLargerNegative)
            remarks.Add(LargerNegative);
        if (nodes.Length < nodeCount)
            remarks.Add($"0 for {Wording.Count(nodeCount - nodes.Length, "node")} outside the leading component.");
        bool estimated = error > MeasuresPlan.Exact;
        if (estimated)
            remarks.Add("Estimates, since the next eigenvalue is close. The error is a bound.");
        return new(values, remarks.Count > 0 ? string.Join(' ', remarks) : null, estimated ? error : null);
    }
}
