namespace Heider.Tests;

/// <summary>Which layout a table is taken to have. Lines are parted by " / ".</summary>
public class TableLayoutTests : Workspace
{
    private const string Links = ": 0+1 0-2 1-3 2+3";
    private const string Named = "a|b|c|d" + Links;
    private const string Numbered = "1|2|3|4" + Links;

    [Theory]
    [InlineData(Numbered, "1 .5 -.4 0 / .5 1 0 -.2 / -.4 0 1 .7 / 0 -.2 .7 1")]
    [InlineData(Numbered, "2.1 .5 -.4 0 / .5 3.3 0 -.2 / -.4 0 0.9 .7 / 0 -.2 .7 1.4")]
    [InlineData(Numbered, "Inf .5 -.4 0 / .5 Inf 0 -.2 / -.4 0 Inf .7 / 0 -.2 .7 Inf", "on the diagonal")]
    [InlineData(Numbered, ",.5,-.4,0 / .5,1,0,-.2 / -.4,0,1,.7 / 0,-.2,.7,1")]
    [InlineData(Numbered, ",.5,-.4, / .5,,,-.2 / -.4,,,.7 / ,-.2,.7,")]
    [InlineData(Numbered, ",.5,-.4, / ,,,-.2 / ,,,.7 / ,,,")]
    [InlineData(Numbered, "1 / .5 1 / -.4 0 1 / 0 -.2 .7 1", "with its diagonal")]
    [InlineData(Numbered, "0 1 2 3 4 / 1 0 1 -1 0 / 2 1 0 0 -1 / 3 -1 0 0 1 / 4 0 -1 1 0", "taken as labels")]
    [InlineData(Numbered, ",X3,X1,X4,X2 / 1,-1,0,0,1 / 2,0,1,-1,0 / 3,0,-1,1,0 / 4,1,0,0,-1", "'X3' is '3'")]
    [InlineData("1|2|3|4|5: 0+1 0-3 1-4 3+4", ",1,,-1, / 1,,,,-1 / ,,,, / -1,,,,1 / ,-1,,1,")]
    [InlineData("1|2|3: 0+1 0-2 1+2", "1 .5 -.4 / .5 1 .3 / -.4 .3 1")]
    [InlineData(Named, "# a b c d / 0 1 -1 0 / 1 0 0 -1 / -1 0 0 1 / 0 -1 1 0", "comment on line 1")]
    [InlineData(Named, ",a,b,c,d / 0,0,1,-1,0 / 1,1,0,0,-1 / 2,-1,0,0,1 / 3,0,-1,1,0", "order of the rows")]
    [InlineData(Named, ",a,b,c,d,team / a,0,1,-1,0,x / b,1,0,0,-1,x / c,-1,0,0,1,y / d,0,-1,1,0,y", "'team'")]
    [InlineData(Named, "team,d,c,b,a, / x,0,-1,1,0,a / x,-1,0,0,1,b / y,1,0,0,-1,c / y,0,1,-1,0,d", "'team'")]
    [InlineData(Named, "d,c,b,a,name / 0,-1,1,0,a / -1,0,0,1,b / 1,0,0,-1,c / 0,1,-1,0,d")]
    [InlineData(Named, ",a,b,,c,d / a,0,1,,-1,0 / b,1,0,,0,-1 / c,-1,0,,0,1 / d,0,-1,,1,0", "empty column")]
    [InlineData(Named, ",a,b,c,d / a,0,1,-1,0 / b,1,0,0,-1 / c,-1,0,0,1 / d,0,-1,1,0 / Total,2,2,2,2", "'Total'")]
    [InlineData(Named, ",a,b,c,d / a,0,1,-1,0 / b,1,0,0,-1 / c,-1,0,0,1 / d,0,-1,1,0 / From the archive", "footnote")]
    [InlineData(
        Named,
        ",a,b,c,d,Sum / a,0,2,-1,0,1 / b,2,0,0,-1,1 / c,-1,0,0,3,2 / d,0,-1,3,0,2 / Sum,1,1,2,2,6",
        "'Sum' was skipped"
    )]
    [InlineData("All|a|b: 0+2 0-1 1+2", ",a,b,All / a,0,1,-1 / b,1,0,1 / All,-1,1,0", "read as a node")]
    [InlineData(
        Named,
        "t,,x,x,y,y / n,,a,b,c,d / t,n,,,, / x,a,0,1,-1,0 / x,b,1,0,0,-1 / y,c,-1,0,0,1 / y,d,0,-1,1,0",
        "several levels"
    )]
    [InlineData(
        "x a|x b|y a|y b" + Links,
        ",,x,x,y,y / ,,a,b,a,b / x,a,0,1,-1,0 / x,b,1,0,0,-1 / y,a,-1,0,0,1 / y,b,0,-1,1,0"
    )]
    [InlineData("A|B|C|D: 0+1 0-2 1-2 2+3", "target,B,C,D / source,,, / A,1,-1,0 / B,0,-1,0 / C,0,0,1")]
    [InlineData("alter|ego|kin: 0+1 0-2", ",ego,alter,kin / ego,0,1,0 / alter,1,0,-1 / kin,0,-1,0")]
    [InlineData(
        Named,
        ",a,b,c,d / a,0,1,-1,0 / b,1,0,0,-1 / c,-1,0,0,1 / d,0,-1,3,0",
        "row 'c', column 'd' holds '1', and row 'd', column 'c' holds '3'"
    )]
    [InlineData(Named, "a,b,c,d / a / b,1 / c,-1,0 / d,0,-1,1")]
    [InlineData(Named, ",a,b,c,d / a,1,.5,-.4,0 / b,—,1,0,-.2 / c,—,—,1,.7 / d,—,—,—,1", "below its diagonal")]
    [InlineData("a|b|c: 0+1 0+2 1+2", ",a,b,c / a,1,-,- / b,.3,1,- / c,.2,.6,1", "above its diagonal")]
    [InlineData("a|b|c: 0-1 0-2 1-2", ",a,b,c / a,0,+,0 / b,-,0,+ / c,-,-,0", "both signs")]
    [InlineData(Named, ";a;b;c;d / a;1 / b;,52**;1 / c;-,41*;0;1 / d;0;-,2†;,7***;1", "significance")]
    public void A_matrix_is_found_within_what_surrounds_it(string expected, string text, string? note = null) =>
        AssertRead(expected, text, note);

