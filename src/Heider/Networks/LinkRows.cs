namespace Heider;

/// <summary>The nodes and rows that a reader finds, before <see cref="Reduction"/> makes them a network.</summary>
internal sealed class LinkRows
{
    private const int LargestIndexedNumber = 1 << 24;
    private readonly Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> byText =
        new Dictionary<string, int>().GetAlternateLookup<ReadOnlySpan<char>>();

    // Large files nearly always number their nodes, and an array is several times faster than hashing.
    private int[] byNumber = [];

    public LinkRows(string file, ReadOptions options)
    {
        (File, Options) = (file, options);
        Signs = new(options);
        Values = options.Conflict == ConflictRule.Sum ? [] : null;
    }

    public string File { get; }

    public ReadOptions Options { get; }

    public SignValues Signs { get; }

    public ReadReport Report { get; } = new();

    /// <summary>The line being read, for messages; 0 when there is none.</summary>
    public long Line { get; set; }

    public List<string> Labels { get; } = [];

    public List<PackedLink> Links { get; } = [];

    /// <summary>Each link's value, kept only when values are to be summed.</summary>
    public List<double>? Values { get; }

    public InputException Error(FormattableString problem) => InputException.At(File, Line, problem);

    public bool HasNode(ReadOnlySpan<char> label) => LabelOrder.Key(label) is var key and < LargestIndexedNumber
        ? (int)key < byNumber.Length && byNumber[key] > 0
        : byText.ContainsKey(label);

    /// <summary>The number of the node with this label, which is added if it is new.</summary>
    public int Node(ReadOnlySpan<char> label)
    {
        ulong key = LabelOrder.Key(label);
        if (key >= LargestIndexedNumber)
        {
            if (!byText.TryGetValue(label, out int node))
            {
                node = NewNode(label);
                byText.Dictionary[Labels[node]] = node;
            }
            return node;
        }
        if ((int)key >= byNumber.Length)
            Array.Resize(ref byNumber, Math.Min(2 * (int)key + 64, LargestIndexedNumber));
        if (byNumber[key] == 0)
            byNumber[key] = NewNode(label) + 1;
        return byNumber[key] - 1;
    }

    /// <summary>Adds a row whose value is still text.</summary>
    public void Add(int source, int target, ReadOnlySpan<char> value, bool bothWays = false)
    {
        if (!Signs.TryRead(value, out double number))
            throw Error($"{Wording.Quote(value)} is not a sign. Write a number, + or -, or name your own values with --positive and --negative.");
        Add(source, target, number, bothWays);
    }

    public void Add(int source, int target, double value, bool bothWays = false)
    {
        Report.Rows++;
        if (value == 0)
        {
            Report.WithoutValue++;
        }
        else if (source == target)
        {
            Report.SelfLoops++;
        }
        else
        {
            Links.Add(new(source, target, value < 0, bothWays));
            Values?.Add(value);
        }
    }

    private int NewNode(ReadOnlySpan<char> label)
    {
        if (label.IsEmpty)
            throw Error($"a node has no name. Fill it in, or remove the row.");
        Labels.Add(label.ToString());
        return Labels.Count - 1;
    }
}
