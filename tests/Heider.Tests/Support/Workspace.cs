using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text.Json.Nodes;
using Heider.Cli;

namespace Heider.Tests;

internal sealed record Outcome(int Code, string Out, string Error)
{
    public JsonNode Json => Code == 0 ? JsonNode.Parse(Out)! : throw new InvalidOperationException(Error);

    /// <summary>The output with its line breaks undone.</summary>
    public string Prose => Out.Replace('\n', ' ');

    public void AssertRefused(params string[] causes)
    {
        Assert.Equal(2, Code);
        Assert.Equal("", Out);
        string message = Assert.Single(Error.Split('\n', StringSplitOptions.RemoveEmptyEntries), line =>
            !line.StartsWith("note:", StringComparison.Ordinal)
        );
        Assert.All(causes, cause => Assert.Contains(cause, message));
    }
}

/// <summary>A scratch folder for each test, and ways to run the tool and other programs.</summary>
public abstract class Workspace : IDisposable
{
    private static readonly ConcurrentDictionary<string, bool> PythonImports = new();
    private static readonly ConcurrentDictionary<string, Lazy<CampsResult>> CampsOfData = new();

    internal static string Repository { get; } = FindRepository();

    /// <summary>The tool as built beside the tests, for running as a process of its own.</summary>
    internal static string ToolPath => Path.Combine(AppContext.BaseDirectory, "Heider.Cli.dll");

    internal static CancellationToken Token => TestContext.Current.CancellationToken;

    internal static string Python => Environment.GetEnvironmentVariable("HEIDER_PYTHON") ?? Program("python3");

    internal string Folder { get; } = Directory.CreateTempSubdirectory("heider-").FullName;

    public void Dispose()
    {
        Directory.Delete(Folder, recursive: true);
        GC.SuppressFinalize(this);
    }

    internal static string Example(string name) => Path.Combine(Repository, "examples", name);

    internal static string CampCase(string name) => Path.Combine(Repository, "tests", "cases", "camps", name);

    internal static string Data(string name)
    {
        string? folder = Environment.GetEnvironmentVariable("HEIDER_DATA");
        Assert.SkipWhen(string.IsNullOrEmpty(folder), "Set HEIDER_DATA to the folder of real networks (see docs/development.md).");
        return Path.Combine(folder!, name);
    }

    internal static SignedNetwork Real(string name) => SignedNetwork.Read(Data($"clean/{name}.csv"));

    /// <summary>The camps of a real network with the default options, weighed once for all tests.</summary>
    internal static CampsResult RealCamps(string file) =>
        CampsOfData.GetOrAdd(Data(file), path => new(() => SignedNetwork.Read(path).Camps(null, null, Token))).Value;

    internal static Outcome Run(params string[] args) => Run(Token, args);

    internal static Outcome Run(CancellationToken cancellation, params string[] args)
    {
        using StringWriter output = new() { NewLine = "\n" },
            error = new() { NewLine = "\n" };
        int code = App.Run(args, new(output, error, cancellation));
        return new(code, output.ToString(), error.ToString());
    }

    /// <summary>Finds a program on the path, or skips the test.</summary>
    internal static string Program(string name)
    {
        string? found = (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, name))
            .FirstOrDefault(File.Exists);
        Assert.SkipWhen(found is null, $"This test needs {name} on the path.");
        return found!;
    }

    /// <summary>Skips the test unless Python imports these modules, such as "numpy, scipy". It is asked once.</summary>
    internal void NeedPython(string modules)
    {
        bool found = PythonImports.GetOrAdd(modules, _ => Execute(Python, "-c", $"import {modules}").Code == 0);
        Assert.SkipUnless(found, $"This test needs Python with {modules}.");
    }

    internal Process Start(string program, params string[] args) =>
        Process.Start(
            new ProcessStartInfo(program, args)
            {
                WorkingDirectory = Folder,
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                Environment =
                {
                    // These processes are too brief to gain from compiling a method twice, or from NumPy's threads.
                    ["DOTNET_TC_CallCountThreshold"] = "0x2000",
                    ["OPENBLAS_NUM_THREADS"] = "1",
                },
            }
        )!;

    internal Outcome Execute(string program, params string[] args)
    {
        using var process = Start(program, args);
        return Finish(process);
    }

    internal static Outcome Finish(Process process)
    {
        process.StandardInput.Close();
        var error = process.StandardError.ReadToEndAsync(Token);
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new(process.ExitCode, output, error.Result);
    }

    internal string PathOf(string name) => Path.Combine(Folder, name);

    internal string Save(string name, string text)
    {
        File.WriteAllText(PathOf(name), text);
        return PathOf(name);
    }

    internal string Save(string name, SignedNetwork network)
    {
        OutputFiles.Write(PathOf(name), writer => Export.EdgeList(writer, network));
        return PathOf(name);
    }

    private static string FindRepository()
    {
        string folder = AppContext.BaseDirectory;
        while (!File.Exists(Path.Combine(folder, "Heider.slnx")))
            folder = Path.GetDirectoryName(folder)!;
        return folder;
    }
}
