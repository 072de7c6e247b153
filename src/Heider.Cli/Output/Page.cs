namespace Heider.Cli;

/// <summary>Plain text for people: wrapped paragraphs and aligned tables.</summary>
internal sealed class Page(TextWriter writer)
{
    public const int Width = 100;

    public void Blank() => writer.WriteLine();

    public void Line(string text) => writer.WriteLine(text);

    /// <summary>Writes wrapped text, and nothing for null or empty text.</summary>
    public void Paragraph(string? text)
    {
        for (var rest = text.AsSpan(); !rest.IsEmpty;)
        {
            int cut = rest.Length > Width && rest[..(Width + 1)].LastIndexOf(' ') is var space and > 0 ? space : rest.Length;
            writer.WriteLine(rest[..cut]);
            rest = rest[cut..].TrimStart();
        }
    }

    public void Table(IEnumerable<string[]> table)
    {
        var rows = table.ToList();
        var widths = new int[rows.Max(row => row.Length)];
        foreach (string[] row in rows)
        {
            for (int column = 0; column < row.Length; column++)
                widths[column] = Math.Max(widths[column], row[column].Length);
        }
        foreach (string[] row in rows)
            writer.WriteLine(("  " + string.Join("  ", row.Select((cell, column) => cell.PadRight(widths[column])))).TrimEnd());
    }
}
