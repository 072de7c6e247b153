namespace Heider.Cli;

/// <summary>
/// One line that is drawn again in place, and wiped at the end. It uses the carriage return and no escape sequence, so
/// it suits every console, and leaves none in an odd state when the process is killed.
/// </summary>
/// <param name="writer">A terminal.</param>
/// <param name="columns">The terminal's width.</param>
internal sealed class ProgressBar(TextWriter writer, int columns)
{
    private const int Cells = 20;

    private int drawn;

    public void Draw(SearchProgress progress, TimeSpan elapsed)
    {
        // The work is not done while the bar shows.
        int percent = Math.Clamp((int)(100 * progress.Fraction), 0, 99);
        string bar = new string('#', percent * Cells / 100).PadRight(Cells);
        string time = Invariant($"{(int)elapsed.TotalHours}:{elapsed.Minutes:00}:{elapsed.Seconds:00}");
        string line = Invariant($"[{bar}] {percent,2}% {time} {Usage.Printable(progress.Stage)}");

        // A line that reaches the last column wraps, and the carriage return would not find its start.
        line = line[..Math.Min(line.Length, columns - 1)];
        drawn = Math.Max(drawn, line.Length);
        writer.Write($"\r{line.PadRight(drawn)}");
    }

    public void Wipe()
    {
        if (drawn > 0)
            writer.Write($"\r{new string(' ', drawn)}\r");
        drawn = 0;
    }
}
