namespace Heider.Cli;

/// <summary>Lists every command's options as JSON, so that a package can test that it offers them all.</summary>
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
                json[command.Name] = new JsonArray([.. shown.Select(Describe)]);
            }
            terminal.Out.WriteLine(json.ToJsonString(new() { WriteIndented = true, NewLine = "\n" }));
        });
    }

    /// <summary>Null unless the option is a <see cref="Choice{T}"/>, the only text that has a parser.</summary>
    public static string[]? ChoicesOf(Option option) =>
        option is Option<string> { CustomParser: not null } ? option.HelpName!.Split('|') : null;

    private static JsonNode Describe(Option option) =>
        new JsonObject
        {
            ["flag"] = option.Name,
            ["kind"] = KindOf(option),
            ["choices"] = new JsonArray([.. (ChoicesOf(option) ?? []).Select(choice => (JsonNode?)choice)]),
            ["help"] = option.Description,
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
