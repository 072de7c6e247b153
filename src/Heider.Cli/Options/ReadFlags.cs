namespace Heider.Cli;

/// <summary>The options that say how a file becomes a network.</summary>
internal sealed class ReadFlags(Command command, Heeded heeded = Heeded.SignsAlone)
{
    private static readonly ReadLimits Usual = new();
    private readonly TieFlags ties = new(command, heeded);
    private readonly Choice<ObservationKind> from = command.Choice<ObservationKind>(
        "--from",
        "The input is a table of such observations: test every pair, and keep the ties whose sign is established."
    );
    private readonly Option<long?> observations = command.Whole(
        "--observations",
        "N",
        "The values are correlations of this many observations: keep the significant ones.",
        least: 4
    );
    private readonly Option<double?> falseDiscovery = command.Number(
        "--false-discovery",
        "RATE",
        "The share of ties built from observations that may be false (default: 0.05).",
        least: 0,
        most: 1
    );
    private readonly Option<bool> removeCommon =
        command.Switch("--remove-common", "Take from each series what it shares with the mean of all, such as a market.");
    private readonly Option<bool> differences =
        command.Switch("--differences", "Use the changes of each series from one time to the next.");
    private readonly Choice<NodeAxis> nodesIn = command.Choice<NodeAxis>(
        "--nodes-in",
        "Where a wide table of observations has its nodes (default: detected)."
    );
    private readonly Option<string[]> skipColumns =
        command.Texts("--skip-column", "COLUMN", "A column that holds no observations. Repeatable.");
    private readonly Option<string[]> keepColumns =
        command.Texts("--keep-column", "COLUMN", "A column of observations that would be left out. Repeatable.");
    private readonly Option<string?> names = command.Text(
        "--names",
        "FILE[:COLUMN]",
        "A table that gives the observed nodes names and attributes by their ids."
    );
    private readonly Option<string?> source =
        command.Text("--source", "COLUMN", "The column of first nodes, by name or number.");
    private readonly Option<string?> target =
        command.Text("--target", "COLUMN", "The column of second nodes, by name or number.");
    private readonly Option<string?> sign =
        command.Text("--sign", "COLUMN", "The column, link attribute or layer that holds the sign.");
    private readonly Option<string[]> positive = command.Texts(
        "--positive",
        "VALUE",
        "A value, word or layer that means a positive link. Repeatable."
    );
    private readonly Option<string[]> negative = command.Texts(
        "--negative",
        "VALUE",
        "A value, word or layer that means a negative link. Repeatable."
    );
    private readonly Option<double?> threshold =
        command.Number("--threshold", "T", "Values of smaller magnitude are no link.", 0);
    private readonly Option<string[]> where = command.Texts(
        "--where",
        "COLUMN=VALUE",
        "Read only the rows that meet a condition such as 'year>=1990', with =, !=, <, <=, > or >=. Repeatable."
    );
    private readonly Choice<PairRule> pairs = command.Choice<PairRule>(
        "--pairs",
        "Link a pair on any row, or only on a row in each direction (default: any)."
    );
    private readonly Choice<ConflictRule> conflict = command.Choice<ConflictRule>(
        "--conflict",
        "What a pair with both signs becomes (default: negative)."
    );
    private readonly Option<string?> nodes = command.Text(
        "--nodes",
        "FILE",
        "Keep exactly these nodes, one on each line."
    );
    private readonly Option<bool> dropIsolates = command.Switch("--drop-isolates", "Leave out nodes without links.");
    private readonly Option<bool> giant = command.Switch("--giant", "Keep only the largest connected component.");
    private readonly Option<string[]> positiveColumns = command.Texts(
        "--positive-column",
        "COLUMN",
        "A column of flags or nominations for positive links. Repeatable."
    );
    private readonly Option<string[]> negativeColumns = command.Texts(
        "--negative-column",
        "COLUMN",
        "A column of flags or nominations for negative links. Repeatable."
    );
    private readonly Option<bool> twoMode =
        command.Switch("--two-mode", "Sources and targets are two kinds of node, even where their labels agree.");
    private readonly Option<string?> sheet =
        command.Text("--sheet", "NAME", "The sheet of a workbook, by name or number.");
    private readonly Option<string?> network = command.Text(
        "--network",
        "NAME",
        "One of the file's networks, by name or number."
    );
    private readonly Choice<FileFormat> format = command.Choice<FileFormat>(
        "--format",
        "The file's format (default: detected)."
    );
    private readonly Option<string?> delimiter = command.Text(
        "--delimiter",
        "CHAR",
        "A table's delimiter: one character, 'tab' or 'space' (default: detected)."
    );
    private readonly Option<string?> encoding = command.Text(
        "--encoding",
        "NAME",
        "The text's encoding, such as windows-1251 (default: detected)."
    );
    private readonly Choice<Presence> header = command.Choice<Presence>(
        "--header",
        "Whether a table's first row names its columns (default: detected)."
    );
    private readonly Choice<Presence> rowNames = command.Choice<Presence>(
        "--row-names",
        "Whether a table's first column names its rows (default: detected)."
    );
    private readonly Choice<Presence> diagonal = command.Choice<Presence>(
        "--diagonal",
        "Whether a triangular matrix includes its diagonal (default: detected)."
    );
    private readonly Option<long?> maxNodes = command.Whole(
        "--max-nodes",
        "N",
        Invariant($"Refuse more nodes (default: {Usual.Nodes}; fewer if only a header declares them)."),
        most: ReadLimits.Ceiling
    );
    private readonly Option<long?> maxLinks = command.Whole(
        "--max-links",
        "N",
        Invariant($"Refuse more links (default: {Usual.Links})."),
        most: ReadLimits.Ceiling
    );
    private readonly Option<long?> maxLine = command.Whole(
        "--max-line-length",
        "N",
        Invariant($"Refuse longer lines (default: {Usual.LineLength})."),
        most: ReadLimits.Ceiling
    );
    private readonly Option<long?> maxNesting = command.Whole(
        "--max-nesting",
        "N",
        Invariant($"Refuse deeper nesting (default: {Usual.Nesting}).")
    );
    private readonly Option<long?> maxUnpacked = command.Whole(
        "--max-unpacked-size",
        "BYTES",
        Invariant($"Refuse a file that unpacks to more bytes (default: {Usual.UnpackedBytes})."),
        most: long.MaxValue
    );

