namespace Heider.Tests;

public class EdgeListTests : Workspace
{
    [Theory]
    [InlineData("a,b,1\nb,c,-1\na,c,-1")]
    [InlineData("source,target,sign\na,b,1\nb,c,-1\na,c,-1\n")]
    [InlineData("a\tb\t1\r\nb\tc\t-1\r\na\tc\t-1\r\n")]
    [InlineData("a b 1\rb   c\t-1\r  a c -1  \r")]
    [InlineData("# a comment with a lone \" quote\n\na b +\nb c -\n% another\na c −\n")]
    [InlineData("Weight;TO;From;note\n0,5;b;a;x\n-0,25;c;b;\"y;\nz\"\n−2,0;c;a;\n;;;\n")]
    [InlineData("My survey\n\nego,alter,feeling\na , b , Friend\n\"b\", \"c\", enemy\na,c,ENEMY")]
    [InlineData("My survey of 2024,,\nwho,whom,how\na,b,pos\nb,c,neg\na,c,negative")]
    [InlineData("a,b,+1,1289241912\nb,c,-1.0,1289241942\na,c,-1e-3,1289243140")]
    [InlineData("a activation b\nb inhibition c\na inhibition c")]
    [InlineData(",source,target,weight\n0,a,b,3\n1,b,c,-1\n2,a,c,-1")]
    [InlineData("\"from\" \"to\" \"w\"\n\"1\" \"a\" \"b\" 1\n\"2\" \"b\" \"c\" -1\n\"3\" \"a\" \"c\" -1")]
    [InlineData("Source,Target,Type,Id,Label,timeset,Weight\na,b,Directed,0,,,1\nb,c,Directed,1,,,-1\na,c,Directed,2,,,-1")]
    [InlineData("# sign source target\n1 a b\n-1 b c\n-1 a c")]
    [InlineData("year,statea,stateb,sign\n1990,a,b,1\n1990,b,c,-1\n1991,a,c,-1")]
    [InlineData("p,q,year,sign\na,b,1990,1\nb,c,1990,-1\na,c,1991,-1")]
    [InlineData("0,a,b,1\n1,b,c,-1\n2,a,c,-1")]
    [InlineData("X,V1,V2,V3\n1,a,b,1\n2,b,c,-1\n3,a,c,-1")]
    [InlineData("0,1,2\na,b,1\nb,c,-1\na,c,-1")]
    [InlineData(",0,1,2\n0,a,b,1\n1,b,c,-1\n2,a,c,-1")]
    [InlineData("a b {'sign': 1, 'note': 'x, y'}\nb c {'sign': np.int64(-1)}\na c {'weight': 2, 'sign': '-1'}")]
    [InlineData("a,likes,b\nb,dislikes,c\na,dislikes,c")]
    [InlineData("sep=;\na;b;1\nb;c;-1\na;c;-1")]
    [InlineData("a|b|1\nb|c|-1\na|c|-1")]
    public void Spellings_give_the_same_network(string text) =>
        Assert.Equal("a|b|c: 0+1 0-2 1-2", Oracle.Describe(SignedNetwork.Read(Save("n.txt", text))));

