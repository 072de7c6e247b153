namespace Heider.Reading;

/// <summary>What has been seen of one attribute of a graph's links, which might hold their signs.</summary>
internal sealed class LinkAttribute(string name, SignValues signs)
{
    private const int SampledValues = 200;
    private const int SampledWords = 8;

    private readonly List<SampleRow> sample = [];
    private readonly HashSet<string> words = [];

    public string Name => name;

    public SignColumn Column { get; } = new(name);

    public bool HasNegative { get; private set; }

    /// <summary>The first values, and later ones that are new: a file may list its links kind by kind.</summary>
    public ColumnProfile Profile => field ??= new(sample, 0, signs);

    public bool IsEmpty => Profile.Distinct.Count == 0;

    public bool IsSigned => HasNegative && Profile.HoldsSigns;

    public bool IsCalledSign => SignColumn.IsSignName(name);

    public void See(string value)
    {
        Column.See(value, signs);
        HasNegative = HasNegative || signs.Peek(value) < 0;
        bool isNew = words.Count < SampledWords && words.Add(value);
        if (isNew || sample.Count < SampledValues)
            sample.Add(new(0, [value], false));
    }
}
