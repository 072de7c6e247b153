using System.Globalization;
using Heider.Core;

namespace Heider.Reading;

/// <summary>The nodes and rows that a reader finds, before <see cref="Reduction"/> makes them a network.</summary>
internal sealed class LinkRows
{
    public LinkRows(string file, ReadOptions options, SignValues? signs = null)
    {
        File = file;
        Options = options;
        Signs = signs ?? new(options);
        Values = options.Conflict == ConflictRule.Sum ? [] : null;
    }

    public string File { get; }

    public ReadOptions Options { get; }

    public SignValues Signs { get; }

    public ReadReport Report { get; } = new();

    /// <summary>The line being read, for messages; 0 when there is none.</summary>
    public long Line { get; set; }

    public LabelTable Nodes { get; } = new();

    public List<string> Labels => Nodes.Labels;

    /// <summary>If false, every label is a plain whole number, which has one spelling and no near twin.</summary>
    public bool HasTextLabels => Nodes.TextCount > 0;

    public List<PackedLink> Links { get; } = [];

    /// <summary>Each link's value. It may be null while all are 1 or -1, which the links themselves tell.</summary>
    public List<double>? Values { get; private set; }

    /// <summary>The <see cref="Values"/>, if merging rows needs more of them than their signs.</summary>
    public List<double>? MergedValues => Options.Weighted || Options.Conflict == ConflictRule.Sum ? Values : null;

    public ValueRange Range { get; private set; } = new();

    /// <summary>The first value of a self-loop that is not 1, as it would be among correlations.</summary>
    public double? OtherDiagonal { get; private set; }

    /// <summary>What the threshold dropped within the <see cref="MatrixCorner"/>, the lower node first.</summary>
    public List<(int Low, int High, double Value)> WeakCorner { get; } = [];

    /// <summary>
    /// For a reader whose labels come from a program and must stay as they are. No spelling then stands for another.
    /// </summary>
    public bool LabelsAreExact
    {
        get => Report.LabelsAreExact;
        set => Report.LabelsAreExact = value;
    }

    /// <summary>The file tells its nodes apart by something other than their labels, so none may be merged.</summary>
    public bool NodesHaveIds { get; private set; }

    /// <summary>The file says that its one-way rows are arcs. In a plain list they may be just pairs.</summary>
    public bool MarksDirection { get; set; }

    /// <summary>The rows come from a table, whose columns could be read another way.</summary>
    public bool HasColumns { get; set; }

    /// <summary>A column or attribute beside the signs that holds their strengths, and was not read.</summary>
    public string? UnusedStrength { get; set; }

    /// <summary>The rows again, by group, when an edge list is split by a column and all its groups are read.</summary>
    public GroupedRows? Grouped { get; set; }

    public InputException Error(params FormattableString[] parts) => Refusal.At(File, Line, parts);

    public bool HasNode(ReadOnlySpan<char> label) => Nodes.Find(label) != LabelTable.None;

    /// <summary>The number of the node with this label, which is added if it is new.</summary>
    public int Node(ReadOnlySpan<char> label) => Nodes.Find(label) is var node and >= 0 ? node : NewNode(label);

    /// <summary>The same, for a label that is a whole number below ten million.</summary>
    public int Node(int label) => Nodes.Find(label) is var node and >= 0 ? node : NewNode(label);

    /// <summary>Makes room for the links of a whole file, so that their list need not grow by doubling.</summary>
    /// <param name="share">How much of the file the links so far have taken.</param>
    public void Reserve(double share)
    {
        // The top of a sorted file has the shortest labels, so an early estimate is too high.
        double growth = Math.Clamp(1.05 / share, 1.25, Links.Count < 50_000 ? 16 : 256);
        int capacity = (int)Math.Min(growth * Links.Count, Math.Min(Options.Limits.Links, ReadLimits.Ceiling));
        Links.Capacity = Math.Max(Links.Capacity, capacity);
        Values?.Capacity = Links.Capacity;
    }

    /// <summary>The number that a row's text stands for.</summary>
    public double ValueOf(ReadOnlySpan<char> value, double? strength = null) =>
        Signs.TryRead(value, out double number, strength) ? number : throw NoSign(value);

    private InputException NoSign(ReadOnlySpan<char> value)
    {
        List<FormattableString> parts =
        [
            $"{Wording.Quote(value)} is not a sign.",
            $"Write a number, + or -, or name your own values with {ReadOption.Positive} and",
            $"{ReadOption.Negative}.",
        ];
        if (HasColumns)
            parts.Add($"For columns of nominations, see {ReadOption.PositiveColumn} and {ReadOption.NegativeColumn}.");
        return Error([.. parts]);
    }

