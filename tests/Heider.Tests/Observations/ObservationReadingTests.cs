using System.Text;
using Heider.Reading;

namespace Heider.Tests;

/// <summary>Tables of votes, memberships and series are read as they come, or refused with a reason.</summary>
public class ObservationReadingTests : Workspace
{
    private const string Votes = "ann:1,-1,1 bob:-1,,1 cy:1,1,-1";
    private const string Numbered = "1:1,-1,1 2:-1,,1 3:1,1,-1";
    private const string Members = "ann:1,0,1 bob:0,1,1";
    private const string Series = "a:0.5,-1,2 b:1.5,,0.25";

    [Theory]
    [InlineData("name,m1,m2,m3|ann,1,-1,1|bob,-1,0,1|cy,1,1,-1", Votes)]
    [InlineData("name,party,m1,m2,m3|ann,1,1,0,1|bob,0,0,NA,1|cy,1,1,1,0", Votes)]
    [InlineData("name,retired,m1,m2,m3|ann,yes,1,0,1|bob,no,0,absent,1|cy,no,1,1,0", Votes)]
    [InlineData("name,new,m1,m2,m3|ann,1,Yea,Nay,aye|bob,0,no,Not Voting,for|cy,1,Y,yes,against", Votes)]
    [InlineData("ann,yes,no,yes|bob,no,abstain,yes|cy,yes,yes,no", Votes)]
    [InlineData("The council,,,|name,101,102,103|ann,1,0,1|bob,0,,1|cy,1,1,0|Total,2,1,2", Votes)]
    [InlineData("m1 m2 m3|ann 1 0 1|bob 0 NA 1|cy 1 1 0", Votes)]
    [InlineData(",0,1,2|ann,1,0,1|bob,0,,1|cy,1,1,0", Votes)]
    [InlineData("motion,ann,bob,cy|tax,1,0,1|war,0,,1|dam,1,1,0", Votes)]
    [InlineData("name,m1,m2,m3|ann,1,0,1|bob,0,-,1|cy,1,1,0", Votes)]
    [InlineData("name,m1,m2,m3|ann,y,n,y|bob,n,-,y|cy,y,y,n", Votes)]
    [InlineData("name,m1,m2,m3|ann,+,-,+|bob,-,0,+|cy,+,+,-", Votes)]
    [InlineData("name,m1,m2|1E3,1,0|10E2,0,1|1e+05,1,1", "1E3:1,-1 10E2:-1,1 100000:1,1")]
    [InlineData("1,-1,1|-1,0,1|1,1,-1", Numbered)]
    [InlineData("vote,bill,voter|y,1.1,ann|n,1.10,ann|y,2,ann|n,1.1,bob|y,2,bob|y,1.1,cy|y,1.10,cy|n,2,cy", Votes)]
    [InlineData("ann,a,1|ann,b,0|ann,c,1|bob,a,0|bob,c,1|cy,a,1|cy,b,1|cy,c,0|cy,c,0", Votes)]
    [InlineData("1,1,1|1,2,0|1,3,1|2,1,0|2,3,1|3,1,1|3,2,1|3,3,0", Numbered)]
    [InlineData(
        "congress,chamber,rollnumber,icpsr,cast_code|1,S,1,7.0,2.0|1,S,1,8,6|2,S,1,7,9|2,S,1,8.0,4",
        "7:1, 8:-1,-1"
    )]
    [InlineData("participant,group-id,n-votes,n-agree,n-disagree,0,1|0,0,1,1,0,1,0|1,1,1,0,1,,-1", "0:1, 1:,-1")]
    public void VotesAreReadInAnyShape(string text, string expected) =>
        Assert.Equal(expected, Observed(text, new() { From = ObservationKind.Votes }));

    [Theory]
    [InlineData("person,e1,e2,e3|ann,1,0,1|bob,0,1,1")]
    [InlineData("person,e1,e2,e3|ann,x,,x|bob,,x,x")]
    [InlineData("person,e1,e2,e3|ann,1,-,1|bob,-,1,1")]
    [InlineData("person,event|ann,e1|bob,e2|ann,e3|bob,e3")]
    [InlineData("ann,e1|bob,e2|ann,e3|bob,e3")]
    [InlineData("bill,role,sponsor|1,lead,ann|2,lead,bob|3,lead,ann|3,other,bob")]
    public void MembershipsAreReadInAnyShape(string text) =>
        Assert.Equal(Members, Observed(text, new() { From = ObservationKind.Memberships }));

