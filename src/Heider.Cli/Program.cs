using System.Runtime.InteropServices;
using System.Text;
using Heider.Cli;

using var interruption = new CancellationTokenSource();
using var outBytes = StandardStream.OpenOutput();
using var errorBytes = StandardStream.OpenError();
var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
var output = new StreamWriter(outBytes, utf8, 1 << 12) { NewLine = "\n" };
var error = new StreamWriter(errorBytes, utf8) { NewLine = "\n", AutoFlush = true };
bool capable = Environment.GetEnvironmentVariable("TERM") != "dumb";
var terminal = new Terminal(output, error, interruption.Token)
{
    OwnsProcess = true,
    OutBytes = outBytes,
    ShowsProgress = capable && !Console.IsErrorRedirected,
    ShowsColour =
        capable
        && !Console.IsOutputRedirected
        && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
        && (!OperatingSystem.IsWindows() || WindowsConsole.ObeysEscapes),
};

// During a search, the first Ctrl-C asks for the best result so far. At any other time it ends the process.
using var handler = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
{
    signal.Cancel = terminal.HasResultToGive && !interruption.IsCancellationRequested;
    interruption.Cancel();

    // Windows would end it with a code of its own.
    if (!signal.Cancel && OperatingSystem.IsWindows())
        Environment.Exit(App.Interrupted);
});
int code = App.Run(args, terminal);
if (outBytes.Failure is { } cause)
    error.WriteLine($"heider: standard output cannot be written. {cause}.");
bool isTextLost = outBytes.Failure is not null || errorBytes.Failure is not null;
return code == 0 && isTextLost ? App.Unfinished : code;
