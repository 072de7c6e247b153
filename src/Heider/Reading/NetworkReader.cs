using Heider.Core;

namespace Heider.Reading;

/// <summary>From a file to a network.</summary>
internal static class NetworkReader
{
    public static SignedNetwork Read(InputFile input, ReadOptions options) =>
        Reduce(Parse(input, options.WithNodesRead()), input, options);

    /// <summary>Parses a file once, and gives the groups of <see cref="ReadOptions.Groups"/> in order.</summary>
    /// <exception cref="InputException">The file as a whole cannot be read.</exception>
    public static List<NetworkGroup> ReadGroups(string path, ReadOptions options)
    {
        var groups = options.Groups ?? throw new ArgumentException("There is no column of groups.", nameof(options));
        var input = InputFile.Open(path, options.Limits);
        if (options.From is not null)
            return ReadObservedGroups(input, options, groups);
        var whole = Parse(input, options.WithNodesRead() with { Groups = groups with { Only = null } });
        var grouped = whole.Grouped!;
        string[] parsingNotes = [.. whole.Report.Notes];

        // A fault of the whole file is told once, not for each group.
        Reduce(whole, input, options);
        whole.Links.Clear();
        whole.Links.TrimExcess();
        whole.Values?.Clear();
        whole.Values?.TrimExcess();

        SignedNetwork ReadGroup(string name)
        {
            var rows = new LinkRows(whole.File, whole.Options, whole.Signs);
            foreach (var (fact, value) in whole.Report.Facts)
                rows.Report.Facts[fact] = value;
            rows.Report.Notes.AddRange(parsingNotes);
            grouped.CopyTo(rows, name, whole);
            grouped.Preamble.Settle(rows);
            return Reduce(rows, input, options with { Groups = groups with { Only = name } });
        }
        return grouped.Names.ConvertAll(name => new NetworkGroup(name, () => ReadGroup(name)));
    }

    /// <summary>The networks that an unpacked file holds side by side, if its format can hold several.</summary>
    public static FileMembers Members(InputFile file, ReadOptions options)
    {
        ObservedTies.CheckOptions(options);
        if (options.From is not null)
            return GridFile.Members(file, options, grid => new ObservationReader(file, options, grid).Ties(null));
        if (file.IsWorkbook)
            return Workbook.Members(file, options);
        var members = file.BinaryFormat is null ? TextMembers(file, options) : BinaryFormats.Members(file, options);
        FileMember Checked(FileMember member) => member with { Parse = () => RefuseUnused(member.Parse()) };
        return members with { Networks = members.Networks.ConvertAll(Checked) };
    }

    private static FileMembers TextMembers(InputFile file, ReadOptions options)
    {
        var format = options.Format ?? FormatDetection.Find(file, new(options));
        LinkRows NewRows() => NoteText(file, format, new(file.Name, options));
        return format switch
        {
            FileFormat.Pajek => Pajek.Members(file, NewRows),
            FileFormat.Graphml => GraphMl.Members(file, NewRows),
            FileFormat.Dot => Dot.Members(file, NewRows),
            _ => FileMembers.None,
        };
    }

    private static List<NetworkGroup> ReadObservedGroups(InputFile input, ReadOptions options, RowGroups groups)
    {
        var reader = Observe(input, options.WithNodesRead());
        SignedNetwork ReadGroup(string name) =>
            Reduce(reader.Ties(name), input, options with { Groups = groups with { Only = name } });
        return reader.Groups.ConvertAll(name => new NetworkGroup(name, () => ReadGroup(name)));
    }

    private static LinkRows Parse(InputFile input, ReadOptions options) =>
        options.From is null ? ParseLinks(input, options) : Observe(input, options).Ties(options.Groups?.Only);

    private static ObservationReader Observe(InputFile input, ReadOptions options) =>
        input.Read(options.Encoding, (file, encodingNote) =>
        {
            ObservedTies.CheckOptions(options);
            var reader = new ObservationReader(file, options, rows => GridFile.Read(file, rows));
            NoteStorage(file, encodingNote, reader.Report);
            return reader;
        });

    private static LinkRows ParseLinks(InputFile input, ReadOptions options) =>
        (input with { IsReadForLinks = true }).Read(options.Encoding, (file, encodingNote) =>
        {
            ObservedTies.CheckOptions(options);
            var rows =
                file.IsWorkbook ? Workbook.Read(file, options)
                : file.BinaryFormat is null ? ReadText(file, options)
                : RefuseUnused(BinaryFormats.Read(file, options));
            NoteStorage(file, encodingNote, rows.Report);
            return rows;
        });

