using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Heider.Core;
using Heider.Models;

namespace Heider.Output;

/// <summary>The parts of JSON results that commands share, so that a key means the same everywhere.</summary>
internal static class ResultJson
{
    public const int FormatVersion = 1;

    public static string Version => typeof(ResultJson).Assembly.GetName().Version!.ToString(3);

    public static JsonObject Start(string command) =>
        new()
        {
            ["formatVersion"] = FormatVersion,
            ["version"] = Version,
            ["command"] = command,
        };

    public static JsonObject Network(SignedNetwork network)
    {
        var json = new JsonObject
        {
            ["nodes"] = network.NodeCount,
            ["positive"] = network.TieCount(0),
            ["negative"] = network.TieCount(1),
        };
        if (network.Reading?.Tests is { } tests)
        {
            json["observations"] = tests.Observations;
            json["pairsTested"] = tests.Tested;
            json["pairsKept"] = tests.Kept.Count;
        }
        if (network.IsWeighted)
        {
            json["positiveWeight"] = network.TotalWeight(0);
            json["negativeWeight"] = network.TotalWeight(1);
        }
        return json;
    }

    public static JsonArray Array(IEnumerable<JsonNode?> items) => new([.. items]);

    public static JsonObject Object(IEnumerable<(string Key, JsonNode? Value)> pairs) =>
        new(pairs.Select(pair => KeyValuePair.Create(pair.Key, pair.Value)));

    public static JsonArray Texts(IEnumerable<string> items) => Array(items.Select(item => (JsonNode?)item));

    public static JsonObject Options(SearchOptions options) =>
        new()
        {
            ["effort"] = options.Effort.Name(),
            ["threads"] = options.Threads,
            ["timeLimit"] = options.TimeLimit?.TotalSeconds,
        };

    public static JsonObject Options(ReadOptions options, string? nodesFile) =>
        new()
        {
            ["format"] = options.Format?.Name(),
            ["encoding"] = options.Encoding,
            ["delimiter"] = options.Delimiter?.ToString(),
            ["sheet"] = options.Sheet,
            ["network"] = options.Network,
            ["header"] = options.Header?.Name(),
            ["rowNames"] = options.RowNames?.Name(),
            ["diagonal"] = options.Diagonal?.Name(),
            ["source"] = options.Source,
            ["target"] = options.Target,
            ["sign"] = options.Sign,
            ["positive"] = Texts(options.Positive),
            ["negative"] = Texts(options.Negative),
            ["positiveColumns"] = Texts(options.PositiveColumns),
            ["negativeColumns"] = Texts(options.NegativeColumns),
            ["twoMode"] = options.TwoMode,
            ["where"] = Texts(options.Where),
            ["threshold"] = options.Threshold,
            ["weighted"] = options.Weighted,
            ["directed"] = options.Directed,
            ["pairs"] = options.Pairs.Name(),
            ["conflict"] = options.Conflict.Name(),
            ["nodes"] = nodesFile,
            ["dropIsolates"] = options.DropIsolates,
            ["giant"] = options.Giant,
            ["from"] = options.From?.Name(),
            ["observations"] = options.Observations,
            ["falseDiscovery"] = options.FalseDiscovery,
            ["removeCommon"] = options.RemoveCommon,
            ["differences"] = options.Differences,
            ["nodesIn"] = options.NodesIn?.Name(),
            ["skipColumns"] = Texts(options.SkipColumns),
            ["keepColumns"] = Texts(options.KeepColumns),
            ["names"] = options.Names,
        };

    public static JsonNode Partition(SignedNetwork network, Partition partition) =>
        StreamedJson.Part(writer =>
        {
            writer.WriteStartObject();
            for (int node = 0; node < network.NodeCount; node++)
                writer.WriteNumber(network.Labels[node], partition.BlockOf(node));
            writer.WriteEndObject();
        });

    public static JsonNode Firmness(SignedNetwork network, IReadOnlyList<double> firmness) =>
        StreamedJson.Part(writer =>
        {
            writer.WriteStartObject();
            for (int node = 0; node < network.NodeCount; node++)
            {
                // Most nodes are wholly firm, and a whole number is several times quicker to write than a real one.
                double number = ConfidenceWords.Rounded(firmness[node]);
                if (number == 1)
                    writer.WriteNumber(network.Labels[node], 1);
                else
                    writer.WriteNumber(network.Labels[node], number);
            }
            writer.WriteEndObject();
        });

    public static JsonObject Fit(SignedNetwork network, BlockFit fit)
    {
        var json = new JsonObject
        {
            ["model"] = fit.Model.Name(),
            ["verdict"] = fit.Verdict.Name(),
            ["k"] = fit.Partition.BlockCount,
            ["explanation"] = $"{Explanation.Verdict(fit, network)} {Explanation.Reason(fit)}".TrimEnd(),
            ["bic"] = fit.Bic,
            ["icl"] = fit.Icl,
            ["homogeneous"] = fit.Homogeneous,
            ["frustration"] = fit.Frustration,
            ["frustrationShare"] = Explanation.Share(fit.Frustration, network),
            ["relaxedFrustration"] = fit.RelaxedFrustration,
            ["relaxedFrustrationShare"] = Explanation.Share(fit.RelaxedFrustration, network),
            ["cells"] = Cells(fit.Cells),
        };
        if (fit.Criterion is { } criterion)
        {
            json.Insert(0, "criterion", criterion.Name());
            var scores = new JsonArray();
            foreach (var (k, score) in fit.ScoreByBlockCount)
                scores.Add((JsonNode)new JsonObject { ["k"] = k, ["score"] = score });
            json["scoreByK"] = scores;
        }
        json.And(Blocks(network, fit.Partition));
        if (fit.Criterion is not null)
            json["firmness"] = fit.Firmness.Count > 0 ? Firmness(network, fit.Firmness) : null;
        return json;
    }

