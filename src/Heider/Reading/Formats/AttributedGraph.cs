using Heider.Core;

namespace Heider.Reading;

/// <summary>
/// What the parsers of formats with attributes report to. A file is parsed twice: first to see which link attribute
/// holds the signs, then to take the nodes and links.
/// </summary>
internal sealed class AttributedGraph(LinkRows rows)
{
    public const string UnitWeightNote = "without a weight given the usual weight of 1.";
    public const int MostAttributes = 1000;

    private readonly OrderedDictionary<string, LinkAttribute> candidates = [];
    private readonly Dictionary<int, string?> labels = [];
    private string? signName;
    private string? strengthName;
    private bool secondPass,
        sawTime;
    private bool assumesUnitWeights;
    private long links;
    private long unitWeights;

    public LinkRows Rows => rows;

    /// <summary>The attributes of the node or link that is being parsed.</summary>
    public Dictionary<string, string> Attributes { get; } = [];

    /// <summary>Where a parser declares the types and defaults of the nodes' attributes.</summary>
    public DeclaredAttributes NodeAttributes => rows.Report.Attributes;

    /// <summary>The link's values in other periods. Each is a row, so the rule for conflicts decides.</summary>
    public List<(string Name, string Value)> OtherPeriods { get; } = [];

    /// <summary>What a link has when it lacks an attribute.</summary>
    public Dictionary<string, string> LinkDefaults { get; } = [];

    /// <summary>
    /// The names of the file's graphs. A parser reports only the nodes and links of <see cref="ChosenGraph"/>, or of
    /// all when that is null.
    /// </summary>
    public List<string> Graphs { get; } = [];

    public int? ChosenGraph { get; private set; }

    /// <summary>The name of something that may be a link, and is not called as the format calls links.</summary>
    public string? StrayLink { get; set; }

    /// <param name="parse">The format's parser.</param>
    /// <param name="chosen">The place of the graph to read, if the choice is already made.</param>
    public static Action<InputFile, LinkRows> Reader(Action<InputFile, AttributedGraph> parse, int? chosen = null) =>
        (file, rows) =>
        {
            var graph = new AttributedGraph(rows);
            parse(file, graph);
            graph.ChosenGraph = chosen ?? Choices.Network(graph.Graphs, rows);
            graph.ChooseSign();
            graph.Graphs.Clear();
            graph.secondPass = true;
            parse(file, graph);
            rows.Report.Note(
                graph.labels.Count == 0 ? 0 : rows.Labels.Count - graph.labels.Count,
                "node",
                "named by links but not declared, and added."
            );
            rows.Report.Note(graph.unitWeights, "link", UnitWeightNote);
            if (graph.sawTime)
                rows.Report.Notes.Add(ReadReport.TimesNote);
            if (graph.labels.Count > 0)
                rows.Rename(graph.labels.GetValueOrDefault);
        };

    public void SawTime() => sawTime = true;

    /// <summary>For formats in which a link without a weight has weight 1, should the weights be the signs.</summary>
    public void AssumeUnitWeights() => assumesUnitWeights = true;

    /// <summary>Adds a note once, although the file is parsed twice.</summary>
    public void Note(long count, string noun, string sentence) =>
        rows.Report.Note(secondPass ? count : 0, noun, sentence);

    /// <summary>Takes a node. Without a label, its attributes may name it.</summary>
    public void Node(string? id, string? label = null)
    {
        if (secondPass)
        {
            int node = rows.Node(id);
            if (!labels.TryAdd(node, label ?? Attribute(["label", "name"])))
                throw rows.Error($"the node id {Wording.Quote(id)} is used twice.");
            NodeAttributes.Add(node, Attributes);
        }
        Attributes.Clear();
    }

    /// <summary>Takes a link. Its direction is null in a format that does not say whether links have one.</summary>
    public void Link(string? source, string? target, bool? directed)
    {
        if (source is null || target is null)
            throw rows.Error($"a link has no source or no target.");
        if (secondPass && !rows.Options.NodesOnly)
        {
            rows.MarksDirection |= directed == true;
            int from = rows.Node(source);
            int to = rows.Node(target);
            double? strength =
                strengthName is null ? null : StrengthColumn.Magnitude(ValueOf(strengthName), strengthName, rows);
            foreach (var (name, value) in OtherPeriods)
            {
                if (name == signName)
                    rows.Add(from, to, value, bothWays: directed == false, strength);
            }
            rows.Add(from, to, ValueOf(signName!), bothWays: directed == false, strength);
        }
        else if (!rows.Options.NodesOnly)
        {
            rows.CheckLinks(++links);
            foreach (var (name, value) in Attributes)
                Candidate(name)?.See(value);
            foreach (var (name, value) in OtherPeriods)
                Candidate(name)?.See(value);
        }
        Attributes.Clear();
        OtherPeriods.Clear();
    }

    /// <summary>Counts an attribute as present even if no link spells it out.</summary>
    public void Default(string name, string value)
    {
        LinkDefaults[name] = value;
        Candidate(name)?.See(value);
    }

    private string ValueOf(string name)
    {
        if (Attributes.TryGetValue(name, out string? value) || LinkDefaults.TryGetValue(name, out value))
            return value;
        if (!assumesUnitWeights || name != "weight")
            return "";
        unitWeights++;
        return "1";
    }

    private LinkAttribute? Candidate(string name)
    {
        if (!candidates.TryGetValue(name, out var candidate) && candidates.Count < MostAttributes)
            candidates[name] = candidate = new(name, rows.Signs);
        return candidate;
    }

    /// <summary>The value of the earliest of these attributes that is filled in.</summary>
    private string? Attribute(string[] names)
    {
        foreach (string wanted in names)
        {
            foreach (var (name, value) in Attributes)
            {
                if (value.Length > 0 && SignColumn.Bare(name) == wanted)
                    return value;
            }
        }
        return null;
    }

    private void ChooseSign()
    {
        rows.Line = 0;
        if (links == 0 && StrayLink is not null && !rows.Options.NodesOnly)
        {
            throw rows.Error(
                $"the graph has no edges, though {Wording.Quote(StrayLink)} seems to hold a link.",
                $"Call each link 'edge', as the format does."
            );
        }
        var sign = links == 0 ? null : SignAttribute.Find([.. candidates.Values], rows);
        signName = sign?.Name ?? "";
        rows.Report.Facts["sign"] = $"attribute {Wording.Printable(signName, 40)}";
        var strengths = candidates.Keys.Where(name => name != signName && candidates[name].Column.IsStrength).ToList();
        bool isBare = sign is { Column.HasMagnitudes: false };
        if (isBare && rows.Options.Weighted && strengths.Count > 0)
        {
            strengthName = StrengthColumn.ForWeights(strengths, rows);
            rows.Report.Facts["strength"] = $"attribute {Wording.Printable(strengthName, 40)}";
        }
        else if (isBare && rows.LabelsAreExact && rows.Options.Threshold > 0 && strengths is [var only])
        {
            // In a graph from Python or R, the threshold acts on the weights beside bare signs.
            strengthName = StrengthColumn.ForThreshold(only, rows);
        }
        else
        {
            rows.UnusedStrength = strengths.FirstOrDefault();
        }
    }
}
