using Heider.Reports;

namespace Heider.Cli;

/// <summary>The options that save a report and its figures.</summary>
internal sealed class ReportFlags(Command command)
{
    private readonly Option<string?> report = command.Text(
        "--report",
        "OUT.html",
        "Save a report with pictures, as one file that opens offline."
    );
    private readonly Option<string?> figures = command.Text("--figures", "DIR", "Save each figure as SVG in this folder.");

    /// <summary>Ends the report with the command that made it, and writes it and its figures.</summary>
    public static void Save(Report content, ParseResult parsed, long seed, OutputFiles outputs, string? reportPath, string? folder)
    {
        string[] words = ["heider", .. parsed.Tokens.Select(token => token.Value)];
        content.Provenance(
            Shell.Line(words.Contains("--seed") || words.Contains("--") ? words : [.. words, "--seed", Invariant($"{seed}")]),
            seed,
            App.Version
        );
        if (reportPath is not null)
            OutputFiles.Write(reportPath, content.Write);
        if (folder is null)
            return;
        Directory.CreateDirectory(folder);
        foreach (var figure in content.Figures)
            OutputFiles.Write(outputs.Claim(Path.Combine(folder, $"{figure.Name}.svg"))!, writer => Report.WriteFigure(writer, figure));
    }

    /// <summary>Checks the paths now, and gives the step that builds and writes the report; null if none is wanted.</summary>
    public Action<Func<Report>>? Prepare(ParseResult parsed, OutputFiles outputs, long seed)
    {
        string? path = outputs.Claim(parsed.GetValue(report), ".html"),
            folder = OutputFiles.CheckFolder(parsed.GetValue(figures));
        return (path ?? folder) is null ? null : build => Save(build(), parsed, seed, outputs, path, folder);
    }
}
