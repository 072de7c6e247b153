namespace Heider;

/// <summary>How a file was read, and what each rule dropped or merged.</summary>
internal sealed class ReadReport
{
    /// <summary>The format, encoding, columns and the like, in the order in which they were settled.</summary>
    public OrderedDictionary<string, string> Facts { get; } = [];

    public List<string> Notes { get; } = [];

    public long Rows { get; set; }

    /// <summary>Rows that give no link: zero, empty, below the threshold or of neither named value.</summary>
    public long WithoutValue { get; set; }

    public long SelfLoops { get; set; }

    public long MergedRows { get; set; }

    public long OneWayPairs { get; set; }

    public long Conflicts { get; set; }

    public long DroppedNodes { get; set; }

    public long DroppedLinks { get; set; }

    /// <summary>Adds the note unless the count is 0. The sentence follows the count and its noun.</summary>
    public void Note(long count, string noun, string sentence)
    {
        if (count > 0)
            Notes.Add($"{Wording.Count(count, noun)} {sentence}");
    }
}
