using Heider.Core;

namespace Heider.Reading;

/// <summary>Finds the values in a file of R, NumPy or MATLAB that could be tables of observations.</summary>
internal sealed class StoredObservations
{
    private readonly BinarySource source;
    private readonly StoredValue content;
    private readonly List<Candidate> tables = [];
    private readonly List<string> others = [];
    private readonly List<string> containers = [];

    public StoredObservations(BinarySource source, StoredValue content)
    {
        (this.source, this.content) = (source, content);
        Visit("", content, 0);
    }

    public Candidate Choose(LinkRows rows)
    {
        // Whole tables come before slices, which alone have a note, and one of them needs no choosing.
        List<Candidate> found = [.. tables.OrderBy(table => table.Note is not null)];
        var names = found.ConvertAll(item => item.Name is "" ? "1" : item.Name);
        if (found.Count == 0)
            throw rows.Error($"the file holds no matrix or table of observations, but {content.Description}.");
        if (rows.Options.Network?.Replace('$', '.') is { } choice)
            return found[Choices.Find(names, choice, ReadOption.Network, "table", rows.File)];
        if (found.Count > 1 && found.Count(table => table.Note is null) != 1)
            throw rows.Error($"the file holds {Choices.List(names)}. Choose one with {ReadOption.Network}.");
        var unread = found.Skip(1).Select(table => Wording.Quote(table.Name)).Concat(others).ToList();
        string some = Wording.List(unread, 4);
        rows.Report.Note(unread.Count, "other object", $"in the file not read: {some} (see {ReadOption.Network}).");
        return found[0];
    }

    public FileMembers Members(ReadOptions options, Func<Candidate, LinkRows> parse)
    {
        if (tables.Count < 2)
            return FileMembers.None;
        var isMember = tables.ToLookup(table => table.Note is not null || table.IsMember(options));
        List<FileMember> members = [.. isMember[true].Select(table => new FileMember(table.Name, () => parse(table)))];
        var leftOut = isMember[false].Select(table => StoredNetworks.Describe((table.Name, table.Value)));
        return new(StoredPaths.Shorten(members, containers), [.. leftOut, .. others]);
    }

    private void Visit(string path, StoredValue value, int depth)
    {
        source.CheckNesting(depth);
        switch (value)
        {
            case StoredList list when !StoredGrid.IsRollCall(list):
                containers.Add(path);
                foreach (var (place, (name, item)) in list.Items.Index())
                    Visit(StoredPaths.Join(path, name, place), item, depth + 1);
                break;
            case StoredArray { Shape.Length: 2, IsVector: false } array:
                tables.Add(new(path, array.Matrix(0, 1)));
                break;
            case StoredArray { Shape.Length: 3, IsVector: false } array:
                VisitStack(path, array);
                break;
            case StoredList or StoredMatrix or StoredGraph or StoredTable { Columns.Count: > 1 }:
                tables.Add(new(path, value));
                break;
            case var _ when others.Count < StoredNetworks.MostCandidates:
                others.Add(StoredNetworks.Describe((path, value)));
                break;
        }
    }

    // The shape cannot tell subjects from times or nodes, so the array is cut as its writer prints it.
    private void VisitStack(string path, StoredArray array)
    {
        var stack = array.IsRowMajor ? new MatrixStack(array, 1, 2, 0) : new MatrixStack(array, 0, 1, 2);
        if (stack.Count > StoredNetworks.MostCandidates - tables.Count)
            throw source.Error($"the file holds more than {StoredNetworks.MostCandidates} tables. Save one by itself.");
        string axis = array.IsRowMajor ? "first" : "last";
        string note =
            $"The {axis} axis of {array.Description} was taken to count {Wording.Count(stack.Count, "table")}. "
            + $"If another does, save the array with that axis {axis}.";
        containers.Add(path);
        for (int place = 0; place < stack.Count; place++)
        {
            string slice = StoredPaths.Join(path, stack.Names?.Text(place) ?? "", place);
            tables.Add(new(slice, stack[place]) { Note = note });
        }
    }
}
