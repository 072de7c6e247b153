namespace Heider;

/// <summary>A file or an option cannot be used. The message names the place, the cause and the remedy.</summary>
public sealed class InputException : Exception
{
    internal InputException(string message, Exception? cause = null)
        : base(message, cause) { }

    internal static InputException At(string file, long line, FormattableString problem) =>
        new(Invariant($"{file}{(line > 0 ? Invariant($", line {line}") : "")}: {Invariant(problem)}"));

    internal static InputException In(string file, FormattableString problem) => At(file, 0, problem);

    internal static void ThrowIf(bool condition, FormattableString problem)
    {
        if (condition)
            throw new InputException(Invariant(problem));
    }
}
