using Heider.Reading;

namespace Heider;

/// <summary>Which pairs of nodes count as linked when rows have a direction.</summary>
public enum PairRule
{
    /// <summary>Any row links the pair.</summary>
    Any,

    /// <summary>The pair needs a row in each direction.</summary>
    Mutual,
}

/// <summary>What becomes of a pair that has both a positive and a negative row.</summary>
public enum ConflictRule
{
    /// <summary>The link is negative.</summary>
    Negative,

    /// <summary>The link is positive.</summary>
    Positive,

    /// <summary>The pair is not linked.</summary>
    Drop,

    /// <summary>The link has the sign of the sum of the values; a sum of 0 is no link.</summary>
    Sum,
}

/// <summary>
/// How a file becomes a signed network. Each property is the command-line option of the same name.
/// </summary>
public sealed record ReadOptions
{
    /// <summary>The format; found from the content when null.</summary>
    public FileFormat? Format { get; init; }

    /// <summary>
    /// The encoding of text without a byte-order mark, such as windows-1251. When null: UTF-8, or else Windows-1252.
    /// </summary>
    public string? Encoding { get; init; }

    /// <summary>
    /// The delimiter of a table, where a space stands for any run of blanks; found from the content when null.
    /// </summary>
    public char? Delimiter { get; init; }

    /// <summary>The sheet of a workbook, by name or by number from 1.</summary>
    public string? Sheet { get; init; }

    /// <summary>Which of the networks in a file that holds several, by name or by number from 1.</summary>
    public string? Network { get; init; }

    /// <summary>Whether a table's first row names its columns; found from the content when null.</summary>
    public Presence? Header { get; init; }

    /// <summary>Whether a table's first column names its rows; found from the content when null.</summary>
    public Presence? RowNames { get; init; }

    /// <summary>Whether a triangular matrix includes its diagonal; found from the content when null.</summary>
    public Presence? Diagonal { get; init; }

    /// <summary>The column of first nodes, by name or by number from 1.</summary>
    public string? Source { get; init; }

    /// <summary>The column of second nodes, by name or by number from 1.</summary>
    public string? Target { get; init; }

    /// <summary>The column, link attribute or layer that holds the sign.</summary>
    public string? Sign { get; init; }

    /// <summary>Values, words or layer names that mean a positive link.</summary>
    public IReadOnlyList<string> Positive { get; init; } = [];

    /// <summary>Values, words or layer names that mean a negative link.</summary>
    public IReadOnlyList<string> Negative { get; init; } = [];

    /// <summary>
    /// In place of <see cref="Sign"/>, columns that each give positive links. A column holds flags, such as 1 or true
    /// for the pair in its row, or nominations: the node that the row's source names.
    /// </summary>
    public IReadOnlyList<string> PositiveColumns { get; init; } = [];

    /// <summary>Like <see cref="PositiveColumns"/>, for negative links.</summary>
    public IReadOnlyList<string> NegativeColumns { get; init; } = [];

    /// <summary>Sources and targets, or rows and columns, are two kinds of node, even where labels agree.</summary>
    public bool TwoMode { get; init; }

    /// <summary>
    /// Conditions on the rows of an edge list, such as year=1990, year&gt;=1990 or kind!=kin. A row must meet them
    /// all, except that several values given with = for one column are alternatives.
    /// </summary>
    public IReadOnlyList<string> Where { get; init; } = [];

    /// <summary>Numbers of smaller magnitude are no link.</summary>
    public double Threshold { get; init; }

    /// <summary>
    /// Keep magnitudes, for frustration and modularity. A link weighs the mean magnitude of its rows that have its
    /// sign, or under <see cref="ConflictRule.Sum"/> the magnitude of the sum of all its rows.
    /// </summary>
    public bool Weighted { get; init; }

    /// <summary>
    /// Keep direction, for the analyses that can use it. Rows are merged for each ordered pair, and a link that the
    /// file marks as undirected is two arcs.
    /// </summary>
    public bool Directed { get; init; }

    /// <summary>Which pairs count as linked.</summary>
    public PairRule Pairs { get; init; }

    /// <summary>What becomes of a pair with both signs.</summary>
    public ConflictRule Conflict { get; init; }

    /// <summary>Exactly the nodes to keep, linked or not; every node that the file names when null.</summary>
    public IReadOnlyList<string>? Nodes { get; init; }

    /// <summary>
    /// In place of <see cref="Nodes"/>, a file that lists them: one label on each line, or a table with a column
    /// headed node, id, name or label.
    /// </summary>
    public string? NodesFile { get; init; }

    /// <summary>Leave out nodes that have no link.</summary>
    public bool DropIsolates { get; init; }

    /// <summary>Keep only the largest connected component.</summary>
    public bool Giant { get; init; }

    /// <summary>
    /// The file is a table of such observations, and a tie is kept only where they establish its sign.
    /// </summary>
    public ObservationKind? From { get; init; }

    /// <summary>
    /// The file holds correlations of so many observations, and a tie is kept only where it is significant.
    /// </summary>
    public int? Observations { get; init; }

    /// <summary>The false discovery rate of those tests; 0.05 when null.</summary>
    public double? FalseDiscovery { get; init; }

    /// <summary>First take from each series what it shares with the mean of all, such as a market.</summary>
    public bool RemoveCommon { get; init; }

    /// <summary>Use the changes of each series from one time to the next.</summary>
    public bool Differences { get; init; }

    /// <summary>
    /// Whether the nodes of a wide table of observations are its rows or its columns; detected when null.
    /// </summary>
    public NodeAxis? NodesIn { get; init; }

    /// <summary>Columns that hold no observations, by name or by number from 1, beside those detected.</summary>
    public IReadOnlyList<string> SkipColumns { get; init; } = [];

    /// <summary>Columns of a wide table that hold observations, though they would be left out.</summary>
    public IReadOnlyList<string> KeepColumns { get; init; } = [];

    /// <summary>
    /// A table that names the observed nodes by their ids, as FILE or FILE:COLUMN. Its other columns become attributes.
    /// </summary>
    public string? Names { get; init; }

    /// <summary>The most threads for testing pairs; all cores when null. The ties do not depend on it.</summary>
    public int? Threads { get; init; }

    /// <summary>Bounds on what a file may ask of the machine.</summary>
    public ReadLimits Limits { get; init; } = new();

    internal RowGroups? Groups { get; init; }

    internal NodeNames? NamesTable { get; init; }

    /// <summary>A graph file is read for the attributes of its nodes, so its links need no signs.</summary>
    internal bool NodesOnly { get; init; }

    /// <summary>The same options, with <see cref="NodesFile"/> and <see cref="Names"/> read.</summary>
    internal ReadOptions WithNodesRead()
    {
        if (Names is not null && From is not null && NamesTable is null)
            return (this with { NamesTable = new(Names, Encoding) }).WithNodesRead();
        if (NodesFile is null)
            return this;
        InputException.ThrowIf(Nodes is not null, $"Give {nameof(Nodes)} or {nameof(NodesFile)}, not both.");
        return this with { Nodes = NodeList.Read(InputFile.Open(NodesFile), Encoding), NodesFile = null };
    }
}
