using Heider.Core;

namespace Heider.Reading;

/// <summary>A second table, which gives nodes their names and attributes by their ids.</summary>
internal sealed class NodeNames
{
    private static readonly string[] NameHeadings = ["bioname", "name", "fullname", "label", .. Headings.Nodes];
    private readonly string file;
    private readonly CellGrid grid;
    private readonly int? chosen;

    public NodeNames(string names, string? encoding)
    {
        (file, string? column) = KnownSource.FileIn(names) ?? (names, null);
        var options = new ReadOptions { Header = Presence.Present };
        grid = InputFile.Open(file).Read(encoding, (input, _) => GridFile.Read(input, new(input.Name, options)));
        var top = new TableTop(grid.Header, [], grid.Width, new(file, options));
        chosen = column is null ? null : top.Column(column, ReadOption.Names);
    }

    /// <summary>All that can change a result, whatever the file is called.</summary>
    public IEnumerable<string> Content =>
        [Invariant($"{chosen}"), .. AllColumns.SelectMany(column => Texts(column).Prepend(grid.Heading(column)))];

    private IEnumerable<int> AllColumns => Enumerable.Range(0, grid.Width);

    public DescribedTable Apply(DescribedTable described, LinkRows rows)
    {
        var ids = described.Table.Labels;
        int key = KeyColumn([.. ids]);
        int name = chosen ?? NameColumn(key);
        var rowsOfId = Enumerable.Range(0, grid.Height).ToLookup(row => grid.Text(row, key));
        Cells Joined(int column) =>
            new TextCells([.. ids.Select(id => rowsOfId[id].Select(row => grid.Text(row, column)).LastOrDefault(""))]);

        var report = rows.Report;
        report.Facts["names"] = $"{grid.Mention(name)} by {grid.Mention(key)}";
        var missing = ids.Where(id => !rowsOfId.Contains(id)).Select(id => Wording.Quote(id)).ToList();
        report.Note(missing.Count, "node", $"not in {ReadOption.Names}, and named by id: {Wording.List(missing, 5)}.");
        int repeated = ids.Count(id => rowsOfId[id].Skip(1).Any());
        report.Note(repeated, "node", $"with several rows in {ReadOption.Names}, of which the last was used.");

        var columns = AllColumns.Where(column => column != name && column != key && grid.Heading(column) is not "");
        List<StoredColumn> attributes =
        [
            .. Party(Joined),
            new(grid.Heading(key) is "" ? "id" : grid.Heading(key), new TextCells(ids)),
            .. columns.Select(column => new StoredColumn(grid.Heading(column), Joined(column))),
            .. described.Attributes,
        ];
        return new(described.Table with { Labels = Distinct(Joined(name).Texts(), ids, report) }, attributes);
    }

    private static List<string> Distinct(string[] names, IReadOnlyList<string> ids, ReadReport report)
    {
        List<string> labels = [.. names.Select((name, node) => name is "" ? ids[node] : name)];
        var uses = labels.CountBy(label => label).ToDictionary();
        var shared = Enumerable.Range(0, labels.Count).Where(node => uses[labels[node]] > 1).ToList();
        string example = Wording.Quote(shared.Count > 0 ? labels[shared[0]] : "");
        report.Note(shared.Count, "node", $"with a shared name, such as {example}, kept apart by adding their ids.");
        foreach (int node in shared)
        {
            do labels[node] += $" ({ids[node]})";
            while (!uses.TryAdd(labels[node], 1));
        }
        return labels;
    }

    // Voteview gives only the parties' codes.
    private List<StoredColumn> Party(Func<int, Cells> joined)
    {
        if (grid.Find("partycode") < 0 || grid.Find("icpsr") < 0 || grid.Find("party") >= 0)
            return [];
        static string Name(string code) =>
            code switch
            {
                "100" => "Democrat",
                "200" => "Republican",
                "328" => "Independent",
                _ => code,
            };
        return [new("party", new TextCells([.. joined(grid.Find("partycode")).Texts().Select(Name)]))];
    }

    private IEnumerable<string> Texts(int column) =>
        Enumerable.Range(0, grid.Height).Select(row => grid.Text(row, column));

    private int KeyColumn(HashSet<string> ids)
    {
        // A column that merely numbers the rows may hold small ids as well, so one with a heading wins a tie.
        int Matches(int column) => Texts(column).Distinct().Count(ids.Contains);
        int key = AllColumns.MaxBy(column => (Matches(column), column != chosen, grid.Heading(column) is not ""));
        if (Matches(key) == 0)
        {
            string examples = Wording.List(ids.Select(id => Wording.Quote(id)), 3);
            throw Refusal.In(file, $"{ReadOption.Names} needs a column of the nodes' ids, such as {examples}.");
        }
        return key;
    }

    private int NameColumn(int key)
    {
        bool IsText(int column) => column != key && Texts(column).Any(text => text.Any(char.IsLetter));
        var headed = NameHeadings.Select(heading => grid.Find(heading)).Where(column => column >= 0);
        var distinct = AllColumns.Where(column => Texts(column).Distinct().Count() == grid.Height);

        // A table of attributes alone leaves the nodes their names.
        bool idsAreNames = NameHeadings.Contains(grid.BareHeadings[key]) && Texts(key).Any(id => id.Any(char.IsLetter));
        return (idsAreNames ? headed : headed.Concat(distinct)).Where(IsText).FirstOrDefault(key);
    }
}
