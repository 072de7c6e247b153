using Heider.Analyses;
using Heider.Core;
using Heider.Reading;

namespace Heider;

/// <summary>
/// The analyses. A call that is cancelled or runs out of time returns the best result so far, and says so in its
/// <c>End</c>.
/// </summary>
public static class Balance
{
    /// <summary>
    /// Weighs the evidence in the signs for two camps, for more, and for groups of any kind, against chance, and checks
    /// on hidden signs that camps are more than unequal nodes.
    /// </summary>
    /// <exception cref="InputException">An option is impossible for this network.</exception>
    public static CampsResult Camps(
        this SignedNetwork network,
        CampsOptions? options = null,
        IProgress<SearchProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(network);
        options ??= new();
        InputException.ThrowIf(
            options.Directed && !network.IsDirected,
            $"The network has no direction. Read it with {AnalysisOption.Directed}."
        );
        var signs = options.Directed ? network.WithoutWeights() : network.ForSignsAlone();
        return CampsAnalysis.Run(signs, options, new(options, progress, cancellationToken));
    }

    /// <summary>
    /// Predicts the signs of ties by whichever model of <see cref="Camps"/> does best on hidden signs. In a directed
    /// network the arc that goes back counts too.
    /// </summary>
    /// <exception cref="InputException">The network has no links, or a pair joins a node to itself.</exception>
    public static PredictResult Predict(
        this SignedNetwork network,
        PredictOptions? options = null,
        IProgress<SearchProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(network);
        options ??= new();
        return PredictAnalysis.Run(network.WithoutWeights(), options, new(options, progress, cancellationToken));
    }

    /// <summary>Fits the signed stochastic block model and judges the balance of its blocks.</summary>
    /// <exception cref="InputException">An option is impossible for this network.</exception>
    public static Assessment Assess(
        this SignedNetwork network,
        AssessOptions? options = null,
        IProgress<SearchProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(network);
        options ??= new();
        return AssessAnalysis.Run(network.ForSignsAlone(), options, new(options, progress, cancellationToken));
    }

    /// <summary>Judges a partition that you bring.</summary>
    /// <exception cref="InputException">The partition has another number of nodes.</exception>
    public static BlockFit Score(this SignedNetwork network, Partition partition, BlockModel model = BlockModel.Plain)
    {
        ArgumentNullException.ThrowIfNull(network);
        ArgumentNullException.ThrowIfNull(partition);
        return new(network, partition, model);
    }

    /// <summary>Scores your own groups by the block model, frustration and modularity at once.</summary>
    /// <param name="network">The links.</param>
    /// <param name="groups">The name of each node's group, in the order of <see cref="SignedNetwork.Labels"/>.</param>
    /// <param name="options">Which models to score by.</param>
    /// <exception cref="InputException">
    /// There is another number of groups than of nodes, or an option is impossible.
    /// </exception>
    public static ScoreResult Judge(
        this SignedNetwork network,
        IReadOnlyList<string> groups,
        ScoreOptions? options = null
    )
    {
        ArgumentNullException.ThrowIfNull(network);
        ArgumentNullException.ThrowIfNull(groups);
        return ScoreAnalysis.Run(network, groups, options ?? new());
    }

    /// <summary>
    /// Sets a result's groups against known ones. The copy that is returned has <see cref="AnalysisResult.Known"/>,
    /// which its text, JSON and report then show. Cost: O(N log N).
    /// </summary>
    /// <exception cref="InputException">The known groups are of another number of nodes.</exception>
    /// <exception cref="NotSupportedException">The result is of an analysis that finds no groups.</exception>
    public static TResult Against<TResult>(this TResult result, KnownGroups known)
        where TResult : AnalysisResult
    {
        ArgumentNullException.ThrowIfNull(result);
        ArgumentNullException.ThrowIfNull(known);
        return (TResult)result.With(KnownAnalysis.Run(result, known));
    }

    /// <summary>
    /// Lists the ties of a network that was built from observations, with their strengths and p-values.
    /// </summary>
    /// <exception cref="InputException">The network was not read from observations or correlations.</exception>
    public static TiesResult TestedTies(this SignedNetwork network)
    {
        ArgumentNullException.ThrowIfNull(network);
        var tests = network.Reading?.Tests
            ?? throw new InputException(
                $"There is nothing to test. Say what the table holds with {ReadOption.From}, "
                    + $"or for correlations give {ReadOption.Observations}."
            );
        return new(network, tests);
    }

    /// <summary>Describes a network's size, components and degrees. Cost: O(N log N + L).</summary>
    public static NetworkInfo Info(this SignedNetwork network)
    {
        ArgumentNullException.ThrowIfNull(network);
        return new(network);
    }

    /// <summary>
    /// Runs the block model, frustration and modularity, and scores each one's partition by every measure.
    /// </summary>
    /// <exception cref="InputException">An option is impossible.</exception>
    public static Comparison Compare(
        this SignedNetwork network,
        CompareOptions? options = null,
        IProgress<SearchProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(network);
        options ??= new();
        return CompareAnalysis.Run(network.ForSignsAlone(), options, new(options, progress, cancellationToken));
    }

    /// <summary>
    /// Searches for the partition with the least F or G(α), and bounds how low it could be. The Heider.Exact package
    /// proves it.
    /// </summary>
    /// <exception cref="InputException">An option is impossible for this network.</exception>
    public static FrustrationResult Frustration(
        this SignedNetwork network,
        FrustrationOptions? options = null,
        IProgress<SearchProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(network);
        options ??= new();
        return FrustrationAnalysis.Run(network, options, new(options, progress, cancellationToken));
    }

    /// <summary>Searches for the partition with the greatest signed modularity.</summary>
    /// <exception cref="InputException">The null model is not one for modularity.</exception>
    public static ModularityResult Modularity(
        this SignedNetwork network,
        ModularityOptions? options = null,
        IProgress<SearchProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(network);
        options ??= new();
        return ModularityAnalysis.Run(network, options, new(options, progress, cancellationToken));
    }

    /// <summary>Computes the standard indices of balance, and each node's local balance and centralities.</summary>
    /// <exception cref="InputException">An option is impossible.</exception>
    public static MeasuresResult Measures(
        this SignedNetwork network,
        MeasuresOptions? options = null,
        IProgress<SearchProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(network);
        options ??= new();
        return MeasuresAnalysis.Run(network, options, new(options, progress, cancellationToken));
    }

    /// <summary>Compares the least F and the triangles with those of random networks from a null model.</summary>
    /// <exception cref="InputException">An option is impossible.</exception>
    public static TestResult Test(
        this SignedNetwork network,
        TestOptions? options = null,
        IProgress<SearchProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(network);
        options ??= new();
        return TestAnalysis.Run(network.ForSignsAlone(), options, new(options, progress, cancellationToken));
    }
}
