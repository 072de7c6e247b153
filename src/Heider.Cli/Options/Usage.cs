using System.CommandLine.Parsing;
using System.Text;

namespace Heider.Cli;

/// <summary>A command line that cannot be used. Like bad input, it ends in one message and exit code 2.</summary>
internal sealed class UsageException(string message) : Exception(message);

/// <summary>The words for a command line that cannot be used.</summary>
internal static class Usage
{
    /// <summary>One message for a command line that cannot be parsed.</summary>
    public static string Problem(ParseResult parsed) =>
        $"{Cause(parsed)} See '{string.Join(' ', Path(parsed.CommandResult.Command))} --help'.";

    public static IEnumerable<string> Path(Command command) =>
        command.Parents.OfType<Command>().SelectMany(Path).Append(command.Name);

    public static string Quote(string typed) => $"'{Printable(typed, 60)}'";

    /// <summary>What was typed, cut to length and with nothing in it that a terminal would obey.</summary>
    public static string Printable(string typed, int longest = int.MaxValue)
    {
        var shown = new StringBuilder();
        foreach (var rune in typed.EnumerateRunes())
        {
            if (shown.Length >= longest)
                return shown + "…";
            shown.Append(Rune.IsControl(rune) ? Rune.ReplacementChar : rune);
        }
        return shown.ToString();
    }

    public static string Cause(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;

        // An unknown option is taken for the file's name, and the error then falls on whatever follows it.
        foreach (var token in parsed.Tokens)
        {
            if (token.Type == TokenType.Argument && token.Value.StartsWith("--", StringComparison.Ordinal))
                return $"{Quote(token.Value)} is not an option of '{command.Name}'.";
        }
        if (command.Subcommands.Count == 0)
            return Printable(parsed.Errors[0].Message);

        var names = command.Subcommands.Where(sub => !sub.Hidden).Select(sub => sub.Name);
        string choose = $"Choose one of: {string.Join(", ", names)}.";
        return parsed.UnmatchedTokens.Count == 0
            ? choose
            : $"{Quote(parsed.UnmatchedTokens[0])} is not a command. {choose}";
    }
}
