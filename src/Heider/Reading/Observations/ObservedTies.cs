using Heider.Core;

namespace Heider.Reading;

/// <summary>
/// The stage between a table of observations and the network: a tie is kept only where its sign is established.
/// </summary>
internal static class ObservedTies
{
    /// <summary>A table is held whole, at eight bytes a cell.</summary>
    public const long MostCells = 250_000_000;

    /// <summary>Their pairs take minutes to test.</summary>
    public const int MostNodes = 100_000;

    private const double UsualRate = 0.05;

    /// <summary>Refuses options that contradict each other, before anything is read.</summary>
    public static void CheckOptions(ReadOptions options)
    {
        ObservationReader.CheckOptions(options);
        bool isTested = options.From is not null || options.Observations is not null;
        if (options.From is not null && options.Observations is not null)
        {
            throw new InputException(
                $"{ReadOption.Observations} is for a matrix of correlations, and {ReadOption.From} counts the "
                    + "observations itself. Give one of them."
            );
        }
        InputException.ThrowIf(
            options.Observations < 4,
            $"{ReadOption.Observations} must be at least 4, not {options.Observations}."
        );
        InputException.ThrowIf(
            options.FalseDiscovery is not (null or (> 0 and < 1)),
            $"{ReadOption.FalseDiscovery} must be above 0 and below 1, not {options.FalseDiscovery}."
        );
        InputException.ThrowIf(
            options.FalseDiscovery is not null && !isTested,
            $"{ReadOption.FalseDiscovery} needs {ReadOption.From} or {ReadOption.Observations}."
        );
        var ofSeries = options.RemoveCommon ? ReadOption.RemoveCommon : ReadOption.Differences;
        InputException.ThrowIf(
            (options.RemoveCommon || options.Differences) && options.From != ObservationKind.Series,
            $"{ofSeries} needs {ReadOption.From.With(ObservationKind.Series)}."
        );
    }

    /// <summary>For a reader to call as soon as it knows that a table is at least so large.</summary>
    public static void CheckSize(LinkRows rows, long nodes, long observations)
    {
        rows.CheckNodes(nodes);
        if (nodes > MostNodes || nodes * observations > MostCells)
        {
            throw rows.Error(
                $"{nodes} nodes by {observations} observations are past the limit",
                $"of {MostNodes} nodes and {MostCells} cells.",
                $"If the table was read the wrong way round, give {ReadOption.NodesIn}; otherwise take a part of it."
            );
        }
    }

    /// <summary>
    /// Tests every pair of a table, and adds its nodes and the ties that pass to rows that have none.
    /// </summary>
    public static void Add(ObservationTable table, LinkRows rows)
    {
        var options = rows.Options;
        rows.Line = 0;
        CheckSize(rows, table.Nodes, table.Count);
        if (table.Nodes < 2 || table.Count < (options.Differences ? 2 : 1))
        {
            throw rows.Error(
                $"the table has {Wording.Count(table.Nodes, "node")} and {Wording.Count(table.Count, "observation")}.",
                $"Ties need at least two nodes, and something observed of them."
            );
        }

        if (options.From == ObservationKind.Series)
            NoteMissingCodes(table, rows.Report);
        table = options.Differences ? StandardSeries.Differences(table) : table;
        PairTest test = options.From switch
        {
            ObservationKind.Votes => new VoteTest(table),
            ObservationKind.Memberships => new MembershipTest(table),
            _ => new SeriesTest(Checked(new(table, options.RemoveCommon), rows)),
        };
        double rate = options.FalseDiscovery ?? UsualRate;
        var kept = FalseDiscovery.Passing(test, rate, rows.CheckLinks, new(new Testing { Threads = options.Threads }));
        Add(new TieTests(options.From!.Value, table.Count, rate, table.Labels, kept), rows);
    }

