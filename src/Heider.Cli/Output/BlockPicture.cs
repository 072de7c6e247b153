namespace Heider.Cli;

/// <summary>The block matrix in a few lines of text. The characters carry all the meaning, and colour only repeats it.</summary>
internal static class BlockPicture
{
    private const int MostBlocks = FitText.MostBlocksShown,
        Rows = 8;

    public static string Legend(BlockFit fit) =>
        "Left: the leading sign in each cell"
        + (fit.Partition.BlockCount > MostBlocks ? Invariant($" of the {MostBlocks} largest blocks.") : ".");

    /// <summary>The lines, and their width on the screen.</summary>
    public static (List<string> Lines, int Width) Draw(BlockFit fit, bool colour)
    {
        int[] sizes = fit.Partition.Sizes[..Math.Min(fit.Partition.BlockCount, MostBlocks)],
            rows = Array.ConvertAll(sizes, _ => 1);
        for (int spare = Rows - sizes.Length; spare > 0; spare--)
        {
            int neediest = 0;
            for (int block = 1; block < sizes.Length; block++)
                neediest = sizes[block] / (rows[block] + 0.5) > sizes[neediest] / (rows[neediest] + 0.5) ? block : neediest;
            rows[neediest]++;
        }
        var cells = fit.Cells.Where(cell => cell.Column <= sizes.Length).ToList();

        string Patch(int r, int s)
        {
            var cell = cells.Find(cell => cell.Row == Math.Min(r, s) + 1 && cell.Column == Math.Max(r, s) + 1);
            var (mark, code) =
                cell is null || cell.Positive + cell.Negative == 0 ? ('.', null)
                : cell.Positive > cell.Negative ? ('+', "97;44")
                : cell.Positive < cell.Negative ? ('-', "97;41")
                : ('=', null);
            string patch = new(mark, 2 * rows[s]);
            return colour && code is not null ? $"\e[{code}m{patch}\e[0m" : patch;
        }
        var lines = new List<string>();
        for (int r = 0; r < sizes.Length; r++)
        {
            string line = "";
            for (int s = 0; s < sizes.Length; s++)
                line += Patch(r, s);
            for (int row = 0; row < rows[r]; row++)
                lines.Add((row == 0 ? Invariant($"  {r + 1} ") : "    ") + line);
        }
        return (lines, 4 + 2 * Rows);
    }
}
