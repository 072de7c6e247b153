// A user's program that calls what release 0.2.0 added. It must print the same, and compile, with every later one.
using System.Text;
using System.Text.Json.Nodes;
using Heider;

void Show(string name, params object?[] values) =>
    Console.WriteLine($"{name}: {string.Join(" | ", values.Select(Text))}");
string Text(object? value) => value is double number ? FormattableString.Invariant($"{number:F4}") : $"{value}";
string Blocks(Partition partition) => string.Join(',', Enumerable.Range(0, 12).Select(partition.BlockOf));
string? Command(string json) => (string?)JsonNode.Parse(json)!["command"];

// A later release may add choices, columns and words, so only what was released is printed.
void Choices(params Enum[] values) => Show("choices", [.. values.Select(value => $"{value}={value:D}")]);
void Record<T>(T value, T copy, bool equal, bool unequal)
    where T : IEquatable<T> =>
    Show(typeof(T).Name, equal, unequal, value.Equals(copy), value.GetHashCode() == copy.GetHashCode());
void Written(string start, Action<TextWriter> write)
{
    using var writer = new StringWriter();
    write(writer);
    Show("written", start, writer.ToString().StartsWith(start, StringComparison.Ordinal));
}

Choices(CampVerdict.None, CampVerdict.Strong, CampVerdict.Weak, CampVerdict.Relaxed, Presence.Present, Presence.Absent);
Choices(FileFormat.Json, FileFormat.Dot, FileFormat.Lgl, FileFormat.Leda, FileFormat.R, FileFormat.Npy, FileFormat.Npz);
Choices(FileFormat.Matlab, FileFormat.Heider);
Choices(OptionSpelling.CommandLine, OptionSpelling.CSharp, OptionSpelling.Keyword);
Show("limits", ReadLimits.Ceiling > 0, AssessOptions.MostBlocks > 0, FrustrationOptions.MostOptima > 0);

// Two camps of six with one light misplaced link, so that every search has one right answer.
var links = new List<(string Source, string Target, double Value)>();
for (int i = 0; i < 12; i++)
{
    for (int j = 0; j < i; j++)
        links.Add(($"n{j:D2}", $"n{i:D2}", i == 1 ? -0.5 : i / 6 == j / 6 ? 2 : -2));
}
var rows = links.Select(link => FormattableString.Invariant($"{link.Source},{link.Target},{link.Value},1990\n"));
string table = "from,to,weight,year\n" + string.Concat(rows);
string[] sides = [.. Enumerable.Range(0, 12).Select(node => node < 6 ? "left" : "right")];
File.WriteAllText("ties.csv", table);
File.WriteAllLines("nodes.txt", sides.Select((_, node) => $"n{node:D2}"));
File.WriteAllLines("sides.csv", ["node,side", .. sides.Select((side, node) => $"n{node:D2},{side}")]);

var read = new ReadOptions
{
    Diagonal = null,
    Directed = false,
    Header = Presence.Present,
    NegativeColumns = [],
    NodesFile = "nodes.txt",
    PositiveColumns = [],
    RowNames = Presence.Absent,
    TwoMode = false,
    Weighted = true,
    Where = ["year=1990"],
};
Show("read", read.Diagonal, read.Directed, read.Header, read.NegativeColumns.Count, read.NodesFile);
Show("read", read.PositiveColumns.Count, read.RowNames, read.TwoMode, read.Weighted, read.Where[0]);
var weighted = SignedNetwork.FromNamedStream("ties", new MemoryStream(Encoding.UTF8.GetBytes(table)), read);
foreach (var same in new[] { weighted, SignedNetwork.FromWeightedLinks(links, directed: true, nodes: null) })
    Show("network", same.IsWeighted, same.IsDirected, same.WeightedLinks.Sum(link => link.Weight));
var network = SignedNetwork.Read("ties.csv");
NetworkInfo info = network.Info();
Show("info", info.Density, info.Components.BlockCount, network.NotesIn(OptionSpelling.Keyword) is not null);

var weigh = new CampsOptions { Blocks = 2 };
Record(weigh, weigh with { }, weigh == weigh with { }, weigh != weigh with { Blocks = weigh.Blocks + 1 });
CampsResult camps = network.Camps(weigh, progress: null, cancellationToken: CancellationToken.None);
CampReading leading = camps.Leading;
Show("camps", camps.Verdict, camps.End, camps.Share > 0.9, camps.TwoCampShare > 0.9, camps.EvidenceByK[0].K);
Show("readings", camps.Reading.Kind, camps.Strong?.Kind, camps.Weak?.Kind, camps.Relaxed?.Kind);
Show("leading", Blocks(leading.Partition), leading.Frustration, leading.Cells.Count, leading.Evidence > 20);
Show("firm", leading.Firmness[0] > 0.9, network.Assess().Camps!.Verdict);

