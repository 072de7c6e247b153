using System.Buffers.Binary;

namespace Heider.Reading;

/// <summary>Reads a binary file forward. Memory is taken as bytes arrive, never on the word of a count.</summary>
internal sealed class ByteReader(Stream stream, BinarySource source) : IDisposable
{
    private const int ChunkBytes = 1 << 16;

    private byte[] buffer = new byte[1 << 12];
    private int start,
        end;

    public bool IsBigEndian { get; set; }

    /// <summary>The stream inflates a part of the file, so its bytes count towards the limit.</summary>
    public bool IsInflating { get; init; }

    public long Position { get; private set; }

    public bool AtEnd => !Fill(1);

    /// <summary>The next bytes, or all that are left. They stay unread.</summary>
    public ReadOnlySpan<byte> Peek(int count)
    {
        Fill(count);
        return buffer.AsSpan(start, Math.Min(count, end - start));
    }

    /// <summary>The next bytes, which are valid until more are read.</summary>
    public ReadOnlySpan<byte> Bytes(int count)
    {
        if (count < 0)
            throw source.Damaged($"a length is negative");
        if (!Fill(count))
            throw CutShort();
        start += count;
        Position += count;
        return buffer.AsSpan(start - count, count);
    }

    public InputException CutShort() => source.Error($"the file ends in the middle of its data. It may be cut short.");

    public int Int32() =>
        IsBigEndian ? BinaryPrimitives.ReadInt32BigEndian(Bytes(4)) : BinaryPrimitives.ReadInt32LittleEndian(Bytes(4));

    public Records Records(int count, int size)
    {
        int perChunk = Math.Max(1, ChunkBytes / size);
        var chunks = new List<byte[]>();
        for (int left = count; left > 0; left -= perChunk)
        {
            // A small file that unpacks to gigabytes repeats itself, and then needs little memory.
            var chunk = Bytes(Math.Min(left, perChunk) * size);
            chunks.Add(chunks.Count > 0 && chunk.SequenceEqual(chunks[^1]) ? chunks[^1] : chunk.ToArray());
        }
        return new(chunks, perChunk, count, size);
    }

    public NumberCells Numbers(int count, NumberType type) => new(Records(count, type.Size), type);

    public void Skip(long count)
    {
        for (; count > 0; count -= ChunkBytes)
            Bytes((int)Math.Min(count, ChunkBytes));
    }

    /// <summary>Reads to the end, which is where a compressed stream tests its checksum.</summary>
    /// <returns>Whether anything but blanks was left.</returns>
    public bool Finish()
    {
        bool anything = false;
        while (!AtEnd)
            anything |= Bytes(end - start).ContainsAnyExcept("\0\t\n\r "u8);
        return anything;
    }

    public void Dispose() => stream.Dispose();

    private bool Fill(int count)
    {
        if (end - start >= count)
            return true;
        buffer.AsSpan(start..end).CopyTo(buffer);
        (start, end) = (0, end - start);
        while (end < count)
        {
            if (end == buffer.Length)
                Array.Resize(ref buffer, (int)Math.Min(2L * end, Array.MaxLength));
            int read = stream.Read(buffer, end, buffer.Length - end);
            if (read == 0)
                return false;
            if (IsInflating)
                source.Inflated(read);
            end += read;
        }
        return true;
    }
}

/// <summary>Runs of bytes of one size, held in chunks so that a large array is never copied.</summary>
internal sealed class Records(List<byte[]> chunks, int perChunk, int count, int size)
{
    public int Count => count;

    public ReadOnlySpan<byte> this[int index] => chunks[index / perChunk].AsSpan(index % perChunk * size, size);

    /// <summary>The records from this one to the end of its chunk, but no more than are wanted.</summary>
    public ReadOnlySpan<byte> Run(int index, int wanted, out int length)
    {
        length = Math.Min(wanted, perChunk - index % perChunk);
        return chunks[index / perChunk].AsSpan(index % perChunk * size, length * size);
    }
}
