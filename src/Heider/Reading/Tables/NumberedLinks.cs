using System.Runtime.CompilerServices;

namespace Heider.Reading;

/// <summary>
/// The short way through an edge list whose nodes and signs are whole numbers, as those of nearly all large files are.
/// It takes only lines that can mean one thing, and leaves any other to <see cref="EdgeList"/>.
/// </summary>
internal sealed class NumberedLinks(LineReader lines, char delimiter, EdgeListLayout layout, LinkRows rows)
{
    private const int MostDigits = 7;
    private const int NoNumber = int.MinValue;
    private const int LongestPause = 1000;

    // A file with few such lines is tried less and less often.
    private int pause;
    private int linesToWait;

    /// <summary>Adds the links of the next lines, until one is not plain or the rows hold this many.</summary>
    public void Read(TableLinks links, int mostLinks)
    {
        if (linesToWait-- > 0)
            return;
        long first = lines.Number;
        while (rows.Links.Count < mostLinks && TryReadLine(links))
            continue;
        pause = lines.Number > first ? 0 : Math.Min(2 * pause + 1, LongestPause);
        linesToWait = pause;
    }

    private bool TryReadLine(TableLinks links)
    {
        var text = lines.Ahead;
        int source = NoNumber;
        int target = NoNumber;
        int sign = NoNumber;
        int at = 0;
        for (int column = 0; column < layout.Width; column++)
        {
            if (column > 0 && (at == text.Length || !IsDelimiter(text[at++])))
                return false;
            if (column == layout.Source)
                source = Number(text, ref at);
            else if (column == layout.Target)
                target = Number(text, ref at);
            else if (column == layout.Sign)
                sign = SignedNumber(text, ref at);
            else if (!TrySkipWord(text, ref at))
                return false;
        }

        bool endsLine = at < text.Length && text[at] is '\n' or '\r' && at <= lines.Longest;
        if (!endsLine || source < 0 || target < 0 || sign == NoNumber || !rows.Signs.TryTakeAsItIs(sign))
            return false;
        lines.Skip(at);
        rows.Line = lines.Number;
        links.AddCounted(rows.Node(source), rows.Node(target), sign);
        return true;
    }

    private bool IsDelimiter(char letter) => letter == delimiter || (letter == '\t' && delimiter == Fields.Blanks);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SignedNumber(ReadOnlySpan<char> text, ref int at)
    {
        bool isNegative = at < text.Length && text[at] == '-';
        at += isNegative ? 1 : 0;
        int number = Number(text, ref at);
        return number == NoNumber || !isNegative ? number : -number;
    }

    // 007 is another label than 7, so a number has no leading zero.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Number(ReadOnlySpan<char> text, ref int at)
    {
        int start = at;
        int end = at;
        int number = 0;
        for (; (uint)end < (uint)text.Length && char.IsAsciiDigit(text[end]); end++)
            number = 10 * number + text[end] - '0';
        at = end;
        int digits = end - start;
        return digits is 0 or > MostDigits || (digits > 1 && text[start] == '0') ? NoNumber : number;
    }

    // A column that is not read, such as a date. Its letters can start no quotation or comment.
    private bool TrySkipWord(ReadOnlySpan<char> text, ref int at)
    {
        int start = at;
        while (at < text.Length && text[at] is > '%' and <= '~' && text[at] != delimiter)
            at++;
        return at > start;
    }
}