    [Theory]
    [InlineData(Named, "from to sign / 7 a b 1 / 2 a c -1 / 9 b d -1 / 4 c d 1", "row names")]
    [InlineData(Numbered, "from,to,sign,remark / 5,1,2,1, / 9,1,3,-1, / 6,2,4,-1, / 8,3,4,1,", "row names")]
    [InlineData(Numbered, "from,to,sign / 1,2,1, / 3,1,-1, / 2,4,-1, / 4,3,1,")]
    [InlineData(Named, "level_0,level_1,0 / a,b,1 / a,c,-1 / b,d,-1 / c,d,1", "taken as the header")]
    [InlineData(Numbered, ",,0 / 1,2,1 / 1,3,-1 / 2,4,-1 / 3,4,1")]
    [InlineData(Named, "a,d,0 / a,b,1 / a,c,-1 / b,d,-1 / c,d,1", "gave no link")]
    [InlineData(Numbered, "1 + 2 / 1 - 3 / 2 - 4 / 3 + 4", "columns '1' and '3'")]
    [InlineData(Numbered, "1 1 2 / 1 -1 3 / 2 -1 4 / 3 1 4", "columns '1' and '3'")]
    [InlineData(Named, "tf,effect,gene,papers / a,+,b,3 / a,-,c,1 / b,-,d,2 / c,+,d,1", "not from 'papers'")]
    [InlineData(Named, "from,to,tie,weight / a,b,ally,3 / a,c,foe,1 / b,d,foe,2 / c,d,ally,1", "not from 'weight'")]
    [InlineData(Named, "a,b,3,ally / a,c,1,foe / b,d,2,foe / c,d,1,ally")]
    [InlineData(Numbered, "1 2 1 11 / 1 3 -1 12 / 2 4 -1 13 / 3 4 1 14")]
    [InlineData("1|2|3: 0+1 0-2 1+2", "from,to,sign / 1,2,1 / 2,3,1 / 1,3,-1")]
    [InlineData("0|1|2: 0+1 1-2", "from,to,sign / 0,1,2 / 1,0,1 / 2,1,-1")]
    [InlineData(Named, "from,to,sign,source / a,b,1,x / a,c,-1,y / b,d,-1,x / c,d,1,x", "'from' and 'to'")]
    [InlineData(Named, "p,q,sign,source / a,b,1,x / a,c,-1,y / b,d,-1,x / c,d,1,x", "'p' and 'q'")]
    [InlineData(Named, "gene,source,target,sign / a,x,b,1 / a,y,c,-1 / b,x,d,-1 / c,x,d,1", "'gene' and 'target'")]
    [InlineData("a|b|x|y: 0+2 0-3 1+3", "note,source,target,sign / p,a,x,1 / q,a,y,-1 / r,b,y,1")]
    [InlineData("a|b|x|y: 0+2 0-3 1+3", "tf,evidence,target,mor / a,weak,x,1 / a,firm,y,-1 / b,weak,y,1")]
    [InlineData(
        "Ann|Bob|x1|x2|x3: 0+2 0+4 0-3 1+3 1+4 1-2",
        "tf,tier,gene,mor / Ann,A,x1,1 / Ann,B,x2,-1 / Ann,A,x3,1 / Bob,B,x1,-1 / Bob,A,x2,1 / Bob,A,x3,1"
    )]
    [InlineData(Named, "from,to,weight,cor / a,b,3,.5 / a,c,2,-.4 / b,d,9,-.2 / c,d,1,.7", "not from 'weight'")]
    [InlineData(Named, "from,to,weight,x / a,b,.5,.5 / a,c,.4,-.4 / b,d,.2,-.2 / c,d,.7,.7", "not from 'weight'")]
    [InlineData(Named, "p,q,tie,x / a,b,ally,.5 / a,c,foe,-.4 / b,d,foe,-.2 / c,d,ally,.7", "not from 'tie'")]
    [InlineData("a|b|c: 0-1 1-2", "from,to,weight,tie / a,b,2,foe / b,c,3,foe", "not from 'weight'")]
    [InlineData(Named, "name,w / a (pp) b,1 / a (pd) c,-1 / b (pp) d,-2 / c (pp) d,1", "Both ends")]
    [InlineData(
        "a (x)|b|c: 0+1 1-2",
        "SUID,interaction,name / 7,activates,a (x) (activates) b / 8,inhibits,b (inhibits) c"
    )]
    [InlineData("a|b|c: 0+1 1-2", "p,q,sign,paper / a,b,1,Ray (2001) Nature / b,c,-1,Fox (1999) Cell")]
    [InlineData(Named, "Sender,,Receiver, / id,age,id,tie / a,31,b,+ / a,31,c,- / b,45,d,- / c,28,d,+", "'1' and '3'")]
    [InlineData("Gene|a|b: 0+1 1-2", "Gene,Partner,Effect / a,Gene,+ / a,b,-", "taken as the header")]
    [InlineData("a|b|c: 0+1 1-2", "from = a / to = b / sign = 1 / from = b / sign = -1 / to = c", "record")]
    [InlineData("A:1|B:2|C:3: 0+1 0+2 1-2", "A:1,B:2,1 / B:2,C:3,-1 / C:3,A:1,1")]
    [InlineData("1|2|3|4: 0+1 0+3 0-2 1-3 2+3", "4 4 5 / 1 2 1 / 1 3 -1 / 2 4 -1 / 3 4 1 / 1 4 1", "rows, columns")]
    [InlineData(Numbered, "user_id,friend_id,sign / 1,2,1 / 1,3,-1 / 2,4,-1 / 3,4,1", "read as one node")]
    [InlineData("1000|1e3|a: 0+2 1-2", "1000,a,1 / 1e3,a,-1")]
    public void The_columns_of_an_edge_list_are_told_apart(string expected, string text, string? note = null) =>
        AssertRead(expected, text, note);