    [Theory]
    [InlineData("a,b|0.5,1.5|-1,NA|2,0.25")]
    [InlineData("# a b|0.5 1.5|-1 nan|2 0.25")]
    [InlineData("Date,a,b|2024-01-01,0.5,1.5|2024-01-02,-1,|2024-01-03,2,0.25")]
    [InlineData("t,a,b|0.1,0.5,1.5|0.2,-1,|0.3,2,0.25")]
    [InlineData("Tag;a;b|01.01.2024;0,5;1,5|02.01.2024;-1;|03.01.2024;2;0,25")]
    [InlineData("firm,2001,2002,2003|a,0.5,-1,2|b,1.5,,0.25")]
    [InlineData("date,ticker,close|2024-01-03,a,2|2024-01-01,a,0.5|2024-01-02,a,-1|2024-01-01,b,1.5|2024-01-03,b,0.25")]
    [InlineData("date,ticker,close|2024-1-10,a,2|2024-1-8,a,0.5|2024-1-9,a,-1|2024-1-8,b,1.5|2024-1-10,b,0.25")]
    [InlineData("date,ticker,close|2024.10.1,a,2|2024.8.1,a,0.5|2024.9.1,a,-1|2024.8.1,b,1.5|2024.10.1,b,0.25")]
    [InlineData("month,ticker,close|2024M10,a,2|2024M8,a,0.5|2024M9,a,-1|2024M8,b,1.5|2024M10,b,0.25")]
    [InlineData("month,ticker,close|2024 Jan,a,0.5|2024 Feb,a,-1|2024 Mar,a,2|2024 Jan,b,1.5|2024 Mar,b,0.25")]
    public void SeriesAreReadInAnyShape(string text) =>
        Assert.Equal(Series, Observed(text, new() { From = ObservationKind.Series }));

    [Fact]
    public void RisingWholeNumbersAreTimesAndNoSeries()
    {
        static string Row(int month) => Invariant($"|{202_401 + month / 12 * 100 + month % 12},{month % 3},0.5");
        string text = "yyyymm,a,b" + string.Concat(Enumerable.Range(6, 10).Select(Row));
        Assert.StartsWith("a:0,1,2,0,1,2,0,1,2,0 b:", Observed(text, new() { From = ObservationKind.Series }));
    }

    [Theory]
    [InlineData("0.5|-999|-1|2", "-999 in 'b'")]
    [InlineData("1013|1009|-999|1020", "-999 in 'b'")]
    [InlineData("0.5|-99.99|-1|2", "-99.99 in 'b'")]
    [InlineData("12|9999.9|15|NA|11", "9999.9 in 'b'")]
    [InlineData("3|9|0|4", null)]
    [InlineData("-9|-6|2|7", null)]
    public void ACodeForAMissingValueIsTold(string values, string? told)
    {
        var rows = values.Split('|').Select((value, row) => Invariant($"|{row % 2}e+06,{value}"));
        var network = SignedNetwork.Read(Table("a,b" + string.Concat(rows)), new() { From = ObservationKind.Series });
        string? note = network.Reading!.Notes.Find(note => note.Contains("missing value"));
        Assert.Equal(told, note?.Split(": ")[1].Split(". ")[0]);
    }

    [Theory]
    [InlineData("name,m1,m2|ann,y,n|bob,n,-", "A lone '-' is no vote", "votes")]
    [InlineData("name,m1,m2|ann,2,0|bob,0,1", "such as 1 for a yea", "votes", "--positive", "2")]
    [InlineData("name,t1,t2|a,1.5,2|% idle,3,1|b,1,2.5", "1 full row skipped as a comment: '% idle'", "series")]
    public void DoubtfulCellsAndRowsAreTold(string text, string note, params string[] from) =>
        Assert.Contains(note, Run(["info", Table(text), "--from", .. from]).Prose);

    [Fact]
    public void VotesNeedAYea() =>
        Run("info", Table("name,m1,m2|ann,1,0|bob,0,1"), "--from", "votes", "--negative", "1").AssertRefused("a yea");

    [Fact]
    public void WhatLiesBesideAStoredTableIsTold()
    {
        var cells = new ComputedCells(24, place => place);
        var content = new StoredList(
            [("subjects", new StoredArray([4, 3, 2], cells)), ("places", new StoredArray([8, 3], cells))]
        );
        var rows = new LinkRows("scans", new() { From = ObservationKind.Series });
        var tables = new StoredObservations(new(InputFile.Open(Table("a"))), content);
        Assert.Equal("places", tables.Choose(rows).Name);
        Assert.Contains("not read: 'subjects.1'", Assert.Single(rows.Report.Notes));
    }

