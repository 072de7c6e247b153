using Heider.Core;
using Heider.Output;

namespace Heider.Batches;

/// <summary>The answer of a batch in words: when there are camps, when they changed, and who moved.</summary>
internal sealed class SeriesWords(CampSeries series)
{
    private const int MostChangesTold = 5;
    private const int MostMoversNamed = 5;

    // An adjusted Rand index below this is nearer to unrelated groups than to the same ones.
    private const double Agrees = 0.5;
    private const double WellSupported = 0.9;

    private List<BatchRow> Rows => series.Rows;

    private bool IsUntested => Rows.Exists(row => row.Followed is { IsUntested: true });

    /// <summary>What is followed. It is called a camp only if it always is one.</summary>
    public string Noun =>
        field ??= Rows.TrueForAll(row => row.Followed is null or { AreCamps: true }) ? "camp" : "group";

    /// <summary>Which networks have camps, and what the others show.</summary>
    public string Headline()
    {
        var others = Rows.Where(row => !row.HasCamps).CountBy(Finding);
        string rest = string.Join(", ", others.Select(finding => Invariant($"{finding.Value} {finding.Key}")));
        int count = Rows.Count(row => row.HasCamps);
        string networks = Wording.Count(Rows.Count, "network");
        if (count == 0)
            return $"{networks}: {rest}.";

        var two = Places(row => row.HasCamps && row.Camps!.LeadingCount == 2);
        var more = Places(row => row.HasCamps && row.Camps!.LeadingCount > 2);
        string kind =
            more.Count == 0 ? "Two camps"
            : two.Count == 0 ? "Three or more camps"
            : "Camps";
        string share =
            count < Rows.Count ? Invariant($"{count} of {networks}")
            : count == 2 ? "both networks"
            : count > 2 ? $"all {networks}"
            : networks;
        string where =
            kind == "Camps" ? $": two in {Stretches(two)}; three or more in {Stretches(more)}"
            : count < Rows.Count ? $": {Stretches([.. two, .. more])}"
            : "";
        return Wording.Stop($"{kind} in {share}{where}") + (rest.Length > 0 ? $" The rest: {rest}." : "");
    }

    /// <summary>The paragraphs that follow the headline, with their options not yet spelled.</summary>
    public IEnumerable<string> Details()
    {
        string?[] others = [Overlap(), Polarisation(), KnownGroups()];
        return (series.IsOrdered && !IsUntested ? Changes() : Shared()).Concat(others.OfType<string>());
    }

    /// <summary>"camp 1", and the known group that holds most of it.</summary>
    public string CampName(int camp) =>
        Invariant($"{Noun} {camp}")
        + (series.KnownGroupOf(camp) is { } group ? $" (mostly {Wording.Printable(group, 20)})" : "");

    /// <summary>A step in one sentence, with who moved. A brief one names the camps only if all went one way.</summary>
    public string Describe(Step step, bool briefly = false)
    {
        var moves = step.Switched.GroupBy(move => (move.Left, move.Joined), move => move.Node).ToList();
        var told = moves
            .OrderByDescending(move => move.Count())
            .Select(move =>
                $"{Wording.Names(move, MostMoversNamed)} from {CampName(move.Key.Left)} to {CampName(move.Key.Joined)}"
            );

        // At a lag, a node may have changed sides with its camp's number, which follows the networks in between.
        if ((briefly && moves.Count > 1) || moves.Exists(move => move.Key.Left == move.Key.Joined))
            told = [Wording.Names(step.Switched.Select(move => move.Node), MostMoversNamed)];
        var (before, after) = (Rows[step.From].Followed!.Count, Rows[step.To].Followed!.Count);
        string count = before == after ? "" : Invariant($"{before} {Noun}s become {after}, and ");
        string who =
            step.Switched.Count == 0
                ? "no single node is sure to have moved"
                : Invariant($"{step.Switched.Count} of {step.Shared} nodes moved: {string.Join("; ", told)}");
        return Wording.Stop($"From {series.Name(step.From)} to {series.Name(step.To)}, {count}{who}");
    }

    private static string Finding(BatchRow row) =>
        row.FinishedCamps?.Answer switch
        {
            null => row.HasNumbers ? "cut short" : "without a result",
            _ when row.Camps!.HasDependentTies => "of untested correlations",
            CampAnswer.Leanings => "with leanings only",
            CampAnswer.OtherGroups => "in groups that are not camps",
            CampAnswer.Negativity => "with only unequal nodes",
            CampAnswer.Undecided => "where the data cannot tell",
            _ => "without clear camps",
        };

