namespace Heider.Output;

/// <summary>
/// The block matrix in a few lines of text. The characters carry the meaning; colour only repeats it.
/// </summary>
internal static class BlockPicture
{
    /// <summary>The width on the screen: a margin, and two characters for each row so that it looks square.</summary>
    public const int Width = 4 + 2 * Rows;

    private const int MostBlocks = FitText.MostBlocksShown;
    private const int Rows = 8;
    private const string WhiteOnBlue = "\e[97;44m";
    private const string WhiteOnRed = "\e[97;41m";
    private const string Plain = "\e[0m";

    public static string Legend(BlockFit fit) =>
        "Left: the leading sign in each cell"
        + (fit.Partition.BlockCount > MostBlocks ? Invariant($" of the {MostBlocks} largest blocks.") : ".");

    public static List<string> Draw(BlockFit fit, bool colour)
    {
        int shown = Math.Min(fit.Partition.BlockCount, MostBlocks);
        int[] rows = ShareRows(fit.Partition.Sizes[..shown]);
        var cells = fit.Cells.Where(cell => cell.Column <= shown).ToList();
        var lines = new List<string>();
        for (int r = 0; r < shown; r++)
        {
            string line = "";
            for (int s = 0; s < shown; s++)
            {
                var cell = cells.Find(cell => cell.Row == Math.Min(r, s) + 1 && cell.Column == Math.Max(r, s) + 1);
                line += Patch(cell, 2 * rows[s], colour);
            }
            for (int row = 0; row < rows[r]; row++)
                lines.Add((row == 0 ? Invariant($"  {r + 1} ") : "    ") + line);
        }
        return lines;
    }

    /// <summary>One row for each block, and the rest in proportion to size, by Sainte-Laguë's rule.</summary>
    private static int[] ShareRows(int[] sizes)
    {
        int[] rows = Array.ConvertAll(sizes, _ => 1);
        double Need(int block) => sizes[block] / (rows[block] + 0.5);
        for (int spare = Rows - sizes.Length; spare > 0; spare--)
        {
            int neediest = 0;
            for (int block = 1; block < sizes.Length; block++)
            {
                if (Need(block) > Need(neediest))
                    neediest = block;
            }
            rows[neediest]++;
        }
        return rows;
    }

    private static string Patch(Cell? cell, int width, bool colour)
    {
        if (cell is null || cell.Positive + cell.Negative == 0)
            return new('.', width);
        if (cell.Positive == cell.Negative)
            return new('=', width);
        bool positive = cell.Positive > cell.Negative;
        string patch = new(positive ? '+' : '-', width);
        string paint = positive ? WhiteOnBlue : WhiteOnRed;
        return colour ? paint + patch + Plain : patch;
    }
}
