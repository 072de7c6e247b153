namespace Heider.Reading;

/// <summary>
/// Lines with any ending, without a string for each and without ever holding more than the longest line allowed.
/// </summary>
internal sealed class LineReader(TextReader reader, string file, int longest) : IDisposable
{
    private char[] buffer = new char[1 << 13];
    private int next,
        filled,
        start,
        length;
    private bool afterReturn;
    private long dropped;

    public string File => file;

    public int Longest => longest;

    public long Number { get; private set; }

    public ReadOnlySpan<char> Line => buffer.AsSpan(start, length);

    /// <summary>The characters read, as a share of the file's bytes; null if those are not known.</summary>
    public double? ShareRead =>
        reader is StreamReader { BaseStream: { CanSeek: true } bytes } ? (double)(dropped + next) / bytes.Length : null;

    /// <summary>What the buffer holds from the start of the next line on. It may end anywhere.</summary>
    public ReadOnlySpan<char> Ahead
    {
        get
        {
            int first = afterReturn && next < filled && buffer[next] == '\n' ? next + 1 : next;
            return buffer.AsSpan(first, filled - first);
        }
    }

    /// <summary>Passes over a line of this length, whose ending <see cref="Ahead"/> holds as well.</summary>
    public void Skip(int letters)
    {
        int end = filled - Ahead.Length + letters;
        afterReturn = buffer[end] == '\r';
        next = end + 1;
        Number++;
    }

    public bool Next()
    {
        if (afterReturn && (next < filled || Fill()) && buffer[next] == '\n')
            next++;
        int scanned = 0,
            end;
        while ((end = buffer.AsSpan(next + scanned, filled - next - scanned).IndexOfAny('\r', '\n')) < 0)
        {
            scanned = filled - next;
            if (scanned > longest || !Fill())
                break;
        }
        if (end < 0 && scanned == 0)
            return false;

        Number++;
        start = next;
        length = scanned + Math.Max(end, 0);
        if (length > longest)
        {
            throw InputException.At(
                file,
                Number,
                $"the line is longer than {longest} characters. If that is right, raise {ReadOption.MaxLineLength}."
            );
        }

        afterReturn = end >= 0 && buffer[start + length] == '\r';
        next = start + length + (end < 0 ? 0 : 1);
        return true;
    }

    public void Dispose() => reader.Dispose();

    private bool Fill()
    {
        if (next > 0)
            Array.Copy(buffer, next, buffer, 0, filled - next);
        dropped += next;
        filled -= next;
        next = 0;
        if (filled == buffer.Length)
            Array.Resize(ref buffer, (int)Math.Min(2L * buffer.Length, Array.MaxLength));
        int read = reader.Read(buffer, filled, buffer.Length - filled);
        filled += read;
        return read > 0;
    }
}
