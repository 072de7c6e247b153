namespace Heider.Cli;

/// <summary>Lists every command's options as JSON, from which the packages' keywords are generated.</summary>
internal sealed class OptionsCommand : Command
{
    public OptionsCommand(Terminal terminal, IEnumerable<Command> commands)
        : base("options", "List every command's options as JSON.")
    {
        Hidden = true;
        SetAction(_ =>
        {
            var json = new JsonObject();
            foreach (var command in commands)
            {
                var shown = command.Options.Where(option => !option.Hidden);
                json[command.Name] = new JsonArray([.. shown.Select(option => Describe(option, command))]);
            }
            terminal.Out.WriteLine(json.ToJsonString(new() { WriteIndented = true, NewLine = "\n" }));
        });
    }

    /// <summary>Null unless the option is a <see cref="Choice{T}"/>, the only text that has a parser.</summary>
    public static string[]? ChoicesOf(Option option) =>
        option is Option<string> { CustomParser: not null } ? option.HelpName!.Split('|') : null;

    private static JsonObject Describe(Option option, Command command) =>
        new JsonObject
        {
            ["flag"] = option.Name,
            ["kind"] = KindOf(option),
            ["choices"] = new JsonArray([.. (ChoicesOf(option) ?? []).Select(choice => (JsonNode?)choice)]),
            ["help"] = option.Description,
            ["value"] = ChoicesOf(option) is null ? option.HelpName : null,
            ["scope"] = ScopeOf(option, command),
        };

    private static string ScopeOf(Option option, Command command) =>
        command switch
        {
            IReadsNetwork reader when reader.FileOptions.Contains(option) => "file",
            IReadsNetwork reader when reader.ReadingOptions.Contains(option) => "reading",
            _ => "command",
        };

    private static string KindOf(Option option) =>
        option switch
        {
            Option<bool> => "switch",
            Option<long?> => "integer",
            Option<double?> => "number",
            Option<string[]> => "list",
            _ when ChoicesOf(option) is not null => "choice",
            { HelpName: "FILE" } => "input path",
            { HelpName: "DIR" or ['O', 'U', 'T', ..] } => "output path",
            _ => "text",
        };
}
