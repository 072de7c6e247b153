using System.CommandLine.Parsing;
using System.Text.RegularExpressions;

namespace Heider.Cli;

/// <summary>
/// The hidden option by which the Python and R packages say that their user knows keywords, not flags.
/// </summary>
internal static partial class Caller
{
    private const string Flag = "--caller";

    private enum Language
    {
        Python,
        R,
    }

    public static void AddTo(Command command) =>
        command.Choice<Language>(Flag, "The package that runs the tool.").Option.Hidden = true;

    public static bool IsPackage(ParseResult parsed) =>
        parsed.CommandResult.Children.Any(child => child is OptionResult { Option.Name: Flag });

    /// <summary>
    /// One of the tool's own messages, with the command's flags as keywords. Quoted words are the user's.
    /// </summary>
    public static string WithKeywords(string message, Command command) =>
        FlagInMessage().Replace(message, found =>
        {
            string flag = found.Groups["flag"].Value;
            if (command.Options.FirstOrDefault(option => option.Name == flag) is not { } option)
                return found.Value;
            string keyword = flag[2..].Replace('-', '_');
            var next = found.Groups["next"];
            bool isChoice = OptionsCommand.ChoicesOf(option)?.Contains(next.Value) ?? false;
            return isChoice ? $"{keyword}=\"{next.Value}\"" : $"{keyword}={found.Value[flag.Length..]}";
        });

    [GeneratedRegex("(?<=^|[ (])(?<flag>--[a-z-]+)( (?<next>[a-z][a-z-]*))?")]
    private static partial Regex FlagInMessage();
}
