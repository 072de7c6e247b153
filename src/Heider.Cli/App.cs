global using System.CommandLine;
global using System.Text.Json.Nodes;
global using static System.FormattableString;

namespace Heider.Cli;

/// <summary>Finds the command, runs it, and turns a user's mistake into one message and exit code 2.</summary>
internal static class App
{
    public const int Unfinished = 1, BadInput = 2, Interrupted = 130;

    public static string Version => typeof(App).Assembly.GetName().Version!.ToString(3);

    public static int Run(string[] args, Terminal terminal)
    {
        var root = new Command("heider", "Is a network of positive and negative ties balanced, and into which groups? Start with: heider assess FILE")
        {
            new System.CommandLine.Help.HelpOption(),
            new VersionOption(),
            new AssessCommand(terminal),
            new ScoreCommand(terminal),
            new FrustrationCommand(terminal),
            new ModularityCommand(terminal),
            new CompareCommand(terminal),
            new TestCommand(terminal),
            new BatchCommand(terminal),
            new InfoCommand(terminal),
            GenerateCommand.Create(terminal),
            new ReproduceCommand(terminal),
        };

        foreach (var command in root.Subcommands.OfType<NetworkCommand>())
            command.ListReadingOptionsLast();

        // A file whose name starts with @ is a file, not a list of further arguments.
        var parsed = root.Parse(args.Length == 0 ? ["--help"] : args, new() { ResponseFileTokenReplacer = null });
        try
        {
            if (parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
                throw new InputException(Usage.Problem(parsed));
            int code = parsed.Invoke(new() { Output = terminal.Out, Error = terminal.Error, EnableDefaultExceptionHandler = false });
            terminal.Out.Flush();
            return terminal.Cancellation.IsCancellationRequested ? Interrupted : code;
        }
        catch (Exception problem) when (problem is InputException or IOException or UnauthorizedAccessException)
        {
            terminal.Error.WriteLine($"heider: {problem.Message}");
            return BadInput;
        }
        catch (OutOfMemoryException)
        {
            terminal.Error.WriteLine("heider: there is not enough memory for this network.");
            return Unfinished;
        }
    }
}