    private IEnumerable<string> Changes()
    {
        if (series.Weighed.Count == 0)
        {
            if (Rows.Count(row => row.HasCamps) > 1)
            {
                yield return "No step could be weighed for change: "
                    + "no two networks of a step have camps and share nodes.";
            }
            yield break;
        }

        var changes = series.Weighed.FindAll(step => step.Changed);
        string steps = Wording.Count(series.Weighed.Count, "step");
        if (changes.Count == 0)
        {
            yield return $"There is no clear change of the {Noun}s in {steps}.";
            yield break;
        }
        string told = changes.Count > MostChangesTold ? Invariant($" The {MostChangesTold} clearest:") : "";
        yield return Invariant($"The {Noun}s changed at {changes.Count} of {steps}.{told}");
        var clearest = changes.OrderByDescending(step => step.Evidence).Take(MostChangesTold);
        foreach (var step in clearest.OrderBy(step => step.To))
            yield return Describe(step, briefly: true);
        if (changes.Exists(step => Rows[step.From].Followed!.Count != Rows[step.To].Followed!.Count))
            yield return $"Where the number of {Noun}s changes, one network may only show them more finely.";
    }

    private IEnumerable<string> Shared()
    {
        var compared = Places(row => row.ConsensusAgreement is not null);
        if (compared.Count == 0)
            yield break;
        var apart = compared.FindAll(at => Rows[at].ConsensusAgreement < Agrees);
        int agreeing = compared.Count - apart.Count;
        string rule = Invariant($"agree with the consensus of the others (adjusted Rand index of {Agrees} or more)");
        if (2 * agreeing <= compared.Count)
        {
            yield return Invariant($"There is no clear consensus: {agreeing} of {compared.Count} {rule}.");
            yield break;
        }

        var sizes = series.Consensus.CountBy(node => node.Camp).OrderBy(camp => camp.Key);
        string camps = string.Join(", ", sizes.Select(camp => Invariant($"{camp.Value} in {CampName(camp.Key)}")));
        yield return Invariant($"They share their {Noun}s, with {camps}: {agreeing} of {compared.Count} {rule}.");
        if (apart.Count > 0)
            yield return Wording.Stop($"Those that do not: {Wording.Names(apart.Select(series.Name))}");
        var loose = series.Consensus.Where(node => node.Support < WellSupported).OrderBy(node => node.Support).ToList();
        if (loose.Count > 0)
        {
            string names = Wording.Names(loose.Select(node => node.Node), MostMoversNamed);
            yield return Wording.Stop(Invariant($"Support is below {WellSupported} for {names}"));
        }
    }

    private string? Overlap()
    {
        int lag = SeriesNames.LagWithoutOverlap(series.ShortNames);
        if (series.Weighed.Count == 0 || lag <= series.Lag)
            return null;
        string option = BatchSettings.Option("lag").With(Invariant($"{lag}"));
        return "By their names the windows overlap, so neighbouring steps are not independent, and their evidence is "
            + $"only a guide. Compare windows that share nothing with {option}.";
    }

    // Without camps, the same figure measures unequal nodes or other groups.
    private string? Polarisation()
    {
        var measured = Places(row => row.HasCamps && row.Camps!.Explained is not null);
        if (measured.Count < 2)
            return null;
        int least = measured.MinBy(at => Rows[at].Camps!.Explained);
        int most = measured.MaxBy(at => Rows[at].Camps!.Explained);
        string Figure(int place) => $"{BatchTable.Explained(Rows[place])} in {series.Name(place)}";
        string range = $"from {Figure(least)} to {Figure(most)}";
        return Wording.Stop($"Where there are camps, polarisation (explained) runs {range}");
    }

    private string? KnownGroups()
    {
        var agreements = Rows.Where(row => row.HasCamps).Select(row => row.KnownAgreement).OfType<double>().ToList();
        if (agreements.Count == 0)
            return null;
        var (least, most) = (KnownWords.Index(agreements.Min()), KnownWords.Index(agreements.Max()));
        string range = least == most ? least : $"{least} to {most}";
        return $"The camps' agreement with the known groups is {range} (1 is the same groups, 0 unrelated ones).";
    }

    private List<int> Places(Func<BatchRow, bool> holds) =>
        [.. Enumerable.Range(0, Rows.Count).Where(at => holds(Rows[at]))];

    /// <summary>"S93, S95 to S99": runs of neighbours are told by their ends, if the networks have an order.</summary>
    private string Stretches(List<int> places)
    {
        // Along a run, a place less its position in the list stays the same.
        var runs = places.Index().GroupBy(one => series.IsOrdered ? one.Item - one.Index : one.Index, one => one.Item);
        var told = runs.SelectMany(run =>
            run.Count() > 2 ? [$"{series.Name(run.First())} to {series.Name(run.Last())}"] : run.Select(series.Name)
        );
        return Wording.List(told, 6);
    }
}
