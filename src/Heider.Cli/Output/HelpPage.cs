namespace Heider.Cli;

/// <summary>
/// Writes a command's help. The parser's own page has one list of options, and indents all of them past the longest
/// list of choices.
/// </summary>
internal static class HelpPage
{
    /// <summary>Asks for the rare options of reading too.</summary>
    public const string AllFlag = "--help-all";

    private const int Width = 80;
    private const int TextColumn = 26;

    public static void Write(TextWriter output, Command command, bool all)
    {
        foreach (string line in Wrap(command.Description, Width))
            output.WriteLine(line);

        var subcommands = command.Subcommands.Where(subcommand => !subcommand.Hidden).ToList();
        string name = string.Join(' ', Usage.Path(command));
        output.WriteLine();
        output.WriteLine("Usage:");
        output.WriteLine($"  {WithOperands(name, command)}{(subcommands.Count > 0 ? " <COMMAND>" : "")} [options]");

        var reader = command as IReadsNetwork;
        var own = command.Options.Except(reader?.ReadingOptions ?? []).Concat(Inherited(command));
        Section(output, "Commands", subcommands.Select(sub => (WithOperands(sub.Name, sub), sub.Description)));
        Section(output, "Arguments", command.Arguments.Select(operand => (Heading(operand), operand.Description)));
        Section(output, "Options", Entries(own));
        if (reader is null)
            return;
        Section(output, "Reading options", Entries(all ? reader.ReadingOptions : reader.CommonOptions));
        if (all)
            return;
        output.WriteLine();
        output.WriteLine($"For the other reading options and the formats: {name} {AllFlag}");
    }

    private static string WithOperands(string name, Command command) =>
        name + string.Concat(command.Arguments.Select(operand => $" {Heading(operand)}"));

    private static IEnumerable<Option> Inherited(Command command) =>
        command.Parents.OfType<Command>()
            .SelectMany(parent => parent.Options.Where(option => option.Recursive).Concat(Inherited(parent)));

    private static IEnumerable<(string, string?)> Entries(IEnumerable<Option> options) =>
        options.Where(option => !option.Hidden).Select(option => (Heading(option), option.Description));

    private static string Heading(Argument operand) =>
        operand.Arity.Equals(ArgumentArity.ZeroOrOne) ? $"[{operand.Name}]" : $"<{operand.Name}>";

    private static string Heading(Option option)
    {
        var names = option.Aliases.Where(alias => alias.StartsWith('-')).Append(option.Name);
        string value = option.HelpName is null ? "" : $" <{option.HelpName}>";
        return string.Join(", ", names) + value + (option.Required ? " (REQUIRED)" : "");
    }

    private static void Section(TextWriter output, string title, IEnumerable<(string Heading, string? Text)> entries)
    {
        var listed = entries.ToList();
        if (listed.Count == 0)
            return;
        output.WriteLine();
        output.WriteLine($"{title}:");
        foreach (var (heading, text) in listed)
        {
            string lead = $"  {heading}";
            if (lead.Length + 2 > TextColumn)
            {
                output.WriteLine(lead);
                lead = "";
            }
            foreach (string line in Wrap(text, Width - TextColumn))
            {
                output.WriteLine(lead.PadRight(TextColumn) + line);
                lead = "";
            }
        }
    }

    private static IEnumerable<string> Wrap(string? text, int width)
    {
        string line = "";
        foreach (string word in (text ?? "").Split(' '))
        {
            if (line.Length > 0 && line.Length + 1 + word.Length > width)
            {
                yield return line;
                line = "";
            }
            line += line.Length == 0 ? word : $" {word}";
        }
        yield return line;
    }
}
