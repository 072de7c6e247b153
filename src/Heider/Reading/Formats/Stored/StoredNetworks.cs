using Heider.Core;

namespace Heider.Reading;

/// <summary>Finds the values in a file that could be networks, and chooses one.</summary>
internal sealed class StoredNetworks
{
    public const int MostCandidates = 100_000;

    private static readonly string[] LabelNames =
        ["label", "labels", "name", "names", "nodes", "nodenames", "nodelabels"];

    private readonly BinarySource source;
    private readonly List<Candidate> candidates = [];
    private readonly List<(string Name, StoredValue Value)> others = [];
    private readonly List<string> containers = [];

    /// <summary>The candidates and the others together, in the file's order.</summary>
    private readonly List<Candidate> all = [];

    public StoredNetworks(BinarySource source, StoredValue content)
    {
        this.source = source;
        Visit("", content, [], 0);
    }

    public Candidate Choose(string? choice, LinkRows rows)
    {
        if (candidates.Count == 0)
            throw NoNetwork();
        if (AsLayers(choice, rows.Options) is { } layers)
            return new("", layers);
        var chosen = choice is null ? Likeliest(rows) : Named(choice);
        if (chosen.Name.Length > 0)
            rows.Report.Facts["network"] = Wording.Printable(chosen.Name);
        if (choice is null)
            NoteTheRest(chosen, rows);
        return chosen;
    }

    public FileMembers Members(ReadOptions options, Func<Candidate, LinkRows> parse)
    {
        if (all.Count < 2 || AsLayers(null, options) is not null)
            return FileMembers.None;
        LinkRows Parse(Candidate member) =>
            member.Value is StoredOther ? throw Unusable((member.Name, member.Value)) : parse(member);
        var isMember = all.ToLookup(item => item.IsMember(options));
        List<FileMember> members = [.. isMember[true].Select(item => new FileMember(item.Name, () => Parse(item)))];
        var leftOut = isMember[false].Select(item => Describe((item.Name, item.Value)));
        return new(StoredPaths.Shorten(members, containers), [.. leftOut]);
    }

    private List<string> Names() => candidates.ConvertAll(candidate => candidate.Name is "" ? "1" : candidate.Name);

    private Candidate Likeliest(LinkRows rows)
    {
        if (candidates is [var only])
            return only;
        // A network of negative links alone may be one half, when something beside it has no negative link.
        var (signed, unsigned) = (new List<Candidate>(), new List<Candidate>());
        foreach (var candidate in candidates)
        {
            var likeness = candidate.Likeness();
            if (likeness == Likeness.Signed && signed.Count == 0 && !candidate.IsOnlyNegative())
                return candidate;
            if (likeness != Likeness.Remote)
                (likeness == Likeness.Signed ? signed : unsigned).Add(candidate);
        }
        var first = signed.FirstOrDefault();
        if (first is null && unsigned is [var network])
            return network;
        if (first is not null && !unsigned.Exists(other => CouldBeLayers(first.Value, other.Value)))
            return first;
        if (signed.Skip(1).FirstOrDefault(candidate => !candidate.IsOnlyNegative()) is { } whole)
            return whole;

        throw rows.Error(
            $"the file holds {Choices.List(Names())}, and none is clearly the signed network.",
            $"If they are its positive and its negative links, {LayersRemedy(unsigned, first)}.",
            $"If one is a network by itself, choose it with {ReadOption.Network}."
        );
    }

    private string LayersRemedy(List<Candidate> unsigned, Candidate? negative)
    {
        if (Names().Exists(name => NumberText.TryRead(name, out _)))
            return $"save them under names, and give those to {ReadOption.Positive} and {ReadOption.Negative}";
        if (negative is null || unsigned is not [var positive])
            return $"name them with {ReadOption.Positive} and {ReadOption.Negative}";
        return $"give {ReadOption.Positive.With(Wording.Printable(positive.Name))} "
            + ReadOption.Negative.With(Wording.Printable(negative.Name));
    }

    private static bool CouldBeLayers(StoredValue one, StoredValue other) =>
        (one, other) is (StoredMatrix first, StoredMatrix second)
            ? first.Columns == second.Columns
            : one.GetType() == other.GetType();

    /// <summary>The values that the options name as positive and negative; null if they name cells' values.</summary>
    /// <param name="container">The list or array to look in, if not the whole file.</param>
    /// <param name="options">The options.</param>
    private StoredLayers? AsLayers(string? container, ReadOptions options)
    {
        string[] named = [.. options.Positive, .. options.Negative];
        string inside = $".{container?.Trim().Replace('$', '.')}.";
        bool IsInside(Candidate one) => $".{one.Name}".Contains(inside, StringComparison.Ordinal);
        var scope = container is null ? candidates : candidates.FindAll(IsInside);
        if (named.Length == 0 || scope.Count < 2 || options.Sign is not null || options.Groups is not null)
            return null;

        // A number is a value, even where it is also a slice's name.
        if (named.Any(name => NumberText.TryRead(name, out _)))
            return null;
        int[] places = [.. named.Select(name => PlaceOf(name, scope))];
        if (places.Contains(-1) || places.Distinct().Count() < places.Length)
            return null;
        var names = scope.ConvertAll(one => one.Name);
        foreach (var (name, place) in named.Zip(places))
            names[place] = name.Trim();
        return new(names, [.. places.Select(place => (place, scope[place]))]);
    }

