namespace Heider.Cli;

/// <summary>Plain text for people: wrapped paragraphs and aligned tables.</summary>
internal sealed class Page(TextWriter writer)
{
    public const int Width = 100;

    public void Blank() => writer.WriteLine();

    public void Line(string text) => writer.WriteLine(text);

    /// <summary>Writes wrapped text, and nothing for null or empty text.</summary>
    public void Paragraph(string? text) => Wrap(text, Width).ForEach(writer.WriteLine);

    /// <summary>Writes paragraphs to the right of a picture.</summary>
    public void Beside((List<string> Lines, int Width) picture, IEnumerable<string?> paragraphs)
    {
        var text = paragraphs.SelectMany(paragraph => Wrap(paragraph, Width - picture.Width - 3)).ToList();
        for (int line = 0; line < Math.Max(text.Count, picture.Lines.Count); line++)
        {
            writer.WriteLine(
                $"{picture.Lines.ElementAtOrDefault(line) ?? new(' ', picture.Width)}   {text.ElementAtOrDefault(line)}".TrimEnd()
            );
        }
    }

    /// <summary>No row may be longer than the first.</summary>
    public void Table(IEnumerable<string[]> table)
    {
        var rows = table.ToList();
        var widths = new int[rows[0].Length];
        foreach (string[] row in rows)
        {
            for (int column = 0; column < row.Length; column++)
                widths[column] = Math.Max(widths[column], row[column].Length);
        }
        foreach (string[] row in rows)
            writer.WriteLine(("  " + string.Join("  ", row.Select((cell, column) => cell.PadRight(widths[column])))).TrimEnd());
    }

    private static List<string> Wrap(string? text, int width)
    {
        var lines = new List<string>();
        for (var rest = text.AsSpan(); !rest.IsEmpty;)
        {
            int cut = rest.Length > width && rest[..(width + 1)].LastIndexOf(' ') is var space and > 0 ? space : rest.Length;
            lines.Add(rest[..cut].ToString());
            rest = rest[cut..].TrimStart();
        }
        return lines;
    }
}
