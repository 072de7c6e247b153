using System.Buffers.Binary;
using System.Drawing;
using System.IO.Compression;
using System.IO.Hashing;

namespace Heider.Reports;

/// <summary>A large matrix as an image: nodes are binned, and each bin is coloured by its leading sign and shaded by its density.</summary>
internal sealed class DensityPicture
{
    private const double Palest = 0.16;
    private readonly int[] binOfPixel,
        nodesInBin;
    private readonly int[,] links,
        balance;
    private readonly double sparsest = 1,
        densest;

    public DensityPicture(SignedNetwork network, MatrixAxis axis, int pixels)
    {
        var binOfNode = new int[network.NodeCount];
        binOfPixel = new int[pixels];
        int bins = 0;
        foreach (var band in axis.Bands)
        {
            int count = Math.Clamp((int)band.Length / 3, 1, band.Nodes);
            for (int i = 0; i < band.Nodes; i++)
                binOfNode[axis.Order[band.FirstPlace + i]] = bins + (int)((long)i * count / band.Nodes);
            for (int i = 0; i < (int)band.Length; i++)
                binOfPixel[(int)band.Start + i] = bins + i * count / (int)band.Length;
            bins += count;
        }
        (nodesInBin, links, balance) = (new int[bins], new int[bins, bins], new int[bins, bins]);
        Array.ForEach(binOfNode, bin => nodesInBin[bin]++);
        foreach (var (source, target, sign) in network.Links)
        {
            int r = binOfNode[source],
                s = binOfNode[target];
            (links[s, r], balance[s, r]) = (++links[r, s], balance[r, s] += sign);
        }
        for (int r = 0; r < bins; r++)
        {
            for (int s = 0; s <= r; s++)
            {
                (sparsest, densest) =
                    links[r, s] == 0 ? (sparsest, densest) : (Math.Min(sparsest, Density(r, s)), Math.Max(densest, Density(r, s)));
            }
        }
    }

    public (Func<double, double, XElement>, string)[] Keys()
    {
        (Func<double, double, XElement>, string) Key(string colour, string sign, double strength, double density) =>
            (
                (x, y) => Svg.Swatch(colour)(x, y).Set("fill-opacity", strength),
                Invariant(
                    $"{sign} leads, density {(density < 0.001 ? density.ToString("0e0", System.Globalization.CultureInfo.InvariantCulture) : Invariant($"{density:G2}"))}"
                )
            );
        return
        [
            Key(Palette.Positive, "+", 1, densest),
            Key(Palette.Negative, "−", 1, densest),
            Key(Palette.Positive, "+", Palest + 0.1, sparsest),
            Key(Palette.Negative, "−", Palest + 0.1, sparsest),
        ];
    }

    public XElement Image()
    {
        int side = binOfPixel.Length;
        var (positive, negative, tied) = (
            ColorTranslator.FromHtml(Palette.Positive),
            ColorTranslator.FromHtml(Palette.Negative),
            ColorTranslator.FromHtml(Palette.Rule)
        );
        var rows = new byte[side * (1 + 4 * side)];
        for (int y = 0, at = 1; y < side; y++, at++)
        {
            for (int x = 0; x < side; x++, at += 4)
            {
                int r = binOfPixel[y],
                    s = binOfPixel[x];
                var colour =
                    balance[r, s] > 0 ? positive
                    : balance[r, s] < 0 ? negative
                    : tied;
                double strength =
                    links[r, s] == 0 ? 0
                    : densest > sparsest ? Palest + (1 - Palest) * Math.Log(Density(r, s) / sparsest) / Math.Log(densest / sparsest)
                    : 1;
                (rows[at], rows[at + 1], rows[at + 2], rows[at + 3]) = (colour.R, colour.G, colour.B, (byte)Math.Round(255 * strength));
            }
        }

        // Journals' tools still expect SVG 1.1's xlink.
        XNamespace xlink = "http://www.w3.org/1999/xlink";
        return Svg.Element("image", ("width", side), ("height", side), ("style", "image-rendering:pixelated"))
            .With(
                new XAttribute(XNamespace.Xmlns + "xlink", xlink),
                new XAttribute(xlink + "href", "data:image/png;base64," + Convert.ToBase64String(Png(side, rows)))
            );
    }

    /// <summary>A square RGBA image from rows that each start with a filter byte of 0.</summary>
    private static byte[] Png(int side, byte[] rows)
    {
        static byte[] BigEndian(uint number)
        {
            var bytes = new byte[4];
            BinaryPrimitives.WriteUInt32BigEndian(bytes, number);
            return bytes;
        }
        static byte[] Chunk(byte[] typeAndData) =>
            [.. BigEndian((uint)typeAndData.Length - 4), .. typeAndData, .. BigEndian(Crc32.HashToUInt32(typeAndData))];
        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Optimal))
            zlib.Write(rows);
        return
        [
            0x89,
            .. "PNG\r\n\u001a\n"u8,
            .. Chunk([.. "IHDR"u8, .. BigEndian((uint)side), .. BigEndian((uint)side), 8, 6, 0, 0, 0]),
            .. Chunk([.. "IDAT"u8, .. packed.ToArray()]),
            .. Chunk([.. "IEND"u8]),
        ];
    }

    private double Density(int r, int s) => links[r, s] / (nodesInBin[r] * (r == s ? (nodesInBin[r] - 1) / 2.0 : nodesInBin[s]));
}
