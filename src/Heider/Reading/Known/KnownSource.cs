using System.Globalization;
using Heider.Core;

namespace Heider.Reading;

/// <summary>Finds the known groups that a user names: an attribute, a file, or FILE:COLUMN.</summary>
internal static class KnownSource
{
    /// <summary>The headings that give the groups away, where no column is named.</summary>
    public static readonly string[] GroupNames = ["known", "party", "camp", .. PartitionFile.BlockNames];

    public static KnownGroups Read(string source, SignedNetwork network, ReadOptions options)
    {
        var attributes = network.NodeAttributes;
        List<string> names = [.. attributes.Select(attribute => attribute.Name)];
        if (Find(source, names) is >= 0 and var at)
            return FromAttribute(attributes[at], network, []);
        if (FileIn(source) is var (path, column))
            return FromFile(path, column, network, options);

        string remedy = names.Count > 0
            ? $"The nodes have {Choices.List(names)}."
            : "The nodes have no attributes, so give a table of node and group.";
        string given = $"{AnalysisOption.Known} '{Wording.Printable(source)}'";
        throw new InputException($"{given} is neither an attribute of the nodes nor a file. {remedy}");
    }

    /// <summary>The file that a source names, and any column after it; null if there is no such file.</summary>
    public static (string File, string? Column)? FileIn(string source)
    {
        if (File.Exists(source))
            return (source, null);
        int colon = source.LastIndexOf(':');
        return colon > 0 && File.Exists(source[..colon]) ? (source[..colon], source[(colon + 1)..]) : null;
    }

    /// <summary>Each node's value, with 1 and 1.0 spelled alike.</summary>
    public static Func<int, string?> Spelled(NodeAttribute attribute) =>
        node =>
            attribute.Type == AttributeType.Real
            && double.TryParse(attribute.Value(node), CultureInfo.InvariantCulture, out double number)
                ? Cells.Spell(number)
                : attribute.Value(node);

    /// <summary>The place of a name, in another case if need be; -1 if it is not there.</summary>
    public static int Find(string name, List<string> names) =>
        names.IndexOf(name) is >= 0 and var exact
            ? exact
            : names.FindIndex(other => other.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>
    /// The place among a file's columns of the one that is asked for, or else of the only likely one.
    /// </summary>
    public static int Choose(string? asked, List<string> names, InputFile file)
    {
        var likely = names.Count == 1 ? names : names.FindAll(name => GroupNames.Contains(SignColumn.Bare(name)));
        if ((asked ?? (likely is [var only] ? only : null)) is { } name && Find(name, names) is >= 0 and var at)
            return at;
        if (names.Count == 0)
            throw Refusal.In(file.Name, $"it gives the nodes no groups.", $"Give a table of node and group.");
        string problem = asked is null ? "it is unclear what holds the groups" : $"it has no {Wording.Quote(asked)}";
        string column = Wording.Printable(likely.LastOrDefault() ?? names[^1], 40);
        string example = AnalysisOption.Known.With($"FILE:{column}");
        throw Refusal.In(file.Name, $"{problem}.", $"Choose among {Choices.List(names)}, as in {example}.");
    }

    private static KnownGroups FromFile(string path, string? column, SignedNetwork network, ReadOptions options) =>
        InputFile.Open(path, options.Limits).Read(options.Encoding, (file, encodingNote) =>
        {
            List<string> notes = encodingNote is null ? [] : [encodingNote];
            var format = PartitionFile.FormatOf(file);
            if (PartitionFile.HasAttributes(format) || file.Extension == ".paj")
            {
                var attributes = PartitionFile.AttributesIn(file, network, options);
                int chosen = Choose(column, attributes.ConvertAll(attribute => attribute.Name), file);
                return FromAttribute(attributes[chosen], network, notes);
            }
            if (format != FileFormat.Pajek && file.Extension != ".clu")
                return KnownTable.Read(file, column, network, notes);

            var classes = PajekPartition.Read(file, network, notes);
            var groups = classes.Select(value => value is null || PajekAttributes.IsMissing(value) ? null : value);
            return new KnownGroups(Path.GetFileNameWithoutExtension(path), groups, notes);
        });

    private static KnownGroups FromAttribute(NodeAttribute attribute, SignedNetwork network, List<string> notes) =>
        new(attribute.Name, Enumerable.Range(0, network.NodeCount).Select(Spelled(attribute)), notes);
}
