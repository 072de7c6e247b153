using System.Runtime.CompilerServices;

namespace Heider.Cli;

internal sealed class FrustrationCommand : NetworkCommand<FrustrationResult>
{
    private const string Summary = "Find the fewest links that break perfect balance (F).";

    private readonly Option<double?> alpha;
    private readonly Option<long?> blocks;
    private readonly Option<string?> pattern;
    private readonly Option<bool> exact;
    private readonly Option<bool> allOptima;

    public FrustrationCommand(Terminal terminal)
        : base("frustration", Summary, terminal, Heeded.WeightsAndDirection)
    {
        exact = this.Switch("--exact", "Prove the minimum. This can take very long; see --time-limit.");
        blocks = this.Whole(
            "--blocks",
            "K",
            "At most this many blocks (default: any number). 2 gives the classical frustration index."
        );
        alpha = this.Number(
            "--alpha",
            "A",
            "Minimise G = alpha x negative links inside + (1 - alpha) x positive links between, in place of F.",
            least: 0,
            most: 1
        );
        pattern = this.Text(
            "--pattern",
            "TABLE",
            "The sign wanted inside and between blocks, in rows such as \"+,-;-,*\", where * is either. "
                + "'relaxed' is all *, and needs --blocks."
        );
        allOptima = this.Switch(
            "--all-optima",
            Invariant($"List every optimal partition of a small network, up to {FrustrationOptions.MostOptima}.")
        );
        AddTableFlag("--misplaced", "Save the misplaced links.", Export.MisplacedLinks);
        AddReportFlags();
        AddPartitionFlags(result => result.Partition);
        AddSearchFlags();
    }

    protected override FrustrationResult Analyse(SignedNetwork network)
    {
        var options = new FrustrationOptions
        {
            Alpha = Parsed.GetValue(alpha),
            Blocks = (int?)Parsed.GetValue(blocks),
            Pattern = Parsed.GetValue(pattern),
            AllOptima = Parsed.GetValue(allOptima),
        };
        return Parsed.GetValue(exact) ? Prove(network, options) : Search(network.Frustration, options);
    }

    // A method of its own, so that the solver's assemblies are loaded only when they are needed.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private FrustrationResult Prove(SignedNetwork network, FrustrationOptions options) =>
        Search(network.ProveFrustration, options);
}
