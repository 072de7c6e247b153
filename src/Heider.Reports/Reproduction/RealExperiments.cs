using Heider.Core;

namespace Heider.Reports;

/// <summary>The paper's Table I and its block pictures of real networks.</summary>
internal sealed class RealExperiments(
    List<PaperNetwork> networks,
    Trials trials,
    Func<SignedNetwork, FrustrationOptions, CancellationToken, FrustrationResult> prove
)
{
    private const string WarPrefix = "cow-";
    private static readonly double?[] Alphas = [null, 0.2, 0.8];

    /// <summary>How many proofs of a finished Table I ran out of their own time.</summary>
    public int CutProofs { get; private set; }

    public IEnumerable<PlannedExperiment> Plan()
    {
        if (networks.Count == 0)
            return [];
        var tableOne = new Experiment(
            "table-1",
            "Table I",
            "The proved least frustration, or the range in which it lies. "
                + "The paper's value follows in brackets where it differs.",
            ["Network", "N", "L", "F", "G(0.2)", "G(0.8)"]
        );
        var verdicts = new Experiment(
            "verdicts",
            "Verdicts on the real networks",
            "The block model's verdict, with k and BIC in brackets. The last column is not in the paper: "
                + "the verdict of Heider's camps, with k and the share of the evidence that camps hold.",
            ["Network", "Paper's search", "BIC", "ICL", "Camps"]
        );
        return [new(tableOne, FillTableOne), new(verdicts, FillVerdicts)];
    }

    private static string ProofCell(FrustrationResult proof, double printed)
    {
        string bound = proof.Proved ? "" : Invariant($"{proof.LowerBound} to ");
        string paper = proof.Value == printed ? "" : Invariant($" [{printed}]");
        return Invariant($"{bound}{proof.Value}{paper}");
    }

    private static string VerdictCell(BlockFit fit) =>
        Invariant($"{fit.Verdict.Name()} ({fit.Partition.BlockCount}, {fit.Bic:F0})");

    private static string CampsCell(CampsResult camps) =>
        camps.Share is { } share
            ? Invariant($"{camps.Verdict.Name()} ({camps.Reading.Partition.BlockCount}, {share:F2})")
            : camps.Verdict.Name();

    private static Figure WarFigure(PaperNetwork war, BlockFit fit, string criterion)
    {
        var figure = MatrixFigure.Draw(war.Network, fit.Partition, $"{war.Name}-{criterion.ToLowerInvariant()}");
        string years = war.Name[WarPrefix.Length..];
        return figure with { Caption = $"Correlates of War, {years}, in the blocks that {criterion} finds." };
    }

    private void FillTableOne(Experiment experiment)
    {
        int cutProofs = 0;
        foreach (var (done, (name, _, network, printed)) in networks.Index())
        {
            trials.Run.Report(experiment.Title, (double)done / networks.Count);
            List<string> row = [name, Invariant($"{network.NodeCount}"), Invariant($"{network.LinkCount}")];
            for (int column = 0; column < Alphas.Length; column++)
            {
                var proof = Prove(network, Alphas[column]);
                if (trials.ShouldStop())
                    return;
                if (!proof.Proved && proof.End != SearchEnd.Completed)
                    cutProofs++;
                row.Add(ProofCell(proof, printed[column]));
            }
            experiment.AddRow([.. row]);
        }
        CutProofs = cutProofs;
    }

    private FrustrationResult Prove(SignedNetwork network, double? alpha)
    {
        var search = trials.Limited(new FrustrationOptions { Alpha = alpha }, trials.Options.Seed, trials.Run.Threads);
        if (search.TimeLimit is null || search.TimeLimit > trials.Options.ProofTime)
            search = search with { TimeLimit = trials.Options.ProofTime };
        return prove(network, search, trials.Run.Cancellation);
    }

    private void FillVerdicts(Experiment experiment)
    {
        long seed = trials.Options.Seed;
        foreach (var (done, real) in networks.Index())
        {
            trials.Run.Report(experiment.Title, (double)done / networks.Count);
            var both = trials.Assess(real.Network, new(), seed, trials.Run.Threads);
            var paper = trials.Assess(real.Network, new() { Search = SearchMethod.Paper }, seed, trials.Run.Threads);
            if (trials.ShouldStop())
                return;

            var byBic = both.Alternative!;
            string[] fits = [VerdictCell(paper.Fit), VerdictCell(byBic), VerdictCell(both.Fit)];
            experiment.AddRow([real.Name, .. fits, CampsCell(both.Camps!)]);
            if (real.Name.StartsWith(WarPrefix, StringComparison.Ordinal))
            {
                experiment.Figures.Add(WarFigure(real, byBic, "BIC"));
                experiment.Figures.Add(WarFigure(real, both.Fit, "ICL"));
            }
        }
    }
}
