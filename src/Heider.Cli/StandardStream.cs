using System.Runtime.InteropServices;

namespace Heider.Cli;

/// <summary>
/// Standard output or error. A write that fails is remembered and not thrown, so that the work goes on and its files
/// are saved. A pipe whose reader has left, as head does, is no failure: .NET drops what is written to it.
/// </summary>
internal sealed class StandardStream(Stream target) : OutputStream
{
    private const int InputDescriptor = 0;
    private const int OutputDescriptor = 1;
    private const int ErrorDescriptor = 2;

    /// <summary>Why something could not be written; null if nothing was lost.</summary>
    public string? Failure { get; private set; }

    public static Stream OpenInput() =>
        WasClosed(InputDescriptor)
            ? throw new UsageException("Standard input is closed. Give a file's name in place of -.")
            : Console.OpenStandardInput();

    public static StandardStream OpenOutput()
    {
        if (WasClosed(OutputDescriptor))
            return new(new ClosedStream());
        return new(WindowsConsole.Output() ?? Console.OpenStandardOutput());
    }

    /// <summary>To close standard error is a usual way of asking for silence, and so no failure.</summary>
    public static StandardStream OpenError()
    {
        if (WasClosed(ErrorDescriptor))
            return new(Null);
        return new(WindowsConsole.Error() ?? Console.OpenStandardError());
    }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        // Text that is cut short shows its fault better than text with a gap.
        if (Failure is not null || buffer.IsEmpty)
            return;
        try
        {
            target.Write(buffer);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            Failure = failure.GetBaseException().Message.TrimEnd('.');
        }
    }

    /// <summary>
    /// The number of a closed descriptor goes to the next file that the runtime opens, which must not be written to.
    /// The runtime marks its own descriptors close-on-exec, and an inherited one cannot have that mark.
    /// </summary>
    private static bool WasClosed(int descriptor)
    {
        const int GetFlags = 1;
        return !OperatingSystem.IsWindows() && Control(descriptor, GetFlags) != 0;
    }

    [DllImport("libc", EntryPoint = "fcntl")]
    private static extern int Control(int descriptor, int command);

    private sealed class ClosedStream : OutputStream
    {
        public override void Write(ReadOnlySpan<byte> buffer) => throw new IOException("It is closed.");
    }
}