    // Release 0.1.0 read each of these, so it must stay readable.
    [Theory]
    [InlineData("151|690: 0-1", "151,690 / 151,0,-3 / 690,-3,0")]
    [InlineData("151|690: 0+1", "id,151,690 / 151,0,3 / 690,3,0")]
    [InlineData("1|2: 0+1", ",1,2 / 1,6,1 / 2,1,5")]
    [InlineData("1|2: 0+1", ",1,2 / 1,0,0.83 / 2,0.83,0")]
    [InlineData("1|2|3|4: 1+3", "1,2,3,4 / 4,0,0,0 / 0,2,0,1 / 0,0,3,0 / 0,1,0,3", "If it is an edge list")]
    [InlineData("1|2|3|4: 1+3", "1,4,0,0,0 / 2,0,2,0,1 / 3,0,0,3,0 / 4,0,1,0,3", "ReadOptions.Format = EdgeList")]
    [InlineData("a|b|c: 0+2", "a,1,0,1 / b,0,5,0 / c,1,0,4", "If it is an edge list")]
    [InlineData(Named, "a / b,1 / c,-1,0 / d,0,-1,1")]
    [InlineData("1|2|3|4: 0+1 0-2 0-3 1+2 1-3 2+3", "4 / -1 1 / -1 -5 3", "ReadOptions.Diagonal = Present")]
    [InlineData("1|2: 0+1", "1 2 1 2013", "not from '4'")]
    [InlineData("2|4: 0+1", "V1,V2,V3,time / 2,4,2,1300843078", "columns 'V1' and 'V2'")]
    [InlineData("0|1|2: 0-2 1+2", "0,2,-1,8,2 / 1,2,1,2,1", "If they are in")]
    [InlineData(
        "a|b|c|d: 0+1 0+3 0-2 1+3 1-2 2-3",
        ",a,b,c,d / a,1,1,-1,1 / b,1,1,-1,1 / c,-1,-1,1,-1 / d,1,1,-1,1"
    )]
    [InlineData("1|2: 0+1", "1,3 / 3,1", "If it lists two links")]
    [InlineData("265|274: 0-1", ",274,265 / 274,0,-1 / 265,1,0")]
    [InlineData("376|709: 0+1", "id,376,709 / 376,3,4 / 709,2,4")]
    [InlineData("0|1|2: 0-1", "0,1,2 / 0 / 1,-1 / 2,0,0")]
    [InlineData("1|2|3: 0+1 1+2", "who,whom,how,year / 1,2,3,1993 / 2,3,3,1994")]
    [InlineData("1|2|3: 0+2 1+2", "1,3,4,1995 / 2,3,4,1993", "If they are in")]
    public void Custom_decides_for_a_tiny_table(string expected, string text, string? note = null) =>
        AssertRead(expected, text, note);