    /// <summary>"frustration" is G(α) when α is given, and F otherwise.</summary>
    public static JsonObject Frustration(SignedNetwork network, Misplaced misplaced, double? alpha) =>
        new()
        {
            ["frustration"] = alpha is { } weight ? misplaced.G(weight) : misplaced.F,
            ["frustrationShare"] = FrustrationWords.ShareOfWeight(misplaced, network),
            ["negativeInside"] = misplaced.NegativeInside,
            ["positiveBetween"] = misplaced.PositiveBetween,
        };

    public static JsonObject Modularity(ModularityResult result, NullModel model) =>
        new()
        {
            ["modularity"] = result.Value,
            ["normalised"] = result.Normalised,
            ["null"] = model.Name(),
            ["frustration"] = result.MisplacedWeight,
            ["expectedFrustration"] = result.ExpectedFrustration,
            ["belowExpectation"] = result.BelowExpectation,
            ["residual"] = result.Residual,
            ["warning"] = result.Warning,
        };

    public static JsonObject Test(TestResult result, NullModel model)
    {
        static JsonObject Spread(NullStatistic statistic) =>
            new()
            {
                ["observed"] = statistic.Observed,
                ["mean"] = statistic.Mean,
                ["z"] = statistic.Z,
            };
        static JsonObject Tested(NullStatistic statistic) => Spread(statistic).And(new() { ["p"] = statistic.P });

        var census = new JsonObject();
        foreach (var (kind, count) in Triangles.Kinds.Zip(result.Census))
            census[kind] = Spread(count);
        var triangles = Tested(result.StrongTriangles);
        triangles["weak"] = Tested(result.WeakTriangles);
        triangles["census"] = census;
        return new()
        {
            ["null"] = model.Name(),
            ["samples"] = result.Samples,
            ["residual"] = result.Residual,
            ["frustration"] = Tested(result.Frustration),
            ["triangles"] = triangles,
        };
    }

    public static JsonObject Blocks(SignedNetwork network, Partition partition) =>
        new()
        {
            ["k"] = partition.BlockCount,
            ["sizes"] = Column(partition.Sizes, (writer, size) => writer.WriteNumberValue(size)),
            ["partition"] = Partition(network, partition),
        };

    public static JsonNode Cells(IReadOnlyList<Cell> cells) => StreamedJson.Part(writer => WriteCells(writer, cells));

    /// <summary>A list for each column is quicker to write and to parse than an object for each row.</summary>
    public static JsonNode Column<T>(IEnumerable<T> rows, Action<Utf8JsonWriter, T> write) =>
        StreamedJson.Part(writer =>
        {
            writer.WriteStartArray();
            foreach (var row in rows)
                write(writer, row);
            writer.WriteEndArray();
        });

    /// <summary>Moves the keys of another object to the end of this one.</summary>
    public static JsonObject And(this JsonObject json, JsonObject more)
    {
        while (more.Count > 0)
        {
            var (key, value) = more.GetAt(0);
            more.RemoveAt(0);
            json[key] = value;
        }
        return json;
    }

    public static void Write(TextWriter writer, JsonObject json) => writer.Write(ToText(json));

    public static string ToText(JsonObject json)
    {
        using var bytes = new MemoryStream();
        Write(bytes, json);
        return Encoding.UTF8.GetString(bytes.GetBuffer(), 0, (int)bytes.Length);
    }

    /// <summary>In UTF-8, indented, and ending in a line break.</summary>
    public static void Write(Stream stream, JsonObject json)
    {
        var layout = new JsonWriterOptions
        {
            Indented = true,
            SkipValidation = true,
            NewLine = "\n",
            Encoder = new PlainEncoder(),
        };
        using (var writer = new Utf8JsonWriter(new StreamBuffer(stream), layout))
            StreamedJson.Write(writer, json);
        stream.Write("\n"u8);
    }

    private static void WriteCells(Utf8JsonWriter writer, IReadOnlyList<Cell> cells)
    {
        var statuses = new string?[(int)CellStatus.NotJudged + 1];
        writer.WriteStartArray();
        foreach (var cell in cells)
        {
            writer.WriteStartObject();
            writer.WriteNumber("row"u8, cell.Row);
            writer.WriteNumber("column"u8, cell.Column);
            writer.WriteNumber("pairs"u8, cell.Pairs);
            writer.WriteNumber("positive"u8, cell.Positive);
            writer.WriteNumber("negative"u8, cell.Negative);
            writer.WriteNumber("pPositive"u8, cell.PPositive);
            writer.WriteNumber("pNegative"u8, cell.PNegative);
            writer.WriteString("status"u8, statuses[(int)cell.Status] ??= cell.Status.Name());
            writer.WriteNumber("confidence"u8, cell.Confidence);
            writer.WriteEndObject();
        }
        writer.WriteEndArray();
    }
}