    /// <summary>Adds a row whose value is still text.</summary>
    public void Add(int source, int target, ReadOnlySpan<char> value, bool bothWays = false, double? strength = null)
    {
        double number = ValueOf(value, strength);
        Add(source, target, number, bothWays);
        if (Signs.IsDual(value))
            Add(source, target, -number, bothWays);
    }

    /// <summary>Adds a cell of a matrix. A zero or an empty cell is no row, and is not reported as dropped.</summary>
    /// <returns>The cell's value.</returns>
    public double AddCell(int source, int target, ReadOnlySpan<char> value, bool bothWays)
    {
        double number = ValueOf(value);
        if (number != 0 || Signs.Peek(value) != 0 || SignWords.IsUnknown(value))
            Add(source, target, number, bothWays);
        if (Signs.IsDual(value))
            Add(source, target, -number, bothWays);
        return number;
    }

    public void Add(int source, int target, double value, bool bothWays = false)
    {
        Report.Rows++;
        if (value == 0)
        {
            Report.WithoutValue++;
            KeepWeak(source, target, Signs.Threshold.TakeDropped());
        }
        else if (source == target)
        {
            Report.SelfLoops++;
            if (!CorrelationMatrix.Agree(value, 1))
                OtherDiagonal ??= value;
        }
        else
        {
            this.CheckLinks(Links.Count + 1);
            if (Values is null && Math.Abs(value) != 1)
                Values = UnitValues();
            Links.Add(new(source, target, value < 0, bothWays));
            Values?.Add(value);
            Range.Add(value);
        }
    }

    /// <summary>Remembers a value that the threshold dropped, if it helps to recognise correlations.</summary>
    public void KeepWeak(int source, int target, double value)
    {
        const int MostCells = MatrixCorner.MostNodes * MatrixCorner.MostNodes;
        var (low, high) = (Math.Min(source, target), Math.Max(source, target));
        if (value != 0 && low < high && high < MatrixCorner.MostNodes && WeakCorner.Count < MostCells)
            WeakCorner.Add((low, high, value));
    }

    /// <summary>Forgets the rows, and keeps the nodes.</summary>
    public void ClearLinks()
    {
        Links.Clear();
        Values?.Clear();
        Range = new();
        (Report.Rows, Report.WithoutValue, Report.SelfLoops) = (0, 0, 0);
    }

    /// <summary>Replaces ids by labels. Nodes that share a label stay apart, with their ids added.</summary>
    public void Rename(Func<int, string?> labelOf)
    {
        string[] ids = [.. Labels];
        var labels = new string[ids.Length];
        for (int node = 0; node < ids.Length; node++)
            labels[node] = labelOf(node) is { Length: > 0 } label ? label : ids[node];
        Report.DeclaredOrder = Labels;
        if (labels.SequenceEqual(ids))
            return;

        NodesHaveIds = true;
        var uses = labels.CountBy(label => label).ToDictionary();
        Nodes.Clear();
        var shared = new List<string>();
        for (int node = 0; node < ids.Length; node++)
        {
            string label = labels[node];
            if (uses[label] > 1)
            {
                shared.Add(label);
                do label += $" ({ids[node]})";
                while (uses.ContainsKey(label) || HasNode(label));
                Report.Namesakes[label] = labels[node];
            }
            Node(label);
        }
        string example = Wording.Quote(shared.FirstOrDefault());
        Report.Note(shared.Count, "node", $"with a shared label, such as {example}, kept apart by adding their ids.");
    }

    /// <summary>For formats in which a link without a value counts as 1.</summary>
    public void RefuseUnsigned()
    {
        if (Report.Rows > 0 && !Signs.AnyNamed)
        {
            throw Refusal.In(
                File,
                $"the links have no signs: no line gives a value.",
                $"Add 1 or -1 to each, or give {ReadOption.Positive.With("1")} if all are positive."
            );
        }
    }

    private List<double> UnitValues()
    {
        var values = new List<double>(Links.Capacity);
        foreach (var link in Links)
            values.Add(link.Layer == 0 ? 1 : -1);
        return values;
    }

    private int NewNode(int label)
    {
        Span<char> digits = stackalloc char[10];
        label.TryFormat(digits, out int length, provider: CultureInfo.InvariantCulture);
        return NewNode(digits[..length]);
    }

    private int NewNode(ReadOnlySpan<char> label)
    {
        if (label.IsEmpty)
            throw Error($"a node has no name. Fill it in, or remove the row.");
        this.CheckNodes(Labels.Count + 1);
        return Nodes.Add(label);
    }
}
