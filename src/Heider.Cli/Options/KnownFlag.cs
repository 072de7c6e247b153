namespace Heider.Cli;

/// <summary>The option that names groups which are known beforehand.</summary>
internal static class KnownFlag
{
    public static Option<string?> AddTo(Command command) =>
        command.Text(
            "--known",
            "ATTRIBUTE|FILE",
            "Compare with groups that you know: a node attribute, or a table of node and group (or FILE:COLUMN)."
        );

    /// <summary>The files that a FILE[:COLUMN] may name, which must not be overwritten.</summary>
    public static string?[] Files(string? source) =>
        [source, source?.LastIndexOf(':') is > 0 and int colon ? source[..colon] : null];
}