    public static void NoteStorage(InputFile file, string? encodingNote, ReadReport report)
    {
        if (file.Packing is not null)
            report.Facts["packing"] = file.Packing;
        if (file.PackingNote is not null)
            report.Notes.Insert(0, file.PackingNote);
        if (encodingNote is not null)
            report.Notes.Insert(0, encodingNote);
    }

    public static SignedNetwork Reduce(LinkRows rows, InputFile input, ReadOptions given)
    {
        rows.Report.File = input.GivenName;
        rows.Report.Options = given;
        rows.Line = 0;
        TableOptions.RefuseUnused(rows);
        rows.Signs.Judge(rows);

        // Each group has correlations of its own, and is tested when it is read.
        if (given.Observations is not null && rows.Grouped is null)
            TestedCorrelations.Replace(rows);
        return Reduction.Apply(rows);
    }

    private static LinkRows ReadText(InputFile file, ReadOptions options)
    {
        var rows = new LinkRows(file.Name, options);
        var format = options.Format ?? FormatDetection.Find(file, rows.Signs);

        // JSON may hold a table of either shape.
        bool namesShape = options.Format is FileFormat.EdgeList or FileFormat.Matrix;
        if (namesShape && FormatDetection.Find(file, rows.Signs) == FileFormat.Json)
            format = FileFormat.Json;
        if (format == FileFormat.Xlsx || options.Sheet is not null)
        {
            string option = options.Sheet is null ? ReadOption.Format.With(FileFormat.Xlsx) : $"{ReadOption.Sheet}";
            throw rows.Error($"this is text, not an Excel workbook. Leave out {option}.");
        }
        BinaryFormats.RefuseNamed(rows);
        if (options.Network is not null && format is not (FileFormat.Pajek or FileFormat.Graphml or FileFormat.Dot))
        {
            throw rows.Error(
                $"{ReadOption.Network} is for files that can hold several networks, and this one cannot. Leave it out."
            );
        }
        NoteText(file, format, rows);
        Action<InputFile, LinkRows> read = format switch
        {
            FileFormat.Sif => Sif.Read,
            FileFormat.Pajek => Pajek.Read,
            FileFormat.Dl => UcinetDl.Read,
            FileFormat.MatrixMarket => MatrixMarket.Read,
            FileFormat.Metis => Metis.Read,
            FileFormat.Graphml => AttributedGraph.Reader(GraphMl.Parse),
            FileFormat.Gexf => AttributedGraph.Reader(Gexf.Parse),
            FileFormat.Gml => AttributedGraph.Reader(Gml.Parse),
            FileFormat.Networkx => AttributedGraph.Reader(NetworkXEdgeList.Parse),
            FileFormat.Json => JsonFile.Read,
            FileFormat.Dot => Dot.Read,
            FileFormat.Lgl => Lgl.Read,
            FileFormat.Leda => AttributedGraph.Reader(Leda.Parse),
            _ => Table.ReadText,
        };
        read(file, rows);
        return RefuseUnused(rows);
    }

    private static LinkRows NoteText(InputFile file, FileFormat? format, LinkRows rows)
    {
        rows.Report.Facts["format"] = format?.Name() ?? "";
        rows.Report.Facts["encoding"] = file.Encoding.WebName;
        return rows;
    }

    private static LinkRows RefuseUnused(LinkRows rows)
    {
        var options = rows.Options;
        rows.Line = 0;
        RefuseUnused(options.Source, "source", ReadOption.Source, rows);
        RefuseUnused(options.Target, "target", ReadOption.Target, rows);
        RefuseUnused(options.Sign, "sign", ReadOption.Sign, rows);
        RefuseUnused(options.Groups?.Column, "by", ReadOption.By, rows);
        return rows;
    }

    /// <summary>A reader that heeds the choice of a column records it as a fact of the option's name.</summary>
    private static void RefuseUnused(string? column, string fact, OptionName option, LinkRows rows)
    {
        var facts = rows.Report.Facts;
        if (column is null || facts.ContainsKey(fact))
            return;
        throw rows.Error($"{option} has no meaning for this file, which was read as {facts["format"]}. Leave it out.");
    }
}
