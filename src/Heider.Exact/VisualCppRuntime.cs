using System.Diagnostics;
using System.Runtime.InteropServices;
using Heider.Core;

namespace Heider;

/// <summary>Microsoft's C++ libraries, which OR-Tools needs on Windows, and which Windows does not come with.</summary>
internal static class VisualCppRuntime
{
    private const string StandardLibrary = "msvcp140.dll";

    // An older runtime may load, but the solver's mutexes can crash in it: Visual Studio 17.10 changed how they start.
    private static readonly Version Oldest = new(14, 40);

    /// <exception cref="InputException">On Windows, the runtime is missing or too old.</exception>
    public static void Check()
    {
        if (OperatingSystem.IsWindows())
            Require(Load());
    }

    /// <param name="found">Null if there is no runtime.</param>
    public static void Require(Version? found)
    {
        string state = found is null ? "it is not installed" : $"this machine has {found.ToString(2)}";
        InputException.ThrowIf(
            found is null || found < Oldest,
            $"{AnalysisOption.Exact} needs the Microsoft Visual C++ runtime {Oldest} or later, and {state}. {Remedy}"
        );
    }

    private static string Remedy =>
        "Install Microsoft's latest Visual C++ Redistributable (vc_redist.x64.exe), "
        + $"or leave out {AnalysisOption.Exact} to get a value and a lower bound.";

    /// <summary>A process holds one library of a name, so the solver will use the one that is loaded here.</summary>
    private static Version? Load()
    {
        // It needs the rest of the runtime, and so fails to load if any part is missing.
        if (!NativeLibrary.TryLoad(StandardLibrary, typeof(VisualCppRuntime).Assembly, null, out nint library))
            return null;
        using var process = Process.GetCurrentProcess();
        var modules = process.Modules.Cast<ProcessModule>();
        var file = modules.First(module => module.BaseAddress == library).FileVersionInfo;

        // Wine's own library states no version, and serves.
        return file.FileMajorPart == 0 ? Oldest : new(file.FileMajorPart, file.FileMinorPart);
    }
}
