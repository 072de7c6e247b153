using Heider.Core;
using Heider.Output;
using Heider.Reports;

namespace Heider;

/// <summary>
/// The experiments of Gallo, Garlaschelli and Squartini, repeated with the paper's search and with Heider's.
/// </summary>
public sealed class Reproduction
{
    private const string Headline =
        "The experiments of Gallo, Garlaschelli and Squartini, repeated with the paper's search and with Heider's.";

    private readonly long seed;
    private readonly IReadOnlyList<string> notes;

    private Reproduction(List<Experiment> experiments, PaperNetworks networks, long seed)
    {
        Experiments = experiments;
        Inputs = [.. networks.Found.Select(found => found.Path)];
        notes = networks.Notes;
        this.seed = seed;
    }

    /// <summary>The experiments that ran to their end. One that was cut short would mislead, and is left out.</summary>
    public IReadOnlyList<Experiment> Experiments { get; }

    /// <summary>The files that were read.</summary>
    public IReadOnlyList<string> Inputs { get; }

    /// <summary>Completed only if every experiment ran, and no proof ran out of time.</summary>
    public SearchEnd End { get; private init; }

    /// <summary>What was cut short, in a sentence or two; null if nothing was.</summary>
    public string? Warning { get; private init; }

    /// <summary>Runs every experiment, which takes minutes.</summary>
    /// <param name="options">The data, the number of draws and the limits.</param>
    /// <param name="prove">
    /// Finds the least frustration for Table I. With the Heider.Exact package:
    /// <c>(network, options, token) => network.ProveFrustration(options, null, token)</c>.
    /// </param>
    /// <param name="progress">Told which experiment is running.</param>
    /// <param name="cancellationToken">Ends the run with the experiments that are whole.</param>
    /// <exception cref="InputException">
    /// An option is impossible, or the folder has none of the paper's networks.
    /// </exception>
    public static Reproduction Run(
        ReproductionOptions options,
        Func<SignedNetwork, FrustrationOptions, CancellationToken, FrustrationResult> prove,
        IProgress<SearchProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(options);
        ArgumentNullException.ThrowIfNull(prove);
        Check(options);
        var networks = PaperNetworks.Read(options.Data);
        var trials = new Trials(options, new(options, progress, cancellationToken));
        var real = new RealExperiments(networks.Found, trials, prove);

        var whole = new List<Experiment>();
        var leftOut = new List<string>();
        foreach (var (experiment, fill) in SyntheticExperiments.Plan(trials).Concat(real.Plan()))
        {
            if (!trials.ShouldStop())
                fill(experiment);
            if (trials.End == SearchEnd.Completed)
                whole.Add(experiment);
            else
                leftOut.Add(experiment.Title);
        }

        bool onlyProofsWereCut = trials.End == SearchEnd.Completed && real.CutProofs > 0;
        return new(whole, networks, options.Seed)
        {
            End = onlyProofsWereCut ? SearchEnd.TimeLimit : trials.End,
            Warning = CutSentences(trials.End, leftOut, real.CutProofs),
        };
    }

    /// <summary>Which networks were missing, and what reading changed in the others.</summary>
    public IReadOnlyList<string> NotesIn(OptionSpelling spelling) =>
        [.. notes.Select(note => OptionName.Spell(note, spelling))];

    /// <summary>Every table as plain text, and then what was cut short.</summary>
    public string ToText()
    {
        using var writer = new StringWriter { NewLine = "\n" };
        var page = new Page(writer);
        foreach (var experiment in Experiments)
        {
            page.Paragraph($"{experiment.Title}. {experiment.Legend}");
            page.Table(experiment.Rows.Select(row => row.ToArray()));
            page.Blank();
        }
        page.Paragraph(Warning);
        return writer.ToString();
    }

    /// <summary>Every table and figure on one page.</summary>
    /// <param name="commandLine">The command that repeats the run, if there is one.</param>
    public Report ToReport(string? commandLine = null)
    {
        var content = new ReportBuilder("the paper reproduced", Headline);
        content.Say(Warning);
        content.Say(notes);
        foreach (var experiment in Experiments)
        {
            content.Section(experiment.Title).Say(experiment.Legend);
            content.Add(Html.Table(experiment.Rows)).Show(experiment.Figures);
        }
        return new(content, seed, commandLine, Report.SpellingFor(commandLine));
    }

    private static void Check(ReproductionOptions options)
    {
        var draws = OptionName.Of(nameof(ReproductionOptions), "draws");
        var proofTime = OptionName.Of(nameof(ReproductionOptions), "proof-time");
        InputException.ThrowIf(options.Draws < 1, $"{draws} must be at least 1, not {options.Draws}.");
        InputException.ThrowIf(options.ProofTime <= TimeSpan.Zero, $"{proofTime} must be above 0 seconds.");
    }

    private static string? CutSentences(SearchEnd end, List<string> leftOut, int cutProofs)
    {
        var sentences = new List<string>();
        if (end != SearchEnd.Completed)
        {
            string cause = end == SearchEnd.Cancelled ? "The run was cancelled" : "The time limit stopped the run";
            sentences.Add($"{cause}, and these experiments are left out: {string.Join("; ", leftOut)}.");
        }
        if (cutProofs > 0)
            sentences.Add($"In Table I, {Wording.Count(cutProofs, "proof")} ran out of time.");
        return sentences.Count == 0 ? null : string.Join(' ', sentences);
    }
}
