using Heider.Core;
using Heider.Reading;

namespace Heider;

// The door to the reading layer.
public sealed partial class SignedNetwork
{
    /// <summary>
    /// What reading dropped, merged or doubted, a sentence each. Show these to whoever relies on the result.
    /// </summary>
    public IReadOnlyList<string> Notes => NotesIn(OptionSpelling.CSharp);

    internal ReadReport? Reading { get; set; }

    /// <summary>The ties are bare correlations, which no null model of independent signs can grade.</summary>
    internal bool HasDependentTies => Reading is { HasDependentTies: true };

    /// <summary>The attributes that the input gives the nodes.</summary>
    internal IReadOnlyList<NodeAttribute> NodeAttributes =>
        field ??= Reading?.Attributes.For(Labels, new(Reading.DeclaredOrder ?? [], Reading.LabelsAreExact)) ?? [];

    private ReadOptions OptionsUsed => Reading?.Options ?? new();

    /// <summary>The <see cref="Notes"/>, with the options that they name in the given spelling.</summary>
    public IReadOnlyList<string> NotesIn(OptionSpelling spelling) =>
        Reading?.Notes.ConvertAll(note => OptionName.Spell(note, spelling)) ?? [];

    /// <summary>Reads a network from a file. The format is found from the content.</summary>
    /// <exception cref="InputException">The file is missing, malformed or ambiguous.</exception>
    public static SignedNetwork Read(string path, ReadOptions? options = null) =>
        NetworkReader.Read(InputFile.Open(path, options?.Limits), options ?? new());

    /// <summary>Reads a network from the rest of a stream, which is held in memory meanwhile and left open.</summary>
    /// <exception cref="InputException">The content is malformed or ambiguous.</exception>
    public static SignedNetwork FromStream(Stream stream, ReadOptions? options = null)
    {
        options ??= new();
        return NetworkReader.Read(InputFile.FromCaller(null, stream, options.Limits), options);
    }

    /// <summary>
    /// Like <see cref="FromStream"/>, with a name that stands for the stream in messages and results, as a file's
    /// path would. Messages call the name "-" standard input.
    /// </summary>
    /// <exception cref="InputException">The content is malformed or ambiguous.</exception>
    public static SignedNetwork FromNamedStream(string name, Stream stream, ReadOptions? options = null)
    {
        options ??= new();
        return NetworkReader.Read(InputFile.FromCaller(name, stream, options.Limits), options);
    }

    /// <summary>
    /// Reads a partition of this network: a table of node and block, a Pajek .clu, or a graph file whose nodes have
    /// a block. The encoding and limits are those with which the network was read.
    /// </summary>
    /// <exception cref="InputException">The file is missing or malformed, or leaves out a node.</exception>
    public NamedPartition ReadPartition(string path) =>
        PartitionFile.Read(InputFile.Open(path, OptionsUsed.Limits), this, OptionsUsed);

    /// <summary>Reads a partition of this network from a stream, named as for <see cref="FromNamedStream"/>.</summary>
    /// <exception cref="InputException">The content is malformed, or leaves out a node.</exception>
    public NamedPartition ReadPartition(string name, Stream stream) =>
        PartitionFile.Read(InputFile.FromCaller(name, stream, OptionsUsed.Limits), this, OptionsUsed);

    /// <summary>Reads a table of source and target, whose signs are to be predicted.</summary>
    /// <exception cref="InputException">The file is missing or malformed.</exception>
    public IReadOnlyList<(string Source, string Target)> ReadPairs(string path) =>
        PairsFile.Read(InputFile.Open(path, OptionsUsed.Limits), this, OptionsUsed);

    /// <summary>Finds groups that you know beforehand, to set a result against.</summary>
    /// <param name="source">
    /// The name of a node attribute of the input. Failing that, the path of a table of node and group, a Pajek .clu or
    /// a graph file; PATH:NAME chooses among its columns or attributes.
    /// </param>
    /// <exception cref="InputException">There is no such attribute or file, or too few nodes have a group.</exception>
    public KnownGroups Known(string source)
    {
        ArgumentNullException.ThrowIfNull(source);
        return KnownSource.Read(source, this, OptionsUsed);
    }

    /// <summary>
    /// Builds a network by the default rules for files: self-loops are dropped, and a pair with both signs is
    /// negative. Labels stay exactly as they are given.
    /// </summary>
    /// <param name="links">The sign of each value is the sign of the link; 0 is no link.</param>
    /// <param name="nodes">Further nodes, which may have no links.</param>
    /// <exception cref="InputException">There are fewer than two nodes, or a value is not a number.</exception>
    public static SignedNetwork FromLinks(
        IEnumerable<(string Source, string Target, double Value)> links,
        IEnumerable<string>? nodes = null
    ) => FromRows(links, nodes, new());

    /// <summary>
    /// Like <see cref="FromLinks"/>, but as <see cref="ReadOptions.Weighted"/> reads a file: magnitudes are kept.
    /// </summary>
    /// <param name="links">Each value is a weight, below 0 for a negative link; 0 is no link.</param>
    /// <param name="directed">Each link is an arc from its source to its target.</param>
    /// <param name="nodes">Further nodes, which may have no links.</param>
    /// <exception cref="InputException">There are fewer than two nodes, or a value cannot be a weight.</exception>
    public static SignedNetwork FromWeightedLinks(
        IEnumerable<(string Source, string Target, double Value)> links,
        bool directed = false,
        IEnumerable<string>? nodes = null
    ) => FromRows(links, nodes, new() { Weighted = true, Directed = directed });

    /// <summary>The network for an analysis of undirected signs, with a note if that leaves anything out.</summary>
    internal SignedNetwork ForSignsAlone()
    {
        if (Ties is null)
            return this;
        var signs = SignsOnly;
        signs.Reading = Reading?.With(
            "This analysis leaves out weights and direction. It takes one sign for each pair, "
                + $"by the rule of {ReadOption.Conflict}."
        );
        return signs;
    }

    /// <summary>The network for an analysis of signs and direction, with a note if that leaves anything out.</summary>
    internal SignedNetwork WithoutWeights()
    {
        if (!IsDirected)
            return ForSignsAlone();
        if (!IsWeighted)
            return this;
        var signs = WithTies(
            Array.ConvertAll(Ties!, arc => arc with { Weight = arc.Sign }),
            weighted: false,
            directed: true
        );
        signs.Reading = Reading?.With("This analysis leaves out weights.");
        return signs;
    }

    private static SignedNetwork FromRows(
        IEnumerable<(string Source, string Target, double Value)> links,
        IEnumerable<string>? nodes,
        ReadOptions options
    )
    {
        ArgumentNullException.ThrowIfNull(links);
        var rows = new LinkRows("the list of links", options) { LabelsAreExact = true };
        rows.Report.Options = options;
        foreach (string node in nodes ?? [])
            rows.Node(node);
        foreach (var (source, target, value) in links)
        {
            if (double.IsNaN(value))
            {
                throw rows.Error(
                    $"the link from {Wording.Quote(source)} to {Wording.Quote(target)} has no number as its value."
                );
            }
            rows.Add(rows.Node(source), rows.Node(target), value);
        }
        return Reduction.Apply(rows);
    }
}
