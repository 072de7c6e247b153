using System.Text.Json.Nodes;
using Heider.Analyses;
using Heider.Core;
using Heider.Output;

namespace Heider.Batches;

/// <summary>
/// One network's row, put together from its stored tasks alone. To add a column, fill its cell here and name it in
/// <see cref="Columns"/>. A result that was stored before the column existed leaves the cell empty.
/// </summary>
internal sealed class BatchRow
{
    public const string NotFinished = "not finished";

    private static readonly string[] NetworkColumns = ["nodes", "positive", "negative"];
    private static readonly string[] FitColumns = ["verdict", "k", "icl", "bic"];
    private static readonly string[] LeastColumns = ["frustration", "lowerBound", "proved"];
    private static readonly string[] TestColumns =
    [
        "null",
        "samples",
        "frustrationMean",
        "frustrationZ",
        "frustrationP",
        "triangles",
        "trianglesMean",
        "trianglesZ",
        "trianglesP",
    ];
    private static readonly string[] CampColumns =
    [
        "campVerdict",
        "campK",
        "campEvidence",
        "share",
        "twoCampShare",
        "leading",
        "leadingK",
        "leadingFrustration",
    ];
    private static readonly string[] CheckColumns = ["answer", "explained", "explainedError"];

    /// <param name="input">The network.</param>
    /// <param name="results">Its fit, its camps and then the rest, with null for a task that has not finished.</param>
    /// <param name="model">The null model, if there is a test.</param>
    public BatchRow(BatchInput input, List<TaskResult?> results, NullModel? model)
    {
        Name = input.Name;
        Results = [.. results.OfType<TaskResult>()];
        Fit = results.FirstOrDefault();
        HasAllTasks = Results.Count == results.Count;
        Error = input.Error ?? Results.Find(result => result.Error is not null)?.Error;
        Cells = new() { ["name"] = input.Name, ["file"] = input.File };
        if (!HasNumbers)
        {
            Cells["error"] = TaskResult.AsStored(Error ?? NotFinished);
            return;
        }

        AddFit(Results[0]);
        Cells["end"] = (WasCut ? SearchEnd.TimeLimit : SearchEnd.Completed).Name();
        if (model is not null)
            AddTest(model.Value);
        Camps = Results[1].Camps!;
        AddCamps(Camps);
        Indices = Results.Find(result => result.Indices is not null)?.Indices;
        foreach (var (column, value) in Indices?.Cells ?? [])
            Cells[column] = value;
    }

    public string Name { get; }

    /// <summary>The row as JSON, by the names of the columns.</summary>
    public JsonObject Cells { get; }

    /// <summary>The tasks that have finished.</summary>
    public List<TaskResult> Results { get; }

    public TaskResult? Fit { get; }

    /// <summary>Null unless the row has numbers.</summary>
    public StoredCamps? Camps { get; }

    /// <summary>Null unless the row has numbers and the indices were asked for.</summary>
    public StoredMeasures? Indices { get; }

    /// <summary>With its options not yet spelled.</summary>
    public string? Error { get; }

    public bool HasAllTasks { get; }

    public bool HasNumbers => HasAllTasks && Error is null;

    public bool WasCut => Results.Exists(result => result.Error is null && !result.IsComplete);

    /// <summary>The camps, unless their search was cut short and so is no finding.</summary>
    public StoredCamps? FinishedCamps => HasNumbers && Results[1].IsComplete ? Camps : null;

    /// <summary>The worst fit of the null model among the tasks.</summary>
    public double? Residual => Results.Max(result => result.Residual);

    /// <summary>The columns of the CSV table, in order. New ones go last, for readers that count them.</summary>
    public static string[] Columns(bool withTest, bool withMeasures) =>
        [
            "name",
            "file",
            .. NetworkColumns,
            .. FitColumns,
            .. LeastColumns,
            "frustrationShare",
            .. withTest ? TestColumns : [],
            "end",
            "error",
            .. CampColumns,
            // A test already has a column for the share of balanced triangles.
            .. withMeasures ? StoredMeasures.Columns.Except(withTest ? TestColumns : []) : [],
            .. CheckColumns,
        ];

    private void AddFit(TaskResult fit)
    {
        Copy(fit.Json["network"], NetworkColumns);
        Copy(fit.Json["fit"], FitColumns);
        Copy(fit.Json["least"], LeastColumns);
        Cells["notes"] = ResultJson.Texts(fit.Notes.Select(TaskResult.AsStored));
        int links = (int)Cells["positive"]! + (int)Cells["negative"]!;
        Cells["frustrationShare"] = (double)Cells["frustration"]! / Math.Max(1, links);
    }

    private void AddCamps(StoredCamps camps)
    {
        Cells["campVerdict"] = camps.Verdict.Name();
        Cells["campK"] = camps.Count;
        Cells["campEvidence"] = camps.Evidence;
        Cells["share"] = FinishedCamps?.Share;
        Cells["twoCampShare"] = FinishedCamps?.TwoCampShare;
        Cells["leading"] = camps.Leading.Name();
        Cells["leadingK"] = camps.LeadingCount;
        Cells["leadingFrustration"] = camps.LeadingFrustration;
        Cells["answer"] = FinishedCamps?.Answer.Name();
        Cells["explained"] = camps.Explained;
        Cells["explainedError"] = camps.ExplainedError;
    }

    private void AddTest(NullModel model)
    {
        // As in a single test, a search on the data that was cut short is compared with nothing.
        bool comparable = (string?)Results[0].Json["least"]!["end"] == SearchEnd.Completed.Name();
        List<BalanceMeasures> samples = comparable ? [.. Results.Skip(2).SelectMany(result => result.Measures)] : [];
        var observed = Results[0].Measures[0];
        Cells["null"] = model.Name();
        Cells["samples"] = samples.Count;
        Cells["triangles"] = observed.StrongShare;
        AddStatistic("frustration", measures => measures.Frustration, lowerIsBalanced: true);
        AddStatistic("triangles", measures => measures.StrongShare, lowerIsBalanced: false);

        void AddStatistic(string name, Func<BalanceMeasures, double?> measure, bool lowerIsBalanced)
        {
            var statistic = new NullStatistic(measure(observed), [.. samples.Select(measure)], lowerIsBalanced);
            Cells[$"{name}Mean"] = statistic.Mean;
            Cells[$"{name}Z"] = statistic.Z;
            Cells[$"{name}P"] = statistic.P;
        }
    }

    private void Copy(JsonNode? part, string[] columns)
    {
        foreach (string column in columns)
            Cells[column] = part?[column]?.DeepClone();
    }
}
