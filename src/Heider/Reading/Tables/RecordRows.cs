namespace Heider.Reading;

/// <summary>Records of "KEY:value" lines, as in SNAP's wiki-RfA. Each is a row, below a header of the keys.</summary>
internal sealed class RecordRows(LineReader lines, List<string> keys) : TableRows
{
    private const int LongestKey = 40;
    private const int MostLines = 200;

    /// <summary>The line at hand belongs to the next record.</summary>
    private bool isAhead;

    /// <summary>The keys of a file of records; null for any other file.</summary>
    public static List<string>? Keys(InputFile file, SignValues signs)
    {
        var keys = new List<string>();
        bool hasSign = false;
        using var lines = file.OpenLines();
        while (lines.Number < MostLines && lines.Next())
        {
            if (IsGap(lines.Line))
                continue;
            string key = Split(lines.Line, out var value);
            if (key.Length == 0)
                break;
            if (!keys.Contains(key))
                keys.Add(key);

            // In a list of links between labels such as GO:12, the rest of a line is more than a sign.
            hasSign |= signs.Peek(value) is 1 or -1;
        }
        return hasSign && keys.Count >= 3 ? keys : null;
    }

    public override bool Next()
    {
        bool isHeader = Line == 0;
        string?[] cells = isHeader ? [.. keys] : NextRecord();

        // The first record starts on the first line too, so each row is placed at its record's last line.
        Line = Math.Max(Line, 1);
        Fields.Clear();
        foreach (string? cell in cells)
            Fields.Add(cell);
        return Array.Exists(cells, cell => cell is not null);
    }

    public override void Dispose() => lines.Dispose();

    private static bool IsGap(ReadOnlySpan<char> line) => line.Trim() is [] or ['#' or '%', ..];

    /// <returns>The key, which is empty if the line has none.</returns>
    private static string Split(ReadOnlySpan<char> line, out ReadOnlySpan<char> value)
    {
        int mark = line.IndexOfAny(':', '=');
        value = line[(mark + 1)..].Trim();
        var key = mark is > 0 and <= LongestKey ? line[..mark].Trim() : [];
        return key is [var first, ..] && char.IsLetter(first) && !key.ContainsAny(",;\t|") ? key.ToString() : "";
    }

    // A record ends at an empty line, or before a key that it has already.
    private string?[] NextRecord()
    {
        var cells = new string?[keys.Count];
        for (bool hasBegun = false; isAhead || lines.Next();)
        {
            isAhead = false;
            if (hasBegun && lines.Line.IsWhiteSpace())
                break;
            if (IsGap(lines.Line))
                continue;
            int column = keys.IndexOf(Split(lines.Line, out var value));
            if (column < 0)
            {
                throw Refusal.At(
                    lines.File,
                    lines.Number,
                    $"the file holds records with the keys {Choices.List(keys)}, and this line has none of them.",
                    $"Join it to the line above, or remove it."
                );
            }
            if (isAhead = cells[column] is not null)
                break;
            cells[column] = value.ToString();
            (Line, hasBegun) = (lines.Number, true);
        }
        return cells;
    }
}