    public Option[] CommonOptions => [source, target, sign, threshold, where, from.Option, .. ties.Options];

    public Option[] ObservationOptions =>
        [from.Option, observations, falseDiscovery, differences, removeCommon, nodesIn.Option, names, where];

    /// <summary>The options that the packages refuse for data in memory, where there is no file to lay out.</summary>
    public Option[] FileOptions =>
        [
            where,
            positiveColumns,
            negativeColumns,
            sheet,
            network,
            format.Option,
            delimiter,
            encoding,
            header.Option,
            rowNames.Option,
            diagonal.Option,
            maxLine,
            maxNesting,
            maxUnpacked,
        ];

    /// <summary>The files that these options may name, which must not be overwritten.</summary>
    public string?[] Files(ParseResult parsed) => [parsed.GetValue(nodes), .. KnownFlag.Files(parsed.GetValue(names))];

    public ReadOptions Options(ParseResult parsed) =>
        new()
        {
            Format = parsed.GetValue(format),
            Encoding = parsed.GetValue(encoding),
            Delimiter = Delimiter(parsed.GetValue(delimiter)),
            Sheet = parsed.GetValue(sheet),
            Network = parsed.GetValue(network),
            Header = parsed.GetValue(header),
            RowNames = parsed.GetValue(rowNames),
            Diagonal = parsed.GetValue(diagonal),
            Source = parsed.GetValue(source),
            Target = parsed.GetValue(target),
            Sign = parsed.GetValue(sign),
            Positive = parsed.GetValue(positive) ?? [],
            Negative = parsed.GetValue(negative) ?? [],
            PositiveColumns = parsed.GetValue(positiveColumns) ?? [],
            NegativeColumns = parsed.GetValue(negativeColumns) ?? [],
            TwoMode = parsed.GetValue(twoMode),
            Where = parsed.GetValue(where) ?? [],
            Threshold = parsed.GetValue(threshold) ?? 0,
            Weighted = ties.Weighted(parsed),
            Directed = ties.Directed(parsed),
            Pairs = parsed.GetValue(pairs) ?? default,
            Conflict = parsed.GetValue(conflict) ?? default,
            NodesFile = parsed.GetValue(nodes),
            DropIsolates = parsed.GetValue(dropIsolates),
            Giant = parsed.GetValue(giant),
            From = parsed.GetValue(from),
            Observations = (int?)parsed.GetValue(observations),
            FalseDiscovery = parsed.GetValue(falseDiscovery),
            RemoveCommon = parsed.GetValue(removeCommon),
            Differences = parsed.GetValue(differences),
            NodesIn = parsed.GetValue(nodesIn),
            SkipColumns = parsed.GetValue(skipColumns) ?? [],
            KeepColumns = parsed.GetValue(keepColumns) ?? [],
            Names = parsed.GetValue(names),
            Limits = Limits(parsed),
        };

    private static char? Delimiter(string? given) =>
        given switch
        {
            null => null,
            "tab" or "\\t" => '\t',
            "space" => ' ',
            [var one and not '"'] => one,
            _ => throw new UsageException(
                $"--delimiter must be one character, 'tab' or 'space', not {Usage.Quote(given)}."
            ),
        };

    private ReadLimits Limits(ParseResult parsed)
    {
        var limits = new ReadLimits
        {
            Links = (int?)parsed.GetValue(maxLinks) ?? Usual.Links,
            LineLength = (int?)parsed.GetValue(maxLine) ?? Usual.LineLength,
            Nesting = (int?)parsed.GetValue(maxNesting) ?? Usual.Nesting,
            UnpackedBytes = parsed.GetValue(maxUnpacked) ?? Usual.UnpackedBytes,
        };

        // Setting Nodes, even to its default, vouches for a header's count.
        return parsed.GetValue(maxNodes) is { } most ? limits with { Nodes = (int)most } : limits;
    }
}
