// A user's program that calls what release 0.3.0 added. It must print the same, and compile, with every later one.
using System.Text.Json.Nodes;
using Heider;

void Show(string name, params object?[] values) => Console.WriteLine($"{name}: {string.Join(" | ", values)}");

// A later release may add choices, columns and words, and sample otherwise, so only what was released is printed.
void Choices(params Enum[] values) => Show("choices", [.. values.Select(value => $"{value}={value:D}")]);
void Written(string start, Action<TextWriter> write)
{
    using var writer = new StringWriter();
    write(writer);
    Show("written", start, writer.ToString().StartsWith(start, StringComparison.Ordinal));
}

Choices(ObservationKind.Votes, ObservationKind.Memberships, ObservationKind.Series, NodeAxis.Rows, NodeAxis.Columns);
Choices(CampAnswer.Nothing, CampAnswer.Camps, CampAnswer.Negativity, CampAnswer.Undecided);
Choices(CampAnswer.Leanings, CampAnswer.OtherGroups);
Choices(SeriesOrder.Natural, SeriesOrder.Given, SeriesOrder.None);

// Two parties of eight that always vote against each other. In the second file, the first two members have crossed over.
void SaveVotes(string path, int firstOfLeft)
{
    var votes = Enumerable.Range(0, 16 * 40).Select(cell => (Member: cell / 40, Motion: cell % 40));
    bool IsLeft(int member) => member >= firstOfLeft && member < 8;
    var rows = votes.Select(vote =>
        $"m{vote.Member:D2},v{vote.Motion},{(IsLeft(vote.Member) == (vote.Motion % 2 == 0) ? "yes" : "no")}"
    );
    File.WriteAllLines(path, ["voter,motion,vote", .. rows]);
}
SaveVotes("before.csv", 0);
SaveVotes("after.csv", 2);

var reading = new ReadOptions { From = ObservationKind.Votes, FalseDiscovery = 0.01, Threads = 1 };
var unused = new ReadOptions
{
    Observations = 30,
    RemoveCommon = true,
    Differences = true,
    NodesIn = NodeAxis.Columns,
    SkipColumns = ["a"],
    KeepColumns = ["b"],
    Names = "names.csv",
};
Show("reading", reading.From, reading.FalseDiscovery > 0, reading.Threads, unused.Observations, unused.RemoveCommon);
Show("reading", unused.Differences, unused.NodesIn, unused.SkipColumns[0], unused.KeepColumns[0], unused.Names);

var network = SignedNetwork.Read("before.csv", reading);
var tested = network.TestedTies();
Show("ties", tested.Ties.Count, tested.Ties.All(tie => tie.P < 0.01 && tie.Strength != 0 && tie.Source != tie.Target));
Written("source,target,sign,strength,p", writer => Export.Ties(writer, tested));

var camps = network.Camps(new() { Directed = false });
var check = camps.Check!;
Show("camps", camps.Verdict, camps.Answer, camps.Leading.Error < 1, camps.Leading.Rivals.Count, camps.Unattached.Count);
Show("nodes", camps.Negativity.Count, camps.Gives.Count, camps.Draws.Count);
Show("check", check.Passed, check.Gain > 2 * check.Error, check.Explained > 2 * check.ExplainedError);
Show("hidden", check.Loss.Camps < Math.Min(check.Loss.Base, check.Loss.Negativity), check.Accuracy.Camps > 0.99);
Show("refits", network.Assess(new() { Stability = 1 }).Stability!.SameHeadline);

File.WriteAllText("pairs.csv", "source,target\nm00,m01\nm00,m15\n");
var asked = new PredictOptions { Pairs = network.ReadPairs("pairs.csv") };
var predicted = network.Predict(asked);
Show("options", asked == asked with { }, asked != new PredictOptions(), predicted.End);
Show("predicted", [.. predicted.Predictions.Select(pair => $"{pair.Source} {pair.Target} {pair.Negative > 0.5}")]);
Written("source,target,negative", writer => Export.Predictions(writer, predicted));
var hidden = network.Predict();
Show("held out", hidden.Auc > 0.99, hidden.Accuracy > 0.99, hidden.Surprising.All(tie => Math.Abs(tie.Sign) == 1));

File.WriteAllLines("parties.csv", ["node,party", .. Enumerable.Range(0, 16).Select(node => $"m{node:D2},{node / 8}")]);
var following = new BatchOptions
{
    Reading = reading,
    Order = SeriesOrder.Given,
    Names = ["1990", "1991"],
    Lag = 1,
    Id = ["name"],
    Known = "parties.csv",
    AllPanels = true,
    Recompute = true,
};
var batch = new Batch(["before.csv", "after.csv"], "followed", following);
using var reservation = batch.Reserve();
var series = batch.Run();
var step = JsonNode.Parse(series.ToJson(OptionSpelling.CSharp, withText: true))!["steps"]![0]!;
Show("step", step["from"], step["to"], step["changed"], step["switched"]!.ToJsonString());
Written("from,to,shared,agreement,evidence,changed,switched", series.WriteSteps);
Written("name,node,camp,firmness", series.WriteTracks);
Written("node,camp,support", series.WriteConsensus);
Show("figures", Report.OfSeries(series, null, OptionSpelling.CSharp).Figures.ContainsKey("flow"));
