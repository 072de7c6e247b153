using System.ComponentModel;
using System.Diagnostics;

namespace Heider.Cli;

/// <summary>What one of Slurm's programs answered.</summary>
internal sealed record SlurmAnswer(bool Succeeded, string Output, string Error)
{
    public string[] Lines => Output.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
}

/// <summary>Runs sbatch, squeue or scontrol.</summary>
internal static class SlurmProgram
{
    /// <param name="program">Found on the path.</param>
    /// <param name="arguments">Passed as they are, through no shell.</param>
    /// <param name="hides">Picks the environment variables that the program must not see.</param>
    /// <returns>Null if the program cannot be started.</returns>
    public static SlurmAnswer? TryRun(string program, IEnumerable<string> arguments, Func<string, bool> hides)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (string variable in start.Environment.Keys.Where(hides).ToList())
            start.Environment.Remove(variable);
        try
        {
            using var process = Process.Start(start)!;

            // If an option swallows the script's name as its value, sbatch waits for a script on standard input.
            process.StandardInput.Close();
            var error = process.StandardError.ReadToEndAsync();
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return new(process.ExitCode == 0, output, OneLine(error.Result));
        }
        catch (Win32Exception)
        {
            return null;
        }
    }

    public static SlurmAnswer Run(string program, IEnumerable<string> arguments, Func<string, bool> hides) =>
        TryRun(program, arguments, hides)
        ?? throw new UsageException(
            $"--slurm needs the program {program}, which cannot be started here. "
                + "Run this on a cluster's login node, or leave out --slurm."
        );

    /// <summary>Text from outside, with nothing in it that a terminal would obey.</summary>
    private static string OneLine(string text) =>
        string.Concat(text.Trim().Select(letter => char.IsControl(letter) ? ' ' : letter));
}
