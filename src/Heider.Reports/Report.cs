using Heider.Reports;

namespace Heider;

/// <summary>A result as one HTML page that opens offline, and the figures on that page.</summary>
public sealed class Report
{
    private readonly ReportBuilder content;

    /// <summary>Ends the content with what is needed to repeat the run.</summary>
    internal Report(ReportBuilder content, long seed, string? commandLine, OptionSpelling spelling)
    {
        this.content = content.Provenance(commandLine, seed).Spelled(spelling);
    }

    /// <summary>Each figure as SVG that stands on its own, by a name such as "matrix" that suits a file.</summary>
    public IReadOnlyDictionary<string, string> Figures =>
        field ??= content.Figures.ToDictionary(
            figure => figure.Name,
            figure => figure.Picture.ToString(SaveOptions.DisableFormatting)
        );

    /// <summary>
    /// The report that the tool gives for camps, an assessment, a frustration result or a comparison.
    /// </summary>
    /// <param name="result">The result. The page's title is the name of the file that its network came from.</param>
    /// <param name="commandLine">What repeats the run, to be shown at the end of the page.</param>
    /// <param name="spelling">How to name options. When null: as flags beside a command line, else as in C#.</param>
    /// <exception cref="NotSupportedException">This kind of result has no report.</exception>
    public static Report Of(AnalysisResult result, string? commandLine = null, OptionSpelling? spelling = null)
    {
        ArgumentNullException.ThrowIfNull(result);
        var (content, seed) = result.Accept(new ReportChoice())
            ?? throw new NotSupportedException($"{result.GetType().Name} has no report. Use ToText or ToJson.");
        return new(content.Reading(result.Network), seed, commandLine, spelling ?? SpellingFor(commandLine));
    }

    /// <summary>The report of a batch: its polarisation and camps along the series, and its table.</summary>
    /// <param name="result">What the batch collected.</param>
    /// <param name="commandLine">The command that repeats the run, if any. Options are then spelled as flags.</param>
    public static Report OfBatch(BatchResult result, string? commandLine = null) =>
        OfSeries(result, commandLine, SpellingFor(commandLine));

    /// <summary>The same as <see cref="OfBatch"/>, with options in any spelling.</summary>
    public static Report OfSeries(BatchResult result, string? commandLine, OptionSpelling spelling)
    {
        ArgumentNullException.ThrowIfNull(result);
        return new(SeriesReport.Build(result, spelling), result.Seed, commandLine, spelling);
    }

    /// <summary>Writes the page, which declares itself to be UTF-8.</summary>
    public void WriteHtml(TextWriter writer)
    {
        ArgumentNullException.ThrowIfNull(writer);
        content.Write(writer);
    }

    internal static OptionSpelling SpellingFor(string? commandLine) =>
        commandLine is null ? OptionSpelling.CSharp : OptionSpelling.CommandLine;
}
