using Heider.Core;

namespace Heider.Reading;

/// <summary>How a file was read, and what each rule dropped or merged.</summary>
internal sealed class ReadReport
{
    public const string TwoModeNote =
        "This is a two-mode network. Both kinds of node are read alike, so pairs of one kind count as unlinked.";
    public const string TimesNote = "The file carries times, which were ignored: all periods are merged.";

    /// <summary>The path or the stream's name, as the caller gave it; null where there was none.</summary>
    public string? File { get; set; }

    /// <summary>The options as the caller gave them.</summary>
    public ReadOptions Options { get; set; } = new();

    /// <summary>The labels in the file's own order, where the format declares its nodes.</summary>
    public IReadOnlyList<string>? DeclaredOrder { get; set; }

    /// <summary>See <see cref="LinkRows.LabelsAreExact"/>. It holds for partitions of the network too.</summary>
    public bool LabelsAreExact { get; set; }

    /// <summary>
    /// For each node that was kept apart from a namesake by its id in the file, the label that they shared.
    /// </summary>
    public Dictionary<string, string> Namesakes { get; } = [];

    /// <summary>The attributes that the file gives its nodes.</summary>
    public DeclaredAttributes Attributes => field ??= new(Notes);

    /// <summary>The format, encoding, columns and the like, in the order in which they were settled.</summary>
    public OrderedDictionary<string, string> Facts { get; } = [];

    /// <summary>The columns of a table that hold the links' two ends, from 0, once they are settled.</summary>
    public (int Source, int Target)? Ends { get; set; }

    /// <summary>The groups that were met, when rows are split by a column.</summary>
    public HashSet<string> Groups { get; } = [];

    /// <summary>With their options not yet spelled: see <see cref="OptionName"/>.</summary>
    public List<string> Notes { get; private set; } = [];

    /// <summary>Null unless the ties were built from observations.</summary>
    public TieTests? Tests { get; set; }

    /// <summary>The ties are bare correlations, whose signs are not independent.</summary>
    public bool HasDependentTies { get; set; }

    public long Rows { get; set; }

    /// <summary>Rows that give no link: zero, empty, below the threshold or of neither named value.</summary>
    public long WithoutValue { get; set; }

    public long SelfLoops { get; set; }

    public long MergedRows { get; set; }

    public long OneWayPairs { get; set; }

    /// <summary>Some pair has rows in one direction only, whether or not that dropped it.</summary>
    public bool HasOneWayPair { get; set; }

    public long Conflicts { get; set; }

    public long DroppedNodes { get; set; }

    public long DroppedLinks { get; set; }

    /// <summary>A copy with one more note.</summary>
    public ReadReport With(string note)
    {
        var copy = (ReadReport)MemberwiseClone();
        copy.Notes = [.. Notes, note];
        return copy;
    }

    /// <summary>Adds the note unless the count is 0. The sentence follows the count and its noun.</summary>
    public void Note(long count, string noun, string sentence)
    {
        if (count > 0)
            Notes.Add($"{Wording.Count(count, noun)} {sentence}");
    }
}
