global using System.CommandLine;
global using static System.FormattableString;
global using System.Text.Json.Nodes;

namespace Heider.Cli;

/// <summary>Finds the command, runs it, and turns a user's mistake into one message and exit code 2.</summary>
internal static class App
{
    public const int Unfinished = 1;
    public const int BadInput = 2;
    public const int Interrupted = 130;

    private static readonly OrderedDictionary<string, Func<Terminal, Command>> Commands = new()
    {
        ["info"] = terminal => new InfoCommand(terminal),
        ["ties"] = terminal => new TiesCommand(terminal),
        ["assess"] = terminal => new AssessCommand(terminal),
        ["camps"] = terminal => new CampsCommand(terminal),
        ["predict"] = terminal => new PredictCommand(terminal),
        ["frustration"] = terminal => new FrustrationCommand(terminal),
        ["modularity"] = terminal => new ModularityCommand(terminal),
        ["score"] = terminal => new ScoreCommand(terminal),
        ["compare"] = terminal => new CompareCommand(terminal),
        ["test"] = terminal => new TestCommand(terminal),
        ["measures"] = terminal => new MeasuresCommand(terminal),
        ["batch"] = terminal => new BatchCommand(terminal),
        ["generate"] = GenerateCommand.Create,
        ["reproduce"] = terminal => new ReproduceCommand(terminal),
    };

    public static int Run(string[] args, Terminal terminal)
    {
        var root = new Command(
            "heider",
            "Is a network of positive and negative ties balanced, and into which groups? Start with: heider camps FILE"
        );

        // Building every command, and looking up the words of the help, take a noticeable part of a short run.
        string? named = args.Length > 0 && Commands.ContainsKey(args[0]) ? args[0] : null;
        if (named is null || Array.Exists(args, AsksForHelp))
        {
            root.Add(new System.CommandLine.Help.HelpOption());
            root.Add(new System.CommandLine.Help.HelpOption(HelpPage.AllFlag) { Hidden = true });
            root.Add(new VersionOption());
        }
        foreach (var (name, create) in Commands)
        {
            if (named is not null && name != named)
                continue;
            var command = create(terminal);
            if (command is IReadsNetwork)
                Wildcards.AllowIn(command);
            root.Add(command);
        }

        if (named is null)
            root.Add(new OptionsCommand(terminal, [.. root.Subcommands]));

        // A file whose name starts with @ is a file, not a list of further arguments.
        var parsed = root.Parse(args.Length == 0 ? ["--help"] : args, new() { ResponseFileTokenReplacer = null });
        if (parsed.Action is System.CommandLine.Help.HelpAction)
        {
            HelpPage.Write(terminal.Out, parsed.CommandResult.Command, all: args.Contains(HelpPage.AllFlag));
            terminal.Out.Flush();
            return 0;
        }
        if (Caller.IsPackage(parsed))
            terminal.ServePackage();
        try
        {
            if (parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
                throw new UsageException(terminal.ServesPackage ? Usage.Cause(parsed) : Usage.Problem(parsed));
            int code = parsed.Invoke(
                new()
                {
                    Output = terminal.Out,
                    Error = terminal.Error,
                    EnableDefaultExceptionHandler = false,
                }
            );
            terminal.Out.Flush();
            return terminal.Cancellation.IsCancellationRequested ? Interrupted : code;
        }
        catch (Exception problem)
            when (problem is InputException or UsageException or IOException or UnauthorizedAccessException)
        {
            string message = problem switch
            {
                InputException input => input.MessageIn(terminal.Spelling),
                UsageException when terminal.ServesPackage =>
                    Caller.WithKeywords(problem.Message, parsed.CommandResult.Command),
                _ => problem.Message,
            };
            terminal.Error.WriteLine($"heider: {message}");
            return BadInput;
        }
        catch (OutOfMemoryException)
        {
            terminal.Error.WriteLine("heider: there is not enough memory for this network.");
            return Unfinished;
        }
    }

    private static bool AsksForHelp(string arg) =>
        arg is ['-', 'h' or '?', ..] or "/h" or "/?" || arg.StartsWith("--help", StringComparison.Ordinal);
}
