using Heider.Analyses;
using Heider.Core;

namespace Heider;

/// <summary>Proofs of least frustration. They need the native OR-Tools library.</summary>
public static class ExactBalance
{
    /// <summary>
    /// Finds the least F or G(α) and proves it, which can take exponential time. At the time limit or on cancellation
    /// the result holds the best partition and the best bound so far.
    /// </summary>
    /// <exception cref="InputException">An option is impossible, or the solver's library cannot be loaded.</exception>
    public static FrustrationResult ProveFrustration(
        this SignedNetwork network,
        FrustrationOptions? options = null,
        IProgress<SearchProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(network);
        options ??= new();
        var run = new SearchRun(options, progress, cancellationToken);
        CheckSolver();
        return FrustrationAnalysis.Run(network, options, run, problem => new Proof(problem).Run());
    }

    private static void CheckSolver()
    {
        try
        {
            NativeSolver.Check();
        }
        catch (Exception missing)
            when (missing
                    is TypeInitializationException
                        or DllNotFoundException
                        or FileNotFoundException
                        or FileLoadException
                        or BadImageFormatException
            )
        {
            throw new InputException(
                $"{AnalysisOption.Exact} needs the OR-Tools solver, whose library cannot be loaded here. "
                    + $"Pack and install Heider on this machine, or leave out {AnalysisOption.Exact} "
                    + "to get a value and a lower bound.",
                missing
            );
        }
    }
}