    /// <summary>The same for correlations. Pairs that are not listed count as tested.</summary>
    /// <param name="labels">The nodes.</param>
    /// <param name="correlations">Each pair once, the lower node first.</param>
    /// <param name="rows">Have no nodes yet.</param>
    public static void Add(IReadOnlyList<string> labels, IEnumerable<Tie> correlations, LinkRows rows)
    {
        int observations = rows.Options.Observations!.Value;
        double rate = rows.Options.FalseDiscovery ?? UsualRate;
        TestedPair Test(Tie pair) =>
            new(pair.Source, pair.Target, pair.Weight, Tails.OfCorrelation(pair.Weight, observations));
        double tested = labels.Count * (labels.Count - 1.0) / 2;
        var kept = FalseDiscovery.Passing([.. correlations.Select(Test).Where(pair => pair.P <= rate)], tested, rate);
        Add(new TieTests(ObservationKind.Series, observations, rate, labels, kept), rows);
    }

    private static void Add(TieTests tests, LinkRows rows)
    {
        var (options, report) = (rows.Options, rows.Report);
        int weak = tests.Kept.RemoveAll(pair => Math.Abs(pair.Strength) < options.Threshold);
        report.Note(weak, "tie", $"of a strength below {ReadOption.Threshold} dropped after the tests.");
        report.Tests = tests;
        int[] nodeOf = [.. tests.Labels.Select(label => rows.Node(label))];
        foreach (var (source, target, strength, _) in tests.Kept)
            rows.Add(nodeOf[source], nodeOf[target], options.Weighted ? strength : Math.Sign(strength), bothWays: true);

        if (tests.Kind == ObservationKind.Series && !options.RemoveCommon && tests.AreNearlyAllPositive)
        {
            string series = options.From is null
                ? $"the series themselves, with {ReadOption.From.With(ObservationKind.Series)} and "
                : "";
            report.Notes.Add(
                "Nearly all ties are positive, as when the series follow a market or a global signal. "
                    + $"To look beneath that, give {series}{ReadOption.RemoveCommon}."
            );
        }
    }

    private static void NoteMissingCodes(ObservationTable table, ReadReport report)
    {
        var coded = new List<string>();
        for (int node = 0; node < table.Nodes; node++)
        {
            if (MissingCodes.InSeries(table.Row(node)) is { } code)
                coded.Add(Invariant($"{code:G7} in {Wording.Quote(table.Labels[node])}"));
        }
        if (coded.Count > 0)
        {
            report.Notes.Add(
                $"What looks like a code for a missing value was read as a number: {Wording.List(coded, 5)}. "
                    + "If it is one, replace it by NA."
            );
        }
    }

    private static StandardSeries Checked(StandardSeries series, LinkRows rows)
    {
        var labels = series.Table.Labels;
        List<string> Named(Func<int, bool> holds) =>
            [.. Enumerable.Range(0, labels.Count).Where(holds).Select(node => Wording.Quote(labels[node]))];
        var constant = Named(node => series.IsConstant[node]);
        if (constant.Count > 0)
            rows.Report.Notes.Add($"Series that do not vary get no ties: {Wording.List(constant, 5)}.");

        var wandering = Named(series.Wanders);
        string remedy = rows.Options.Differences
            ? "They do so even as differences: take differences once more yourself."
            : $"Give {ReadOption.Differences} to use their changes instead.";
        if (wandering.Count >= 2 && 2 * wandering.Count >= labels.Count - constant.Count)
        {
            throw rows.Error(
                $"{wandering.Count} of the {labels.Count} series wander as prices do,",
                $"and such series correlate by chance alone.",
                $"{remedy}"
            );
        }
        if (wandering.Count >= 2)
        {
            string some = Wording.List(wandering, 5);
            rows.Report.Notes.Add(
                $"Some series may wander as prices do, so ties among them may be chance: {some}. {remedy}"
            );
        }
        return series;
    }

    private sealed record Testing : SearchOptions;
}
