using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Heider.Cli;

/// <summary>The process that started the tool. A notebook's kernel that is killed cannot end its children.</summary>
internal static class ParentProcess
{
    private const int PauseMilliseconds = 200;

    /// <summary>From now on, this process ends when its parent does.</summary>
    public static void EndWithIt()
    {
        int parent = OperatingSystem.IsWindows() ? WindowsParent() : UnixParent();
        void Watch()
        {
            if (WaitForEnd(parent))
                Environment.Exit(App.Interrupted);
        }
        new Thread(Watch) { IsBackground = true }.Start();
    }

    /// <returns>False if the parent cannot be watched.</returns>
    private static bool WaitForEnd(int parent)
    {
        if (!OperatingSystem.IsWindows())
        {
            // An orphan is given another parent.
            while (UnixParent() == parent)
                Thread.Sleep(PauseMilliseconds);
            return true;
        }
        try
        {
            using var process = Process.GetProcessById(parent);
            process.WaitForExit();
            return true;
        }
        catch (SystemException)
        {
            return false;
        }
    }

    private static int WindowsParent()
    {
        // PROCESS_BASIC_INFORMATION is six words, of which the last is the parent's id.
        const nint ThisProcess = -1;
        var words = new nint[6];
        int status = NtQueryInformationProcess(ThisProcess, 0, words, words.Length * nint.Size, 0);
        return status == 0 ? (int)words[^1] : -1;
    }

    [DllImport("libc", EntryPoint = "getppid")]
    private static extern int UnixParent();

    [DllImport("ntdll.dll")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern int NtQueryInformationProcess(
        nint process,
        int kind,
        [Out] nint[] words,
        int bytes,
        nint written
    );
}