KnownGroups parties = network.Known("sides.csv");
foreach (KnownGroups groups in new[] { parties, new KnownGroups("side", sides) })
    Show("known", groups.Name, groups.Names[0], groups.GroupOf(11), groups.Missing, groups.Notes.Count);
KnownAgreement known = camps.Against(parties).Known!;
Show("against", known.Agreement, known.Blocks?.Agreement, known.Table[0], known.Elsewhere.Count, known.Groups.Name);

using var sideStream = File.OpenRead("sides.csv");
foreach (NamedPartition brought in new[] { network.ReadPartition("sides.csv"), network.ReadPartition("-", sideStream) })
    Show("brought", Blocks(brought.Partition), brought.BlockNames[0], brought.Notes.Count);
var scoring = new ScoreOptions { Alpha = 0.2, Model = BlockModel.Plain, Null = NullModel.ChungLu, Resolution = 1.5 };
Show("scoring", scoring.Alpha, scoring.Model, scoring.Null, scoring.Resolution);
Record(scoring, scoring with { }, scoring == scoring with { }, scoring != scoring with { Alpha = null });
ScoreResult score = weighted.Judge(sides, scoring);
Show("score", score.Frustration, score.Fit.Verdict, score.BlockNames[1], score.Modularity.Value);

var pattern = new FrustrationOptions { Pattern = "+,*;*,+" };
FrustrationResult least = weighted.ProveFrustration(pattern);
Show("pattern", pattern.Pattern, least.FittedPattern, least.Value, least.Proved);
var modularity = new ModularityOptions { Resolution = 0.5 };
ModularityResult greatest = weighted.Modularity(modularity);
Show("modularity", modularity.Resolution, greatest.Normalised, greatest.MisplacedWeight);

var compare = new CompareOptions { Model = BlockModel.Plain, Null = NullModel.Srgm };
Record(compare, compare with { }, compare == compare with { }, compare != compare with { Null = NullModel.Scm });
Comparison comparison = network.Compare(compare);
Show("compare", compare.Model, compare.Null, comparison.End, comparison.Assessment.Verdict);
Show("fits", Blocks(comparison.Fits["F"].Partition), Blocks(known.Partition));

var measure = new MeasuresOptions();
Record(measure, measure with { }, measure == measure with { }, measure != measure with { Seed = 2 });
MeasuresResult measures = network.Measures(measure);
Show("measures", measures.End, measures.LogWalks, measures.TransitiveTriples);
Measure[] indices = [measures.Triangles, measures.Walks, measures.FrustrationIndex, measures.AlgebraicConflict];
foreach (Measure index in indices)
    Show("index", index.Value, index.Error, index.Remark);
foreach (NodeMeasure index in new[] { measures.LocalBalance, measures.Pn, measures.Eigenvector })
    Show("of nodes", Math.Abs(index.Values[0]!.Value), index.Error, index.Remark is null or { Length: > 0 });

foreach (AnalysisResult result in new AnalysisResult[] { info, camps, score, least, greatest, comparison, measures })
{
    using var bytes = new MemoryStream();
    result.WriteJson(bytes, OptionSpelling.CommandLine, withText: false);
    bool isSame = Encoding.UTF8.GetString(bytes.ToArray()) == result.ToJson();
    bool hasText = result.ToText(OptionSpelling.CSharp, colour: false).Length > 0;
    bool hasNotes = result.NotesIn(OptionSpelling.CSharp) is not null;
    Show("result", Command(result.ToJson()), isSame, hasText, hasNotes, result.Network.NodeCount);
}

Written("source,target,sign", writer => Export.EdgeList(writer, network));
Written("node,block", writer => Export.PartitionTable(writer, network, leading.Partition));
Written("node,camp,firmness", writer => Export.CampTable(writer, camps));
Written("*Vertices 12", writer => Export.Pajek(writer, network));
Written("*Vertices 12", writer => Export.PajekPartition(writer, network, leading.Partition, withDropped: false));
Written("<?xml", writer => Show("renamed", Export.GraphMl(writer, camps).Count));
Written("<?xml", writer => Show("renamed", Export.Gexf(writer, camps).Count));
Written("source,target,sign", writer => Export.MisplacedLinks(writer, least));
Written("node,positive,negative", writer => Export.MeasuresTable(writer, measures));
Written("a,b,c", writer => Export.Triangles(writer, network));