    [Theory]
    [InlineData("1 2 1 / 2 3 -1 / 1 3 1", "--format", "edge-list", 3, "matrix", 3)]
    [InlineData("1 / -1 1 / 0 -1 1 / 0 0 -1 1", "--diagonal", "present", 4, "absent", 5)]
    [InlineData("0,1,2 / 1,2,1 / 1,3,-1 / 2,3,1 / 2,4,-1 / 3,4,1", "--header", "absent", 5, "present", 4)]
    public void A_tie_names_the_option_for_each_reading(
        string text,
        string flag,
        string first,
        int firstNodes,
        string second,
        int secondNodes
    )
    {
        string file = Table(text);
        Run("info", file).AssertRefused("could be", $"{flag} {first} or {flag} {second}");
        int Nodes(string choice) => (int)Run("info", file, flag, choice, "--json").Json["network"]!["nodes"]!;
        Assert.Equal((firstNodes, secondNodes), (Nodes(first), Nodes(second)));
    }

    [Theory]
    [InlineData(",a,b,c,age / a,0,1,-1,31 / b,1,0,1,45 / c,-1,1,0,28", "column 'age' has no row", "--nodes")]
    [InlineData(",p,q / a,1,-1 / b,-1,1 / c,1,1", "must be square", "--two-mode")]
    [InlineData(",a,b,c,d / a,0,1,-1,0 / b,1,0 / c,-1,0,0,1 / d,0,-1,1,0", "line 3", "needs 5")]
    [InlineData("1 .5 -.4 .1 .3 / .5 1 .2 -.2 .6 / -.4 .2 1 .7 .1", "must be square")]
    [InlineData("user,item,visits,sign / a,101,7,1 / b,102,9,-1 / a,102,7,1", "--source and --target")]
    [InlineData("from,to,tie,weight / a,b,backs,3 / a,c,fights,1 / b,d,backs,2", "'tie'", "--sign weight")]
    [InlineData("117 395 / 8 117 / 395 8", "no sign")]
    [InlineData("a backs b / b fights c / a fights c / c backs d", "'backs' is not a sign")]
    [InlineData("a => x / a =| y / b => y", "'=>' is not a sign")]
    [InlineData("user,movie,rating / 1,2,1 / 2,3,-1 / 3,1,1 / 1,3,1", "--two-mode", "--source 1 --target 2")]
    [InlineData("judge,wine,sign / 0,0,1 / 0,1,-1 / 1,1,-1 / 2,0,1 / 2,1,1", "--two-mode")]
    [InlineData("3 2 5 / 1 1 1 / 1 2 -1 / 2 1 -1 / 3 1 1 / 3 2 1", "--two-mode", "--header absent")]
    [InlineData("4 4 90 / 1 2 1 / 1 3 -1 / 2 4 -1 / 3 4 1 / 1 4 1", "promises 90 links", "--header absent")]
    [InlineData("from:a / to:b / sign:1 / and more", "line 4", "records")]
    public void A_table_that_fits_no_layout_is_refused_for_its_fault(string text, params string[] causes) =>
        Run("info", Table(text)).AssertRefused(causes);

