namespace Heider;

/// <summary>
/// Bounds that keep a damaged or hostile file from exhausting the machine. Raise them for larger networks.
/// </summary>
public sealed record ReadLimits
{
    /// <summary>
    /// The highest limit on nodes, links or line length. Arrays of twice as many entries must be possible.
    /// </summary>
    public static int Ceiling => 1_000_000_000;

    private readonly int? nodes;

    /// <summary>
    /// The most nodes; at most a billion. Until this is set, a header is also refused when it declares millions of
    /// nodes that the rest of the file never mentions.
    /// </summary>
    public int Nodes
    {
        get => nodes ?? 50_000_000;
        init => nodes = value;
    }

    /// <summary>The most links, counted before repeated pairs are merged; at most a billion.</summary>
    public int Links { get; init; } = 200_000_000;

    /// <summary>The most characters in one line, or in one tag or text of XML, or string of a binary file.</summary>
    public int LineLength { get; init; } = 16_000_000;

    /// <summary>The deepest nesting in XML and GML.</summary>
    public int Nesting { get; init; } = 100;

    /// <summary>The most bytes that a compressed file, a workbook or a stream may yield.</summary>
    public long UnpackedBytes { get; init; } = 8_000_000_000;

    /// <summary>The caller chose <see cref="Nodes"/>, and so accepts the cost of that many.</summary>
    internal bool TrustsHeaders => nodes is not null;
}