Report report = Report.Of(camps, commandLine: null, spelling: OptionSpelling.Keyword);
string page = new OutputFiles(["ties.csv"]).Claim("camps.html", ending: ".html")!;
OutputFiles.Write(page, report.WriteHtml);
Show("report", File.Exists(page), report.Figures["matrix"][..4], OutputFiles.IsDevice(page));

double[][] chances = [[1, 0], [0, 1]];
PlantedNetwork[] planted =
[
    PlantedNetwork.Ring(3, 4, negativeCliques: false),
    PlantedNetwork.Random(12, 1, 0, seed: 1),
    PlantedNetwork.Blocks([6, 6], inside: (1, 0), between: (0, 1), seed: 1),
    PlantedNetwork.Blocks([6, 6], chances, [[0, 1], [1, 0]], seed: 1),
];
foreach (var (drawn, blocks) in planted)
    Show("planted", drawn.PositiveCount, drawn.NegativeCount, Blocks(blocks));
PlantedNetwork paper = PlantedNetwork.Paper("dense-0.7", seed: 1);
Show("paper", PlantedNetwork.PaperSettings.Contains("dense-0.7"), paper.Network.NodeCount, paper.Partition.BlockCount);

var series = new BatchOptions
{
    Blocks = 2,
    By = "year",
    Criterion = Criterion.Icl,
    Every = null,
    Measures = true,
    Model = BlockModel.Plain,
    Null = NullModel.Shuffle,
    Reading = new(),
    Recompute = true,
    Samples = 4,
    SamplesPerTask = 2,
};
Show("series", series.Blocks, series.By, series.Criterion, series.Every, series.Measures, series.Model, series.Null);
Show("series", series.Reading.Giant, series.Recompute, series.Samples, series.SamplesPerTask);
Record(series, series with { }, series == series with { }, series != series with { Samples = 5 });
string folder = OutputFiles.CheckFolder("series")!;
var batch = new Batch(["ties.csv"], folder, series);
batch.Prepare();
Batch.RunTask(folder, batch.PendingTasks()[0], series, CancellationToken.None);
Show("begun", batch.Collect().End);
BatchResult done = batch.Run(progress: null, CancellationToken.None);
Show("batch", done.End, Command(done.ToJson()), done.ToText().Length > 0, done.ErrorsIn(OptionSpelling.CSharp).Count);
Show("remarks", done.NotesIn(OptionSpelling.CSharp) is not null, done.WarningsIn(OptionSpelling.CSharp).Count);
Written("name,", done.WriteTable);
Written("name,node,block", done.WritePartitions);
Written("name,node,camp,firmness", done.WriteCamps);
Written("<!doctype html>", Report.OfBatch(done, commandLine: null).WriteHtml);

// The experiments take minutes, so the run is cancelled before the first.
var repeat = new ReproductionOptions { Data = null, Draws = 1, ProofTime = TimeSpan.FromSeconds(1) };
Show("repeat", repeat.Data, repeat.Draws, repeat.ProofTime);
Record(repeat, repeat with { }, repeat == repeat with { }, repeat != repeat with { Draws = 2 });
var reproduction = Reproduction.Run(
    repeat,
    (real, options, token) => real.ProveFrustration(options, null, token),
    progress: null,
    new CancellationToken(canceled: true)
);
Show("reproduction", reproduction.End, reproduction.Inputs.Count, reproduction.Warning is not null);
Show("left out", reproduction.NotesIn(OptionSpelling.CommandLine)[0].Contains("--data"), reproduction.ToText() != "");
Written("<!doctype html>", reproduction.ToReport(commandLine: null).WriteHtml);
foreach (Experiment experiment in reproduction.Experiments)
{
    Show(experiment.Name, experiment.Title, experiment.Legend, experiment.Rows.Count);
    Written(experiment.Rows[0][0], experiment.WriteCsv);
}

try
{
    network.Camps(new() { Blocks = 1 });
}
catch (InputException refusal)
{
    Show("refused", refusal.MessageIn(OptionSpelling.Keyword).Contains("blocks="));
}
