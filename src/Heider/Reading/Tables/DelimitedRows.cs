using System.Text;

namespace Heider.Reading;

/// <summary>The rows of delimited text.</summary>
internal sealed class DelimitedRows(LineReader lines, char delimiter) : TableRows
{
    private static readonly char[] Delimiters = ['\t', ';', ',', '|', Fields.Blanks];

    public override double? ShareRead => lines.ShareRead;

    public static string NameOf(char delimiter) =>
        delimiter switch
        {
            '\t' => "tab",
            ';' => "semicolon",
            ',' => "comma",
            '|' => "bar",
            Fields.Blanks => "spaces",
            _ => $"{delimiter}",
        };

    /// <summary>
    /// The delimiter under which most lines at the top look right; failing that, under which most have two fields.
    /// </summary>
    public static char FindDelimiter(InputFile file, Func<Fields, bool> looksRight)
    {
        var votes = new int[Delimiters.Length];
        var fields = new Fields();
        using var lines = file.OpenLines();
        for (int seen = 0, letters = 0; (seen < 4 || (seen < 200 && letters < 200_000)) && lines.Next();)
        {
            var line = lines.Line.Trim();
            if (line.IsEmpty)
                continue;
            bool comment = line[0] is '#' or '%';
            seen += comment && lines.Number < 10_000 ? 0 : 1;
            letters += line.Length;
            for (int i = 0; i < Delimiters.Length; i++)
            {
                fields.Split(lines.Line, Delimiters[i]);
                votes[i] +=
                    !looksRight(fields) ? (fields.Count > 1 && !comment ? 1 : 0)
                    : comment ? 1
                    : 1000;
            }
        }

        // Labels hold spaces far more often than they hold the other delimiters, so spaces must win clearly.
        votes[^1] = (votes[^1] + 1) / 3;
        int best = 0;
        for (int i = 1; i < votes.Length; i++)
            best = votes[i] > votes[best] ? i : best;
        return Delimiters[best];
    }

    public override bool Next()
    {
        while (lines.Next())
        {
            var line = lines.Line;
            Line = lines.Number;
            IsComment = line.TrimStart() is ['#' or '%', ..]
                || (Line == 1 && line.StartsWith("sep=") && line.Length == 5);
            if (!Fields.Split(line, delimiter) && !IsComment)
                ReadRestOfQuotedField(line);
            if (Fields.Width > 0 || (KeepsEmptyRows && Fields.Count > 1))
                return true;
        }
        return false;
    }

    /// <summary>A quicker reader of the same lines, which may take turns with <see cref="Next"/>.</summary>
    public NumberedLinks Numbered(EdgeListLayout layout, LinkRows rows) => new(lines, delimiter, layout, rows);

    public override void Dispose() => lines.Dispose();

    private void ReadRestOfQuotedField(ReadOnlySpan<char> first)
    {
        var row = new StringBuilder().Append(first);
        for (int more = 0; more < 100 && row.Length <= lines.Longest && lines.Next(); more++)
        {
            row.Append('\n').Append(lines.Line);
            if (lines.Line.Contains('"') && Fields.Split(row.ToString(), delimiter))
            {
                // The quote that ends a field stands before a delimiter. One that does not has opened another field.
                int quote = lines.Line.IndexOf('"');
                var after = lines.Line[(quote + 1)..];
                if (lines.Line[..quote] is [.., '\\'])
                    return;
                if (after.Trim().IsEmpty || after[0] == '"' || after[0] == delimiter || char.IsWhiteSpace(after[0]))
                    return;
                break;
            }
        }
        throw InputException.At(
            lines.File,
            Line,
            $"a quotation mark is opened and never closed. Close it, or remove it."
        );
    }
}