    [Theory]
    [InlineData("", "empty")]
    [InlineData("# nothing\n\n", "empty")]
    [InlineData("source,target,sign\n", "no links")]
    [InlineData("source,target\na,b\n", "line 1", "no sign column")]
    [InlineData("a b\nb c\n", "line 1", "no sign column")]
    [InlineData("source,target,sign\na,b,1\nb,c\n", "line 3", "2 fields")]
    [InlineData("source,target,sign\na,b,maybe\nb,c,1\n", "line 2", "'maybe' is not a sign")]
    [InlineData("name,like,dislike\nAnn,Bob;Cy,Dan\nBob,Ann,Eve\nDan,Eve,Ann", "line 2", "--positive-column")]
    [InlineData("a,b,maybe\nb,c,1\nc,d,-1", "line 1", "'maybe' is not a sign")]
    [InlineData("a,b\nb,c,1\nc,d,-1", "line 1")]
    [InlineData("a,b,1\nb,c,-0,5\nc,d,1", "line 2", "4 fields")]
    [InlineData("a,b,1\n,c,1\n", "line 2", "no name")]
    [InlineData("a,b,1\n\"b,c,1\nc,d,1", "line 2", "never closed")]
    [InlineData("a,b,1\n\"b,c,1\n\"c\",d,1", "line 2", "never closed")]
    [InlineData("a,b,1\nb,c,Infinity", "line 2")]
    [InlineData("a,b,1\nb,c,0", "only 0 and 1", "--positive")]
    [InlineData("from,to,weight,rating\na,b,1,-1\nb,c,2,1", "'weight', 'rating'", "--sign")]
    [InlineData("a,b,1999,-1\nb,c,2001,1", "--sign")]
    [InlineData("Ann Lee Bob Ray 1\nBob Ray Cy Fox -1\nAnn Lee Cy Fox -1", "--source and --target")]
    [InlineData("code1,name1,code2,name2,sign\n2,a,3,b,1\n3,b,4,c,-1", "--source and --target")]
    [InlineData(",v1,v2,v3\nA,1,1,-1\nB,1,-1,-1\nC,-1,-1,1\nD,1,-1,1\nE,1,1,1", "must be square")]
    [InlineData(",A,B,C\nA,-,1,-\nB,1,-,-1\nC,-,-1,-", "a lone '-'")]
    [InlineData("a,a,1", "at least two")]
    public void Bad_files_are_refused_with_the_cause(string text, params string[] causes) =>
        Run("assess", Save("n.csv", text)).AssertRefused(["n.csv", .. causes]);

    [Fact]
    public void A_missing_file_or_a_folder_is_refused()
    {
        Run("assess", PathOf("absent.csv")).AssertRefused("absent.csv", "no such file");
        Run("assess", Folder).AssertRefused("folder");
    }

    [Theory]
    [InlineData("a|b|c|d|e|f: 0+1 1-2 2+3 4-5")]
    [InlineData("a|b|c|d|e|f: 0+1 1+2 2+3 4-5", "--conflict", "positive")]
    [InlineData("a|b|c|d|e|f: 0+1 2+3 4-5", "--conflict", "drop")]
    [InlineData("a|b|c|d|e|f: 0+1 1+2 2+3 4-5", "--conflict", "sum")]
    [InlineData("a|b|c|d|e|f: 0+1 1+2", "--threshold", "2")]
    [InlineData("a|b|c: 0+1 1-2", "--pairs", "mutual", "--drop-isolates")]
    [InlineData("a|b|c|d: 0+1 1-2 2+3", "--giant")]
    [InlineData("a|b|c|d|e|f: 0-1 1+2", "--positive", "3", "--negative", "2")]
    public void The_reduction_rules_apply_in_order(string expected, params string[] options)
    {
        var command = new System.CommandLine.Command("read");
        var flags = new Cli.ReadFlags(command);
        string file = Save("n.csv", "a,b,2\nb,a,2\nb,c,3\nc,b,-1\nc,d,1\nd,d,1\ne,f,-0.5\na,f,0");
        var network = SignedNetwork.Read(file, flags.Options(command.Parse(options)));
        Assert.Equal(expected, Oracle.Describe(network));
        Assert.Contains(network.Notes, note => note.Contains("gave no link", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("a,b,5\nb,c,1", "No link has the value '1,2'", "--negative", "1,2")]
    [InlineData("a,b,1\nb,c,1", "No value is negative")]
    [InlineData("from,to,sign\n1,2.0,1\n2,3.0,-1", "'2' and '2.0'")]
    [InlineData("a,NA,-1\nb,NA,-1\na,b,1", "'NA' was read as an ordinary label")]
    [InlineData("0,a,b,1\n1,b,c,-1", "from the columns '2' and '3'")]
    public void Doubts_are_noted(string text, string note, params string[] options) =>
        Assert.Contains(note, Run(["frustration", Save("n.csv", text), .. options]).Error);

    [Fact]
    public void Values_that_cancel_are_no_link() =>
        Assert.Equal(0, SignedNetwork.Read(Save("n.csv", "a,b,0.1\nb,a,0.2\na,b,-0.3"), new() { Conflict = ConflictRule.Sum }).LinkCount);
}