    /// <summary>The place of the one value that a path or the end of a path names; -1 if there is none.</summary>
    private static int PlaceOf(string choice, List<Candidate> among)
    {
        // Variables differ by case alone, and R's users write a dollar for the dot.
        string path = choice.Trim().Replace('$', '.');
        if (among.FindIndex(candidate => candidate.Name == choice || candidate.Name == path) is >= 0 and var exact)
            return exact;
        bool IsEnding(Candidate candidate) => candidate.Name.EndsWith($".{path}", StringComparison.Ordinal);
        return among.Count(IsEnding) == 1 ? among.FindIndex(IsEnding) : -1;
    }

    private Candidate Named(string choice)
    {
        // The end of a path is enough, unless it is also a number in the list.
        var names = Names();
        string path = choice.Trim().Replace('$', '.');
        if (PlaceOf(choice, candidates) is >= 0 and var place)
        {
            if (names[place] == choice || names[place] == path || Choices.IndexOf(names, choice) < 0)
                return candidates[place];
        }
        if (others.Find(other => other.Name == path) is { Value: not null } unusable)
            throw Unusable(unusable);
        return candidates[Choices.Find(names, choice, ReadOption.Network, "network", source.File.Name)];
    }

    private void NoteTheRest(Candidate chosen, LinkRows rows)
    {
        if (candidates.Count > 1)
        {
            rows.Report.Notes.Add(
                $"The file holds {Choices.List(Names())}. "
                    + $"{Wording.Quote(chosen.Name)} was read; choose another with {ReadOption.Network}."
            );
        }
        var unread = others.FindAll(other => !ReferenceEquals(other.Value, chosen.Labels?.Array));
        string some = Wording.List(unread.Select(Describe), 4);
        rows.Report.Note(unread.Count, "other object", $"in the file not read: {some}.");
    }

    private InputException NoNetwork()
    {
        string held = others.Count == 0 ? "nothing" : Wording.List(others.Select(Describe));
        return source.Error(
            $"the file holds no matrix, table of links or graph that can be read.",
            $"It holds {held}.{Remedy(others)}"
        );
    }

    private InputException Unusable((string Name, StoredValue Value) item) =>
        source.Error($"{Describe(item)} is no network that can be read.{Remedy([item])}");

    public static string Describe((string Name, StoredValue Value) item) =>
        item.Name is "" ? item.Value.Description : $"{Wording.Quote(item.Name)} ({item.Value.Description})";

    private static string Remedy(List<(string Name, StoredValue Value)> items) =>
        items.Select(item => (item.Value as StoredOther)?.Remedy).OfType<string>().FirstOrDefault() is { } first
            ? $" {first}"
            : "";

    private void Visit(string path, StoredValue value, Dictionary<int, NodeLabels> labels, int depth)
    {
        source.CheckNesting(depth);
        switch (value)
        {
            case StoredList list:
                VisitList(path, list, labels, depth);
                break;
            case StoredArray { IsVector: false } array:
                VisitArray(path, array, labels);
                break;
            case StoredMatrix matrix:
                Add(new(path, matrix) { Labels = labels.GetValueOrDefault(matrix.Rows) });
                break;
            case StoredGraph or StoredTable { Columns.Count: > 1 }:
                Add(new(path, value));
                break;
            default:
                AddOther(path, value);
                break;
        }
    }

    private void VisitList(string path, StoredList list, Dictionary<int, NodeLabels> outerLabels, int depth)
    {
        containers.Add(path);
        var (table, items) = LinkVectors.Join(list);
        if (table is not null)
            Add(new(path, table));
        var labels = LabelsAmong(items) is { Count: > 0 } own ? own : outerLabels;
        foreach (var (place, item) in items.Index())
            Visit(StoredPaths.Join(path, item.Name, place), item.Value, labels, depth + 1);
    }

    private void VisitArray(string path, StoredArray array, Dictionary<int, NodeLabels> labels)
    {
        int[] axes = [.. Enumerable.Range(0, array.Shape.Length).Where(axis => array.Shape[axis] > 1)];
        if (axes is [var rowAxis, var columnAxis])
        {
            Visit(path, array.Matrix(rowAxis, columnAxis), labels, 0);
            return;
        }
        if (axes.Length > 3 || MatrixStack.Of(array, axes) is not { } stack)
        {
            AddOther(path, array);
            return;
        }
        containers.Add(path);
        for (int place = 0; place < stack.Count; place++)
        {
            var matrix = stack[place];
            string name = StoredPaths.Join(path, stack.Names?.Text(place) ?? "", place);
            Add(new(name, matrix) { Labels = labels.GetValueOrDefault(matrix.Rows), Note = stack.Note });
        }
    }

    private void Add(Candidate candidate)
    {
        if (candidates.Count == MostCandidates)
            throw source.Error($"the file holds more than {MostCandidates} networks. Save one by itself.");
        candidates.Add(candidate);
        all.Add(candidate);
    }

    private void AddOther(string path, StoredValue value)
    {
        if (others.Count == MostCandidates)
            return;
        others.Add((path, value));
        all.Add(new(path, value));
    }

    /// <summary>For each number of nodes, the one vector of strings beside a matrix that could name them.</summary>
    private static Dictionary<int, NodeLabels> LabelsAmong(List<(string Name, StoredValue Value)> items)
    {
        var vectors = items
            .Where(item => item.Value is StoredArray { IsVector: true, Cells: { IsNumeric: false, Count: > 1 } })
            .Select(item => new NodeLabels(item.Name, (StoredArray)item.Value));
        var labels = new Dictionary<int, NodeLabels>();
        foreach (var rivals in vectors.GroupBy(vector => vector.Array.Cells.Count))
        {
            var named = rivals.Where(vector => LabelNames.Contains(SignColumn.Bare(vector.Name))).ToList();
            if ((named.Count > 0 ? named : [.. rivals]) is [var only] && only.AreDistinct())
                labels[rivals.Key] = only;
        }
        return labels;
    }
}
