using System.Text;
using Heider.Core;

namespace Heider.Reading;

/// <summary>
/// A file as a series of networks, such as a list, a stack of matrices or the sheets of a workbook. It keeps what its
/// members share, and any thread may read one.
/// </summary>
internal sealed class FileSeries
{
    private readonly InputFile file;
    private readonly string? encodingNote;
    private readonly ReadOptions options;
    private readonly FileMembers members;

    private FileSeries(InputFile file, string? encodingNote, ReadOptions options)
    {
        (this.file, this.encodingNote, this.options) = (file, encodingNote, options);
        members = NetworkReader.Members(file, options);
        Names = DistinctNames(members.Networks);
    }

    /// <summary>Distinct and not empty, in the file's order. With fewer than two, the file is no series.</summary>
    public List<string> Names { get; }

    /// <summary>Reading a member may go back to the file. That of R, NumPy or MATLAB is held whole.</summary>
    public bool RereadsFile => file.BinaryFormat is null;

    /// <exception cref="InputException">The file as a whole cannot be read.</exception>
    public static FileSeries Open(string path, ReadOptions options) =>
        Open(path, options.WithNodesRead(), series => series);

    /// <param name="name">One of <see cref="Names"/>.</param>
    /// <exception cref="InputException">This member cannot be read.</exception>
    public SignedNetwork Read(string name)
    {
        int place = Names.IndexOf(name);
        if (place < 0)
            throw Refusal.In(file.Name, $"the file has no network {Wording.Quote(name)}. Run the batch again.");
        try
        {
            return Read(place);
        }
        catch (Exception fault) when (fault is DecoderFallbackException or InvalidDataException)
        {
            // Strings are decoded when they are used. Only a fresh start can try another encoding, or word the fault.
            return Open(file.Name, options, series => series.Read(place));
        }
    }

    private static T Open<T>(string path, ReadOptions options, Func<FileSeries, T> use)
    {
        var input = InputFile.Open(path, options.Limits) with { IsReadForLinks = options.From is null };
        return input.Read(options.Encoding, (file, note) => use(new(file, note, options)));
    }

    /// <summary>A member without a name gets its number, and those that share a name get their numbers added.</summary>
    private static List<string> DistinctNames(List<FileMember> networks)
    {
        static string Given(FileMember member, int place) =>
            string.IsNullOrWhiteSpace(member.Name) ? Invariant($"{place + 1}") : Wording.Printable(member.Name);
        List<string> names = [.. networks.Select(Given)];
        var shared = names.CountBy(name => name).Where(use => use.Value > 1).Select(use => use.Key).ToHashSet();
        var taken = names.ToHashSet();
        for (int place = 0; place < names.Count; place++)
        {
            if (!shared.Contains(names[place]))
                continue;
            do names[place] += Invariant($" ({place + 1})");
            while (!taken.Add(names[place]));
        }
        return names;
    }

    private SignedNetwork Read(int place)
    {
        var rows = members.Networks[place].Parse();
        NetworkReader.NoteStorage(file, encodingNote, rows.Report);

        // Every member says so, since the notes of a faulty one are not shown.
        string leftOut = Wording.List(members.LeftOut);
        rows.Report.Note(members.LeftOut.Count, "part", $"of the file left out as no network: {leftOut}.");
        return NetworkReader.Reduce(rows, file, options);
    }
}