    [Fact]
    public void AnInfiniteValueInASparseMatrixIsNoGap()
    {
        var matrix = new SparseMatrix(3, 2, new ComputedCells(1, _ => double.PositiveInfinity), [new(2, 1, 0)]);
        var rows = new LinkRows("scans", new() { From = ObservationKind.Series });
        var source = new BinarySource(InputFile.Open(Table("a")));
        var refusal = Assert.Throws<InputException>(() => StoredGrid.Read(new("", matrix), source, rows));
        Assert.Contains("row 3 and column 2 is infinite", refusal.Message);
    }

    [Fact]
    public void OptionsOverruleWhatIsDetected()
    {
        var votes = new ReadOptions { From = ObservationKind.Votes };
        string coded = "name,m1,m2,m3|ann,1,6,1|bob,6,9,1|cy,1,1,6";
        Assert.Equal(Votes, Observed(coded, votes with { Positive = ["1"], Negative = ["6"] }));
        string doubtful = "name,old,m1,m2,state|ann,1,1,0,1|bob,0,0,,1|cy,0,1,1,0";
        Assert.Equal(Votes, Observed(doubtful, votes with { SkipColumns = ["old"], KeepColumns = ["state"] }));
        Assert.Equal(Votes, Observed("ann,bob,cy|1,0,1|0,,1|1,1,0", votes with { NodesIn = NodeAxis.Columns }));
    }

    [Theory]
    [InlineData("votes", "name,m1,m2|ann,1,6|bob,6,1|cy,1,9", "'6'", "--positive")]
    [InlineData("votes", "name,m1,m2|ann,oui,non|bob,non,oui", "'oui'", "--positive")]
    [InlineData("votes", "name,m1,m2|ann,1,0|ann,0,1|bob,1,1", "several rows", "'ann'")]
    [InlineData("votes", "name,m1,m2|ann,1,|bob,,1", "nay", "--negative")]
    [InlineData("votes", "name,m1,m2|ann,1,0|bob,1", "line 3", "2 fields")]
    [InlineData("votes", "voter,motion,vote|ann,a,yes|bob,a,no|ann,a,no", "line 4", "two different votes")]
    [InlineData("memberships", "person,e1,e2|ann,1,-1|bob,0,1", "'-1'", "--positive")]
    [InlineData("series", "a,b|0.5,1|oops,2|0.7,4", "line 3", "'oops'")]
    [InlineData("series", "a,b,a|0.5,1,2|0.1,2,3|0.7,4,1", "several columns", "'a'")]
    [InlineData("series", "date,ticker,open,close|1,a,1,2|1,b,3,4|2,a,5,6|2,b,7,9", "not clear", "--sign")]
    public void FaultsAreTold(string kind, string text, string cause, string detail) =>
        Run("info", Table(text), "--from", kind).AssertRefused(cause, detail);

    [Theory]
    [InlineData("--skip-column", "m1")]
    [InlineData("--keep-column", "m1")]
    [InlineData("--nodes-in", "rows")]
    [InlineData("--names", "members.csv")]
    [InlineData("--conflict", "drop", "--from", "votes")]
    [InlineData("--sheet", "1", "--from", "votes")]
    [InlineData("--diagonal", "absent", "--from", "votes")]
    [InlineData("--positive", "1", "--from", "series")]
    public void OptionsThatCannotActAreRefused(params string[] options) =>
        Run(["info", Table("name,m1,m2|ann,1,0|bob,0,1"), .. options]).AssertRefused(options[0]);

    [Fact]
    public void NotesTellTheLayoutAndColumnsBecomeAttributes()
    {
        string path = Table("name,party,m1,m2|ann,D,1,0|bob,R,0,1");
        var network = SignedNetwork.Read(path, new() { From = ObservationKind.Votes });
        Assert.Equal("party", Assert.Single(network.NodeAttributes).Name);
        string told = Run("info", path, "--from", "votes").Prose;
        Assert.All(["a row for each node", "--nodes-in", "'party'", "--keep-column"], x => Assert.Contains(x, told));
    }