    [Fact]
    public void A_list_of_nodes_settles_labels_that_stand_on_one_side()
    {
        string file = Table(",b,c,d / a,1,-1,0 / c,0,0,1 / b,0,0,-1");
        Assert.Equal(Named, Oracle.Describe(SignedNetwork.Read(file, new() { Nodes = ["a", "b", "c", "d"] })));
    }

    [Theory]
    [InlineData("column 1|column 2|row 1|row 2|row 3: 0+2 0-3 1+4 1-2", ",1,2 / 1,1,-1 / 2,-1,0 / 3,0,1")]
    [InlineData("column 1|column 2|row 1|row 2|row 3: 0+2 0-3 1+4 1-2", "1 -1 / -1 0 / 0 1")]
    [InlineData("column a|column b|row a|row b: 0+2 0-3 1-2", "who,a,b / a,1,-1 / b,-1,0")]
    [InlineData("column q1|column q2|row a|row b: 0+2 0-3 1-2", "who,q1,q2,age,wave / a,1,-1,31,0 / b,-1,0,45,1")]
    [InlineData(
        "column 0|column 1|row 2|row 5|row 6: 0+2 0+4 0-3 1+4 1-2",
        "who,group,votes,0,1 / 2,0,2,1,-1 / 5,1,1,-1, / 6,1,2,1,1"
    )]
    public void Rows_and_columns_may_be_two_kinds_of_node(string expected, string text) =>
        Assert.Equal(expected, Oracle.Describe(SignedNetwork.Read(Table(text), new() { TwoMode = true })));

    [Fact]
    public void Counts_beside_named_items_are_refused_until_they_are_vouched_for()
    {
        string file = Table("who,age,tax,war / a,31,1,-1 / b,45,-1,1 / c,28,1,1");
        Run("info", file, "--two-mode").AssertRefused("'age'", "--format matrix");
        Assert.Equal(6, SignedNetwork.Read(file, new() { TwoMode = true, Format = FileFormat.Matrix }).NodeCount);
    }

