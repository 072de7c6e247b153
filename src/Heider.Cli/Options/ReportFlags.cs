namespace Heider.Cli;

/// <summary>The options that save a report and its figures.</summary>
internal sealed class ReportFlags(Command command)
{
    private static readonly string[] PictureEndings =
        [".svg", ".png", ".pdf", ".jpg", ".jpeg", ".gif", ".tif", ".tiff", ".eps", ".webp", ".bmp"];

    private readonly Option<string?> report = command.Text(
        "--report",
        "OUT.html",
        "Save a report with figures, as one file."
    );
    private readonly Option<string?> figures =
        command.Text("--figures", "DIR", "Save each figure as SVG in this folder.");

    /// <summary>The command that is running, with its seed spelled out, for the end of a report.</summary>
    public static string CommandLine(ParseResult parsed, long seed)
    {
        string[] words = ["heider", .. parsed.Tokens.Select(token => token.Value)];
        bool leaveAsTyped = words.Contains("--seed") || words.Contains("--");
        return Shell.Line(leaveAsTyped ? words : [.. words, "--seed", Invariant($"{seed}")]);
    }

    /// <summary>Writes a report, if it has a path, and its figures, if they have a folder.</summary>
    public static void Save(Report report, OutputFiles outputs, string? reportPath, string? folder)
    {
        if (reportPath is not null)
            OutputFiles.Write(reportPath, report.WriteHtml);
        if (folder is null)
            return;
        Directory.CreateDirectory(folder);
        foreach (var (name, svg) in report.Figures)
        {
            string path = outputs.Claim(Path.Combine(folder, $"{name}.svg"))!;
            OutputFiles.Write(path, writer => writer.WriteLine(svg));
        }
    }

    /// <summary>
    /// Checks the paths now, and gives the step that builds and writes the report; null if none is wanted.
    /// </summary>
    public Action<AnalysisResult>? Prepare(ParseResult parsed, OutputFiles outputs, long seed, Terminal terminal)
    {
        string? path = outputs.Claim(parsed.GetValue(report), ".html");
        string? folder = OutputFiles.CheckFolder(parsed.GetValue(figures));
        if (path is null && folder is null)
            return null;
        if (terminal.ServesPackage && folder is not null)
            RefusePictureName(folder);

        // A package's command line names temporary files, and would repeat nothing.
        string? commandLine = terminal.ServesPackage ? null : CommandLine(parsed, seed);
        return result => Save(Report.Of(result, commandLine, terminal.Spelling), outputs, path, folder);
    }

    // Plotting calls in Python and R take a file's name. This flag makes a folder of any name.
    private void RefusePictureName(string folder)
    {
        if (!PictureEndings.Contains(Path.GetExtension(folder).ToLowerInvariant()) || Directory.Exists(folder))
            return;
        string name = Path.GetFileName(folder);
        throw new UsageException(
            $"{figures.Name} takes a folder, which gets several SVG files, but {Usage.Quote(name)} looks like one "
                + $"picture. Give a name such as {Usage.Quote(Path.GetFileNameWithoutExtension(name))}."
        );
    }
}