    [Fact]
    public void ASecondTableNamesTheNodesAndIsNotOverwritten()
    {
        string path = Table("id,m1,m2|11,1,0|12,0,1|14,1,1|17,0,0");
        string names = Save("members.csv", "icpsr,party_code,bioname,nick\n11,100,Lee,a\n12,200,Lee,b\n14,328,Kim,c\n");
        var options = new ReadOptions { From = ObservationKind.Votes, Names = names };
        var network = SignedNetwork.Read(path, options);
        Assert.Equal(["17", "Kim", "Lee (11)", "Lee (12)"], network.Labels);
        Assert.Contains(network.NodeAttributes, attribute => attribute.Name == "party");
        Assert.Equal(["17", "a", "b", "c"], SignedNetwork.Read(path, options with { Names = $"{names}:nick" }).Labels);
        Run("ties", path, "--from", "votes", "--names", $"{names}:nick", "--out", names).AssertRefused("members.csv");
    }

    [Fact]
    public void ABatchKnowsTheNamesByTheirContent()
    {
        string Key(string file, string text)
        {
            var reading = new ReadOptions { From = ObservationKind.Votes, Names = Save(file, text) };
            return new Batches.BatchSettings(new() { Reading = reading }).Describe().ToJsonString();
        }
        Assert.Equal(Key("a.csv", "id,name\n1,ann\n"), Key("b.csv", "id,name\n1,ann\n"));
        Assert.NotEqual(Key("a.csv", "id,name\n1,ann\n"), Key("a.csv", "id,name\n1,bob\n"));
    }

    [Fact]
    public void RowsAreChosenAndSplitBeforeTheTests()
    {
        var text = new StringBuilder("year,motion,voter,vote");
        for (int row = 0; row < 2 * 40 * 6; row++)
        {
            var (year, motion, voter) = (2001 + row / 240, row / 6 % 40, row % 6);
            int side = year == 2001 ? voter / 3 : voter % 2;
            text.Append(Invariant($"|{year},{motion},v{voter},{(side + motion) % 2}"));
        }
        string path = Table(text.ToString());
        var options = new ReadOptions { From = ObservationKind.Votes };
        var groups = NetworkReader.ReadGroups(path, options with { Groups = new("year", null) });
        Assert.Equal(2, groups.Count);
        foreach (var (year, read) in groups)
        {
            var kept = read().Reading!.Tests!.Kept;
            Assert.Equal(15, kept.Count);
            var chosen = SignedNetwork.Read(path, options with { Where = [$"year={year}"] });
            Assert.Equal(kept, chosen.Reading!.Tests!.Kept);
        }
    }

    [Theory]
    [InlineData("S116_votes.csv.gz", ObservationKind.Votes, 103, 2545, 2465)]
    [InlineData("S088_votes.csv.gz", ObservationKind.Votes, 104, 2248, 2263)]
    [InlineData("s109.rda", ObservationKind.Votes, 102, 2548, 2440)]
    [InlineData("Rehnquist.rda", ObservationKind.Votes, 9, 17, 14)]
    [InlineData("un_votes.rda", ObservationKind.Votes, 200, 10747, 8128)]
    [InlineData("polis-uberx.csv", ObservationKind.Votes, 1921, 4304, 15127)]
    [InlineData("senate108.rda", ObservationKind.Memberships, 100, 503, 944)]
    [InlineData("nyse-returns.csv.gz", ObservationKind.Series, 300, 43323, 28)]
    public void PublishedTablesNeedNoOtherOption(string file, ObservationKind kind, int nodes, int plus, int minus)
    {
        var network = SignedNetwork.Read(Data($"observed/{file}"), new() { From = kind });
        var kept = network.Reading!.Tests!.Kept;
        Assert.Equal(nodes, network.NodeCount);
        Assert.Equal((plus, minus), (kept.Count(pair => pair.Strength > 0), kept.Count(pair => pair.Strength < 0)));
    }

    private string Table(string text) => Save("table.csv", text.Replace('|', '\n') + "\n");

    /// <summary>The observations as they reach the tests.</summary>
    private string Observed(string text, ReadOptions options) =>
        InputFile.Open(Table(text)).Read(null, (file, _) =>
        {
            var rows = new LinkRows(file.Name, options);
            var grid = GridFile.Read(file, rows);
            var selection = new RowSelection(grid, rows);
            var layout = ObservationLayout.Of(new(grid, selection.Filled, selection.Columns, rows), rows);
            var table = layout.Read(selection.Kept, rows).Table;
            string Row(int node) => string.Join(',', table.Row(node).ToArray().Select(Cells.Spell));
            return string.Join(' ', table.Labels.Select((label, node) => $"{label}:{Row(node)}"));
        });
}