    [Fact]
    public void Two_spellings_of_a_number_are_merged_with_a_note_among_two_kinds_of_node()
    {
        var network = SignedNetwork.Read(Table("from,to,sign / 1e+03,x,1 / 1000,y,-1"), new() { TwoMode = true });
        Assert.Equal("column x|column y|row 1000: 0+2 1-2", Oracle.Describe(network));
        Assert.Contains("'1e+03' is 1000", string.Join(' ', network.Notes));
    }

    [Fact]
    public void Named_values_that_leave_no_link_are_refused() =>
        Run("info", Table("a,b,.5 / b,c,-.2"), "--positive", "1", "--negative", "-1").AssertRefused("no link", "'.5'");

    [Fact]
    public void A_dash_among_weights_is_not_sent_to_options_that_would_drop_them()
    {
        var outcome = Run("info", Table("a,b,.5 / b,c,-.2 / a,c,- / c,d,.1"));
        outcome.AssertRefused("replace it by 0");
        Assert.DoesNotContain("--positive", outcome.Error);
    }

    [Fact]
    public void Correlations_win_over_weights_when_the_negative_ones_come_last()
    {
        var links = Enumerable.Range(0, 1500).Select(i => Invariant($"n{i},n{i + 1},{1 + (i % 5)},{1199.5 - i}"));
        var network = SignedNetwork.Read(Table("from,to,weight,cor / " + string.Join(" / ", links)));
        Assert.Equal((1200, 300), (network.PositiveCount, network.NegativeCount));
    }

    [Fact]
    public void A_two_mode_matrix_may_be_far_longer_than_wide()
    {
        var votes = Enumerable.Range(0, 1500).Select(voter => Invariant($"v{voter},1,{(voter % 3) - 1},-1"));
        var network = SignedNetwork.Read(Table("voter,p,q,r / " + string.Join(" / ", votes)), new() { TwoMode = true });
        Assert.Equal((1503, 2000, 2000), (network.NodeCount, network.PositiveCount, network.NegativeCount));
    }

    [Fact]
    public void Signs_are_found_when_the_negative_links_come_last()
    {
        var links = Enumerable.Range(0, 3000)
            .Select(i => Invariant($"n{i},n{i + 1},{(i < 2500 ? "ally" : "foe")},{1 + (i % 5)}"));
        var network = SignedNetwork.Read(Table("from,to,tie,weight / " + string.Join(" / ", links)));
        Assert.Equal((2500, 500), (network.PositiveCount, network.NegativeCount));
    }

    [Fact]
    public void One_odd_cell_is_named_anywhere_in_a_large_matrix()
    {
        static string Cell(int row, int column) =>
            (row, column) == (70, 55) ? "0.5" : Invariant($"{Math.Cos(row * column) + (row < column ? 1e-15 : 0)}");
        var places = Enumerable.Range(0, 80).ToList();
        var lines = places.Select(row => string.Join(' ', places.Select(column => Cell(row, column))));
        var network = SignedNetwork.Read(Table(string.Join(" / ", lines)));
        Assert.Equal(80, network.NodeCount);
        Assert.Contains("row '71', column '56' holds '0.5'", string.Join(' ', network.Notes));
    }

    [Fact]
    public void An_option_of_tables_is_refused_for_other_files() =>
        Run("info", Save("n", Samples.All["gml"].Text), "--header", "absent").AssertRefused("--header has no meaning");

    private string Table(string text) => Save("table.txt", text.Replace(" / ", "\n", StringComparison.Ordinal));

    private void AssertRead(string expected, string text, string? note)
    {
        var network = SignedNetwork.Read(Table(text));
        Assert.Equal(expected, Oracle.Describe(network));
        if (note is not null)
            Assert.Contains(note, string.Join(' ', network.Notes));
    }
}
