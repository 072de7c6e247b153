using MathNet.Numerics.LinearAlgebra;

namespace Heider.Models;

/// <summary>
/// Lets the sign of the arc that goes back bear on a prediction: a logistic regression on the model's log-odds and on
/// that sign, fitted to hidden arcs.
/// </summary>
internal sealed class ReturnedArcs
{
    // Normal priors around "change nothing", which hold a small network's fit in check.
    private static readonly double[] PriorMeans = [0, 1, 0, 0];
    private static readonly double[] PriorDeviations = [0.5, 0.2, 2, 2];
    private const int NewtonSteps = 12;
    private const double LeastChance = 1e-5;
    private readonly Dictionary<(int Source, int Target), bool> isNegative;
    private readonly Vector<double> weights = Vector<double>.Build.DenseOfArray(PriorMeans);

    public ReturnedArcs(Arcs arcs, SignedTie[] hidden, float[] chances)
    {
        isNegative = arcs.All.ToDictionary(arc => (arc.Source, arc.Target), arc => arc.IsNegative);
        double[][] rows = [.. hidden.Select((arc, at) => Covariates(arc, chances[at]))];
        for (int step = 0; step < NewtonSteps; step++)
        {
            var slope = Vector<double>.Build.Dense(4, i =>
                (PriorMeans[i] - weights[i]) / Math.Pow(PriorDeviations[i], 2)
            );
            var curvature = Matrix<double>.Build.DenseDiagonal(4, 4, i => 1 / Math.Pow(PriorDeviations[i], 2));
            for (int at = 0; at < rows.Length; at++)
                AddRow(rows[at], hidden[at].IsNegative, slope, curvature);

            // A long step can overshoot where the signs are nearly certain.
            var change = curvature.Solve(slope);
            weights += change / Math.Max(1, change.InfinityNorm());
        }
    }

    public float[] Adjust(SignedTie[] arcs, float[] chances) =>
        [.. arcs.Select((arc, at) => (float)Chance(Covariates(arc, chances[at])))];

    private void AddRow(double[] row, bool negative, Vector<double> slope, Matrix<double> curvature)
    {
        double chance = Chance(row);
        for (int i = 0; i < row.Length; i++)
        {
            slope[i] += row[i] * ((negative ? 1 : 0) - chance);
            for (int j = 0; j < row.Length; j++)
                curvature[i, j] += row[i] * row[j] * chance * (1 - chance);
        }
    }

    private double[] Covariates(SignedTie arc, float chance)
    {
        double kept = Math.Clamp(chance, LeastChance, 1 - LeastChance);
        bool isReturned = isNegative.TryGetValue((arc.Target, arc.Source), out bool negative);
        return [1, Math.Log(kept / (1 - kept)), isReturned && !negative ? 1 : 0, isReturned && negative ? 1 : 0];
    }

    private double Chance(double[] row)
    {
        double logit = 0;
        for (int i = 0; i < row.Length; i++)
            logit += weights[i] * row[i];
        return 1 / (1 + Math.Exp(-logit));
    }
}
