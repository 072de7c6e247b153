using Heider.Core;
using Heider.Models;

namespace Heider.Search;

/// <summary>The greatest eigenpairs of a matrix, or all of them, and what they tell of its exponential.</summary>
internal sealed class Spectrum
{
    private const int MostPairs = 12;
    private const int StepsForLowerPairs = 300;

    // An eigenvalue this far below the greatest is lost in the rounding of the exponential.
    private const double NegligibleGap = 56;

    // For each pair, exp(λ − the greatest λ).
    private readonly double[] weights;

    // A bound on the error of each row's length in exp((A − the greatest λ) / 2).
    private readonly double noise;

    private Spectrum(LinkMatrix matrix, List<Eigenpair> pairs, Eigenpair? next)
    {
        Matrix = matrix;
        Pairs = pairs;
        Next = next;
        Ceiling = pairs.Count > 0 ? pairs[0].Value : RestCeiling;
        weights = [.. pairs.Select(pair => Math.Exp(pair.Value - Ceiling))];
        noise = Vectors.Norm([.. pairs.Select((pair, at) => pair.Residual * Math.Sqrt(weights[at]))]);
    }

    public LinkMatrix Matrix { get; }

    /// <summary>The pairs that have converged, by falling eigenvalue.</summary>
    public List<Eigenpair> Pairs { get; }

    /// <summary>A rough figure for the pair after those; null if there is none.</summary>
    public Eigenpair? Next { get; }

    /// <summary>The greatest eigenvalue, or a little more.</summary>
    public double Ceiling { get; }

    /// <summary>The same for the eigenvalues that are not among the pairs.</summary>
    public double RestCeiling => Next is null ? double.NegativeInfinity : Next.Value + Next.Residual;

    /// <summary>The logarithm of what the pairs add to tr exp(A).</summary>
    public double LogTrace => Ceiling + Math.Log(weights.Sum());

    /// <summary>A bound on the relative error of taking that for the whole trace.</summary>
    public double TraceError => noise + (Matrix.Size - Pairs.Count) * Math.Exp(RestCeiling - LogTrace);

    public static Spectrum Dense(LinkMatrix matrix) => new(matrix, DenseEigen.Of(matrix.ToDense()), null);

    /// <summary>
    /// Finds one pair at a time, each from a new start, so that a repeated eigenvalue is found each time.
    /// </summary>
    public static Spectrum Sparse(LinkMatrix matrix, int mostSteps, Rng rng, SearchRun run)
    {
        List<Eigenpair> pairs = [];
        int mostPairs = Math.Min(MostPairs, matrix.Size - 1);
        double Gap(Eigenpair pair) => pairs.Count == 0 ? 0 : pairs[0].Value - pair.Value;

        // A lower pair weighs less in the exponential, and needs fewer digits.
        double Tolerance(Eigenpair pair) =>
            Math.Min(1e-6, 1e-14 * (pairs.FirstOrDefault() ?? pair).Value * Math.Exp(Gap(pair) / 2));

        bool IsEnough(int steps, Eigenpair pair)
        {
            bool mayBeGreatest = pairs.Count < 2 && Gap(pair) < 100 * pair.Residual;
            return pair.Residual <= Tolerance(pair) || steps >= (mayBeGreatest ? mostSteps : StepsForLowerPairs);
        }

        while (true)
        {
            var known = pairs.ConvertAll(pair => pair.Vector);
            var found = new GreatestEigenpair(matrix.Multiply, matrix.Size, known, rng).Find(IsEnough, run);
            bool converged = found.Residual <= 1000 * Tolerance(found);
            if (!converged || pairs.Count == mostPairs || Gap(found) > NegligibleGap)
                return new(matrix, pairs, found);
            pairs.Add(found);
        }
    }

    /// <summary>
    /// Whether an eigenvalue lies below this. Without all the pairs, one that only just does may be missed.
    /// </summary>
    public bool ReachesBelow(double level, SearchRun run)
    {
        if (Next is null)
            return Pairs[^1].Value < level;
        void Negated(double[] vector, double[] product)
        {
            Matrix.Multiply(vector, product);
            Vectors.Combine(product, -1, product, 0, product);
        }

        // The value only rises, and once the residual is small beside the gap it will not close it.
        bool IsEnough(int steps, Eigenpair pair) =>
            pair.Value > -level || 1000 * pair.Residual < -level - pair.Value || steps >= StepsForLowerPairs;
        return new GreatestEigenpair(Negated, Matrix.Size, [], new(0)).Find(IsEnough, run).Value > -level;
    }

    /// <summary>
    /// The logarithm of what the pairs add to exp(A)ᵢᵢ, and a bound on the relative error of stopping there.
    /// </summary>
    public (double Log, double Error) Diagonal(int row)
    {
        double sum = 0;
        for (int at = 0; at < weights.Length; at++)
            sum += weights[at] * Pairs[at].Vector[row] * Pairs[at].Vector[row];
        double error = noise * (2 * Math.Sqrt(sum) + noise) + Math.Exp(RestCeiling - Ceiling);
        return (Ceiling + Math.Log(sum), sum > 0 ? error / sum : double.PositiveInfinity);
    }

    /// <summary>ln exp(A)ᵢᵢ in full, at the cost of some twenty products; NaN if the run is cut short.</summary>
    public double LogDiagonalInFull(int row, SearchRun run)
    {
        var unit = new double[Matrix.Size];
        unit[row] = 1;
        return LanczosQuadrature.LogExp(Matrix.Multiply, unit, Ceiling, run);
    }

    /// <summary>
    /// The logarithm of one unbiased estimate of tr exp(A): the pairs' part, and Hutchinson's random probe of the rest.
    /// </summary>
    public double LogTraceSample(Rng rng, SearchRun run)
    {
        var probe = new double[Matrix.Size];
        for (int i = 0; i < probe.Length; i++)
            probe[i] = 2 * rng.Next(2) - 1;
        var known = Pairs.ConvertAll(pair => pair.Vector);
        Vectors.ProjectOut(probe, known);
        var deflated = Vectors.Deflated(Matrix.Multiply, known);
        double rest = LanczosQuadrature.LogExp(deflated, probe, Math.Max(RestCeiling, 0), run);
        return LogSum([LogTrace, rest]);
    }

    /// <summary>ln Σ exp, without overflow. It is NaN if any term is.</summary>
    public static double LogSum(double[] logs)
    {
        double greatest = logs.Max();
        return greatest + Math.Log(logs.Sum(log => Math.Exp(log - greatest)));
    }
}
