using System.Runtime.InteropServices;
using System.Text;

namespace Heider.Cli;

/// <summary>
/// Takes UTF-8, and gives it to a Windows console as UTF-16, which needs no code page. The code page belongs to every
/// program in the console: one that sets it upsets the others in a pipeline, and cannot restore it if it is killed.
/// </summary>
internal sealed class WindowsConsole : OutputStream
{
    private const int OutputHandle = -11;
    private const int ErrorHandle = -12;
    private const int VirtualTerminalProcessing = 4;

    // A letter's bytes may be split between two writes.
    private readonly Decoder decoder = Encoding.UTF8.GetDecoder();
    private readonly nint handle;

    private WindowsConsole(nint handle) => this.handle = handle;

    /// <summary>Whether standard output is a console that obeys escape sequences. Others would print them.</summary>
    public static bool ObeysEscapes => (ModeOf(OutputHandle) & VirtualTerminalProcessing) > 0;

    /// <returns>Null unless standard output is a Windows console.</returns>
    public static Stream? Output() => Open(OutputHandle);

    /// <returns>Null unless standard error is a Windows console.</returns>
    public static Stream? Error() => Open(ErrorHandle);

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        var letters = new char[Encoding.UTF8.GetMaxCharCount(buffer.Length) + 1];
        var left = letters.AsSpan(0, decoder.GetChars(buffer, letters, flush: false));
        while (!left.IsEmpty)
        {
            if (!WriteConsoleW(handle, ref left[0], left.Length, out int written, 0))
                throw new IOException(Marshal.GetLastPInvokeErrorMessage());
            left = left[written..];
        }
    }

    private static WindowsConsole? Open(int which) => ModeOf(which) is null ? null : new(GetStdHandle(which));

    private static int? ModeOf(int which) =>
        OperatingSystem.IsWindows() && GetConsoleMode(GetStdHandle(which), out int mode) ? mode : null;

    [DllImport("kernel32.dll")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern nint GetStdHandle(int which);

    [DllImport("kernel32.dll")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern bool GetConsoleMode(nint console, out int mode);

    [DllImport("kernel32.dll", CharSet = CharSet.Unicode, SetLastError = true)]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern bool WriteConsoleW(nint console, ref char first, int count, out int written, nint reserved);
}
