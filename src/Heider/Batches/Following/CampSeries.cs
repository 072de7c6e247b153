using Heider.Core;

namespace Heider.Batches;

/// <summary>The camps of a batch, followed from network to network.</summary>
internal sealed class CampSeries
{
    // A camp is called after a known group that holds this much of it.
    private const double MostOfCamp = 2.0 / 3;
    private const int LongestName = 36;
    private readonly Dictionary<int, string> knownGroups = [];

    /// <summary>Numbers the rows' camps, and gives each row its agreement with the consensus.</summary>
    public CampSeries(List<BatchRow> rows, BatchOptions options)
    {
        Rows = rows;
        IsOrdered = options.Order != SeriesOrder.None;
        Lag = options.Lag;
        var networks = rows.Select(row => row.Followed).OfType<NetworkCamps>().ToList();
        CampNumbers.Follow(networks);
        var consensus = new Consensus(networks);
        Consensus = consensus.Members;
        foreach (var row in rows.Where(row => row.HasNumbers))
            row.ConsensusAgreement = row.Followed is { } camps ? consensus.Agreement(camps) : null;
        if (IsOrdered)
            (Steps, Gaps) = ([.. rows.Skip(Lag).Select((_, from) => new Step(rows, from, from + Lag))], [.. Across()]);
        else
            networks.ForEach(network => network.Numbers = consensus.NumbersOf(network));
        NameAfterKnownGroups(networks);
    }

    public List<BatchRow> Rows { get; }

    /// <summary>False for networks such as subjects, which have no steps.</summary>
    public bool IsOrdered { get; }

    /// <summary>How many places apart the networks of a step are.</summary>
    public int Lag { get; }

    public List<Step> Steps { get; } = [];

    /// <summary>From the last network with camps or leanings to the next, wherever no step joins them.</summary>
    public List<Step> Gaps { get; } = [];

    /// <summary>The steps and gaps that have evidence, in order.</summary>
    public List<Step> Weighed =>
        field ??= [.. Steps.Concat(Gaps).Where(step => step.Evidence is not null).OrderBy(step => step.To)];

    public List<(string Node, int Camp, double Support)> Consensus { get; }

    /// <summary>Every member of every network that has camps or leanings.</summary>
    public IEnumerable<(string Name, string Node, int Camp, double Firmness)> Tracks =>
        Rows.SelectMany(
            row => row.Followed?.Members ?? [],
            (row, member) => (row.Name, member.Node, row.Followed!.NumberOf(member), member.Firmness)
        );

    /// <summary>
    /// The rows' names without the endings and the long start that they share, for sentences and ticks.
    /// </summary>
    public string[] ShortNames => field ??= SeriesNames.Shorten(Rows.ConvertAll(row => row.Name));

    /// <summary>A row's short name, fit to be printed.</summary>
    public string Name(int place) => Wording.Printable(ShortNames[place], LongestName);

    /// <summary>The known group that holds most of the camp with this number, if there is one.</summary>
    public string? KnownGroupOf(int camp) => knownGroups.GetValueOrDefault(camp);

    private IEnumerable<Step> Across()
    {
        int[] followed = [.. Enumerable.Range(0, Rows.Count).Where(at => Rows[at].Followed is not null)];
        foreach (var (from, to) in followed.Zip(followed.Skip(1)))
        {
            if (to - from > Lag)
                yield return new(Rows, from, to);
        }
    }

    private void NameAfterKnownGroups(List<NetworkCamps> networks)
    {
        var members = networks.SelectMany(
            network => network.Members.Where(member => member.Known is not null),
            (network, member) => (Camp: network.NumberOf(member), Group: member.Known!)
        );
        foreach (var camp in members.GroupBy(member => member.Camp, member => member.Group))
        {
            var (group, count) = camp.CountBy(group => group).MaxBy(group => group.Value);
            if (count >= MostOfCamp * camp.Count())
                knownGroups[camp.Key] = group;
        }
    }
}
