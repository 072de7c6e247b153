using System.Buffers.Binary;
using System.Globalization;

namespace Heider.Reading;

internal enum NumberKind
{
    Signed,
    Unsigned,
    Real,
}

/// <summary>How a number is stored, in 1, 2, 4 or 8 bytes.</summary>
internal readonly record struct NumberType(NumberKind Kind, int Size, bool IsBigEndian)
{
    /// <summary>The least integer stands for a missing value, as in R.</summary>
    public bool LeastIsMissing { get; init; }
}

/// <summary>Numbers kept in the file's own bytes, each at this offset in its record.</summary>
internal sealed class NumberCells(Records records, NumberType type, int offset = 0) : Cells(records.Count)
{
    public NumberCells As(NumberKind kind) => new(records, type with { Kind = kind, LeastIsMissing = true }, offset);

    /// <summary>What compresses well repeats itself, so a chunk like the one before is not decoded again.</summary>
    public override int CountWhere(Func<double, bool> test, int start, int length, int enough)
    {
        var (found, inChunk) = (0, 0);
        ReadOnlySpan<byte> previous = [];
        for (int index = start, run; index < start + length && found < enough; index += run)
        {
            var chunk = records.Run(index, start + length - index, out run);
            if (!chunk.SequenceEqual(previous))
                inChunk = base.CountWhere(test, index, run, enough);
            found += inChunk;
            previous = chunk;
        }
        return found;
    }

    public override double Number(int index)
    {
        ulong bits = Bits(index);
        return (type.Kind, type.Size) switch
        {
            (NumberKind.Real, 8) => BitConverter.UInt64BitsToDouble(bits),
            (NumberKind.Real, 4) => BitConverter.UInt32BitsToSingle((uint)bits),
            (NumberKind.Real, _) => (double)BitConverter.UInt16BitsToHalf((ushort)bits),
            (NumberKind.Unsigned, _) => bits,
            _ => type.LeastIsMissing && bits == 1UL << (8 * type.Size - 1) ? double.NaN : Signed(bits),
        };
    }

    // Long identifiers keep all their digits, and short reals gain none.
    public override string Text(int index)
    {
        double number = Number(index);
        var plain = CultureInfo.InvariantCulture;
        return (type.Kind, type.Size) switch
        {
            _ when double.IsNaN(number) => "",
            (NumberKind.Signed, _) => Signed(Bits(index)).ToString(plain),
            (NumberKind.Unsigned, _) => Bits(index).ToString(plain),
            (_, 4) when !double.IsInteger(number) => ((float)number).ToString(plain),
            (_, 2) when !double.IsInteger(number) => ((Half)number).ToString(plain),
            _ => Spell(number),
        };
    }

    private long Signed(ulong bits) => (long)(bits << (64 - 8 * type.Size)) >> (64 - 8 * type.Size);

    private ulong Bits(int index)
    {
        var bytes = records[index][offset..];
        ulong bits = type.Size switch
        {
            1 => bytes[0],
            2 => BinaryPrimitives.ReadUInt16LittleEndian(bytes),
            4 => BinaryPrimitives.ReadUInt32LittleEndian(bytes),
            _ => BinaryPrimitives.ReadUInt64LittleEndian(bytes),
        };
        return type.IsBigEndian ? BinaryPrimitives.ReverseEndianness(bits) >> (64 - 8 * type.Size) : bits;
    }
}
