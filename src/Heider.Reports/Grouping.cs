using Heider.Analyses;
using Heider.Core;
using Heider.Models;
using Heider.Output;

namespace Heider.Reports;

/// <summary>What makes a link a misfit.</summary>
internal enum LinkRule
{
    /// <summary>Negative inside a group, or positive between two.</summary>
    Traditional,

    /// <summary>Of the rarer sign in its cell.</summary>
    LeadingSign,

    /// <summary>Against the sign that a pattern wants in its cell.</summary>
    Pattern,

    /// <summary>No groups were found, so no link is a misfit.</summary>
    None,
}

/// <summary>The groups that a figure or a table shows, and how they judge a link.</summary>
/// <param name="Partition">The groups.</param>
/// <param name="Noun">What one is called: camp, group or block.</param>
internal sealed record Grouping(Partition Partition, string Noun)
{
    private Dictionary<(int, int), int> leadingSigns = [];
    private BlockPattern? pattern;

    public LinkRule Rule { get; private init; }

    /// <summary>For each node, the probability of its group; empty if that is not known.</summary>
    public IReadOnlyList<double> Firmness { get; init; } = [];

    /// <summary>For each node, its negativity, where that is the answer in the place of groups; else empty.</summary>
    public IReadOnlyList<double> Negativity { get; private init; } = [];

    public bool ShowsNegativity => Negativity.Count > 0;

    /// <summary>Set where the groups are camps, which are counted without splinters and unlinked nodes.</summary>
    public CampShape? Shape { get; private init; }

    /// <summary>Whether the groups are only what the camps would be, so that no link is called misplaced.</summary>
    public bool IsTentative { get; private init; }

    /// <summary>Finer blocks, which order the nodes inside each group.</summary>
    public Partition? Blocks { get; init; }

    /// <summary>
    /// Whether the groups have colours. Only one grouping on a page does, so that a colour means one thing.
    /// </summary>
    public bool IsColoured { get => field && Known is null; init; } = true;

    /// <summary>Groups known beforehand. They then have the colours.</summary>
    public KnownAgreement? Known { get; init; }

    public KnownColours? KnownColours => Known is null ? null : field ??= new(Known.Groups);

    public SignColours Signs => KnownColours?.Signs ?? SignColours.Usual;

    public string Title => CampWords.Capital(Noun);

    /// <summary>What the pictures of the answer show.</summary>
    public static Grouping Of(CampsResult result) =>
        result.Answer switch
        {
            CampAnswer.Negativity => Of(result.Leading) with { Negativity = result.Negativity },
            CampAnswer.Undecided => Of(result.WouldBe!) with
            {
                Noun = "would-be camp",
                Rule = LinkRule.Traditional,
                IsTentative = true,
            },
            _ => Of(result.Leading),
        };

    /// <summary>Blocks. Where unequal nodes may be all there is, the camp rule does not judge their links.</summary>
    public static Grouping Of(BlockFit fit, CampsResult? camps) =>
        camps?.Answer is CampAnswer.Negativity or CampAnswer.Undecided
            ? new(fit.Partition, "block") { Rule = LinkRule.LeadingSign, leadingSigns = LeadingSigns(fit.Cells) }
            : new(fit.Partition, "block");

    public static Grouping Of(CampReading reading) =>
        new(reading.Partition, CampWords.Noun(reading))
        {
            Firmness = reading.Kind == CampVerdict.None ? [] : reading.Firmness,
            Rule = reading.Kind switch
            {
                CampVerdict.None => LinkRule.None,
                CampVerdict.Relaxed => LinkRule.LeadingSign,
                _ => LinkRule.Traditional,
            },
            leadingSigns = LeadingSigns(reading.Cells),
            Shape = reading.Kind is CampVerdict.Strong or CampVerdict.Weak ? reading.Shape : null,
        };

    public static Grouping Of(FrustrationResult result) =>
        new(result.Partition, "block")
        {
            Rule = result.Pattern is null ? LinkRule.Traditional : LinkRule.Pattern,
            pattern = result.Pattern,
        };

    /// <summary>Such as "camp 2" or "splinter 4", for the group at an index.</summary>
    public string NameOf(int group) =>
        Invariant($"{(IsSplinter(group) ? "splinter" : Noun)} {Partition.NumberOf(group)}");

    public bool IsSplinter(int group) => Shape is { Camps: >= 2 } && group >= Shape.Camps;

    public bool IsMisfit(Tie link)
    {
        int r = Partition.BlockOf(link.Source);
        int s = Partition.BlockOf(link.Target);
        return Rule switch
        {
            LinkRule.Traditional or LinkRule.Pattern => Misplaced.Includes(link, Partition, pattern),
            LinkRule.LeadingSign => leadingSigns.GetValueOrDefault((Math.Min(r, s), Math.Max(r, s))) == -link.Sign,
            _ => false,
        };
    }

    /// <summary>For each node, how many of its links are misfits.</summary>
    public int[] MisfitCounts(SignedNetwork network)
    {
        var counts = new int[network.NodeCount];
        foreach (var link in network.EachTie.Where(IsMisfit))
        {
            counts[link.Source]++;
            counts[link.Target]++;
        }
        return counts;
    }

    /// <summary>The kinds of link that a legend explains, in the order in which they are drawn.</summary>
    public List<LinkKind> LinkKinds()
    {
        LinkKind Kind(bool positive, bool misfit, string name) =>
            new(positive, misfit, name, Signs.Link(positive, misfit));
        List<LinkKind> kinds = [Kind(true, false, "positive link"), Kind(false, false, "negative link")];
        if (Rule == LinkRule.Traditional)
        {
            string misplaced = IsTentative ? "" : "misplaced: ";
            kinds.Add(Kind(true, true, $"{misplaced}+ between {Noun}s"));
            kinds.Add(Kind(false, true, $"{misplaced}− inside a {Noun}"));
        }
        if (Rule == LinkRule.LeadingSign)
        {
            kinds.Add(Kind(true, true, "exception: + where − leads"));
            kinds.Add(Kind(false, true, "exception: − where + leads"));
        }
        if (Rule == LinkRule.Pattern)
        {
            kinds.Add(Kind(true, true, "misplaced: + but − wanted"));
            kinds.Add(Kind(false, true, "misplaced: − but + wanted"));
        }
        return kinds;
    }

    public bool IsOfKind(Tie link, LinkKind kind) => (link.Sign > 0) == kind.Positive && IsMisfit(link) == kind.Misfit;

    private static Dictionary<(int, int), int> LeadingSigns(IEnumerable<Cell> cells) =>
        cells.ToDictionary(cell => (cell.Row, cell.Column), cell => Math.Sign(cell.Positive - cell.Negative));
}

/// <summary>Links that are drawn alike.</summary>
internal sealed record LinkKind(bool Positive, bool Misfit, string Name, string Colour);
