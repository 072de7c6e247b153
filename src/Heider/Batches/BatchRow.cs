using System.Text.Json.Nodes;
using Heider.Analyses;
using Heider.Core;
using Heider.Models;
using Heider.Output;

namespace Heider.Batches;

/// <summary>
/// One network's row, put together from its stored tasks alone. To add a column, fill its cell here and name it in
/// <see cref="Columns"/>.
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
    /// <param name="results">Of all its tasks, with null for one that has not finished.</param>
    /// <param name="options">Those of the batch.</param>
    public BatchRow(BatchInput input, List<TaskResult?> results, BatchOptions options)
    {
        Name = input.Name;
        Results = [.. results.OfType<TaskResult>()];
        HasAllTasks = Results.Count == results.Count;

        // Ids or known groups that cannot be read cost the network none of its own figures.
        var failures = Results.Where(result => result.Error is not null).ToLookup(result => result.Kind.IsOfNodes());
        Error = input.Error ?? failures[false].FirstOrDefault()?.Error;
        NodeErrors = Error is null ? [.. failures[true].Select(result => result.Error!)] : [];
        Cells = new() { ["name"] = input.Name, ["file"] = input.File };
        if (!HasNumbers)
        {
            Cells["error"] = TaskResult.AsStored(Error ?? NotFinished);
            return;
        }

        AddFit(Fit!);
        Cells["end"] = (WasCut ? SearchEnd.TimeLimit : SearchEnd.Completed).Name();
        if (options.Null is { } model)
            AddTest(Fit!, model);
        Camps = Result(TaskKind.Camps)!.Camps!;
        AddCamps(Camps);
        Indices = Result(TaskKind.Measures)?.Indices;
        foreach (var (column, value) in Indices?.Cells ?? [])
            Cells[column] = value;
        if (options.Known is not null)
            Cells["knownAgreement"] = AgreementWithKnown();
        if (FinishedCamps is not { Members.Count: > 0 } || Result(TaskKind.Ids)?.Error is not null)
            return;
        Followed = new(Camps.Members.ConvertAll(InSeries), Camps.LeadingCount)
        {
            IsUntested = Camps.HasDependentTies,
            AreLeanings = Camps.Answer == CampAnswer.Leanings,
        };
    }

    public string Name { get; }

    /// <summary>The row as JSON, by the names of the columns.</summary>
    public JsonObject Cells { get; }

    /// <summary>The tasks that have finished.</summary>
    public List<TaskResult> Results { get; }

    public TaskResult? Fit => Result(TaskKind.Fit);

    /// <summary>Null unless the row has numbers.</summary>
    public StoredCamps? Camps { get; }

    /// <summary>Null unless the row has numbers and the indices were asked for.</summary>
    public StoredMeasures? Indices { get; }

    /// <summary>With its options not yet spelled.</summary>
    public string? Error { get; }

    /// <summary>Why its ids or known groups are missing.</summary>
    public List<string> NodeErrors { get; }

    /// <summary>Null unless the answer is camps or leanings, and the nodes could be identified.</summary>
    public NetworkCamps? Followed { get; }

    /// <summary>The finished search found camps, in ties that allow that claim.</summary>
    public bool HasCamps => FinishedCamps is { Answer: CampAnswer.Camps, HasDependentTies: false };

    /// <summary>What identifies each node that has links.</summary>
    public IEnumerable<string> LinkedNodes =>
        Camps?.Partition.Select(node => node.Key).Except(Camps.Unlinked).Where(IsIdentified).Select(IdOf) ?? [];

    /// <summary>It has nodes that only their ids in the file tell apart.</summary>
    public bool HasNamesakes => Camps?.Namesakes.Any(label => !IsIdentified(label)) ?? false;

    /// <summary>The adjusted Rand index of its leading groups with the known ones.</summary>
    public double? KnownAgreement => (double?)Cells["knownAgreement"];

    /// <summary>The same of its camps with the consensus of the other networks.</summary>
    public double? ConsensusAgreement
    {
        get => (double?)Cells["consensusAgreement"];
        set => Cells["consensusAgreement"] = value;
    }

    public bool HasAllTasks { get; }

    public bool HasNumbers => HasAllTasks && Error is null;

    public bool WasCut => Results.Exists(result => result.Error is null && !result.IsComplete);

    /// <summary>The camps, unless their search was cut short and so is no finding.</summary>
    public StoredCamps? FinishedCamps => HasNumbers && Result(TaskKind.Camps)!.IsComplete ? Camps : null;

    /// <summary>The worst fit of the null model among the tasks.</summary>
    public double? Residual => Results.Max(result => result.Residual);

    /// <summary>The columns of the CSV table, in order. New ones go last, for readers that count them.</summary>
    public static string[] Columns(bool withTest, bool withMeasures, bool withKnown) =>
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
            "consensusAgreement",
            .. withKnown ? ["knownAgreement"] : Array.Empty<string>(),
        ];

    /// <summary>A copy of the cells, with the options in their sentences spelled for another reader.</summary>
    public JsonNode CellsIn(OptionSpelling spelling)
    {
        var cells = Cells.DeepClone();
        if (HasNumbers)
            cells["notes"] = ResultJson.Texts(Fit!.Notes.Select(note => OptionName.Spell(note, spelling)));
        else if (Error is not null)
            cells["error"] = OptionName.Spell(Error, spelling);
        return cells;
    }

    private TaskResult? Result(TaskKind kind) => Results.Find(result => result.Kind == kind);

    private string IdOf(string label) => Result(TaskKind.Ids)?.Nodes?.Values.GetValueOrDefault(label) ?? label;

    private bool IsIdentified(string label) => !Camps!.Namesakes.Contains(IdOf(label));

    private Member InSeries(Member member) =>
        member with
        {
            Node = IdOf(member.Node),
            IsIdentified = IsIdentified(member.Node),
            Known = Result(TaskKind.Known)?.Nodes?.Values.GetValueOrDefault(member.Node),
        };

    private double? AgreementWithKnown()
    {
        if (FinishedCamps is not { } camps || Result(TaskKind.Known)?.Nodes?.Values is not { } known)
            return null;
        var found = Partition.FromGroups(known.Keys.Select(label => (int?)camps.Partition[label] ?? 0));
        return AdjustedRand.Of(Partition.FromGroups(known.Values), found);
    }

    private void AddFit(TaskResult fit)
    {
        Copy(fit.Json["network"], NetworkColumns);
        Copy(fit.Json["fit"], FitColumns);
        Copy(fit.Json["least"], LeastColumns);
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

    private void AddTest(TaskResult fit, NullModel model)
    {
        // As in a single test, a search on the data that was cut short is compared with nothing.
        bool comparable = (string?)fit.Json["least"]!["end"] == SearchEnd.Completed.Name();
        var runs = Results.Where(result => comparable && result.Kind == TaskKind.Samples);
        var samples = runs.SelectMany(result => result.Measures).ToList();
        var observed = fit.Measures[0];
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
