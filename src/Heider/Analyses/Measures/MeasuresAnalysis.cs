using Heider.Core;
using Heider.Models;
using Heider.Search;

namespace Heider.Analyses;

/// <summary>
/// Computes the standard indices. The spectral ones are taken a component at a time, which loses nothing.
/// </summary>
internal static class MeasuresAnalysis
{
    public static MeasuresResult Run(SignedNetwork network, MeasuresOptions options, SearchRun run) =>
        Run(network, new MeasuresPlan(network, options), run);

    public static MeasuresResult Run(SignedNetwork network, MeasuresPlan plan, SearchRun run)
    {
        // The cheap ones come first, so that a time limit spares them.
        var signs = network.SignsOnly;
        var triangles = TriangleShare(signs, run.Finishing());
        var triples = network.IsDirected ? TransitiveTriples.Count(network, run.Finishing()) : null;
        var pn = Pn(signs);
        var frustration = FrustrationIndex(signs, plan.Options, run.Share(0.4));

        int[][] components = signs.Components().Members();
        var matrices = Array.ConvertAll(components, nodes => LinkMatrix.OfComponent(signs, nodes));
        run.Report("Finding the algebraic conflict", 0);
        var conflict = AlgebraicConflict.Of(matrices[0], WhichComponent(components), plan, run.Share(0.4));
        var (walks, eigenvector) = Spectral(signs.NodeCount, components, matrices, plan, run.Share(1));
        var (walkIndex, logWalks) = walks.Index();

        var result = new MeasuresResult(network, plan.Options)
        {
            Triangles = triangles,
            Walks = walkIndex,
            LogWalks = logWalks,
            FrustrationIndex = frustration,
            AlgebraicConflict = conflict,
            TransitiveTriples = triples,
            ArcDegrees = ArcDegrees.Of(network),
            LocalBalance = walks.Local(),
            Pn = pn,
            Eigenvector = eigenvector,
            End = run.End,
        };
        if (network.IsDirected)
            result.Notes.Add("Only transitive triples and arc counts use direction. The rest take one sign per pair.");
        if (network.IsWeighted)
            result.Notes.Add("The measures use the signs, and not the weights.");
        return result;
    }

    private static Measure TriangleShare(SignedNetwork network, SearchRun run)
    {
        long[] census = Triangles.Census(network, run: run);
        if (census.Length == 0)
            return new(null, MeasuresPlan.Stopped);
        if (census.Sum() == 0)
            return new(null, "Undefined: there are no triangles.");
        return new((double)(census[0] + census[2]) / census.Sum());
    }

    private static Measure FrustrationIndex(SignedNetwork network, MeasuresOptions options, SearchRun run)
    {
        if (network.LinkCount == 0)
            return new(null, MeasuresPlan.NoLinks);
        var least = new FrustrationProblem(network, options, run, mostBlocks: 2).Solve();
        double value = 1 - 2 * least.Value / network.LinkCount;
        if (least.Proved)
            return new(value);
        string remark = Invariant($"An estimate: the least F is between {least.LowerBound} and {least.Value}, ")
            + "so the index may be higher by as much as the error, but not lower.";
        return new(value, remark, 2 * (least.Value - least.LowerBound) / network.LinkCount);
    }

    private static NodeMeasure Pn(SignedNetwork network)
    {
        int size = network.NodeCount;
        if (size < 2)
            return NodeMeasure.Missing(size, "Undefined: it needs two nodes.");
        var matrix = LinkMatrix.Of(network, negativeEntry: -2);
        void Multiply(double[] vector, double[] product)
        {
            matrix.Multiply(vector, product);
            Vectors.Combine(product, 1, vector, -1 / (2.0 * size - 2), product);
        }

        // The matrix is positive definite unless all pairs are hostile and yet balanced, which only one pair can be.
        bool singular = size == 2 && network.NegativeCount == 1;
        if (singular || ConjugateGradients.Solve(Multiply, [.. Enumerable.Repeat(1.0, size)]) is not { } solution)
            return NodeMeasure.Missing(size, "Undefined: its system of equations is singular.");
        return new(Array.ConvertAll(solution, value => (double?)value));
    }

    private static string? WhichComponent(int[][] components)
    {
        if (components.Length == 1)
            return null;
        int size = components[0].Length;
        string which = components[1].Length == size ? "the first of the largest components" : "the largest component";
        return $"Taken on {which}, with {Wording.Count(size, "node")}.";
    }

    private static (WalkBalance, NodeMeasure) Spectral(
        int nodeCount,
        int[][] components,
        LinkMatrix[] matrices,
        MeasuresPlan plan,
        SearchRun run
    )
    {
        var walks = new WalkBalance(nodeCount, plan, run);
        var centrality = new EigenvectorCentrality(nodeCount);
        bool[] balanced = Array.ConvertAll(matrices, matrix => matrix.IsBalanced());
        bool allBalanced = !balanced.Contains(false);
        bool allSpectra = true;
        var unbalanced = new List<Spectrum>();
        foreach (var (at, nodes) in components.Index())
        {
            if (nodes.Length == 1)
            {
                walks.AddBalanced(nodes, null);
                continue;
            }
            run.Report("Finding the eigenvalues", (double)at / components.Length);
            if (Spectra(matrices[at], balanced[at], plan, run) is not [var signed, ..] spectra)
            {
                allSpectra = false;
                walks.AddUnknown();
                continue;
            }
            centrality.Add(nodes, signed);
            if (balanced[at])
            {
                walks.AddBalanced(nodes, allBalanced ? null : signed);
                continue;
            }
            walks.Add(nodes, signed, spectra[1]);
            unbalanced.Add(signed);
        }
        if (!allSpectra)
            return (walks, NodeMeasure.Missing(nodeCount, MeasuresPlan.Stopped));

        // In a balanced component no eigenvalue is greater in magnitude than the greatest.
        return (walks, centrality.Result(plan.Options.PerNode && centrality.HasLargerNegative(unbalanced, run)));
    }

    /// <summary>Of A and, unless balance makes it the same, of P + M. Empty if the run is cut short.</summary>
    private static Spectrum[] Spectra(LinkMatrix signed, bool balanced, MeasuresPlan plan, SearchRun run)
    {
        if (run.ShouldStop())
            return [];
        LinkMatrix[] matrices = balanced ? [signed] : [signed, signed.Unsigned];
        var spectra = new Spectrum[matrices.Length];
        void Find(int at) =>
            spectra[at] = plan.IsDense(signed.Size)
                ? Spectrum.Dense(matrices[at])
                : Spectrum.Sparse(matrices[at], plan.MostSteps, new(plan.Options.Seed), run);
        run.For(matrices.Length, Find, worthSharing: signed.Size > 100);
        return run.End == SearchEnd.Completed ? spectra : [];
    }
}
